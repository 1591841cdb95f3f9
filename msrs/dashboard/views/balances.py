"""The page of what PJM still owes, and for how long."""

from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import download, filters, hints, panel, table, verdict, words
from msrs.dashboard.fields import ACCOUNT, EXPLAIN, LINE, MONTH, Field, dated, fields_of
from msrs.dashboard.table import Table
from msrs.dashboard.views import bill
from msrs.results.listings import BALANCES

_FIELDS = [
    *(EXPLAIN, *fields_of(BALANCES, "standing owed since", standing=5)),
    *(Field("age", "Age (days)", "figure"), ACCOUNT, MONTH, replace(LINE, wraps=8)),
    *fields_of(BALANCES, "on_bills unbilled reported ours"),
]


def show(folder: Path) -> None:
    words.title("Balances")
    check = hints.check_with(folder, "fct_balances", "balances")
    if not check:
        return
    verdict.show(check)
    if not check.rows("select 1 from fct_balances limit 1"):
        words.notice("Nothing is owed, and no payment was found, on the lines that were checked.")
        return
    age = f"if(owed <> 0, date '{date.today()}' - since, null) as age"
    rows = f"select * replace (standing as stage), {age} from ({dated(BALANCES)})"
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'stage')}"
    order = "owed = 0, age desc, abs(owed) desc"
    shown = table.show(Table("Balances", check, chosen, _FIELDS, bill.KEY, order))
    with shown.toolbar:
        download.disputes(check)
    st.caption(
        "A plus is owed to you, on a charge and on a credit alike. The age is counted to today."
        " PJM's reports count in their newest Version."
    )
    stages = check.rows(f"select distinct stage, meaning from ({chosen}) order by stage")
    st.caption(" ".join(f"{each['stage']}: {each['meaning']}." for each in stages))
    panel.show(shown.pick, partial(bill.explain, check))
