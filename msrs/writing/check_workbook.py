"""check.xlsx."""

from pathlib import Path

from msrs.results.check_summary import Summary
from msrs.sql import Connection
from msrs.writing import workbooks
from msrs.writing.check_sheets import sheets

NAME = "check.xlsx"
_LOCK_FILES = ("~${}", ".~lock.{}#")  # Excel's and LibreOffice's


def write(connection: Connection, summary: Summary, work: Path) -> str:
    workbooks.write(work / NAME, sheets(connection, summary))
    return NAME


def still_open(replaced: list[Path]) -> list[str]:
    """Where a file that is open can be replaced all the same, the spreadsheet shows the old one."""
    return [
        f"Warning: A spreadsheet has the old {path.name} open. Close it without saving."
        for path in replaced
        if any(path.with_name(form.format(path.name)).exists() for form in _LOCK_FILES)
    ]
