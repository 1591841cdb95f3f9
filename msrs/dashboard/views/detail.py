"""The specs' hyperlinks: the input rows that we hold in place of the linked report."""

import streamlit as st

from msrs import catalogue
from msrs.catalogue import Column
from msrs.catalogue import Table as Layout
from msrs.dashboard import table, words
from msrs.dashboard.fields import Field, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.results.explanation.figures import find_figures
from msrs.results.explanation.sources import input_columns, input_query
from msrs.sql import Record


def show(build: Stored, layout: Layout, column: Column, row: Record) -> None:
    # A computed column, such as the DASR credit, has the detail of the quantity behind it.
    given = next(
        each
        for each in (column, *layout.columns)
        if each.meta.get("from", {}).get("input") == column.meta["detail"]
    )
    source, names = input_columns(given)
    with build.opened() as connection:
        place = (row["period"], row["item_id"])
        (figure,) = find_figures(connection, "inputs", row["customer_id"], layout, given, *place)
    query = input_query(given, figure.row)
    rows = build.rows(query)
    if not rows:
        words.notice(f"The input {source.name} has no row for this account at {row['period']}.")
        return

    fields = [Field("ept_hour_ending", "EPT Hour Ending", order="hour_id")]
    fields = fields if source.period == "hour" else [Field("date", "Date", "date")]
    for each in source.columns:
        titled = _as_pjm_names_it(each)
        is_key = each.is_key and any(line[each.name] is not None for line in rows)
        if each.name in names:
            fields.append(summed(each.name, titled.csv_name, "figure", titled.number))
        elif is_key and each.name not in ("customer_id", "date"):
            fields.append(Field(each.name, titled.csv_name, number=titled.number))
    price = _price_of(given, layout)
    if price:
        query = f"select *, {figure.row[price.name]:f} as price from ({query})"
        fields.append(Field("price", price.csv_name, "figure", price.number))
        fields.append(summed(f"{names[0]} * price", "Amount ($)", "figure"))
    fields += [Field("file", "File"), Field("line", "Line", "id")]

    words.say(f"The rows of the input {source.name} behind this figure:")
    key = [*(["hour_id"] if source.period == "hour" else []), "file", "line"]
    table.show(Table("Detail", build, query, fields, key))
    if price:
        st.caption("The report has the total of these dollars, rounded to the cent.")


def _price_of(quantity: Column, layout: Layout) -> Column | None:
    """The price that a formula multiplies this quantity by, and nothing else."""
    for column in layout.columns:
        for formula in column.meta.get("formulas", []):
            others = [each for each in layout.operands(formula) if each is not quantity]
            is_product = len(layout.operands(formula)) == 2 and len(others) == 1
            if is_product and others[0].meta["unit"] == "price":
                return others[0]
    return None


def _as_pjm_names_it(column: Column) -> Column:
    layouts = catalogue.reports().values()
    return next(
        (each.by_name[column.name] for each in layouts if column.name in each.by_name), column
    )
