"""Lands a folder of inputs."""

from pathlib import Path

from msrs import catalogue
from msrs.catalogue import Table
from msrs.errors import Refusal
from msrs.reading.files import display_name, files_under, is_hidden, parts_of
from msrs.reading.headers import find_header, likeness, spelling
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.terminal import Step

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".parquet")
_NEAR_MISS = 0.8


def input_name(entry: Path) -> str | None:
    """The input that a file or folder directly in the inputs folder is, if any."""
    has_suffix = entry.suffix.lower() in _SUFFIXES
    name = (entry.stem if has_suffix else entry.name).lower()
    return name if name in catalogue.inputs() and (has_suffix or entry.is_dir()) else None


def check_folders(inputs: Path, out: Path) -> None:
    if not inputs.is_dir():
        raise Refusal(f"{inputs} is not a folder. `msrs init` makes a folder of inputs.")
    for folder in (out.resolve(), *out.resolve().parents):
        if folder.parent == inputs.resolve() and folder.stem.lower() in catalogue.inputs():
            raise Refusal(f"{out} would be read as the input {folder.stem}. Choose another --out.")


def land_inputs(folder: Path, landing: Landing, step: Step) -> None:
    entries = [entry for entry in sorted(folder.iterdir()) if not is_hidden(entry)]
    for entry in entries:
        if name := input_name(entry):
            for path in files_under(entry):
                file = display_name(path.relative_to(folder))
                step("Reading the files", file)
                with landing.reading(name, file):
                    land_file(path, file, catalogue.inputs()[name], landing)

    found = {issue.input_name for issue in landing.issues if issue.severity == "error"}
    found |= set(+landing.row_counts)
    for entry in entries:
        if not input_name(entry) and (stray := _stray(entry, found)):
            landing.issues.append(stray[1].at(stray[0], display_name(Path(entry.name))))
            found |= {stray[0]} if stray[1].severity == "error" else set()
    if "customers" not in found:
        message = "This input is always needed. Give it a row for each account."
        landing.issues.append(Fault("missing_input", message).at("customers", "customers.csv"))


def land_file(path: Path, file: str, table: Table, landing: Landing) -> None:
    """Lands each worksheet that has the table's header. One with only notes is left out."""
    parts = parts_of(path, file, landing.connection)
    headers = [
        (name, find_header([grid for grid in grids if not grid.is_hidden], [table]))
        for name, grids in parts
    ]
    most = max((len(header.places) for _, header in headers if header), default=0)
    if not most:
        needed = [c.name for c in table.columns if not c.may_be_absent]
        needed = ["ept_hour_ending", *needed] if table.period == "hour" else needed
        raise Fault("no_header", f"No header was found. Add one with {', '.join(needed)}.", 1)
    for name, header in headers:
        if header and len(header.places) >= min(most, 2):
            with landing.reading(table.name, name):
                landing.add(header, name)
        elif any(next(grid.rows(), None) for grid in dict(parts)[name]):
            message = f"This worksheet is hidden or has no header of {table.name}, and is ignored."
            fault = Fault("ignored_file", message, severity="warning")
            landing.issues.append(fault.at(table.name, name))


def _stray(entry: Path, found: set[str]) -> tuple[str, Fault] | None:
    """A name that is no input: an error if it nearly names an absent one, or else a warning."""
    stem = spelling(entry.name if entry.is_dir() else entry.stem)
    scores = {name: likeness(stem, spelling(name)) for name in catalogue.inputs()}
    name = max(scores, key=lambda name: (scores[name], name not in found))
    if scores[name] >= _NEAR_MISS and name not in found:
        message = (
            f"Did you mean {name}? It has no rows. Name this {name}.csv (or .tsv, .xlsx, .parquet),"
            f" move it into a folder {name}/, or move it away."
        )
        return name, Fault("misspelt_file", message)
    is_data = entry.suffix.lower() in _SUFFIXES and entry.suffix.lower() != ".txt"
    is_data = is_data and not entry.name.startswith("input_issues")
    if scores[name] >= _NEAR_MISS or is_data or _holds_an_input(entry):
        message = "This is not the name of an input, and is ignored."
        return "inputs", Fault("ignored_file", message, severity="warning")
    return None


def _holds_an_input(entry: Path) -> bool:
    try:
        return any(map(input_name, entry.iterdir()))
    except OSError:
        return False
