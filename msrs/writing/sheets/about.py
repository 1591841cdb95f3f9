"""The workbook's last sheet: how the check ran, how to read it, and its warnings."""

from msrs import catalogue
from msrs.results import check_run, issues
from msrs.results.check_summary import Summary
from msrs.results.meanings import report_name
from msrs.sql import Connection
from msrs.writing import check_summary
from msrs.writing.page_layout import Field, Sheet, Table

_VARIANCES = (
    "A variance is a cell of a report that differs from ours: in PJM's formula, in an input,"
    " carried on from an operand that differs, or because its row is missing from one side."
)
_HOW_TO_READ = [
    "A difference, or a finding's amount, is PJM's figure less ours. On a charge, a plus is what"
    " PJM would refund. On a credit, a minus is what PJM would still pay.",
    "On the Summary sheet, a checked line's Difference is the sum of the next four columns.",
    "A finding is new, changed, open or cleared since the check before this one.",
    "A past accrual is made as the month stood before its last three days and its monthly amounts.",
    "Columns that are empty, or that would not fit the page, are folded away. The + above the"
    " headings opens them. A sheet with no rows is hidden.",
    "Months before an account's latest statement are filtered out, unless something of them is"
    " still open. Clear the filter of a sheet's last column, Shown, to see them.",
]


def about(connection: Connection, summary: Summary) -> Sheet:
    warnings = summary.warnings
    more = sum(warnings.counts.values()) - len(warnings.first)
    sentences = [
        *(each.replace("_", " ") for each in check_summary.verdict(summary, "the Unpriced sheet")),
        *([_VARIANCES] if summary.causes else []),
        check_run.sentence(connection),
        *check_summary.extent(summary),
        *_HOW_TO_READ,
        " ".join(f"{each} is the {report_name(each)}." for each in catalogue.abbreviations()),
        *check_summary.stray_notes(summary.stray_notes, len(summary.stray_notes)),
        *check_summary.of_accepted(summary),
        *(f"Warning: {issues.describe(each)}" for each in warnings.first),
        *([f"Like those are {more:,} more warnings, which check.duckdb has."] if more else []),
    ]
    rows = [[each] for each in sentences]
    return Sheet("About", [Table([Field("About this check", "lines", 105)], rows)])
