"""Whole numbers of any size in DuckDB's SQL, as the steps of one query.

Each number has a bound that is known beforehand. So a step uses DuckDB's quick 128-bit integers
where its result must fit them, and its integers of any size elsewhere.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from msrs.engines import CATALOG
from msrs.reading.landing import SCHEMA

FUNCTIONS = f"{CATALOG}.{SCHEMA}"  # the schema that holds them during a run
_WORD = re.compile(r"\w+")
_RUN = 100  # levels, after which DuckDB is made to store the rows, and so plans them apart
_MOST_LEVELS, _MOST_STEPS = 600, 10_000
_FITS = 10**38
_MOST = 10**300  # a quotient is estimated in doubles

# DuckDB adds integers of any size, but does not multiply them. So this does, 18 digits at a time.
MACROS = f"""
    create macro {FUNCTIONS}.limbs(x) as [
        reverse(part)::hugeint * if(x < 0::bignum, -1, 1)
        for part in regexp_extract_all(reverse(ltrim(x::varchar, '-')), '.{{1,18}}')
    ];
    create macro {FUNCTIONS}.long_product(a, b) as coalesce(
        try(a::hugeint * b::hugeint)::bignum,
        list_sum(flatten([
            [((p * q)::varchar || repeat('0', 18 * (i + j - 2)))::bignum for q, j in {FUNCTIONS}.limbs(b)]
            for p, i in {FUNCTIONS}.limbs(a)
        ]))
    )
"""  # noqa: E501


class TooLarge(Exception):
    """Its text says what is needed."""


class Step(NamedTuple):
    """A column of the query. It can be read from the step after `level` on."""

    sql: str
    level: int = 0
    bound: int = 0  # for an integer, a size that it cannot exceed


Whole = int | Step


def bound(number: Whole) -> int:
    return abs(number) if isinstance(number, int) else number.bound


def _as(number: Whole, most: int) -> str:
    """A number in the type that holds everything up to `most`."""
    sql = f"'{number}'" if isinstance(number, int) else number.sql
    return f"{sql}::{'hugeint' if most < _FITS else 'bignum'}"


def double(number: Whole) -> str:
    return f"'{number}'::double" if isinstance(number, int) else f"{number.sql}::double"


class Integers:
    def __init__(self) -> None:
        self._levels: defaultdict[int, dict[str, str]] = defaultdict(dict)
        self._named: dict[str, Step] = {}

    def step(self, sql: str, *parts: Whole | None, most: int = 0) -> Step:
        """Names an expression over these parts, so that using it twice does not repeat it."""
        if most >= _MOST:
            raise TooLarge("over 300 digits")
        if sql not in self._named:
            level = 1 + max((each.level for each in parts if isinstance(each, Step)), default=0)
            if level > _MOST_LEVELS or len(self._named) > _MOST_STEPS:
                raise TooLarge("too many steps of arithmetic, with the formulas before it")
            self._named[sql] = Step(f"step_{len(self._named)}", level, most)
            self._levels[level][self._named[sql].sql] = sql
        return self._named[sql]

    def query(self, rows: str, columns: Collection[str], selected: str) -> str:
        """Each level passes on only what is still needed, or DuckDB would take minutes to plan."""
        known = {*columns, *(step.sql for step in self._named.values())}
        needed, levels = known & set(_WORD.findall(selected)), []
        for level, steps in sorted(self._levels.items(), reverse=True):
            cells = [f"{steps[n]} as {n}" if n in steps else n for n in sorted(needed)]
            stored = "materialized" * (level % _RUN == 0)
            select = f"select {', '.join(cells)} from level_{level - 1}"
            levels.append(f"level_{level} as {stored} ({select})")
            needed = known & set(_WORD.findall(" ".join(cells))) - steps.keys()
        listed = ", ".join([f"level_0 as ({rows})", *reversed(levels)])
        return f"with {listed} select {selected} from level_{len(self._levels)}"

    def as_step(self, a: Whole) -> Step:
        return a if isinstance(a, Step) else self.step(_as(a, abs(a)), most=abs(a))

    def first_given(self, one: Step, other: Step) -> Step:
        most = max(one.bound, other.bound)
        return self.step(f"coalesce({_as(one, most)}, {_as(other, most)})", one, other, most=most)

    def first_held(self, conditions: Sequence[Step | None], choices: Sequence[Step]) -> Step:
        """The choice of the first condition that holds, or null. None always holds."""
        if not choices or not conditions[0]:
            return choices[0] if choices else Step("null")
        pairs = zip(conditions, choices, strict=True)
        cases = " ".join(f"when {c.sql if c else True} then {each.sql}" for c, each in pairs)
        return self.step(f"case {cases} end", *conditions, *choices, most=max(map(bound, choices)))

    def plus(self, a: Whole, b: Whole) -> Whole:
        if isinstance(a, int) and isinstance(b, int):
            return a + b
        most = bound(a) + bound(b)
        return self.step(f"{_as(a, most)} + {_as(b, most)}", a, b, most=most)

    def negated(self, a: Whole) -> Whole:
        return -a if isinstance(a, int) else self.step(f"-{a.sql}", a, most=a.bound)

    def times(self, a: Whole, b: Whole) -> Whole:
        if isinstance(a, int) and isinstance(b, int):
            return a * b
        if 1 in (a, b):
            return a if b == 1 else b
        most = max(bound(a), 1) * max(bound(b), 1)
        one, other = _as(a, most), _as(b, most)
        sql = f"{one} * {other}" if most < _FITS else f"{FUNCTIONS}.long_product({one}, {other})"
        return self.step(sql, a, b, most=most)

    def compared(self, a: Whole, comparison: str, b: Whole) -> Step:
        most = max(bound(a), bound(b))
        return self.step(f"{_as(a, most)} {comparison} {_as(b, most)}", a, b)

    def chosen(self, condition: Step, a: Whole, b: Whole) -> Whole:
        """It is null where the condition is."""
        most = max(bound(a), bound(b))
        sql = (
            f"case {condition.sql} when true then {_as(a, most)} when false then {_as(b, most)} end"
        )
        return self.step(sql, condition, a, b, most=most)

    def rounded(self, a: Whole, b: Whole, below: int, unit: Whole) -> Step:
        """a / b to whole units, half away from zero, where b is above 0. Null from `below` on."""
        is_negative = self.compared(a, "<", 0)
        size, divisor = self.chosen(is_negative, self.negated(a), a), self.times(b, unit)
        units = self._floor(self.plus(self.times(size, 2), divisor), self.times(divisor, 2))
        most = min(bound(a) // (b if isinstance(b, int) else 1) + bound(unit), below - 1)
        signed = f"if({is_negative.sql}, -{units.sql}, {units.sql}) * {_as(unit, 0)}"
        fits = f"{units.sql} < {below} // {_as(unit, 0)}"
        return self.step(f"if({fits}, {signed}, null)", units, most=most)

    def _floor(self, a: Whole, b: Whole) -> Step:
        """a / b, rounded down, where a is 0 or more. It may be null from 38 digits on."""
        if max(bound(a), bound(b)) < _FITS:
            return self.step(f"{_as(a, 0)} // {_as(b, 0)}", a, b)
        # Each estimate settles over 13 more digits, and the last leaves it off by one at most.
        estimates, rest = [], a
        for _ in range(3):
            ratio = f"floor({double(rest)} / {double(b)})"
            sql = f"if({ratio} < 1.1e38, try_cast({ratio} as hugeint), null)"
            estimates.append(self.step(sql, rest, b, most=_FITS - 1))
            rest = self.plus(rest, self.negated(self.times(estimates[-1], self._long(b))))
        above, under = self.compared(rest, ">=", b), self.compared(rest, "<", 0)
        parts = " + ".join(each.sql for each in estimates)
        return self.step(f"{parts} + {above.sql}::integer - {under.sql}::integer", above, under)

    def _long(self, number: Whole) -> Step:
        return self.step(_as(number, _FITS), number, most=max(bound(number), _FITS))
