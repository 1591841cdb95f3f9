"""Lands the user's notes on findings."""

from itertools import islice
from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.files import Part, all_parts, unpacked, visible
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.headers import find_header
from msrs.reading.inputs.tables import land_parts
from msrs.reading.landing import Landing
from msrs.store import decisions


def check_notes(notes: Path, written: list[Path]) -> None:
    """`written` are the files that the check will replace."""
    if not notes.is_file():
        raise Refusal(f"--notes {notes} is not a file.")
    if any(path.exists() and notes.samefile(path) for path in written):
        raise Refusal(
            f"Each check replaces {notes}, so your notes would be lost. Copy it to a file of your"
            " own, such as notes.csv, and give that to --notes."
        )


def land_notes(notes: Path | None, out: Path, landing: Landing) -> None:
    """Lands --notes, and the decisions that were made on the dashboard of the output folder."""
    decided = out / decisions.NAME
    if notes and not (decided.exists() and notes.samefile(decided)):
        _land(notes, landing, {})
    if decided.exists() and decided.stat().st_size:
        with decisions.locked(out):
            _land(decided, landing, {"is_from_dashboard": "true"})


def _land(notes: Path, landing: Landing, cells: dict[str, str]) -> None:
    """In a workbook such as a copy of check.xlsx, only the sheets with decisions are notes."""
    table = catalogue.notes()
    for path, file in unpacked(notes, display_name(notes), "notes", landing):
        with landing.reading("notes", file):
            sheets = (part for part in all_parts(path, file, landing) if not _is_put_away(part))
            parts = visible(list(sheets), "notes", landing)
            headers = ((part, find_header(part[1], [table])) for part in parts)
            decided = [part for part, header in headers if header and header.gives("decision")]
            land_parts(decided or parts, table, landing, cells)


def _is_put_away(part: Part) -> bool:
    """check.xlsx hides a sheet that has only its headings, and a sentence that says why."""
    return any(
        grid.is_hidden and all(len(row.filled) < 2 for row in islice(grid.rows(), 1, None))
        for grid in part[1]
    )
