"""check.xlsx."""

from collections.abc import Iterator
from pathlib import Path

from msrs.results.check_summary import Summary
from msrs.sql import Connection
from msrs.writing import workbooks
from msrs.writing.page_layout import Sheet
from msrs.writing.sheets import about, bills, close, findings, overview

NAME = "check.xlsx"
_LOCK_FILES = ("~${}", ".~lock.{}#")  # Excel's and LibreOffice's


def write(connection: Connection, summary: Summary, work: Path) -> str:
    workbooks.write(work / NAME, _sheets(connection, summary))
    return NAME


def _sheets(connection: Connection, summary: Summary) -> Iterator[Sheet]:
    """A check with no verdict has none of the tables of the close either."""
    if summary.verdict:
        yield overview.overview(connection, summary, summary.verdict)
    makers = [bills.summary, bills.bill, findings.findings, findings.restatements]
    makers += [findings.dispute, findings.unpriced]
    if summary.verdict:
        makers += [close.cautions, close.balances, close.cash_due, close.invoice]
        makers += [close.accrual, close.past_accruals, close.costs]
    yield from (make(connection) for make in makers)
    yield about.about(connection, summary)


def still_open(replaced: list[Path]) -> list[str]:
    """Where a file that is open can be replaced all the same, the spreadsheet shows the old one."""
    return [
        f"Warning: A spreadsheet has the old {path.name} open. Close it without saving."
        for path in replaced
        if any(path.with_name(form.format(path.name)).exists() for form in _LOCK_FILES)
    ]
