"""The page of the reports other than the five, as PJM printed them."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, figures, filters, hints, panel, table, words
from msrs.dashboard.fields import PLACE, Field, Kind
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.errors import Refusal
from msrs.results.explanation import other_figures
from msrs.sql import Record, identifier, literal
from msrs.writing.typed_tables import SCHEMA

_OF_SCHEMA = f"'{SCHEMA}' in (database_name, schema_name)"
_KINDS: dict[str, Kind] = {"DECIMAL": "figure", "DATE": "date", "TIMESTAMP": "time"}


def show(folder: Path) -> None:
    words.title("Other reports")
    check = hints.check_with(folder, "fct_other_report_cells", "other reports")
    if not check:
        return
    stands = "select distinct report from evidence.other_rows where stands order by 1"
    titles = [str(each) for each in check.values(stands)]
    if not titles:
        seen = "This check has no row of a report other than the five."
        hints.nothing(folder, seen, "such a report")
        return
    title = filters.one_of("title", "Report", {each: each for each in titles}, titles[0], 520)
    if title not in titles:
        raise Refusal(f'The check has no report "{title}".')
    rows, fields = _typed(check, title)
    condition = filters.of_check(check, rows)
    words.say("These are PJM's figures, as it printed them in the downloads that stand.")
    if check.has("other_amounts"):
        _show_chart(check, title, condition)
    else:
        words.say("An earlier msrs made this check. Check again for a total and a chart.")

    chosen, order = f"from ({rows}) where {condition}", "from_day, customer_id, place"
    shown = table.show(Table("Other report", check, chosen, fields, ["file", "line"], order))
    notes = ["The total is of the columns that are billed."] * any(f.total for f in fields)
    notes += ["An underlined figure has a formula of yours."] * any(f.click for f in fields)
    st.caption(" ".join(notes))
    for column in (each for each in fields if shown.pick and each.name == shown.pick.field):
        panel.show(shown.pick if column.click else None, partial(_explain, check, column.number))


def _show_chart(check: Stored, title: str, condition: str) -> None:
    amounts = f"from ({figures.other_amounts()}) where report = {literal(title)} and {condition}"
    found = check.row(f"select bool_and(is_monthly) as is_monthly from ({amounts})")
    if found["is_monthly"] is None:
        st.caption("No column of this report is known to be billed, so it has no chart.")
        return
    unit = charts.choose_unit(check, amounts, "month" if found["is_monthly"] else "day")
    charts.bars(check, charts.by_period(amounts, unit), height=150)


def _typed(check: Stored, title: str) -> tuple[str, list[Field]]:
    """A column's comment has PJM's number and name. Whose row it is and its dollars come first."""
    of_report = f"where report = {literal(title)}"
    billed, computed = (
        check.values(f"select distinct column_number from evidence.{name} {of_report}")
        if check.has(name)
        else []
        for name in ("other_amounts", "formulas")
    )
    (name,) = check.values(
        "select table_name from information_schema.tables"
        f" where '{SCHEMA}' in (table_catalog, table_schema) and table_comment = {literal(title)}"
    )
    columns = check.rows(
        f"""
        select
            column_name, split_part(data_type, '(', 1) as data_type,
            regexp_extract(comment, '^(\\d+\\.\\d+)?\\s*(.*)', ['number', 'name'], 's') as heading
        from duckdb_columns() where {_OF_SCHEMA} and table_name = {literal(name)}
            and column_name not in ('operating_date', 'ept_end', 'file', 'line')
        order by column_index
        """
    )
    fields = []
    for place, each in enumerate(columns):
        number, heading = each["heading"]["number"], each["heading"]["name"]
        kind = "month" if number == "4000.03" else _KINDS.get(each["data_type"], "text")
        kind = "text" if each["data_type"] == "VARCHAR" else kind
        field = Field(f"column_{place}", heading, kind, number, is_kept=True)
        if kind == "figure" and number in billed:
            field = replace(field, total=f"sum({field.sql})")
        fields.append(replace(field, click="link") if number in computed else field)
    cells = (f"typed.{identifier(c['column_name'])} as column_{n}" for n, c in enumerate(columns))
    rows = f"""
        select
            {", ".join(cells)}, file, line, kept.customer_id, source_row as place,
            kept.operating_date as from_day,
            if(period_kind = 'month', last_day(from_day), from_day) as to_day
        from {SCHEMA}.{identifier(str(name))} as typed
        join evidence.other_rows as kept using (file, line)
    """
    return rows, [*sorted(fields, key=_rank), *PLACE]


def _rank(field: Field) -> int:
    if field.number in ("4000.01", "4000.06", "4000.07"):  # the ID, the GMT hour and the Version
        return 3
    return 0 if field.kind != "figure" else 1 if field.total else 2


def _explain(check: Stored, number: str, row: Record) -> None:
    with check.opened() as connection:
        words.listing(other_figures.of_cell(connection, row, number))
