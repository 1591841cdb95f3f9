"""Loads the rows under a header as text: through DuckDB if they are clean, or else one by one."""

import duckdb

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading.containers.grid import Bulk
from msrs.reading.inputs.body import data_rows
from msrs.reading.inputs.column_names import END, START
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.shapes import unread_columns
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault
from msrs.reading.landing import ROW_STEP, Landing
from msrs.reading.limits import LINE_CHARACTERS
from msrs.sql import Connection, create_table

_SAMPLED = 100_000
_DIGIT_KEYS = ("id", "date", "month")


def load(header: Header, raw: str, landing: Landing, faults: list[Fault]) -> Rows:
    """`raw` names the table that holds the cells as they were read."""
    connection, scratch = landing.connection, landing.scratch
    positions = header.positions | unread_columns.to_load(header)
    source_row = f"{ROW_STEP} * rowid + {landing.first_row} as source_row"
    if bulk := _in_bulk(connection, header, positions, raw):
        first_line = (header.units_below or header.row).line + 1
        relation = f"(select *, rowid + {first_line} as source_line, {source_row} from {raw})"
    else:
        types = {"source_line": "bigint"} | dict.fromkeys(positions, "varchar")
        body = data_rows(header, list(positions.values()), faults)
        create_table(connection, raw, types, body, scratch)
        relation = f"(select *, {source_row} from {raw})"
    is_plain = bool(bulk and bulk.has_plain_numbers)
    return Rows(connection, scratch, header, relation, list(positions), faults, is_plain)


def _in_bulk(
    connection: Connection, header: Header, positions: dict[str, int], raw: str
) -> Bulk | None:
    """Lets DuckDB read the file, and keeps the result if each line gave one row with a key."""
    keys = [c.name for c in header.table.columns if c.is_key and c.kind in _DIGIT_KEYS]
    key = next((n for n in (*keys, *HOUR_COLUMNS, "date", START, END) if n in positions), None)
    end = header.units_below or header.row
    is_padded = not header.row.cells[-1].strip() or len(end.cells) != len(header.row.cells)
    bulk = None if header.has_pjm_title or is_padded or not key else header.grid.bulk(end)
    if not bulk:
        return None
    columns = ", ".join(f"c{at} as {name}" for name, at in positions.items())
    try:
        connection.execute(
            f"create or replace table {raw} as select {columns} from {bulk.relation}"
        )
    except (duckdb.InterruptException, duckdb.OutOfMemoryException):
        raise
    except (duckdb.Error, UnicodeError):  # the slower reader names the fault, if there is one
        return None
    # A row of bare commas, a repeated header and End of Report are no rows, which the slower
    # reader knows. Each has a blank key or a word for one.
    is_odd = f"coalesce({key}, '') not between '0' and ':'"
    if not header.grid.delimiter:  # a text file's lines were measured before
        is_odd += f" or strlen(concat({', '.join(positions)})) > {LINE_CHARACTERS}"
    # Plain bytes can still spell a dash for zero, 12.50- or 1 234.50. A file that writes numbers
    # with spaces shows it early, and staging refuses a stray one further down.
    figures = [name for name in positions if bulk.has_plain_numbers and header.is_figure(name)]
    is_dashed = " or ".join(f"suffix({name}, '-')" for name in figures) or "false"
    is_spaced = " or ".join(f"contains({name}, ' ')" for name in figures) or "false"
    rows, odd, dashed, spaced = connection.execute(
        f"select count(*), bool_or({is_odd}), bool_or({is_dashed}),"
        f" (select bool_or({is_spaced}) from (from {raw} limit {_SAMPLED})) from {raw}"
    ).fetchall()[0]
    if rows != bulk.row_count or odd:
        return None
    return bulk._replace(has_plain_numbers=False) if dashed or spaced else bulk
