"""The page that a check opens on: what is new, open and cleared."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import download, filters, hints, panel, stored, table, vocabulary, words
from msrs.dashboard.fields import (
    ACCOUNT,
    ANY_ITEM,
    EXPLAIN,
    LINE,
    PERIOD,
    PLACE,
    REPORT,
    Field,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import about_check, variances
from msrs.results.explanation.finding import finding_explanation
from msrs.results.problems import subject
from msrs.sql import Record
from msrs.terminal import count, signed_dollars

STATE = Field("state", "State")
AMOUNT = Field("amount", "Amount ($)", "signed")
ABOUT = Field("about", "About", "prose")
CAUSE = Field(vocabulary.worded("cause", vocabulary.CAUSES), "Cause")
_STATES = ("New", "Changed", "Open", "Cleared", "Accepted")
_ORDER = (
    "case state when 'Accepted' then 4 when 'Open' then 3 when 'Cleared' then 2 else 1 end,"
    " abs(amount) desc, from_day"
)


def show(folder: Path) -> None:
    words.title("Findings")
    check = hints.check_with(folder, "fct_findings", "findings, only the variances below")
    if check is None:
        if earlier := stored.check(folder):
            variances.show_table(earlier)
        return
    about_check.show(check)
    rows = relation(check)
    if not check.rows("select 1 from fct_findings limit 1"):
        if not check.has("fct_verdict"):
            words.notice("No findings.")
        download.workbook(check)
        return
    condition = filters.of_check(check, rows, "report", "line", "state")
    chosen = f"from ({rows}) where {condition}"
    cards = st.container()

    fields = [EXPLAIN, STATE, AMOUNT, LINE, ACCOUNT, PERIOD, ABOUT, CAUSE, REPORT, ANY_ITEM]
    fields += [
        *(Field("earlier_amount", "Was ($)", "signed"), Field("first_seen", "First seen (UTC)")),
        *(Field(vocabulary.capitalized("decision"), "Decision"), Field("note", "Note")),
        *(Field("pjm_version", "Version"), *PLACE, Field("finding_id", "Finding ID")),
    ]
    shown = table.show(Table("Findings", check, chosen, fields, ["finding_id"], _ORDER))
    with cards:
        _show_states(check, shown.rows)
    with shown.toolbar:
        download.findings(check, shown.rows)
        download.workbook(check)
    st.caption(
        "Each amount is PJM's amount less ours. On a charge, a plus is what PJM would refund. On a"
        " credit, a minus is what PJM would still pay. The cards give charges less credits, so a"
        " plus there is in your favour."
    )
    _show_problems(check, condition)
    panel.show(shown.pick, partial(explain, check))


def relation(check: Stored) -> str:
    """The findings in words. One of a whole month has all of its days."""
    first, last = (f"strftime({name}_date, '%m/%d/%Y')" for name in ("first", "last"))
    return f"""
        select
            * replace (
                case
                    when {_is_monthly()} then strftime(month, '%Y-%m')
                    when report is not null then period
                    when day_count = 1 then {first}
                    else {first} || ' to ' || {last}
                end as period
            ),
            coalesce(first_date, month) as from_day,
            if({_is_monthly()}, last_day(month), last_date) as to_day
        from ({_worded(check, "fct_findings", '"columns"')})
    """


def _is_monthly() -> str:
    return f"if(report is null, day_count is null, layout in {catalogue.monthly_layouts()})"


def _worded(check: Stored, name: str, columns: str) -> str:
    kind = f"concat_ws('|', cause, layout, {columns}, root_names, is_against_inputs)"
    kinds = check.rows(
        f"select distinct {kind} as kind, cause, layout, {columns}, root_names, is_against_inputs"
        f" from {name}"
    )
    about = vocabulary.worded(kind, {"": ""} | {each["kind"]: subject(each) for each in kinds})
    is_accepted = "decision = 'accepted' and state <> 'cleared'"
    return f"""
        select
            * replace (if({is_accepted}, 'Accepted', {vocabulary.capitalized("state")}) as state),
            if(
                cause = 'bill' and lacking_report is not null,
                'The bill may include ' || lacking_report || '. Download that report', {about}
            ) as about
        from {name}
        left join {check.accounts} using (customer_id)
        left join (
            select customer_id, month, line_item, lacking_report from fct_bill_tie_out
        ) using (customer_id, month, line_item)
    """


def _show_states(check: Stored, chosen: str) -> None:
    sums = check.rows(
        "select state, count(*) as findings, sum(if(line_item >= 2000, -amount, amount)) as net"
        f" from ({chosen}) group by state"
    )
    found = {each["state"]: each for each in sums}
    states = [each for each in _STATES if each in found or each in ("New", "Open", "Cleared")]
    for card, state in zip(st.columns(len(states)), states, strict=True):
        each = found.get(state, {"findings": 0, "net": 0})
        # A dollar sign would start a formula in Markdown.
        net = signed_dollars(each["net"]).replace("$", "\\$")
        card.metric(f"{state}: {count(each['findings'], 'finding')}", net, border=True)


def _show_problems(check: Stored, condition: str) -> None:
    words.heading("By problem")
    rows = f"""
        select
            *, coalesce(first_date, month) as from_day,
            if({_is_monthly()}, last_day(month), last_date) as to_day
        from ({_worded(check, "fct_problems", "root_columns")})
    """
    fields = [
        *(STATE, AMOUNT, LINE, ACCOUNT, ABOUT, Field("finding_count", "Findings", "figure")),
        *(
            Field("from_day", "From", "date"),
            Field("to_day", "To", "date"),
            CAUSE,
            REPORT,
            ANY_ITEM,
        ),
    ]
    key = ["customer_id", "line_item", "cause", "report", "about", "first_period"]
    key += ["item_id", "item_key"]
    table.show(Table("Problems", check, f"from ({rows}) where {condition}", fields, key, _ORDER))
    st.caption("A problem groups findings with one cause on consecutive days. It is shown whole.")


def explain(check: Stored, finding: Record) -> None:
    with check.opened() as connection:
        lines = finding_explanation(connection, finding["finding_id"])
    download.text("Download this explanation", f"{finding['finding_id']}.txt", lines)
    words.listing(lines)
