"""Lands PJM's billing statements, and plain tables of billed amounts."""

import re
from calendar import monthrange
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading import spell_dates
from msrs.reading.files import display_name, files_under, parts_of
from msrs.reading.grid import Grid, Row
from msrs.reading.headers import Header, first_rows, spelling
from msrs.reading.inputs import land_file
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing

_PERIOD_END = re.compile(".*(period|billing)end(date)?|enddate")
_PERIOD_START = re.compile("(?!source).*(period|billing)start(date)?|startdate")


def land_bills(paths: Sequence[Path], landing: Landing) -> None:
    table = catalogue.bills()
    names = Row(0, list(table.landed_names))
    for given in paths:
        if not given.exists():
            raise Refusal(f"{given} does not exist.")
        for path in files_under(given):
            file = display_name(path)
            with landing.reading("bills", file):
                statements = [
                    (name, grid)
                    for name, grids in parts_of(path, file, landing.connection)
                    for grid in grids
                    if _is_statement(grid)
                ]
                if not statements:
                    land_file(path, file, table, landing)
                for name, grid in statements:
                    lines = Grid(partial(_statement_lines, grid, names), delimiter=grid.delimiter)
                    places = {column: [index] for index, column in enumerate(names.cells)}
                    landing.add(Header(table, lines, names, [], places), name)


def _filled(row: Row) -> list[str]:
    cells = [cell.strip() for cell in row.cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_statement(grid: Grid) -> bool:
    pairs = (cells for row in first_rows(grid)[0] if len(cells := _filled(row)) > 1)
    return any(_PERIOD_START.fullmatch(spelling(cells[0])) for cells in pairs)


def _month(text: str, line: int, column: str) -> str:
    day = spell_dates.parse_date(text) or spell_dates.parse_month(text)
    if not day:
        message = (
            "This is not a date. Write MM/DD/YYYY, and put quotes around an amount with commas."
        )
        raise Fault("not_a_date", message, line, column, text)
    return spell_dates.label(day.replace(day=1))


def _statement_lines(grid: Grid, names: Row) -> Iterator[Row]:
    """A statement as a plain table. Names hold bare commas, so rows are read from both ends."""
    yield names
    customer_id = month = ""
    seen: Counter[tuple[str, ...]] = Counter()
    for row in grid.rows():
        cells = _filled(row) or [""]
        if spelling(cells[0]) == "customerid":
            customer_id = "".join(cells[1:2])
            seen.clear()
        elif _PERIOD_START.fullmatch(spelling(cells[0])):
            month = _month(", ".join(cells[1:]), row.line, "billing period start")
        elif _PERIOD_END.fullmatch(spelling(cells[0])):
            end = spell_dates.parse_date(", ".join(cells[1:]))
            if end and end.day < monthrange(end.year, end.month)[1]:
                message = "This statement covers only part of a month. Give the monthly statement."
                raise Fault("not_a_month", message, row.line, "billing period end", cells[1])
        elif cells[0][:1].isdigit():  # any other row is a label, a heading or a total
            if len(cells) < 5 or cells[1].upper() not in ("", "A"):
                message = (
                    "A line has its item, A or a blank, its name, its source period and its amount."
                )
                raise Fault("bad_bill_line", message, row.line, value=",".join(row.cells))
            is_adjustment = bool(cells[1])
            source = month
            if is_adjustment or cells[-2]:
                source = _month(cells[-2], row.line, "source billing period start")
            key = (source, cells[0], month if is_adjustment or source != month else "")
            seen[key] += 1
            yield Row(row.line, [customer_id, *key[:2], cells[-1], key[2], str(seen[key] - 1)])
    if not seen:
        raise Fault("cut_short", "The statement has no line items. Download it again.")
