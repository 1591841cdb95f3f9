"""Dates that a day-first spreadsheet has half converted.

It takes 11/05/2017 for the 11th of May and makes a date of it, but must leave 11/13/2017 as text.
"""

import re
from datetime import date
from itertools import pairwise

from msrs.reading.cells.spell_dates import parse_date
from msrs.reading.cells.spell_hours import parse_clock
from msrs.reading.inputs.shapes.hours import as_written
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault

SWAPPED = (
    "A day-first spreadsheet seems to have turned days 1 to 12 into other months, and left the rest"
    " as text. Use the file as it was before, or import its dates as text or as month first."
)
_ALL_SWAPPED = (
    "These dates are all the same day of different months. A day-first spreadsheet may have turned"
    " one month's days into them. They were read as they stand."
)
_MONTH_FIRST = re.compile(r"\s*\d\d?/")


def _day(cell: str) -> date | None:
    clock = parse_clock(cell)
    return clock.on if clock else parse_date(cell)


def _swapped(day: date) -> date:
    return day.replace(month=day.day, day=day.month)


def _distance(days: list[date]) -> int:
    """Adds up the days between each row and the next."""
    return sum(abs((later - earlier).days) for earlier, later in pairwise(days))


def refuse_half_converted(rows: Rows) -> None:
    """Such a column is recognized because its rows are in better order with the swap undone."""
    for name, odd in rows.odd_dates.items():
        converted = {c: day for c in odd if not _MONTH_FIRST.match(c) and (day := _day(c))}
        if not converted or max(day.day for day in converted.values()) > 12:
            continue
        moved = [cell for cell, day in converted.items() if day.day != day.month]
        if not moved:
            continue
        written = as_written(name)
        cells = rows.fetch(f"{written}, min(source_row) as place", "group by 1 order by place")
        days = [(day, cell in converted) for cell, _ in cells if cell and (day := _day(cell))]
        as_read = _distance([day for day, _ in days])
        undone = _distance([_swapped(day) if is_converted else day for day, is_converted in days])
        has_text = any(day.day > 12 for day, _ in days)
        first = next(cell for cell, _ in cells if cell in moved)
        place = (rows.line_of(written, first), name.replace("split_hour", "date"), first)
        text_months = {day.replace(day=1) for day, is_converted in days if not is_converted}
        is_certain = (
            name not in ("start_date", "end_date")  # whose rows are in no order of time
            and len(set(converted.values())) > 1
            and any(_swapped(day).replace(day=1) in text_months for day in converted.values())
        )
        if has_text and undone < as_read and is_certain:
            raise Fault("swapped_dates", SWAPPED, *place)
        if has_text and undone <= as_read:
            rows.warn("swapped_dates", f"{SWAPPED} They were read as they stand.", *place)
        elif undone < as_read and _is_one_day_a_month(set(converted.values())):
            rows.warn("swapped_dates", _ALL_SWAPPED, *place)


def _is_one_day_a_month(days: set[date]) -> bool:
    return len(days) > 2 and len({day.day for day in days}) == 1
