"""The typed table of each other report, in the schema other_reports of a check."""

from collections.abc import Iterator, Sequence

from msrs.engines import CATALOG
from msrs.engines.plan import Node
from msrs.reading.pjm.other_columns import Column
from msrs.reading.pjm.other_reports import Layout
from msrs.sql import identifier

SCHEMA = "other_reports"
_ROWS = "main_intermediate.chk_other_rows"
_MINUTES = "period[12:13]::integer * 60 + coalesce(try_cast(period[15:16] as integer), 0)"
_ADDED = {
    "operating_date": "The operating day, or the first day of a monthly row's month.",
    "ept_end": "When the period ends on the Eastern clock. In autumn, one hour has it twice.",
    "file": "The download that the row is from.",
    "line": "The row's line in that file.",
}


def nodes(layouts: Sequence[Layout]) -> Iterator[Node]:
    for report in {layout.report.title: layout.report for layout in layouts}.values():
        own = [layout for layout in layouts if layout.report is report]
        columns = _in_order(own)
        has_clock = any(layout.period in ("hour", "interval") for layout in own)
        added = [name for name in _ADDED if has_clock or name != "ept_end"]
        sql = " union all ".join(_select(layout, columns, added) for layout in own)
        texts = {each.sql_name: f"{each.number} {each.name}".strip() for each in columns}
        texts |= {name: _ADDED[name] for name in added}
        yield Node(report.table_name, "table", CATALOG, SCHEMA, sql, [_ROWS], report.title, texts)


def _in_order(layouts: Sequence[Layout]) -> list[Column]:
    """The columns of the widest download, and then those that only the others have."""
    widest_first = sorted(layouts, key=lambda layout: -len(layout.columns))
    return list(dict.fromkeys(column for layout in widest_first for column in layout.columns))


def _select(layout: Layout, columns: list[Column], added: list[str]) -> str:
    ept_end = f"operating_date + to_minutes(try({_MINUTES}))"
    cells = [f"{_typed(layout, each)} as {identifier(each.sql_name)}" for each in columns]
    cells += (f"{ept_end} as ept_end" if name == "ept_end" else f"kept.{name}" for name in added)
    return f"""
        select {", ".join(cells)}
        from (
            select
                *, string_split(cells, chr(31)) as printed,
                string_split(coalesce(figures, cells), chr(31)) as spelled
            from {_ROWS} where stands and layout_id = {layout.id}
        ) as kept
    """


def _typed(layout: Layout, column: Column) -> str:
    """A download that lacks the column has nulls in it."""
    at = layout.columns.index(column) if column in layout.columns else None
    printed, spelled = (
        "null::varchar" if at is None else f"kept.{cells}[{at + 1}]"
        for cells in ("printed", "spelled")
    )
    if at is not None and at == layout.account_at:
        return "kept.customer_id"
    if column.kind == "figure":
        places = max(column.places, 2 if column.is_dollars else 0)
        return f"{column.figure_sql(spelled, places)}::decimal(38, {places})"
    if column.kind == "gmt":
        return f"try_strptime(({spelled} || ':00')[:16], '%m/%d/%Y %H:%M')"
    if column.kind in ("date", "month"):
        return f"try_strptime({spelled}, '%m/%d/%Y')::date"
    return f"nullif({spelled if at == layout.period_at else printed}, '')"
