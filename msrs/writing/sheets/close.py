"""The sheets of the close: cautions, balances, invoices, accruals and costs."""

from msrs.results import listings
from msrs.results.listings import Listing
from msrs.sql import Connection, scalar
from msrs.writing.page_layout import Field, Sheet
from msrs.writing.sheets.bills import NO_BILL
from msrs.writing.sheets.lists import (
    ACCOUNT,
    DECIDED,
    LINE,
    LINE_ITEM,
    MONTH,
    Rows,
    dollars,
    fields_of,
    list_sheet,
    rows_of,
    with_current,
)

_BY_LINE = "customer_id, month, line_item"
_ESTIMATED = {**LINE, "customer_id": LINE["customer_id"]._replace(use="reference")}
_OF_BILL = "first_date, last_date, bill, invoice_number"
_SUBTOTAL = {"subtotal": dollars("To book")}
_RANKED = "abs(net_change) desc nulls last, abs(amount) desc, line_item"


def _to_book(listing: Listing, group: str, amount: str, name: str, total: str, order: str) -> Rows:
    """Each group's rows by ledger account, with a subtotal for each of those and a total.

    The sums have a column of their own, so that adding up a column counts each dollar once.
    """
    query = f"""
        select *, 0 as level from ({listing.query})
        union all by name
        select
            customer_id, customer_code, {group}, ledger_account,
            1 + grouping(ledger_account) as level, sum({amount}) as subtotal,
            case
                when level = 2 then '{total}'
                when ledger_account is null then 'Subtotal, with no ledger account'
                else 'Subtotal'
            end as {name}
        from ({listing.query})
        group by customer_id, customer_code, {group}, rollup (ledger_account)
        qualify level = 2 or count(ledger_account) over () > 0
    """
    order = f"customer_id, {group}, level = 2, ledger_account nulls last, level, {order}"
    return rows_of(listing, order)._replace(query=query, size=f"level desc, {listing.size}")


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
    return list_sheet(connection, fields, with_current(connection, rows), empty)


def cash_due(connection: Connection) -> Sheet:
    fields = ACCOUNT | fields_of(listings.CASH_DUE)
    for name in ("customer_id", "issued"):
        fields[name] = fields[name]._replace(use="reference")
    rows = rows_of(listings.CASH_DUE, "customer_id, first_date")
    return list_sheet(connection, fields, with_current(connection, rows, "first_date"), NO_BILL)


def invoice(connection: Connection) -> Sheet:
    own = fields_of(listings.INVOICE, line_item_name=28)
    of_bill = {name: own[name] for name in ("bill", "first_date", "last_date", "invoice_number")}
    fields = ACCOUNT | of_bill | LINE_ITEM | own | _SUBTOTAL
    rows = _to_book(
        listings.INVOICE, _OF_BILL, "net_amount", "line_item_name", "Net total", "file, line"
    )
    return list_sheet(connection, fields, with_current(connection, rows, "first_date"), NO_BILL)


def accrual(connection: Connection) -> Sheet:
    fields = _ESTIMATED | fields_of(listings.ACCRUAL, how=26) | _SUBTOTAL
    rows = _to_book(listings.ACCRUAL, "month", "net_total", "name", "Total", "line_item")
    empty = "No download or month-to-date bill has an amount that can be billed."
    if scalar(connection, "select count(*) from evidence.published_days"):
        empty = "Each whole month that was checked has its statement, or has no dollars."
    return list_sheet(connection, fields, rows, empty)


def past_accruals(connection: Connection) -> Sheet:
    fields = _ESTIMATED | fields_of(listings.PAST_ACCRUALS, how=26)
    empty = "No whole month has both published amounts and its statement, to hold an estimate to."
    rows = with_current(connection, rows_of(listings.PAST_ACCRUALS, _BY_LINE), "month")
    return list_sheet(connection, fields, rows, empty)


def costs(connection: Connection) -> Sheet:
    listing, fields = listings.COSTS, _ESTIMATED | fields_of(listings.COSTS, basis=22)
    fields["basis"] = fields["basis"]._replace(use="reference")
    sums = ", ".join(f"sum({n}) as {n}" for n, each in listing.columns.items() if each.total)
    query = f"""
        select *, 0 as level from ({listing.query})
        union all by name
        select customer_id, customer_code, month, 'Total' as name, 1 as level, {sums}
        from ({listing.query}) group by all
    """
    rows = rows_of(listing, f"customer_id, month desc, level, {_RANKED}")
    rows = rows._replace(query=query, size=f"level desc, {listing.size}")
    empty = "No bill or report has an amount on any line."
    return list_sheet(connection, fields, with_current(connection, rows, "month"), empty)
