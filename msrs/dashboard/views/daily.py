"""The page that ties each day of the month-to-date bills."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, table, vocabulary, words
from msrs.dashboard.fields import ACCOUNT, NAMED_LINE, Field
from msrs.dashboard.table import Table

_FIELDS = [
    *(Field("verdict", "Status"), ACCOUNT, Field("date", "Date", "date")),
    *(Field("billed", "Billed ($)", "dollars"), Field("computed", "Computed ($)", "dollars")),
    *(Field("difference", "Difference ($)", "signed"), NAMED_LINE, Field("file", "File")),
]


def show(folder: Path) -> None:
    words.title("Daily tie-out")
    check = hints.check_with(folder, "fct_daily_tie_out", "days of bills")
    if not check:
        return
    if not check.rows("select 1 from fct_daily_tie_out limit 1"):
        hints.not_downloaded(folder, "month-to-date bill")
        return
    rows = f"""
        select
            *, date as from_day, date as to_day,
            {vocabulary.verdict("abs(difference) > tolerance", "difference")} as verdict
        from fct_daily_tie_out
        cross join build_info
        left join dim_line_items using (line_item)
        left join {check.accounts} using (customer_id)
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'status')}"
    order = "abs(difference) desc nulls last, date desc"
    table.show(Table("Days", check, chosen, _FIELDS, ["customer_id", "date", "line_item"], order))
    st.caption(
        "Each day comes from the newest month-to-date bill that has it. The difference is billed"
        " less computed. Once a statement covers the day, this only shows you where to look."
    )
