"""The user's tables that the formulas name. An unknown table, column or key is refused."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from msrs import catalogue
from msrs.formulas.file import Formula, refuse
from msrs.reading.inputs.folder import land_inputs
from msrs.reading.inputs.own_columns import Wanted
from msrs.reading.inputs.own_tables import OwnFigure, OwnTable, nearest
from msrs.reading.landing import Landing
from msrs.terminal import Step

Figures = dict[Wanted, OwnFigure]  # as a formula asks for each. One with no table is not here.


def land_tables(
    formulas: Sequence[Formula], inputs: Path | None, landing: Landing, step: Step
) -> Figures:
    """Lands all of the inputs."""
    asked = list(dict.fromkeys(each for f in formulas for each in f.wanted.values()))
    names = dict.fromkeys(each.table for each in asked)
    tables = {n: OwnTable(n, [each for each in asked if each.table == n], landing) for n in names}
    figures: Figures = {}
    if inputs:
        unread = land_inputs(inputs, landing, step, tables.values())
        for name in tables.keys() & catalogue.inputs().keys():
            tables[name].take_input()
        refuse((f.file, f.line, why) for f in formulas for why in _unknown(f, tables, unread))
        landed: dict[Wanted, OwnFigure | None] = {}
        for each in asked:
            table = tables[each.table]
            own = each._replace(keys=tuple(key for key in each.keys if not table.lacks(key)))
            landed[own] = landed.get(own) or table.figure(len(landed), own)
            if figure := landed[own]:
                figures[each] = figure
    for formula in formulas:
        for name in {each.table for each in formula.wanted.values() if each not in figures}:
            # A check with no inputs at all is usual, so only the user's own tables are missed.
            if inputs or name not in catalogue.inputs():
                message = f"Your inputs have no {name}, so this column was not compared."
                landing.warn("unused_formula", message, "formulas", formula.file, formula.line)
    return figures


def _unknown(formula: Formula, tables: dict[str, OwnTable], unread: list[str]) -> Iterator[str]:
    named = [tables[each.table] for each in formula.wanted.values()]
    for table, wanted in zip(named, formula.wanted.values(), strict=True):
        if not (table.names or table.landing.has_met(table.name)):
            yield (
                f"Your inputs have no table {table.name}.{nearest(table.name, unread)} A table is a"
                f" file such as {table.name}.csv, a folder {table.name}/ or a worksheet."
            )
        elif why := table.lacks(wanted.column):
            yield why
    for key in formula.keys if named else ():
        having = [table for table in named if any(key in names for names in table.names.values())]
        if having or not formula.summed:
            yield from filter(None, (table.lacks(key) for table in having or named))
