"""The page of the bills that stand, with each one's lines and net total."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, table, words
from msrs.dashboard.fields import ACCOUNT, DAYS, LINE, PLACE, Field, fields_of, summed
from msrs.dashboard.table import Table
from msrs.results.listings import INVOICE

_BILL, _NUMBER = fields_of(INVOICE, "bill invoice_number", bill=6)
_PERIOD = Field(DAYS, "Period", order="from_day", wraps=7)
_BILLS = [
    *(ACCOUNT, _PERIOD, _BILL, _NUMBER),
    *(summed("charges", "Charges ($)"), summed("credits", "Credits ($)")),
    *(summed("net", "Net total ($)"), Field("file", "File")),
]
_LINES = [
    *(ACCOUNT, _PERIOD, LINE, Field("if(is_adjustment, month, null)", "Adjusts", "month")),
    *(Field("amount", "Amount ($)", "dollars"), *fields_of(INVOICE, "net_amount ledger_account")),
    *(_NUMBER, _BILL, *PLACE),
]


def show(folder: Path) -> None:
    words.title("Invoices")
    check = hints.check_with(folder, "fct_invoice_lines", "invoices")
    if not check:
        return
    if not check.rows("select 1 from fct_invoice_lines limit 1"):
        hints.nothing(folder, "This check has no line of a bill.", "your bills")
        return
    rows = f"""
        select *, customer_code as account_code, first_date as from_day, last_date as to_day
        from ({INVOICE.query})
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line')}"
    key = ["customer_id", "from_day", "bill"]
    bills = f"""
        select
            customer_id, account_code, from_day, to_day, bill, invoice_number, min(file) as file,
            sum(amount) filter (direction = 'charge') as charges,
            sum(amount) filter (direction = 'credit') as credits, sum(net_amount) as net
        from ({rows}) join (select line_item, direction from dim_line_items) using (line_item)
        semi join ({chosen}) using ({", ".join(key)})
        group by all
    """
    words.say("These are PJM's figures, from the bills that stand.")
    table.show(Table("Invoices", check, bills, _BILLS, key, "from_day desc"))
    st.caption(
        "Each bill is shown whole. A plus in a net amount is owed to PJM. A month-to-date bill is"
        " not an invoice, and stands only until the statement comes."
    )
    words.heading("Lines")
    order = "from_day desc, customer_id, line_item, is_adjustment"
    table.show(Table("Invoice lines", check, chosen, _LINES, ["file", "line"], order))
