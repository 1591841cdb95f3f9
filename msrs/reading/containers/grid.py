"""The one shape that every container is read into: numbered rows of text cells."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from msrs.reading import limits
from msrs.reading.issues import Fault

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def text(self) -> str:
        return "".join(self.cells)

    @property
    def filled(self) -> list[str]:
        """The trimmed cells, up to the last that is not blank."""
        cells = [cell.strip() for cell in self.cells]
        while cells and not cells[-1]:
            cells.pop()
        return cells


class Uncalculated(str):
    """A worksheet's cell whose formula was never calculated."""


class MaybeUncalculated(str):
    """A formula's zero or blank, in a workbook that asks to be calculated again."""


class Merged(NamedTuple):
    """A range of merged cells, such as D2:D25. Its columns are counted from 0."""

    name: str
    lines: range
    columns: range


class Bulk(NamedTuple):
    """How DuckDB can read the rows under a header by itself, into columns c0, c1 and so on."""

    relation: str
    row_count: int
    has_plain_numbers: bool = False


@dataclass
class Grid:
    """A text file under one delimiter, a worksheet, a Parquet file, or the rows of an XML file."""

    rows: Callable[[], Iterator[Row]]
    bulk: Callable[[Row], Bulk | None] = lambda header: None
    # The rows under a header as lines of CSV, each with its number, where they are quick to give.
    lines_under: Callable[[Row], Iterator[tuple[int, str]]] | None = None
    sheet: str = ""  # for messages, in a workbook that has several
    delimiter: str = ""
    omits_nulls: bool = False  # so a column that is null throughout has no name in the header
    worksheet: str = ""
    is_hidden: bool = False
    merged: list[Merged] = field(default_factory=list)
    types: list[str] = field(default_factory=list)  # Parquet's physical type of each column
    is_empty_report: bool = False
    title: dict[str, str] = field(default_factory=dict)


def as_lines(rows: Iterable[Row]) -> Iterator[tuple[int, str]]:
    """Writes rows of cells back as lines of CSV."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for line, cells in rows:
        writer.writerow(cells)
        yield line, text.getvalue()
        text.truncate(text.seek(0))


def printable_cell(text: str) -> str:
    """Replaces the control characters in a name or a title, which staging would refuse."""
    return _CONTROL.sub("\ufffd", text)


def line_too_long(line: int) -> Fault:
    message = f"The row is over {limits.LINE_CHARACTERS:,} characters. Look for an open quote."
    return Fault("past_limit", message, line)


def check_width(width: int, line: int) -> None:
    if width > limits.COLUMNS:
        message = f"The row has over {limits.COLUMNS:,} columns. Remove those that are not needed."
        raise Fault("past_limit", message, line)
