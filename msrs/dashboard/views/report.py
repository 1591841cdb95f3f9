"""The page of a report: what its spec calls the online version."""

from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.catalogue import Column
from msrs.catalogue import Table as Layout
from msrs.dashboard import (
    address,
    charts,
    download,
    explained,
    figures,
    filters,
    hints,
    panel,
    table,
    words,
)
from msrs.dashboard.fields import PLACE, Field, Kind
from msrs.dashboard.figures import Figures
from msrs.dashboard.table import Table
from msrs.dashboard.views import detail
from msrs.results.report_rows import Selection, refuse_range_over_change, selected_rows, time_order
from msrs.sql import Record
from msrs.terminal import count


def show(folder: Path, abbreviation: str) -> None:
    layouts = catalogue.layouts_of(abbreviation)
    words.title(layouts[0].meta["title"])
    bar = filters.bar()
    if not (chosen := figures.choose(folder, bar)):
        return
    source = chosen.source
    days = _amounts(chosen, layouts[0], "day_amounts")
    span = source.row(f"select min(from_day) as first, max(to_day) as last from ({days})")
    if not span["first"]:
        _hint(folder, chosen, layouts[0])
        return
    choice = filters.choose(bar, source, source.accounts, days, chosen.whose, latest_month=True)
    start = choice.selection.start or min(span["first"], choice.selection.end or date.max)
    selection = replace(
        choice.selection, start=start, end=choice.selection.end or max(span["last"], start)
    )
    chosen_days = f"from ({days}) where {choice.condition}"
    unit = charts.choose_unit(source, chosen_days, _UNITS[layouts[0].period])
    amounts = _amounts(chosen, layouts[0], "row_amounts") if unit == "hour" else days
    periods = charts.by_period(f"from ({amounts}) where {choice.condition}", unit)
    charts.bars(source, periods, height=150)
    for layout in layouts:
        refuse_range_over_change(layout, start, selection.end or start)
    _show_rows(folder, chosen, next(each for each in layouts if each.is_in_use(start)), selection)


_UNITS = {"hour": "hour", "date": "day", "month": "month"}


def _amounts(chosen: Figures, layout: Layout, name: str) -> str:
    return f"from ({chosen.amounts(name)}) where report = '{layout.abbreviation}'"


def _hint(folder: Path, chosen: Figures, layout: Layout) -> None:
    if chosen.are_printed:
        if chosen.source.rows(f"from evidence.downloads where report = '{layout.abbreviation}'"):
            words.notice(
                "The check read this report, and the downloads that stand have no rows. It has a"
                f" row only where {layout.meta['filter']}."
            )
        else:
            hints.nothing(folder, "This check has no row of this report.", "it")
        return
    hints.show(
        f"{chosen.whose} has no row of this report. Its inputs are"
        f" {', '.join(catalogue.inputs_of(layout))}. Add those that apply, and run:",
        ("build", "INPUTS", "--out", folder, "--label", chosen.label),
    )
    hints.show("For an example of each input, run:", ("init", "sample", "--sample"))


def _show_rows(folder: Path, chosen: Figures, layout: Layout, selection: Selection) -> None:
    source = chosen.source
    period = "ept_hour_ending" if layout.period == "hour" else "strftime(row_date, '%m/%d/%Y')"
    rows = (
        f"select *, {period} as period, {layout.item or 'null'} as item_id"
        f" from {selected_rows(layout, selection, chosen.are_printed)}"
    )
    tally = source.row(
        "select count(*) as row_count, min(customer_id) = max(customer_id) as is_one_account,"
        f" min(customer_code) as customer_code, count(distinct row_order) as periods from ({rows})"
    )
    if not tally["row_count"]:
        words.notice(
            f"This selection has no rows. The report has a row only where {layout.meta['filter']}."
        )
        return
    in_order = address.one("order")
    columns = layout.columns if in_order else sorted(layout.columns, key=partial(_rank, layout))
    by_field = {replace(_field(layout, c, chosen), is_kept=True): c for c in columns}
    fields = [*by_field, *(PLACE if chosen.are_printed else ())]
    key, frozen = time_order(layout).split(", "), 3 if in_order else 2
    shown = table.show(Table("Report", source, rows, fields, key, frozen=frozen))
    with shown.toolbar:
        filters.switch("order", "Columns in PJM's order")
        if not chosen.are_printed:
            download.report(source, layout, selection, tally)
    _show_notes(chosen, layout, selection, tally)
    if tally["row_count"] > download.MOST_ROWS and not chosen.are_printed:
        hints.show(
            "These rows are too many to download. Narrow the dates, or run:",
            (
                *("export", folder, "--to", "FOLDER", "--report", layout.abbreviation),
                *("--start", selection.start, "--end", selection.end, "--label", chosen.label),
            ),
        )

    clicked = [c for f, c in by_field.items() if shown.pick and f.name == shown.pick.field]
    panel.show(
        shown.pick if clicked else None, lambda row: _explain(chosen, layout, clicked[0], row)
    )


def _rank(layout: Layout, column: Column) -> int:
    """Whose row it is and its billed dollars come first, so that they are in view."""
    if column.name in ("customer_code", "ept_hour_ending", "date", "month", layout.item):
        return 0
    if "line_item" in column.meta:
        return 1
    if "unit" in column.meta:
        return 4 if column.meta.get("pjm_wide") else 3
    return 2 if column.name.endswith("_name") else 5


def _field(layout: Layout, column: Column, chosen: Figures) -> Field:
    name, heading = column.name, column.csv_name
    if "unit" not in column.meta:
        kinds: dict[str, Kind] = {"id": "id", "date": "date", "month": "month"}
        order = "row_order" if column.kind == "hour" else ""
        return Field(name, heading, kinds.get(column.kind, "text"), column.number, order=order)
    total = ""
    if column.meta["unit"] in ("dollars", "quantity") and not column.meta.get("pjm_wide"):
        total = f"sum({name})"
        if share := _share(layout):
            places = 2 if column.meta["unit"] == "dollars" else column.scale
            total = f"round(sum({name} * {share}), {places})"
    has_detail = "detail" in column.meta and not chosen.are_printed
    kind: Kind = "trimmed" if layout.meta.get("trim_zeros") else "figure"
    return Field(
        name, heading, kind, column.number, "link" if has_detail else "figure", total=total
    )


def _share(layout: Layout) -> str:
    return next((each.name for each in layout.columns if each.meta.get("unit") == "ratio"), "")


def _show_notes(chosen: Figures, layout: Layout, selection: Selection, tally: Record) -> None:
    notes = []
    if layout.period == "hour":
        condition = selection.condition(day="operating_date")
        (hours,) = chosen.source.values(f"select count(*) from dim_hours where {condition}")
        notes.append(
            f"{tally['periods']:,} of the {count(int(str(hours)), 'hour')} in these dates have a"
            f" row. PJM's report has one only where {layout.meta['filter']}."
        )
    notes.append("Click any figure to see where it comes from.")
    if any("detail" in column.meta for column in layout.columns) and not chosen.are_printed:
        notes.append("An underlined figure also opens the input rows behind it.")
    notes.append("The total covers every page, and leaves out prices and PJM-wide figures.")
    if _share(layout):
        notes.append(
            "Each owner's row has the resource's full figures. The total counts the owner's share."
        )
    st.caption(" ".join(notes))


def _explain(chosen: Figures, layout: Layout, column: Column, row: Record) -> None:
    explained.figure(chosen.source, layout, column, row)
    if "detail" in column.meta and not chosen.are_printed:
        detail.show(chosen.source, layout, column, row)
