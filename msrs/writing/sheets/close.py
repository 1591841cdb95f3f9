"""The sheets of the close: cautions, balances, invoices, accruals and costs."""

from msrs.results import listings
from msrs.sql import Connection, scalar
from msrs.writing.page_layout import Field, Sheet
from msrs.writing.sheets.bills import NO_BILL
from msrs.writing.sheets.lists import (
    ACCOUNT,
    DECIDED,
    LINE,
    LINE_ITEM,
    MONTH,
    dollars,
    fields_of,
    list_sheet,
    rows_of,
)

_BY_LINE = "customer_id, month, line_item"
_ESTIMATED = {**LINE, "customer_id": LINE["customer_id"]._replace(use="reference")}
_WITH_NET_TOTALS = f"""
    select
        *,
        row_number() over (one_bill order by file desc, line desc) = 1 as is_last,
        if(is_last, sum(net_amount) over one_bill, null) as net_total
    from ({listings.INVOICE.query})
    window one_bill as (partition by customer_id, first_date)
"""


def cautions(connection: Connection) -> Sheet:
    own = fields_of(listings.CAUTIONS, caution=20, message=55)
    fields = {"caution_id": Field("Caution ID", "text", 15), "caution": own["caution"]}
    fields |= ACCOUNT | MONTH | LINE_ITEM | own | DECIDED
    rows = rows_of(listings.CAUTIONS, f"kind, {_BY_LINE}, message")
    empty = "This check has no cautions. The Overview says how much it could check."
    return list_sheet(connection, fields, rows, empty)


def balances(connection: Connection) -> Sheet:
    fields, rows = LINE | fields_of(listings.BALANCES), rows_of(listings.BALANCES, _BY_LINE)
    empty = "No checked line has anything owed on it, or an adjustment."
    return list_sheet(connection, fields, rows, empty)


def invoice(connection: Connection) -> Sheet:
    own = fields_of(listings.INVOICE, line_item_name=28)
    of_bill = {name: own[name] for name in ("bill", "first_date", "last_date", "invoice_number")}
    fields = ACCOUNT | of_bill | LINE_ITEM | own | {"net_total": dollars("The bill's net total")}
    rows = rows_of(listings.INVOICE, "customer_id, first_date, file, line")
    return list_sheet(connection, fields, rows._replace(query=_WITH_NET_TOTALS), NO_BILL)


def accrual(connection: Connection) -> Sheet:
    fields = _ESTIMATED | fields_of(listings.ACCRUAL, how=26)
    empty = "No download or month-to-date bill has an amount that can be billed."
    if scalar(connection, "select count(*) from evidence.published_days"):
        empty = "Each whole month that was checked has its statement, or has no dollars."
    return list_sheet(connection, fields, rows_of(listings.ACCRUAL, _BY_LINE), empty)


def past_accruals(connection: Connection) -> Sheet:
    fields = _ESTIMATED | fields_of(listings.PAST_ACCRUALS, how=26)
    empty = "No whole month has both published amounts and its statement, to hold an estimate to."
    return list_sheet(connection, fields, rows_of(listings.PAST_ACCRUALS, _BY_LINE), empty)


def costs(connection: Connection) -> Sheet:
    fields, rows = LINE | fields_of(listings.COSTS, basis=22), rows_of(listings.COSTS, _BY_LINE)
    return list_sheet(connection, fields, rows, "No bill or report has an amount on any line.")
