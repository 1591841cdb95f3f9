"""Which reports a formula applies to, and what is said of one that does not."""

import re
from bisect import bisect
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from decimal import Decimal

from msrs import catalogue
from msrs.formulas.file import Formula, doubled, refuse
from msrs.formulas.grammar import COLUMN_NUMBER, columns_in
from msrs.formulas.links import Link, Unfit, UnknownKey, links_of
from msrs.formulas.tables import Figures
from msrs.reading.pjm.other_reports import Layout

_COLUMN = re.compile(COLUMN_NUMBER)
_NEAREST = 3
_NAMED = 3  # of the columns that are lacking


@dataclass
class Fitted:
    formulas: dict[Layout, list[Formula]]  # the equations and comparisons that hold on each
    links: list[Link] = field(default_factory=list)
    lapsed: list[Sequence[object]] = field(default_factory=list)  # the table lapsed_formulas


def fit(formulas: Sequence[Formula], layouts: Sequence[Layout], figures: Figures) -> Fitted:
    """A key that no report has is refused. Whatever else does not fit a report is a caution."""
    fitted = Fitted({layout: [] for layout in layouts})
    for formula in formulas:
        fitting = [each for each in layouts if each.has(formula.columns)]
        unfit = dict(_lacking_columns(formula, layouts, fitting))
        has_tables = figures.keys() >= {*formula.wanted.values()}
        for layout in fitting if formula.kind != "line" and has_tables else ():
            try:
                if formula.sums_hours and not layout.hours:
                    raise Unfit("It has no column for each hour.")
                if (links := links_of(formula, layout, layouts, figures)) is not None:
                    fitted.formulas[layout].append(formula)
                    fitted.links += links
            except Unfit as why:
                unfit[layout] = why
        if fitting and all(isinstance(unfit.get(each), UnknownKey) for each in fitting):
            refuse([(formula.file, formula.line, str(unfit[fitting[0]]))])
        for layout, cause in unfit.items():
            message = (
                f"{formula.file}, line {formula.line}: The formula does not apply to a download of"
                f" {layout.report.title}. {cause}"
            )
            days = formula.first_date, formula.ends_before - timedelta(days=1)
            fitted.lapsed.append([layout.id, formula.subject, *days, message])
    for number, link in enumerate(fitted.links):
        link.id = number
    for holding in fitted.formulas.values():
        refuse((holding[0].file, *each) for each in doubled(holding, on_one_report=True))
    return fitted


def _lacking_columns(
    formula: Formula, layouts: Sequence[Layout], fitting: list[Layout]
) -> Iterator[tuple[Layout, Unfit]]:
    for layout in (each for each in layouts if each not in fitting):
        if formula.kind == "line":
            lacking = [n for n in columns_in(formula.where) if not layout.has([n])]
            is_meant = bool(lacking) and not layout.numbers.isdisjoint(formula.operands)
        else:
            lacking = [n for n in formula.columns if not layout.has([n])]
            is_meant = _is_meant_for(formula, layout, lacking, fitting)
        if is_meant:
            remedy = 'Correct the formula, or give it its days with "from" and "before".'
            yield layout, Unfit(f"{_lacking(lacking, layout.numbers, 'It lacks')} {remedy}")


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
    if formula.is_of_a_line:
        named = formula.operands if formula.kind == "line" else formula.columns
        lacking = [n for n in named if n not in printed and n not in built_in]
        what = "cannot be checked in full" if formula.kind == "line" else "has no volume"
        opening = f"Line item {formula.subject} {what}."
        return f"{opening} {_lacking(lacking, printed)}" if lacking else ""
    opening = "This formula applies to no report."
    if lacking := [number for number in formula.columns if number not in printed]:
        if formula.subject in built_in:
            return f"{opening} msrs checks {built_in[formula.subject]} by its own formulas."
        return f"{opening} {_lacking(lacking, printed)}"
    if any(layout.has(formula.columns) for layout in layouts):  # the reason is given elsewhere
        return ""
    return f"{opening} No one report has each of {', '.join(formula.columns)} exactly once."


def _lacking(numbers: list[str], printed: Collection[str], verb: str = "No download has") -> str:
    figures = sorted(each for each in printed if _COLUMN.fullmatch(each))

    def nearest(number: str) -> str:
        at = bisect(figures, number)
        around = figures[max(at - _NEAREST, 0) : at + _NEAREST]
        near = sorted(around, key=lambda each: abs(Decimal(each) - Decimal(number)))[:_NEAREST]
        return f" The nearest are {', '.join(sorted(near))}." if near else ""

    return " ".join(f"{verb} column {number}.{nearest(number)}" for number in numbers[:_NAMED])
