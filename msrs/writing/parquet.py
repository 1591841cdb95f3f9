"""Writes the reports, facts and dimensions, and a check's rows as PJM printed them, as Parquet."""

import re
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from msrs import catalogue
from msrs.catalogue import Table
from msrs.results.report_rows import Selection, selected_rows, time_order
from msrs.sql import Connection, file_literal, identifier, literal, scalar
from msrs.terminal import Step
from msrs.writing import report_files

Columns = dict[str, str]  # each one's type, by its name

# An export for one account has only what is known to be safe, so what is added later is left out.
_PUBLIC = ("dim_hours", "dim_report_columns")
_BY_KEY = {"dim_resources": "mrkt_resrc_id", "dim_line_items": "line_item"}
_BY_ACCOUNT = """
    dim_accounts dim_registrations fct_accruals fct_balances fct_bill_bridge fct_bill_dollars
    fct_bill_tie_out fct_billing_line_items fct_cautions fct_checked_line_items fct_checked_rows
    fct_daily_line_items fct_daily_tie_out fct_differences fct_findings fct_invoice_lines
    fct_label_line_items fct_line_costs fct_other_report_cells fct_past_accruals fct_problems
    fct_report_line_items fct_resettlements fct_restatements fct_unpriced_rows fct_variances
    fct_daily_costs fct_invoices
"""
# Besides the reports' own. A note, a message or a file's path may name anyone, and is not here.
_TEXTS = """
    amount_column bill_kind billed_name cause change cleared_by column_name column_number columns
    customer_name decision direction finding_id first_period invoice_number item_key kind label
    lacking_report layout ledger_account line_item_name method new_label new_version old_label
    old_version opportunity_cost_branch our_value outcome part period pjm_value pjm_version
    problem_id reason report root_columns root_names source stage state status text title unit
"""
_FIGURE = re.compile(r"BOOLEAN|DATE|TIMESTAMP|DECIMAL\(\d+,\d+\)|[A-Z]*INT(EGER)?")
_UNSAFE_FIGURES = ("line", "follows_accepted")  # of a file, and of other accounts' decisions
_ACCOUNTS = "customer_ids"  # the key in a file's footer


def write_parquet(
    connection: Connection, layouts: list[Table], selection: Selection, work: Path, step: Step
) -> Iterator[str]:
    every = catalogue.reports().values()
    unwanted = {name for layout in every for name in (layout.name, layout.meta["fact"])}
    unwanted -= {name for layout in layouts for name in (layout.name, layout.meta["fact"])}
    tables = {
        table: dict(columns)
        for table, columns in connection.execute(
            "select table_name, list([column_name, data_type] order by ordinal_position)"
            " from information_schema.columns"
            " where table_catalog = current_database() and table_schema = 'main'"
            " and table_name[:4] in ('fct_', 'dim_', 'pjm_') group by all order by all"
        ).fetchall()
        if table not in unwanted
    }
    queries = {
        layout.meta["table"]: (
            f"select * exclude (row_date, row_order) from {selected_rows(layout, selection)}"
            f" order by {time_order(layout)}"
        )
        for layout in layouts
    }
    if selection.customer_ids:
        queries |= _of_one_account(tables, selection)
    else:
        queries |= {t: _select(t, each, _in_range(each, selection)) for t, each in tables.items()}
    footer = f"{report_files.PARQUET_MARK}: 'true', {_ACCOUNTS}: '{_accounts(selection)}'"
    for table, query in queries.items():
        name = f"{re.sub('[^a-z0-9_]', '_', table)}.parquet"
        step("Exporting", name)
        connection.execute(
            f"copy ({query}) to {literal(work / name)} (format parquet, kv_metadata {{{footer}}})"
        )
        yield name


def has_same_accounts(connection: Connection, path: Path, selection: Selection) -> bool:
    """Whether an earlier export was made for exactly the selection's accounts."""
    footer = f"parquet_kv_metadata({file_literal(path)}) where key = '{_ACCOUNTS}'"
    return bool(
        scalar(connection, f"select max(decode(value)) from {footer}") == _accounts(selection)
    )


def _accounts(selection: Selection) -> str:
    return ",".join(map(str, selection.customer_ids))


def _of_one_account(tables: dict[str, Columns], selection: Selection) -> dict[str, str]:
    layouts = catalogue.reports().values()
    known = {*_BY_ACCOUNT.split(), *(n for e in layouts for n in (e.name, e.meta["fact"]))}
    texts = {*_TEXTS.split(), *(name for layout in layouts for name in layout.by_name)}

    def select(table: str, condition: str) -> str:
        safe = {
            name: data_type
            for name, data_type in tables[table].items()
            if name in texts or (_FIGURE.fullmatch(data_type) and name not in _UNSAFE_FIGURES)
        }
        return _select(table, safe, f"{condition} and {_in_range(tables[table], selection)}")

    own = {t: select(t, selection.condition("customer_id")) for t in tables if t in known}
    queries = {t: _select(t, c, _in_range(c, selection)) for t, c in tables.items() if t in _PUBLIC}
    for table, key in _BY_KEY.items():
        keys = [f"select {key} from ({query})" for t, query in own.items() if key in tables[t]]
        queries[table] = select(table, f"{key} in ({' union all '.join(keys) or 'null'})")
    return own | queries


def _select(table: str, columns: Columns, condition: str) -> str:
    return (
        f"select {', '.join(map(identifier, columns))} from {identifier(table)} where {condition}"
    )


def _in_range(columns: Columns, selection: Selection) -> str:
    """A row counts if any of its days does, or if it has no date."""
    if not (selection.start or selection.end) or not {"operating_date", "month"} & columns.keys():
        return "true"
    first = last = "operating_date"
    if first not in columns:
        first, last = "month", "last_day(month)"
    elif "last_date" in columns:  # a finding on a bill or on a monthly row has several days
        first, last = "first_date", "last_date"
    elif "layout" in columns:
        monthly = [each.name for each in catalogue.reports().values() if each.period == "month"]
        last = f"if(layout in {[*monthly, 'other_month']}, last_day({first}), {first})"
    start, end = selection.start or date.min, selection.end or date.max
    return f"coalesce({last} >= date '{start}' and {first} <= date '{end}', true)"
