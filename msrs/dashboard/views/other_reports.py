"""The page of the reports whose formulas we do not have, as PJM printed them."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import filters, hints, table, words
from msrs.dashboard.fields import PLACE, Field, Kind
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.errors import Refusal
from msrs.sql import literal


def show(folder: Path) -> None:
    words.title("Other reports")
    check = hints.check_with(folder, "fct_other_report_cells", "other reports")
    if not check:
        return
    titles = [
        str(t) for t in check.values("select distinct title from fct_other_report_cells order by 1")
    ]
    if not titles:
        hints.not_downloaded(folder, "report other than the five that it recomputes")
        return
    title = filters.one_of("title", "Report", {each: each for each in titles}, titles[0], 520)
    if title not in titles:
        raise Refusal(f'The check has no report "{title}".')
    cells = f"""
        select
            *, coalesce(operating_date, month) as from_day,
            coalesce(operating_date, last_day(month)) as to_day
        from fct_other_report_cells where title = {literal(title)}
    """
    condition = filters.of_check(check, cells)
    fields, columns = _columns(check, cells)
    rows = (
        f"select file, line, customer_id, from_day, min(row_number) as place, {', '.join(columns)}"
        f" from ({cells}) where {condition} group by file, line, customer_id, from_day"
    )
    order = "from_day, customer_id, place"
    table.show(Table("Other report", check, rows, [*fields, *PLACE], ["file", "line"], order, 0))
    st.caption("These rows are from each day's newest Version, as PJM printed them.")


def _columns(check: Stored, cells: str) -> tuple[list[Field], list[str]]:
    """A column goes by its number and name, since PJM may move it from one download to the next."""
    found = check.rows(
        f"""
        select
            coalesce(column_number, '') as number, coalesce(column_name, '') as name,
            count(cells.number) = count(nullif(text, '')) as is_figure,
            coalesce(max(length(split_part(text, '.', 2))), 0) as places
        from ({cells}) as cells group by 1, 2 order by min(column_position), 1, 2
        """
    )
    fields, columns = [], []
    for place, each in enumerate(found):
        is_it = (
            f"coalesce(column_number, '') = {literal(each['number'])}"
            f" and coalesce(column_name, '') = {literal(each['name'])}"
        )
        is_figure = each["is_figure"] and not each["number"].startswith("400")  # IDs and labels
        value = f"round(number, {min(each['places'], 15)})" if is_figure else "text"
        columns.append(f"min({value}) filter ({is_it}) as column_{place}")
        kind: Kind = "figure" if is_figure else "text"
        fields.append(Field(f"column_{place}", each["name"], kind, each["number"]))
    return fields, columns
