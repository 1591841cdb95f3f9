"""How a report's rows find their figures in a table or in another report."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from lark import Token, Tree

from msrs.formulas.file import Formula
from msrs.formulas.grammar import branches, columns_in
from msrs.formulas.tables import Figures
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.own_tables import OwnFigure, nearest
from msrs.reading.pjm.other_reports import PERIODS, Layout

_FINEST_FIRST = list(PERIODS)
_ENERGY = re.compile(r"(?i)[^$]*\([km]wh?\)[^$]*")


class Unfit(Exception):
    """A report has a formula's columns, and it still cannot hold there. Its text says why."""


class UnknownKey(Unfit):
    pass


@dataclass(eq=False)
class Link:
    """One look-up or sum of a formula, for one layout. Its keys are places among a row's cells."""

    formula: Formula
    node: Tree[Token]
    layout: Layout
    name: str  # of the table or report
    period: str  # of the rows that it matches
    keys: list[int]
    figure: OwnFigure | None = None
    summed: dict[Layout, list[int]] = field(default_factory=dict)  # each with its own keys
    id: int = 0

    @property
    def is_sum(self) -> bool:
        return self.node.data != "lookup"

    @property
    def time(self) -> tuple[str, int]:
        """A table goes by a row's own hour or day, and a report by the period that bills it."""
        return self.layout.own_time if self.figure else (self.layout.period, self.layout.period_at)

    @property
    def grain(self) -> str:
        """The longer of the two periods, in which the rows match."""
        return max(self.period, self.time[0], key=_FINEST_FIRST.index)

    @property
    def is_quantity(self) -> bool:
        """Whether it is the member's own, so that PJM should have a row for it."""
        name = self.layout.numbered(self.formula.subject)[0][1].name
        is_members = bool(self.figure and (self.figure.has_account or self.keys))
        return bool(self.figure) and (self.is_sum or (is_members and bool(_ENERGY.fullmatch(name))))


def links_of(
    formula: Formula, layout: Layout, layouts: Sequence[Layout], figures: Figures
) -> list[Link] | None:
    """Returns None for the report that a sum is over, which may have the sum's column too."""
    links = []
    for node in dict.fromkeys(formula.sources):
        if node in formula.wanted:
            figure = figures[formula.wanted[node]]
            keys = [_key_at(layout, key, formula.keys[key]) for key in figure.wanted.keys]
            name = figure.wanted.table
            links.append(Link(formula, node, layout, name, figure.period, keys, figure))
        elif link := _to_report(formula, node, layout, layouts):
            links.append(link)
        else:
            return None
    return links


def _key_at(layout: Layout, name: str, number: str = "") -> int:
    if number:
        return layout.numbered(number)[0][0]
    names = [column.sql_name for column in layout.columns]
    for at, each in enumerate(names):
        if spelling(each) == spelling(name):
            return at
    raise UnknownKey(
        f'{layout.report.title} has no column "{name}".{nearest(name, names)} If it has another'
        f' name there, give its number, as in "by {name} = 4000.32".'
    )


def _coarseness(layout: Layout) -> tuple[int, int]:
    return _FINEST_FIRST.index(layout.period), -len(layout.keys)


def _to_report(
    formula: Formula, node: Tree[Token], layout: Layout, layouts: Sequence[Layout]
) -> Link | None:
    numbers = columns_in(branches(node)[0])
    found = [each for each in layouts if each.report is not layout.report and each.has(numbers)]
    if layout.has(numbers):
        found = [each for each in found if _coarseness(each) < _coarseness(layout)]
        if not found:
            return None
    titles = sorted({each.report.title for each in found})
    if len(titles) != 1:
        having = f"Each of {' and '.join(titles)}" if titles else "No other download"
        remedy = "Check them apart." if titles else "Download the report that it sums."
        raise Unfit(f"{having} has {' and '.join(numbers)}. {remedy}")
    numbered = [layout.columns[at].number for at in layout.keys]
    shared = [n for n in numbered if all(_is_key(each, n) for each in (layout, *found))]

    def keys(of: Layout) -> list[int]:
        named = (_key_at(of, key, number * (of is layout)) for key, number in formula.keys.items())
        return [*(of.numbered(number)[0][0] for number in shared), *named]

    period = max((each.period for each in found), key=_FINEST_FIRST.index)
    summed = {each: keys(each) for each in found}
    return Link(formula, node, layout, titles[0], period, keys(layout), summed=summed)


def _is_key(layout: Layout, number: str) -> bool:
    return layout.has([number]) and layout.numbered(number)[0][0] in layout.keys
