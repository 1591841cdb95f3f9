"""The page of each line's dollars and $/MWh by month, and of why they moved."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, filters, hints, table, words
from msrs.dashboard.fields import ACCOUNT, LINE, MONTH, Field, fields_of, of_months
from msrs.dashboard.table import Table
from msrs.results.listings import COSTS

_FIELDS = [
    *(ACCOUNT, MONTH, LINE, *fields_of(COSTS, "amount")),
    Field("round(per_mwh, 4)", COSTS.columns["per_mwh"].heading, "figure"),
    *fields_of(COSTS, "change from_volume from_rate"),
    Field(charts.some_days("days", "month"), "Days, if not all"),
    *fields_of(COSTS, "mwh basis", basis=9),
]


def show(folder: Path) -> None:
    words.title("Costs")
    check = hints.check_with(folder, "fct_line_costs", "costs by month")
    if not check:
        return
    if not check.rows("select 1 from fct_line_costs limit 1"):
        hints.nothing(folder, "This check has no dollars on any line.", "your reports and bills")
        return
    rows = of_months(COSTS)
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line')}"
    charts.bars(check, charts.of_months(chosen), height=170)
    key, order = ["customer_id", "month", "line_item"], "month desc, abs(change) desc nulls last"
    table.show(Table("Costs", check, chosen, _FIELDS, key, order))
    st.caption(
        "The amounts are PJM's, and the MWh are the account's day-ahead load. The change is from"
        " the month before. Its part from volume is the change in MWh at that month's rate, and its"
        " part from rate is the rest. A part is given only if the MWh of both months are known."
    )
