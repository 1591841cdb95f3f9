"""The words on screen for the codes in the tables."""

import re
from collections.abc import Iterable, Mapping

from msrs import catalogue
from msrs.sql import literal

CAUSES = {
    "formula": "PJM's arithmetic",
    "input": "Input differs",
    "carried": "Carried",
    "missing_from_pjm": "PJM has no row",
    "missing_from_ours": "We have no row",
    "bill": "The bill",
    "not_downloaded": "Not downloaded",
    "unpaid": "Unpaid",
}
MEANINGS = {
    "formula": "PJM's figure does not follow from the other figures that PJM printed.",
    "input": "PJM used a different value from the one in your inputs.",
    "carried": "This figure differs because a figure in its formula differs.",
    "missing_from_pjm": "We have this row, and PJM's report does not.",
    "missing_from_ours": "PJM's report has this row, and we do not.",
}
CAUTIONS = {
    "sum_differs": "Sum differs",
    "not_downloaded": "Not downloaded",
    "not_explained": "Not explained",
    "not_compared": "Not compared",
    "not_read": "Not read",
    "stale": "Stale",
}
BILLS = {
    "statement": "Statement",
    "month_to_date": "Month-to-date bill",
    "weekly": "Weekly bill",
    "table": "Your table of bills",
}
OUTCOMES = {
    "differs": "Differs",
    "overdue": "Refund overdue",
    "sum_differs": "Sum differs",
    "not_downloaded": "Days missing",
    "not_explained": "Not explained",
    "not_read": "Not read",
    "not_checked": "Not checked",
    "restated": "Adjustment to come",
    "sum_agrees": "Sum agrees",
    "paid": "Paid",
    "agrees_so_far": "Agrees so far",
    "within_tolerance": "Within tolerance",
    "agrees": "Agrees",
    # An earlier format kept only these.
    "checked": "Checked",
    "partial": "Partly checked",
    "summed": "Summed",
}
EARLIER_OUTCOME = "if(is_variance, 'differs', status)"
REPORTS = {name: catalogue.layouts_of(name)[0].meta["title"] for name in catalogue.abbreviations()}
_ALONE = re.compile(rf"(?<![\w/\\-])({'|'.join(REPORTS)})(?![\w/\\-]|\.\w)")


def worded(column: str, words: Mapping[str, str], otherwise: str = "null") -> str:
    """SQL for a code's words, so that a table sorts and filters by what it shows."""
    cases = " ".join(f"when {literal(code)} then {literal(text)}" for code, text in words.items())
    return f"case {column} {cases} else {otherwise} end"


def capitalized(column: str) -> str:
    return f"upper({column}[1]) || {column}[2:]"


def named_reports(texts: Iterable[str]) -> list[str]:
    """A sentence for each report that these texts call by PJM's abbreviation alone."""
    text = "\n".join(texts)
    found = dict.fromkeys(_ALONE.findall(text))
    return [f"{each} is PJM's {REPORTS[each]}." for each in found if REPORTS[each] not in text]
