"""The sheets of the bill's lines, and how they tie."""

from msrs.results.meanings import LINE_NAME, OUTCOMES, STATUSES
from msrs.sql import Connection, Record
from msrs.writing.page_layout import Field, Sheet
from msrs.writing.sheets.lists import LINE, PLACE, Rows, dollars, list_sheet, with_current

NO_BILL = "No bill was read for the days that were checked."

_COMPARED = Field("How it was checked", "lines", 20)
_LINE = "using (customer_id, month, line_item)"
_SUMMARY = f"""
    select
        *, coalesce({LINE_NAME}, billed_name) as name, reports.difference as reports_difference,
        tie_out.difference as bill_difference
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
        customer_id, customer_code, month, line_item, note, status, outcome,
        coalesce(lines.line_item_name, billed_name, names.line_item_name) as name,
        case when is_adjustment then 'Adjustment' when amount is not null then 'Original' end
            as part,
        date_trunc('month', lines.first_date)::date as billed_in, amount, lines.file, line
    from fct_bill_tie_out
    left join evidence.bill_lines as lines {_LINE}
    left join dim_line_items as names using (line_item)
    left join dim_accounts using (customer_id)
"""


def _status(line: Record) -> Record:
    return {"status": OUTCOMES.get(line["outcome"]), "compared": STATUSES.get(line["status"])}


def summary(connection: Connection) -> Sheet:
    fields = {
        **LINE,
        "name": LINE["name"]._replace(width=16),
        "pjm_amount": dollars("PJM's reports"),
        "reports_difference": dollars("Reports less ours", "signed"),
        "findings": Field("Findings", "count", use="reference"),
        "billed": dollars("Billed"),
        "computed": dollars("Computed"),
        "bill_difference": dollars("Difference", "signed"),
        "in_reports": dollars("In the reports", "signed"),
        "within_tolerance": dollars("Within tolerance", "signed"),
        "in_bill": dollars("In the bill", "signed"),
        "set_aside": dollars("Set aside", "signed"),
        "status": Field("Status", "text", 10),
        "compared": _COMPARED._replace(width=14),
    }
    size = "abs(coalesce(bill_difference, reports_difference))"
    rows = Rows("Summary", _SUMMARY, "customer_id, month, line_item", size, "check.duckdb")
    empty = "No line of a bill or of a recomputed report has an amount in what was checked."
    return list_sheet(connection, fields, with_current(connection, rows), empty, _status, frozen=4)


def bill(connection: Connection) -> Sheet:
    fields = {
        **LINE,
        "part": Field("Part", "text"),
        "billed_in": Field("On the bill of", "month"),
        "amount": dollars("Billed"),
        "status": Field("Status of the line", "text"),
        "note": Field("Note", "lines", 40),
        **PLACE,
        "compared": _COMPARED,
    }
    order = "customer_id, month, line_item, part desc, billed_in, file, line"
    rows = Rows("Bill", _BILL, order, "abs(amount)", "bill_tie_out.csv")
    return list_sheet(
        connection, fields, with_current(connection, rows), NO_BILL, _status, frozen=4
    )
