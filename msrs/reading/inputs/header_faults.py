"""Finds what is wrong with a header. Following a message's advice must never spoil a figure."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS, Column
from msrs.reading.cells import spell_dates, spell_hours, spell_numbers
from msrs.reading.containers.grid import Row
from msrs.reading.inputs.column_names import END, START, aliases, column_named, likeness, spelling
from msrs.reading.inputs.headers import Header, is_column_numbers
from msrs.reading.inputs.report_end import is_end_of_report, rows_after_end
from msrs.reading.issues import Fault

_NEAR_MISS = 0.75
_NO_HOUR = (
    "No column gives the hour. Name your column by what it holds: ept_hour_ending for the end of"
    " the hour in Eastern time, datetime_beginning_ept for its start, or datetime_beginning_utc for"
    " its start in UTC. Two columns will also do: date and hour_ending, or date and hour_beginning."
)


def header_faults(header: Header) -> Iterator[Fault]:
    line = header.row.line
    for name in header.positions:
        if len(places := header.places[name]) > 1 and (
            name in header.table.by_name or name in header.hour_names or "code" in name
        ):
            numbers = " and ".join(str(place + 1) for place in places)
            message = (
                f"This column appears twice, as columns {numbers}. If one is a copy, remove it. If"
                " they are parts of one quantity, add them up in one column."
            )
            yield Fault("doubled_column", message, line, name, header.row.cells[places[1]])

    # A sort can move the header down, and so can joining files with different columns.
    if above := next((row for row in header.above if _is_data(row, header)), None):
        message = f"This row is above the header on line {line}. Keep one header, above all rows."
        yield Fault("row_above_header", message, above.line, value=",".join(above.cells))

    ended = next((row for row in header.above if is_end_of_report(row.text)), None)
    if ended and header.table.abbreviation:
        yield rows_after_end(ended.line, line)

    yield from _absent_columns(header)
    yield from _dropped_sums(header)
    if header.table.period == "hour" and not header.hour_names:
        yield Fault("missing_column", _NO_HOUR, line, "ept_hour_ending")


def unread_headings(header: Header) -> dict[int, str]:
    read = set(header.positions.values())
    cells = enumerate(cell.strip() for cell in header.row.cells)
    return {at: cell for at, cell in cells if cell and at not in read}


def figures_of_other_inputs(header: Header) -> Iterator[tuple[str, Fault]]:
    """Yields a warning for each column of another input. It is shown if that input has no rows."""
    for cell in unread_headings(header).values() if header.table.is_input else ():
        owners = [t.name for t in catalogue.inputs().values() if column_named(cell, t) in t.figures]
        if len(owners) == 1 and owners != [header.table.name]:
            message = f"This column is ignored here. It belongs in {owners[0]}, which has no rows."
            yield (
                owners[0],
                Fault("ignored_column", message, header.row.line, cell, None, "warning"),
            )


def _is_data(row: Row, header: Header) -> bool:
    """A row is data if it fills each required column, and its keys read as IDs, dates or hours."""
    cells = {name: "".join(row.cells[at : at + 1]).strip() for name, at in header.positions.items()}
    keys = []
    for name, cell in cells.items():
        column = header.table.by_name.get(name)
        if cell.endswith(":") and not (column and column.is_text):
            return False  # a title's label, as in "Date:,2020-01-02"
        if name in HOUR_COLUMNS or (name in (START, END) and "date" not in cells):
            keys.append(spell_hours.parse_clock(cell) is not None)
        elif name in ("date", "month"):
            keys.append(bool(spell_dates.parse_date(cell) or spell_dates.parse_month(cell)))
        elif column and column.is_key and column.kind == "id":
            keys.append(spell_numbers.whole_id(cell).isdigit())
        elif (column and not (cell or column.may_be_absent or column.meta.get("nullable"))) or (
            name == "he_01" and not cell
        ):
            return False
    return bool(keys) and all(keys) and not is_column_numbers(row)


@cache
def _known_spellings() -> set[str]:
    tables = [*catalogue.inputs().values(), *catalogue.reports().values()]
    return {alias for table in tables for alias in aliases(table)}


def _absent_columns(header: Header) -> Iterator[Fault]:
    table, line = header.table, header.row.line
    unknown = [c for c in unread_headings(header).values() if spelling(c) not in _known_spellings()]
    sought = (c for c in table.columns if c.kind != "hour" and not c.meta.get("quiet"))
    absent = [c for c in sought if not header.gives(c.name)]
    # A file that lacks such a column is some other table, whose columns must not be renamed.
    if other := next((column for column in absent if "if_absent" in column.meta), None):
        near = next((cell for cell in unknown if _nearest(cell, header) is other), "")
        if not _is_typo(near, other, header):
            message = f"The column {other.name} is missing. {other.meta['if_absent']}"
            yield Fault("missing_column", message, line, other.name)
            return
    for column in absent:
        if near := next((cell for cell in unknown if _nearest(cell, header) is column), ""):
            yield Fault(
                "misspelt_column", _near_miss(near, column, header), line, column.name, near
            )
        elif header.grid.omits_nulls and table.abbreviation and column.meta.get("unit"):
            message = "No row has this element, so it is read as blank."
            yield Fault("blank_column", message, line, column.name, severity="warning")
        elif not column.may_be_absent:
            message = f"The column {column.name} is missing. Add it{_in_its_unit(column, header)}."
            yield Fault("missing_column", message, line, column.name)

    zeroed = [c.name for c in absent if c.meta.get("optional") and not c.meta.get("internal")]
    if unknown and zeroed:
        message = f"This column is ignored, and these are absent: {', '.join(zeroed)}."
        yield Fault("ignored_column", message, line, unknown[0], severity="warning")


def _in_its_unit(column: Column, header: Header) -> str:
    units = {each.meta["unit"] for each in catalogue.printed_as(header.table, column.name)}
    if "quantity" in units:
        return f', in MWh, or as "{column.name} (kWh)"'
    return ", in $/MWh" if "price" in units else ", in dollars" if "dollars" in units else ""


def _near_miss(cell: str, column: Column, header: Header) -> str:
    if _is_typo(cell, column, header):
        return f"Did you mean {column.name}? If so, rename the column. If not, remove it."
    return (
        f"This resembles {column.name}, which is absent, but it may be another figure or unit. Give"
        f" that column{_in_its_unit(column, header)}, or remove this one."
    )


def _is_typo(cell: str, column: Column, header: Header) -> bool:
    """Tells whether a heading differs by only one letter from a name of the column."""
    for alias in (alias for alias, name in aliases(header.table).items() if name == column.name):
        typed = spelling(cell[:200])
        shared = sum(
            block.size for block in SequenceMatcher(None, typed, alias).get_matching_blocks()
        )
        if max(len(typed), len(alias)) - shared <= 1:
            return True
    return False


def _nearest(cell: str, header: Header) -> Column | None:
    """Returns the column that an unknown heading most resembles, if the two are nearly alike."""
    scores = [
        (likeness(spelling(cell), alias), name)
        for alias, name in aliases(header.table).items()
        if not alias[0].isdigit() and name in (*header.table.landed_names, "date", "hour_ending")
    ]
    score, name = max(scores, key=lambda scored: (scored[0], scored[1] not in header.places))
    column = header.table.by_name.get(name)
    return column if score >= _NEAR_MISS and column and not column.meta.get("internal") else None


def _dropped_sums(header: Header) -> Iterator[Fault]:
    """Refuses a report's total in place of the input's columns, which would all count as 0."""
    for cell in unread_headings(header).values():
        for layout in catalogue.reports().values():
            column = layout.by_name.get(column_named(cell, layout) or "")
            if not column:
                continue
            summed = [each for f in column.meta.get("formulas", []) for each in layout.operands(f)]
            sources = [each.meta.get("from", {}) for each in summed or [column]]
            if all(s.get("input") == header.table.name and "formula" in s for s in sources):
                parts = [name for source in sources for name in source["columns"]]
                if not any(map(header.gives, parts)):
                    message = (
                        f"This column of {layout.abbreviation} would be dropped, since msrs works"
                        f" it out from {', '.join(parts)}. Give those columns in its place."
                    )
                    yield Fault("dropped_column", message, header.row.line, cell)
