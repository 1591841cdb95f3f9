"""The codes in a check's tables, in plain words."""

from collections.abc import Mapping
from typing import NamedTuple

from msrs import catalogue
from msrs.sql import literal


class Cause(NamedTuple):
    """`subject` stands for a finding that names no column, and `to_pjm` is for a dispute."""

    short: str
    meaning: str
    to_pjm: str
    subject: str = ""


CAUSES = {
    "formula": Cause(
        "PJM's arithmetic",
        "PJM's figure does not follow from its own operands",
        "On the {report}, {subject} does not follow from PJM's own operands",
    ),
    "input": Cause(
        "Input differs",
        "PJM used another value than our inputs",
        "On the {report}, {subject} differs from our records",
    ),
    "carried": Cause(
        "Carried",
        "It follows from a difference on another of our accounts",
        "Consequence: the {subject} of ours moves PJM's total on the {report}",
    ),
    "missing_from_pjm": Cause(
        "PJM has no row",
        "We have a row that PJM's report lacks",
        "The {report} has no row where our records give one",
        "No row on PJM's report",
    ),
    "missing_from_ours": Cause(
        "We have no row",
        "PJM's report has a row that we lack",
        "The {report} has a row where our records give none",
        "No row from the inputs",
    ),
    "bill": Cause(
        "The bill",
        "The bill differs from what it should add up to",
        "The bill does not agree with {source}",
        "The bill's own error",
    ),
    "not_downloaded": Cause(
        "Not downloaded",
        "The bill differs, and a download of its line is missing",
        "",
        "Days or reports of the statement with no download",
    ),
    "unpaid": Cause(
        "Unpaid",
        "PJM restated the line, and has not paid",
        "PJM has restated this line, and has not adjusted the bill in full",
        "PJM restated the line and has not paid the refund",
    ),
}
SHORT_CAUSES = {name: cause.short for name, cause in CAUSES.items()}
# A cell is carried from its own row, where a finding is carried from another account.
CELL_CAUSES = {name: cause.meaning for name, cause in CAUSES.items()} | {
    "carried": "This differs because a figure in its formula differs",
    "within_tolerance": "This is within the tolerance",
}
OUTCOMES = {
    "differs": "Differs",
    "overdue": "Refund overdue",
    "sum_differs": "Sum differs",
    "not_downloaded": "Not downloaded",
    "not_explained": "Not explained",
    "not_read": "Not read",
    "conflict": "Files conflict",
    "new_line": "New line",
    "not_checked": "Not checked",
    "restated": "Adjustment to come",
    "sum_agrees": "Sum agrees",
    "paid": "Paid",
    "agrees_so_far": "Agrees so far",
    "within_tolerance": "Within tolerance",
    "agrees": "Agrees",
    # A line's status stands in where nothing more is known of it.
    "checked": "Checked",
    "partial": "Partly checked",
    "summed": "Summed",
}
STATUSES = {
    "checked": "Compared with our amount",
    "partial": "Compared on some days only",
    "restated": "PJM has still to adjust it",
    "summed": "Compared with the sum of PJM's report",
    "not_checked": "Nothing to compare it with",
}
STAGES = {
    "to_dispute": "It has a finding that we have not decided on",
    "disputed": "We have disputed it",
    "accepted": "We have accepted it, and nothing is owed",
    "restated": "PJM agrees, and its adjustment is to come",
    "overdue": "PJM agrees, but two statements since then have not paid it all",
    "paid": "It was adjusted, and nothing is owed",
}
CAUTIONS = {
    "sum_differs": "The bill differs from the sum of PJM's report",
    "not_downloaded": "A download is missing",
    "not_explained": "No report explains an amount",
    "not_compared": "Days were not compared with our inputs",
    "not_read": "A file or a column was not read",
    "not_recomputed": "Rows were not recomputed",
    "conflict": "Files or rows disagree",
    "large_rounding": "Rounding lets much pass",
    "total_differs": "The total due does not follow from the bill",
    "new_line": "A line is new",
    "stale": "The downloads have stopped",
}
METHODS = {
    "inputs": "Settled from our own inputs",
    "partly_inputs": "Some days settled from our own inputs, and the others estimated",
    "recent_days": "The mean of the last seven published days, for each day left",
    "last_month": "The last statement's amount, less what is published",
}
BILL_KINDS = {
    "statement": "Statement",
    "month_to_date": "Month to date",
    "weekly": "Weekly",
    "table": "Our own table",
}
COST_SOURCES = {
    "statement": "The statement, with any adjustments",
    "published": "What is published, with no statement",
    "adjustments": "Adjustments only",
}

# SQL for a line's name from dim_line_items. PJM gives a charge and its credit the same one.
LINE_NAME = (
    "dim_line_items.line_item_name || if(dim_line_items.report is null, '', ' ' || direction)"
)


def report_name(report: str) -> str:
    """One of the five goes by its abbreviation in the tables, and any other by its name."""
    is_known = report in catalogue.abbreviations()
    return str(catalogue.layouts_of(report)[0].meta["title"]) if is_known else report


REPORTS = {name: report_name(name) for name in catalogue.abbreviations()}


def worded(column: str, words: Mapping[str, str], otherwise: str = "null") -> str:
    """SQL for a code's words, so that a table sorts and filters by what it shows."""
    cases = " ".join(f"when {literal(code)} then {literal(text)}" for code, text in words.items())
    return f"case {column} {cases} else {otherwise} end" if words else otherwise


def capitalized(column: str) -> str:
    """SQL for a code that is its own words, such as to_dispute."""
    return f"upper({column}[1]) || replace({column}[2:], '_', ' ')"
