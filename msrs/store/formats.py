"""Opens what an earlier release stored, by laying today's views over it.

No other module knows of the earlier formats. A public table that one lacks is simply not there, and
a column that it lacks is null, unless it can be worked out here.
"""

from collections.abc import Iterator
from pathlib import Path

from msrs import catalogue, macros
from msrs.sql import Connection, literal, no_rows, records, scalar
from msrs.store import evidence
from msrs.writing.csv_files import has_header

# Raise this with any change to a stored build that an older msrs could misread, and keep reading
# every earlier format. Each has all of the default schema of the one before it.
FORMAT_VERSION = 4
TABLES = "select table_name from information_schema.tables"

_LINE = "customer_id, month, line_item"
_INNER = "stored.main_intermediate"
_OUTCOME = "if(is_variance, 'differs', status)"
_UNCHECKED = "if(status = 'not_checked', billed, tied.difference - remaining_difference)"
# The findings of each format that has some, and its model of the days that a bill has reached.
_FINDINGS = {
    2: ("(select *, null::varchar as item_key from stored.main.fct_findings)", "int_bridged_days"),
    3: ("stored.main.fct_findings", "chk_bridged_days"),
}


def _findings(findings: str, billed_days: str) -> str:
    return f"""
        select *, report is not null and state <> 'cleared' and exists (
            from {_INNER}.{billed_days} as days
            left join {_INNER}.int_report_lines using (line_item, is_monthly)
            where days.customer_id = found.customer_id and days.line_item = found.line_item
                and days.operating_date = found.operating_date and if(
                    found.layout like 'other%', days.is_monthly = (found.layout = 'other_month'),
                    report = found.report
                )
        ) as is_billed
        from ({macros.sql("in_groups", findings)}) as found
    """


_CORRECTED = "select *, cause = 'carried' as has_corrected_operand from stored.main.fct_differences"
# Each format's public tables, where a later column can be worked out.
_TABLES = {
    1: {
        "dim_accounts": """
            select customer_id, min(customer_code) as customer_code from (
                from stored.main.dim_accounts
                union select customer_id, customer_code from stored.main.fct_checked_rows
            ) group by all
        """,
        "fct_bill_tie_out": f"""
            select
                *, {_OUTCOME} as outcome,
                if(status = 'partial', null, difference) as remaining_difference,
                {_UNCHECKED} as unchecked
            from stored.main.fct_bill_tie_out as tied
        """,
        "fct_bill_bridge": f"select {_LINE} from stored.main.fct_bill_tie_out where false",
    },
    2: {
        "fct_bill_tie_out": f"""
            select
                tied.*, if(contains(note, '(DaORCong)'), 'DaORCong', null) as lacking_report,
                if(status = 'summed', abs(billed - billed_not_checked), 0) as billed_summed,
                if(in_reports <> 0, 'differs', {_OUTCOME}) as outcome,
                coalesce(bridge.difference, if(status = 'partial', null, checked_difference))
                    as remaining_difference,
                {_UNCHECKED} as unchecked
            from stored.main.fct_bill_tie_out as tied
            left join stored.main.fct_bill_bridge as bridge using ({_LINE})
        """,
        "fct_daily_tie_out": f"select *, {_OUTCOME} as outcome from stored.main.fct_daily_tie_out",
        "fct_differences": _CORRECTED,
        "fct_tracked_findings": """
            select *, try_cast(pjm_version as decimal(24, 11)) as version_number
            from stored.main.fct_tracked_findings
        """,
        "fct_notes": "select *, false as is_from_dashboard from stored.main.fct_notes",
    },
    3: {
        "fct_bill_tie_out": f"""
            select
                tied.*, outcome, outcomes.difference as remaining_difference,
                not_checked as unchecked
            from stored.main.fct_bill_tie_out as tied
            join {_INNER}.chk_line_outcomes as outcomes using ({_LINE})
        """,
        "fct_bill_bridge": f"""
            select bridge.*, set_aside - billed_not_checked - restated as settled
            from stored.main.fct_bill_bridge as bridge
            join stored.main.fct_bill_tie_out using ({_LINE})
        """,
        "fct_daily_tie_out": """
            select tied.*, case
                when status in ('not_checked', 'restated') then status
                when abs(difference) > tolerance
                    then if(status = 'summed', 'sum_differs', 'differs')
                when status = 'summed' then 'sum_agrees'
                else if(difference <> 0, 'within_tolerance', 'agrees')
            end as outcome
            from stored.main.fct_daily_tie_out as tied, (select tolerance from build_info)
        """,
        "fct_differences": _CORRECTED,
        "fct_invoices": """
            select
                customer_id, bill_kind, first_date, last_date, invoice_number,
                sum(net_amount) as net_total, min(file) as file
            from stored.main.fct_invoice_lines group by all
        """,
        # It split every line by day-ahead load, which is the volume of line 1370 alone.
        "fct_line_costs": f"""
            select
                * exclude (from_volume, from_rate),
                {macros.net("change")} as net_change,
                if(line_item = 1370, mwh, null) as volume,
                if(line_item = 1370, from_volume, null) as from_volume,
                if(line_item = 1370, from_rate, null) as from_rate
            from stored.main.fct_line_costs
        """,
        "fct_cautions": "select *, true as is_outstanding from stored.main.fct_cautions",
    },
}
_OWN_LOAD = """
    select
        printed.file, printed.line, formulas.line as formula_line, mwh as figure,
        '{name}.{name}' as figure_name, (
            select list({{{{file: source_file, line: source_line}}}})
            from {{stg_{name}}} as staged join {{int_hours}} as hours using (hour_id)
            where staged.customer_id = printed.customer_id and printed.period = case period_kind
                when 'hour' then ept_hour_ending
                else strftime(if(period_kind = 'date', hours.operating_date, month), '%m/%d/%Y')
            end
        ) as places
    from {{chk_other_rows}} as printed
    join {{chk_own_loads}} using (customer_id, period_kind, period)
    join {{chk_formulas}} as formulas using (layout_id, input_name)
    where input_name = '{name}'
"""
# Format 3 compared a column only with the member's load. It had no conditions or absent rows.
_FORMULAS_OF_3 = {
    "chk_formulas": "select *, null as summed, false as has_condition from {chk_formulas}",
    "chk_formula_cells": "select *, []::bigint[] as summed_rows from {chk_formula_cells}",
    "chk_absent_rows": "from {chk_other_rows} where false",
    "chk_row_conditions": "select 0 as source_row, 0 as formula_line where false",
    "chk_cited_figures": " union all ".join(
        _OWN_LOAD.format(name=n) for n in ("da_load", "rt_load")
    ),
}
_ACCEPTED = """
    select finding_id, coalesce(amount, finding_amount) as amount from stored.main.fct_notes
    where decision = 'accepted' and status in ('applied', 'kept')
"""


def has(connection: Connection, table: str) -> bool:
    """A build has none of a check's tables, and an earlier release stored fewer."""
    return (table,) in connection.execute(TABLES).fetchall()


def lay_over(connection: Connection) -> None:
    """For a connection that uses the catalog `stored`."""
    stored_format = scalar(connection, "select format_version from stored_build")
    if stored_format == FORMAT_VERSION:
        return
    connection.execute(f"attach ':memory:' as {evidence.SCHEMA}")
    models = _models(connection, "stored", stored_format)
    for name, _, query in evidence.views(models):
        connection.execute(f"create view {evidence.SCHEMA}.{name} as {query}")
    stored = {name for (name,) in connection.execute("show tables").fetchall()}
    queries = {n: f"from stored.main.{n}" for n in stored & catalogue.later_marts().keys()}
    queries |= _TABLES[stored_format] if "fct_checked_rows" in stored else {}
    if "fct_findings" in stored:
        queries["fct_findings"] = _findings(*_FINDINGS[stored_format])
        queries["fct_acceptances"] = _ACCEPTED
    for name, query in queries.items():
        padded = _padded(query, catalogue.later_marts()[name])
        connection.execute(f"create temporary view {name} as {padded}")
    if stored_format == 1 and "fct_checked_rows" in stored:
        for name in catalogue.checked_reports():
            connection.execute(f"create temporary view {name} as from {evidence.SCHEMA}.all_{name}")
    if stored_format == 2 and "fct_other_report_cells" in stored:
        connection.execute("; ".join(["attach ':memory:' as other_reports", *_typed(connection)]))


def evidence_in(connection: Connection, catalog: str, name: str) -> str:
    """One view of the evidence, for a build that is attached beside others."""
    stored_format = scalar(connection, f"select format_version from {catalog}.stored_build")
    if stored_format == FORMAT_VERSION:
        return f"from {catalog}.{evidence.SCHEMA}.{name}"
    views = evidence.views(_models(connection, catalog, stored_format))
    return next(query for each, _, query in views if each == name)


def _padded(query: str, table: catalogue.Table) -> str:
    return f"({query}) union all by name {no_rows({c.name: c.data_type for c in table.columns})}"


def _models(connection: Connection, catalog: str, stored_format: int) -> dict[str, str]:
    """The models that the evidence reads, as a format had them."""
    models = evidence.models_in(connection, catalog)
    if stored_format == 3:
        renamed = {
            "chk_downloads": "chk_download_ranks",
            "chk_formula_amounts": "chk_formula_lines",
        }
        models |= {new: models[old] for new, old in renamed.items() if old in models}
        more = _FORMULAS_OF_3.items() if "chk_formulas" in models else ()
        return models | {name: f"({query.format_map(models)})" for name, query in more}
    # Formats 1 and 2 called the check's models int_NAME, and a scenario an origin.
    for name in ("given_inputs", "bill_lines", "bills"):
        if f"int_{name}" in models:
            models[f"chk_{name}"] = models[f"int_{name}"]
    for name in {"int_billed_amounts", "int_daily_amounts"} & models.keys():
        models[name] = f"(select *, origin as scenario from {models[name]})"
    models["int_da_sync_credits"] = models.get("int_da_sync_settled", models["int_da_sync_credits"])
    for name in {layout.meta["computed_in"] for layout in catalogue.reports().values()}:
        if name in models:
            scenario = "if(has_totals, origin, 'unpriced')"
            models[name] = f"(select *, {scenario} as scenario from {models[name]})"
    if stored_format == 1:
        del models["int_settings"]
        for table in (catalogue.inputs() | catalogue.checked_reports()).values():
            if (name := f"stg_{table.name}") in models:
                models[name] = f"({_padded(f'from {models[name]} where is_usable', table)})"
    models.pop("stg_other_columns", None)  # which had no keys or uses
    if "int_downloads" in models:
        five = f"select *, false as is_rival from {models['int_downloads']}"
        models["chk_downloads"] = f"({five} union all by name from {models['int_other_downloads']})"
        models["chk_other_rows"] = f"""(
            select
                title as report, null::integer as layout_id, customer_id, period, file, line,
                coalesce(operating_date, month) as operating_date, null as cells, true as stands,
                if(cells.operating_date is null, 'month', 'date') as period_kind,
                row_number as source_row
            from {catalog}.main.fct_other_report_cells as cells where column_position = 1
        )"""
    return models


def _typed(connection: Connection) -> Iterator[str]:
    """Format 2 has no typed tables. A column goes by its number and name, since PJM may move it."""
    cells = "stored.main.fct_other_report_cells"
    reports = records(
        connection,
        f"""
        select title, list((heading, is_figure, places) order by place, heading) as columns from (
            select
                title, concat_ws(' ', column_number, column_name) as heading,
                count(number) = count(nullif(text, '')) and heading not like '400%' as is_figure,
                least(coalesce(max(length(split_part(text, '.', 2))), 0), 15) as places,
                min(column_position) as place
            from {cells} group by title, heading
        ) group by all
        """,
    )
    for number, report in enumerate(reports):
        view, title = f"other_reports.report_{number}", literal(report["title"])
        columns = ", ".join(
            f"min({f'number::decimal(38, {places})' if is_figure else 'text'}) filter"
            f" (concat_ws(' ', column_number, column_name) = {literal(heading)}) as column_{n}"
            for n, (heading, is_figure, places) in enumerate(report["columns"])
        )
        rows = f"select {columns}, file, line from {cells} where title = {title} group by all"
        yield f"create view {view} as {rows}; comment on view {view} is {title}"
        for n, (heading, _, _) in enumerate(report["columns"]):
            yield f"comment on column {view}.column_{n} is {literal(heading)}"


def wrote_without_digest(path: Path, columns: list[str]) -> bool:
    """Formats 1 and 2 kept no digests, and their CSV files lacked the last columns."""
    return any(has_header(path, columns[: len(columns) - fewer]) for fewer in range(3))
