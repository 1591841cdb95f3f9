"""The page of what PJM still owes, and for how long."""

from datetime import date
from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import download, filters, hints, panel, table, verdict, vocabulary, words
from msrs.dashboard.fields import ACCOUNT, EXPLAIN, LINE, MONTH, Field, summed
from msrs.dashboard.table import Table
from msrs.dashboard.views import bill
from msrs.results import meanings

_FIELDS = [
    *(EXPLAIN, Field("stage", "Stage", wraps=5), summed("owed", "Owed ($)", "signed")),
    *(Field("since", "Since", "date"), Field("age", "Age (days)", "figure"), ACCOUNT, MONTH, LINE),
    *(Field("billed", "Billed ($)", "dollars"), Field("reported", "Reported ($)", "dollars")),
    Field("ours", "Ours ($)", "dollars"),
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
    rows = f"""
        select
            * replace ({vocabulary.capitalized("stage")} as stage),
            fct_balances.stage as code,
            if(owed <> 0, date '{date.today()}' - since, null) as age,
            month as from_day, last_day(month) as to_day
        from fct_balances left join {check.accounts} using (customer_id)
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'stage')}"
    order = "owed = 0, age desc, abs(owed) desc"
    shown = table.show(Table("Balances", check, chosen, _FIELDS, bill.KEY, order))
    with shown.toolbar:
        download.disputes(check)
    st.caption(
        "A plus is owed to you, on a charge and on a credit alike. The age is counted to today."
        " Billed is the original amount with every adjustment, and reported is the newest Version."
    )
    stages = check.rows(f"select distinct stage, code from ({chosen}) order by stage")
    st.caption(" ".join(f"{each['stage']}: {meanings.STAGES[each['code']]}." for each in stages))
    panel.show(shown.pick, partial(bill.explain, check))
