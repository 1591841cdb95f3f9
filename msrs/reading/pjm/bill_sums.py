"""Reads a bill's rows of dollars that are neither a line item nor the total of some."""

import re

from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.containers.grid import Row, printable_cell
from msrs.reading.inputs.column_names import spelling
from msrs.reading.pjm.bill_columns import BillColumns

_LABELS = {
    "weekly": "previousweekly(billing)?(net)?total",
    "due": ".*totaldue(?!date|from|tocustomer|toyou).{0,15}",
}
# A whole label, since "Account adjustment" and "Interest to date" are of dollars.
_NO_DOLLARS = re.compile(
    r"(?i)(page|account|.*\b(version|id|number|no|code|phone|fax|zip|(?<!to.)date))\W*"
)


def sum_in(row: Row, columns: BillColumns) -> Row | None:
    """As a row of bill_lines. Its section is weekly, due, other, or unread if it has no figure."""
    cells = [cell for cell in row.filled if cell]
    before, _, rest = cells[0].partition(":")
    cells[:1] = [before, rest] if _is_figure(rest) else cells[:1]
    at = next((n for n, cell in enumerate(cells) if len(cell) > 1 and not _is_figure(cell)), -1)
    label, after = cells[at] if at >= 0 else "", cells[at + 1 :]
    known = (name for name, form in _LABELS.items() if re.fullmatch(form, spelling(label[:100])))
    section, first = next(known, "other"), columns.places["amount"]
    # A number with commas and no quotes has fallen into several cells.
    in_column = ",".join(row.filled[first : first + 1 + max(len(row.filled) - columns.width, 0)])
    is_of_dollars = section != "other" or not _NO_DOLLARS.fullmatch(label[:100]) or "$" in row.text
    beside = [",".join(after), *after[::-1]] if is_of_dollars else []
    amount = next(filter(_is_figure, [in_column, *beside]), "")
    if not amount:
        if section == "other" and not re.search(r"\d[.,]\d\d|##", ",".join([in_column, *after])):
            return None
        section, label, amount = "unread", ", ".join(cells), "0"
    return Row(row.line, [section, "", printable_cell(label[:200]), "", "", "", amount])


def _is_figure(cell: str) -> bool:
    """With either decimal mark, and no finer than a cent."""
    found = (parse_number(cell, mark) for mark in ".,")
    return any(each is not None and abs(each) < 10**18 and not each * 100 % 1 for each in found)
