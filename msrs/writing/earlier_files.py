"""What lies where a check's files must go. Only a file that is as msrs wrote it is replaced."""

import hashlib
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from msrs.errors import Refusal
from msrs.reading.containers.formats import as_text, start_of
from msrs.reading.inputs.column_names import spelling
from msrs.store.workspace import published, unused
from msrs.writing import check_files, check_workbook, verdict, workbooks
from msrs.writing.csv_files import has_header

DIGESTS = ".msrs-written"  # the SHA-256 of each file that a check wrote, one to a line
NAMES = (*check_files.NAMES, verdict.NAME, check_workbook.NAME)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _present(out: Path) -> Iterator[Path]:
    """One that cannot even be read cannot be replaced either, and is left to publishing."""
    for path in (out / name for name in NAMES):
        with suppress(OSError):
            if path.is_file() and start_of(path):
                yield path


def _was_ours(path: Path) -> bool:
    """Whether a file began as one of ours, however a spreadsheet has saved it since."""
    if path.name == check_workbook.NAME:
        try:
            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                return f">{workbooks.AUTHOR}<".encode() in properties.read(100_000)
        except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError):
            return False
    names = ["exit_status"] if path.name == verdict.NAME else check_files.columns_of(path.name)
    text = spelling(as_text(start_of(path)))
    return 2 * sum(spelling(name) in text for name in names) > len(names)


def refuse_foreign(out: Path) -> None:
    for path in _present(out):
        if path.name != check_workbook.NAME and not _was_ours(path):
            raise Refusal(
                f"{path} is not a file that msrs wrote. Move it, or choose another --out."
            )


def make_way(out: Path, work: Path, written: list[str]) -> tuple[dict[str, Path], list[str]]:
    """Keeps each file that the user has saved again. Returns where the new ones go, and remarks."""
    listed = out / DIGESTS
    known = set(listed.read_text("ascii", "replace").split()) if listed.is_file() else None
    targets, remarks = {name: out / name for name in written}, []
    digests = {_digest(work / name) for name in written}
    for path in (each for each in _present(out) if each.name in written):
        if not _was_ours(path):
            targets[path.name] = unused(out / f"new-{path.name}")
            remarks.append(
                f"{path} is not a workbook that msrs wrote, and was left alone. This check's"
                f" workbook is {targets[path.name]}."
            )
        elif _digest(path) in known if known is not None else _has_an_earlier_header(path):
            digests.add(_digest(path))  # it stays if it is held open, or if this check is killed
        else:
            with suppress(PermissionError):  # it is held open, so it cannot be replaced either
                published.append(kept := path.rename(unused(out / f"saved-{path.name}")))
                remarks.append(f"{path} was changed since msrs wrote it. Your copy is now {kept}.")
    (work / DIGESTS).write_text("".join(f"{each}\n" for each in sorted(digests)), "ascii")
    return targets, [f"Warning: {each}" for each in remarks]


def _has_an_earlier_header(path: Path) -> bool:
    """Formats 1 and 2 kept no digests, and their files lacked the last columns."""
    if path.suffix != ".csv":
        return True
    columns = check_files.columns_of(path.name)
    return any(has_header(path, columns[: len(columns) - fewer]) for fewer in range(3))
