"""Refuses rows that have the same key and figures, and differ in something that is not read."""

from urllib.parse import unquote

from msrs.catalogue import Table
from msrs.reading.inputs.column_names import column_named
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.shapes.clock_changes import days_of_change
from msrs.reading.inputs.shapes.hours import EPT
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.statements import REPEATED_ROWS, how_to_state, states
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.sql import literal, scalar

_MOST = 50
_ROWS, _FILES = "landing.unread_cells", "landing.unread_files"


def to_load(header: Header) -> dict[str, int]:
    """Returns the positions of an input's unread columns, by the names they are loaded under."""
    positions = list(unread_headings(header))[:_MOST] if _has_parts(header.table) else []
    return {f"unread_{position}": position for position in positions}


def _has_parts(table: Table) -> bool:
    """Prices and PJM's totals have no ID, and no parts that could be added up."""
    has_id = any(column.is_key and column.kind == "id" for column in table.columns)
    return table.is_input and not table.is_own and has_id and bool(table.figures)


def start(landing: Landing) -> None:
    landing.connection.execute(
        f"create or replace table {_ROWS} (id bigint, line bigint, key ubigint, cells ubigint[]);"
        f" create or replace table {_FILES}"
        " (id bigint, file varchar, remedy varchar, headings varchar[])"
    )


def note(rows: Rows, file: str) -> None:
    """Keeps a hash of each row's key and figures, and of each unread cell and partition folder."""
    header, table = rows.header, rows.header.table
    unread = [(header.row.cells[at].strip(), name) for name, at in to_load(header).items()]
    folders = (map(unquote, each.partition("=")) for each in file.split("/")[1:-1])
    unread += [(h, literal(v)) for h, sign, v in folders if sign and not column_named(h, table)]
    figures = [
        f"coalesce(round(try_cast({name} as double), {column.scale}), 0)"
        for name, column in table.figures.items()
        if name in rows.names
    ]
    is_stated = states(header, REPEATED_ROWS, "count once")
    if is_stated or not (unread and figures and _has_parts(table)):
        return
    unread.sort()
    key = ", ".join([*(f"upper({name})" for name in rows.keys), *rows.hours, *figures])
    where = f"({' or '.join(f'{figure} <> 0' for figure in figures)})"
    if rows.hours == [EPT]:  # staging refuses a second 02 in autumn, which is another hour
        twice = ", ".join(literal(f"{day} 02") for day in days_of_change()[1])
        where += f" and {EPT} not in ({twice})"
    adding = (
        "call the column that names the parts zone, and they are added up"
        if "zone" in table.by_name and "zone" not in rows.names
        else "add them up in one row"
    )
    remedy = (
        f"If they are parts of one quantity, {adding}. If they are one row that was repeated,"
        f" {how_to_state(header, REPEATED_ROWS, 'count once')}."
    )
    cells = ", ".join(f"hash(coalesce({cell}, ''))" for _, cell in unread)
    headings = [heading for heading, _ in unread]
    number = scalar(rows.connection, f"select count(*) from {_FILES}")
    rows.connection.execute(
        f"insert into {_FILES} select ?, ?, ?, ?", [number, file, remedy, headings]
    )
    rows.connection.execute(
        f"insert into {_ROWS} select {number}, source_line,"
        f" hash(concat_ws(chr(31), {literal(str(headings))}, {key})), [{cells}]"
        f" from {rows.relation} where {where}"
    )


def refuse_repeats(input_name: str, landing: Landing) -> None:
    """Staging would count such rows once. It refuses those whose figures differ."""
    groups = landing.connection.execute(
        f"""
        select distinct on (id) file, remedy, line, headings, least, most from (
            select unnest(max({{id: id, line: line}})), min(cells) as least, max(cells) as most
            from {_ROWS} where key in (select key from {_ROWS} group by key having count(*) > 1)
            group by key having least <> most
        ) join {_FILES} using (id) order by id, line
        """
    ).fetchall()
    for file, remedy, line, headings, least, most in groups:
        differing = [h for h, a, b in zip(headings, least, most, strict=True) if a != b]
        message = f"Rows with the same key differ in {', '.join(differing)}, which is not read. "
        fault = Fault("rows_differ_in_unread_column", message + remedy, line, differing[0])
        landing.issues.append(fault.at(input_name, file))
