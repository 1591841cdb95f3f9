"""Reports and bills that are as PJM sent them, which need no step of `shapes`.

A folder holds thousands, and a query for each would cost far more than its rows do. So the lines of
all those with the same columns are gathered in one file, which DuckDB reads at once. A download
with any other line is left to the general reader, whole.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from pathlib import Path

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading import limits
from msrs.reading.containers.grid import Grid, is_end_of_report
from msrs.reading.inputs.headers import Header
from msrs.reading.issues import Fault
from msrs.sql import read_spool

_DAY = "[0-9]{2}/[0-9]{2}/[0-9]{4}"
_ISO_DAY = "[0-9]{4}-[0-9]{2}-[0-9]{2}"
_FIGURE = "(?:-(?=[0-9.]))?+[0-9.]*+"
_WORD, _QUOTED_WORD = r"[!#-+\--~]++", "[!#-~]++"
_TEXT = f"""(?:(?!['=]){_WORD}(?: {_WORD})*+|"(?!['=]){_QUOTED_WORD}(?: {_QUOTED_WORD})*+")?+"""
# For each kind of column, the cells that staging reads as they stand.
_CELLS = {
    "id": "[0-9]++",
    "number": _FIGURE,
    "share": _FIGURE,
    "flag": "true|false",
    "date": _DAY,
    "month": _DAY,
    "ept_hour_ending": f"{_DAY} [0-9]{{2}}[*]?",
    "gmt_hour_ending": f"{_DAY} (?:[01][0-9]|2[0-3])",
    "text": _TEXT,
    "subzone": _TEXT,
    "account_number": _TEXT,
}
# PJM's XML has ISO dates. In a CSV file, or beside the usual ones, they are a spreadsheet's work.
_XML_CELLS = _CELLS | {"date": _ISO_DAY}
_PLACE = {"source_file": "varchar", "source_line": "bigint", "source_row": "bigint"}
_REMEMBERED = 50_000  # lines, since each month-to-date download repeats the last one's

_Test = Callable[[str], bool]


class _NotPlain(Exception):
    pass


@dataclass
class _Gathered:
    header: Header  # the first of them
    is_plain: _Test
    spool: Path


class PlainDownloads:
    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._gathered: dict[tuple[object, ...], _Gathered] = {}

    def known_header(self, grids: Sequence[Grid]) -> Header | None:
        """The header of a file that has the same one, in the same place, as an earlier download."""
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

    def add(self, header: Header, file: str, first_row: int) -> int | None:
        """Returns the count of its rows, or None if it is not plain and nothing was added."""
        is_from_pjm = header.table.abbreviation or header.table.name == "bill_lines"
        if not is_from_pjm or not header.grid.lines_under:
            return None
        key = (
            header.table.name,
            header.grid.delimiter,
            *header.row.cells,
            *header.positions.items(),
        )
        gathered = self._gathered.get(key)
        if not gathered and (is_plain := _test_of_lines(header)):
            gathered = _Gathered(header, is_plain, self._scratch / f"plain-{len(self._gathered)}")
        if not gathered:
            return None
        lines, row_count = _plain_lines(header, gathered.is_plain), 0
        quoted = '"' + file.replace('"', '""') + '"'
        with gathered.spool.open("a", encoding="utf-8", newline="") as spool:
            start = spool.tell()
            try:
                for row_count, (line, text) in enumerate(lines, 1):
                    spool.write(f"{quoted},{line},{first_row + row_count},{text}")
            except (_NotPlain, Fault):  # the general reader names a fault, after any before it
                spool.truncate(start)
                return None
        if row_count:
            self._gathered[key] = gathered
        return row_count

    def take(self) -> Iterator[tuple[Header, str]]:
        """Each header, with a relation of all the rows under it that lasts until the next."""
        for each in self._gathered.values():
            names = {at: name for name, at in each.header.positions.items()}
            columns = (names.get(at, f"unread_{at}") for at in range(len(each.header.row.cells)))
            yield each.header, read_spool(each.spool, _PLACE | dict.fromkeys(columns, "varchar"))
            each.spool.unlink()
        self._gathered.clear()


def _test_of_lines(header: Header) -> _Test | None:
    """None unless the columns that are read are just the table's own."""
    table, positions = header.table, header.positions
    if set(positions) != set(table.by_name) or "\n" in header.row.text:
        return None
    if max(positions.values()) >= len(header.row.cells):  # only the row of numbers has that one
        return None
    by_kind = _CELLS if header.grid.delimiter else _XML_CELLS
    cells = [_TEXT if cell.strip() else "" for cell in header.row.cells]
    for name, at in positions.items():
        column = table.by_name[name]
        cell = by_kind.get(name if name in HOUR_COLUMNS else column.kind, "")
        may_be_blank = column.may_be_absent or column.meta.get("nullable")
        cells[at] = f"(?:{cell}){'?' if may_be_blank else ''}"
    plain = re.compile(",".join(cells) + "\n")
    return lru_cache(_REMEMBERED)(lambda text: bool(plain.fullmatch(text)))


def _plain_lines(header: Header, is_plain: _Test) -> Iterator[tuple[int, str]]:
    """Only End of Report and blank lines may follow them, and under PJM's title it must."""
    assert header.grid.lines_under
    lines = header.grid.lines_under(header.row)
    end = None
    for line, text in lines:
        if len(text) > limits.LINE_CHARACTERS or not is_plain(text):
            end = text
            break
        yield line, text
    is_whole = is_end_of_report(end) if end else not header.has_pjm_title
    if not is_whole or any(text.strip() for _, text in lines):
        raise _NotPlain
