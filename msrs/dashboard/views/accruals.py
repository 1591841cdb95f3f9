"""The page of the months with no statement yet: what is published, and an estimate of the rest."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, table, words
from msrs.dashboard.fields import ACCOUNT, LINE, MONTH, dated, fields_of
from msrs.dashboard.table import Table
from msrs.results.listings import ACCRUAL, PAST_ACCRUALS

_PUBLISHED = "published estimated"
_HOW = fields_of(ACCRUAL, "published_through how", how=12)
_FIELDS = [
    *(ACCOUNT, MONTH, LINE, *fields_of(ACCRUAL, f"{_PUBLISHED} total"), *_HOW),
    *fields_of(ACCRUAL, "ledger_account"),
]
_PAST_FIELDS = [
    *(ACCOUNT, MONTH, LINE),
    *(*fields_of(PAST_ACCRUALS, f"total billed difference {_PUBLISHED}"), *_HOW),
]
_KEY = ("customer_id", "month", "line_item")


def show(folder: Path) -> None:
    words.title("Accrual")
    check = hints.check_with(folder, "fct_accruals", "accruals")
    if not check:
        return
    rows = f"""
        select *, false as is_past from ({dated(ACCRUAL)})
        union all by name select *, true as is_past from ({dated(PAST_ACCRUALS)})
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
