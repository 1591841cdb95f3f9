"""Lands a table of any shape: an input, a plain bill, the notes, or a report saved again."""

from collections.abc import Mapping

from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading.containers.files import Part
from msrs.reading.inputs.header_faults import figures_of_other_inputs, header_faults
from msrs.reading.inputs.headers import Header, find_header
from msrs.reading.inputs.loading import load
from msrs.reading.inputs.shapes.steps import clean
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.sql import literal, scalar

_KEPT_APART = 200_000  # rows from which a clean file is read in place rather than copied


def land_parts(
    parts: list[Part], table: Table, landing: Landing, folder_cells: Mapping[str, str] | None = None
) -> None:
    """Lands each worksheet that has the table's header. One with only notes is left out."""
    headers = [(name, grids, find_header(grids, [table])) for name, grids in parts]
    most = max((len(header.places) for *_, header in headers if header), default=0)
    if not most:
        needed = ", ".join(c.name for c in table.columns if not c.may_be_absent)
        hour = ", and a column for the hour" if table.period == "hour" else ""
        raise Fault("no_header", f"No header was found. Add one with {needed}{hour}.", 1)
    for name, grids, header in headers:
        if header and len(header.places) >= min(most, 2):
            # Beside the file's own hours, a folder's date may be that of the export.
            unneeded = ("date", "hour_ending") if header.places.keys() & HOUR_COLUMNS else ()
            header.folder_cells = {
                n: c for n, c in (folder_cells or {}).items() if n not in unneeded
            }
            with landing.reading(table.name, name):
                land_rows(header, name, landing)
        elif any(next(grid.rows(), None) for grid in grids):
            message = f"This worksheet has no header of {table.name}, and is ignored."
            landing.warn("ignored_file", message, table.name, name)


def land_rows(header: Header, file: str, landing: Landing) -> None:
    """Lands the rows under a header, unless the header is refused."""
    table, faults = header.table, list(header_faults(header))
    try:
        if not any(fault.severity == "error" for fault in faults):
            _land_clean(header, file, landing, faults)
    finally:
        landing.issues.extend(fault.at(table.name, file) for fault in faults)
    for name, fault in figures_of_other_inputs(header):
        landing.unread_figures.append((name, fault.at(table.name, file)))


def _land_clean(header: Header, file: str, landing: Landing, faults: list[Fault]) -> None:
    raw = f"landing.file_{landing.first_row}"
    rows = load(header, raw, landing, faults)
    as_loaded, row_count = rows.relation, scalar(landing.connection, f"select count(*) from {raw}")
    landing.count_file(header.table.name, row_count)
    clean(rows, file, landing.rows_of("customers"))

    relation = f"(select {literal(file)} as source_file, * from {rows.relation})"
    if rows.relation == as_loaded and row_count >= _KEPT_APART:
        landing.add_in_place(header.table, rows.names, relation)
    else:
        landing.add_copy(header.table, rows.names, relation)
        landing.connection.execute(f"drop table {raw}")
