"""When a check ran, with what, and how much it could check."""

from functools import lru_cache

import streamlit as st

from msrs.dashboard import table, warning_list, words
from msrs.dashboard.fields import ACCOUNT, ITEM, PERIOD, REPORT, Field, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.results import check_run, issues
from msrs.results.check_summary import LARGEST, Summary, gather
from msrs.store import formats
from msrs.terminal import count
from msrs.writing import check_summary
from msrs.writing.verdict import headline

_DAYS = [ACCOUNT, REPORT, Field("from_day", "From", "date"), Field("to_day", "To", "date")]


@lru_cache(maxsize=1)
def _read(check: Stored) -> tuple[str, list[str], Summary]:
    with check.opened() as connection:
        return check_run.sentence(connection), check_run.inputs(connection), gather(connection)


def show(check: Stored) -> None:
    ran, inputs, summary = _read(check)
    lacking = _gaps(check) if check.has("chk_days_not_downloaded") else None
    lines = (
        [headline(summary.verdict), *check_summary.owed(summary.verdict)] if summary.verdict else []
    )
    extent = check_summary.bill_extent(summary) if summary.bill["lines"] else "No bill was checked."
    lines += [ran, extent, _latest(check, lacking), *check_summary.not_checked(summary)]
    words.say(
        "\n".join(filter(None, [*lines, *check_summary.cautions(summary.cautions[:LARGEST])]))
    )

    with st.expander("Which days were downloaded, and more about this check"):
        if lacking and check.rows(f"{lacking} limit 1"):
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
            *check_summary.stray_notes(summary.stray_notes, issues.MOST),
        ]
        words.say("\n".join(sentences))
    warning_list.show(check)


def _reach(check: Stored) -> str:
    return f"""
        from (
            select
                customer_id, report, min(operating_date) as from_day,
                max(if(is_monthly, last_day(operating_date), operating_date)) as to_day
            from {formats.download_ranks(check.format)} group by all
        ) left join {check.accounts} using (customer_id)
    """


def _gaps(check: Stored) -> str:
    return (
        "select *, first_date as from_day, last_date as to_day from"
        f" main_intermediate.chk_days_not_downloaded left join {check.accounts} using (customer_id)"
    )


def _latest(check: Stored, gaps: str | None) -> str:
    if not gaps:
        return "An earlier msrs made this check. Its warnings name the gaps between downloads."
    for gap in check.rows(
        f"select {ACCOUNT.sql} as account, *, count(*) over () as runs from ({gaps})"
        " order by to_day desc, account, report limit 1"
    ):
        days = " to ".join(dict.fromkeys(f"{gap[end]:%m/%d/%Y}" for end in ("from_day", "to_day")))
        more = f", and {count(gap['runs'] - 1, 'more gap')}" if gap["runs"] > 1 else ""
        return f"No download: {gap['report']} for {gap['account']}, {days}{more}."
    return "No day lacks a download."


def _show_unpriced(check: Stored) -> None:
    words.say("PJM's reports have no row for these MWh of yours, and their price is unknown:")
    rows = (
        "select *, operating_date as from_day from fct_unpriced_rows"
        f" left join {check.accounts} using (customer_id)"
    )
    fields = [ACCOUNT, REPORT, PERIOD, ITEM, summed("unpriced_mwh", "MWh", "trimmed")]
    key = ["customer_id", "report", "period_id", "item_id"]
    table.show(Table("Unpriced", check, rows, fields, key))
