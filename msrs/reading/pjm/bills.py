"""Lands PJM's statements, and its month-to-date and weekly bills."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial

from msrs import catalogue
from msrs.reading.cells import spell_dates, spell_numbers
from msrs.reading.containers.grid import Grid, Row, as_lines, printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.headers import Header, first_rows
from msrs.reading.inputs.report_end import ReportEnd, cut_short
from msrs.reading.issues import Fault
from msrs.reading.pjm.bill_columns import BillColumns, columns_in
from msrs.reading.pjm.bill_sums import sum_in
from msrs.reading.pjm.not_reports import LEFT_OUT
from msrs.reading.pjm.plain_downloads import PlainDownloads
from msrs.reading.pjm.titles import (
    Stated,
    Title,
    first_day,
    last_day,
    month_end,
    stated_in,
    swapped_period,
    title_of,
)

_TOTALS = {
    "charges": "totalcharges",
    "credits": "totalcredits",
    "net": "(monthly|weekly)?(billing)?nettotal",
}
_ZERO = re.compile(r"[-$( ]*0*[.,]?0*[) ]*")
_CUT = {
    "no_total": f"No total follows this line. {LEFT_OUT}",
    "no_net_total": "It has no net total, so only its charges were checked.",
}
_NOT_A_DATE = "This is not a date. Write MM/DD/YYYY, and put quotes around an amount with commas."


@dataclass
class _Bill:
    title_rows: list[Row] = field(default_factory=list)
    lines: list[Row] = field(default_factory=list)  # as rows of the table bill_lines
    sums: list[Row] = field(default_factory=list)  # likewise, and in no total of the lines
    columns: BillColumns = field(default_factory=BillColumns)
    days: set[date] = field(default_factory=set)
    section: str = ""
    heads_credits: bool = False
    has_begun: bool = False
    end: ReportEnd = field(default_factory=ReportEnd)
    last_line: int = 0

    def read(self, row: Row) -> None:
        self.last_line = row.line
        first = spelling(row.filled[0][:100])
        is_item = self.columns.cell(row.filled, "item")[:1].isdigit()
        # A footnote may begin with a digit too, but it has no amount.
        is_billed = is_item and len(row.filled) > self.columns.places["amount"]
        if self.end.is_reached(row, may_be_footnote=not is_billed):
            self._read_sum(row)
        elif is_item:
            self._read_item(row)
        elif (columns := columns_in(row)) or first in ("charges", "credits"):
            self.has_begun, self.columns = True, columns or self.columns
            self.days |= set(self.columns.days.values())
            self.section = first if first in ("charges", "credits") else self.section
            self.heads_credits |= first == "credits"
        elif self.has_begun and not _is_due_date(row):
            self._read_total(row)
        else:
            self.title_rows.append(row)
            if not stated_in([row]):
                self._read_sum(row)

    def _read_item(self, row: Row) -> None:
        self.has_begun, cells = True, self.columns.aligned(row)
        item, flag, name, source = (
            self.columns.cell(cells, each) for each in ("item", "adjustment", "name", "source")
        )
        if flag.upper() not in ("", "A"):
            message = "The ADJ column must hold A for an adjustment, or else be blank."
            raise Fault("bad_bill_line", message, row.line, value=",".join(row.cells))
        if flag or source:
            day = first_day(source)
            if not day:
                column = "source billing period start"
                raise Fault("not_a_date", _NOT_A_DATE, row.line, column, source)
            source = spell_dates.label(day.replace(day=1))
        key = [self.section, item, printable_cell(name), str(bool(flag)).lower(), source]
        self._add(row.line, key, cells)

    def _read_total(self, row: Row) -> None:
        labels = {spelling(cell[:100]) for cell in row.filled}
        for section, form in _TOTALS.items():
            is_total = any(re.fullmatch(form, label) for label in labels)
            if is_total and len(row.filled) > self.columns.places["amount"]:
                return self._add(row.line, [section, "", "", "", ""], self.columns.aligned(row))
        self._read_sum(row)

    def _read_sum(self, row: Row) -> None:
        self.sums += filter(None, [sum_in(row, self.columns)])

    def _add(self, line: int, key: list[str], cells: list[str]) -> None:
        self.lines.append(Row(line, [*key, "", self.columns.cell(cells, "amount")]))
        for place, day in self.columns.days.items():
            if place < len(cells) and not _ZERO.fullmatch(cells[place]):
                self.lines.append(Row(line, [*key, spell_dates.label(day), cells[place]]))

    @property
    def lacking_total(self) -> str:
        """A statement with sections must end in the total of its credits, or in its net total."""
        if not (self.section and self.lines) or self.end.line:
            return ""
        totals = {row.cells[0] for row in self.lines if not row.cells[1]}
        return "no_total" if self.lines[-1].cells[1] else "no_net_total" * (totals == {"charges"})

    def rows(self) -> list[Row]:
        """With no heading for the credits, the one for the charges says nothing of a line."""
        return [
            row if self.heads_credits or not row.cells[1] else Row(row.line, ["", *row.cells[1:]])
            for row in sorted([*self.lines, *self.sums], key=lambda row: row.line)
        ]

    def title(self) -> Title:
        if fault := swapped_period(self.title_rows):
            raise fault
        title = title_of("statement", self.title_rows)
        first, last = _period(stated_in(self.title_rows), self.last_line)
        words = spelling(title.title[:200])
        if self.days or "monthtodate" in words:
            title = title._replace(layout="weekly" if "weekly" in words else "month_to_date")
            if not self.end.line:
                raise cut_short(self.last_line)
            if self.lines and not self.days:
                raise Fault("no_header", "No header gives the bill's days. Download it again.")
        elif not self.lines and not self.end.line:
            raise Fault("cut_short", "The statement has no line items. Download it again.")
        if outside := sorted(day for day in self.days if not first <= day <= last):
            message = "This day is outside the billing period. Download the bill again."
            raise Fault("not_a_date", message, value=spell_dates.label(outside[0]))
        return title._replace(
            customer_id=spell_numbers.whole_id(title.customer_id),
            first_date=min(self.days, default=first),
            last_date=max(self.days, default=last),
        )


def _is_due_date(row: Row) -> bool:
    """It may stand under the lines, where any other label starts the next bill."""
    return [*stated_in([row])] == ["due"]


def _period(stated: dict[str, Stated], line: int) -> tuple[date, date]:
    """A billing period that states no end runs to the end of its month."""
    start = stated.get("start", Stated("", "", line))
    first = first_day(start.text)
    if not first or first.year not in spell_dates.YEARS:
        raise Fault("not_a_date", _NOT_A_DATE, start.line, "billing period start", start.text)
    end = stated.get("end")
    if not end or not end.text:
        return first, month_end(first)
    last = last_day(end)
    if not last or not 0 <= (last - first).days < 366:
        message = "The billing period must end within a year of its start. Write MM/DD/YYYY."
        raise Fault("not_a_date", message, end.line, "billing period end", end.text)
    return first, last


def find_bill(grids: Sequence[Grid], is_given_as_one: bool) -> Grid | None:
    """In a folder of downloads, a bill is known by its billing period."""
    for grid in grids:
        rows = [row for row in first_rows(grid)[0] if len(row.filled) > 1]
        start = stated_in(row for row in rows if stated_in([Row(row.line, row.cells[:1])]))
        if "start" in start and (is_given_as_one or "billing" in start["start"].label):
            return grid
    return None


def _bills_in(grid: Grid) -> Iterator[_Bill]:
    """A file may hold several bills, each under its own title lines."""
    bill, previous = _Bill(), None
    for row in grid.rows():
        if not row.filled:
            continue
        is_label = len(row.filled) > 1 and stated_in([Row(row.line, row.cells[:1])])
        if is_label and not _is_due_date(row) and (bill.has_begun or bill.end.line):
            yield bill
            heading = previous if previous and "billing" in previous.text.lower() else None
            bill = _Bill([heading] if heading and len(heading.filled) == 1 else [])
        bill.read(row)
        previous = row
    if bill.has_begun or bill.end.line or "start" in stated_in(bill.title_rows):
        yield bill


def _as_lines(bill: _Bill, _: Row) -> Iterator[tuple[int, str]]:
    return as_lines(bill.rows())


def land_bill(grid: Grid, file: str, plain: PlainDownloads) -> dict[str, list[Title]]:
    """Returns each bill's title, by the name that its lines were landed under."""
    table = catalogue.pjm_tables()["bill_lines"]
    names = Row(0, list(table.landed_names))
    places = {column: [index] for index, column in enumerate(names.cells)}
    titles: dict[str, list[Title]] = {}
    account: dict[str, str] = {}
    for number, bill in enumerate(_bills_in(grid), 1):
        name, title = file if number == 1 else f"{file}[{number}]", bill.title()
        fields = {f: getattr(title, f) for f in ("customer_name", "customer_code", "customer_id")}
        account = fields if any(fields.values()) else account
        if not account:
            raise Fault("blank", "The bill names no account. Add a line Customer ID:,7001.", 1)
        titles[name] = [title._replace(**account)]  # type: ignore[arg-type]
        if kind := bill.lacking_total:
            message = f"The statement may have been cut short. Download it again. {_CUT[kind]}"
            plain.landing.warn(kind, message, "bills", name, bill.last_line)
        if (due := stated_in(bill.title_rows).get("due")) and due.text and not title.due_date:
            message = f'The due date "{due.text[:50]}" is not a date, so it is left blank.'
            plain.landing.warn("unread_due_date", message, "bills", name, due.line)
        lines = Grid([names, *bill.rows()].__iter__, delimiter=grid.delimiter)
        if grid.delimiter == ",":  # any other leaves the decimal mark in doubt
            lines.lines_under = partial(_as_lines, bill)
        plain.land(Header(table, lines, names, [], places), name)
    return titles
