"""The page of the cells where PJM's reports and ours differ."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import controls, explained, grid, stored, warning_list, words
from msrs.dashboard.explained import Place
from msrs.dashboard.grid import Field
from msrs.dashboard.stored import Stored
from msrs.results.report_rows import Selection
from msrs.sql import Record, literal
from msrs.terminal import count, dollars

_CAUSES = {
    "formula": "PJM's figure does not follow from the other figures that PJM printed.",
    "input": "PJM used another value than the one in your inputs.",
    "carried": "This figure differs because one that feeds it does.",
    "missing_from_pjm": "We have this row, and PJM's report does not.",
    "missing_from_ours": "PJM's report has this row, and we do not.",
}


def show(folder: Path) -> None:
    words.title("Variances")
    check = stored.check(folder)
    if check is None:
        words.hint(
            "This folder holds no check. Download your reports from MSRS and run:",
            *("check", "DOWNLOADS", "--inputs", "INPUTS", "--out", folder),
        )
        return
    total = _count(check, "true")
    words.say(_summary(check, total))
    warning_list.show(check)
    if not total:
        return
    with controls.filter_bar():
        accounts = controls.accounts(check, "fct_variances")
        reports = check.rows("select distinct report from fct_variances order by 1")
        chosen = st.multiselect(
            "Reports", [each["report"] for each in reports], placeholder="All reports"
        )
        hides_carried = st.toggle("Root causes only")
    terms = [Selection(accounts).condition("customer_id")]
    terms += [f"report in ({', '.join(map(literal, chosen))})"] if chosen else []
    terms += ["cause <> 'carried'"] if hides_carried else []
    if clicked := table(check, " and ".join(terms), "No variance fits these filters."):
        explained.panel("Explanation", partial(explain, check, clicked))
    st.caption(
        "Largest first. At stake is how far the billed amounts of the report's row differ from"
        " ours, so the variances of one row share it."
    )


def _summary(check: Stored, variances: int) -> str:
    (rows,) = check.rows(
        "select count(*) filter (status <> 'not_checked') as checked,"
        " count(*) filter (status = 'not_checked') as unchecked from fct_checked_rows"
    )
    found = count(variances, "variance") if variances else "no variances"
    summary = f"Checked {count(rows['checked'], 'row')}: {found}."
    if rows["unchecked"]:
        unchecked = count(rows["unchecked"], "row")
        summary += f" {unchecked} not checked: no input or download has PJM's totals."
    return summary


def _count(check: Stored, condition: str) -> int:
    (found,) = check.rows(f"select count(*) as total from fct_variances where {condition}")
    return int(found["total"])


def table(check: Stored, condition: str, if_none: str) -> Record | None:
    """Shows the variances that meet a condition, and returns the one that was just clicked."""
    total = _count(check, condition)
    if not total:
        words.notice(if_none)
        return None
    offset = controls.page_offset(total, f"variances {condition}")
    rows = check.rows(
        f"""
        from fct_variances where {condition}
        order by
            dollars_at_stake desc, report, customer_id, period_id, item_id, cause = 'carried',
            column_position
        limit {controls.PAGE_SIZE} offset {offset}
        """
    )
    fields = [
        grid.EXPLAIN,
        *grid.amounts("At stake ($)"),
        *map(Field, ("Cause", "Report", "Account", "Period", "Item", "Column")),
        *grid.amounts("PJM", "Ours", "PJM less ours"),
    ]
    clicked = grid.show("Variances", fields, map(_cells, rows), frozen=1)
    return rows[clicked[0]] if clicked else None


def _cells(variance: Record) -> list[object]:
    column = catalogue.reports()[variance["layout"]].by_name[variance["column_name"]]
    difference = variance["difference"]
    return [
        *("Explain", dollars(variance["dollars_at_stake"]), variance["cause"], variance["report"]),
        controls.account_name(variance["customer_id"], variance["customer_code"]),
        *(variance["period"], variance["item_id"], f"{column.number} {column.csv_name}".strip()),
        *(variance["pjm_value"], variance["our_value"]),
        "" if difference is None else f"{difference:+.{column.scale}f}",
    ]


def explain(check: Stored, variance: Record) -> None:
    layout = catalogue.reports()[variance["layout"]]
    column = layout.by_name[variance["column_name"]]
    words.say(f"{variance['cause']}: {_CAUSES[variance['cause']]}")
    if "unit" not in column.meta:
        words.say(
            f'{column.csv_name} is "{variance["pjm_value"]}" in {variance["file"]}, line'
            f' {variance["line"]}, and "{variance["our_value"]}" in your inputs.'
        )
        return
    keys = ("customer_id", "customer_code", "period", "item_id")
    explained.figure(check, Place(layout, *(variance[key] for key in keys)), column)
