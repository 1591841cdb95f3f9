"""The rows of the tables that tell the models of the formulas. _sources.yml has their columns."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta

from msrs.formulas.file import Formula, eras, in_order
from msrs.formulas.fitting import Fitted
from msrs.formulas.grammar import columns_in
from msrs.formulas.links import Link
from msrs.formulas.printed import Printed
from msrs.reading.pjm.other_reports import Layout

Rows = Iterator[Sequence[object]]


def _days(first: date, end: date) -> tuple[date, date]:
    return first, end - timedelta(days=1)


def _at(formula: Formula) -> tuple[str, str, int]:
    return formula.text, formula.file, formula.line


def _positions(places: Iterable[int]) -> list[int]:
    return [at + 1 for at in places]


def _names(layout: Layout, places: Iterable[int]) -> str:
    return f"[{', '.join(layout.columns[at].sql_name for at in places)}]"


def formulas(fitted: Fitted, lines: Sequence[Formula]) -> Rows:
    billed = {number for each in lines for number in each.operands}
    for layout, own in fitted.formulas.items():
        printed = Printed(layout, billed)
        for first, end, holding in eras(own):
            ordered = in_order(holding)
            for formula in holding:
                at = printed.at(formula.subject)
                tables = " and ".join(dict.fromkeys(e.table for e in formula.wanted.values()))
                feeds = _feeds(formula.subject, layout, ordered, fitted)
                yield [
                    *(layout.id, layout.report.title, formula.subject, at + 1, *_days(first, end)),
                    *(tables, " ".join(formula.operands), " ".join(formula.summed)),
                    *(" ".join(feeds), printed.is_dollars(at), bool(formula.where), *_at(formula)),
                ]


def _feeds(number: str, layout: Layout, ordered: list[Formula], fitted: Fitted) -> list[str]:
    """A column and all that rest on it, also on the reports that sum them."""
    feeds = {number: None}
    for later in ordered:
        if not feeds.keys().isdisjoint(later.needs):
            feeds[later.subject] = None
    for link in (each for each in fitted.links if layout in each.summed):
        if not feeds.keys().isdisjoint(link.formula.summed):
            _, _, then = next(e for e in eras(fitted.formulas[link.layout]) if link.formula in e[2])
            feeds |= dict.fromkeys(
                _feeds(link.formula.subject, link.layout, in_order(then), fitted)
            )
    return list(feeds)


def lines(formulas: Sequence[Formula], layouts: Sequence[Layout]) -> Rows:
    for each in formulas:
        unfit = [layout.id for layout in layouts if not layout.has(columns_in(each.where))]
        for number, sign in each.billed:
            days = _days(each.first_date, each.ends_before)
            yield [each.subject, number, sign, *days, each.where and each.line, unfit, *_at(each)]


def links(fitted: Fitted) -> Rows:
    for link in fitted.links:
        layout, formula, (kind, at) = link.layout, link.formula, link.time
        yield [
            *(link.id, layout.id, layout.report.title, formula.subject, formula.line),
            *(*_days(formula.first_date, formula.ends_before), bool(formula.where)),
            *(link.name, *_figure(link), [each.id for each in link.summed]),
            *(link.is_sum, link.is_quantity, link.period, link.grain, kind),
            at + 1 if at != layout.period_at else None,
            *(_positions(link.keys), _names(layout, link.keys)),
            _names(layout, (at for at in layout.keys if at not in link.keys)),
        ]


def _figure(link: Link) -> tuple[int | None, str | None]:
    wanted = link.figure and link.figure.wanted
    return link.figure and link.figure.id, wanted and f"{wanted.table}.{wanted.column}"


def keys(fitted: Fitted, lines: Sequence[Formula]) -> Rows:
    """A row that PJM lacks is known by the cells that the formulas match or test, but for times."""
    for layout, own in fitted.formulas.items():
        billing = (each for each in lines if not layout.numbers.isdisjoint(each.operands))
        tested = {
            number
            for each in (*own, *billing)
            for tree in (each.where, *(node for node in each.nodes if node.data == "is_text"))
            for number in columns_in(tree)
        }
        matched = {at for link in fitted.links if link.layout is layout for at in link.keys}
        summed = {at for link in fitted.links for at in link.summed.get(layout, ())}
        times = {layout.period_at, layout.gmt_at, layout.version_at}
        times |= {at for at, each in enumerate(layout.columns) if each.role in ("date", "month")}
        texts = {at for n in tested for at, each in layout.numbered(n) if each.kind != "figure"}
        is_settled = _can_be_settled(layout, fitted) and layout.own_time[1] == layout.period_at
        if is_settled or matched:
            naming = sorted(matched | summed | texts - times, key=lambda at: _names(layout, [at]))
            more = [at for at in layout.keys if layout.use(at) == "key" and at not in naming]
            kept = [*naming, *(more if is_settled else ())]
            every = _names(layout, range(len(layout.columns)))
            yield [
                layout.id,
                _positions(kept),
                _names(layout, kept),
                len(naming),
                every,
                is_settled,
            ]


def _can_be_settled(layout: Layout, fitted: Fitted) -> bool:
    """It can if it has the member's own quantity, or dollars that follow wholly from tables."""
    follows: set[str] = set()
    for _, _, holding in eras(fitted.formulas[layout]):
        for formula in in_order(holding):
            if follows.issuperset(formula.operands) and not formula.sums_hours:
                follows.add(formula.subject)
    has_dollars = any(layout.numbered(number)[0][1].is_dollars for number in follows)
    own = (each for each in fitted.links if each.layout is layout)
    return any(each.is_sum or each.is_quantity or has_dollars for each in own)
