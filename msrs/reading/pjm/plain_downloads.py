"""Reports and bills that are as PJM sent them, whose cells need no respelling.

A folder holds thousands, and a query for each would cost far more than its rows do. So the lines of
all those with the same columns are gathered in one file, which DuckDB reads at once. A download
with any other line is left to the general reader, whole.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading import limits
from msrs.reading.cells.kinds import kind_named
from msrs.reading.containers.grid import Grid, Row
from msrs.reading.inputs.header_faults import header_faults
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.report_end import is_end_of_report
from msrs.reading.inputs.tables import land_rows
from msrs.reading.issues import Fault
from msrs.reading.landing import PLACE, ROW_STEP, Landing
from msrs.sql import read_spool

# PJM's XML has ISO dates. In a CSV file, or beside the usual ones, they are a spreadsheet's work.
_XML_DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}"


class NotPlain(Exception):
    pass


class _Gathered(NamedTuple):
    header: Header  # the first of them
    plain_line: re.Pattern[str]
    spool: Path


class PlainDownloads:
    def __init__(self, landing: Landing) -> None:
        self.landing = landing
        self._gathered: dict[tuple[object, ...], _Gathered] = {}

    def known_header(self, grids: Sequence[Grid]) -> Header | None:
        """Reuses the header of an earlier download, if this file has it in the same place."""
        for known in (e.header for e in self._gathered.values() if e.header.table.abbreviation):
            for grid in grids:
                if grid.lines_under and grid.delimiter == known.grid.delimiter:
                    try:
                        rows = list(islice(grid.rows(), known.depth))
                    except Fault:
                        return None
                    # The names, and the column numbers above them.
                    same = [row.cells for row in (*known.above, known.row)[-2:]]
                    if len(rows) == known.depth and [row.cells for row in rows[-2:]] == same:
                        return replace(known, grid=grid, row=rows[-1], above=rows[:-1])
        return None

    def land(self, header: Header, file: str) -> None:
        if any(header_faults(header)) or not self._gather(header, file):
            land_rows(header, file, self.landing)

    def finish(self) -> None:
        """Lands the lines that were gathered."""
        for header, _, spool in self._gathered.values():
            names = {at: name for name, at in header.positions.items()}
            columns = (names.get(at, f"unread_{at}") for at in range(len(header.row.cells)))
            relation = read_spool(spool, PLACE | dict.fromkeys(columns, "varchar"))
            self.landing.add_copy(header.table, list(header.positions), relation)
            spool.unlink()

    def _gather(self, header: Header, file: str) -> bool:
        """Gathers all of a file's lines, or none if it is not plain."""
        name, first_row = header.table.name, self.landing.first_row
        key = (name, header.grid.delimiter, *header.row.cells, *header.positions.items())
        gathered = self._gathered.get(key)
        if not gathered and (plain_line := _plain_line(header)):
            spool = self.landing.scratch / f"plain-{len(self._gathered)}"
            gathered = _Gathered(header, plain_line, spool)
        if not gathered:
            return False
        quoted, row_count = '"' + file.replace('"', '""') + '"', 0
        with gathered.spool.open("a", encoding="utf-8", newline="") as lines:
            start = lines.tell()
            try:
                for line, found in plain_lines(
                    header.grid, header.row, gathered.plain_line, header.has_pjm_title
                ):
                    place = f"{quoted},{line},{first_row + ROW_STEP * row_count}"
                    lines.write(f"{place},{found.string}")
                    row_count += 1
            except (NotPlain, Fault):  # the general reader names a fault, after any before it
                lines.truncate(start)
                return False
        if row_count:
            self._gathered[key] = gathered
        self.landing.count_file(name, row_count)
        return True


def _plain_line(header: Header) -> re.Pattern[str] | None:
    """Returns the pattern of a clean line, or None unless the header has the usual columns."""
    table, positions = header.table, header.positions
    if set(positions) != set(table.by_name):
        return None
    if max(positions.values()) >= len(header.row.cells):  # only the row of numbers has that one
        return None
    words = kind_named("text").clean
    text = f'{words}|"{words}(?:, ?{words})*,?"'
    cells = [f"(?>{text}|)" if cell.strip() else "" for cell in header.row.cells]
    for name, at in positions.items():
        column = table.by_name[name]
        cell = kind_named(name if name in HOUR_COLUMNS else column.kind).clean
        if column.kind == "date" and not header.grid.delimiter:
            cell = _XML_DATE
        # A line must have its keys, since one of bare commas is no row.
        is_optional = column.may_be_absent or column.meta.get("nullable")
        may_be_blank = is_optional or column.is_text or name in table.figures
        cell = text if cell == words else cell
        cells[at] = f"(?>{cell}|)" if may_be_blank else f"(?:{cell})"
    return re.compile(",".join(cells) + "\n")


def plain_lines(
    grid: Grid, header: Row, plain_line: re.Pattern[str], has_title: bool = True
) -> Iterator[tuple[int, re.Match[str]]]:
    """Yields the clean lines. Only End of Report may follow them, and under a title it must."""
    if not grid.lines_under or "\n" in header.text:
        raise NotPlain
    lines = grid.lines_under(header)
    end = None
    for line, text in lines:
        is_odd = len(text) > limits.LINE_CHARACTERS or "\ufffd" in text  # a byte of no character
        if is_odd or not (found := plain_line.fullmatch(text)):
            end = text
            break
        yield line, found
    is_whole = is_end_of_report(end) if end else not has_title
    if not is_whole or any(text.strip() for _, text in lines):
        raise NotPlain
