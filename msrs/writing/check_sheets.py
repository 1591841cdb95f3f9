"""The sheets of the month-end workbook."""

from collections.abc import Iterator

from msrs.results import check_run, issues
from msrs.results.check_summary import Summary
from msrs.results.evidence import WITH_BILL_NOTES, evidence
from msrs.results.problems import subject, when
from msrs.sql import Connection, Record, records, scalar
from msrs.writing import check_summary
from msrs.writing.workbooks import Field, Sheet

MOST_ROWS = 10_000  # of one sheet

_LINE = "using (customer_id, month, line_item)"
_NAME = "coalesce(line_item_name || ' ' || direction, billed_name)"
_SUMMARY = f"""
    select
        *, {_NAME} as name, reports.difference as reports_difference,
        tie_out.difference as bill_difference, replace(status, '_', ' ') as verdict
    from fct_checked_line_items as reports
    full join fct_bill_tie_out as tie_out {_LINE}
    left join (select * exclude (difference) from fct_bill_bridge) {_LINE}
    left join (
        select customer_id, month, line_item, count(*) as findings
        from fct_findings where state <> 'cleared' group by all
    ) {_LINE}
    left join dim_line_items using (line_item)
    left join dim_accounts using (customer_id)
"""
_BILL = f"""
    select
        customer_id, customer_code, month, line_item, note, replace(status, '_', ' ') as verdict,
        coalesce(lines.line_item_name, billed_name, names.line_item_name) as name,
        case when is_adjustment then 'Adjustment' when amount is not null then 'Original' end
            as part,
        date_trunc('month', lines.first_date)::date as billed_in, amount, lines.file, line
    from fct_bill_tie_out
    left join (from main_intermediate.chk_bill_lines where not is_repeat) as lines {_LINE}
    left join dim_line_items as names using (line_item)
    left join dim_accounts using (customer_id)
"""
_IN_TIME = "customer_id, operating_date, report, period_id, item_id"
_DATED = "operating_date as date, nullif(period[12:], '') as hour"

_ACCOUNT = {
    "customer_code": Field("Account", "text", 11),
    "customer_id": Field("Customer ID", "id", 12),
}
_MONTH = {"month": Field("Month", "month", 10)}
_LINE_ITEM = {"line_item": Field("Line item", "id", 8)}
_ROW = {
    "report": Field("Report", "lines", 22),
    **_ACCOUNT,
    "date": Field("Date", "date", 11),
    "hour": Field("EPT hour ending", "text", 12),
    "item_id": Field("Item ID", "id", 16),
}
_ITEM_KEY = {"item_key": Field("Item", "lines", 24)}
_ID = {"finding_id": Field("Finding ID", "text", 46)}
_CAUSE = {"cause": Field("Cause", "text", 19), "about": Field("About", "lines", 34)}
_AMOUNT = {"amount": Field("Amount ($)", "signed", 14)}
_PLACE = {"file": Field("File", "lines", 60), "line": Field("Line in file", "id", 9)}
_VERSION = {"pjm_version": Field("Version", "text", 15)}
_NOTED = {"decision": Field("Decision", "text", 12), "note": Field("Note", "lines", 50)}


def _dollars(heading: str, kind: str = "dollars") -> Field:
    return Field(f"{heading} ($)", kind, 16)


def sheets(connection: Connection, summary: Summary) -> Iterator[Sheet]:
    yield _summary(connection)
    yield _bill(connection)
    yield _findings(connection)
    yield _restatements(connection)
    yield _dispute(connection)
    yield _unpriced(connection)
    yield _about(connection, summary)


def _first_rows(
    connection: Connection, query: str, order: str, largest: str, elsewhere: str
) -> tuple[str, str]:
    """A query of the rows that fit a sheet, and a remark if those are not all."""
    total = scalar(connection, f"select count(*) from ({query})")
    fitting = f"from ({query}) order by {largest} desc, {order} limit {MOST_ROWS}"
    remark = f"These are the largest {MOST_ROWS:,} of {total:,} rows. All are in {elsewhere}."
    return f"from ({fitting}) order by {order}", remark if total > MOST_ROWS else ""


def _sheet(
    name: str, fields: dict[str, Field], rows: list[Record], remark: str = "", frozen: int = 0
) -> Sheet:
    cells = ([row[key] for key in fields] for row in rows)
    return Sheet(name, list(fields.values()), cells, remark, frozen)


def _summary(connection: Connection) -> Sheet:
    fields = {
        **_ACCOUNT, **_MONTH, **_LINE_ITEM,
        "name": Field("Name", "lines", 40),
        "pjm_amount": _dollars("PJM's reports"),
        "reports_difference": _dollars("Reports less ours", "signed"),
        "findings": Field("Findings", "count", 12),
        "billed": _dollars("Billed"),
        "computed": _dollars("Computed"),
        "bill_difference": _dollars("Difference", "signed"),
        "in_reports": _dollars("In the reports", "signed"),
        "within_tolerance": _dollars("Within tolerance", "signed"),
        "in_bill": _dollars("In the bill", "signed"),
        "set_aside": _dollars("Set aside", "signed"),
        "verdict": Field("Status", "text", 13),
    }  # fmt: skip
    query, remark = _first_rows(
        connection, _SUMMARY, "customer_id, month, line_item",
        "abs(coalesce(bill_difference, reports_difference))",
        "bill_tie_out.csv and the table fct_checked_line_items",
    )  # fmt: skip
    return _sheet("Summary", fields, records(connection, query), remark, frozen=4)


def _bill(connection: Connection) -> Sheet:
    fields = {
        **_ACCOUNT, **_MONTH, **_LINE_ITEM,
        "name": Field("Name", "lines", 40),
        "part": Field("Part", "text", 13),
        "billed_in": Field("On the bill of", "month", 11),
        "amount": _dollars("Billed"),
        "verdict": Field("Status of the line", "text", 13),
        "note": Field("Note", "lines", 60),
        **_PLACE,
    }  # fmt: skip
    order = "customer_id, month, line_item, part desc, billed_in, file, line"
    query, remark = _first_rows(connection, _BILL, order, "abs(amount)", "bill_tie_out.csv")
    return _sheet("Bill", fields, records(connection, query), remark, frozen=4)


def _listed_findings(connection: Connection, condition: str) -> tuple[str, str]:
    query = f"select *, {_DATED} from ({WITH_BILL_NOTES}) where {condition}"
    order = f"{_IN_TIME}, item_key, line_item, cause"
    return _first_rows(connection, query, order, "abs(amount)", "findings.csv")


def _worded(finding: Record) -> Record:
    about = subject(finding)
    if not finding["report"]:
        about += f", {when(finding)}. {finding['bill_note'] or ''}".rstrip()
    return finding | {"about": about, "cause": finding["cause"].replace("_", " ")}


def _findings(connection: Connection) -> Sheet:
    fields = {
        **_ID,
        "state": Field("State", "text", 10),
        **_AMOUNT, **_LINE_ITEM, **_CAUSE,
        "columns": Field("Columns", "lines", 18),
        **_ROW, **_VERSION, **_PLACE,
        "first_seen": Field("First seen (UTC)", "time", 17),
        **_NOTED, **_ITEM_KEY,
    }  # fmt: skip
    query, remark = _listed_findings(connection, "true")
    return _sheet("Findings", fields, list(map(_worded, records(connection, query))), remark, 1)


def _restatements(connection: Connection) -> Sheet:
    fields = {
        **_ROW, **_LINE_ITEM,
        "change": Field("Change", "text", 12),
        "columns": Field("Columns", "lines", 26),
        "old_amount": _dollars("Old amount"),
        "new_amount": _dollars("New amount"),
        "difference": _dollars("New less old", "signed"),
        "old_version": Field("Old Version", "text", 15),
        "new_version": Field("New Version", "text", 15),
        "old_file": Field("Old file", "lines", 60),
        "new_file": Field("New file", "lines", 60),
        **_ITEM_KEY,
    }  # fmt: skip
    query, remark = _first_rows(
        connection,
        f"select *, {_DATED} from fct_restatements left join dim_accounts using (customer_id)",
        *(f"{_IN_TIME}, item_key, line_item, step desc", "abs(difference)", "restatements.csv"),
    )
    return _sheet("Restatements", fields, records(connection, query), remark)


def _dispute(connection: Connection) -> Sheet:
    """It is for PJM, so it has only findings that PJM can answer, and none of the notes."""
    fields = {
        **_ID, **_AMOUNT, **_LINE_ITEM, **_ROW,
        "cause": _CAUSE["cause"],
        "column": Field("Column", "lines", 34),
        "pjm_figure": Field("PJM's figure", "figure", 19),
        "our_figure": Field("Our figure", "figure", 19),
        "formulas": Field("Formula", "lines", 54),
        "operands": Field("Operands", "lines", 90),
        "pjm_amount": _dollars("PJM's amount"),
        "our_amount": _dollars("Our amount"),
        **_VERSION, **_PLACE, **_ITEM_KEY,
    }  # fmt: skip
    query, remark = _listed_findings(connection, "is_outstanding and cause <> 'not_downloaded'")
    found, rows = evidence(connection, query), []
    for finding in records(connection, query):
        each = found[finding["finding_id"]]
        column = each.column and f"{each.column.number} {each.column.csv_name}".strip()
        formulas, operands = "\n".join(each.formulas), "\n".join(each.operands)
        shown = {"column": column, "formulas": formulas, "operands": operands}
        rows.append(vars(each) | _worded(finding) | shown)
    return _sheet("Dispute", fields, rows, remark, frozen=1)


def _unpriced(connection: Connection) -> Sheet:
    fields = {**_ROW, "unpriced_mwh": Field("MWh", "figure", 16), "file": _PLACE["file"]}
    query, remark = _first_rows(
        connection,
        f"select *, {_DATED} from fct_unpriced_rows",
        *(_IN_TIME, "abs(unpriced_mwh)", "the table fct_unpriced_rows of check.duckdb"),
    )
    return _sheet("Unpriced", fields, records(connection, query), remark)


def _about(connection: Connection, summary: Summary) -> Sheet:
    sentences = [
        *check_summary.verdict(summary),
        *check_summary.cautions(summary.cautions),
        check_run.sentence(connection),
        "A difference or an amount is PJM's figure less ours. On a charge, a plus is what PJM would"
        " refund. On a credit, a minus is what PJM would still pay.",
        "On the Summary sheet, a checked line's Difference is the sum of the next four columns.",
        *check_summary.extent(summary),
        *check_summary.stray_notes(summary.stray_notes, issues.MOST),
        *summary.warnings.lines(issues.MOST),
    ]
    return Sheet("About", [Field("About this check", "lines", 130)], ([s] for s in sentences))
