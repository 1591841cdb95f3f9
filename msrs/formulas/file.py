"""Reads a formulas file, and refuses one that does not say one clear thing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, groupby, pairwise
from pathlib import Path

from lark import Token, Tree

from msrs.catalogue import HOUR_COLUMNS
from msrs.errors import Refusal
from msrs.formulas.grammar import (
    OF_TABLES,
    SOURCES,
    Unreadable,
    branches,
    columns_in,
    nodes_of_row,
    number_of,
    parse,
    without_comment,
)
from msrs.reading.cells.spell_dates import parse_date
from msrs.reading.containers.files import small_text
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.own_columns import Wanted

MOST_BYTES = 200_000
MOST_DEPTH = 100  # of operations on each other's results, through all the formulas that feed one
_NAMED_IN_REFUSAL = 20
_MATCHED_ANYWAY = ("customer_id", "date", "month", "hour", "hour_ending", *HOUR_COLUMNS)


@dataclass(eq=False)
class Formula:
    kind: str  # formula for an equation, input for a comparison, line or volume
    subject: str  # the column's number, or the line item
    right: Tree[Token]
    where: Tree[Token] | None
    keys: dict[str, str]  # the names after "by", each with a column's number if one is given
    first_date: date
    ends_before: date
    text: str
    file: str
    line: int
    named: list[str]  # the columns that have a name before their number

    @property
    def is_of_a_line(self) -> bool:
        return self.kind in ("line", "volume")

    @cached_property
    def operands(self) -> list[str]:
        """The numbers of the row's columns on its right, in the order in which they are written."""
        return columns_in(self.right)

    @cached_property
    def needs(self) -> list[str]:
        """The columns whose results come first. Only an equation's condition goes by results."""
        if self.kind == "input":
            return [each for each in self.operands if each != self.subject]
        return [*self.operands, *(e for e in columns_in(self.where) if e != self.subject)]

    @cached_property
    def sources(self) -> list[Tree[Token]]:
        """Its look-ups, and its sums over a table or another report."""
        return [each for each in self.nodes if each.data in SOURCES]

    @cached_property
    def summed(self) -> list[str]:
        """The numbers of the other reports' columns."""
        terms = (branches(each)[0] for each in self.sources if each.data == "report_sum")
        return [number for term in terms for number in columns_in(term)]

    @cached_property
    def wanted(self) -> dict[Tree[Token], Wanted]:
        return {
            each: Wanted(table, column, tuple(self.keys), each.data == "table_sum")
            for each in self.sources
            if each.data in OF_TABLES
            for table, column in [str(each.children[0]).lower().split(".")]
        }

    @cached_property
    def nodes(self) -> list[Tree[Token]]:
        return list(nodes_of_row(self.right))

    @property
    def sums_hours(self) -> bool:
        return any(each.data == "hours" for each in (*self.nodes, *nodes_of_row(self.where)))

    @property
    def scales(self) -> bool:
        """Whether it multiplies or divides."""
        return any(node.data in ("multiply", "divide") for node in self.right.iter_subtrees())

    @property
    def columns(self) -> list[str]:
        """All that a report must have."""
        own = [*self.operands, *columns_in(self.where), *filter(None, self.keys.values())]
        return list(dict.fromkeys(own if self.is_of_a_line else [self.subject, *own]))

    @property
    def billed(self) -> list[tuple[str, int]]:
        """A line's columns, each with its sign."""
        parts = self.right.children
        return [
            (number_of(column), -1 if isinstance(sign, Token) and sign.type == "MINUS" else 1)
            for sign, column in zip(parts[::2], parts[1::2], strict=True)
            if isinstance(column, Tree)
        ]


def read_formulas(path: Path) -> list[Formula]:
    file = display_name(path)
    formulas, faults = [], []
    for line, written in enumerate(_text(path).split("\n"), 1):
        if text := without_comment(written):
            try:
                formulas.append(_formula(text, file, line))
            except Unreadable as fault:
                faults.append((line, str(fault)))
    refuse(
        (file, *each)
        for each in faults or [*doubled(formulas, on_one_report=False)] or _circles(formulas)
    )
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
    left, (right, listed) = tree.children[0], branches(tree)[-2:]
    clauses = {each.data: each for each in branches(listed)}
    if len(clauses) < len(listed.children):
        raise Unreadable('Write each of "by", "where", "from" and "before" only once.')
    first, end = (n in clauses and _day(str(clauses[n].children[0])) for n in ("first", "end"))
    where = branches(clauses["where"])[0] if "where" in clauses else None
    keys = {
        str(key.children[0]).lower(): "".join(map(number_of, branches(key)))
        for key in listed.find_data("key")
        if branches(key) or str(key.children[0]).lower() not in _MATCHED_ANYWAY
    }
    subject = number_of(left) if isinstance(left, Tree) else str(left)
    columns = (each.children[0] for each in tree.iter_subtrees() if each.data == "column")
    named = [str(each) for each in columns if getattr(each, "type", "") == "NAMED"]
    kind = "input" if any(e.data in OF_TABLES for e in nodes_of_row(right)) else str(tree.data)
    days = first or date.min, end or date.max
    formula = Formula(kind, subject, right, where, keys, *days, text, file, line, named)
    if keys and not formula.sources:
        raise Unreadable('"by" needs a table, or a SUM over another report. Remove it.')
    if formula.first_date >= formula.ends_before:
        raise Unreadable('The date after "before" must be later than the one after "from".')
    if formula.is_of_a_line and len(formula.billed) > len(formula.operands):
        raise Unreadable("A column is billed only once, so name it once.")
    return formula


def _day(text: str) -> date:
    if not (day := parse_date(text)):
        raise Unreadable(f'"{text}" is not a date. Write one such as 04/01/2018.')
    return day


def doubled(formulas: Sequence[Formula], on_one_report: bool) -> Iterator[tuple[int, str]]:
    """Only the rows can show whether two conditions meet. And a sum may be for another report."""
    claims = [(f"{each.kind} {each.subject}", each) for each in formulas]
    claims += [(f"on {n}", each) for each in formulas if each.kind == "line" for n in each.operands]
    for claim, group in groupby(sorted(claims, key=lambda c: c[0]), key=lambda c: c[0]):
        kind, subject = claim.split()
        what = {
            "line": f"Line item {subject} already has its columns",
            "volume": f"Line item {subject} already has its volume",
            "on": f"{subject} is already billed",
        }.get(kind, f"{subject} already has a formula")
        for (_, one), (_, other) in combinations(group, 2):
            are_parted = kind != "volume" and one.where and other.where and one.where != other.where
            are_apart = are_parted or (not on_one_report and bool(one.summed) != bool(other.summed))
            first = max(one.first_date, other.first_date)
            if first < min(one.ends_before, other.ends_before) and not are_apart:
                remedy = 'Remove one, or part them with "where", or with "from" and "before".'
                yield other.line, f"{what} for these dates, on line {one.line}. {remedy}"
                break


def eras(formulas: Sequence[Formula]) -> Iterator[tuple[date, date, list[Formula]]]:
    """Yields each run of days in which the same formulas hold, from its first day to the next's."""
    days = (day for each in formulas for day in (each.first_date, each.ends_before))
    for first, end in pairwise(sorted({date.min, date.max, *days})):
        yield first, end, [each for each in formulas if each.first_date <= first < each.ends_before]


def in_order(formulas: Sequence[Formula], across_reports: bool = False) -> list[Formula]:
    """The formulas of one era, each after those that it needs."""
    order = TopologicalSorter[str]()
    for each in formulas:
        summed = (number for number in each.summed if across_reports and number != each.subject)
        order.add(each.subject, *each.needs, *summed)
    places = {number: at for at, number in enumerate(order.static_order())}
    return sorted(formulas, key=lambda each: (places[each.subject], each.kind))


def _circles(formulas: Sequence[Formula]) -> Iterator[tuple[int, str]]:
    for _, _, holding in eras([each for each in formulas if not each.is_of_a_line]):
        try:
            ordered = in_order(holding, across_reports=True)
        except CycleError as error:
            circle = error.args[1][::-1]
            line = next(each.line for each in holding if each.subject == circle[0])
            yield line, f"The formulas run in a circle: {' needs '.join(circle)}."
            continue
        depths: dict[str, int] = {}
        for formula in ordered:
            parts = filter(None, [formula.right, formula.where])
            depth = 1 + max(_depth(part, depths) for part in parts)
            depths[formula.subject] = max(depth, depths.get(formula.subject, 0))
            if depth > MOST_DEPTH:
                what = "The formula, with those that feed it, is"
                yield formula.line, f"{what} over {MOST_DEPTH} operations deep."
                break


def _depth(tree: Tree[Token], of_columns: dict[str, int]) -> int:
    depths: dict[int, int] = {}
    for node in tree.iter_subtrees():
        below = [depths[id(child)] for child in branches(node)]
        steps = len(below) - 1 if node.data in ("max", "min") else bool(below)
        fed = of_columns.get(number_of(node), 0) if node.data == "column" else 0
        depths[id(node)] = max(below, default=fed) + steps
    return depths[id(tree)]
