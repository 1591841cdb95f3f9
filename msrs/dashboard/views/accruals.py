"""The page of the months with no statement yet: what is published, and an estimate of the rest."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, table, vocabulary, words
from msrs.dashboard.fields import ACCOUNT, LINE, MONTH, Field, netted
from msrs.dashboard.table import Table
from msrs.results import meanings
from msrs.sql import literal

_NO_METHOD = vocabulary.worded(
    "days_left", {"0": meanings.method_of(None, 0)}, literal(meanings.method_of(None, 1))
)
_FIELDS = [
    *(ACCOUNT, MONTH, LINE, netted("published", "Published ($)")),
    *(netted("estimated", "Estimated ($)"), netted("total", "Total ($)")),
    Field("published_through", "Published through", "date"),
    Field(vocabulary.worded("method", meanings.METHODS, _NO_METHOD), "Method", wraps=12),
    Field("ledger_account", "Ledger account"),
]


def show(folder: Path) -> None:
    words.title("Accrual")
    check = hints.check_with(folder, "fct_accruals", "accruals")
    if not check:
        return
    if not check.rows("select 1 from fct_accruals limit 1"):
        words.notice("This check has no dollars in a month whose statement it lacks.")
        return
    rows = f"""
        select *, month as from_day, last_day(month) as to_day
        from fct_accruals left join {check.accounts} using (customer_id)
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line')}"
    key = ["customer_id", "month", "line_item"]
    table.show(Table("Accrual", check, chosen, _FIELDS, key, "month desc"))
    st.caption(
        "The check has no statement of these months. What is published is PJM's figure. The"
        " estimate is ours, for the rest of the month, and is never a finding."
    )
