"""Names what an inputs folder holds that was not read, so that no data is lost in silence."""

import re
from contextlib import suppress
from pathlib import Path

from msrs import catalogue
from msrs.reading.containers.files import Part
from msrs.reading.containers.formats import start_of, unsupported
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.column_names import likeness, spelling
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing

_DATA = (".csv", ".tsv", ".xlsx", ".xlsm", ".parquet", ".gz")
_NEAR_MISS = 0.8
_UNIT = "A unit such as kWh must then be in its header."
_IGNORED = "This is not the name of an input, and is ignored."
_FORMULAS = "formulas.txt"


def name_unread(
    entries: list[Path], sheets: list[Part], own: list[str], is_settling: bool, landing: Landing
) -> None:
    """`own` names the formulas' tables. Among only those, no name is taken for a misspelt input."""
    for_checks = _named_beside(entries) - {*own}
    for entry in (each for each in entries if each.stem.lower() not in for_checks):
        if any(_starts_with(entry, name) for name in own):
            name = max((each for each in own if _starts_with(entry, each)), key=len)
            landing.warn("ignored_file", _beside(name), "inputs", display_name(Path(entry.name)))
        elif stray := _stray(entry, is_settling, landing):
            landing.issues.append(stray[1].at(stray[0], display_name(Path(entry.name))))
    for file, (grid, *_) in sheets:
        if next(grid.rows(), None):
            name, score = _likeliest(grid.worksheet, landing)
            message = _beside(name) if score == 1 else _IGNORED
            if _NEAR_MISS <= score < 1:
                message += f" If it is {name}, give it that name. {_UNIT}"
            landing.warn("ignored_file", message, "inputs", file)
    for name, issue in landing.unread_figures:
        if not landing.has_met(name):
            landing.issues.append(issue)


def _named_beside(entries: list[Path]) -> set[str]:
    """A build shares its inputs with a check, whose formulas may lie among them."""
    files = (each for each in entries if each.name == _FORMULAS and each.is_file())
    texts = (each.read_text("utf-8", "replace").lower() for each in files)
    return {name for text in texts for name in re.findall(r"(\w+)\.[a-z]", text)}


def _starts_with(entry: Path, name: str) -> bool:
    return spelling(entry.stem).startswith(spelling(name))


def is_a_copy(workbook: Path, names: list[str]) -> bool:
    """A copy has a name such as "rt_load (old).xlsx", and its sheet still has the input's name."""
    return any(spelling(workbook.stem) != spelling(n) and _starts_with(workbook, n) for n in names)


def _likeliest(text: str, landing: Landing) -> tuple[str, float]:
    scores = {name: likeness(spelling(text), spelling(name)) for name in catalogue.inputs()}
    name = max(scores, key=lambda name: (scores[name], not landing.has_met(name)))
    return name, scores[name]


def _beside(name: str) -> str:
    return (
        f"This is ignored, since {name} has a file or folder of its own. To have both read, put"
        f" them in a folder {name}/."
    )


def _stray(entry: Path, is_settling: bool, landing: Landing) -> tuple[str, Fault] | None:
    """An unknown name is an error if it is nearly that of an absent input, or else a warning."""
    name, score = _likeliest(entry.name.partition(".")[0], landing)
    if is_settling and score >= _NEAR_MISS and not landing.has_met(name):
        remedy = (
            f"If it is that input, name it {name}.csv (or .tsv, .xlsx, .parquet, .zip), or move it"
            f" into a folder {name}/. {_UNIT}"
        )
        with suppress(OSError):
            if entry.is_file() and entry.suffix.lower() not in (".zip", ".gz"):
                what = unsupported(start_of(entry))
                remedy = f"This is {what}: open it, and save it as {name}.csv." if what else remedy
        message = f"Did you mean {name}? It has no rows. {remedy} Otherwise move it away."
        return name, Fault("misspelt_file", message)
    is_data = entry.suffix.lower() in _DATA
    if score >= _NEAR_MISS or is_data or _holds_an_input(entry):
        is_packed = score == 1 and entry.suffix.lower() in (".zip", ".gz")
        message = _beside(name) if is_packed else _IGNORED
        return "inputs", Fault("ignored_file", message, severity="warning")
    return None


def _holds_an_input(entry: Path) -> bool:
    try:
        names = {each.name.partition(".")[0].lower() for each in entry.iterdir()}
    except OSError:
        return False
    return bool(names & catalogue.inputs().keys())
