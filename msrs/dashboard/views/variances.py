"""The page of the cells where PJM's reports and ours differ."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import (
    explained,
    filters,
    hints,
    panel,
    table,
    verdict,
    warning_list,
    words,
)
from msrs.dashboard.fields import ACCOUNT, ANY_ITEM, EXPLAIN, PERIOD, PLACE, REPORT, Field
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.results import meanings
from msrs.results.check_summary import Summary
from msrs.results.explanation import other_figures
from msrs.sql import Record
from msrs.writing import check_summary

KEY = ("report", "layout", "customer_id", "period_id", "item_id", "item_key", "column_position")
_NAMED = meanings.worded(
    "layout || ' ' || column_name",
    {
        f"{layout.name} {each.name}": f"{each.number} {each.short_name}".strip()
        for layout in catalogue.reports().values()
        for each in layout.columns
    },
)
COLUMN = Field(f"coalesce({_NAMED}, concat_ws(' ', column_number, other_name))", "Column", wraps=12)
DIFFERENCE = Field("difference", "PJM less ours", "trimmed", order="abs(difference)")
SIDES = [
    Field(name, heading, "cell", order=f"(try_cast({name} as double), {name})")
    for name, heading in (("pjm_value", "PJM"), ("our_value", "Ours"))
]
_FEEDING = ", ".join(
    f"('{layout.name}', '{column.name}', {line_item})"
    for layout in catalogue.reports().values()
    for line_item in layout.line_items
    for column in layout.columns_under(line_item)
)
_LINES = f"(values {_FEEDING}) as lines (layout, column_name, line_item)"


def show(folder: Path) -> None:
    words.title("Variances")
    if check := hints.check_with(folder, "fct_variances", "variances"):
        show_table(check)


def relation(check: Stored, name: str = "fct_variances") -> str:
    monthly = catalogue.monthly_layouts()
    return f"""
        select
            *, {meanings.worded("column_number", check.other_columns)} as other_name,
            operating_date as from_day,
            if(layout in {monthly}, last_day(operating_date), operating_date) as to_day
        from {name} left join {check.accounts} using (customer_id)
    """


def with_lines(check: Stored, name: str = "fct_variances") -> str:
    """Each difference, once for each line that its column feeds, or on another report its row."""
    five = f"from ({relation(check, name)}) left join {_LINES} using (layout, column_name)"
    if not check.has("other_row_lines"):
        return five
    return f"""
        from ({five}) where layout not like 'other%'
        union all
        from ({relation(check, name)})
        left join evidence.other_row_lines using (file, line)
        where layout like 'other%'
    """


def _counts(summary: Summary) -> list[str]:
    return [
        check_summary.row_counts(summary, with_causes=False),
        *check_summary.not_checked(summary, "the page Findings"),
    ]


def show_table(check: Stored) -> None:
    verdict.show(check, _counts)
    warning_list.show(check)
    if not check.rows("select 1 from fct_variances limit 1"):
        words.notice("No cell that was checked differs beyond the tolerance.")
        return
    rows = with_lines(check)
    condition = filters.of_check(check, rows, "report", "line")
    if filters.switch("roots", "Root causes only"):
        condition += " and cause <> 'carried'"
    fields = [
        *(EXPLAIN, ACCOUNT, PERIOD, COLUMN),
        *(DIFFERENCE, Field(meanings.worded("cause", meanings.SHORT_CAUSES), "Cause"), *SIDES),
        *(REPORT, ANY_ITEM, *PLACE),
    ]
    order = "dollars_at_stake desc, layout, customer_id, period_id, item_id, cause = 'carried'"
    query = f"select distinct * exclude (line_item) from ({rows}) where {condition}"
    if_empty = "Each variance in this selection is carried from a root cause outside it."
    shown = table.show(Table("Variances", check, query, fields, KEY, order, if_empty=if_empty))
    dollars = " The Findings page has their dollars." * check.has("fct_findings")
    st.caption(f"Rows that move the most money come first.{dollars}")
    panel.show(shown.pick, partial(explain, check))


def explain(check: Stored, variance: Record) -> None:
    words.say(f"{meanings.CELL_CAUSES[variance['cause']]}.")
    if catalogue.is_other(variance["layout"]):
        with check.opened() as connection:
            words.listing(other_figures.of_cell(connection, variance, variance["column_number"]))
        return
    layout = catalogue.reports()[variance["layout"]]
    column = layout.by_name[variance["column_name"]]
    if "unit" in column.meta:
        explained.figure(check, layout, column, variance)
    else:
        words.say(
            f'{column.csv_name} is "{variance["pjm_value"]}" in {variance["file"]}, line'
            f' {variance["line"]}, and "{variance["our_value"]}" in your inputs.'
        )
