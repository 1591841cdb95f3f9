"""The page of the rows that PJM changed from one download to the next."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import filters, hints, panel, table, words
from msrs.dashboard.fields import (
    ACCOUNT,
    ANY_ITEM,
    EXPLAIN,
    LINE,
    PERIOD,
    REPORT,
    Field,
    fields_of,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.results import meanings
from msrs.results.explanation.restated import with_values
from msrs.results.listings import RESTATEMENTS
from msrs.sql import Record, literal
from msrs.terminal import dollars

KEY = ("report", "customer_id", "period_id", "item_id", "item_key", "line_item", "step")
VERSIONS = fields_of(RESTATEMENTS, "old_version new_version")
FILES = fields_of(RESTATEMENTS, "old_file new_file")
_FIELDS = [
    *(EXPLAIN, ACCOUNT, PERIOD, LINE, *fields_of(RESTATEMENTS, "difference old_amount new_amount")),
    *(*VERSIONS, Field("changed", "What changed", wraps=12)),
    *(REPORT, ANY_ITEM, *FILES),
]


def show(folder: Path) -> None:
    words.title("Restatements")
    check = hints.check_with(folder, "fct_restatements", "restatements")
    if not check:
        return
    if not check.rows("select 1 from fct_restatements limit 1"):
        words.notice("The check found no row that PJM changed from one download to the next.")
        return
    rows = relation(check)
    chosen = f"from ({rows}) where {filters.of_check(check, rows, 'report', 'line')}"
    shown = table.show(Table("Restatements", check, chosen, _FIELDS, KEY, "abs(difference) desc"))
    st.caption("Each row is a change between two downloads. The change is new less old.")
    panel.show(shown.pick, partial(_explain, check))


def relation(check: Stored) -> str:
    kind = "concat_ws('|', layout, change, \"columns\")"
    kinds = check.rows(
        f'select distinct {kind} as kind, layout, change, "columns" from fct_restatements'
    )
    names = {k["kind"]: _changed(check, k) or f"The row was {k['change']}" for k in kinds}
    return f"""
        select
            *, {meanings.worded(kind, names)} as changed, operating_date as from_day,
            if(layout in {catalogue.monthly_layouts()}, last_day(month), operating_date) as to_day
        from fct_restatements left join {check.accounts} using (customer_id)
    """


def _changed(check: Stored, kind: Record) -> str:
    if catalogue.is_other(kind["layout"]):
        named = check.other_columns
        return ", ".join(named.get(each, each) for each in (kind["columns"] or "").split())
    columns = catalogue.columns_labelled(kind["columns"], kind["layout"])
    return ", ".join(column.short_name for column in columns)


def _explain(check: Stored, row: Record) -> None:
    same = (f"{n} is null" if row[n] is None else f"{n} = {literal(row[n])}" for n in KEY)
    chosen = f"from ({relation(check)}) where {' and '.join(same)}"
    query = with_values(check.has("other_columns"), chosen)
    found = check.row(f"select *, {REPORT.sql} as title, {PERIOD.sql} as named from ({query})")
    sides = (
        f"{side.capitalize()}: {dollars(row[f'{side}_amount'])} in {row[f'{side}_file']}"
        + (f", Version {version}" if (version := row[f"{side}_version"]) else "")
        for side in ("old", "new")
    )
    heading = f"{found['title']}, {row['account_code'] or row['customer_id']}, {found['named']}"
    words.listing([heading, *sides, "", *(found["what"] or row["changed"]).split("; ")])
