"""What Data Miner's files have, and any table of the user's may: five minutes, and repricing."""

from datetime import datetime, time, timedelta

from msrs.reading.cells.spell_dates import label
from msrs.reading.cells.spell_hours import Clock, parse_clock
from msrs.reading.inputs.column_names import END, START
from msrs.reading.inputs.shapes.clock_changes import days_of_change
from msrs.reading.inputs.shapes.hours import EPT, GMT, SPLIT, UTC
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault
from msrs.sql import create_table

MINUTE, IS_CURRENT = "minute_of_hour", "row_is_current"
_TIMES = (UTC, GMT, START, END, SPLIT, EPT)
_ENOUGH = 6  # times that all fall on quarter hours, to tell that the rows are that long
_LENGTHS = "A row may be five minutes or an hour long. Give times such as 11/05/2017 13:05."


def split_off_minutes(rows: Rows) -> None:
    """Leaves a five-minute row with the start of its hour, and its minute in that hour."""
    name = next((each for each in _TIMES if each in rows.names), "")
    if not name or MINUTE not in rows.header.table.by_name:
        return
    cells = rows.fetch(f"coalesce({name}, ''), min(source_line)", "group by 1 order by 2")
    clocks = [parse_clock(cell) for cell, _ in cells]
    parts = [_minutes(clock) for clock in clocks if clock and not clock.is_on_the_hour]
    if not parts:
        return
    step = 5 if len(parts) < _ENOUGH or any(each % 15 for each in parts) else 60
    starts = {}
    for (cell, line), clock in zip(cells, clocks, strict=True):
        if not clock or _minutes(clock) % step:
            raise Fault("not_five_minutes", _LENGTHS, line, rows.header.heading(name), cell)
        minutes = timedelta(minutes=_minutes(clock) - (0 if name in (UTC, START) else 5))
        mark = "Z" if clock.has_zone or name in (UTC, GMT) else clock.star
        starts[cell] = datetime.combine(clock.on, time()) + minutes, mark
    moments = {start for start, _ in starts.values()}
    split = ([cell, _hour(*each, moments), each[0].minute] for cell, each in starts.items())
    types = dict.fromkeys(("written", "its_hour", "its_minute"), "varchar")
    create_table(rows.connection, "landing.minutes", types, split, rows.scratch)
    rows.names = [each for each in rows.names if each not in _TIMES]
    joined = f"left join landing.minutes on raw.{name} = written"
    rows.put(joined, **{START: "its_hour", MINUTE: "its_minute"})


def _minutes(clock: Clock) -> int:
    return round(clock.time / timedelta(minutes=1))


def _hour(start: datetime, mark: str, moments: set[datetime]) -> str:
    """The interval that ends as the clocks change may go by the new time: 1:00* or 3:00."""
    day, hour = label(start.date()), start.hour
    if start.minute == 55 and mark != "Z":
        is_skipped = day in days_of_change()[0] and start.replace(minute=50) not in moments
        if (hour == 0 and mark) or (hour == 2 and is_skipped):
            hour, mark = 1, ""
    return f"{day} {hour:02}:00{mark}"


def drop_replaced(rows: Rows) -> None:
    if IS_CURRENT in rows.names:
        odd = f"where {IS_CURRENT} not in ('true', 'false', '') order by 1 limit 1"
        for line, cell in rows.fetch(f"source_line, {IS_CURRENT}", odd):
            message = "This is not a flag. Write true or false."
            rows.refuse("not_a_flag", message, line, IS_CURRENT, cell)
        rows.keep(f"{IS_CURRENT} is distinct from 'false'")
