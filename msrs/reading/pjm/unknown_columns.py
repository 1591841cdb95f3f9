"""Lands the columns of one of the five reports that its description lacks, if they have numbers."""

from itertools import islice

from msrs.reading.cells.spell_numbers import number
from msrs.reading.containers.grid import printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header, is_column_numbers
from msrs.reading.landing import Landing


def land(header: Header, file: str, landing: Landing) -> None:
    numbers = next(filter(is_column_numbers, (header.row, *header.above[-1:])), None)
    unknown = [at for at in unread_headings(header) if numbers and at < len(numbers.cells)]
    if not numbers or not unknown:
        return
    mark = "," if header.grid.delimiter == ";" else "."
    cells = (
        [file, line, spelling(numbers.cells[at]), printable_cell(number(row[at], mark))]
        for line, row in islice(header.grid.rows(), header.depth, None)
        for at in unknown
        if at < len(row) and row[at].strip()
    )
    landing.add_clean("unknown_cells", cells)
