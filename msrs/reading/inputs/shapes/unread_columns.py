"""Warns of rows that have the same key, and differ in a column that is not read."""

from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.shapes.rows import Rows

_MOST = 50


def to_load(header: Header) -> dict[str, int]:
    """Returns the positions of an input's unread columns, by the names they are loaded under."""
    positions = list(unread_headings(header))[:_MOST]
    is_wanted = header.table.is_input and header.table.figures
    return {f"unread_{position}": position for position in positions} if is_wanted else {}


def doubt_repeats(rows: Rows) -> None:
    header = rows.header
    unread = to_load(header)
    if not unread or not (key := ", ".join([*rows.keys, *rows.hours])):
        return
    differing = ", ".join(
        f"min({n}) <> max({n}) or count({n}) not in (0, count(*))" for n in unread
    )
    groups = rows.fetch(
        f"max(source_line) as line, [{differing}] as differs",
        f"group by {key} having count(*) > 1 and list_bool_or(differs) order by line limit 1",
    )
    for line, differs in groups:
        headings = [
            header.row.cells[at].strip()
            for at, d in zip(unread.values(), differs, strict=True)
            if d
        ]
        remedy = (
            "call that column zone, and they are added up"
            if "zone" in header.table.by_name and "zone" not in rows.names
            else "add them up in one row"
        )
        message = (
            f"Rows with the same key differ in {', '.join(headings)}, which was not read. Rows with"
            f" equal figures are counted once. If they are parts of one quantity, {remedy}."
        )
        rows.warn("rows_differ_in_unread_column", message, line, headings[0], None)
