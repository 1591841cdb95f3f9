"""Adds the columns that the names of partition folders give, as in registration_id=1/."""

import re
from decimal import Decimal

from msrs.reading.cells.kinds import kind_named
from msrs.reading.inputs.column_names import TIME_ZONE
from msrs.reading.inputs.shapes.rows import Rows
from msrs.sql import literal


def add_folder_cells(rows: Rows) -> None:
    """A folder's date may be that of the export. Time zones are compared in their own step."""
    header = rows.header
    for name, cell in header.folder_cells.items():
        if name not in header.places and name in header.read_names:
            rows.put(**{name: f"nullif({literal(cell)}, '')"})
            rows.has_plain_numbers = rows.has_plain_numbers and name not in header.table.figures
        elif name in rows.names and name not in ("date", "month", TIME_ZONE, *header.hour_names):
            _refuse_other_cells(rows, name, cell)


def _refuse_other_cells(rows: Rows, name: str, cell: str) -> None:
    """Two spellings of one value, such as Y and true, do not differ."""
    column = rows.header.table.by_name.get(name)
    spell = kind_named(column.kind if column else "text").spell

    def value(text: str) -> Decimal | str:
        clean = spell(text)
        return Decimal(clean) if re.fullmatch(r"-?[0-9]*\.?[0-9]+", clean) else clean.lower()

    filled = f"where trim({name}) <> '' group by 2 order by 1"
    for line, own in rows.fetch(f"min(source_line), {name}", filled):
        if value(own) != value(cell):
            message = (
                f'The name of the folder says "{cell}", but this cell does not. If the cells are'
                " right, move the file out of that folder. If the folder is right, remove the"
                " column, or rename it so that it is not read."
            )
            return rows.refuse("folder_disagrees", message, line, rows.header.heading(name), own)
