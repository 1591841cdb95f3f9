"""What lies where a check's files must go. Only a file that is as msrs wrote it is replaced."""

import hashlib
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from msrs.errors import Refusal
from msrs.reading.containers.formats import as_text, start_of
from msrs.reading.inputs.column_names import spelling
from msrs.store import formats
from msrs.store.workspace import published, spare_for, unused
from msrs.writing import check_files, check_workbook, dispute_files, verdict, workbooks

DIGESTS = ".msrs-written"  # the SHA-256 of each file that a check wrote, one to a line
NAMES = (*check_files.NAMES, verdict.NAME, check_workbook.NAME)
# An accountant may well have files of these names. Any other in the way stops the check.
_LEFT_ALONE = (".xlsx", "invoices.csv", "invoice_lines.csv", "accruals.csv")
_STILL_THERE = "Warning: {} is out of date, and could not be removed. Close it, and do not send it."


@dataclass
class Way:
    targets: dict[str, Path]  # where each new file goes
    stale: list[Path]  # disputes of an earlier check, which this one does not replace
    remarks: list[str]


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _present(out: Path) -> Iterator[Path]:
    """One that cannot even be read cannot be replaced either, and is left to publishing."""
    disputes = sorted(each for each in out.iterdir() if dispute_files.NAME.fullmatch(each.name))
    for path in [*(out / name for name in NAMES), *disputes]:
        with suppress(OSError):
            if path.is_file() and start_of(path):
                yield path


def _was_ours(path: Path) -> bool:
    """Whether a file began as one of ours, however a spreadsheet has saved it since."""
    if path.suffix == ".xlsx":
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
        if not path.name.endswith(_LEFT_ALONE) and not _was_ours(path):
            raise Refusal(
                f"{path} is not a file that msrs wrote. Move it, or choose another --out."
            )


def make_way(out: Path, work: Path, written: list[str]) -> Way:
    """Keeps each file that the user has saved again, under another name."""
    listed = out / DIGESTS
    known = set(listed.read_text("ascii", "replace").split()) if listed.is_file() else None
    way = Way({name: out / name for name in written}, [], [])
    digests = {_digest(work / name) for name in written}
    for path in _present(out):
        is_stale = path.name not in written
        if is_stale and not dispute_files.NAME.fullmatch(path.name):
            continue
        if not _was_ours(path):
            if not is_stale:
                way.targets[path.name] = target = spare_for(path)
                what = "workbook" if path.suffix == ".xlsx" else "file"
                way.remarks.append(
                    f"Warning: {path} is not a {what} that msrs wrote, and was left alone. This"
                    f" check's {what} is {target}."
                )
        elif _digest(path) in known if known is not None else _is_as_written(path):
            digests.add(_digest(path))  # it stays if it is held open, or if this check is killed
            way.stale += [path] * is_stale
        else:
            way.remarks += _kept(path, is_stale)
    (work / DIGESTS).write_text("".join(f"{each}\n" for each in sorted(digests)), "ascii")
    return way


def _kept(path: Path, is_stale: bool) -> list[str]:
    try:
        published.append(kept := path.rename(unused(path.with_name(f"saved-{path.name}"))))
    except PermissionError:  # it is held open, so it cannot be replaced either
        return [_STILL_THERE.format(path)] * is_stale
    return [f"Warning: {path} was changed since msrs wrote it. Your copy is now {kept}."]


def remove(stale: list[Path]) -> Iterator[str]:
    """Yields a remark for each one that is held open."""
    for path in stale:
        try:
            path.unlink(missing_ok=True)
        except PermissionError:
            yield _STILL_THERE.format(path)


def _is_as_written(path: Path) -> bool:
    """For a folder with no digests."""
    if path.suffix != ".csv":
        return not dispute_files.NAME.fullmatch(path.name)
    return formats.wrote_without_digest(path, check_files.columns_of(path.name))
