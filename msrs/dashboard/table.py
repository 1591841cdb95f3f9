"""Every table of the dashboard. It sorts, filters, totals and pages its whole query in SQL."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from msrs.dashboard import address, download, grid, words
from msrs.dashboard.fields import Field
from msrs.dashboard.stored import Source
from msrs.errors import Refusal
from msrs.sql import Record, literal
from msrs.terminal import count, printable

PAGE_SIZE = 100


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
    if_empty: str = "There are no rows."
    has_own_download: bool = False
    marked: str = "false"  # the condition of the rows that stand out

    def typed(self, column: Field) -> str:
        """What the user has typed under a heading."""
        return address.one(f"{self.name}.filter.{column.name}")

    def sort(self, column: Field) -> str:
        sort, _, name = address.one(f"{self.name}.sort").partition(" ")
        return sort if name == column.name and sort in column.sorts else ""


@dataclass(frozen=True)
class Pick:
    """A cell that was clicked. `row` is as the data has it now, and None if it has gone."""

    table: str
    key: list[str | None]
    field: str
    row: Record | None


@dataclass(frozen=True)
class Shown:
    rows: str  # a query of those that pass the filters, in order
    toolbar: DeltaGenerator
    pick: Pick | None


def drawn() -> list[str]:
    """The names of the tables that the page has drawn so far."""
    names: list[str] = st.session_state.setdefault("tables", [])
    return names


def reset(but: Sequence[str]) -> None:
    """Forgets every click, and all that was done to the other tables."""
    address.drop(lambda n: n.endswith(".open") or ("." in n and n.partition(".")[0] not in but))


def show(table: Table) -> Shown:
    drawn().append(table.name)
    toolbar = st.container(horizontal=True, vertical_alignment="center")
    cells = ", ".join(f"count({each.sql}) as filled_{n}" for n, each in enumerate(table.fields))
    in_all, *filled = table.source.row(f"select count(*), {cells} from ({table.query})").values()
    clicked = pick(table)
    if not in_all:
        words.notice(table.if_empty)
        return Shown(table.query, toolbar, clicked)
    used = [each for each, n in zip(table.fields, filled, strict=True) if n or each.is_kept]
    table = replace(table, fields=used)

    rows = f"from ({table.query}) where {_condition(table)}"
    sums = (f"{each.total or 'null'} as total_{n}" for n, each in enumerate(used))
    row_count, *totals = table.source.row(f"select count(*), {', '.join(sums)} {rows}").values()
    sorted_by = [each.sorted(sort) for each in used if (sort := table.sort(each))]
    rows += f" order by {', '.join(filter(None, [*sorted_by, table.order, *table.key]))}"
    is_net = any(each.is_net for each in used)
    with toolbar:
        with st.container(horizontal=True, vertical_alignment="center"):
            offset = _offset(table, row_count)
            if is_net and row_count:
                st.caption("A credit has its sign reversed.", width="content")
        if not table.has_own_download:
            download.table(table.name, table.source, used, rows, row_count)

    keys = ", ".join(f"cast({name} as varchar)" for name in table.key)
    cells = ", ".join(f"{each.sql} as cell_{n}" for n, each in enumerate(used))
    page = table.source.rows(
        f"select [{keys}], {table.marked}, {cells} {rows} limit {PAGE_SIZE} offset {offset}"
    )
    body = [
        {"key": key, "is_marked": bool(is_marked), "cells": _printed(table, values)}
        for key, is_marked, *values in (each.values() for each in page)
    ]
    has_total = row_count and any(each.total for each in used)
    total = ["Net" if is_net else table.total_name, *_printed(table, totals)[1:]]
    data = {
        "name": table.name,
        "frozen": table.frozen,
        "fields": [_described(table, each) for each in used],
        "rows": body,
        "picked": clicked and clicked.key,
        "total": total if has_total else [],
    }
    grid.show(data, partial(_handle, table))
    words.name_reports(cell for row in body for cell in row["cells"])
    return Shown(rows, toolbar, clicked)


def _condition(table: Table) -> str:
    terms = ["true"]
    for each in filter(table.typed, table.fields):
        try:
            terms.append(each.filtered(table.typed(each)))
        except Refusal as refusal:
            words.notice(str(refusal))
            terms.append("false")
    return " and ".join(terms)


def _offset(table: Table, rows: int) -> int:
    """The rows before the chosen page."""
    if rows <= PAGE_SIZE:
        words.say(count(rows, "row") if rows else "No row fits the filters under the headings.")
        return 0
    pages, name = -(-rows // PAGE_SIZE), f"{table.name}.page"
    asked = address.one(name)[:9]
    page = min(max(int(asked) if asked.isdecimal() else 1, 1), pages)
    key = f"{name} {page} of {pages}"
    st.pagination(
        pages,
        default=page,
        key=key,
        width=280,  # with no room for five numbers, it shows only one or two
        on_change=lambda: address.put(name, [st.session_state[key]]),
    )
    offset = (page - 1) * PAGE_SIZE
    words.say(f"Rows {offset + 1:,} to {min(offset + PAGE_SIZE, rows):,} of {rows:,}")
    return offset


def _printed(table: Table, values: Sequence[object]) -> list[str]:
    return [each.printed(value) for each, value in zip(table.fields, values, strict=True)]


def _described(table: Table, column: Field) -> Record:
    return {
        "name": column.name,
        "heading": printable(column.heading),
        "number": printable(column.number),
        "is_numeric": column.is_numeric,
        "is_right": column.is_numeric or column.kind == "cell",
        "wraps": column.wraps,
        "click": column.click,
        "sort": table.sort(column),
        "filter": table.typed(column),
    }


def _handle(table: Table, event: Record) -> None:
    column = next((each for each in table.fields if each.name == event["field"]), None)
    if not column:
        return
    if event["kind"] == "pick":
        address.put(f"{table.name}.open", [json.dumps([column.name, *event["key"]])])
        return
    address.put(f"{table.name}.page", [])
    if event["kind"] == "filter":
        address.put(f"{table.name}.filter.{column.name}", filter(None, [event["text"].strip()]))
    else:
        turn = column.sorts.index(sort) + 1 if (sort := table.sort(column)) else 0
        following = column.sorts[turn : turn + 1]
        address.put(f"{table.name}.sort", (f"{each} {column.name}" for each in following))


def pick(table: Table) -> Pick | None:
    """An address that was cut short or mistyped opens nothing."""
    with suppress(ValueError, TypeError):
        name, *key = json.loads(address.one(f"{table.name}.open"))
        terms = [
            f"{column} is null" if value is None else f"{column}::varchar = {literal(value)}"
            for column, value in zip(table.key, key, strict=True)
        ]
        found = table.source.rows(f"from ({table.query}) where {' and '.join(terms)}")
        return Pick(table.name, key, name, found[0] if len(found) == 1 else None)
    return None
