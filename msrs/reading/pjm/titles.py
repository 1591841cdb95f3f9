"""Reads the title lines of a download or a bill: its account, period and time of creation."""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date
from functools import cache, lru_cache
from typing import NamedTuple

from msrs.reading.cells import spell_dates
from msrs.reading.containers.grid import Row, printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.shapes.swapped_dates import SWAPPED
from msrs.reading.issues import Fault
from msrs.spreadsheet_text import unguarded

_LABELS = {
    "title": "reportname",
    "name": "customer(account|name)",
    "code": "customercode",
    "id": "customerid",
    "start": "(?!source).*(period|billing)start(date)?|(report)?start(date|month)?",
    "end": ".*(period|billing)end(date)?|(report)?end(date|month)?",
    "created": ".*creation(time|date).*|(date|.*statement)issued(date)?|issued?date",
    "invoice": "invoice(number|num|no|id)?",
    "due": "(invoice|payment)?duedate",
}
HEAD_ROWS = 5  # of a report as PJM sends it: three of its title, the numbers and the names
_LONGEST_RANGE = 100 * 366


class Stated(NamedTuple):
    label: str  # by its spelling
    text: str
    line: int


class Title(NamedTuple):
    """A row of the table download_titles."""

    layout: str
    title: str
    customer_name: str
    customer_code: str
    customer_id: str
    first_date: date | None
    last_date: date | None
    created_at: str
    created_at_gmt: str
    invoice_number: str
    is_export: str  # true or false
    due_date: date | None


@cache
def _field_labelled(label: str) -> str:
    return next((field for field, form in _LABELS.items() if re.fullmatch(form, label)), "")


def stated_in(rows: Iterable[Row]) -> dict[str, Stated]:
    """Finds each known label's value, which runs to the next label since names may hold commas."""
    found: dict[str, Stated] = {}
    for line, cells in rows:
        for field, label, text in _labelled(*cells):
            found.setdefault(field, Stated(label, text, line))
    return found


@lru_cache(100)  # a morning's downloads have the same title lines
def _labelled(*cells: str) -> list[tuple[str, str, str]]:
    values: list[tuple[str, str, list[str]]] = []
    for cell in cells:
        before, colon, after = cell.partition(":")
        label = spelling(before[:100])
        field = _field_labelled(label)
        if field or (colon and not after.strip()):
            values.append((field, label, [after]))
        elif values:
            values[-1][2].append(cell)
    return [
        (field, label, printable_cell(", ".join(filter(None, map(str.strip, parts)))))
        for field, label, parts in values
        if field
    ]


def first_day(text: str) -> date | None:
    return spell_dates.parse_date(text) or spell_dates.parse_month(text)


def last_day(stated: Stated) -> date | None:
    day = spell_dates.parse_date(stated.text)
    if day and not stated.label.endswith("month"):
        return day
    month = day or spell_dates.parse_month(stated.text)
    return month and month_end(month)


def month_end(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def swapped_period(rows: Iterable[Row]) -> Fault | None:
    """A day-first spreadsheet makes 11/01 to 11/30 start in January, and leaves its end as text."""
    stated = stated_in(rows)
    start, end = (stated.get(name, Stated("", "", 0)) for name in ("start", "end"))
    first, last = spell_dates.parse_date(start.text), spell_dates.parse_date(end.text)
    if not first or not last or "/" in start.text or "/" not in end.text or last.day <= 12:
        return None
    if first.day > 12 or first.day == first.month or (first.day == 1 and first <= last):
        return None
    if (first.year, first.month) == (last.year, last.month):
        return None
    return Fault("swapped_dates", SWAPPED, start.line, value=start.text)


def title_of(layout: str, rows: list[Row]) -> Title:
    """If a title's dates cannot be read, it gets none, and the rows show what the file covers."""
    stated = stated_in(rows)
    text = dict.fromkeys(_LABELS, "") | {field: each.text for field, each in stated.items()}
    first, last = first_day(text["start"]), last_day(stated["end"]) if "end" in stated else None
    if not first or not last or not 0 <= (last - first).days <= _LONGEST_RANGE:
        first = last = None
    moment = spell_dates.parse_moment(text["created"])
    created = moment.isoformat() if moment else ""
    is_gmt = bool(moment and re.search("gmt|utc", stated["created"].label))
    return Title(
        layout,
        text["title"] or _heading(rows),
        unguarded(text["name"]),
        unguarded(text["code"]),
        text["id"],
        first,
        last,
        "" if is_gmt else created,
        created if is_gmt else "",
        unguarded(text["invoice"]),
        str(is_gmt).lower(),  # PJM gives the time in EPT
        moment.date() if (moment := spell_dates.parse_moment(text["due"])) else None,
    )


def _heading(rows: list[Row]) -> str:
    """Takes the report's name from the first line that has no label."""
    lines = (", ".join(filter(None, row.filled)) for row in rows if not stated_in([row]))
    named = (line for line in lines if line and not line.lower().startswith("sep="))
    return printable_cell(" ".join(next(named, "").split()))
