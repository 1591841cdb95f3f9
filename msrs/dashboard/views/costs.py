"""The page of each line's dollars and $/MWh by month, and of why they moved."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, filters, hints, table, words
from msrs.dashboard.fields import ACCOUNT, LINE, MONTH, Field, dated, fields_of, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.macros import net
from msrs.results.listings import COSTS

_FIELDS = [
    *(ACCOUNT, MONTH, LINE, *fields_of(COSTS, "net_amount")),
    Field("round(net_per_mwh, 4)", COSTS.columns["net_per_mwh"].heading, "figure"),
    *fields_of(COSTS, "net_change by_volume by_rate not_split"),
    Field(charts.some_days("days", "month"), "Days, if not all"),
    *fields_of(COSTS, "volume mwh basis", basis=9),
]
_PER_MWH = "$ per MWh is shown where the check has your day-ahead load, from a report or an input."
_DAYS = """
    select *, date as from_day, date as to_day, source in ('inputs', 'estimate') as is_estimated
    from fct_daily_costs left join {accounts} using (customer_id)
"""
_DAY_FIELDS = [
    *(ACCOUNT, Field("date", "Date", "date"), summed("net_amount", "Net cost ($)")),
    summed("estimated", "Of that, not yet published ($)"),
    Field("round(net_amount / nullif(mwh, 0), 4)::decimal(38, 4)", "$ per MWh of load", "figure"),
    Field("mwh", "Day-ahead load (MWh)", "trimmed"),
]


def show(folder: Path) -> None:
    words.title("Costs")
    check = hints.check_with(folder, "fct_line_costs", "costs by month")
    if not check:
        return
    if not check.rows("select 1 from fct_line_costs limit 1"):
        hints.nothing(folder, "This check has no dollars on any line.", "your reports and bills")
        return
    rows = dated(COSTS)
    days = _DAYS.format(accounts=check.accounts) if check.has("fct_daily_costs") else ""
    choice = filters.choose(filters.bar(), check, check.accounts, rows, "The check", ["line"])
    is_part = check.rows(f"from ({rows}) where {choice.condition} and {choice.is_cut} limit 1")
    has_days = days and check.rows(f"from ({days}) where {choice.condition} limit 1")
    if has_days and filters.unit(["month", "day"], "day" if is_part else "month") == "day":
        return _show_days(check, f"from ({days}) where {choice.condition}")
    filters.tell_of_cut_rows(check, rows, choice, "shown whole")
    chosen = f"from ({rows}) where {choice.condition}"
    charts.bars(check, charts.of_months(chosen), height=170)
    key, order = ["customer_id", "month", "line_item"], "month desc, abs(change) desc nulls last"
    table.show(Table("Costs", check, chosen, _FIELDS, key, order))
    st.caption(
        "The amounts are PJM's, and a credit is a minus. A change is split only by the line's own"
        " volume, which a volume formula names. Its part from volume is at the earlier month's"
        f" rate, and its part from rate is the rest. {_PER_MWH}"
    )


def _show_days(check: Stored, days: str) -> None:
    amounts = f"""
        select *, date as operating_date, false as is_monthly, {net("net_amount")} as amount
        from ({days})
    """
    published = charts.by_period(amounts, "day", "not is_estimated")
    estimated = charts.by_period(amounts, "day", "is_estimated")
    charts.bars(check, published, height=170, estimated=estimated)
    summed_up = f"""
        select
            customer_id, account_code, date, sum(net_amount) as net_amount, max(mwh) as mwh,
            sum(net_amount) filter (is_estimated) as estimated
        from ({days}) group by all
    """
    table.show(
        Table("Daily costs", check, summed_up, _DAY_FIELDS, ["customer_id", "date"], "date desc")
    )
    st.caption(
        "The pale part of a day is not yet published, and is estimated or from your inputs."
        f" Monthly amounts and adjustments are on no day. {_PER_MWH}"
    )
