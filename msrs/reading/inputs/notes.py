"""Lands the user's notes on findings."""

from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.files import parts_of
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.tables import land_parts
from msrs.reading.landing import Landing


def check_notes(notes: Path, written: list[Path]) -> None:
    """`written` are the files that the check will replace."""
    if not notes.is_file():
        raise Refusal(f"--notes {notes} is not a file.")
    if any(path.exists() and notes.samefile(path) for path in written):
        raise Refusal(
            f"Each check replaces {notes}, so your notes would be lost. Copy it to a file of your"
            " own, such as notes.csv, and give that to --notes."
        )


def land_notes(notes: Path, landing: Landing) -> None:
    file = display_name(notes)
    with landing.reading("notes", file):
        land_parts(parts_of(notes, file, "notes", landing), catalogue.notes(), landing)
