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
_PUBLISHED = [netted("published", "Published ($)"), netted("estimated", "Estimated ($)")]
_HOW = [
    Field("published_through", "Published through", "date"),
    Field(vocabulary.worded("method", meanings.METHODS, _NO_METHOD), "Method", wraps=12),
]
_FIELDS = [
    *(ACCOUNT, MONTH, LINE, *_PUBLISHED, netted("total", "Total ($)"), *_HOW),
    Field("ledger_account", "Ledger account"),
]
_PAST_FIELDS = [
    *(ACCOUNT, MONTH, LINE, netted("total", "Would have accrued ($)")),
    netted("billed", "On the statement ($)"),
    *(netted("difference", "Accrued less billed ($)", "signed"), *_PUBLISHED, *_HOW),
]
_KEY = ("customer_id", "month", "line_item")


def show(folder: Path) -> None:
    words.title("Accrual")
    check = hints.check_with(folder, "fct_accruals", "accruals")
    if not check:
        return
    rows = f"""
        select *, month as from_day, last_day(month) as to_day
        from (
            select *, false as is_past from fct_accruals
            union all by name select *, true as is_past from fct_past_accruals
        ) left join {check.accounts} using (customer_id)
    """
    if not check.rows(f"{rows} limit 1"):
        words.notice("This check has no dollars in a month whose statement it lacks.")
        return
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line')}"
    to_come, past = f"{chosen} and not is_past", f"{chosen} and is_past"
    if check.rows(f"{to_come} limit 1"):
        table.show(Table("Accrual", check, to_come, _FIELDS, _KEY, "month desc"))
        st.caption(
            "The check has no statement of these months. What is published is PJM's figure. The"
            " estimate is ours, for the rest of the month, and is never a finding."
        )
    else:
        words.notice("This selection has no dollars in a month whose statement the check lacks.")
    if check.rows(f"{past} limit 1"):
        words.heading("How close past accruals came")
        table.show(Table("Past accruals", check, past, _PAST_FIELDS, _KEY, "month desc"))
        st.caption(
            "These months have their statement. Each accrual is made again without the month's"
            " last three days and its monthly amounts."
        )
