"""Lands the cells of an MSRS report whose formulas we do not have."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from itertools import dropwhile

from msrs.reading.cells import spell_dates, spell_hours, spell_numbers
from msrs.reading.containers.grid import Grid, Row, printable_cell
from msrs.reading.inputs.body import wrong_width
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.headers import first_rows, is_column_numbers, is_pjm_title
from msrs.reading.inputs.report_end import ReportEnd, cut_short, is_end_of_report
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.reading.pjm.titles import Title, stated_in, swapped_period, title_of

_PERIODS = {
    "hour": ("4000.05", "epthourending", "eptintervalending"),
    "date": ("4000.04", "date"),
    "month": ("4000.03", "month"),
}
_PLAIN = re.compile(r"-?[0-9]*[.]?[0-9]*")
_DECIMAL_COMMA = re.compile(r"-?[0-9.]*,[0-9]+")


@dataclass
class OtherReport:
    grid: Grid
    title_rows: list[Row]
    numbers: list[str]
    names: Row

    def place_of(self, *spellings: str) -> int | None:
        """Finds the first column that has one of these numbers or names."""
        for row in (self.numbers, [spelling(name[:200]) for name in self.names.cells]):
            for place, cell in enumerate(row[: len(self.names.filled)]):
                if cell in spellings:
                    return place
        return None


def find_other_report(grids: Sequence[Grid]) -> OtherReport | None:
    """Any MSRS report has title lines, a row of column numbers, and a row of names."""
    for grid in grids:
        rows = [row for row in first_rows(grid)[0] if row.filled]
        for index, row in enumerate(rows[:-1]):
            if index and is_column_numbers(row) and not is_end_of_report(rows[index + 1].text):
                numbers = [spelling(cell) for cell in row.cells]
                return OtherReport(grid, rows[:index], numbers, rows[index + 1])
    return None


def land_other_report(report: OtherReport, file: str, landing: Landing) -> list[Title]:
    """Lands all of it or nothing. Returns its title, once for each account on its rows."""
    period, at = _period_column(report)
    title = title_of("other_monthly" if period == "month" else "other_daily", report.title_rows)
    if fault := swapped_period(report.title_rows):
        raise fault
    if not title.title:
        raise Fault("no_title", "The first line does not name the report.", 1)
    places = [
        report.place_of("4000.01", "customerid"),
        report.place_of("4000.02", "customercode"),
        report.place_of("4000.07", "version"),
    ]
    rows, accounts = [], set()
    for line, cells in _body(report):
        customer_id, code, version = ("" if p is None else printable_cell(cells[p]) for p in places)
        if places[0] is not None:
            customer_id = spell_numbers.whole_id(customer_id)
            if not re.fullmatch("[0-9]{1,9}", customer_id):
                raise Fault("not_an_id", "This is not a customer ID.", line, value=customer_id)
            accounts.add((customer_id, code))
        day, label = _period(period, cells[at])
        if not day:
            raise Fault("not_a_date", f"This is not a PJM {period}.", line, value=cells[at])
        figures = [_figure(cell, line, report.grid.delimiter) for cell in cells]
        respelled = json.dumps(figures) if figures != cells else ""
        rows.append([line, customer_id, day, label, version, json.dumps(cells), respelled])

    numbers = [*report.numbers, *[""] * len(report.names.cells)]
    columns = [
        [report.names.line, place + 1, numbers[place], printable_cell(name)]
        for place, name in enumerate(report.names.filled)
    ]
    landing.add_clean("other_columns", file, columns)
    landing.add_clean("other_rows", file, rows)
    return [title._replace(customer_id=n, customer_code=code) for n, code in sorted(accounts)] or [
        title._replace(customer_id="")
    ]


def _period_column(report: OtherReport) -> tuple[str, int]:
    """Picks the hour before the date before the month, unless the title gives months."""
    start = stated_in(report.title_rows).get("start")
    by_month = ["month"] if start and start.label.endswith("month") else []
    for period in (*by_month, *_PERIODS):
        if (place := report.place_of(*_PERIODS[period])) is not None:
            return period, place
    raise Fault("missing_column", "No column gives an hour, a date or a month.", report.names.line)


@cache
def _period(period: str, cell: str) -> tuple[date | None, str]:
    """Returns a period's operating day and its label."""
    speller = {"hour": spell_hours.ept_hour, "date": spell_dates.day, "month": spell_dates.month}
    label = speller[period](cell)
    day = spell_dates.parse_date(label.partition(" ")[0])
    if not day or day.year not in spell_dates.YEARS or (period == "month" and day.day > 1):
        return None, label
    return day, printable_cell(label)


def _figure(cell: str, line: int, delimiter: str) -> str:
    if _PLAIN.fullmatch(cell):
        return cell
    if delimiter not in ("", ",") and _DECIMAL_COMMA.fullmatch(cell):
        message = "This comma may be a decimal mark. Save the file with commas between cells."
        raise Fault("ambiguous_decimal_mark", message, line, value=cell)
    return spell_numbers.number(cell)


def _body(report: OtherReport) -> Iterator[Row]:
    """Only a footnote may follow End of Report."""
    width, end, line = len(report.names.filled), ReportEnd(), report.names.line
    for row in dropwhile(lambda each: each.line <= report.names.line, report.grid.rows()):
        line, cells = row.line, row.filled
        is_row = bool(end.line) and (len(cells) >= width > 1 or is_pjm_title(row))
        if end.is_reached(row, may_be_footnote=not is_row) or not cells:
            continue
        if len(cells) > width or (report.grid.delimiter and len(row.cells) < width):
            raise wrong_width(row, width, report.grid)
        yield Row(line, cells + [""] * (width - len(cells)))
    if not end.line:
        raise cut_short(line)
