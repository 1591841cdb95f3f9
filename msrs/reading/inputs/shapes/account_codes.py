"""Looks up the ID of each account that a file gives by its code."""

from msrs.reading.inputs.column_names import code_column
from msrs.reading.inputs.shapes.rows import Rows
from msrs.sql import create_table


def look_up(rows: Rows, accounts: str) -> None:
    """A code is matched as typed, or else in any case. The other side of a trade need not match."""
    for column in rows.header.table.columns:
        code = code_column(column.name)
        if not code or code not in rows.names or column.name in rows.names:
            continue
        query = f"select distinct customer_code, customer_id from ({accounts})"
        known = rows.connection.execute(query).fetchall() if accounts else []
        found = []
        for cell, line in rows.fetch(f"{code}, min(source_line)", f"where {code} <> '' group by 1"):
            ids = {number for each, number in known if each == cell}
            ids = ids or {number for each, number in known if (each or "").upper() == cell.upper()}
            if len(ids) > 1:
                message = f"Several accounts have this code. Give {column.name} in its place."
                rows.refuse("ambiguous_code", message, line, code, cell)
            elif not ids and accounts and not column.meta.get("nullable"):
                message = "No account in customers has this code. Add it, or correct the code."
                rows.refuse("missing_customer", message, line, code, cell)
            if len(ids) == 1 or (not ids and column.meta.get("nullable")):
                found.append((cell, next(iter(ids), "")))

        table = f"landing.ids_of_{code}"
        create_table(
            rows.connection, table, {"code": "varchar", "id": "varchar"}, found, rows.scratch
        )
        # A row whose code was refused is left out, so that it has no second fault for a blank ID.
        rows.keep(f"coalesce({code}, '') = '' or {code} in (select code from {table})")
        rows.put(f"left join {table} as ids on raw.{code} = ids.code", **{column.name: "ids.id"})
