"""The queries that recompute the rows of one layout, by the formulas of one era."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from msrs.formulas.chain import Chain, Outcome, Term
from msrs.formulas.file import Formula
from msrs.formulas.fractions import Figure
from msrs.formulas.grammar import branches
from msrs.formulas.integers import Step
from msrs.formulas.links import Link
from msrs.formulas.matching import CARRIED, rows_of
from msrs.formulas.printed import Printed, key_of
from msrs.formulas.trust import Trust, Trusted
from msrs.reading.limits import MOST_PLACES
from msrs.reading.pjm.other_reports import Layout

_STATE = {
    **dict.fromkeys(("equation_line", "comparison_line", "condition_line"), "bigint"),
    "gap": "varchar",
    "trusted_bits": "hugeint",
    "amount": f"decimal(38, {MOST_PLACES})",
}


@dataclass
class Known:
    """What the queries so far have given to the later ones, whose reports sum theirs."""

    figures: Mapping[str, list[Trusted]]
    terms: dict[Link, Term] = field(default_factory=dict)
    queries: dict[Link, str] = field(default_factory=dict)


class Recomputing:
    def __init__(
        self,
        layout: Layout,
        formulas: Sequence[Formula],
        lines: Sequence[Formula],
        links: Sequence[Link],
        known: Known,
    ) -> None:
        """`lines` are the formulas of the bill's lines, and `links` are those of all layouts."""
        self._formulas, self._lines, self._known = formulas, lines, known
        self._links = [e for e in links if e.layout is layout and e.formula in formulas]
        self._summing = [each for each in links if layout in each.summed]
        self._subjects = list(dict.fromkeys(each.subject for each in formulas))
        billed = {number for each in lines for number in each.operands}
        unscaled = {each.subject for each in formulas if each.kind == "formula" and not each.scales}
        self.printed = Printed(layout, billed, unscaled)
        self.chain = Chain(self.printed, self._links, known.terms)
        self._trust = Trust(self.chain, formulas, self._links, known.figures)
        self._billed = [e.number for e in layout.columns if e.is_billed or e.number in billed]
        summed = [number for link in self._summing for number in link.formula.summed]
        self._ends = [n for n in dict.fromkeys([*self._billed, *summed]) if layout.has([n])]

    def queries(self, name: str, days: str) -> tuple[str, str]:
        """One that must be stored as `name`, and one that gives the function's rows from it."""
        self.chain.follow(self._formulas)
        stored = {each: each for each in CARRIED} | self._listed() | self._terms(name)
        states = {number: self._state(number) for number in self._subjects}
        for at, state in enumerate(states.values()):
            stored |= {f"{part}_{at}": sql for part, sql in state.items()}
        rows = rows_of(self.printed.layout, days, self._links, self._known.queries)
        selected = ", ".join(f"{sql} as {each}" for each, sql in stored.items())
        cells = f"select source_row, unnest(cells, recursive := true) from {name}"
        results = f"{cells} union all by name {self._by_day(name, states)}"
        return self.chain.integers.query(*rows, selected), results

    def _ours(self, number: str) -> str:
        return self._whole(self.chain.figure("ours", number))

    def _whole(self, figure: Figure) -> str:
        return self.chain.integers.as_step(figure.numerator).sql

    def _sides(self, number: str) -> list[Figure]:
        printed = self.printed.figure(self.printed.at(number))
        return [printed, *(self.chain.figure(side, number) for side in ("recomputed", "ours"))]

    def _is_missing(self, number: str) -> str:
        is_dollars = f"coalesce({self._ours(number)} <> 0, false)"
        return f"(is_absent and is_covered and {is_dollars})" if number in self._ends else "false"

    def _differing(self, number: str | None = None) -> str:
        """The differing rows of other reports, in one column's sums or in all."""
        links = (e for e in self._links if e.summed and number in (None, e.formula.subject))
        return f"list_concat([]::bigint[]{''.join(f', differing_{each.id}' for each in links)})"

    def _listed(self) -> dict[str, str]:
        """A row is listed if a column differs or has no result, or if it once had a finding."""
        cells, differences = [], ["false"]
        for number in self._subjects:
            sides, at = self._sides(number), self.printed.at(number)
            pjm, theirs, own = (_decimal(self._whole(each), each) for each in sides)
            equated, compared = self.chain.equated.get(number), self.chain.compared.get(number)
            fault = f"if(is_absent, null, {_part(equated, 'fault')})::varchar"
            differences += [
                f"{fault} is not null",
                self._differ(*sides[:2]),
                self._differ(*sides[1:]),
            ]
            cells.append(
                f"{{column_number: '{number}', pjm_number: {pjm}, recomputed_number: {theirs},"
                f" our_number: {own}, slack: {sides[1].slack_sql},"
                f" our_slack: {_part(compared, 'slack')}::double,"
                f" places: {self.printed.places(at).sql}, fault: {fault},"
                f" equation_line: {_part(equated, 'line')}::bigint,"
                f" comparison_line: if({_part(compared, 'whole')} is null, null,"
                f" {_part(compared, 'line')})::bigint,"
                f" is_missing: {self._is_missing(number)}, summed_rows: {self._differing(number)},"
                f" trusted_bits: {self._trust.of_column(number).sql}}}"
            )
        missing = " or ".join(["false", *map(self._is_missing, self._subjects)])
        differs = f"if(is_absent, {missing}, {' or '.join(differences)})"
        # DuckDB would copy a filter into every step, and so repeat what each step names once.
        stored = {"cells": f"if(is_watched or {differs}, [{', '.join(cells)}], [])"}
        if self._summing:
            stored["differing"] = (
                f"if({differs}, list_append({self._differing()}, source_row), null)"
            )
        return stored

    def _differ(self, one: Figure, other: Figure) -> str:
        a, b, _ = self.chain.fractions.over_one_denominator(one, other)
        as_step = self.chain.integers.as_step
        return f"{as_step(a).sql} is distinct from {as_step(b).sql}"

    def _terms(self, name: str) -> dict[str, str]:
        """The row's part in each sum that another report takes over this one."""
        stored = {each: each for each in ("period_kind", "period") if self._summing}
        for link in self._summing:
            term = self.chain.term(link)
            earlier = self._known.terms.get(link, term)
            self._known.terms[link] = term._replace(is_exact=term.is_exact and earlier.is_exact)
            parts = {
                "match_key": key_of(link.summed[self.printed.layout]),
                "trusted": self._trust.of(branches(link.node)[0]).sql,
                **{part: getattr(term, part).sql for part in ("recomputed", "ours", "slack")},
            }
            stored |= {f"term_{link.id}_{part}": sql for part, sql in parts.items()}
            named = ", ".join(f"term_{link.id}_{part} as {part}" for part in parts)
            query = (
                f"select {', '.join(CARRIED)}, period_kind, period, differing, {named} from {name}"
            )
            earlier_queries = self._known.queries.get(link)
            self._known.queries[link] = " union all ".join(filter(None, [earlier_queries, query]))
        return stored

    def _state(self, number: str) -> dict[str, str]:
        """What became of a column on a row. All but `amount` are the same on most of a day's."""
        equated, compared = self.chain.equated.get(number), self.chain.compared.get(number)
        printed, _, ours = self._sides(number)
        is_quantity = any(e.is_quantity and e.formula.subject == number for e in self._links)
        is_priced = " and ".join(f"{self._ours(end)} is not null" for end in self._ends) or "false"
        has_quantity = f"{is_quantity} and is_covered and {self._ours(number)} <> 0"
        unpriced = f"if({has_quantity} and not ({is_priced}), 'unpriced', null)"
        conditional = [e for e in self._lines if e.where and number in e.operands]
        holds = [self.printed.holds_on_day(each) for each in conditional]
        lines = [Step(f"{each.line}::bigint") for each in conditional]
        state = {
            "equation_line": f"{_part(equated, 'line')}::bigint",
            "comparison_line": f"{_part(compared, 'line')}::bigint",
            "gap": f"if(is_absent, {unpriced}, {_part(compared, 'fault')})::varchar",
        }
        if number in self._billed:
            state["condition_line"] = f"{self.chain.integers.first_held(holds, lines).sql}::bigint"
            state["trusted_bits"] = self._trust.of_column(number).sql
        if number in self._billed or is_quantity:
            state["amount"] = f"if(is_absent, {self._whole(ours)}, {self._whole(printed)})"
        return state

    def _by_day(self, name: str, states: Mapping[str, Mapping[str, str]]) -> str:
        """One row for each column and each set of a day's rows that fared alike."""
        structs, groups = [], ["customer_id", "operating_date", "is_absent"]
        for at, (number, state) in enumerate(states.items()):
            groups += [f"{part}_{at}" for part in state if part != "amount"]
            parts = {part: f"{part}_{at}" if part in state else "null" for part in _STATE}
            printed, _, ours = self._sides(number)
            total = f"sum({parts['amount']}::hugeint)"
            of_absent = f"if(count({parts['amount']}) = count(*), {_decimal(total, ours)}, null)"
            parts["amount"] = f"if(is_absent, {of_absent}, {_decimal(total, printed)})"
            members = ", ".join(f"{part}: {sql}::{_STATE[part]}" for part, sql in parts.items())
            structs.append(f"{{column_number: '{number}', {members}}}")
        return (
            "select min(source_row) as source_row, count(*) as row_count,"
            f" unnest([{', '.join(structs)}], recursive := true)"
            f" from {name} group by {', '.join(groups)}"
        )


def _part(outcome: Outcome | None, name: str) -> str:
    step: Step | None = getattr(outcome, name, None)
    return step.sql if step else "null"


def _decimal(whole: str, figure: Figure) -> str:
    places = len(str(figure.denominator)) - 1
    unit = f"0.{1:0{places}}" if places else "1"
    return f"({whole}::decimal(38, 0) * {unit})::decimal(38, {MOST_PLACES})"
