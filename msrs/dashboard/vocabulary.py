"""The words on screen for the codes in the tables."""

from collections.abc import Mapping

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


def worded(column: str, words: Mapping[str, str]) -> str:
    """SQL for a code's words, so that a table sorts and filters by what it shows."""
    cases = " ".join(f"when {literal(code)} then {literal(text)}" for code, text in words.items())
    return f"case {column} {cases} end"


def capitalized(column: str) -> str:
    return f"upper({column}[1]) || {column}[2:]"


def verdict(differs: str, difference: str) -> str:
    """SQL for the status of a bill's line or day."""
    agreement = (
        f"case when {differs} then 'Differs' when {difference} <> 0 then 'Within tolerance'"
        " else 'Agrees' end"
    )
    return f"""
        case status
            when 'not_checked' then 'Not checked'
            when 'restated' then 'Adjustment to come'
            when 'summed' then if({difference} = 0, 'Sum agrees', 'Sum differs')
            when 'partial' then if({difference} is null, 'Days missing', {agreement} || ' so far')
            else {agreement}
        end
    """
