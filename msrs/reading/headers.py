"""Finds a table's header among the first rows of a file, and what is wrong with it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache
from itertools import islice

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS, Column, Table
from msrs.reading import limits, spell_dates, spell_numbers
from msrs.reading.grid import Grid, Row
from msrs.reading.issues import Fault

_COLUMN_NUMBER = re.compile(r"(\d{4})(?:[.,](\d\d?))")
_UNIT = re.compile(r"\(\s*(?:\$|mwh?|\$\s*/\s*mwh)\s*\)")
_SPLIT_HOUR = ("date", "hour_ending")
_NEAR_MISS = 0.75


@dataclass
class Header:
    """A row that names columns of a table. `places` gives each name's positions in the row."""

    table: Table
    grid: Grid
    row: Row
    above: list[Row]
    places: dict[str, list[int]]

    @property
    def positions(self) -> dict[str, int]:
        """Where each column that will be read is."""
        unused = () if all(name in self.places for name in _SPLIT_HOUR) else _SPLIT_HOUR
        return {
            name: places[0]
            for name, places in self.places.items()
            if name in self.table.landed_names or name not in unused
        }

    @property
    def share(self) -> float:
        """The part of the table's own figures that the row names; keys are much alike."""
        own = [c.name for c in self.table.columns if c.meta.get("unit")]
        return sum(name in self.places for name in own) / len(own) if own else 1.0

    @property
    def has_pjm_title(self) -> bool:
        return any(map(is_pjm_title, self.above))


def is_pjm_title(row: Row) -> bool:
    text = " ".join(row.cells).lower()
    return is_column_numbers(row) or bool(re.search(r"creation\s*(time|date)", text))


@cache
def spelling(name: str) -> str:
    """A name without its case, spacing and unit. A spreadsheet drops the last 0 of 2365.20."""
    if number := _COLUMN_NUMBER.fullmatch(name.strip()):
        return f"{number[1]}.{number[2]:0<2}"
    return re.sub(r"[\W_]+", "", _UNIT.sub("", name.lower()))


def likeness(one: str, other: str) -> float:
    """How alike two spellings are, from 0 to 1. One that holds the other is a near miss."""
    ratio = SequenceMatcher(None, one[:100], other[:100]).ratio()
    contained = min(len(one), len(other)) >= 5 and (one in other or other in one)
    return max(ratio, 0.8) if contained else ratio


@cache
def _aliases(table: Table) -> dict[str, str]:
    names = table.landed_names + (_SPLIT_HOUR if table.period == "hour" else ())
    described = [
        *table.columns,
        *(c for each in catalogue.reports().values() for c in each.columns),
    ]
    aliases = {spelling(name): name for name in names}
    for column in described:
        if column.name in names:
            for alias in filter(None, (column.csv_name, column.number)):
                aliases.setdefault(spelling(alias), column.name)
    return aliases


@cache
def _known_spellings() -> set[str]:
    tables = [*catalogue.inputs().values(), *catalogue.reports().values()]
    return {alias for table in tables for alias in _aliases(table)}


def is_column_numbers(row: Row) -> bool:
    cells = [cell.strip() for cell in row.cells if cell.strip()]
    return len(cells) > 1 and all(_COLUMN_NUMBER.fullmatch(cell) for cell in cells)


def first_rows(grid: Grid) -> tuple[list[Row], Fault | None]:
    """The rows in which a header may be, and the fault that ended them early, if any."""
    rows: list[Row] = []
    try:
        for row in islice(grid.rows(), limits.TITLE_ROWS + 1):
            rows.append(row)
    except Fault as fault:
        return rows, fault
    return rows, None


def find_header(grids: Sequence[Grid], tables: Iterable[Table]) -> Header | None:
    """The row, reading and table with the most columns in common; the first of equals."""
    best: Header | None = None
    faults = []
    for grid in grids:
        rows, fault = first_rows(grid)
        faults.append(fault)
        for table in tables:
            header = _best_row(grid, rows, table)
            if header and (best is None or _merit(header) > _merit(best)):
                best = header
    if best is None and faults and faults[0]:
        raise faults[0]
    return best


def _merit(header: Header) -> tuple[float, int]:
    return header.share, len(header.places)


def _is_whole(header: Header) -> bool:
    """Whether a row names all that a header must, so that the rows under it are data."""
    needed = {c.name for c in header.table.columns if not c.may_be_absent and c.kind != "hour"}
    return needed <= header.places.keys() and _gives_hour(header)


def _gives_hour(header: Header) -> bool:
    named = {*HOUR_COLUMNS, "hour_ending"} & header.positions.keys()
    return header.table.period != "hour" or bool(named)


def _best_row(grid: Grid, rows: list[Row], table: Table) -> Header | None:
    aliases = _aliases(table)
    best: Header | None = None
    previous = None
    for index, row in enumerate(rows):
        if not "".join(row.cells).strip():
            continue
        places: dict[str, list[int]] = {}
        for position, cell in enumerate(row.cells):
            # A title's label, such as "Customer ID:", names no column.
            if (name := aliases.get(spelling(cell[:200]))) and not cell.rstrip().endswith(":"):
                places.setdefault(name, []).append(position)
        # PJM puts a row of column numbers right above the names.
        under_numbers = best and best.row is previous and is_column_numbers(best.row)
        previous = row
        if len(places) > (len(best.places) if best else 0) or (
            under_numbers and len(places) > 1 and not is_column_numbers(row)
        ):
            if best and not under_numbers and _is_whole(best):
                break
            if best and under_numbers:
                named = {position for found in places.values() for position in found}
                places = {n: at for n, at in best.places.items() if at[0] not in named} | places
            best = Header(table, grid, row, rows[:index], places)
    return best


def _is_data(row: Row, header: Header) -> bool:
    """Whether a row has something in each required column, and a key that reads as one."""
    cells = {name: "".join(row.cells[at : at + 1]).strip() for name, at in header.positions.items()}
    keys = []
    for name, cell in cells.items():
        column = header.table.by_name.get(name)
        if cell.endswith(":") and not (column and column.is_text):
            return False  # a title's label, as in "Date:,2020-01-02"
        if name in HOUR_COLUMNS:
            keys.append(spell_dates.is_hour(cell))
        elif name in ("date", "month"):
            keys.append(bool(spell_dates.parse_date(cell) or spell_dates.parse_month(cell)))
        elif column and column.is_key and column.kind == "id":
            keys.append(spell_numbers.whole_id(cell).isdigit())
        elif column and not (cell or column.may_be_absent or column.meta.get("nullable")):
            return False
    return bool(keys) and all(keys) and not is_column_numbers(row)


def header_faults(header: Header) -> Iterator[Fault]:
    table, line, cells = header.table, header.row.line, header.row.cells
    for name in header.positions:
        if len(places := header.places[name]) > 1:
            numbers = " and ".join(str(place + 1) for place in places)
            message = f"This column is there twice, as columns {numbers}. Remove one."
            yield Fault("doubled_column", message, line, name, cells[places[1]])

    # A sort can move the header down, and so can joining files with different columns.
    if above := next((row for row in header.above if _is_data(row, header)), None):
        message = f"This row is above the header on line {line}. Keep one header, above all rows."
        yield Fault("row_above_header", message, above.line, value=",".join(above.cells))

    taken = {place for places in header.places.values() for place in places}
    others = [cell.strip() for at, cell in enumerate(cells) if at not in taken and cell.strip()]
    unknown = [cell for cell in others if spelling(cell) not in _known_spellings()]
    sought = (c for c in table.columns if c.kind != "hour" and not c.meta.get("quiet"))
    absent = [c for c in sought if c.name not in header.places]
    for column in absent:
        near = next((cell for cell in unknown if _nearest(cell, header) is column), None)
        if near:
            message = f"Did you mean {column.name}? Rename the column, or remove it if not."
            yield Fault("misspelt_column", message, line, column.name, near)
        elif header.grid.omits_nulls and table.abbreviation and column.meta.get("unit"):
            message = "No row has this element, so it is read as blank."
            yield Fault("blank_column", message, line, column.name, severity="warning")
        elif not column.may_be_absent:
            message = f"The column {column.name} is missing. Add it."
            yield Fault("missing_column", message, line, column.name)

    if not _gives_hour(header):
        message = f"No column gives the hour. Add {', '.join(HOUR_COLUMNS)}, or both"
        yield Fault("missing_column", f"{message} date and hour_ending.", line, "ept_hour_ending")

    zeroed = [c.name for c in absent if c.meta.get("optional") and not c.meta.get("internal")]
    if unknown and zeroed:
        message = f"This column is ignored, and these are absent: {', '.join(zeroed)}."
        yield Fault("ignored_column", message, line, unknown[0], severity="warning")


def _nearest(cell: str, header: Header) -> Column | None:
    """The absent column that an unknown name most resembles, if it is a near miss."""
    scores = [
        (likeness(spelling(cell), alias), name)
        for alias, name in _aliases(header.table).items()
        if not alias[0].isdigit()
    ]
    score, name = max(scores, key=lambda scored: (scored[0], scored[1] not in header.places))
    column = header.table.by_name.get(name)
    return column if score >= _NEAR_MISS and column and not column.meta.get("internal") else None
