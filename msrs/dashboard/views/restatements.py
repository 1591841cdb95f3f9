"""The page of the rows that PJM changed from one download to the next."""

from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import filters, hints, table, vocabulary, words
from msrs.dashboard.fields import ACCOUNT, ANY_ITEM, LINE, PERIOD, REPORT, Field
from msrs.dashboard.table import Table
from msrs.sql import Record

_FIELDS = [
    *(ACCOUNT, PERIOD, LINE, Field("difference", "Change ($)", "signed")),
    *(Field("old_amount", "Old ($)", "dollars"), Field("new_amount", "New ($)", "dollars")),
    *(Field("what", "What changed", "prose"), REPORT, ANY_ITEM),
    *(Field("old_version", "Old Version"), Field("new_version", "New Version")),
    *(Field("old_file", "Old file"), Field("new_file", "New file")),
]
_KEY = ("report", "customer_id", "period_id", "item_id", "item_key", "line_item", "step")


def show(folder: Path) -> None:
    words.title("Restatements")
    check = hints.check_with(folder, "fct_restatements", "restatements")
    if not check:
        return
    kind = "concat_ws('|', layout, change, \"columns\")"
    kinds = check.rows(
        f'select distinct {kind} as kind, layout, change, "columns" from fct_restatements'
    )
    if not kinds:
        words.notice("No row differs from one download to the next.")
        return
    names = {each["kind"]: _changed(each) or f"The row was {each['change']}" for each in kinds}
    monthly = catalogue.monthly_layouts()
    rows = f"""
        select
            *, {vocabulary.worded(kind, names)} as what, operating_date as from_day,
            if(layout in {monthly}, last_day(month), operating_date) as to_day
        from fct_restatements left join {check.accounts} using (customer_id)
    """
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'report', 'line')}"
    table.show(Table("Restatements", check, chosen, _FIELDS, _KEY, "abs(difference) desc"))
    st.caption("Each row is a change between two downloads. The difference is new less old.")


def _changed(kind: Record) -> str:
    if catalogue.is_other(kind["layout"]):
        return ", ".join((kind["columns"] or "").split())
    columns = catalogue.columns_labelled(kind["columns"], kind["layout"])
    return ", ".join(column.short_name for column in columns)
