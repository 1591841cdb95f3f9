"""The schema `evidence`: the rows that the marts rest on, as public views.

The commands read these and the marts, and no other model. So a run stores nothing else.
"""

import re
from collections.abc import Iterator, Mapping
from string import Formatter

from msrs import catalogue
from msrs.sql import Connection, identifier, literal

SCHEMA = "evidence"
_PUBLIC = ("main", "other_reports", SCHEMA)
_PLACE = "source_file as file, source_line as line"
_AMOUNTS = "scenario, report, customer_id, operating_date, line_item, amount"
_DOWNLOAD = "report, is_monthly, customer_id, operating_date, file, download_rank"
# Each view's description, and its query, with the models that it reads in braces.
_VIEWS = {
    "settings": (
        "One row, with the options of the run.",
        "select has_inputs, tolerance, first_date, last_date, checked_at from {int_settings}",
    ),
    "row_amounts": (
        "One row per scenario, report row and line item, with its exact amount.",
        f"select {_AMOUNTS}, period_id, item_id from {{int_billed_amounts}}",
    ),
    "day_amounts": (
        "One row per scenario, report, account, day and line item, with its exact amount.",
        f"select {_AMOUNTS} from {{int_daily_amounts}}",
    ),
    "given_inputs": (
        "One row per input that has rows.",
        "select distinct input_name from {chk_given_inputs} where is_given",
    ),
    "downloads": (
        "One row per download, account and day that it covers. That of rank 1 stands.",
        f"select {_DOWNLOAD}, version, created_at from {{chk_downloads}} where not is_rival",
    ),
    "missing_days": (
        "One row per account, report and run of days that needs a download and has none.",
        "select customer_id, report, first_date, last_date from {chk_days_not_downloaded}",
    ),
    "bill_lines": (
        "One row per line or adjustment of a bill that stands, under the month that it concerns.",
        """
        select
            customer_id, month, line_item, line_item_name, is_adjustment, amount, file, line,
            kind as bill_kind, first_date, last_date, created_at
        from {chk_bill_lines} left join (
            select
                customer_id, kind, first_date, max(last_date) as last_date,
                max(created_at) as created_at
            from {chk_bills} where stands group by all
        ) using (customer_id, kind, first_date)
        where not is_repeat
        """,
    ),
    "line_reports": (
        "One row per line item and report that it may come from.",
        "select distinct line_item, report from {chk_line_reports}",
    ),
    "published_days": (
        "One row per account, line item and day or month for which PJM has published an amount.",
        "select customer_id, line_item, operating_date, is_monthly, amount"
        " from {chk_published_days}",
    ),
    "other_downloads": (
        "The downloads of the other reports. other_rows has their rows under `content_file`.",
        f"select {_DOWNLOAD}, content_file from {{chk_other_downloads}}",
    ),
    "other_rows": (
        "One row per row of another report that stands, or that a later download changed.",
        "select report, layout_id, customer_id, operating_date, period_kind, period, cells, stands,"
        " file, line, source_row from {chk_other_rows}",
    ),
    "other_columns": (
        "One row per column of each download of another report.",
        "select source_file as file, column_position, column_number, column_name, column_key,"
        " column_use from {stg_other_columns}",
    ),
    "other_amounts": (
        "One row per download of another report, account, day and billed column, with its sum.",
        f"select {_DOWNLOAD}, line_item, column_position, column_number, sign, amount, counts"
        " from {chk_other_amounts}",
    ),
    "other_row_lines": (
        "One row per row of another report that differs from a formula, and line that it is on.",
        """
        select file, line, line_item from {chk_formula_amounts}
        union select file, line, line_item from {chk_row_findings} where layout like 'other%'
        """,
    ),
    "formulas": (
        "One row per formula of a column, header that it applies to, and run of days.",
        "select report, layout_id, column_number, first_date, last_date, input_name, operands,"
        " summed, has_condition, formula, file, line from {chk_formulas}",
    ),
    "formula_results": (
        "One row per column with a formula, on each row where one differs or has no result.",
        "select file, line, column_number, pjm_number, recomputed_number, our_number, places,"
        " fault, customer_id, period, item_key, source_row, summed_rows from {chk_formula_cells}",
    ),
    "absent_rows": (
        "One row per row that PJM's report lacks and formulas ran on. Its line is below 0.",
        "select report, layout_id, customer_id, operating_date, period_kind, period, cells, file,"
        " line, source_row from {chk_absent_rows}",
    ),
    "row_conditions": (
        "One row per row of another report, and line of a formula whose condition it meets.",
        "select source_row, formula_line from {chk_row_conditions}",
    ),
    "own_figures": (
        "One row per row of another report and figure that it found in a table, with its places.",
        "select file, line, formula_line, figure_name, figure, places from {chk_cited_figures}",
    ),
}


def figures_of(layout: catalogue.Table) -> str:
    return f"{SCHEMA}.{layout.abbreviation.lower()}_figures"


def _columns(table: catalogue.Table) -> str:
    names = (column.name for column in table.columns if column.kind != "hour")
    return ", ".join([*["hour_id"] * (table.period == "hour"), *names])


def _described(skipped: list[str]) -> Iterator[tuple[str, str, str]]:
    yield from ((name, *each) for name, each in _VIEWS.items())
    for table in catalogue.inputs().values():
        query = f"select {_columns(table)}, {_PLACE} from {{stg_{table.name}}}"
        if skipped:
            rows = " union all ".join(f"select input_name, source_row from {n}" for n in skipped)
            query += (
                f" anti join (from ({rows}) where input_name = '{table.name}') using (source_row)"
            )
        yield table.name, f"The rows of the input {table.name} that count.", query
    for report in catalogue.abbreviations():
        layout = catalogue.layouts_of(report)[0]
        name = figures_of(layout).removeprefix(f"{SCHEMA}.")
        text = f"Every figure of {report} in each scenario, also on rows that are not reported."
        yield name, text, f"from {{{layout.meta['computed_in']}}}"
    for layout in catalogue.checked_reports().values():
        names = _columns(layout)
        text = f"The rows of every download of {catalogue.layout_title(layout)}, as printed."
        yield f"all_{layout.name}", text, f"select {names}, {_PLACE} from {{stg_{layout.name}}}"


def models_in(connection: Connection, catalog: str = "") -> dict[str, str]:
    """Each model outside the default schema, by its name."""
    found = connection.execute(
        "select table_name, table_schema from information_schema.tables"
        " where table_catalog = coalesce(nullif(?, ''), current_database())"
        " and table_schema in ('main_staging', 'main_intermediate')",
        [catalog],
    ).fetchall()
    return {name: f"{catalog}.{schema}.{name}".lstrip(".") for name, schema in found}


def views(models: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    """The name, description and query of each view whose models are there. A build has fewer."""
    skipped = [each for name, each in models.items() if re.fullmatch("int_.*_skipped_rows", name)]
    for name, description, query in _described(skipped):
        if all(field in models for _, field, _, _ in Formatter().parse(query) if field):
            yield name, description, query.format_map(models)


def create(connection: Connection) -> None:
    statements = [f"create schema {SCHEMA}"]
    for name, description, query in views(models_in(connection)):
        statements += [f"create view {SCHEMA}.{name} as {query}"]
        statements += [f"comment on view {SCHEMA}.{name} is {literal(description)}"]
    connection.execute("; ".join(["begin", *statements, "commit"]))


def drop_unread(connection: Connection) -> None:
    """Drops each model that is not public, and that no public view reads."""
    relations = connection.execute(
        """
        select schema_name, view_name, 'view', sql from duckdb_views()
        where database_name = current_database() and not internal
        union all select schema_name, table_name, 'table', '' from duckdb_tables()
        where database_name = current_database()
        """
    ).fetchall()
    inner = {name: rest for schema, name, *rest in relations if schema not in _PUBLIC}
    waiting = [sql for schema, _, _, sql in relations if schema in _PUBLIC]
    while waiting:
        waiting += [inner.pop(n)[1] for n in set(re.findall(r"\w+", waiting.pop())) if n in inner]
    drops = (
        f"drop {kind} {schema}.{identifier(name)}"
        for schema, name, kind, _ in relations
        if schema not in _PUBLIC and name in inner
    )
    connection.execute("; ".join(["begin", *drops, "commit"]))
