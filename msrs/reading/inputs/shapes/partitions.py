"""Adds the columns that the names of partition folders give, as in registration_id=1/."""

from msrs.reading.inputs.shapes.rows import Rows
from msrs.sql import literal


def add_folder_cells(rows: Rows) -> None:
    """If the file has the column too, the file's own cells are used."""
    header = rows.header
    for name, cell in header.folder_cells.items():
        if name not in header.places and name in header.read_names:
            rows.put(**{name: f"nullif({literal(cell)}, '')"})
            rows.has_plain_numbers = rows.has_plain_numbers and name not in header.table.figures
        elif name in rows.names and name not in ("date", "month", *header.hour_names):
            differs = f"where lower(trim({name})) <> lower(trim(?)) and"
            differs += f" coalesce(try_cast({name} as double) <> try_cast(? as double), true)"
            for line, own in rows.fetch(f"source_line, {name}", f"{differs} limit 1", cell, cell):
                message = (
                    f'The name of the folder says "{cell}", but the value in the file was used.'
                )
                rows.warn("folder_disagrees", message, line, name, own)
