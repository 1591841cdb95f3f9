"""The page that ties each day of the month-to-date bills."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, panel, table, verdict, words
from msrs.dashboard.fields import ACCOUNT, DAY_FORM, LINE, Field, netted
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import bill
from msrs.results import meanings
from msrs.sql import Record
from msrs.terminal import dollars

_FIELDS = [
    *(Field("if(is_variance, 'Explain', null)", "", click="link"), Field("status", "Status")),
    *(ACCOUNT, Field("date", "Date", "date"), LINE),
    *(netted("billed", "Billed ($)"), netted("computed", "Computed ($)")),
    *(netted("difference", "Difference ($)", "signed"), Field("file", "File")),
]
_KEY = ("customer_id", "date", "line_item")


def show(folder: Path) -> None:
    words.title("Daily tie-out")
    check = hints.check_with(folder, "fct_daily_tie_out", "days of bills")
    if not check:
        return
    verdict.show(check)
    if not check.rows("select 1 from fct_daily_tie_out limit 1"):
        seen = (
            "This check has no daily amount of a bill to tie out. Monthly amounts and adjustments"
            " are under Bill tie-out."
        )
        hints.nothing(folder, seen, "a month-to-date bill")
        return
    rows = f"""
        select
            * replace ({meanings.worded("outcome", meanings.OUTCOMES)} as status),
            date as from_day, date as to_day
        from fct_daily_tie_out left join {check.accounts} using (customer_id)
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'status')}"
    order = "abs(difference) desc nulls last, date desc"
    shown = table.show(Table("Days", check, chosen, _FIELDS, _KEY, order, marked="is_variance"))
    st.caption(
        "Each day comes from the newest month-to-date bill that has it. The difference is billed"
        " less computed. Once a statement covers the day, this only shows you where to look."
    )
    panel.show(shown.pick, partial(_explain, check))


def _explain(check: Stored, day: Record) -> None:
    words.say(
        f"{day['date']:{DAY_FORM}}: billed {dollars(day['billed'])} and computed"
        f" {dollars(day['computed'])}, in {day['file']}. Below is its line for the whole month."
    )
    bill.explain(check, day | {"month": day["date"].replace(day=1)})
