"""The page that a check opens on: what is new, open and cleared."""

from dataclasses import replace
from decimal import Decimal
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import (
    decided,
    download,
    filters,
    hints,
    panel,
    stored,
    table,
    words,
)
from msrs.dashboard.fields import (
    ACCOUNT,
    ANY_ITEM,
    DAYS,
    EXPLAIN,
    LINE,
    MONTH_FORM,
    PLACE,
    REPORT,
    Field,
    netted,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import about_check, variances
from msrs.macros import net
from msrs.results import meanings
from msrs.results.explanation.finding import finding_explanation
from msrs.results.problems import subject
from msrs.sql import Record, literal
from msrs.terminal import count, signed_dollars

STATE = Field("state", "State")
ABOUT = Field("about", "About", wraps=7)
CAUSE = Field(meanings.worded("cause", meanings.SHORT_CAUSES), "Cause", wraps=4)
PERIOD = Field("period", "Period", order="(from_day, period)", wraps=7)
DECISION = [
    Field("nullif(decided, 'Undecided')", "Decision", is_kept=True, wraps=4),
    Field("note", "Note", is_kept=True, wraps=5),
]
# A finding that has cleared or is accepted is no longer money, so it is not in the net.
_AMOUNT = netted("if(state in ('Cleared', 'Accepted'), null, amount)", "Amount ($)", "signed")
_SETTLED = Field(
    net("if(state in ('Cleared', 'Accepted'), amount, null)"), "Cleared or accepted ($)", "signed"
)
_FIELDS = [
    *(EXPLAIN, STATE, _AMOUNT, _SETTLED, replace(LINE, wraps=8), ACCOUNT, PERIOD, ABOUT),
    *(*DECISION, CAUSE, REPORT, ANY_ITEM),
    Field(net("if(state = 'Changed', earlier_amount, null)"), "Was ($)", "signed"),
    *(Field("first_seen", "First seen (UTC)", "time"), Field("pjm_version", "Version")),
    *(*PLACE, Field("finding_id", "Finding ID")),
]
_PROBLEM_FIELDS = [
    *(EXPLAIN, STATE, netted("outstanding", "Amount ($)", "signed")),
    *(replace(_SETTLED, sql=net("settled")), LINE, ACCOUNT, PERIOD, ABOUT, *DECISION),
    Field("finding_count", "Findings", "figure", total="sum(finding_count)"),
    *(CAUSE, REPORT, ANY_ITEM),
]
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
    if not check.rows("select 1 from fct_findings limit 1"):
        if not check.has("fct_verdict"):
            words.notice("This check lists no findings.")
        download.workbook(check)
        return
    rows = relation(check)
    pickers = f"select * replace (decided as decision) from ({rows})"
    single = Table("Findings", check, pickers, _FIELDS, ["finding_id"], _ORDER)
    grouped = Table(
        "Problems", check, _problems(rows, rows), _PROBLEM_FIELDS, ["problem_id"], _ORDER
    )
    # A decision can take a row out of the selection, so its panel does not depend on the pickers.
    names = [single.name, grouped.name]
    if pick := table.pick(single):
        panel.show(pick, partial(explain, check), names)
    else:
        panel.show(table.pick(grouped), partial(_explain_problem, check), names)

    condition = filters.of_check(check, pickers, "report", "line", "state", "decision")
    chosen = f"from ({pickers}) where {condition}"
    cards = st.container()

    shown = table.show(replace(single, query=chosen, has_own_download=True))
    with cards:
        _show_cards(check, shown.rows)
    with shown.toolbar:
        download.findings(check, shown.rows)
        download.workbook(check)
        download.disputes(check)
    st.caption(
        "A plus is in your favour if our amount is right. What is owed is under Balances. Click"
        " Explain to see why, and to dispute or accept."
    )

    words.heading("By problem")
    table.show(replace(grouped, query=_problems(rows, chosen)))
    st.caption("A problem groups findings with one cause on consecutive days. It is shown whole.")


def relation(check: Stored) -> str:
    """The findings in words, as they are decided now. One of a whole month has all of its days."""
    kind = "concat_ws('|', cause, layout, \"columns\", root_names, is_against_inputs)"
    kinds = check.rows(
        f'select distinct {kind} as kind, cause, layout, "columns", root_names, is_against_inputs'
        " from fct_findings"
    )
    about = meanings.worded(kind, {each["kind"]: subject(each) for each in kinds})
    lacking = meanings.worded("lacking_report", meanings.REPORTS, "lacking_report")
    monthly = f"if(report is null, day_count is null, layout in {catalogue.monthly_layouts()})"
    return f"""
        select
            * replace (
                if(decision = 'accepted' and state <> 'cleared', 'Accepted', checked_state)
                    as state,
                case
                    when is_monthly then strftime(month, '{MONTH_FORM}')
                    when report is not null then period
                    else {DAYS}
                end as period
            ),
            coalesce({meanings.capitalized("decision")}, 'Undecided') as decided,
            if(
                cause in ('bill', 'not_downloaded') and lacking_report is not null,
                'The bill may include the ' || {lacking} || '. Download that report', {about}
            ) as about
        from (
            select
                *, {meanings.capitalized("state")} as checked_state, {monthly} as is_monthly,
                coalesce(first_date, month) as from_day,
                if(is_monthly, last_day(month), last_date) as to_day
            from ({decided.findings(check)})
        )
        left join {check.accounts} using (customer_id)
        left join (
            select customer_id, month, line_item, lacking_report from fct_bill_tie_out
        ) using (customer_id, month, line_item)
    """


def _show_cards(check: Stored, chosen: str) -> None:
    """The totals of the table. A disputed finding is still new or open, as in the command."""
    names = {name: f"state = '{name}'" for name in ("New", "Changed", "Open")}
    names["Of those, disputed"] = "decided = 'Disputed' and state <> 'Cleared'"
    names |= {name: f"state = '{name}'" for name in ("Cleared", "Accepted")}
    sums = ", ".join(
        f"(count(*) filter ({term}), sum({net('amount')}) filter ({term})) as card_{n}"
        for n, term in enumerate(names.values())
    )
    found = zip(names, check.row(f"select {sums} from ({chosen})").values(), strict=True)
    cards = [(n, *sums) for n, sums in found if sums[0] or n in ("New", "Open", "Cleared")]
    for card, (name, findings, total) in zip(st.columns(len(cards)), cards, strict=True):
        # A dollar sign would start a formula in Markdown.
        amount = signed_dollars(total or Decimal(0)).replace("$", "\\$")
        card.metric(f"{name}: {count(findings, 'finding')}", amount, border=True)


def _problems(findings: str, chosen: str) -> str:
    """The problems that have a chosen finding, with what all of their findings share."""
    return f"""
        select * replace (if(finding_count = 1, period, {DAYS}) as period) from (
            select
                problem_id, customer_id, account_code, line_item, cause, report, item_id, item_key,
                min(about) as about, min(period) as period, count(*) as finding_count,
                sum(amount) filter (is_outstanding) as outstanding,
                sum(amount) filter (not is_outstanding) as settled,
                sum(amount) as amount, sum({net("amount")}) as net_amount,
                min(from_day) as from_day, max(to_day) as to_day,
                if(bool_and(state = 'Accepted'), 'Accepted', min(checked_state)) as state,
                string_agg(distinct decided, ', ' order by decided) as decided,
                if(count(distinct note) > 1, 'Several notes', min(note)) as note
            from ({findings})
            group by all
            having bool_or(finding_id in (select finding_id from ({chosen})))
        )
    """


def _explain_problem(check: Stored, problem: Record) -> None:
    name = problem["problem_id"]
    rows = f"from ({relation(check)}) where problem_id = {literal(name)}"
    words.say(
        f"{problem['about']}: {problem['account_code'] or problem['customer_id']},"
        f" {problem['period']}, line {problem['line_item']},"
        f" {signed_dollars(problem['net_amount'])} in {count(problem['finding_count'], 'finding')}."
        " A plus is in your favour."
    )
    decided.form(check, f"problem {name}", rows)
    amount = netted("amount", "Amount ($)", "signed")
    fields = [EXPLAIN, STATE, amount, PERIOD, *DECISION, Field("pjm_version", "Version"), *PLACE]
    shown = table.show(Table("Problem", check, rows, fields, ["finding_id"], "from_day, period"))
    panel.within(shown.pick, partial(explain, check))


def explain(check: Stored, finding: Record) -> None:
    name = finding["finding_id"]
    decided.form(
        check, name, f"from ({decided.findings(check)}) where finding_id = {literal(name)}"
    )
    with check.opened() as connection:
        lines = finding_explanation(connection, name)
    words.listing(lines)
    download.text("Download this explanation", f"{name}.txt", lines)
