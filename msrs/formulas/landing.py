"""Lands the formulas for the models: which apply to which report, and the SQL that runs them."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal

from msrs import catalogue
from msrs.formulas.file import Formula, eras, in_order
from msrs.formulas.integers import FUNCTIONS, MACROS
from msrs.formulas.rows import Recomputing
from msrs.reading.landing import Landing
from msrs.reading.pjm.other_reports import Layout

_NEAREST = 3


def land_formulas(formulas: Sequence[Formula], layouts: Sequence[Layout], landing: Landing) -> None:
    lines = [each for each in formulas if each.kind == "line"]
    billed = {number for each in lines for number in each.operands}
    applied: set[Formula] = set()
    described: list[Sequence[object]] = []
    queries = []
    for layout in layouts:
        applying = [e for e in formulas if e.kind != "line" and _applies(e, layout)]
        applied.update(applying)
        for first, end, holding in eras(applying):
            recomputing = Recomputing(layout, holding, billed)
            queries.append(f"({recomputing.query(first, end)})")
            described += _described(recomputing, first, end)
    landing.add_run_table("formulas", described)
    landing.add_run_table(
        "line_formulas",
        (
            [each.subject, number, sign, each.first_date, _day_before(each.ends_before), *_at(each)]
            for each in lines
            for number, sign in each.billed
        ),
    )
    for formula in formulas:
        if formula not in applied and (why := _why_unused(formula, layouts)):
            landing.warn("unused_formula", why, "formulas", formula.file, formula.line)
    no_rows = f"from {FUNCTIONS}.recomputed"
    landing.definitions += [
        MACROS,
        f"create macro {FUNCTIONS}.recomputed(kept_rows, own_loads)"
        f" as table {' union all '.join([no_rows, *queries])}",
    ]


def _applies(formula: Formula, layout: Layout) -> bool:
    """A number that stands on several columns, as on the hours of a wide report, names no one."""
    return all(len(layout.numbered(number)) == 1 for number in formula.columns)


def _day_before(day: date) -> date:
    return day - timedelta(days=1)


def _at(formula: Formula) -> tuple[str, str, int]:
    return formula.text, formula.file, formula.line


def _described(recomputing: Recomputing, first: date, end: date) -> Iterator[Sequence[object]]:
    """The rows of the table `formulas`."""
    layout, ordered = recomputing.layout, in_order(recomputing.formulas)
    for formula in recomputing.formulas:
        number, feeds = formula.subject, [formula.subject]
        for later in ordered:
            if later.subject not in feeds and set(later.operands) & set(feeds):
                feeds.append(later.subject)
        yield [
            *(layout.id, layout.report.title, number, layout.numbered(number)[0][0] + 1),
            *(
                first,
                _day_before(end),
                (formula.kind == "input" and recomputing.inputs[number]) or "",
            ),
            *(" ".join(formula.operands), " ".join(feeds)),
            *(recomputing.is_dollars(number), recomputing.places(number)),
            *(recomputing.last_place(number), *_at(formula)),
        ]


def _why_unused(formula: Formula, layouts: Sequence[Layout]) -> str:
    printed = {column.number for layout in layouts for column in layout.columns if column.number}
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


def _lacking(numbers: list[str], printed: set[str]) -> str:
    def nearest(number: str) -> str:
        figures = (each for each in printed if each.replace(".", "", 1).isdecimal())
        near = sorted(figures, key=lambda each: (abs(Decimal(each) - Decimal(number)), each))
        return f" The nearest are {', '.join(sorted(near[:_NEAREST]))}." if near else ""

    return " ".join(f"No download has column {number}.{nearest(number)}" for number in numbers)
