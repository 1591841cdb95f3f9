"""The page that ties each line of the bill to our amount."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, panel, table, verdict, words
from msrs.dashboard.fields import ACCOUNT, EXPLAIN, MONTH, Field, named_line, netted
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import bridge
from msrs.results import meanings
from msrs.sql import Record, literal
from msrs.writing import check_summary

_LINE = named_line("billed_name")
_FIELDS = [
    *(EXPLAIN, Field("status", "Status", wraps=5), ACCOUNT, MONTH, _LINE),
    *(netted("billed", "Billed ($)"), netted("gap", "Difference ($)", "signed")),
    netted("nullif(unchecked, 0)", "Unchecked ($)"),
    netted("nullif(to_adjust, 0)", "To adjust ($)", "signed"),
    netted("nullif(settled, 0)", "Paid or accepted ($)", "signed"),
    *(netted("computed", "Computed ($)"), Field("note", "Note", wraps=40)),
]
KEY = ("customer_id", "month", "line_item")


def show(folder: Path) -> None:
    words.title("Bill tie-out")
    check = hints.check_with(folder, "fct_bill_tie_out", "bill")
    if not check:
        return
    verdict.show(check, check_summary.bill_counts)
    if not check.rows("select 1 from fct_bill_tie_out limit 1"):
        hints.nothing(folder, "This check has no line of a bill.", "your bills")
        return
    rows = _lines(check)
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'status')}"
    shown = table.show(Table("Bill", check, chosen, _FIELDS, KEY, "abs(gap) desc nulls last"))
    st.caption(
        "The difference is billed less computed, apart from any amount that has a column of its"
        " own: what could not be checked, what PJM has restated and is still to adjust, and a part"
        " of the findings that was paid, or accepted with the rest paid. The count above has every"
        " line that differs, also for one of those reasons. An adjustment counts in the month that"
        " it corrects."
    )
    panel.show(shown.pick, partial(bridge.show, check))


def _lines(check: Stored) -> str:
    return f"""
        select
            * replace ({meanings.worded("outcome", meanings.OUTCOMES)} as status),
            {_LINE.sql} as named_line, month as from_day, last_day(month) as to_day,
            remaining_difference as gap, restated as to_adjust,
            status = 'partial' and gap is null as lacks_days
        from fct_bill_tie_out
        left join (select * exclude (difference) from fct_bill_bridge) using ({", ".join(KEY)})
        left join {check.accounts} using (customer_id)
    """


def explain(check: Stored, line: Record) -> None:
    """A line of another table, which the bills may not have reached."""
    same = " and ".join(f"{name} = {literal(line[name])}" for name in KEY)
    if tied := check.rows(f"from ({_lines(check)}) where {same}"):
        bridge.show(check, tied[0])
    else:
        bridge.show_unbilled(check, line)
