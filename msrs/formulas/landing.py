"""Lands the formulas for the models: the functions that run them, and the tables that list them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter

from msrs.formulas import described
from msrs.formulas.file import Formula, eras, refuse
from msrs.formulas.fitting import Fitted, fit, why_unused
from msrs.formulas.integers import FUNCTIONS, MACROS, TooLarge
from msrs.formulas.matching import ARGUMENTS
from msrs.formulas.names import refuse_wrong_names
from msrs.formulas.printed import PARTS, Printed, days_of
from msrs.formulas.rows import Known, Recomputing
from msrs.formulas.tables import Figures
from msrs.reading.landing import Landing
from msrs.reading.pjm.other_reports import Layout

# In characters of SQL. DuckDB plans this many in well under a minute.
_MOST_WORK, _LONG_PRODUCT = 6_000_000, 3_000
_MOST_QUERIES = 300  # one for each header of a report and run of days with the same formulas


def land_formulas(
    formulas: Sequence[Formula], layouts: Sequence[Layout], figures: Figures, landing: Landing
) -> None:
    refuse_wrong_names(formulas, layouts)
    volumes = [each for each in formulas if each.kind == "volume"]
    fitted = fit([each for each in formulas if each not in volumes], layouts, figures)
    lines = [each for each in formulas if each.kind == "line"]
    known = Known(defaultdict(list))
    landing.definitions += [
        MACROS,
        _recomputed(fitted, lines, known),
        _holding(fitted, [*lines, *volumes]),
    ]
    landing.add_run_table("formulas", described.formulas(fitted, lines))
    landing.add_run_table("line_formulas", described.lines(lines, layouts))
    landing.add_run_table("volume_formulas", described.lines(volumes, layouts))
    landing.add_run_table("lapsed_formulas", fitted.lapsed)
    landing.add_run_table("links", described.links(fitted))
    landing.add_run_table("layout_keys", described.keys(fitted, lines))
    landing.add_run_table(
        "trusted_figures",
        ([r, n, *each] for r, listed in known.figures.items() for n, each in enumerate(listed)),
    )
    applied = {each for holding in fitted.formulas.values() for each in holding}
    for formula in (each for each in formulas if each not in applied):
        if why := why_unused(formula, layouts):
            landing.warn("unused_formula", why, "formulas", formula.file, formula.line)


def _summed_first(fitted: Fitted) -> list[Layout]:
    order = TopologicalSorter[str]({each.report.title: () for each in fitted.formulas})
    for link in (each for each in fitted.links if each.summed):
        order.add(link.layout.report.title, link.name)
    try:
        titles = list(order.static_order())
    except CycleError as error:
        circle = error.args[1][::-1]
        formula = next(each.formula for each in fitted.links if each.name == circle[0])
        why = f"The formulas run in a circle: {' sums '.join(circle)}."
        refuse([(formula.file, formula.line, why)])
    return sorted(fitted.formulas, key=lambda each: titles.index(each.report.title))


def _recomputed(fitted: Fitted, lines: list[Formula], known: Known) -> str:
    stored, results = [f"no_rows as (from {FUNCTIONS}.recomputed)"], ["from no_rows"]
    work = count = 0
    for layout in _summed_first(fitted):
        summing = [each.formula for each in fitted.links if layout in each.summed]
        for first, end, holding in eras(fitted.formulas[layout]):
            if not holding and not summing:
                continue
            name = f"rows_{(count := count + 1)}"
            recomputing = Recomputing(layout, holding, lines, fitted.links, known)
            try:
                rows, more = recomputing.queries(name, days_of(first, end))
                work += len(rows) + _LONG_PRODUCT * rows.count("long_product")
                if work > _MOST_WORK or count > _MOST_QUERIES:
                    raise TooLarge("too many steps of arithmetic, with all the others")
            except TooLarge as needed:
                formula = recomputing.chain.reached or summing[0]
                why = f"With the figures of {layout.report.title}, the formula needs {needed}."
                refuse([(formula.file, formula.line, why)])
            # DuckDB is slow to plan many named queries in one list.
            named = f"{name} as materialized ({rows})"
            stored += [named] * bool(summing)
            results += [more if summing else f"with {named} {more}"] * bool(holding)
    return (
        f"create macro {FUNCTIONS}.recomputed({ARGUMENTS}) as table"
        f" with {', '.join(stored)} {' union all by name '.join(f'({each})' for each in results)}"
    )


def _holding(fitted: Fitted, lines: list[Formula]) -> str:
    queries = " union all ".join([f"from {FUNCTIONS}.holding", *_conditions(fitted, lines)])
    return f"create macro {FUNCTIONS}.holding(other_rows) as table {queries}"


def _conditions(fitted: Fitted, lines: list[Formula]) -> Iterator[str]:
    for layout, own in fitted.formulas.items():
        billing = (each for each in lines if not layout.numbers.isdisjoint(each.operands))
        if conditional := [each for each in (*own, *billing) if each.where]:
            printed = Printed(layout)
            held = (f"if({printed.holds_on_day(e).sql}, {e.line}, null)" for e in conditional)
            selected = f"source_row, unnest([n for n in [{', '.join(held)}] if n is not null])"
            rows = (
                f"select source_row, operating_date, source_row < 0 as is_absent, {PARTS}"
                f" from query_table(other_rows) where layout_id = {layout.id}"
            )
            columns = ["source_row", "operating_date", "is_absent", "parts"]
            yield f"({printed.integers.query(rows, columns, selected)})"
