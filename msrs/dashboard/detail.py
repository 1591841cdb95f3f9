"""The specs' hyperlinks: the input rows that we hold in place of the linked report."""

from msrs import catalogue
from msrs.catalogue import Column
from msrs.dashboard import controls, grid, words
from msrs.dashboard.explained import Place
from msrs.dashboard.grid import Field
from msrs.dashboard.stored import Stored
from msrs.results.explanation.figures import find_figures
from msrs.results.explanation.sources import input_columns, input_rows


def show(build: Stored, place: Place, column: Column) -> None:
    # A computed column, such as the DASR credit, has the detail of the quantity behind it.
    given = next(
        each
        for each in (column, *place.layout.columns)
        if each.meta.get("from", {}).get("input") == column.meta["detail"]
    )
    table, names = input_columns(given)
    with build.opened() as connection:
        figures = find_figures(
            connection, "inputs", place.customer_id, place.layout, given, place.at, place.item
        )
        rows = [row for each in figures for row in input_rows(connection, given, each.row)]
    if not rows:
        words.notice(f"The input {table.name} has no row for this account at {place.period}.")
        return

    fields = {"ept_hour_ending": Field("EPT Hour Ending")} if table.period == "hour" else {}
    for each in table.columns:
        is_key = each.is_key and any(row[each.name] is not None for row in rows)
        if each.name in names or (is_key and each.name not in ("customer_id", "date")):
            titled = _as_pjm_names_it(each)
            fields[each.name] = Field(titled.csv_name, titled.number, each.name in names)
    fields |= {"source_file": Field("File"), "source_line": Field("Line", is_numeric=True)}

    words.say(f"The rows of the input {table.name} behind this figure:")
    offset = controls.page_offset(len(rows), "detail")
    shown = rows[offset : offset + controls.PAGE_SIZE]
    grid.show("Detail", list(fields.values()), ([row[name] for name in fields] for row in shown))


def _as_pjm_names_it(column: Column) -> Column:
    layouts = catalogue.reports().values()
    return next(
        (each.by_name[column.name] for each in layouts if column.name in each.by_name), column
    )
