"""What a user states about a file, on a line above its header or in the name of its folder."""

import re
from collections.abc import Iterator
from itertools import pairwise

from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.headers import Header

MIDNIGHT, DATES, FORMULAS, REPEATED_ROWS = "midnight", "dates", "formulas", "repeated_rows"
LABELS = (MIDNIGHT, DATES, FORMULAS, REPEATED_ROWS)  # those that name no column


def stated(header: Header, label: str, *others: str) -> Iterator[tuple[str, int]]:
    """Yields each value and its line. A title's label has its value in that cell or the next."""
    if folder := header.folder_cells.get(label):
        yield folder, header.row.line
    labels = "|".join((label, *others)).replace("_", "[ _]?")
    for row in header.above:
        for cell, following in pairwise([*filter(None, row.filled), ""]):
            found = re.fullmatch(rf"(?i)(?:{labels})\b[\s:=,]*(.*)", cell)
            if found and (text := found[1] or following):
                yield text, row.line


def states(header: Header, label: str, value: str) -> bool:
    """Tells whether the file states this value, and not its opposite. Other text is a title's."""
    said = {spelling(text) for text, _ in stated(header, label)}
    return said & set(map(spelling, (value, "day before", "same day"))) == {spelling(value)}


def how_to_state(header: Header, label: str, value: str) -> str:
    """A Parquet file has no title, and only an input has partition folders."""
    line = f'add the line "{label.replace("_", " ").capitalize()}: {value}" above the header'
    folder = f"put the file in a folder {header.table.name}/{label}={value.replace(' ', '_')}/"
    if not header.table.is_input:
        return line
    return folder if header.grid.types else f"{line}, or {folder}"
