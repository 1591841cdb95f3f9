"""Lands the downloads of the other reports. Those with one header go to DuckDB in one call."""

import csv
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from msrs import catalogue
from msrs.reading.containers.grid import Grid, Row, printable_cell
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.reading.pjm.other_columns import Report, free_name, snake_case
from msrs.reading.pjm.other_reports import Download, Layout, body
from msrs.reading.pjm.plain_downloads import NotPlain, plain_lines
from msrs.reading.pjm.titles import HEAD_ROWS, Title, swapped_period, title_of
from msrs.sql import create_table, read_spool

SEPARATOR = "\x1f"  # between the cells of a landed row, as in the macro cells_in

Accounts = set[tuple[str, ...]]


class OtherDownloads:
    def __init__(self, landing: Landing) -> None:
        self.landing = landing
        self.reports: dict[str, Report] = {}
        self._layouts: dict[tuple[object, ...], Layout] = {}
        self._headers: set[tuple[str, ...]] = set()
        self._table_names: set[str] = set()
        self._files: list[tuple[int, str, int, int]] = []

    @property
    def layouts(self) -> list[Layout]:
        """Those of the downloads that landed."""
        landed = {layout_id for _, _, layout_id, _ in self._files}
        return [layout for layout in self._layouts.values() if layout.id in landed]

    def known(self, grids: Sequence[Grid], head: list[Row]) -> Download | None:
        """Recognizes a download whose header an earlier one had, so that it needs no search."""
        if len(head) <= HEAD_ROWS or (*head[3].cells, *head[4].cells) not in self._headers:
            return None
        return Download(grids[0], [row for row in head[:3] if row.filled], head[3], head[4])

    def land(self, download: Download, file: str) -> list[Title]:
        """Lands all of it or nothing. Returns its title, once for each account on its rows."""
        title = title_of("", download.title_rows)
        if fault := swapped_period(download.title_rows):
            raise fault
        if not title.title:
            raise Fault("no_title", "The first line does not name the report.", 1)
        layout = self._layout(title.title, download)
        with self._spool(layout).open(
            "a", encoding="utf-8", errors="backslashreplace", newline=""
        ) as spool:
            start = spool.tell()
            try:
                try:
                    accounts = self._copy_lines(download, layout, spool)
                except NotPlain:
                    spool.truncate(start)
                    accounts = self._respell_rows(download, layout, spool)
            except Fault:
                spool.truncate(start)
                raise
        self._files.append((len(self._files), file, layout.id, download.names.line))
        title = title._replace(
            layout="other_monthly" if layout.period == "month" else "other_daily", customer_id=""
        )
        named = sorted(each for each in accounts if each[0])
        return [title._replace(customer_id=n, customer_code=code) for n, code in named] or [title]

    def _layout(self, title: str, download: Download) -> Layout:
        header = (*download.numbers.cells, *download.names.cells)
        key = (title, download.is_by_month, *header)
        if key not in self._layouts:
            if title not in self.reports:
                name = free_name([snake_case(title) or "report"], self._table_names)
                self.reports[title] = Report(title, name)
            self._layouts[key] = Layout(len(self._layouts), self.reports[title], download)
            self._headers.add(header)
        return self._layouts[key]

    def _spool(self, layout: Layout) -> Path:
        return self.landing.scratch / f"other-{layout.id}"

    def _copy_lines(self, download: Download, layout: Layout, spool: TextIO) -> Accounts:
        accounts, file_id = set(), len(self._files)
        for line, found in plain_lines(download.grid, download.names, layout.plain_line):
            spool.write(f"{file_id},{line},,{found.string}")
            accounts.add(found.group("id", "code"))
        return accounts

    def _respell_rows(self, download: Download, layout: Layout, spool: TextIO) -> Accounts:
        """A row that needed respelling also keeps its cells as they were printed."""
        accounts: Accounts = set()
        seen: list[set[str]] = [set() for _ in layout.columns]
        writer = csv.writer(spool, lineterminator="\n", quoting=csv.QUOTE_ALL)
        for line, cells in body(download):
            row = Row(line, [cell.replace(SEPARATOR, "\ufffd") for cell in cells])
            spelled = layout.respelled(row, download.grid.delimiter)
            printed = SEPARATOR.join(row.cells) if spelled != row.cells else ""
            writer.writerow([len(self._files), line, printed, *spelled])
            for distinct, cell in zip(seen, spelled, strict=True):
                distinct.add(cell)
            places = (layout.account_at, layout.code_at)
            accounts.add(tuple("" if at is None else printable_cell(spelled[at]) for at in places))
        layout.learn(seen)
        return accounts

    def finish(self) -> None:
        if not self._files:
            return
        connection, scratch = self.landing.connection, self.landing.scratch
        types = {"id": "bigint", "file": "varchar", "layout_id": "integer", "line": "bigint"}
        create_table(connection, "landing.other_files", types, self._files, scratch)
        described = catalogue.pjm_tables()["other_columns"].landed_names
        columns = (
            [layout.id, at + 1, each.number, each.name, each.sql_name, _use(layout, at)]
            for layout in self.layouts
            for at, each in enumerate(layout.columns)
        )
        types = dict.fromkeys(described, "varchar")
        create_table(connection, "landing.other_layouts", types, columns, scratch)
        self.landing.add_query(
            "other_columns",
            "select file as source_file, line as source_line,"
            " id * 1000 + column_position::integer as source_row, other_layouts.*"
            " from landing.other_files join landing.other_layouts"
            " on other_files.layout_id = other_layouts.layout_id::integer",
        )
        self.landing.add_query(
            "other_rows",
            "select file as source_file, spooled.* exclude (file_id)"
            f" from ({' union all '.join(map(self._rows, self.layouts))}) as spooled"
            " join landing.other_files on file_id = other_files.id",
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

        return f"""
            select
                file_id, line as source_line, (file_id << 32) + line as source_row,
                {layout.id} as layout_id, '{layout.period}' as period_kind,
                {cell(layout.account_at)} as customer_id,
                {cell(layout.period_at)} as period, {cell(layout.version_at)} as version,
                coalesce(printed, {joined()}) as cells,
                if(printed is null, null, {joined()}) as figures,
                {joined(layout.version_at)} as unversioned
            from {read_spool(self._spool(layout), types, is_large=True)}
        """


def _use(layout: Layout, at: int) -> str:
    if layout.is_key(at):
        return "key"
    return "figure" if layout.columns[at].kind == "figure" else "other"
