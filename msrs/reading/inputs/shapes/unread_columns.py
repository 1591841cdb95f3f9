"""Refuses rows that have the same key and figures, and differ in a column that is not read."""

from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.shapes.clock_changes import days_of_change
from msrs.reading.inputs.shapes.hours import EPT
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.statements import REPEATED_ROWS, how_to_state, states
from msrs.sql import literal

_MOST = 50


def to_load(header: Header) -> dict[str, int]:
    """Returns the positions of an input's unread columns, by the names they are loaded under."""
    table, positions = header.table, list(unread_headings(header))[:_MOST]
    # Prices and PJM's totals have no ID, and no parts that could be added up.
    has_parts = table.figures and any(c.is_key and c.kind == "id" for c in table.columns)
    is_wanted = table.is_input and has_parts and not states(header, REPEATED_ROWS, "count once")
    return {f"unread_{position}": position for position in positions} if is_wanted else {}


def refuse_repeats(rows: Rows) -> None:
    """Staging would count such rows once. It refuses those whose figures differ."""
    header = rows.header
    unread = to_load(header)
    figures = [
        f"coalesce(round(try_cast({name} as double), {column.scale}), 0)"
        for name, column in header.table.figures.items()
        if name in rows.names
    ]
    if not unread or not figures:
        return
    key = ", ".join([*(f"upper({name})" for name in rows.keys), *rows.hours, *figures])
    differing = ", ".join(
        f"min({n}) <> max({n}) or count({n}) not in (0, count(*))" for n in unread
    )
    where = f"({' or '.join(f'{figure} <> 0' for figure in figures)})"
    if rows.hours == [EPT]:  # staging refuses a second 02 in autumn, which is another hour
        twice = ", ".join(literal(f"{day} 02") for day in days_of_change()[1])
        where += f" and {EPT} not in ({twice})"
    groups = rows.fetch(
        f"max(source_line) as line, [{differing}] as differs",
        f"where {where} group by {key} having count(*) > 1 and list_bool_or(differs)"
        " order by line limit 1",
    )
    for line, differs in groups:
        headings = [
            header.row.cells[at].strip()
            for at, d in zip(unread.values(), differs, strict=True)
            if d
        ]
        remedy = (
            "call the column that names the parts zone, and they are added up"
            if "zone" in header.table.by_name and "zone" not in rows.names
            else "add them up in one row"
        )
        message = (
            f"Rows with the same key differ in {', '.join(headings)}, which is not read. If they"
            f" are parts of one quantity, {remedy}. If they are one row that was repeated,"
            f" {how_to_state(header, REPEATED_ROWS, 'count once')}."
        )
        rows.refuse("rows_differ_in_unread_column", message, line, headings[0], None)
