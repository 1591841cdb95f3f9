"""Lands the formulas for the models: which apply to which report, and the SQL that runs them."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from msrs.formulas.file import Formula, eras, in_order, refuse
from msrs.formulas.fitting import applies, lapsed, why_unused
from msrs.formulas.integers import FUNCTIONS, MACROS, TooLarge
from msrs.formulas.names import refuse_wrong_names
from msrs.formulas.rows import Recomputing
from msrs.reading.landing import Landing
from msrs.reading.pjm.other_reports import Layout

# In characters of SQL. DuckDB plans this many in well under a minute.
_MOST_WORK, _LONG_PRODUCT = 6_000_000, 3_000
_MOST_QUERIES = 300  # one for each header of a report and run of days with the same formulas


def land_formulas(formulas: Sequence[Formula], layouts: Sequence[Layout], landing: Landing) -> None:
    refuse_wrong_names(formulas, layouts)
    lines = [each for each in formulas if each.kind == "line"]
    billed = {number for each in lines for number in each.operands}
    applied: set[Formula] = set()
    described: list[Sequence[object]] = []
    queries, work = [], 0
    for layout in layouts:
        applying = [e for e in formulas if e.kind != "line" and applies(e, layout)]
        applied.update(applying)
        for first, end, holding in eras(applying):
            recomputing = Recomputing(layout, holding, billed)
            try:
                queries.append(f"({recomputing.query(first, end)})")
                work += len(queries[-1]) + _LONG_PRODUCT * queries[-1].count("long_product")
                if work > _MOST_WORK or len(queries) > _MOST_QUERIES:
                    raise TooLarge("too many steps of arithmetic, with all the others")
            except TooLarge as needed:
                why = f"With the figures of {layout.report.title}, the formula needs {needed}."
                refuse([(recomputing.reached.file, recomputing.reached.line, why)])
            described += _described(recomputing, first, end)
    landing.add_run_table("formulas", described)
    landing.add_run_table("lapsed_formulas", lapsed(formulas, layouts))
    landing.add_run_table(
        "line_formulas",
        (
            [each.subject, number, sign, each.first_date, _day_before(each.ends_before), *_at(each)]
            for each in lines
            for number, sign in each.billed
        ),
    )
    for formula in formulas:
        if formula not in applied and (why := why_unused(formula, layouts)):
            landing.warn("unused_formula", why, "formulas", formula.file, formula.line)
    no_rows = f"from {FUNCTIONS}.recomputed"
    landing.definitions += [
        MACROS,
        f"create macro {FUNCTIONS}.recomputed(kept_rows, own_loads)"
        f" as table {' union all '.join([no_rows, *queries])}",
    ]


def _day_before(day: date) -> date:
    return day - timedelta(days=1)


def _at(formula: Formula) -> tuple[str, str, int]:
    return formula.text, formula.file, formula.line


def _described(recomputing: Recomputing, first: date, end: date) -> Iterator[Sequence[object]]:
    """The rows of the table `formulas`."""
    layout, ordered = recomputing.layout, in_order(recomputing.formulas)
    for formula in recomputing.formulas:
        number, feeds = formula.subject, {formula.subject: None}
        for later in ordered:
            if not feeds.keys().isdisjoint(later.operands):
                feeds[later.subject] = None
        yield [
            *(layout.id, layout.report.title, number, layout.numbered(number)[0][0] + 1),
            *(
                first,
                _day_before(end),
                (formula.kind == "input" and recomputing.inputs[number]) or "",
            ),
            *(" ".join(formula.operands), " ".join(feeds)),
            *(recomputing.is_dollars(number), *_at(formula)),
        ]
