"""Every table of the dashboard. It sorts, filters, totals and pages its whole query in SQL."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from msrs.dashboard import grid, words
from msrs.dashboard.fields import Field
from msrs.dashboard.stored import Source
from msrs.errors import Refusal
from msrs.sql import Record, literal
from msrs.terminal import count, printable

PAGE_SIZE = 100
_NO_ROW = "No row fits these filters."


@dataclass(frozen=True)
class Table:
    """The columns of `key` name a row, and break ties in `order`. `frozen` fields stay in view."""

    name: str
    source: Source
    query: str
    fields: Sequence[Field]
    key: Sequence[str]
    order: str = ""
    frozen: int = 1
    total_name: str = "Total"
    if_empty: str = _NO_ROW


@dataclass
class _View:
    """What the user has done to a table. A field goes by its name, and a row by its key."""

    sort: tuple[str, str] = ("", "")
    filters: dict[str, str] = field(default_factory=dict)
    pick: tuple[str, list[str | None]] | None = None


@dataclass(frozen=True)
class Pick:
    """A cell that was clicked. `row` is as the data has it now, and None if it has gone."""

    table: str
    field: str
    row: Record | None


@dataclass(frozen=True)
class Shown:
    rows: str  # a query of those that pass the filters, in order
    toolbar: DeltaGenerator
    pick: Pick | None


def _views() -> dict[str, _View]:
    views: dict[str, _View] = st.session_state.setdefault("views", {})
    return views


def reset(but: str = "") -> None:
    """Forgets every click, and the sort and filters of all tables but one."""
    kept = {name: _View(v.sort, v.filters) for name, v in _views().items() if name == but}
    st.session_state["views"] = kept


def show(table: Table) -> Shown:
    view = _views().setdefault(table.name, _View())
    rows = f"from ({table.query}) where {_condition(table, view)}"
    sums = (f"{each.total or 'null'} as total_{n}" for n, each in enumerate(table.fields))
    row_count, *totals = table.source.row(f"select count(*), {', '.join(sums)} {rows}").values()
    sorted_by = [
        each.sorted(view.sort[1]) for each in table.fields if each.name == view.sort[0] != ""
    ]
    rows += f" order by {', '.join(filter(None, [*sorted_by, table.order, *table.key]))}"

    toolbar = st.container(horizontal=True, vertical_alignment="center")
    if not row_count and not any(view.filters.values()):
        words.notice(table.if_empty)
        return Shown(rows, toolbar, _pick(table, view))
    with toolbar, st.container(horizontal=True, vertical_alignment="center"):
        offset = _offset(row_count, f"page of {table.name} {hash(rows)} {row_count}")
    keys = ", ".join(f"cast({name} as varchar)" for name in table.key)
    cells = ", ".join(f"{each.sql} as cell_{n}" for n, each in enumerate(table.fields))
    page = table.source.rows(f"select [{keys}], {cells} {rows} limit {PAGE_SIZE} offset {offset}")
    has_total = row_count and any(each.total for each in table.fields)
    data = {
        "name": table.name,
        "frozen": table.frozen,
        "fields": [_described(each, view) for each in table.fields],
        "rows": [
            {"key": key, "cells": _printed(table, values)}
            for key, *values in (each.values() for each in page)
        ],
        "total": [table.total_name, *_printed(table, totals)[1:]] if has_total else [],
    }
    grid.show(data, partial(_handle, table))
    return Shown(rows, toolbar, _pick(table, view))


def _condition(table: Table, view: _View) -> str:
    terms = ["true"]
    for each in (each for each in table.fields if view.filters.get(each.name)):
        try:
            terms.append(each.filtered(view.filters[each.name]))
        except Refusal as refusal:
            words.notice(str(refusal))
            terms.append("false")
    return " and ".join(terms)


def _offset(rows: int, key: str) -> int:
    """The rows before the chosen page. A new key, as for a new filter, goes back to page 1."""
    if rows <= PAGE_SIZE:
        words.say(count(rows, "row") if rows else _NO_ROW)
        return 0
    pages = -(-rows // PAGE_SIZE)
    offset = (int(st.pagination(pages, key=key, width=44 * (min(pages, 7) + 3))) - 1) * PAGE_SIZE
    words.say(f"Rows {offset + 1:,} to {min(offset + PAGE_SIZE, rows):,} of {rows:,}")
    return offset


def _printed(table: Table, values: Sequence[object]) -> list[str]:
    return [each.printed(value) for each, value in zip(table.fields, values, strict=True)]


def _described(column: Field, view: _View) -> Record:
    return {
        "name": column.name,
        "heading": printable(column.heading),
        "number": printable(column.number),
        "is_numeric": column.is_numeric,
        "wraps": column.kind == "prose",
        "click": column.click,
        "sort": view.sort[1] if view.sort[0] == column.name else "",
        "filter": view.filters.get(column.name, ""),
    }


def _handle(table: Table, event: Record) -> None:
    view = _views().setdefault(table.name, _View())
    column = next((each for each in table.fields if each.name == event["field"]), None)
    if column and event["kind"] == "pick":
        view.pick = (column.name, event["key"])
    elif column and event["kind"] == "filter":
        view.filters[column.name] = event["text"].strip()
    elif column:
        turn = column.sorts.index(view.sort[1]) + 1 if view.sort[0] == column.name else 0
        view.sort = (column.name, column.sorts[turn]) if turn < len(column.sorts) else ("", "")


def _pick(table: Table, view: _View) -> Pick | None:
    if not view.pick:
        return None
    name, key = view.pick
    terms = (
        f"{column} is null" if value is None else f"{column} = {literal(value)}"
        for column, value in zip(table.key, key, strict=False)
    )
    found = table.source.rows(f"from ({table.query}) where {' and '.join(terms)}")
    return Pick(table.name, name, found[0] if len(found) == 1 else None)
