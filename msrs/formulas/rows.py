"""The query that recomputes the rows of one layout, by the formulas of one era."""

from collections.abc import Callable, Sequence
from datetime import date

from lark import Tree

from msrs.formulas.file import Formula, in_order
from msrs.formulas.fractions import Figure, Fractions
from msrs.formulas.integers import Integers, Step, Whole
from msrs.reading.pjm.other_columns import MOST_DIGITS, MOST_PLACES
from msrs.reading.pjm.other_downloads import FILES
from msrs.reading.pjm.other_reports import Layout

_OWN_DIGITS, _OWN_PLACES = 12, 6  # of the member's own load
# A cell that shows this many places is taken for rounded, and one with fewer for exact.
_ROUNDED_FROM = 3


class Recomputing:
    """Each figure is a whole number of its column's last place."""

    def __init__(self, layout: Layout, formulas: Sequence[Formula], billed: set[str]) -> None:
        self.layout, self.formulas, self._billed = layout, formulas, billed
        self.integers = Integers()
        self.reached = formulas[0]  # the last that was turned into SQL
        self._fractions = Fractions(self.integers)
        self.inputs = {e.subject: str(e.right).lower() for e in formulas if e.kind == "input"}
        # The result of a sum or a choice has no more places than its operands.
        self._unscaled = {e.subject for e in formulas if e.kind == "formula" and not e.scales}

    def is_dollars(self, number: str) -> bool:
        return self.layout.numbered(number)[0][1].is_dollars or number in self._billed

    def _least(self, number: str, shown: int, has_zeros: bool) -> int:
        """The places of a result whose column shows some. Cut zeros may have hidden more."""
        if self.is_dollars(number):
            return max(shown, 2)
        may_hide = not has_zeros and (not shown or number in self._unscaled)
        return max(shown, _ROUNDED_FROM * may_hide)

    def _shown(self, number: str) -> set[int]:
        """The places that the column's results are rounded to, in each download."""
        ((at, _),) = self.layout.numbered(number)
        return {self._least(number, p.by_column[at], p.has_zeros) for p in self.layout.places}

    def _scale(self, number: str) -> int:
        """The most places that the column has on any row."""
        return min(
            max([self.layout.numbered(number)[0][1].places, *self._shown(number)]), MOST_PLACES
        )

    def _places(self, number: str) -> Step:
        """Those that the row's own download shows, so that no other file changes its result."""
        at = self.layout.numbered(number)[0][0] + 1
        least = [[self._least(number, n, zeros) for n in (0, 1)] for zeros in (False, True)]
        floor = f"{least}[has_zeros::integer + 1][least(places[{at}], 1) + 1]"
        shown = f"greatest(places[{at}], {_places_of(at)}, {floor})"
        return self.integers.step(f"least({shown}, {self._scale(number)})::integer")

    def query(self, first: date, end: date) -> str:
        """Gives each column that has a formula, on the rows where one differs or has no result."""
        recomputed, faults = self._chain({})
        ours, _ = self._chain(self.inputs)
        cells, differences = [], []
        for number in dict.fromkeys(each.subject for each in self.formulas):
            printed = self._printed(number)
            sides = [printed, recomputed.get(number, printed), ours[number]]
            pjm, theirs, own = (_decimal(each) for each in sides)
            fault = faults[number].sql if number in faults else "null::varchar"
            differences += [f"{fault} is not null", _differ(*sides[:2]), _differ(*sides[1:])]
            cells.append(
                f"{{column_number: '{number}', pjm_number: {pjm}, recomputed_number: {theirs},"
                f" our_number: {own}, slack: {sides[1].slack_sql},"
                f" places: {self._places(number).sql}, fault: {fault}}}"
            )
        loads = "".join(
            f" left join (select customer_id, period, period_kind, mwh as {name}"
            f" from query_table(own_loads) where input_name = '{name}') as {name}"
            f" on other_rows.customer_id = {name}.customer_id"
            f" and other_rows.period = {name}.period"
            f" and {name}.period_kind = '{self.layout.period}'"
            for name in set(self.inputs.values())
        )
        rows = (
            "select source_row, places, has_zeros,"
            " string_split(coalesce(figures, cells), chr(31)) as parts"
            f"{''.join(f', {name}.{name}' for name in set(self.inputs.values()))}"
            f" from query_table(kept_rows) as other_rows{loads}"
            f" join (select id, places, has_zeros from {FILES}) on id = source_row >> 32"
            f" where stands and layout_id = {self.layout.id}"
            f" and operating_date >= '{first}' and operating_date < '{end}'"
        )
        # DuckDB would copy a filter into every step, and so repeat what each step names once.
        listed = f"if({' or '.join(differences)}, [{', '.join(cells)}], [])"
        columns = ["source_row", "places", "has_zeros", "parts", *self.inputs.values()]
        return self.integers.query(
            rows, columns, f"source_row, unnest({listed}, recursive := true)"
        )

    def _printed(self, number: str) -> Figure:
        ((at, column),) = self.layout.numbered(number)
        places = self._scale(number)
        whole = self._whole(column.figure_sql(f"parts[{at + 1}]", places), column.digits + places)
        return Figure(whole, 10**places, self._rounding(number, whole))

    def _whole(self, decimal: str, digits: int) -> Step:
        sql = f"replace({decimal}::varchar, '.', '')::{'bigint' if digits < 18 else 'hugeint'}"
        return self.integers.step(f"{sql}::hugeint", most=min(10**digits, 10**38 - 1))

    def _rounding(self, number: str, whole: Step, moved: Step | None = None) -> Step | None:
        """Printing may have taken up to half of the last place off any figure but zero."""
        at, column = self.layout.numbered(number)[0]
        if column.places < _ROUNDED_FROM:
            return moved
        places = self._places(number)
        is_rounded = f"{whole.sql} <> 0 and {_places_of(at + 1)} >= {_ROUNDED_FROM}"
        half = f"if({is_rounded}, power(10, -{places.sql}) / 2, 0)"
        return self.integers.step(f"{half} + {moved.sql if moved else 0}", whole, places, moved)

    def _chain(self, inputs: dict[str, str]) -> tuple[dict[str, Figure], dict[str, Step]]:
        """Each result feeds the later formulas. Where it has none, PJM's printed figure does."""
        figures: dict[str, Figure] = {}
        faults: dict[str, Step] = {}

        def figure(number: str) -> Figure:
            return figures.get(number) or self._printed(number)

        equations = in_order(self.formulas)
        for number in inputs.keys() - {each.subject for each in equations}:
            figures[number] = self._own(inputs[number], self._printed(number))
        for formula in equations:
            number = formula.subject
            self.reached = formula
            figures[number], faults[number] = self._result(formula, figure)
            if number in inputs:
                figures[number] = self._own(inputs[number], figures[number])
        return figures, faults

    def _result(self, formula: Formula, figure: Callable[[str], Figure]) -> tuple[Figure, Step]:
        assert isinstance(formula.right, Tree)
        integers, number = self.integers, formula.subject
        exact, printed = self._fractions.of(formula.right, figure), self._printed(number)
        scale = 10 ** self._scale(number)
        top = integers.times(exact.numerator, scale)
        result = integers.rounded(
            top, exact.denominator, 10**MOST_DIGITS * scale, self._unit(number)
        )
        operands = [_step(figure(each)) for each in formula.operands]
        is_computed = integers.compared(top, "=", 0)
        fault = integers.step(
            f"case when {result.sql} is not null then null"
            f" when {is_computed.sql} is not null then 'too_large'"
            + "".join(f" when {each.sql} is null then 'blank_operand'" for each in operands)
            + " else 'zero_divisor' end",
            *(result, is_computed, *operands),
        )
        fed = self._first_given(result, _step(printed))
        return Figure(fed, scale, self._rounding(number, fed, exact.slack)), fault

    def _unit(self, number: str) -> Whole:
        """The last place that the row shows, in units of the column's last."""
        most = self._scale(number)
        if (fewest := min([most, *self._shown(number)])) == most:
            return 1
        units, places = [10**each for each in range(most, -1, -1)], self._places(number)
        return self.integers.step(f"{units}[{places.sql} + 1]::hugeint", places, most=units[fewest])

    def _own(self, input_name: str, otherwise: Figure) -> Figure:
        """The member's own quantity, on the days that it is compared on."""
        assert isinstance(otherwise.denominator, int)
        scale = max(otherwise.denominator, 10**_OWN_PLACES)
        own = self._whole(f"{input_name}::decimal(18, {_OWN_PLACES})", _OWN_DIGITS + _OWN_PLACES)
        scaled = (
            _step(Figure(self.integers.times(whole, scale // unit), scale))
            for whole, unit in ((own, 10**_OWN_PLACES), otherwise[:2])
        )
        return Figure(self._first_given(*scaled), scale)

    def _first_given(self, one: Step, other: Step) -> Step:
        most = max(one.bound, other.bound)
        return self.integers.step(f"coalesce({one.sql}, {other.sql})", one, other, most=most)


def _places_of(position: int) -> str:
    return f"strlen(split_part(parts[{position}], '.', 2))"


def _step(figure: Figure) -> Step:
    assert isinstance(figure.numerator, Step)
    return figure.numerator


def _decimal(figure: Figure) -> str:
    places = len(str(figure.denominator)) - 1
    unit = f"0.{1:0{places}}" if places else "1"
    return f"({_step(figure).sql}::decimal(38, 0) * {unit})::decimal(38, {MOST_PLACES})"


def _differ(one: Figure, other: Figure) -> str:
    if one.denominator == other.denominator:
        return f"{_step(one).sql} is distinct from {_step(other).sql}"
    return f"{_decimal(one)} is distinct from {_decimal(other)}"
