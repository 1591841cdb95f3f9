"""Reads one download of an MSRS report that we have no description of."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property, lru_cache
from itertools import dropwhile
from typing import NamedTuple

from msrs.catalogue import without_units
from msrs.reading.cells import spell_dates, spell_hours, spell_numbers
from msrs.reading.containers.grid import Grid, Row, printable_cell
from msrs.reading.inputs.body import wrong_width
from msrs.reading.inputs.column_names import day_hour, spelling
from msrs.reading.inputs.headers import first_rows, is_column_numbers, is_pjm_title
from msrs.reading.inputs.report_end import ReportEnd, cut_short, is_end_of_report
from msrs.reading.issues import Fault
from msrs.reading.pjm.other_columns import DAY, Column, Report
from msrs.reading.pjm.shown_places import Places
from msrs.reading.pjm.titles import Title, month_end, stated_in

PERIODS = {
    "interval": ("eptintervalending",),
    "hour": ("4000.05", "epthourending"),
    "date": ("4000.04", "date"),
    "month": ("4000.03", "month"),
}
BILLING_MONTH = "billingmonth"
_FEWEST_HOURS = 23
_CLEAN_PERIODS = {
    "interval": f"{DAY} (?!00:00)(?:[01][0-9]|2[0-4]):[0-5][0-9][*]?",
    "hour": f"{DAY} [0-9]{{2}}[*]?",
    "date": DAY,
    "month": "(?:0[1-9]|1[0-2])/01/20[0-5][0-9]",
}
_DECIMAL_COMMA = re.compile(r"-?[0-9.]*,[0-9]+")


class Heading(NamedTuple):
    numbers: tuple[str, ...]
    names: tuple[str, ...]
    is_by_month: bool  # as its title says


@dataclass
class Download:
    grid: Grid
    title_rows: list[Row]
    numbers: Row
    names: Row

    @property
    def heading(self) -> Heading:
        start = stated_in(self.title_rows).get("start")
        is_by_month = bool(start and start.label.endswith("month"))
        return Heading(tuple(self.numbers.cells), tuple(self.names.cells), is_by_month)


def find_other_report(grids: Sequence[Grid]) -> Download | None:
    """Any MSRS report has title lines, a row of column numbers, and a row of names."""
    for grid in grids:
        rows = [row for row in first_rows(grid)[0] if row.filled]
        for index, row in enumerate(rows[:-1]):
            if index and is_column_numbers(row) and not is_end_of_report(rows[index + 1].text):
                return Download(grid, rows[:index], row, rows[index + 1])
    return None


class Layout:
    """One header of a report. PJM adds columns to live reports, so a report may have several."""

    def __init__(self, layout_id: int, report: Report, heading: Heading, line: int | None) -> None:
        self.id, self.report, self.heading = layout_id, report, heading
        names = Row(0, list(heading.names)).filled
        numbers = [*map(spelling, heading.numbers), *[""] * len(names)][: len(names)]
        self._headings = numbers, [spelling(name[:200]) for name in names]
        self.period, self.period_at = self._period_column(line)
        self.account_at = self._place_of("4000.01", "customerid")
        self.code_at = self._place_of("4000.02", "customercode")
        self.version_at = self._place_of("4000.07", "version")
        self.columns = report.columns_of(numbers, names)
        self._numbered: dict[str, list[tuple[int, Column]]] = {}
        for at, column in enumerate(self.columns):
            self._numbered.setdefault(column.number, []).append((at, column))
        self.numbers = self._numbered.keys() - {""}
        self.clock_at = self._place_of(*PERIODS["interval"])
        self.clock_at = self._place_of(*PERIODS["hour"]) if self.clock_at is None else self.clock_at
        self.gmt_at = next((at for at, c in enumerate(self.columns) if c.role == "gmt"), None)
        self.places: set[Places] = set()  # of each of its downloads

    def _place_of(self, *spellings: str) -> int | None:
        """Finds the first column that has one of these numbers or names."""
        places = (at for row in self._headings for at, cell in enumerate(row) if cell in spellings)
        return next(places, None)

    def _period_column(self, line: int | None) -> tuple[str, int]:
        """A row is billed in its Billing Month, or by month if the title gives months."""
        if (place := self._place_of(BILLING_MONTH)) is not None:
            return "month", place
        for period in (*(["month"] if self.heading.is_by_month else []), *PERIODS):
            if (place := self._place_of(*PERIODS[period])) is not None:
                return period, place
        message = "No column gives an hour, a date or a month."
        raise Fault("missing_column", message, line)

    def with_billed_days(self, title: Title, download: Download) -> Title:
        """A title may give the days of the rows, and not the later month that bills them."""
        has_days = self._place_of(*PERIODS["interval"], *PERIODS["hour"], *PERIODS["date"])
        first, last = title.first_date, title.last_date
        if self.period != "month" or self.heading.is_by_month or not (has_days and first and last):
            return title
        row = next(body(download), None)
        billed = row and spell_dates.parse_date(period_label("month", row.cells[self.period_at]))
        if billed and (first.day > 1 or last < month_end(last)):
            message = "Its rows are billed by the month, so download whole months of it."
            raise Fault("part_of_a_month", message, download.names.line)
        is_of_bill = billed and first <= billed <= last
        return title if is_of_bill else title._replace(first_date=None, last_date=None)

    def use(self, place: int) -> str:
        """A key is one of the IDs and texts that tell a period's rows apart."""
        column = self.columns[place]
        if place in (self.period_at, self.account_at, self.code_at, self.version_at):
            return "other"
        if column.kind == "figure":
            return "figure"
        return {"gmt": "other", "name": "key"}.get(column.role, "either")

    @cached_property
    def keys(self) -> list[int]:
        """The places of its IDs and texts."""
        return [at for at in range(len(self.columns)) if self.use(at) in ("key", "either")]

    @cached_property
    def own_time(self) -> tuple[str, int]:
        """The finest period that its rows give, and its place. They may be billed by another."""
        places = ((period, self._place_of(*names)) for period, names in PERIODS.items())
        return next(((p, at) for p, at in places if at is not None), (self.period, self.period_at))

    @cached_property
    def hours(self) -> list[int]:
        """The places of a wide row's hours, if it has one column for each."""
        names = {at: day_hour(without_units(each.name)) for at, each in enumerate(self.columns)}
        hours = {at: name for at, name in names.items() if name}
        repeats = len(hours) - len(set(hours.values()))
        return list(hours) if len(hours) >= _FEWEST_HOURS and repeats <= 1 else []

    def has(self, numbers: Iterable[str]) -> bool:
        """A number that stands on several columns, as on the hours of a wide report, names none."""
        return all(len(self.numbered(number)) == 1 for number in numbers)

    def numbered(self, number: str) -> list[tuple[int, Column]]:
        return self._numbered.get(number, [])

    @cached_property
    def plain_line(self) -> re.Pattern[str]:
        """A line that can be landed as it is. Its groups are the account's ID and code."""
        cells = [column.clean for column in self.columns]
        cells[self.period_at] = _CLEAN_PERIODS[self.period]
        if self.account_at is not None:
            cells[self.account_at] = "(?P<id>[0-9]{1,9})"
        if self.code_at is not None:
            cells[self.code_at] = f'(?P<code>(?!"){cells[self.code_at]})'
        absent = [name for name in ("id", "code") if f"(?P<{name}>" not in "".join(cells)]
        return re.compile(",".join(cells) + "\n" + "".join(f"(?P<{name}>)" for name in absent))

    def respelled(self, row: Row, delimiter: str) -> list[str]:
        spelled = []
        for column, cell in zip(self.columns, row.cells, strict=True):
            if delimiter not in ("", ",") and _DECIMAL_COMMA.fullmatch(cell):
                message = (
                    "This comma may be a decimal mark. Save the file with commas between cells."
                )
                raise Fault("ambiguous_decimal_mark", message, row.line, value=cell)
            spelled.append(column.spell(cell))
        if (at := self.account_at) is not None:
            spelled[at] = spell_numbers.whole_id(printable_cell(row.cells[at]))
            if not re.fullmatch("[0-9]{1,9}", spelled[at]):
                raise Fault("not_an_id", "This is not a customer ID.", row.line, value=spelled[at])
        printed = row.cells[self.period_at]
        spelled[self.period_at] = period_label(self.period, printed)
        if not spelled[self.period_at]:
            raise Fault("not_a_date", f"This is not a PJM {self.period}.", row.line, value=printed)
        return spelled

    def learn(self, cells: list[set[str]]) -> None:
        """Takes the distinct cells of each column of a download."""
        for column, distinct in zip(self.columns, cells, strict=True):
            for cell in filter(None, distinct):
                column.learn(cell)
        vars(self).pop("plain_line", None)

    def learn_from(self, twin: "Layout") -> None:
        """Takes what another process has learnt of the same columns."""
        for column, other in zip(self.columns, twin.columns, strict=True):
            column.forms |= other.forms
            column.digits = max(column.digits, other.digits)
            column.places = max(column.places, other.places)


@lru_cache(1 << 12)
def period_label(period: str, cell: str) -> str:
    """Returns a period's label, which starts with its operating day, or "" if it has none."""
    spellers = {"interval": _interval, "hour": spell_hours.ept_hour, "month": spell_dates.month}
    text, _, time = spellers.get(period, spell_dates.day)(cell).partition(" ")
    day = spell_dates.parse_date(text)
    if not day or day.year not in spell_dates.YEARS or (period == "month" and day.day > 1):
        return ""
    return printable_cell(f"{spell_dates.label(day)} {time}".strip())


def _interval(cell: str) -> str:
    """A spreadsheet turns 24:00 into the next day's midnight."""
    clock = spell_hours.parse_clock(cell)
    if not clock or clock.has_zone:
        return cell
    minutes = round(clock.time / timedelta(minutes=1))
    day, minutes = (clock.on, minutes) if minutes else (clock.on - timedelta(days=1), 24 * 60)
    return f"{spell_dates.label(day)} {minutes // 60:02}:{minutes % 60:02}{clock.star}"


def body(download: Download) -> Iterator[Row]:
    """Only a footnote may follow End of Report."""
    width, end, line = len(download.names.filled), ReportEnd(), download.names.line
    for row in dropwhile(lambda each: each.line <= download.names.line, download.grid.rows()):
        line, cells = row.line, row.filled
        is_row = bool(end.line) and (len(cells) >= width > 1 or is_pjm_title(row))
        if end.is_reached(row, may_be_footnote=not is_row) or not cells:
            continue
        if len(cells) > width or (download.grid.delimiter and len(row.cells) < width):
            raise wrong_width(row, width, download.grid)
        yield Row(line, cells + [""] * (width - len(cells)))
    if not end.line:
        raise cut_short(line)
