"""Dates that a day-first spreadsheet has half converted.

It takes 11/05/2017 for the 11th of May and makes a date of it, but must leave 11/13/2017 as text.
"""

import re
from collections.abc import Iterable
from datetime import date
from itertools import pairwise

from msrs.reading.cells.spell_dates import parse_date
from msrs.reading.cells.spell_hours import parse_clock
from msrs.reading.inputs.shapes.hours import as_written
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.statements import DATES, how_to_state, states
from msrs.reading.issues import Fault

SWAPPED = (
    "A day-first spreadsheet seems to have turned days 1 to 12 into other months, and left the rest"
    " as text. Use the file as it was before, or import its dates as text or as month first."
)
_ALL_SWAPPED = (
    "These dates are all the same day of different months. A day-first spreadsheet may have turned"
    " one month's days into them. If so, import the file's dates again, as text or as month first."
)
_MONTH_FIRST = re.compile(r"\s*\d\d?/")
_MONTH_NAME = re.compile("(?i)jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec")


def _day(cell: str) -> date | None:
    clock = parse_clock(cell)
    return clock.on if clock else parse_date(cell)


def _swapped(day: date) -> date:
    return day.replace(month=day.day, day=day.month)


def _distance(days: Iterable[date]) -> int:
    """Adds up the days between each row and the next."""
    return sum(abs((later - earlier).days) for earlier, later in pairwise(days))


def refuse_converted(rows: Rows) -> None:
    """Such a column is recognized because its rows are in better order with the swap undone."""
    header = rows.header
    if states(header, DATES, "as written"):
        return
    for name, odd in rows.odd_dates.items():
        converted = {c: day for c in odd if not _MONTH_FIRST.match(c) and (day := _day(c))}
        if not converted or max(day.day for day in converted.values()) > 12:
            continue
        written = as_written(name)
        cells = rows.fetch(f"{written}, min(source_row) as place", "group by 1 order by place")
        days = {cell: day for cell, _ in cells if cell and (day := _day(cell))}
        text = {day for day in days.values() if day.day > 12}
        moved = {
            cell: _swapped(day)
            for cell, day in days.items()
            if cell in converted and _may_be_swapped(cell, day, text)
        }
        as_read, undone = _distance(days.values()), _distance((days | moved).values())
        is_all_swapped = undone < as_read and _is_one_day_a_month(set(converted.values()), name)
        if moved and (undone <= as_read if text else is_all_swapped):
            how = how_to_state(header, DATES, "as written")
            message = f"{SWAPPED if text else _ALL_SWAPPED} If the dates are right, {how}."
            first, column = next(iter(moved)), name.replace("split_hour", "date")
            raise Fault("swapped_dates", message, rows.line_of(written, first), column, first)


def _may_be_swapped(cell: str, day: date, text: set[date]) -> bool:
    """A date that names its month is believed, unless the swap brings it near the other dates."""
    is_named = _MONTH_NAME.search(cell)
    is_near = (abs((_swapped(day) - other).days) <= 31 for other in text)
    return day.day != day.month and (not is_named or any(is_near))


def _is_one_day_a_month(days: set[date], name: str) -> bool:
    """It is usual for ownership to change on the first of a month."""
    numbers = {day.day for day in days}
    is_usual = name in ("start_date", "end_date") and numbers == {1}
    return len(days) > 2 and len(numbers) == 1 and not is_usual
