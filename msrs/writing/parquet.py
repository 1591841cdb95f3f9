"""Writes the reports, facts and dimensions, and a check's rows as PJM printed them, as Parquet."""

import re
from collections.abc import Iterator
from pathlib import Path

from msrs import catalogue
from msrs.catalogue import Table
from msrs.results.report_rows import Selection, selected_rows, time_order
from msrs.sql import Connection, identifier, literal
from msrs.terminal import Step
from msrs.writing import report_files


def write_parquet(
    connection: Connection, layouts: list[Table], selection: Selection, work: Path, step: Step
) -> Iterator[str]:
    queries = {
        layout.meta["table"]: (
            f"select * exclude (row_date, row_order) from {selected_rows(layout, selection)}"
            f" order by {time_order(layout)}"
        )
        for layout in layouts
    }
    every = catalogue.reports().values()
    unwanted = {name for layout in every for name in (layout.name, layout.meta["fact"])}
    unwanted -= {name for layout in layouts for name in (layout.name, layout.meta["fact"])}
    for table, columns in connection.execute(
        "select table_name, list(column_name order by ordinal_position)"
        " from information_schema.columns"
        " where table_catalog = current_database() and table_schema = 'main'"
        " and table_name[:4] in ('fct_', 'dim_', 'pjm_') group by all order by all"
    ).fetchall():
        if table not in unwanted:
            filters = (
                name if name in columns else ""
                for name in ("customer_id", "operating_date", "month")
            )
            stored = f"select {', '.join(map(identifier, columns))} from {identifier(table)}"
            queries[table] = f"{stored} where {selection.condition(*filters)}"
    options = f"format parquet, kv_metadata {{{report_files.PARQUET_MARK}: 'true'}}"
    for table, query in queries.items():
        name = f"{re.sub('[^a-z0-9_]', '_', table)}.parquet"
        step("Exporting", name)
        connection.execute(f"copy ({query}) to {literal(work / name)} ({options})")
        yield name
