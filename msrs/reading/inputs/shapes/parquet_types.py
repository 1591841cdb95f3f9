"""Warns of a Parquet type that loses a figure's digits."""

from msrs.reading.inputs.headers import wide_figure
from msrs.reading.inputs.shapes.rows import Rows

_FLOAT_UNITS = 2**24  # the largest whole number up to which a 32-bit float holds each one


def doubt_floats(rows: Rows) -> None:
    header = rows.header
    for name, position in header.positions.items() if header.grid.types else ():
        physical, heading = header.grid.types[position], header.heading(name)
        loaded = (wide_figure(header.table) or name) if name in header.day_hours[:1] else name
        column = header.table.by_name.get(loaded)
        if physical == "FLOAT" and column and column.kind in ("number", "share", "id"):
            too_wide = f"abs(try_cast({loaded} as double)) * 1e{column.scale} > {_FLOAT_UNITS}"
            for line, cell in rows.fetch(f"source_line, {loaded}", f"where {too_wide} limit 1"):
                message = (
                    "This column's type, a 32-bit float, has about seven digits and cannot hold its"
                    f" {column.scale} places. Write it again from its source, as a decimal."
                )
                rows.warn("narrow_float", message, line, heading, cell)
