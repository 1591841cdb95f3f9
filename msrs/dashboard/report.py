"""The page of a report: what its spec calls the online version."""

from calendar import monthrange
from datetime import date
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.dashboard import controls, detail, download, explained, grid, report_pages, words
from msrs.dashboard.explained import Place
from msrs.dashboard.report_pages import Report, is_summed
from msrs.dashboard.stored import Stored
from msrs.errors import Refusal
from msrs.results.report_rows import Selection, refuse_range_over_change
from msrs.terminal import count

_KEY_COLUMNS = 3  # every layout starts with the account's ID and code, and the period


def show(folder: Path, abbreviation: str) -> None:
    layouts = catalogue.layouts_of(abbreviation)
    words.title(layouts[0].meta["title"])
    if not controls.has_build(folder):
        return
    bar = controls.filter_bar()
    with bar:
        label, build = controls.label(folder)
    months = report_pages.months(build, layouts)
    if not months:
        words.hint(
            f'The label "{label}" has no {abbreviation} rows. Add its inputs'
            f" ({', '.join(_inputs(layouts[0]))}) and run:",
            *("build", "INPUTS", "--out", folder),
        )
        return
    with bar:
        accounts = controls.accounts(build)
        start, end = _dates(months, abbreviation)
    report = Report(build, _layout(layouts, start, end), Selection(accounts, start, end))
    if not report.total["row_count"]:
        words.notice(
            "There are no rows for these accounts and dates. The report has a row where"
            f" {report.layout.meta['filter']}."
        )
        return
    _show_rows(report)
    if report.total["row_count"] > download.MOST_ROWS:
        words.hint(
            f"A download has at most {download.MOST_ROWS:,} rows. Narrow the filters, or run:",
            *("export", folder, "--to", "FOLDER", "--report", abbreviation),
            *("--start", start, "--end", end, "--label", label),
        )


def _inputs(layout: Table) -> list[str]:
    return sorted({c.meta["from"]["input"] for c in layout.columns if "from" in c.meta})


def _dates(months: list[date], abbreviation: str) -> tuple[date, date]:
    """A range that starts as the chosen month, and can then be changed."""
    month = controls.month(months, abbreviation)
    first, last = (month, month) if month else (months[0], months[-1])
    last = last.replace(day=monthrange(last.year, last.month)[1])
    start, end = (
        st.date_input(
            name,
            day,
            min_value=date(min(months[0].year, 1997), 1, 1),
            max_value=date(months[-1].year + 10, 12, 31),
            format="MM/DD/YYYY",
            key=f"{name} of {abbreviation} in {first} {last}",
            persist_state="session",
            width=130,
        )
        or day
        for name, day in (("Start date", first), ("End date", last))
    )
    if start > end:
        raise Refusal("The start date is after the end date.")
    return start, end


def _layout(layouts: list[Table], start: date, end: date) -> Table:
    for layout in layouts:
        refuse_range_over_change(layout, start, end)
    return next(each for each in layouts if each.is_in_use(start))


def _show_rows(report: Report) -> None:
    layout, total = report.layout, report.total
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.container():
            offset = controls.page_offset(total["row_count"], f"{layout.name} {report.selection}")
            if total["row_count"] <= controls.PAGE_SIZE:
                words.say(count(total["row_count"], "row"))
        download.button(report)
    rows = report.page(offset, controls.PAGE_SIZE)
    sums = [_printed_sum(report, column) for column in layout.columns]
    fields = [_field(column) for column in layout.columns]
    clicked = grid.show("Report", fields, rows, ["Total", *sums[1:]], frozen=_KEY_COLUMNS)

    notes = ["Click any figure to see where it comes from."]
    if any("detail" in column.meta for column in layout.columns):
        notes.append("An underlined one also opens its detail.")
    notes.append("The total covers every page, and leaves out prices and PJM-wide figures.")
    if any(column.meta.get("unit") == "ratio" for column in layout.columns):
        notes.append(
            "Each owner's row has the resource's full figures, and so does the total:"
            " the Overview has the billed amounts, at each owner's share."
        )
    st.caption(" ".join(notes))

    if clicked:
        row, column = rows[clicked[0]], layout.columns[clicked[1]]
        item = int(row[layout.columns.index(layout.by_name[layout.item])]) if layout.item else None
        place = Place(layout, int(row[0]), row[1], row[2], item)
        explained.panel("Explanation", partial(_explain, report.build, place, column))


def _printed_sum(report: Report, column: Column) -> str:
    if not is_summed(column):
        return ""
    printed = f"{report.total[column.name]:f}"
    return printed.rstrip("0").rstrip(".") if report.layout.meta.get("trim_zeros") else printed


def _field(column: Column) -> grid.Field:
    if "unit" not in column.meta:
        return grid.Field(column.csv_name, column.number)
    return grid.Field(
        column.csv_name, column.number, True, "link" if "detail" in column.meta else "figure"
    )


def _explain(build: Stored, place: Place, column: Column) -> None:
    explained.figure(build, place, column)
    if "detail" in column.meta:
        detail.show(build, place, column)
