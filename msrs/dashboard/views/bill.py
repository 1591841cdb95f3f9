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
_BRIDGED = """
    select
        tied.*, within_tolerance, in_bill,
        coalesce(bridge.difference, if(status = 'partial', null, checked_difference)) as gap,
        coalesce(in_reports <> 0 or errors.line_item is not null, is_variance) as differs
    from fct_bill_tie_out as tied
    left join fct_bill_bridge as bridge using (customer_id, month, line_item)
    left join (from fct_findings where cause = 'bill' and state <> 'cleared') as errors
        using (customer_id, month, line_item)
"""
_OF_FORMAT_1 = """
    select
        *, null as in_bill, null::varchar as billed_name, null::varchar as lacking_report,
        if(status = 'partial', null, difference) as gap, is_variance as differs
    from fct_bill_tie_out
"""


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
        " count(*) filter (status = 'partial' and gap is null) as partial,"
        f" count(*) filter (status = 'not_checked') as unchecked from ({chosen})"
    )
    words.say(
        f"The bill: {count(tally['lines'], 'line')}, {tally['differing']:,} with a difference,"
        f" {tally['unchecked']:,} not checked."
        + (f" Days are missing from {count(tally['partial'], 'line')}." if tally["partial"] else "")
    )
    shown = table.show(Table("Bill", check, chosen, _FIELDS, _KEY, "abs(gap) desc nulls last"))
    st.caption(
        "The difference is billed less computed, over the days that could be checked. Amounts"
        " billed for other days, and amounts that PJM has yet to adjust, are not checked."
    )
    panel.show(shown.pick, partial(bridge.show, check))


def _lines(check: Stored) -> str:
    """`gap` is the difference to show. A statement with days missing has none."""
    lines = _BRIDGED if check.has("fct_bill_bridge") else _OF_FORMAT_1
    verdict = vocabulary.verdict("differs", "gap")
    return f"""
        select
            *, month as from_day, last_day(month) as to_day,
            coalesce(line_item_name || ' ' || direction, billed_name) as name,
            if(status = 'not_checked', billed, difference - gap) as unchecked,
            concat_ws('; no ', {verdict}, lacking_report) as verdict
        from ({lines})
        left join (select * exclude (report) from dim_line_items) using (line_item)
        left join {check.accounts} using (customer_id)
    """
