"""The page of each line's dollars and $/MWh by month, and of why they moved."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, filters, hints, table, words
from msrs.dashboard.fields import ACCOUNT, LINE, MONTH, Field, fields_of, of_months
from msrs.dashboard.table import Table
from msrs.results.listings import COSTS

_FIELDS = [
    *(ACCOUNT, MONTH, LINE, *fields_of(COSTS, "net_amount")),
    Field("round(net_per_mwh, 4)", COSTS.columns["net_per_mwh"].heading, "figure"),
    *fields_of(COSTS, "net_change by_volume by_rate not_split"),
    Field(charts.some_days("days", "month"), "Days, if not all"),
    *fields_of(COSTS, "volume mwh basis", basis=9),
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
        "The amounts are PJM's, and a credit is a minus. A change is split only by the line's own"
        " volume, which a volume formula names. Its part from volume is at the earlier month's"
        " rate, and its part from rate is the rest."
    )
