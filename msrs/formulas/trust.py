"""Which of PJM's printed figures a result rests on, since none of the user's stood in for them."""

from collections.abc import Mapping, Sequence
from functools import reduce

from lark import Token, Tree

from msrs.formulas.chain import Chain
from msrs.formulas.file import Formula
from msrs.formulas.grammar import nodes_of_row, number_of
from msrs.formulas.integers import Step, TooLarge
from msrs.formulas.links import Link

_MOST = 126  # a set of figures is the bits of one integer

Trusted = tuple[str, str, str]  # a report's title, and a column's number and name


class Trust:
    def __init__(
        self,
        chain: Chain,
        formulas: Sequence[Formula],
        links: Sequence[Link],
        figures: Mapping[str, list[Trusted]],
    ) -> None:
        """`figures` has those of each report, in the order of their bits. More are added to it."""
        self._chain, self._formulas, self._links, self._figures = chain, formulas, links, figures
        self._layout, self._integers = chain.printed.layout, chain.integers
        self.figures = figures[self._layout.report.title]
        self._known: dict[str, Step] = {}

    def _shift(self, *figures: Trusted) -> int:
        """Where these figures' bits start."""
        starts = range(len(self.figures) + 1)
        at = next((n for n in starts if self.figures[n : n + len(figures)] == [*figures]), None)
        self.figures += figures if at is None else ()
        if len(self.figures) > _MOST:
            raise TooLarge(f"over {_MOST} of its columns")
        return len(self.figures) - len(figures) if at is None else at

    def _itself(self, number: str, name: str) -> Step:
        return Step(f"{1 << self._shift((self._layout.report.title, number, name))}::hugeint")

    def of_column(self, number: str) -> Step:
        """The user's figure stands in first, and then the result of an equation."""
        if number not in self._known:
            at, column = self._layout.numbered(number)[0]
            own = [each for each in self._formulas if each.subject == number]
            is_figure = self._layout.use(at) in ("figure", "either")
            bits = self._itself(number, column.name) if is_figure else Step("0::hugeint")
            for kind, outcomes in (
                ("formula", self._chain.equated),
                ("input", self._chain.compared),
            ):
                self._known[number] = bits  # for a formula that names its own column
                if outcome := outcomes.get(number):
                    holding = [each for each in own if each.kind == kind]
                    choices = [self.of(each.right, each) for each in holding]
                    line, whole = outcome.line, outcome.whole
                    tests = [
                        self._integers.step(
                            f"{whole.sql} is not null and {line.sql} = {e.line}", whole, line
                        )
                        for e in holding
                    ]
                    bits = self._integers.first_held([*tests, None], [*choices, bits])
            self._known[number] = bits
        return self._known[number]

    def of(self, tree: Tree[Token], formula: Formula | None = None) -> Step:
        texts = {id(child) for node in tree.find_data("is_text") for child in node.children}
        nodes = [each for each in nodes_of_row(tree) if id(each) not in texts]
        parts = [self.of_column(number_of(each)) for each in nodes if each.data == "column"]
        parts += [self._itself("", "The row's hours") for each in nodes if each.data == "hours"]
        for link in (each for each in self._links if each.formula is formula and each.summed):
            parts.append(Step(f"(trusted_{link.id} << {self._shift(*self._figures[link.name])})"))
        return reduce(self._either, parts, Step("0::hugeint"))

    def _either(self, one: Step, other: Step) -> Step:
        return Step(f"({one.sql} | {other.sql})", max(one.level, other.level))
