"""decisions.csv: the user's decisions on findings, in the form of --notes.

It is the user's data. They may edit it, so a change keeps every other row and column as it is.
"""

import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Literal, NamedTuple

from filelock import Timeout

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.containers import delimited
from msrs.reading.inputs.headers import find_header
from msrs.reading.issues import Fault
from msrs.spreadsheet_text import guarded, unguarded
from msrs.store import rights
from msrs.writing.csv_files import Figure, write_csv

NAME = "decisions.csv"
_COLUMNS = ("finding_id", "decision", "amount", "note")
_SECONDS_TO_WAIT = 30
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Decision(NamedTuple):
    decision: str
    amount: Decimal | Literal["any"] | None
    note: str


UNDECIDED = Decision("", None, "")


class _Sheet(NamedTuple):
    headings: list[str]
    places: dict[str, int]  # of _COLUMNS
    rows: list[list[str]]
    decisions: dict[str, Decision]


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """A check reads the file, and a page changes it, one at a time."""
    try:
        with rights.locked(folder / ".msrs-decisions.lock", _SECONDS_TO_WAIT):
            yield
    except Timeout as error:
        raise Refusal(f"Another msrs is using {folder / NAME}. Try again.") from error


def read(folder: Path) -> dict[str, Decision]:
    return _sheet(folder / NAME).decisions


def change(folder: Path, changes: Mapping[str, Decision], seen: Mapping[str, Decision]) -> None:
    """`seen` is what the user was shown, and must still be so."""
    path = folder / NAME
    for finding_id, new in changes.items():
        _refuse_unfit(finding_id, new.note)
    try:
        with locked(folder):
            sheet = _sheet(path)
            if any(sheet.decisions.get(each) != seen.get(each) for each in changes):
                raise Refusal(
                    "Nothing was saved, because this decision was changed elsewhere since the page"
                    " was drawn. The page now shows that change."
                )
            _replace(path.resolve(), sheet.headings, _changed(sheet, changes))
    except OSError as error:
        remedy = f" {rights.remedy(path)}" if isinstance(error, PermissionError) else ""
        raise Refusal(
            f"Nothing was saved, because {path} cannot be written: {error.strerror}.{remedy}"
        ) from error


def _refuse_unfit(finding_id: str, note: str) -> None:
    """What the next check would refuse is not written."""
    for name, text in (("finding_id", finding_id), ("note", note)):
        longest = int(catalogue.notes().by_name[name].data_type.strip("varch()"))
        if len(text) > longest or _UNWRITABLE.search(text):
            raise Refusal(
                f"Nothing was saved. A {name} may have at most {longest:,} characters, and no"
                " control character."
            )


def _changed(sheet: _Sheet, changes: Mapping[str, Decision]) -> Iterator[list[str]]:
    at = sheet.places["finding_id"]
    known = {row[at].strip() for row in sheet.rows}
    blank = [""] * len(sheet.headings)
    added = [[*blank[:at], each, *blank[at + 1 :]] for each in changes if each not in known]
    for row in [*sheet.rows, *added]:
        if (finding_id := row[at].strip()) in changes:
            new = changes[finding_id]
            amount = f"{new.amount:f}" if isinstance(new.amount, Decimal) else new.amount or ""
            cells = (new.decision, amount, guarded(new.note))
            for name, cell in zip(_COLUMNS[1:], cells, strict=True):
                row[sheet.places[name]] = cell
        if finding_id not in changes or sum(map(bool, row)) > 1:
            yield row


def _replace(path: Path, headings: list[str], rows: Iterator[list[str]]) -> None:
    """The old file stays until the new one is whole on the disk."""
    draft = path.with_name(f".{path.name}.new")
    old = path.read_bytes() if path.exists() else b""
    # Excel saved any file that is not plain UTF-8, and needs the mark to read its accents again.
    encoding = "utf-8" if old.decode("utf-8-sig", "ignore").encode() == old else "utf-8-sig"
    draft.unlink(missing_ok=True)  # another user's may be left
    try:
        write_csv(draft, headings, ([Figure(cell) for cell in row] for row in rows), encoding)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        rights.share(draft, path.parent)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _sheet(path: Path) -> _Sheet:
    if not (path.exists() and path.stat().st_size):
        return _Sheet(list(_COLUMNS), {name: n for n, name in enumerate(_COLUMNS)}, [], {})
    try:
        return _parsed(path)
    except Fault as fault:
        issue = fault.at("notes", NAME)
        place = f", line {issue.line}" if issue.line else ""
        raise Refusal(f"{path}{place}: {issue.message}") from fault


def _parsed(path: Path) -> _Sheet:
    header = find_header(delimited.grids(path), [catalogue.notes()])
    is_plain = header and header.depth == 1 and header.grid.delimiter == ","
    if not (header and is_plain and header.gives("finding_id") and header.gives("decision")):
        raise Fault("no_header", f"The first line must be {','.join(_COLUMNS)}, with commas.", 1)
    absent = [name for name in _COLUMNS if name not in header.places]
    headings = [*header.row.cells, *absent]
    places = {n: headings.index(n) if n in absent else header.places[n][0] for n in _COLUMNS}
    sheet = _Sheet(headings, places, [], {})
    earlier: dict[str, Decision] = {}
    for line, cells in list(header.grid.rows())[1:]:
        if "".join(cells[len(header.row.cells) :]).strip():
            raise Fault("too_many_fields", "This row has more fields than the header.", line)
        if "".join(cells).strip():
            sheet.rows.append(row := (cells + [""] * len(headings))[: len(headings)])
            _take(earlier, line, *(row[places[name]].strip() for name in _COLUMNS))
    for finding_id, (word, amount, note) in earlier.items():
        if word or note:
            sheet.decisions[finding_id] = Decision(word.lower(), amount, note)
    return sheet


def _take(
    earlier: dict[str, Decision], line: int, finding_id: str, word: str, amount: str, note: str
) -> None:
    """A page must not show a decision from a file that the next check will refuse."""
    found = Decision(word, parse_number(amount) if amount else None, unguarded(note))
    if amount.lower() == "any":
        found = found._replace(amount="any")
    if not finding_id:
        raise Fault("missing_value", "This row has no finding_id.", line)
    if word.lower() not in ("", "disputed", "accepted"):
        raise Fault("not_a_decision", "A decision is disputed, accepted or blank.", line)
    if amount and found.amount is None:
        raise Fault(
            "not_a_number", f'The amount "{amount}" is neither a number nor the word any.', line
        )
    if earlier.setdefault(finding_id, found) != found:
        raise Fault("conflicting_rows", f"An earlier row is also about {finding_id}.", line)
