"""Turns a parsed expression into exact SQL. Nothing of a formula's text enters the query."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from lark import Token, Tree

from msrs.formulas.grammar import COMPARISONS, SOURCES, branches, number_of
from msrs.formulas.integers import Integers, Step, Whole, double

_LEAVES = ("column", "hours", "days", *SOURCES)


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


Leaves = Callable[[Tree[Token]], Figure]  # gives the figure of a node that is no arithmetic


class Fractions:
    def __init__(self, integers: Integers, is_text: Callable[[str, str], str]) -> None:
        """`is_text` gives the SQL that tests the column with a number for a text."""
        self.integers, self._is_text = integers, is_text

    def holds(self, node: Tree[Token], leaf: Leaves) -> Step:
        """A condition. It is null where an operand is blank."""
        if node.data in ("and", "or"):
            one, other = (self.holds(each, leaf) for each in branches(node))
            return self.integers.step(f"{one.sql} {node.data} {other.sql}", one, other)
        comparison = COMPARISONS[str(node.children[1])]
        if node.data == "is_text":
            text = next(str(each) for each in node.children[::2] if isinstance(each, Token))
            test = self._is_text(number_of(branches(node)[0]), text[1:-1])
            return self.integers.step(test if comparison == "=" else f"not {test}")
        left, right = (self.of(each, leaf) for each in branches(node))
        return self._compared(left, comparison, right)

    def of(self, node: Tree[Token], leaf: Leaves) -> Figure:
        if node.data in _LEAVES:
            return leaf(node)
        if node.data == "constant":
            return Figure(*Fraction(str(node.children[0])).as_integer_ratio())
        if node.data == "if":
            test, *choices = branches(node)
            return self.chosen(self.holds(test, leaf), *(self.of(each, leaf) for each in choices))
        first, *_ = parts = [self.of(each, leaf) for each in branches(node)]
        if node.data == "negate":
            return self._negated(first)
        if node.data == "round":
            return self.rounded(first, int(str(node.children[1])))
        if node.data == "abs":
            is_negative = self.integers.compared(first.numerator, "<", 0)
            return self.chosen(is_negative, self._negated(first), first)
        operations: dict[str, Callable[[Figure, Figure], Figure]] = {
            "add": self.sum,
            "subtract": lambda a, b: self.sum(a, self._negated(b)),
            "multiply": self._product,
            "divide": lambda a, b: self._product(a, self._inverse(b)),
            "max": lambda a, b: self.chosen(self._compared(a, ">=", b), a, b),
            "min": lambda a, b: self.chosen(self._compared(a, "<=", b), a, b),
        }
        return reduce(operations[node.data], parts)

    def rounded(self, a: Figure, places: int) -> Figure:
        top = self.integers.times(a.numerator, 10**places)
        whole = self.integers.rounded(top, a.denominator, 10**38, 1)
        moved = f"if({a.slack_sql} > 0, {a.slack_sql} + 1e-{places}, 0)"
        return Figure(whole, 10**places, self._slack(moved, a))

    def _slack(self, sql: str, *figures: Figure, after: Step | None = None) -> Step | None:
        if not any(each.slack for each in figures):
            return None
        return self.integers.step(sql, after, *(part for each in figures for part in each))

    def over_one_denominator(self, a: Figure, b: Figure) -> tuple[Whole, Whole, Whole]:
        times = self.integers.times
        for_a, for_b = b.denominator, a.denominator
        if isinstance(for_a, int) and isinstance(for_b, int):
            shared = math.gcd(for_a, for_b)
            for_a, for_b = for_a // shared, for_b // shared
        elif for_a == for_b:
            for_a = for_b = 1
        return times(a.numerator, for_a), times(b.numerator, for_b), times(a.denominator, for_a)

    def sum(self, a: Figure, b: Figure) -> Figure:
        one, other, denominator = self.over_one_denominator(a, b)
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
        one, other, _ = self.over_one_denominator(a, b)
        return self.integers.compared(one, comparison, other)

    def chosen(self, condition: Step, a: Figure, b: Figure) -> Figure:
        chosen = self.integers.chosen
        moved = f"if({condition.sql}, {a.slack_sql}, {b.slack_sql})"
        slack = self._slack(moved, a, b, after=condition)
        if isinstance(a.denominator, int) and isinstance(b.denominator, int):
            one, other, denominator = self.over_one_denominator(a, b)
            return Figure(chosen(condition, one, other), denominator, slack)
        parts = (chosen(condition, *pair) for pair in zip(a[:2], b[:2], strict=True))
        return Figure(next(parts), next(parts), slack)
