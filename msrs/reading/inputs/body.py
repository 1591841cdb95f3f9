"""Reads the rows under a header one by one, for a file that is too untidy for DuckDB's reader."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from msrs.reading import limits
from msrs.reading.containers.grid import Grid, Row, line_too_long
from msrs.reading.inputs import sheet_cells
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.report_end import ReportEnd, cut_short
from msrs.reading.issues import Fault

_THOUSANDS = re.compile(r"[-$( ]*[1-9]\d{0,2}")
_REST = re.compile(r"\d{3}(\.\d*)?[) ]*")


def data_rows(header: Header, positions: list[int], faults: list[Fault]) -> Iterator[list[object]]:
    """Yields each row's line and wanted cells, and adds to `faults` what is wrong with the rest."""
    width = len(header.row.cells)
    named = 1 + max(index for index, cell in enumerate(header.row.cells) if cell.strip())
    is_text = bool(header.grid.delimiter)
    last_line, end = header.row.line, ReportEnd()
    names = _bare("".join(header.row.cells))
    maybe_split: list[Row] = []
    padded_widths: set[int] = set()

    rows: Iterator[Row] = islice(header.grid.rows(), header.depth, None)
    if header.grid.worksheet:
        rows = sheet_cells.calculated(sheet_cells.unmerged(rows, header, faults), header)
    for row in rows:
        line, cells = row
        text = "".join(cells).strip()
        if not text or text == "\x1a":
            continue
        last_line = line
        if len(text) > limits.LINE_CHARACTERS:
            raise line_too_long(line)
        if len(faults) >= limits.FAULTY_ROWS:
            message = f"Reading stopped here, after {len(faults):,} faulty rows. Correct them."
            raise Fault("past_limit", message, line)
        if end.is_reached(row) or _bare(text) == names:  # files may be joined end to end
            continue
        if (len(cells) > named and "".join(cells[named:]).strip()) or (
            is_text and len(cells) < named
        ):
            faults.append(wrong_width(row, named, header.grid))
        else:
            if len(cells) > width and header.grid.delimiter == ",":
                if any(_THOUSANDS.fullmatch(a) and _REST.fullmatch(b) for a, b in pairwise(cells)):
                    maybe_split.append(row)
                else:
                    padded_widths.add(len(cells))
            cells += [""] * (named - len(cells))
            yield [line, *(cells[position] for position in positions)]

    # An unquoted 1,234.50 before a blank last cell looks like a padded row. Only other rows
    # padded to the same width show that it is one.
    faults.extend(
        wrong_width(row, width, header.grid)
        for row in maybe_split
        if len(row.cells) not in padded_widths
    )
    if header.has_pjm_title and not end.line:
        raise cut_short(last_line)


def _bare(text: str) -> str:
    return text.strip().removeprefix("\ufeff")


def wrong_width(row: Row, expected: int, grid: Grid) -> Fault:
    too_many = len(row.cells) > expected
    remedy = "Put quotes around any value with a comma." if too_many else "Add the missing ones."
    return Fault(
        "too_many_fields" if too_many else "too_few_fields",
        f"The header has {expected} fields, but this row has {len(row.cells)}. {remedy}",
        row.line,
        value=(grid.delimiter or ",").join(row.cells),
    )
