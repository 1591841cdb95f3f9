"""The sheets of the close: cautions, balances, invoices, accruals and costs."""

from msrs.results import meanings
from msrs.sql import Connection, Record, scalar
from msrs.writing.page_layout import Field, Sheet
from msrs.writing.sheets.bills import NO_BILL
from msrs.writing.sheets.lists import (
    ACCOUNT,
    LINE,
    LINE_ITEM,
    MONTH,
    Rows,
    dollars,
    list_sheet,
    named,
    spaced,
)

_BY_LINE = "customer_id, month, line_item"
_NOTHING_PUBLISHED = "No download or month-to-date bill has an amount that can be billed."
_LEDGER = {"ledger_account": Field("Ledger account", "text")}
_ESTIMATE = {
    **LINE,
    "customer_id": LINE["customer_id"]._replace(use="reference"),
    "published_through": Field("Published through", "date"),
    "published": dollars("Published"),
    "days_left": Field("Days left", "count"),
    "estimated": dollars("Estimated"),
    "method": Field("How it was estimated", "lines", 26),
    "total": dollars("Total"),
}
_INVOICE = """
    select
        *,
        row_number() over (bill order by file desc, line desc) = 1 as is_last,
        if(is_last, sum(net_amount) over bill, null) as net_total
    from fct_invoice_lines left join dim_accounts using (customer_id)
    window bill as (partition by customer_id, first_date)
"""


def cautions(connection: Connection) -> Sheet:
    fields = {
        "kind": Field("Caution", "lines", 26),
        **ACCOUNT, **MONTH, **LINE_ITEM,
        "amount": dollars("Amount", "signed"),
        "message": Field("What was seen, and what to do", "lines", 90),
    }  # fmt: skip
    order = f"kind, {_BY_LINE}, message"
    rows = Rows(named("from fct_cautions"), order, "abs(amount)", "cautions.csv")
    empty = "This check has no cautions. The Overview says how much it could check."
    return list_sheet(
        *(connection, "Cautions", fields, rows, empty),
        lambda row: {"kind": meanings.CAUTIONS[row["kind"]]},
    )


def balances(connection: Connection) -> Sheet:
    fields = {
        **LINE,
        "billed": dollars("Billed, with adjustments"),
        "reported": dollars("PJM's reports"),
        "ours": dollars("Ours"),
        "owed": dollars("Owed to us", "signed"),
        "stage": Field("Stage", "text"),
        "since": Field("Since", "date"),
        "meaning": Field("Meaning", "lines", 24),
    }
    rows = Rows(named("from fct_balances"), _BY_LINE, "abs(owed)", "balances.csv")
    empty = "No checked line has anything owed on it, or an adjustment."
    return list_sheet(
        *(connection, "Balances", fields, rows, empty),
        lambda row: {"stage": spaced(row["stage"]), "meaning": meanings.STAGES[row["stage"]]},
    )


def invoice(connection: Connection) -> Sheet:
    fields = {
        **ACCOUNT,
        "bill_kind": Field("Bill", "text"),
        "first_date": Field("From", "date"),
        "last_date": Field("Through", "date"),
        "invoice_number": Field("Invoice number", "text"),
        **LINE_ITEM,
        "line_item_name": Field("Name", "lines", 28),
        "part": Field("Part", "text"),
        "month": Field("For the month", "month"),
        **_LEDGER,
        "net_amount": dollars("Owed to PJM"),
        "net_total": dollars("The bill's net total"),
    }
    order = "customer_id, first_date, file, line"
    rows = Rows(_INVOICE, order, "abs(net_amount)", "invoice_lines.csv")

    def worded(line: Record) -> Record:
        part = "Adjustment" if line["is_adjustment"] else "Original"
        return {"bill_kind": meanings.BILL_KINDS[line["bill_kind"]], "part": part}

    return list_sheet(connection, "Invoice", fields, rows, NO_BILL, worded)


def _method(row: Record) -> Record:
    return {"method": meanings.method_of(row["method"], row["days_left"])}


def accrual(connection: Connection) -> Sheet:
    fields = {**_ESTIMATE, "net_total": dollars("Owed to PJM"), **_LEDGER}
    rows = Rows(named("from fct_accruals"), _BY_LINE, "abs(total)", "accruals.csv")
    empty = _NOTHING_PUBLISHED
    if scalar(connection, "select count(*) from main_intermediate.chk_published_days"):
        empty = "Each whole month that was checked has its statement, or has no dollars."
    return list_sheet(connection, "Accrual", fields, rows, empty, _method)


def past_accruals(connection: Connection) -> Sheet:
    fields = {
        **_ESTIMATE,
        "total": dollars("Would have accrued"),
        "billed": dollars("On the statement"),
        "difference": dollars("Accrued less billed", "signed"),
    }
    rows = Rows(named("from fct_past_accruals"), _BY_LINE, "abs(difference)", "check.duckdb")
    empty = "No whole month has both published amounts and its statement, to hold an estimate to."
    return list_sheet(connection, "Past accruals", fields, rows, empty, _method)


def costs(connection: Connection) -> Sheet:
    fields = {
        **LINE,
        "amount": dollars("Amount"),
        "days": Field("Days", "count"),
        "mwh": Field("Day-ahead load (MWh)", "figure"),
        "per_mwh": Field("$ per MWh", "figure"),
        "change": dollars("Change from the month before", "signed"),
        "from_volume": dollars("From volume", "signed"),
        "from_rate": dollars("From rate", "signed"),
        "source": Field("The amount is from", "lines", 22),
    }
    rows = Rows(named("from fct_line_costs"), _BY_LINE, "abs(amount)", "check.duckdb")
    return list_sheet(
        *(connection, "Costs", fields, rows, "No bill or report has an amount on any line."),
        lambda row: {"source": meanings.COST_SOURCES[row["source"]]},
    )
