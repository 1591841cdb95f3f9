"""Lands the columns of one of the five reports that its description lacks."""

from itertools import islice

from msrs.reading.cells.spell_numbers import number
from msrs.reading.containers.grid import printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header, is_column_numbers
from msrs.reading.landing import Landing


def land(header: Header, file: str, landing: Landing) -> None:
    numbers = next(filter(is_column_numbers, (header.row, *header.above[-1:])), None)
    unknown = unread_headings(header)
    unknown |= {
        at: spelling(n) for at, n in enumerate(numbers.cells if numbers else ()) if at in unknown
    }
    if not unknown:
        return
    mark = "," if header.grid.delimiter == ";" else "."
    cells = (
        [file, line, printable_cell(label), printable_cell(number(row[at], mark))]
        for line, row in islice(header.grid.rows(), header.depth, None)
        for at, label in unknown.items()
        if at < len(row) and row[at].strip()
    )
    landing.add_clean("unknown_cells", cells)
