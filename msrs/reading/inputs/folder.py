"""Lands a folder of inputs, or one workbook with a sheet for each."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path
from urllib.parse import unquote

from msrs import catalogue
from msrs.catalogue import Table
from msrs.errors import Refusal
from msrs.reading.containers.files import Part, all_parts, parts_of, unpacked, visible
from msrs.reading.containers.listing import display_name, entries_of, files_under, real_path
from msrs.reading.containers.names import is_unfinished
from msrs.reading.inputs import statements, strays
from msrs.reading.inputs.column_names import column_named, spelling
from msrs.reading.inputs.headers import find_header
from msrs.reading.inputs.own_tables import OwnTable
from msrs.reading.inputs.shapes import unread_columns
from msrs.reading.inputs.tables import land_parts
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.terminal import Step

_SUFFIX = r"\.(csv|tsv|txt|xlsx|xlsm|parquet)"
_WORKBOOKS = (".xlsx", ".xlsm")
_NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"


def input_name(entry: Path, is_packed: bool = False) -> str | None:
    """Returns the table that a file or folder is named for, such as rt_load for RT_Load.csv."""
    ending = rf"({_SUFFIX})?\.(zip|gz)" if is_packed else _SUFFIX + "|" * entry.is_dir()
    found = re.fullmatch(rf"(\w+)({ending})", entry.name.lower())
    return found[1] if found else None


def check_folders(inputs: Path, out: Path) -> None:
    if not inputs.is_dir() and not (inputs.is_file() and inputs.suffix.lower() in _WORKBOOKS):
        raise Refusal(
            f"{inputs} is not a folder or a workbook. `msrs init` makes a folder of inputs."
        )
    for folder in (real_path(out), *real_path(out).parents):
        if folder.parent == real_path(inputs) and folder.stem.lower() in catalogue.inputs():
            raise Refusal(f"{out} would be read as the input {folder.stem}. Choose another --out.")


def land_inputs(
    given: Path, landing: Landing, step: Step, named: Collection[OwnTable] = ()
) -> list[str]:
    """`named` are the tables that formulas name. Returns the names of what was not read."""
    own = {table.name: table for table in named if table.name not in catalogue.inputs()}
    # The accounts come first, since another input may give only their codes.
    names = [*sorted(catalogue.inputs(), key=lambda name: name != "customers"), *own]
    folder = given if given.is_dir() else given.parent
    entries = entries_of(given) if given.is_dir() else [given]
    for entry in [each for each in entries if is_unfinished(each.name, each.is_dir())]:
        entries.remove(entry)
        list(unpacked(entry, display_name(Path(entry.name)), "inputs", landing))  # which names it
    others = [entry for entry in entries if input_name(entry) not in names or entry == given]
    books = dict(_workbooks(others, names, entries == [given], landing))
    sheets: dict[str | None, list[Part]] = defaultdict(list)
    for part in (part for parts in books.values() for part in parts):
        sheets[_input_of_sheet(part, names)].append(part)

    has_files = len(others) < len(entries)
    for name in names:
        table = catalogue.inputs().get(name) or own[name]
        unread_columns.start(landing)
        for entry in (e for e in entries if e not in others and input_name(e) == name):
            _land_entry(entry, folder, table, landing, step)
        # Beside an input's own file or folder, an archive or a sheet of its name may be a backup.
        if not landing.has_met(name):
            for entry in [e for e in others if input_name(e, is_packed=True) == name]:
                others.remove(entry)
                _land_entry(entry, folder, table, landing, step)
            for part in visible(sheets.pop(name, []), name, landing):
                step("Reading the files", part[0])
                _land_sheet(part, table, has_files, landing)
        unread_columns.refuse_repeats(name, landing)

    unread = [part for parts in sheets.values() for part in parts]
    others = [entry for entry in others if entry not in books]
    is_settling = not own or any(map(landing.has_met, catalogue.inputs()))
    strays.name_unread(others, unread, [*own], is_settling, landing)
    if is_settling and not landing.has_met("customers"):
        message = "This input is always needed. Give it a row for each account."
        landing.issues.append(Fault("missing_input", message).at("customers", "customers.csv"))
    return [*(display_name(Path(each.name)) for each in others), *(name for name, _ in unread)]


def _land(parts: list[Part], table: Table | OwnTable, file: str, landing: Landing) -> None:
    folders = dict(_folders(file))
    if isinstance(table, OwnTable):
        return table.land(parts, folders)
    cells = (
        (h if h in statements.LABELS else column_named(h, table), v) for h, v in folders.items()
    )
    land_parts(parts, table, landing, {name: value for name, value in cells if name})


def _land_sheet(part: Part, table: Table | OwnTable, has_files: bool, landing: Landing) -> None:
    """If other inputs have files of their own, a workbook may be a backup or hold only notes."""
    with landing.reading(table.name, part[0]):
        if has_files and isinstance(table, Table) and not find_header(part[1], [table]):
            message = f"This worksheet has no header of {table.name}, and is ignored."
            raise Fault("ignored_file", message, severity="warning")
        _land([part], table, "", landing)
        if has_files:
            message = f"This worksheet was read as {table.name}. If it is a backup, move it away."
            landing.warn("worksheet_read", message, table.name, part[0])


def _input_of_sheet(part: Part, names: list[str]) -> str | None:
    title = spelling(part[1][0].worksheet) if part[1] else ""
    return next((name for name in names if spelling(name) == title), None)


def _workbooks(
    entries: list[Path], names: list[str], is_named: bool, landing: Landing
) -> Iterator[tuple[Path, list[Part]]]:
    """Yields the workbooks that have a worksheet with an input's name."""
    for entry in (entry for entry in entries if entry.suffix.lower() in _WORKBOOKS):
        file = display_name(Path(entry.name))
        try:
            parts = all_parts(entry, file, landing)
        except Fault as fault:
            fault.severity = "error" if is_named else "warning"
            landing.issues.append(fault.at("inputs", file))
            yield entry, []
            continue
        named = sum(bool(_input_of_sheet(part, names)) for part in parts)
        if named > 1 or (named and not strays.is_a_copy(entry, names)):
            yield entry, parts


def _land_entry(
    entry: Path, folder: Path, table: Table | OwnTable, landing: Landing, step: Step
) -> None:
    for path in files_under(entry):
        step("Reading the files", display_name(path.relative_to(folder)))
        for each, file in unpacked(
            path, display_name(path.relative_to(folder)), table.name, landing
        ):
            with landing.reading(table.name, file):
                _land(parts_of(each, file, table.name, landing), table, file, landing)


def _folders(file: str) -> Iterator[tuple[str, str]]:
    """Yields the heading or label, and the value, of each folder such as registration_id=1/."""
    for folder in file.split("/")[1:-1]:
        heading, is_partition, value = map(unquote, folder.partition("="))
        labels = (label for label in statements.LABELS if spelling(label) == spelling(heading))
        if is_partition:
            yield next(labels, heading), "" if value == _NULL_PARTITION else value
