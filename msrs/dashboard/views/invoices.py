"""The page of the bills that stand: the cash that is due, and each one's lines."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import decided, filters, hints, panel, table, verdict, words
from msrs.dashboard.fields import (
    ACCOUNT,
    DAYS,
    EXPLAIN,
    LINE,
    MONTH_FORM,
    PLACE,
    Field,
    dated,
    fields_of,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import bill
from msrs.results import invoices
from msrs.results.listings import CASH_DUE, INVOICE
from msrs.sql import Record
from msrs.writing.check_summary import to_pay

_MOST_SENTENCES = 3
_DAYS = ("first_date", "last_date")
_BILLS = [
    *(EXPLAIN, ACCOUNT, Field(DAYS, "Period", order="from_day", wraps=5)),
    *fields_of(CASH_DUE, "bill total_due due_date net_total previous_weekly", bill=4),
    *fields_of(CASH_DUE, "in_findings in_cautions verified not_checked invoice_number"),
    Field("file", "File"),
]
_LINES = [
    *(
        EXPLAIN,
        replace(LINE, wraps=16),
        Field("if(is_adjustment, month, null)", "Adjusts", "month"),
    ),
    *(*fields_of(INVOICE, "net_amount ledger_account"), *PLACE),
]


def show(folder: Path) -> None:
    words.title("Invoices")
    check = hints.check_with(folder, "fct_invoices", "invoices")
    if not check:
        return
    if not check.rows("select 1 from fct_invoices limit 1"):
        hints.nothing(folder, "This check has no line of a bill.", "your bills")
        return
    outdated = f"select customer_id from ({decided.outdated(check)})"
    accounts, summary = check.values(outdated), verdict.summary(check)
    latest = [each | {"is_outdated": each["customer_id"] in accounts} for each in summary.invoices]
    if sentences := list(to_pay(latest, _MOST_SENTENCES)):
        words.say("\n".join(sentences))
    decided.tell(check)
    doubts = ", ".join(f"if(is_outdated, null, {n}) as {n}" for n in ("in_findings", "in_cautions"))
    rows = f"""
        select * replace ({doubts}) from (
            select *, coalesce(customer_id in ({outdated}), false) as is_outdated
            from ({dated(CASH_DUE, *_DAYS)})
        )
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows)}"
    key = ["customer_id", "from_day"]
    shown = table.show(Table("Invoices", check, chosen, _BILLS, key, "from_day desc"))
    st.caption(
        "A total is owed to PJM unless it has a minus. Under In findings, a plus is in your favour."
        " A month-to-date bill is not an invoice, and stands only until the statement comes."
    )
    panel.show(shown.pick, partial(_explain, check))


def _explain(check: Stored, invoice: Record) -> None:
    if invoice["bill_kind"] in ("statement", "weekly"):
        words.say(invoices.sentence(invoice))
    else:
        whose = invoice["account_code"] or invoice["customer_id"]
        words.say(f"{invoice['bill']}: {whose}, {invoice['first_date']:{MONTH_FORM}}.")
    lines = (
        f"from ({dated(INVOICE, *_DAYS)}) where customer_id = {invoice['customer_id']}"
        f" and first_date = '{invoice['first_date']}'"
    )
    order = "line_item, is_adjustment"
    shown = table.show(Table("Invoice lines", check, lines, _LINES, ["file", "line"], order))
    panel.within(shown.pick, partial(bill.explain, check))
