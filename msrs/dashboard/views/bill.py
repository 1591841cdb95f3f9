"""The page that ties each line of the bill to our amount."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, panel, table, vocabulary, words
from msrs.dashboard.fields import ACCOUNT, EXPLAIN, LINE, MONTH, Field
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import bridge
from msrs.terminal import count

_FIELDS = [
    *(EXPLAIN, Field("verdict", "Status"), ACCOUNT, MONTH, LINE),
    Field("billed", "Billed ($)", "dollars"),
    Field("gap", "Difference ($)", "signed"),
    Field("nullif(unchecked, 0)", "Unchecked ($)", "dollars"),
    Field("name", "Name"),
    Field("computed", "Computed ($)", "dollars"),
    Field("note", "Note"),
]
_KEY = ("customer_id", "month", "line_item")


def show(folder: Path) -> None:
    words.title("Bill tie-out")
    check = hints.check_with(folder, "fct_bill_tie_out", "bill")
    if not check:
        return
    if not check.rows("select 1 from fct_bill_tie_out limit 1"):
        hints.not_downloaded(folder, "bill")
        return
    rows = _lines(check)
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'line', 'status')}"
    tally = check.row(
        "select count(*) as lines, count(*) filter (prefix(verdict, 'Differs')) as differing,"
        f" count(*) filter (gap is null) as unchecked from ({chosen})"
    )
    words.say(
        f"The bill: {count(tally['lines'], 'line')}, {tally['differing']:,} with a difference,"
        f" {tally['unchecked']:,} not checked."
    )
    shown = table.show(Table("Bill", check, chosen, _FIELDS, _KEY, "abs(gap) desc nulls last"))
    st.caption(
        "The difference is billed less computed, over the days that could be checked. What was"
        " billed for other days, or is still to be adjusted, is not checked."
    )
    panel.show(shown.pick, partial(bridge.show, check))


def _lines(check: Stored) -> str:
    """A statement has no days, so with some of them missing it has no difference to show."""
    lines = "fct_bill_tie_out"
    parts = (
        "select customer_id, month, line_item, difference as bridged, in_reports, within_tolerance,"
        " in_bill, set_aside from fct_bill_bridge"
    )
    if not check.has("fct_bill_bridge"):
        blank = ("bridged", "in_reports", "within_tolerance", "in_bill", "set_aside")
        nulls = ", ".join(f"null::decimal(22, 2) as {name}" for name in blank)
        parts = f"select customer_id, month, line_item, {nulls} from {lines}"
        lines = f"(select *, null as billed_name, difference as checked_difference from {lines})"
    return f"""
        select
            *, month as from_day, last_day(month) as to_day,
            coalesce(line_item_name || ' ' || direction, cast(billed_name as varchar)) as name,
            coalesce(bridged, if(status = 'partial', null, checked_difference)) as gap,
            if(gap is null, billed, difference - gap) as unchecked,
            {vocabulary.verdict("coalesce(in_reports <> 0 or in_bill <> 0, is_variance)", "gap")}
                as verdict
        from {lines}
        left join ({parts}) using (customer_id, month, line_item)
        left join (select * exclude (report) from dim_line_items) using (line_item)
        left join {check.accounts} using (customer_id)
    """
