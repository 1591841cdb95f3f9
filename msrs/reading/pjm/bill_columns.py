"""Finds a bill's columns by their header, and reads a row by them."""

import re
from dataclasses import dataclass, field
from datetime import date

from msrs.reading.cells import spell_dates
from msrs.reading.containers.grid import Row
from msrs.reading.inputs.column_names import spelling
from msrs.reading.issues import Fault

# In a statement's usual order.
_NAMES = {
    "item": "charges|credits|(billing)?lineitem(id|number|no)?|bli(id)?",
    "adjustment": "adj(ustment)?",
    "name": ".*name|.*description",
    "source": "source.*",
    "amount": ".*amount",
}
_USUAL = {name: place for place, name in enumerate(_NAMES)}


@dataclass
class BillColumns:
    """A bill with no header is taken to have a statement's usual five columns."""

    places: dict[str, int] = field(default_factory=_USUAL.copy)
    days: dict[int, date] = field(default_factory=dict)
    width: int = len(_USUAL)

    def cell(self, cells: list[str], name: str) -> str:
        place = self.places.get(name, len(cells))
        return "".join(cells[place : place + 1])

    def aligned(self, row: Row) -> list[str]:
        """Returns a line's cells. A name with unquoted commas pushes the later cells to the right.

        That is undone only if a source period follows the name. An unquoted 1,234.50 is then
        refused, since its first half is not a date.
        """
        cells = row.filled
        extra, name = len(cells) - self.width, self.places.get("name", self.width)
        ends_as_usual = [self.places.get(n) for n in ("name", "source", "amount")] == list(
            range(self.width - 3, self.width)
        )
        if extra > 0 and ends_as_usual:
            cells[name : name + extra + 1] = [", ".join(cells[name : name + extra + 1])]
        elif extra > 0 or len(cells) <= self.places["amount"]:
            message = (
                f"The bill has {self.width} columns, but this line has {len(cells)}."
                " Add the missing ones, or put quotes around any value with a comma."
            )
            raise Fault("bad_bill_line", message, row.line, value=",".join(row.cells))
        return cells


def columns_in(row: Row) -> BillColumns | None:
    """Returns the columns that a row names, or None if it is not a header."""
    cells = row.filled
    found = {
        name: [at for at, cell in enumerate(cells) if re.fullmatch(form, spelling(cell[:200]))]
        for name, form in _NAMES.items()
    }
    places = {name: each[0] for name, each in found.items() if each}
    if "amount" not in places or len(places) < 2 or any(c.isdigit() for c in cells[:1]):
        return None
    if len(found["amount"]) > 1:
        message = "Two columns are called an amount. Remove the one that was not billed."
        raise Fault("doubled_column", message, row.line, value=cells[found["amount"][1]])
    days = {at: day for at, cell in enumerate(cells) if (day := spell_dates.parse_date(cell))}
    if len(set(days.values())) < len(days):
        raise Fault("doubled_column", "A day has two columns. Download it again.", row.line)
    # A column of another name is known by its place, in a header of the usual five.
    usual = _USUAL if len(cells) == len(_USUAL) and not days else {"item": 0}
    unnamed = {name: at for name, at in usual.items() if at not in places.values()}
    if "item" not in unnamed | places:
        raise Fault("missing_column", "The bill has no column named Line Item.", row.line)
    return BillColumns(unnamed | places, days, len(cells))
