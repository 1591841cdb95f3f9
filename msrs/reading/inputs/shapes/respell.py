"""Respells a file's columns in the clean form. Python sees each distinct odd cell once."""

from collections.abc import Iterator

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading.cells.kinds import kind_named
from msrs.reading.inputs.column_names import DAY_TOTAL, DST_FLAG, END, START
from msrs.reading.inputs.shapes.decimal_mark import decimal_mark
from msrs.reading.inputs.shapes.hours import EPT, SPLIT, as_written
from msrs.reading.inputs.shapes.rows import Rows
from msrs.spreadsheet_text import unguarded
from msrs.sql import create_table, literal, stream

_FIGURES = ("number", "share")
_DATED = ("date", "hour_start", *HOUR_COLUMNS)
_KINDS = {SPLIT: EPT, END: EPT, START: "hour_start", DST_FLAG: "flag", DAY_TOTAL: "number"}


def _kinds(rows: Rows) -> dict[str, str]:
    described = {column.name: column.kind for column in rows.header.table.columns}
    codes = {name: "text" for name in rows.names if name.endswith("customer_code")}
    kinds = codes | described | {name: name for name in HOUR_COLUMNS} | _KINDS
    unneeded = _FIGURES if rows.has_plain_numbers else ()
    return {name: kinds[name] for name in rows.names if kinds.get(name) not in (None, *unneeded)}


def respell(rows: Rows) -> None:
    """Also notes the dates and times that were not clean, and keeps those columns as written."""
    header, kinds = rows.header, _kinds(rows)
    figures = [name for name, kind in kinds.items() if kind in _FIGURES]
    mark = decimal_mark(rows.connection, rows.relation, figures, header.grid.delimiter)
    spellers = {name: kind_named(kind, mark) for name, kind in kinds.items()}
    may_be_ours = header.table.abbreviation or header.table.meta.get("guarded")
    is_guarded = bool(may_be_ours and (header.grid.delimiter or header.grid.worksheet))

    def odd_cells(name: str) -> str:
        # Hours and IDs repeat, so each is tested once. Figures seldom do.
        # The offset keeps DuckDB from moving the test to before the distinct.
        distinct = f"(select distinct {name} as cell from {rows.relation} offset 0)"
        cells = f"(select {name} as cell from {rows.relation})" if name in figures else distinct
        is_clean = f"regexp_full_match(cell, {literal(spellers[name].clean)})"
        return f"select distinct '{name}', cell from {cells} where not {is_clean}"

    changed: set[str] = set()

    def spellings() -> Iterator[tuple[str, str, str]]:
        for name, cell in stream(rows.connection, " union all ".join(map(odd_cells, kinds))):
            if kinds[name] in _DATED:
                rows.odd_dates.setdefault(name, []).append(cell)
            has_guard = is_guarded and kinds[name] in ("text", "subzone", "account_number")
            clean = spellers[name].spell(unguarded(cell) if has_guard else cell)
            if clean != cell:
                changed.add(name)
            yield name, cell, clean

    types = {"name": "varchar", "cell": "varchar", "clean": "varchar"}
    create_table(rows.connection, "landing.spellings", types, spellings(), rows.scratch)
    commas = set(figures) if mark == "," else set()
    columns = {
        as_written(name): f"raw.{name}" for name in {*rows.odd_dates, *kinds.keys() & {START}}
    }
    joins = []
    for name in sorted(changed | commas):
        clean = f"replace(raw.{name}, ',', '.')" if name in commas else f"raw.{name}"
        columns[name] = f"if(by_{name}.name is null, {clean}, by_{name}.clean)"
        joins.append(
            f"left join (from landing.spellings where name = '{name}') as by_{name}"
            f" on raw.{name} = by_{name}.cell"
        )
    if columns:
        rows.put(" ".join(joins), **columns)
