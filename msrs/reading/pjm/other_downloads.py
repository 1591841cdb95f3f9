"""Lands the downloads of the other reports. Those with one header go to DuckDB in one call."""

import csv
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TextIO

from msrs import catalogue
from msrs.reading.containers.grid import Grid, Row, printable_cell
from msrs.reading.inputs.column_names import snake_case
from msrs.reading.inputs.shapes.clock_changes import days_of_change
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.reading.pjm.other_columns import Report, free_name
from msrs.reading.pjm.other_reports import Download, Heading, Layout, body
from msrs.reading.pjm.plain_downloads import NotPlain, plain_lines
from msrs.reading.pjm.shown_places import Places, ShownPlaces
from msrs.reading.pjm.titles import HEAD_ROWS, Title, swapped_period, title_of
from msrs.sql import create_table, read_spool

FILES = "landing.other_files"  # whose id is the high 32 bits of a source_row
SEPARATOR = "\x1f"  # between the cells of a landed row, as in the macro cells_in

Accounts = set[tuple[str, ...]]
_Read = tuple[Accounts, Places]


class _File(NamedTuple):
    name: str
    layout: Layout
    header_line: int
    places: Places


class Spooled(NamedTuple):
    """The downloads that one process has read. Their lines start with their place in `files`."""

    folder: Path
    layouts: list[Layout]
    files: list[_File]


class OtherDownloads:
    def __init__(self, landing: Landing) -> None:
        self.landing = landing
        self.reports: dict[str, Report] = {}
        self._layouts: dict[tuple[str, Heading], Layout] = {}
        self._headers: set[tuple[str, ...]] = set()
        self._files: list[_File] = []
        # Other processes' spools, each with the place in _files of their first download.
        self._joined: defaultdict[Layout, dict[Path, int]] = defaultdict(dict)

    @property
    def layouts(self) -> list[Layout]:
        """Those of the downloads that landed."""
        return sorted({file.layout for file in self._files}, key=lambda layout: layout.id)

    def handed_over(self) -> Spooled:
        return Spooled(self.landing.scratch, list(self._layouts.values()), self._files)

    def join(self, spooled: Spooled) -> None:
        """Takes over what another process read, as if it had been read next."""
        ours = {each: self._layout(each.report.title, each.heading) for each in spooled.layouts}
        for theirs, layout in ours.items():
            layout.learn_from(theirs)
            self._joined[layout][_spool(spooled.folder, theirs)] = len(self._files)
        self._files += (file._replace(layout=ours[file.layout]) for file in spooled.files)

    def known(self, grids: Sequence[Grid], head: list[Row]) -> Download | None:
        """Recognizes a download whose header an earlier one had, so that it needs no search."""
        if len(head) <= HEAD_ROWS or (*head[3].cells, *head[4].cells) not in self._headers:
            return None
        title_rows = [row for row in head[:3] if row.filled]
        return Download(grids[0], title_rows, head[3], head[4]) if title_rows else None

    def land(self, download: Download, file: str) -> list[Title]:
        """Lands all of it or nothing. Returns its title, once for each account on its rows."""
        title = title_of("", download.title_rows)
        if fault := swapped_period(download.title_rows):
            raise fault
        if not title.title:
            raise Fault("no_title", "The first line does not name the report.", 1)
        layout = self._layout(title.title, download.heading, download.names.line)
        with _spool(self.landing.scratch, layout).open(
            "a", encoding="utf-8", errors="backslashreplace", newline=""
        ) as spool:
            start = spool.tell()
            try:
                try:
                    accounts, places = self._copy_lines(download, layout, spool)
                except NotPlain:
                    spool.truncate(start)
                    accounts, places = self._respell_rows(download, layout, spool)
                title = layout.with_billed_days(title, download)
            except Fault:
                spool.truncate(start)
                raise
        self._files.append(_File(file, layout, download.names.line, places))
        title = title._replace(
            layout="other_monthly" if layout.period == "month" else "other_daily", customer_id=""
        )
        named = sorted(each for each in accounts if each[0])
        return [title._replace(customer_id=n, customer_code=code) for n, code in named] or [title]

    def _layout(self, title: str, heading: Heading, line: int | None = None) -> Layout:
        if (title, heading) not in self._layouts:
            taken = {report.table_name for report in self.reports.values()}
            name = free_name([snake_case(title, "report")], taken)
            report = self.reports.get(title, Report(title, name))
            self._layouts[title, heading] = Layout(len(self._layouts), report, heading, line)
            self.reports[title] = report
            self._headers.add((*heading.numbers, *heading.names))
        return self._layouts[title, heading]

    def _copy_lines(self, download: Download, layout: Layout, spool: TextIO) -> _Read:
        accounts, file_id, shown = set(), len(self._files), ShownPlaces(len(layout.columns))
        for line, found in plain_lines(download.grid, download.names, layout.plain_line):
            spool.write(f"{file_id},{line},,{found.string}")
            accounts.add(found.group("id", "code"))
            if not shown.are_known:
                shown.add(next(csv.reader([found.string])))
        return accounts, shown.places

    def _respell_rows(self, download: Download, layout: Layout, spool: TextIO) -> _Read:
        """A row that needed respelling also keeps its cells as they were printed."""
        accounts: Accounts = set()
        seen: list[set[str]] = [set() for _ in layout.columns]
        shown = ShownPlaces(len(layout.columns))
        writer = csv.writer(spool, lineterminator="\n", quoting=csv.QUOTE_ALL)
        for line, cells in body(download):
            row = Row(line, [cell.replace(SEPARATOR, "\ufffd") for cell in cells])
            spelled = layout.respelled(row, download.grid.delimiter)
            printed = SEPARATOR.join(row.cells) if spelled != row.cells else ""
            writer.writerow([len(self._files), line, printed, *spelled])
            for distinct, cell in zip(seen, spelled, strict=True):
                distinct.add(cell)
            ids = (layout.account_at, layout.code_at)
            accounts.add(tuple("" if at is None else printable_cell(spelled[at]) for at in ids))
            if not shown.are_known:
                shown.add(spelled)
        layout.learn(seen)
        return accounts, shown.places

    def finish(self) -> None:
        if not self._files:
            return
        connection, scratch = self.landing.connection, self.landing.scratch
        types = {"id": "bigint", "file": "varchar", "layout_id": "integer", "line": "bigint"}
        files = (
            [at, name, layout.id, line, list(places.by_column), places.has_zeros]
            for at, (name, layout, line, places) in enumerate(self._files)
        )
        create_table(
            connection,
            FILES,
            types | {"places": "integer[]", "has_zeros": "boolean"},
            files,
            scratch,
        )
        for each in self._files:
            each.layout.places.add(each.places)
        described = catalogue.pjm_tables()["other_columns"].landed_names
        columns = (
            [layout.id, at + 1, each.number, each.name, each.sql_name, layout.use(at)]
            for layout in self.layouts
            for at, each in enumerate(layout.columns)
        )
        types = dict.fromkeys(described, "varchar")
        create_table(connection, "landing.other_layouts", types, columns, scratch)
        self.landing.add_query(
            "other_columns",
            "select file as source_file, line as source_line,"
            " id * 1000 + column_position::integer as source_row, other_layouts.*"
            f" from {FILES} join landing.other_layouts"
            " on other_files.layout_id = other_layouts.layout_id::integer",
        )
        self.landing.add_query(
            "other_rows",
            "select file as source_file, spooled.* exclude (file_id)"
            f" from ({' union all '.join(map(self._rows, self.layouts))}) as spooled"
            f" join {FILES} on file_id = other_files.id",
        )

    def _rows(self, layout: Layout) -> str:
        cells = [f"cell_{at}" for at in range(len(layout.columns))]
        types = {"file_id": "bigint", "line": "bigint"} | dict.fromkeys(
            ["printed", *cells], "varchar"
        )

        def cell(at: int | None) -> str:
            return "null::varchar" if at is None else cells[at]

        def joined(left_out: int | None = None) -> str:
            kept = (each for at, each in enumerate(cells) if at != left_out)
            return f"concat({', chr(31), '.join(kept)})"

        spools = {_spool(self.landing.scratch, layout): 0} | self._joined[layout]
        read = " union all ".join(
            f"select * replace (file_id + {first} as file_id{_second_hour(layout)})"
            f" from {read_spool(path, types, is_joined=True)}"
            for path, first in spools.items()
            if path.exists()
        )
        return f"""
            select
                file_id, line as source_line, (file_id << 32) + line as source_row,
                {layout.id} as layout_id, '{layout.period}' as period_kind,
                {cell(layout.account_at)} as customer_id,
                {cell(layout.period_at)} as period, {cell(layout.version_at)} as version,
                coalesce(printed, {joined()}) as cells,
                if(printed is null, null, {joined()}) as figures,
                {joined(layout.version_at)} as unversioned
            from ({read})
        """


def _spool(folder: Path, layout: Layout) -> Path:
    return folder / f"other-{layout.id}"


def _second_hour(layout: Layout) -> str:
    """Where the clocks go back, a time that is already five hours behind GMT gets its asterisk."""
    if layout.clock_at is None or layout.gmt_at is None:
        return ""
    ept, gmt = f"cell_{layout.clock_at}", f"cell_{layout.gmt_at}"
    is_second = (
        f"{ept}[:10] in {days_of_change()[1]} and {ept}[12:] between '01' and '02:00'"
        f" and not suffix({ept}, '*')"
        f" and try_cast({gmt}[12:13] as integer) - try_cast({ept}[12:13] as integer) = 5"
    )
    return f", if({is_second}, {ept} || '*', {ept}) as {ept}"
