"""The cells of one layout's rows as PJM printed them, and the places that results are given."""

from collections.abc import Collection
from datetime import date
from functools import reduce

from lark import Token, Tree

from msrs import macros
from msrs.formulas.file import Formula
from msrs.formulas.fractions import Figure, Fractions
from msrs.formulas.grammar import columns_in, number_of
from msrs.formulas.integers import Integers, Step, Whole
from msrs.reading.limits import MOST_PLACES
from msrs.reading.pjm.other_reports import Layout

PARTS = "string_split(coalesce(figures, cells), chr(31)) as parts"
# A cell that shows this many places is taken for rounded, and one with fewer for exact.
_ROUNDED_FROM = 3


def key_of(places: Collection[int]) -> str:
    """The text by which rows match, as in the macro match_key."""
    cells = (macros.sql("match_cell", f"parts[{at + 1}]") for at in places)
    return " || chr(31) || ".join(cells) or "''"


def days_of(first: date, end: date) -> str:
    return f"operating_date >= '{first}' and operating_date < '{end}'"


class Printed:
    """Each figure is a whole number of its column's last place."""

    def __init__(
        self, layout: Layout, billed: Collection[str] = (), unscaled: Collection[str] = ()
    ) -> None:
        """The result of a sum or a choice is `unscaled`: it has only its operands' places."""
        self.layout, self._billed, self._unscaled = layout, billed, unscaled
        self.integers = Integers()
        self.fractions = Fractions(self.integers, self._is_text)

    def at(self, number: str) -> int:
        return self.layout.numbered(number)[0][0]

    def is_dollars(self, at: int) -> bool:
        column = self.layout.columns[at]
        return column.is_dollars or column.number in self._billed

    def leaf(self, node: Tree[Token]) -> Figure:
        if node.data == "column":
            return self.figure(self.at(number_of(node)))
        return self._hours() if node.data == "hours" else self._days(str(node.children[0]))

    def holds_on_day(self, formula: Formula) -> Step:
        """Whether a formula with a condition holds on the row. It is false if it does not fit."""
        if not formula.where or not self.layout.has(columns_in(formula.where)):
            return Step("false")
        holds = self.fractions.holds(formula.where, self.leaf)
        days = days_of(formula.first_date, formula.ends_before)
        return self.integers.step(f"{holds.sql} and {days}", holds)

    def _is_text(self, number: str, text: str) -> str:
        """The text is given as its bytes, so that no word of it can be taken for SQL."""
        wanted = macros.sql("match_cell", f"decode(from_hex('{text.encode().hex()}'))")
        return f"({key_of([self.at(number)])} = {wanted})"

    def _days(self, name: str) -> Figure:
        _, at = self.layout.own_time
        day = f"try_strptime(parts[{at + 1}][:10], '%m/%d/%Y')"
        day = "operating_date" if at == self.layout.period_at else day
        in_year = f"dayofyear(make_date(year({day}), 12, 31))"
        days = f"day(last_day({day}))" if name.lower().endswith("month") else in_year
        return Figure(self.integers.step(f"{days}::hugeint", most=366), 1)

    def _hours(self) -> Figure:
        """An hour that the day does not have may be blank."""

        def or_zero(at: int) -> Figure:
            numerator, denominator, slack = self.figure(at)
            whole = self.integers.as_step(numerator)
            sql = f"if(parts[{at + 1}] = '' and not is_absent, 0, {whole.sql})"
            return Figure(self.integers.step(sql, whole, most=whole.bound), denominator, slack)

        hours = [*map(or_zero, self.layout.hours)] or [Figure(Step("null"), 1)]
        return reduce(self.fractions.sum, hours)

    def figure(self, at: int) -> Figure:
        column, places = self.layout.columns[at], self.scale(at)
        digits, decimal = column.digits + places, column.figure_sql(f"parts[{at + 1}]", places)
        sql = f"replace({decimal}::varchar, '.', '')::{'bigint' if digits < 18 else 'hugeint'}"
        whole = self.integers.step(f"{sql}::hugeint", most=min(10**digits, 10**38 - 1))
        return Figure(whole, 10**places, self.rounding(at, whole))

    def _least(self, at: int, shown: int, has_zeros: bool) -> int:
        """The places of a result whose column shows some. Cut zeros may have hidden more."""
        if self.is_dollars(at):
            return max(shown, 2)
        is_unscaled = self.layout.columns[at].number in self._unscaled
        return max(shown, _ROUNDED_FROM * (not has_zeros and (not shown or is_unscaled)))

    def _shown(self, at: int) -> set[int]:
        """The places that the column's results are rounded to, in each download."""
        return {self._least(at, p.by_column[at], p.has_zeros) for p in self.layout.places}

    def scale(self, at: int) -> int:
        """The most places that the column has on any row."""
        return min(max([self.layout.columns[at].places, *self._shown(at)]), MOST_PLACES)

    def places(self, at: int) -> Step:
        """Those that the row's own download shows, so that no other file changes its result."""
        least = [[self._least(at, n, zeros) for n in (0, 1)] for zeros in (False, True)]
        floor = f"{least}[has_zeros::integer + 1][least(places[{at + 1}], 1) + 1]"
        shown = f"if(is_absent, null, greatest(places[{at + 1}], {_places_of(at)}, {floor}))"
        return self.integers.step(f"least({shown}, {self.scale(at)})::integer")

    def unit(self, at: int) -> Whole:
        """The last place that the row shows, in units of the column's last."""
        most = self.scale(at)
        if (fewest := min([most, *self._shown(at)])) == most:
            return 1
        units, places = [10**each for each in range(most, -1, -1)], self.places(at)
        return self.integers.step(f"{units}[{places.sql} + 1]::hugeint", places, most=units[fewest])

    def rounding(self, at: int, whole: Step, moved: Step | None = None) -> Step | None:
        """Printing may have taken up to half of the last place off any figure but zero."""
        if self.layout.columns[at].places < _ROUNDED_FROM:
            return moved
        places = self.places(at)
        is_rounded = f"{whole.sql} <> 0 and {_places_of(at)} >= {_ROUNDED_FROM}"
        half = f"if({is_rounded}, power(10, -{places.sql}) / 2, 0)"
        return self.integers.step(f"{half} + {moved.sql if moved else 0}", whole, places, moved)


def _places_of(at: int) -> str:
    return f"strlen(split_part(parts[{at + 1}], '.', 2))"
