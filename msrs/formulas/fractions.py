"""Turns a parsed expression into exact SQL. Nothing of a formula's text enters the query."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from lark import Token, Tree

from msrs.formulas.grammar import branches, number_of
from msrs.formulas.integers import Integers, Step, Whole, double

_COMPARISONS = {"!=": "<>", "≠": "<>", "≤": "<=", "≥": ">="} | {
    each: each for each in ("=", "<>", "<", "<=", ">", ">=")
}


class Figure(NamedTuple):
    """A fraction. Its numerator is null if an operand is blank or a divisor is zero."""

    numerator: Whole
    denominator: Whole  # above 0
    # How far the rounding of PJM's printed operands can have moved it. That is a bound and no
    # amount, so it is a double.
    slack: Step | None = None

    @property
    def size(self) -> str:
        return f"abs({double(self.numerator)} / {double(self.denominator)})"

    @property
    def slack_sql(self) -> str:
        return self.slack.sql if self.slack else "0e0"


class Fractions:
    def __init__(self, integers: Integers) -> None:
        self.integers = integers

    def of(self, node: Tree[Token], column: Callable[[str], Figure]) -> Figure:
        """`column` gives the figure in a column, by its number."""
        if node.data == "column":
            return column(number_of(node))
        if node.data == "constant":
            return Figure(*Fraction(str(node.children[0])).as_integer_ratio())
        parts = [self.of(each, column) for each in branches(node)]
        if node.data == "if":
            comparison = _COMPARISONS[str(node.children[1])]
            return self._chosen(self._compared(parts[0], comparison, parts[1]), *parts[2:])
        if node.data == "negate":
            return self._negated(parts[0])
        operations: dict[str, Callable[[Figure, Figure], Figure]] = {
            "add": self._sum,
            "subtract": lambda a, b: self._sum(a, self._negated(b)),
            "multiply": self._product,
            "divide": lambda a, b: self._product(a, self._inverse(b)),
            "max": lambda a, b: self._chosen(self._compared(a, ">=", b), a, b),
            "min": lambda a, b: self._chosen(self._compared(a, "<=", b), a, b),
        }
        return reduce(operations[node.data], parts)

    def _slack(self, sql: str, *figures: Figure, after: Step | None = None) -> Step | None:
        if not any(each.slack for each in figures):
            return None
        return self.integers.step(sql, after, *(part for each in figures for part in each))

    def _over_one_denominator(self, a: Figure, b: Figure) -> tuple[Whole, Whole, Whole]:
        times = self.integers.times
        for_a, for_b = b.denominator, a.denominator
        if isinstance(for_a, int) and isinstance(for_b, int):
            shared = math.gcd(for_a, for_b)
            for_a, for_b = for_a // shared, for_b // shared
        elif for_a == for_b:
            for_a = for_b = 1
        return times(a.numerator, for_a), times(b.numerator, for_b), times(a.denominator, for_a)

    def _sum(self, a: Figure, b: Figure) -> Figure:
        one, other, denominator = self._over_one_denominator(a, b)
        slack = self._slack(f"{a.slack_sql} + {b.slack_sql}", a, b)
        return Figure(self.integers.plus(one, other), denominator, slack)

    def _negated(self, a: Figure) -> Figure:
        return a._replace(numerator=self.integers.negated(a.numerator))

    def _product(self, a: Figure, b: Figure) -> Figure:
        times = self.integers.times
        moved = f"({a.size} + {a.slack_sql}) * {b.slack_sql} + {b.size} * {a.slack_sql}"
        parts = times(a.numerator, b.numerator), times(a.denominator, b.denominator)
        return Figure(*parts, self._slack(moved, a, b))

    def _inverse(self, a: Figure) -> Figure:
        integers, top, bottom = self.integers, a.numerator, a.denominator
        if isinstance(top, int) and top and not a.slack:
            return Figure(bottom if top > 0 else integers.negated(bottom), abs(top))
        is_zero, is_above = integers.compared(top, "=", 0), integers.compared(top, ">", 0)
        is_above = integers.step(f"if({is_zero.sql}, null, {is_above.sql})", is_zero, is_above)
        least = f"if({a.size} > {a.slack_sql}, {a.size} - {a.slack_sql}, null)"
        return Figure(
            integers.chosen(is_above, bottom, integers.negated(bottom)),
            integers.chosen(is_above, top, integers.negated(top)),
            self._slack(f"coalesce({a.slack_sql} / ({a.size} * {least}), 0)", a),
        )

    def _compared(self, a: Figure, comparison: str, b: Figure) -> Step:
        one, other, _ = self._over_one_denominator(a, b)
        return self.integers.compared(one, comparison, other)

    def _chosen(self, condition: Step, a: Figure, b: Figure) -> Figure:
        chosen = self.integers.chosen
        moved = f"if({condition.sql}, {a.slack_sql}, {b.slack_sql})"
        slack = self._slack(moved, a, b, after=condition)
        if isinstance(a.denominator, int) and isinstance(b.denominator, int):
            one, other, denominator = self._over_one_denominator(a, b)
            return Figure(chosen(condition, one, other), denominator, slack)
        parts = (chosen(condition, *pair) for pair in zip(a[:2], b[:2], strict=True))
        return Figure(next(parts), next(parts), slack)
