"""Lands a file that is known to hold one table: an input, a plain bill, or the notes."""

from collections.abc import Mapping

from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading.containers.files import Part
from msrs.reading.inputs.headers import find_header
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing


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
                landing.add(header, name)
        elif any(next(grid.rows(), None) for grid in grids):
            message = f"This worksheet has no header of {table.name}, and is ignored."
            fault = Fault("ignored_file", message, severity="warning")
            landing.issues.append(fault.at(table.name, name))
