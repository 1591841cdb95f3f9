"""Turns each way of giving an hour into PJM's own hour columns."""

from datetime import timedelta

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading.cells.spell_hours import IN_GMT, SPLIT_HOUR, Clock, parse_clock
from msrs.reading.cells.time_zones import split_zone
from msrs.reading.inputs.column_names import END, START
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.statements import MIDNIGHT, how_to_state, states
from msrs.reading.issues import Fault
from msrs.sql import literal

EPT, GMT, UTC = HOUR_COLUMNS
SPLIT = "split_hour"
SUM_THEM = (
    "Rows shorter than an hour are not read. To make hourly rows, add up each hour's MWh or"
    " dollars, or average its MW or prices. An interval that ends at 1:00 belongs to hour ending"
    " 01, and one that starts at 1:00 to hour ending 02."
)


def as_written(name: str) -> str:
    """Names the column that keeps a time's cells as they were before respelling."""
    return f"{name}_as_written"


def join_date_and_time(rows: Rows) -> None:
    if "date" in rows.names and "hour_ending" in rows.names:
        # The joint stays if one side is blank, or a date at midnight would pass for hour 24.
        joined = f"concat(trim(date), '{SPLIT_HOUR}', trim(hour_ending))"
        rows.put(**{SPLIT: f"nullif({joined}, '{SPLIT_HOUR}')"})
    for name in (START, END) if "date" in rows.names else ():
        if name in rows.names:
            is_time = f"regexp_full_match(trim({name}), '[0-9]{{1,2}}([*]|:.*| ?[AaPp][Mm])?')"
            rows.put(**{name: f"if({is_time}, concat(trim(date), ' ', trim({name})), {name})"})
    if START in rows.names and END in rows.names:
        _refuse_other_lengths(rows)


def _refuse_other_lengths(rows: Rows) -> None:
    """On the clock, an hour can seem to last none or two when the clocks change."""
    pairs = f"{START}, {END}, min(source_line) as line"
    for *cells, line in rows.fetch(pairs, "group by all order by line"):
        start, end = (parse_clock(cell or "") for cell in cells)
        if not start or not end or not (start.is_on_the_hour and end.is_on_the_hour):
            continue
        length = (end.moment() - start.moment()) / timedelta(hours=1)
        is_change = not start.has_zone and start.hour == 1 and start.on.isoweekday() == 7
        if length not in (1, -23) and not (is_change and length in (0, 2)):
            message = f"This row starts at {cells[0]}, so it is not one hour long. Use hourly rows."
            raise Fault("not_one_hour", message, line, rows.header.heading(END), cells[1])


def refuse_parts_of_hours(rows: Rows) -> None:
    for name, cells in rows.odd_dates.items():
        parts = [cell for cell in cells if (c := parse_clock(cell)) and not c.is_on_the_hour]
        if parts and name != "date":
            written = as_written(name)
            line, cell = rows.fetch(
                f"source_line, {written}", f"where {written} in ? order by 1 limit 1", parts
            )[0]
            column = "hour_ending" if name == SPLIT else rows.header.heading(name)
            raise Fault("part_of_an_hour", SUM_THEM, line, column, cell.replace(SPLIT_HOUR, " "))


def place_midnights(rows: Rows) -> None:
    """In a column of hours ending, 00:00 is the end of the day before. It may not be meant so."""
    header = rows.header
    name = EPT if EPT in rows.names or START in rows.names else END
    clocks = {cell: parse_clock(cell) for cell in rows.odd_dates.get(name, [])}
    local = {cell: c for cell, c in clocks.items() if c and c.has_minutes and not c.has_zone}
    midnights = [cell for cell, clock in local.items() if clock.hour == 0]
    if not midnights or states(header, MIDNIGHT, "day before"):
        return
    if states(header, MIDNIGHT, "same day"):
        is_midnight = f"{as_written(name)} in ({', '.join(map(literal, midnights))})"
        next_day = f"try_strptime({name}, '%m/%d/%Y 24') + interval 1 day"
        rows.put(**{name: f"if({is_midnight}, strftime({next_day}, '%m/%d/%Y 24'), {name})"})
    elif rows.lacks(UTC, SPLIT):  # with which each time must agree
        _refuse_midnights(rows, name, local, midnights)


def _refuse_midnights(rows: Rows, name: str, local: dict[str, Clock], midnights: list[str]) -> None:
    header, written = rows.header, as_written(name)
    heading = header.heading(name)
    meanings = (
        f"If 0:00 ends the day before its date, {how_to_state(header, MIDNIGHT, 'day before')}. If"
        f" it ends its own date, write 24:00, or {how_to_state(header, MIDNIGHT, 'same day')}."
    )
    before = (
        f"lag({written}) over (partition by {', '.join(rows.keys) or 'true'} order by source_row)"
    )
    pairs = f"source_line, {written}, {before}", f"qualify {written} in ? order by 1"
    for line, cell, earlier in rows.fetch(*pairs, midnights) if rows.lacks(GMT) else ():
        if earlier in local and (local[earlier].on, local[earlier].hour) == (local[cell].on, 23):
            message = (
                f"This 0:00 follows 23:00 of the same date, and could be on either day. {meanings}"
            )
            raise Fault("midnight_of_same_date", message, line, heading, cell)

    first, last = (pick(local, key=lambda cell: local[cell].moment()) for pick in (min, max))
    # PJM's own reports give hours ending.
    is_doubted = first != last and (local[first].hour == 0 or local[last].hour == 23)
    if is_doubted and header.table.is_input:
        zone = split_zone(heading)[1].lower()
        renamed = f"datetime_beginning_{zone}" if zone else "hour_beginning"
        renamed += f", and a GMT column of such starts {UTC}" if GMT in rows.names else ""
        message = (
            "These times start at 0:00 or stop at 23:00, which looks like hours beginning. If each"
            f" is the start of its hour, call the column {renamed}. If each is the end of its hour,"
            f" say which day midnight ends. {meanings}"
        )
        raise Fault("hours_beginning", message, rows.line_of(written, first), heading, first)


def settle_on_pjms_columns(rows: Rows) -> None:
    """Leaves a local time in ept_hour_ending, and a time with a zone in gmt_hour_ending."""
    if SPLIT in rows.names and EPT in rows.names:
        disagree = (
            f"where {SPLIT} not in ({EPT}, rtrim({EPT}, '*')) and not prefix({EPT}, '{IN_GMT}')"
        )
        for line, label, split in rows.fetch(f"source_line, {EPT}, {SPLIT}", disagree):
            message = f"This hour is {split} by the columns date and hour_ending. Correct one."
            rows.refuse("hours_disagree", message, line, EPT, label)
    if START in rows.names:
        for line, cell in rows.fetch(f"source_line, {as_written(START)}", f"where {START} is null"):
            message = "This is not the start of an hour. Write one such as 11/05/2017 13:00."
            rows.refuse("not_an_hour", message, line, rows.header.heading(START), cell or "")
        rows.keep(f"{START} is not null")

    given = [name for name in (EPT, SPLIT, START, END) if name in rows.names]
    given = given[:1] if given == [START, END] else given
    if given not in ([], [EPT]):
        rows.put(**{EPT: f"coalesce({', '.join(given)})"})
    clocks = (parse_clock(cell) for name in given for cell in rows.odd_dates.get(name, []))
    if any(clock and clock.has_zone for clock in clocks):
        _move_zoned_times(rows)


def _move_zoned_times(rows: Rows) -> None:
    is_zoned = f"prefix({EPT}, '{IN_GMT}')"
    zoned = f"if({is_zoned}, {EPT}[{len(IN_GMT) + 1}:], null)"
    if GMT in rows.names:
        for line, label, gmt in rows.fetch(
            f"source_line, {zoned}, {GMT}", f"where {zoned} <> {GMT}"
        ):
            message = f"This hour is GMT {label} by the row's other hour column. Correct one."
            rows.refuse("hours_disagree", message, line, GMT, gmt)
    gmt = f"coalesce({zoned}, {GMT})" if GMT in rows.names else zoned
    rows.put(**{GMT: gmt, EPT: f"if({is_zoned}, null, {EPT})"})
