"""Reads a bill's rows of dollars that are neither a line item nor the total of some."""

import re

from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.containers.grid import Row, printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.pjm.bill_columns import BillColumns

_LABELS = {"weekly": "previousweekly.*", "due": ".*(total|amount)due(?!date).*"}
_MONEY = re.compile(r".*\$.*|.*[.,]\d\d\)?")


def sum_in(row: Row, columns: BillColumns) -> Row | None:
    """As a row of bill_lines. One that is not known has the section other, and becomes a caution."""
    cells = [cell for cell in row.filled if cell]
    label, _, rest = cells[0].partition(":") if _number(cells[0]) is None else ("", "", cells[0])
    after = [*filter(None, [rest.strip()]), *cells[1:]]
    section = next(
        (n for n, form in _LABELS.items() if re.fullmatch(form, spelling(label[:100]))), ""
    )
    amount = columns.cell(row.filled, "amount")
    if section:
        # A number with commas and no quotes has fallen into several cells.
        amount = amount if columns.days and amount else ",".join(after)
    elif not _number(amount):
        amount = next(filter(_number, filter(_MONEY.fullmatch, after)), "")
    key = [section or "other", "", printable_cell(label[:200]), "", "", ""]
    return Row(row.line, [*key, amount]) if re.search("[0-9]", amount) else None


def _number(cell: str) -> bool | None:
    """Whether a number is other than zero, with either decimal mark. For text it is None."""
    found = [each for mark in ".," if (each := parse_number(cell, mark)) is not None]
    return any(found) if found else None
