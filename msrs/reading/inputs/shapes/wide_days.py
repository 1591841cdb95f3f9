"""Reads wide days: files with one row for each day, and a column for each hour."""

import re
from decimal import Decimal

from msrs.reading.inputs.column_names import DAY_TOTAL
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header, wide_figure
from msrs.reading.inputs.shapes.clock_changes import days_of_change
from msrs.reading.inputs.shapes.hours import SUM_THEM
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault
from msrs.sql import literal

_HEADING = "day_heading"
_NUMBER = "decimal(38, 12)"
_PART_OF_AN_HOUR = re.compile(r"(?i)\D*(\d\d?:(?!00)\d\d.*|(0?(48|96)|288)\D*)")


def unfold(rows: Rows) -> None:
    """Gives each hour a row of its own, with a date and an hour_ending."""
    header, figure = rows.header, wide_figure(rows.header.table)
    if not (columns := header.day_hours) or not figure:
        return
    _refuse_unread_hours(header)
    if "he_00" in columns:
        message = (
            "Hours that start at 0 are hours beginning. Add one to each heading, so that they run"
            " from 1 to 24."
        )
        raise Fault("hours_beginning", message, header.row.line, header.heading("he_00"))
    for name in (n for n in rows.names if n in header.table.figures and n != figure):
        message = "A day's figure cannot be spread over its hours. Give a row for each hour."
        raise Fault("not_by_the_hour", message, header.row.line, name, header.heading(name))

    cells = {
        "place": map(str, range(len(columns))),
        "hour_ending": (literal(name[3:].replace("x", "*")) for name in columns),
        _HEADING: (literal(header.heading(name)) for name in columns),
        figure: columns,
    }
    kept = [name for name in rows.names if name not in (*columns, figure)]
    # Beside the hours, a column with the figure's own name is the day's total.
    total = [f"{figure} as {DAY_TOTAL}"] if figure in rows.names and DAY_TOTAL not in kept else []
    unnested = (f"unnest([{', '.join(each)}]) as {name}" for name, each in cells.items())
    rows.relation = f"""(
        select * replace (source_row + place as source_row)
        from (
            select {", ".join(["source_line", "source_row", *kept, *total, *unnested])}
            from {rows.relation}
        )
    )"""
    rows.names = [*kept, *([DAY_TOTAL] if total else []), "hour_ending", _HEADING, figure]


def _refuse_unread_hours(header: Header) -> None:
    places = [header.places[name][0] for name in header.day_hours]
    for place, heading in unread_headings(header).items():
        if _PART_OF_AN_HOUR.fullmatch(heading):
            raise Fault("part_of_an_hour", SUM_THEM, header.row.line, heading)
        if min(places) < place < max(places) and len(places) < 24:
            message = "This column is among the hours, but is not one. Correct it, or move it."
            raise Fault("misspelt_column", message, header.row.line, heading)


def hold_to_the_day(rows: Rows) -> None:
    """Drops the hours that a day lacks, which must be blank or zero, and checks a day's total."""
    figure = wide_figure(rows.header.table)
    if _HEADING not in rows.names or not figure:
        return
    changes = (("",), ("",)) if rows.has_fixed_zone else days_of_change()
    spring, autumn = (", ".join(map(literal, days)) for days in changes)
    day = "ept_hour_ending[:10]"
    is_lacking = (
        f"(hour_ending = '25' or (hour_ending = '03' and {day} in ({spring}))"
        f" or (hour_ending = '02*' and {day} not in ({autumn})))"
    )
    is_blank, amount = f"coalesce({figure}, '') = ''", f"try_cast({figure} as {_NUMBER})"
    is_faulty = f"if({is_lacking}, not {is_blank} and {amount} is distinct from 0, {is_blank})"
    for line, heading, cell in rows.fetch(
        f"source_line, {_HEADING}, {figure}", f"where {is_faulty}"
    ):
        if cell:
            message = (
                "This day has no such hour, so the cell must be blank or 0. PJM's spring day has no"
                " hour 03, and only its autumn day has an 02*. If your columns simply count the"
                " hours, then in autumn 3 to 25 stand for 02* and 03 to 24, and in spring 3 to 23"
                " stand for 04 to 24."
            )
            rows.refuse("hour_not_in_day", message, line, heading, cell)
        else:
            rows.refuse(
                "blank", "This hour is blank. Fill it in, with 0 if it had none.", line, heading, ""
            )
    if "he_02x" not in rows.header.day_hours and "he_02" in rows.header.day_hours:
        for line, date in rows.fetch(f"distinct source_line, {day}", f"where {day} in ({autumn})"):
            message = "This day has 25 hours, and no column gives its 02*, which counts as zero."
            rows.warn("gap_in_hours", message, line, "date", date)
    lacking = [f"{n:02}" for n in range(1, 25) if f"he_{n:02}" not in rows.header.day_hours]
    if lacking and (lacking != ["03"] or rows.fetch("1", f"where {day} not in ({spring}) limit 1")):
        message = f"No column gives these hours, which count as zero: {', '.join(lacking)}."
        rows.warn("gap_in_hours", message, rows.header.row.line, "", None)
    if DAY_TOTAL in rows.names:
        _hold_total(rows, amount, rows.header.table.figures[figure].scale)
    rows.keep(f"not {is_lacking} and not {is_blank}")


def _hold_total(rows: Rows, amount: str, scale: int) -> None:
    """A total may be rounded to the places that it shows, or be the sum of unrounded hours."""
    for line, total, summed in rows.fetch(
        f"source_line, {DAY_TOTAL}, sum({amount}) as summed",
        f"where {DAY_TOTAL} <> '' group by all having count({amount}) > 0 and coalesce("
        f"abs(try_cast({DAY_TOTAL} as {_NUMBER}) - summed) > greatest(12.5 * 0.1 ** {scale},"
        f" 0.5 * 0.1 ** length(split_part({DAY_TOTAL}, '.', 2))), true)",
    ):
        message = f"The hours add up to {Decimal(summed).normalize():f}. Correct them or the total."
        rows.refuse("total_disagrees", message, line, "total", total)
