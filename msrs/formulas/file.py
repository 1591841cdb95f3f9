"""Reads a formulas file, and refuses one that does not say one clear thing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, groupby, pairwise
from pathlib import Path

from lark import Token, Tree

from msrs.errors import Refusal
from msrs.formulas.grammar import Unreadable, branches, number_of, parse
from msrs.reading.cells.spell_dates import parse_date
from msrs.reading.containers.files import small_text
from msrs.reading.containers.listing import display_name

MOST_BYTES = 200_000
MOST_DEPTH = 100  # of operations on each other's results, through all the formulas that feed one
_NAMED_IN_REFUSAL = 20


@dataclass(eq=False)
class Formula:
    kind: str  # formula, input or line
    subject: str  # the column's number, or the line item
    right: Tree[Token] | Token
    first_date: date
    ends_before: date
    text: str
    file: str
    line: int
    named: list[str]  # the columns that have a name before their number

    @cached_property
    def operands(self) -> list[str]:
        """The numbers of the columns on its right, in the order in which they are written."""
        waiting, numbers = [self.right] if isinstance(self.right, Tree) else [], []
        while waiting:
            node = waiting.pop()
            numbers += [number_of(node)] if node.data == "column" else []
            waiting += reversed(branches(node))
        return list(dict.fromkeys(numbers))

    @property
    def scales(self) -> bool:
        """Whether it multiplies or divides."""
        nodes = self.right.iter_subtrees() if isinstance(self.right, Tree) else ()
        return any(node.data in ("multiply", "divide") for node in nodes)

    @property
    def columns(self) -> list[str]:
        return self.operands if self.kind == "line" else [self.subject, *self.operands]

    @property
    def billed(self) -> list[tuple[str, int]]:
        """A line's columns, each with its sign."""
        parts = self.right.children if isinstance(self.right, Tree) else []
        return [
            (number_of(column), -1 if isinstance(sign, Token) and sign.type == "MINUS" else 1)
            for sign, column in zip(parts[::2], parts[1::2], strict=True)
            if isinstance(column, Tree)
        ]


def read_formulas(path: Path) -> list[Formula]:
    file = display_name(path)
    formulas, faults = [], []
    for line, written in enumerate(_text(path).split("\n"), 1):
        if text := " ".join(written.partition("#")[0].split()):
            try:
                formulas.append(_formula(text, file, line))
            except Unreadable as fault:
                faults.append((line, str(fault)))
    refuse((file, *each) for each in faults or [*_doubled(formulas)] or _circles(formulas))
    return formulas


def refuse(faults: Iterable[tuple[str, int, str]]) -> None:
    """Each is a file, a line and what is wrong there."""
    if listed := [f"  {file}, line {line}: {why}" for file, line, why in sorted(set(faults))]:
        if len(listed) > _NAMED_IN_REFUSAL:
            listed[_NAMED_IN_REFUSAL:] = [f"  and {len(listed) - _NAMED_IN_REFUSAL:,} more"]
        raise Refusal("\n".join(["The formulas were refused, so nothing was changed.", *listed]))


def _text(path: Path) -> str:
    if not path.is_file():
        raise Refusal(f"--formulas {path} is not a file.")
    if path.stat().st_size > MOST_BYTES:
        raise Refusal(f"{path} has over {MOST_BYTES:,} bytes, which is too many for formulas.")
    return small_text(path)


def _formula(text: str, file: str, line: int) -> Formula:
    tree = parse(text)
    left, right = tree.children[:2]
    first, end = (_day(token) for token in branches(tree)[-1].children)
    subject = number_of(left) if isinstance(left, Tree) else str(left)
    columns = (each.children[0] for each in tree.iter_subtrees() if each.data == "column")
    named = [str(each) for each in columns if getattr(each, "type", "") == "NAMED"]
    days = first or date.min, end or date.max
    formula = Formula(str(tree.data), subject, right, *days, text, file, line, named)
    if formula.first_date >= formula.ends_before:
        raise Unreadable('The date after "before" must be later than the one after "from".')
    if formula.kind == "line" and len(formula.billed) > len(formula.operands):
        raise Unreadable("A column is billed only once, so name it once.")
    return formula


def _day(token: object) -> date | None:
    day = parse_date(str(token)) if token else None
    if token and not day:
        raise Unreadable(f'"{token}" is not a date. Write one such as 04/01/2018.')
    return day


def _doubled(formulas: Sequence[Formula]) -> Iterator[tuple[int, str]]:
    claims = [(f"{each.kind} {each.subject}", each) for each in formulas]
    claims += [(f"on {n}", each) for each in formulas if each.kind == "line" for n in each.operands]
    for claim, group in groupby(sorted(claims, key=lambda c: c[0]), key=lambda c: c[0]):
        kind, subject = claim.split()
        what = {
            "line": f"Line item {subject} already has its columns",
            "on": f"{subject} is already billed",
        }.get(kind, f"{subject} already has a formula")
        for (_, one), (_, other) in combinations(group, 2):
            if max(one.first_date, other.first_date) < min(one.ends_before, other.ends_before):
                remedy = 'Remove one, or part them with "from DATE" and "before DATE".'
                yield other.line, f"{what} for these dates, on line {one.line}. {remedy}"
                break


def eras(formulas: Sequence[Formula]) -> Iterator[tuple[date, date, list[Formula]]]:
    """Yields each run of days in which the same formulas hold, from its first day to the next's."""
    edges = sorted({day for each in formulas for day in (each.first_date, each.ends_before)})
    for first, end in pairwise(edges):
        if holding := [each for each in formulas if each.first_date <= first < each.ends_before]:
            yield first, end, holding


def in_order(formulas: Sequence[Formula]) -> list[Formula]:
    """The equations among the formulas of one era, each after those of its operands."""
    equations = {each.subject: each for each in formulas if each.kind == "formula"}
    order = TopologicalSorter({number: each.operands for number, each in equations.items()})
    return [equations[number] for number in order.static_order() if number in equations]


def _circles(formulas: Sequence[Formula]) -> Iterator[tuple[int, str]]:
    for _, _, holding in eras([each for each in formulas if each.kind == "formula"]):
        try:
            ordered = in_order(holding)
        except CycleError as error:
            circle = error.args[1][::-1]
            line = next(each.line for each in holding if each.subject == circle[0])
            yield line, f"The formulas run in a circle: {' needs '.join(circle)}."
            continue
        depths: dict[str, int] = {}
        for formula in ordered:
            depths[formula.subject] = _depth(formula, depths) + 1
            if depths[formula.subject] > MOST_DEPTH:
                what = "The formula, with those that feed it, is"
                yield formula.line, f"{what} over {MOST_DEPTH} operations deep."
                break


def _depth(formula: Formula, of_columns: dict[str, int]) -> int:
    depths: dict[int, int] = {}
    for node in formula.right.iter_subtrees() if isinstance(formula.right, Tree) else ():
        below = [depths[id(child)] for child in branches(node)]
        steps = len(below) - 1 if node.data in ("max", "min") else bool(below)
        fed = of_columns.get(number_of(node), 0) if node.data == "column" else 0
        depths[id(node)] = max(below, default=fed) + steps
    return depths[id(formula.right)]
