"""Which reports a formula applies to, and what is said of one that does not."""

import re
from bisect import bisect
from collections.abc import Collection, Iterator, Sequence
from datetime import timedelta
from decimal import Decimal

from msrs import catalogue
from msrs.formulas.file import Formula
from msrs.formulas.grammar import COLUMN_NUMBER
from msrs.reading.pjm.other_reports import Layout

_COLUMN = re.compile(COLUMN_NUMBER)
_NEAREST = 3
_NAMED = 3  # of the columns that are lacking


def applies(formula: Formula, layout: Layout) -> bool:
    """A number that stands on several columns, as on the hours of a wide report, names no one."""
    return all(len(layout.numbered(number)) == 1 for number in formula.columns)


def lapsed(formulas: Sequence[Formula], layouts: Sequence[Layout]) -> Iterator[Sequence[object]]:
    """The rows of the table lapsed_formulas."""
    for formula in (each for each in formulas if each.kind != "line"):
        fitting = [each for each in layouts if applies(formula, each)]
        for layout in layouts:
            lacking = [n for n in formula.columns if len(layout.numbered(n)) != 1]
            if lacking and _is_meant_for(formula, layout, lacking, fitting):
                message = (
                    f"{formula.file}, line {formula.line}: The formula does not apply to a download"
                    f" of {layout.report.title}. {_lacking(lacking, layout.numbers, 'It lacks')}"
                    ' Correct the formula, or give it its days with "from" and "before".'
                )
                last = formula.ends_before - timedelta(days=1)
                yield [layout.id, formula.subject, formula.first_date, last, message]


def _is_meant_for(
    formula: Formula, layout: Layout, lacking: list[str], fitting: list[Layout]
) -> bool:
    """PJM renumbers columns, and users mistype them. A column that PJM only added is neither."""
    has_subject = formula.subject in layout.numbers
    if own := [each for each in fitting if each.report is layout.report]:
        return has_subject or not any(layout.numbers <= each.numbers for each in own)
    if fitting:  # another report may only repeat its result
        return has_subject and layout.numbered(formula.subject)[0][1].is_dollars
    # Columns from 3000 on, such as a load, stand on many reports.
    own_lines = {number[:4] for number in formula.columns if number < "3"}
    is_of_its_line = any(number[:4] in own_lines for number in layout.numbers)
    has_most = len(lacking) == 1 or has_subject
    has_some = len(lacking) < len(formula.columns) and formula.subject[:4] in {
        n[:4] for n in layout.numbers
    }
    return is_of_its_line and (has_most or has_some)


def why_unused(formula: Formula, layouts: Sequence[Layout]) -> str:
    printed = {number for layout in layouts for number in layout.numbers}
    built_in = {
        column.number: layout.abbreviation
        for layout in catalogue.checked_reports().values()
        for column in layout.columns
    }
    if formula.kind == "line":
        lacking = [n for n in formula.operands if n not in printed and n not in built_in]
        opening = f"Line item {formula.subject} cannot be checked in full."
        return f"{opening} {_lacking(lacking, printed)}" if lacking else ""
    opening = "This formula applies to no report."
    if lacking := [number for number in formula.columns if number not in printed]:
        if formula.subject in built_in:
            return f"{opening} msrs checks {built_in[formula.subject]} by its own formulas."
        return f"{opening} {_lacking(lacking, printed)}"
    return f"{opening} No one report has each of {', '.join(formula.columns)} exactly once."


def _lacking(numbers: list[str], printed: Collection[str], verb: str = "No download has") -> str:
    figures = sorted(each for each in printed if _COLUMN.fullmatch(each))

    def nearest(number: str) -> str:
        at = bisect(figures, number)
        around = figures[max(at - _NEAREST, 0) : at + _NEAREST]
        near = sorted(around, key=lambda each: abs(Decimal(each) - Decimal(number)))[:_NEAREST]
        return f" The nearest are {', '.join(sorted(near))}." if near else ""

    return " ".join(f"{verb} column {number}.{nearest(number)}" for number in numbers[:_NAMED])
