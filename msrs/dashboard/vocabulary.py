"""The short words that a table has room for. results/meanings.py says what the codes mean."""

import re
from collections.abc import Iterable, Mapping

from msrs import catalogue
from msrs.results import meanings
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
REPORTS = {name: meanings.report_name(name) for name in catalogue.abbreviations()}
_ALONE = re.compile(rf"(?<![\w/\\-])({'|'.join(REPORTS)})(?![\w/\\-]|\.\w)")


def worded(column: str, words: Mapping[str, str], otherwise: str = "null") -> str:
    """SQL for a code's words, so that a table sorts and filters by what it shows."""
    cases = " ".join(f"when {literal(code)} then {literal(text)}" for code, text in words.items())
    return f"case {column} {cases} else {otherwise} end" if words else otherwise


def capitalized(column: str) -> str:
    """SQL for a code that is its own words, such as to_dispute."""
    return f"upper({column}[1]) || replace({column}[2:], '_', ' ')"


def named_reports(texts: Iterable[str]) -> list[str]:
    """A sentence for each report that these texts call by PJM's abbreviation alone."""
    text = "\n".join(texts)
    found = dict.fromkeys(_ALONE.findall(text))
    return [f"{each} is PJM's {REPORTS[each]}." for each in found if REPORTS[each] not in text]
