"""check.xlsx. A spreadsheet that holds the old one open does not cost the rest of a check."""

import zipfile
import zlib
from pathlib import Path

from msrs.results.check_summary import Summary
from msrs.sql import Connection
from msrs.store.workspace import published, unused
from msrs.writing import workbooks
from msrs.writing.check_sheets import sheets

NAME = "check.xlsx"
_LOCK_FILES = (f"~${NAME}", f".~lock.{NAME}#")  # Excel's and LibreOffice's


def write(connection: Connection, summary: Summary, work: Path) -> None:
    workbooks.write(work / NAME, sheets(connection, summary))


def put_in_place(work: Path, out: Path) -> tuple[str, str]:
    """Returns the name that the new workbook has, and what the user must be told of it."""
    target = out / NAME
    try:
        if not target.exists() or _is_ours(target):
            published.append((work / NAME).replace(target))
            if any((out / name).exists() for name in _LOCK_FILES):
                return NAME, f"A spreadsheet has the old {NAME} open. Close it without saving."
            return NAME, ""
        reason = f"{target} is not a workbook that msrs wrote, and was left alone"
    except PermissionError:
        reason = f"Another program, such as Excel, has {target} open, so it is still the old one"
    spare = unused(out / f"new-{NAME}")
    (work / NAME).replace(spare)
    return spare.name, f"{reason}. This check's workbook is {spare}."


def _is_ours(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
            return f">{workbooks.AUTHOR}<".encode() in properties.read(100_000)
    except (zipfile.BadZipFile, zlib.error, KeyError, IsADirectoryError, RuntimeError):
        return False
