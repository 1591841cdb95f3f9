"""The formulas of one layout and era, each fed by the results of those before it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from math import gcd
from typing import NamedTuple

from lark import Token, Tree

from msrs.formulas.file import Formula, in_order
from msrs.formulas.fractions import Figure, Leaves
from msrs.formulas.grammar import branches, number_of
from msrs.formulas.integers import Step, Whole, double
from msrs.formulas.links import Link
from msrs.formulas.printed import Printed
from msrs.reading.limits import MOST_DIGITS, MOST_PLACES

_OWN_PLACES = 9  # the most that are kept of the user's own figure
_TERM_PLACES = 20  # of each row's part in a sum over a report


class Term(NamedTuple):
    """A row's part in a sum: whole numbers over `denominator`. A quotient may not be exact."""

    recomputed: Step
    ours: Step
    slack: Step
    denominator: int
    is_exact: bool


@dataclass
class Outcome:
    """What one column's equations, or its comparisons, give. `line` is of the one that holds."""

    whole: Step
    scale: int
    slack: Step | None
    line: Step
    fault: Step


class Chain:
    """PJM's figures recomputed, and ours. A column with no result feeds on as printed."""

    def __init__(self, printed: Printed, links: Sequence[Link], terms: Mapping[Link, Term]) -> None:
        self.printed, self.integers, self.fractions = printed, printed.integers, printed.fractions
        self._links, self._terms = links, terms
        self.reached: Formula | None = None  # the last that was turned into SQL
        self.figures: dict[str, dict[str, Figure]] = {"recomputed": {}, "ours": {}}
        self.equated: dict[str, Outcome] = {}
        self.compared: dict[str, Outcome] = {}

    def figure(self, side: str, number: str) -> Figure:
        return self.figures[side].get(number) or self.printed.figure(self.printed.at(number))

    def follow(self, formulas: Sequence[Formula]) -> None:
        for number, group in groupby(in_order(formulas), lambda each: each.subject):
            own, at = list(group), self.printed.at(number)
            if equations := [each for each in own if each.kind == "formula"]:
                for side in ("ours", "recomputed"):
                    outcome = self.equated[number] = self._outcome(equations, side)
                    fed = self.integers.first_given(outcome.whole, self._whole(side, number))
                    slack = self.printed.rounding(at, fed, outcome.slack)
                    self.figures[side][number] = Figure(fed, outcome.scale, slack)
            if comparisons := [each for each in own if each.kind == "input"]:
                outcome = self.compared[number] = self._outcome(comparisons, "ours")
                before, whole = self.figure("ours", number), outcome.whole
                is_compared = self.integers.step(f"{whole.sql} is not null", whole)
                figure = Figure(whole, outcome.scale, outcome.slack)
                self.figures["ours"][number] = self.fractions.chosen(is_compared, figure, before)

    def _whole(self, side: str, number: str) -> Step:
        return self.integers.as_step(self.figure(side, number).numerator)

    def _leaves(self, side: str, formula: Formula | None = None) -> Leaves:
        def leaf(node: Tree[Token]) -> Figure:
            if node.data == "column":
                return self.figure(side, number_of(node))
            links = (each for each in self._links if each.formula is formula and each.node == node)
            link = next(links, None)
            return self._linked(link, side) if link else self.printed.leaf(node)

        return leaf

    def _linked(self, link: Link, side: str) -> Figure:
        if link.figure:
            most = min(10 ** (link.figure.digits + link.figure.places), 10**38 - 1)
            return Figure(Step(f"ours_{link.id}", bound=most), 10**link.figure.places)
        term, whole = self._terms[link], Step(f"{side}_{link.id}", bound=10**38 - 1)
        total = Figure(whole, term.denominator, Step(f"slack_{link.id}"))
        return total if term.is_exact else self.fractions.rounded(total, MOST_PLACES)

    def term(self, link: Link) -> Term:
        """PJM's sum may have a printed figure that is within its allowance of ours."""
        integers, (tree,) = self.integers, branches(link.node)
        leaves = self.printed.leaf, self._leaves("recomputed"), self._leaves("ours")
        printed, *sides = (self.fractions.of(tree, each) for each in leaves)
        fixed = [each.denominator for each in sides if isinstance(each.denominator, int)]
        denominator = 10**_TERM_PLACES * (fixed[0] // gcd(fixed[0], 10**300) if fixed else 1)
        recomputed, ours = (self._scaled(each, denominator, 10**38) for each in sides)
        apart = (
            f"{double(each.numerator)} / {double(each.denominator)}" for each in (printed, sides[0])
        )
        slack = (
            f"{printed.slack_sql} + least(abs({' - '.join(apart)}), {sides[0].slack_sql} + 0.01)"
        )
        is_exact = len(fixed) == 2 and not any(denominator % each for each in fixed)
        return Term(
            recomputed, ours, integers.step(slack, *printed, *sides[0]), denominator, is_exact
        )

    def _scaled(self, exact: Figure, scale: int, below: int, unit: Whole = 1) -> Step:
        """A figure as a whole number over `scale`, which is null from `below` on."""
        integers, bottom = self.integers, exact.denominator
        if isinstance(bottom, int) and unit == 1 and scale % bottom == 0:
            whole = integers.as_step(integers.times(exact.numerator, scale // bottom))
            return whole if whole.bound < below else integers.rounded(whole, 1, below, 1)
        shared = gcd(scale, bottom) if isinstance(bottom, int) else 1
        bottom = bottom // shared if isinstance(bottom, int) else bottom
        return integers.rounded(
            integers.times(exact.numerator, scale // shared), bottom, below, unit
        )

    def _outcome(self, formulas: list[Formula], side: str) -> Outcome:
        """Only an equation's condition goes by results. A comparison's goes by what PJM printed."""
        at = self.printed.at(formulas[0].subject)
        holds: list[Step | None] = []
        exact = []
        for formula in formulas:
            self.reached, leaves = formula, self._leaves(side, formula)
            of_where = leaves if formula.kind == "formula" else self.printed.leaf
            holds.append(self.fractions.holds(formula.where, of_where) if formula.where else None)
            exact.append(self.fractions.of(formula.right, leaves))
        kept = [self._kept_places(*each, at) for each in zip(formulas, exact, strict=True)]
        scale = 10 ** max(self.printed.scale(at), *(each or 0 for each in kept))
        unit = self.integers.times(self.printed.unit(at), scale // 10 ** self.printed.scale(at))
        wholes = [
            self._scaled(figure, scale, 10**MOST_DIGITS * scale, unit if places is None else 1)
            for figure, places in zip(exact, kept, strict=True)
        ]
        faults = [self._fault(*each, side) for each in zip(formulas, exact, wholes, strict=True)]
        slacks = [each.slack or Step("0e0") for each in exact]
        first = partial(self.integers.first_held, holds)
        return Outcome(
            first(wholes),
            scale,
            self.integers.first_held([*holds, None], [*slacks, Step("0e0")])
            if any(each.slack for each in exact)
            else None,
            first([Step(f"{each.line}::bigint") for each in formulas]),
            first(faults),
        )

    def _kept_places(self, formula: Formula, exact: Figure, at: int) -> int | None:
        """The user's own quantity or price keeps its places. Any other result gets its column's."""
        if formula.kind == "formula" or formula.scales or self.printed.is_dollars(at):
            return None
        assert isinstance(exact.denominator, int)
        return next((n for n in range(_OWN_PLACES) if 10**n % exact.denominator == 0), _OWN_PLACES)

    def _fault(self, formula: Formula, exact: Figure, whole: Step, side: str) -> Step:
        gaps = [f"gap_{link.id}" for link in self._links if link.formula is formula]
        leaves = self._leaves(side, formula)
        nodes = [
            *formula.sources,
            *(each for each in formula.nodes if each.data in ("column", "hours")),
        ]
        operands = [self.integers.as_step(leaves(each).numerator) for each in nodes]
        is_computed = self.integers.compared(exact.numerator, "=", 0)
        return self.integers.step(
            f"case when {whole.sql} is not null then null"
            + "".join(f" when {each} in ('shared', 'several') then {each}" for each in gaps)
            + "".join(f" when {each} is not null then {each}" for each in gaps)
            + f" when {is_computed.sql} is not null then 'too_large'"
            + "".join(f" when {each.sql} is null then 'blank_operand'" for each in operands)
            + " else 'zero_divisor' end",
            *(whole, is_computed, *operands),
        )
