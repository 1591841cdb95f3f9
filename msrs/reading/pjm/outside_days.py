"""Spares a check of some days the rows of the downloads for other days."""

import re
from datetime import date

from msrs.reading.cells import spell_dates
from msrs.reading.containers.grid import Grid, Row, as_lines
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.headers import is_column_numbers
from msrs.reading.pjm.other_reports import BILLING_MONTH
from msrs.reading.pjm.titles import HEAD_ROWS, title_of


def lies_outside(head: list[Row], first: date | None, last: date | None) -> bool:
    """Tells by its title and its first row that a download has none of these days.

    A monthly row concerns its whole month, whatever the title says, so its file is always read.
    """
    if not (first or last) or len(head) <= HEAD_ROWS or not is_column_numbers(head[3]):
        return False
    title = title_of("", head[:3])
    days = re.findall("[0-9]{2}/[0-9]{2}/[0-9]{4}", " ".join(head[-1].cells))
    day = spell_dates.parse_date(days[0]) if days else None
    is_monthly = "4000.03" in head[3].cells or BILLING_MONTH in map(spelling, head[4].cells)
    if not (day and title.first_date and title.last_date) or is_monthly:
        return False
    is_apart = title.last_date < (first or date.min) or title.first_date > (last or date.max)
    return is_apart and title.first_date <= day <= title.last_date


def first_row_only(head: list[Row]) -> Grid:
    """The first row still matters: it gives the account's ID, which a bill does not have."""
    rows = [*head, Row(head[-1].line + 1, ["End of Report"])]
    return Grid(lambda: iter(rows), lines_under=lambda _: as_lines(rows[HEAD_ROWS:]), delimiter=",")
