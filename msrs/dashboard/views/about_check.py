"""The verdict and the cautions of a check, when it ran, and how much it could check."""

from dataclasses import replace
from functools import lru_cache, partial

import streamlit as st

from msrs.dashboard import decided, panel, table, verdict, warning_list, words
from msrs.dashboard.fields import (
    ACCOUNT,
    DAY_FORM,
    EXPLAIN,
    ITEM,
    LINE,
    MONTH,
    REPORT,
    Field,
    dated,
    fields_of,
    summed,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Pick, Table
from msrs.results import check_run
from msrs.results.listings import CAUTIONS, TRUSTED
from msrs.results.meanings import capitalized
from msrs.sql import Record, literal
from msrs.terminal import count
from msrs.writing import check_summary

_DAYS = [ACCOUNT, REPORT, Field("from_day", "From", "date"), Field("to_day", "To", "date")]
(_AMOUNT,) = fields_of(CAUTIONS, "amount")
_OUTSTANDING = "if(is_outstanding, amount, null)"
_CAUTIONS = [
    *fields_of(CAUTIONS, "caution", caution=6),
    replace(_AMOUNT, sql=_OUTSTANDING, total=f"sum(abs({_OUTSTANDING}))"),
    Field("if(is_outstanding, null, amount)", "Accepted ($)", "signed"),
    *(Field(capitalized("decision"), "Decision"), ACCOUNT),
    *(*fields_of(CAUTIONS, "message", message=22), MONTH, LINE, Field("note", "Note", wraps=7)),
]
_DECIDE = replace(EXPLAIN, sql="if(caution_id is null, null, 'Decide')")


@lru_cache(maxsize=1)
def _run(check: Stored) -> tuple[str, list[str]]:
    with check.opened() as connection:
        return check_run.sentence(connection), check_run.inputs(connection)


def show(check: Stored) -> None:
    summary, (ran, inputs) = verdict.summary(check), _run(check)
    lacking = _gaps(check) if check.has("missing_days") else None
    unchecked = [
        *_latest(check, lacking),
        *check_summary.not_checked(summary, "more about this check, below"),
    ]
    extent = check_summary.bill_extent(summary)
    verdict.show(check, lambda _: [*check_summary.waiting(summary), extent, ran, *unchecked])
    lapsed = [each for each in summary.stray_notes if each["status"] == "lapsed"]
    if warnings := [*check_summary.of_accepted(summary), *check_summary.stray_notes(lapsed, 3)]:
        words.notice("\n".join(warnings))
    today = summary.verdict and decided.verdict(check)
    if today and today["cautions"] + today["accepted_cautions"]:
        title = count(today["cautions"], "caution")
        title += f", and {today['accepted_cautions']:,} accepted" * bool(today["accepted_cautions"])
        is_all = bool(
            summary.verdict and summary.verdict["cautions"] and not summary.verdict["outstanding"]
        )
        with st.expander(title, is_all, icon=":material/warning:", key="cautions"):
            pick = show_cautions(check, can_decide=True)
        panel.show(pick, partial(_decide, check), ["Findings", "Problems"])
    if summary.on_trust:
        with st.expander(f"Taken on trust: {count(summary.on_trust[0]['in_all'], 'figure')}"):
            fields = fields_of(TRUSTED, " ".join(TRUSTED.columns), report_name=14)
            key = ["report", "column_number", "column_name"]
            table.show(Table(TRUSTED.name, check, TRUSTED.query, fields, key, "amount desc"))
            st.caption("To verify a figure, name a table of your own for it in the formulas.")

    with st.expander("Which days were downloaded, and more about this check"):
        if lacking and check.rows(f"{lacking} limit 1"):
            words.say("These days have no download:")
            fields = [*_DAYS, Field("to_day - from_day + 1", "Days", "figure")]
            key = ["customer_id", "report", "from_day"]
            table.show(Table("Days with no download", check, lacking, fields, key))
        words.say("These are the first and last days that the downloads cover:")
        table.show(Table("Downloads", check, _reach(check), _DAYS, ["customer_id", "report"]))
        if summary.unchecked["unpriced"]:
            _show_unpriced(check)
        sentences = [
            *([f"The inputs were {', '.join(inputs)}."] if inputs else []),
            f"Checked {count(summary.checked_rows, 'row')} of PJM's reports.",
            *check_summary.provisos(summary),
            *check_summary.stray_notes(summary.stray_notes, len(summary.stray_notes)),
        ]
        words.say("\n".join(sentences))
    warning_list.show(check)


def show_cautions(check: Stored, condition: str = "true", can_decide: bool = False) -> Pick | None:
    listed = dated(CAUTIONS._replace(table=f"({decided.cautions(check)})"))
    rows, fields = f"from ({listed}) where {condition}", [*[_DECIDE] * can_decide, *_CAUTIONS]
    key = ["kind", "customer_id", "month", "line_item", "caution_id", "file"]
    order = "not is_outstanding, abs(amount) desc, message"
    return table.show(
        Table("Cautions", check, rows, fields, key, order, 0, "Total without signs")
    ).pick


def _decide(check: Stored, caution: Record) -> None:
    name = caution["caution_id"]
    words.say(f"{caution['caution']}. {caution['message']}")
    decided.form(
        check, name, f"from ({decided.cautions(check)}) where caution_id = {literal(name)}"
    )


def _reach(check: Stored) -> str:
    return f"""
        from (
            select
                customer_id, report, min(operating_date) as from_day,
                max(if(is_monthly, last_day(operating_date), operating_date)) as to_day
            from evidence.downloads group by all
        ) left join {check.accounts} using (customer_id)
    """


def _gaps(check: Stored) -> str:
    return (
        "select *, first_date as from_day, last_date as to_day from"
        f" evidence.missing_days left join {check.accounts} using (customer_id)"
    )


def _latest(check: Stored, gaps: str | None) -> list[str]:
    if not gaps:
        return ["Its warnings name any gaps between downloads."]
    for gap in check.rows(
        f"select {ACCOUNT.sql} as account, {REPORT.sql} as title, *, count(*) over () as runs"
        f" from ({gaps}) order by to_day desc, account, report limit 1"
    ):
        days = " to ".join(
            dict.fromkeys(f"{gap[end]:{DAY_FORM}}" for end in ("from_day", "to_day"))
        )
        more = f", and {count(gap['runs'] - 1, 'more gap')}" if gap["runs"] > 1 else ""
        return [f"No download: {gap['title']} for {gap['account']}, {days}{more}."]
    return []


def _show_unpriced(check: Stored) -> None:
    words.say("PJM's reports have no row for these MWh of yours, and their price is unknown:")
    rows = f"from fct_unpriced_rows left join {check.accounts} using (customer_id)"
    period = Field("period", "Period", order="(operating_date, period)")
    fields = [ACCOUNT, REPORT, period, ITEM, summed("unpriced_mwh", "MWh", "trimmed")]
    key = ["customer_id", "report", "period_id", "item_id"]
    table.show(Table("Unpriced", check, rows, fields, key))
