"""What a sheet holds, and how wide its columns are, so that it prints on a landscape page."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from textwrap import wrap
from typing import Literal, NamedTuple

PAGE_WIDTH = 175  # characters, at which a letter page prints type of 10 points at over 7
CURRENT = "Current"  # in the last column of a row that a list shows
_DATES = {"month": 8, "date": 10, "time": 16}
_ANY_DIGIT = str.maketrans("123456789", "0" * 9)
_PADDING = 2
_LETTERS = 1.15  # of type of 10 points, that fit the width of one character


class Field(NamedTuple):
    heading: str
    kind: str
    width: int = 24  # in characters, past which a text is wrapped
    use: Literal["read", "reference", "typed"] = "read"
    span: int = 1


class Text(NamedTuple):
    """A paragraph, as wide as the sheet."""

    text: str
    style: Literal["plain", "strong", "title", "heading", "remark", "empty"] = "plain"


class Table(NamedTuple):
    """`subtotals` and `earlier` are places of rows. The last column filters the earlier out."""

    fields: Sequence[Field]
    rows: Sequence[Sequence[object]]
    if_empty: str = ""
    total: Sequence[object] = ()
    subtotals: Collection[int] = ()
    earlier: Collection[int] = ()


@dataclass
class Sheet:
    """A list is one table with a filter, which may stand under a remark."""

    name: str
    parts: Sequence[Text | Table]
    is_list: bool = True
    frozen_columns: int = 0
    is_one_page: bool = False


@dataclass
class Columns:
    widths: list[int]
    folded: set[int]

    def shown(self, first: int, span: int) -> int:
        return sum(self.widths[n] for n in range(first, first + span) if n not in self.folded)


def columns_of(sheet: Sheet) -> Columns:
    """Each is as wide as its cells need. A list folds away those that are empty, and if it
    is still too wide, those that are only for reference."""
    tables = [part for part in sheet.parts if isinstance(part, Table)]
    widths = [0] * max(sum(each.span for each in table.fields) for table in tables)
    spanned = (each for table in tables for each in _needs(table))
    for first, span, need in sorted(spanned, key=lambda each: each[1]):
        widths[first + span - 1] += max(need - sum(widths[first : first + span]), 0)
    columns = Columns([max(each, _PADDING) for each in widths], set())
    if sheet.is_list:
        fields, rows = tables[0].fields, tables[0].rows
        for number, field in enumerate(fields):
            if rows and field.use != "typed" and all(row[number] in (None, "") for row in rows):
                columns.folded.add(number)
        if columns.shown(0, len(fields)) > PAGE_WIDTH:
            columns.folded |= {n for n, field in enumerate(fields) if field.use == "reference"}
    return columns


def _needs(table: Table) -> Iterator[tuple[int, int, int]]:
    """Each field's first column, its span, and the width that it needs."""
    first, rows = 0, [*table.rows, *filter(None, [table.total])]
    for number, field in enumerate(table.fields):
        longest = max((_length(row[number], field) for row in rows), default=0)
        least = field.width if field.use == "typed" else max(map(len, field.heading.split()))
        if not rows or (" " in field.heading and field.kind == "text"):
            least += _PADDING  # or LibreOffice breaks a word, to make room for the filter's button
        yield first, field.span, max(longest, least) + _PADDING
        first += field.span


def _length(value: object, field: Field) -> int:
    if isinstance(value, Decimal):
        places = max(len(f"{value:f}".partition(".")[2].rstrip("0")), 2)
        return len(f"{value:.{places}f}") + 1  # its commas are narrow
    if isinstance(value, int):
        return len(str(value) if field.kind == "id" else f"{value:,}")
    if isinstance(value, str):
        return min(max(map(len, value.split("\n"))), field.width)
    return _DATES[field.kind] if value else 0


def lines_in(text: str, width: int) -> int:
    room = max(int((width - _PADDING) * _LETTERS), 1)
    lines = text.translate(_ANY_DIGIT).split("\n")
    return sum(_wrapped(line, room) if len(line) > room else 1 for line in lines)


@lru_cache(1000)  # but for their digits, a list's texts are the same on row after row
def _wrapped(line: str, room: int) -> int:
    return len(wrap(line, room))
