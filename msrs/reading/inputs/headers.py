"""Finds a table's header among the first rows of a file."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading import limits
from msrs.reading.containers.grid import Grid, Row
from msrs.reading.inputs.column_names import (
    COLUMN_NUMBER,
    DAY_TOTAL,
    DST_FLAG,
    END,
    START,
    TIME_ZONE,
    UNIT,
    aliases,
    code_column,
    column_named,
    day_hour,
    figure_named,
    spelling,
    time_named,
    unit_in,
)
from msrs.reading.issues import Fault

_SPLIT_HOUR = ("date", "hour_ending")


@dataclass
class Header:
    """A row that names columns of a table. `places` gives each name's positions in the row."""

    table: Table
    grid: Grid
    row: Row
    above: list[Row]
    places: dict[str, list[int]]
    units_below: Row | None = None
    folder_cells: dict[str, str] = field(default_factory=dict)

    @property
    def depth(self) -> int:
        """How many rows come before the first of the data."""
        return len(self.above) + 1 + bool(self.units_below)

    @property
    def named(self) -> set[str]:
        return {*self.places, *self.folder_cells}

    @property
    def hour_names(self) -> list[str]:
        """These columns give the hour. PJM's own come before a start, an end or a wide day's."""
        named = self.named
        pjms = [name for name in HOUR_COLUMNS if name in named]
        pjms += _SPLIT_HOUR if named.issuperset(_SPLIT_HOUR) else ()
        edges = [name for name in (START, END) if name in named]
        day = sorted(name for name in named if name.startswith("he_"))
        if pjms or not (edges or day):
            return pjms
        return [*(["date"] if "date" in named else []), *(edges or day)]

    @property
    def day_hours(self) -> list[str]:
        return [name for name in self.hour_names if name.startswith("he_")]

    @property
    def read_names(self) -> set[str]:
        """These columns are read. An account's code is read only where the file has no ID."""
        named, names = self.named, self.table.landed_names
        codes = (code_column(name) for name in names if name not in named)
        wanted = {*names, *self.hour_names, *filter(None, codes), DST_FLAG, TIME_ZONE, UNIT}
        return named & (wanted | ({DAY_TOTAL} if self.day_hours else set()))

    @property
    def positions(self) -> dict[str, int]:
        """Gives the position of each column that is read."""
        read = self.read_names
        return {name: places[0] for name, places in self.places.items() if name in read}

    def heading(self, name: str) -> str:
        return self.row.cells[self.places[name][0]].strip() if name in self.places else name

    def is_figure(self, name: str) -> bool:
        return name in self.table.figures or name == DAY_TOTAL or name.startswith("he_")

    def gives(self, name: str) -> bool:
        """Tells whether the file gives a column, under its own name or in another shape."""
        if name in self.places or {name, code_column(name)} & self.named:
            return True
        return bool(self.day_hours) and name == wide_figure(self.table)

    @property
    def share(self) -> float:
        """The share of the table's figures that the row names. Keys do not tell reports apart."""
        own = [c.name for c in self.table.columns if c.meta.get("unit")]
        return sum(name in self.places for name in own) / len(own) if own else 1.0

    @property
    def has_pjm_title(self) -> bool:
        return any(map(is_pjm_title, self.above))


def wide_figure(table: Table) -> str | None:
    """An hourly input with just one required figure may give it in a column for each hour."""
    required = [name for name, column in table.figures.items() if not column.may_be_absent]
    return required[0] if table.is_input and table.period == "hour" and len(required) == 1 else None


def is_pjm_title(row: Row) -> bool:
    text = " ".join(row.cells).lower()
    return is_column_numbers(row) or bool(re.search(r"creation\s*(time|date)", text))


def is_column_numbers(row: Row) -> bool:
    cells = [cell.strip() for cell in row.cells if cell.strip()]
    return len(cells) > 1 and all(COLUMN_NUMBER.fullmatch(cell) for cell in cells)


def is_units(row: Row) -> bool:
    """A row of units has a cell that holds only a unit, such as kWh, and has no digits."""
    has_unit = any(unit_in(c) == re.sub(r"\W", "", c).lower() != "" for c in row.cells)
    return has_unit and not re.search("[0-9]", row.text)


def first_rows(grid: Grid) -> tuple[list[Row], Fault | None]:
    """Returns the rows that may hold a header, and the fault that ended them early, if any."""
    rows: list[Row] = []
    try:
        for row in islice(grid.rows(), limits.TITLE_ROWS + 1):
            rows.append(row)
    except Fault as fault:
        return rows, fault
    return rows, None


def find_header(grids: Sequence[Grid], tables: Iterable[Table]) -> Header | None:
    """Finds the row that names the most columns of one of the tables. The first wins a tie."""
    best: Header | None = None
    faults = []
    for grid in grids:
        rows, fault = first_rows(grid)
        faults.append(fault)
        spellings = [{spelling(cell[:200]) for cell in row.cells} for row in rows]
        for table in tables:
            header = _best_row(grid, rows, spellings, table)
            if header and (best is None or _merit(header) > _merit(best)):
                best = header
    if best is None and faults and faults[0]:
        raise faults[0]
    return best


def _merit(header: Header) -> tuple[float, int]:
    return header.share, len(header.places)


def _is_whole(header: Header) -> bool:
    """Tells whether a row names every required column, so that the rows under it are data."""
    needed = (c.name for c in header.table.columns if not c.may_be_absent and c.kind != "hour")
    gives_hour = header.table.period != "hour" or bool(header.hour_names)
    return gives_hour and all(map(header.gives, needed))


def _places(row: Row, table: Table) -> dict[str, list[int]]:
    places: dict[str, list[int]] = {}
    for position, cell in enumerate(row.cells):
        if name := column_named(cell, table):
            places.setdefault(name, []).append(position)
    # A figure in another unit is read only where the row does not have it in ours.
    plain = set(places)
    for position, cell in enumerate(row.cells if table.is_input else ()):
        if (
            (name := figure_named(cell, table))
            and name not in plain
            and not column_named(cell, table)
        ):
            places.setdefault(name, []).append(position)
    # So is a time in a named zone, where the row has no other.
    if table.is_input and table.period == "hour" and not plain & {*HOUR_COLUMNS, START, END}:
        for position, cell in enumerate(row.cells):
            name = time_named(cell, table)
            if name and not plain & {name, "date" if name == "date" else "hour_ending"}:
                places.setdefault(name, []).append(position)
        if "hour_ending" in places.keys() - plain and "date" not in places:
            places[END] = places.pop("hour_ending")
    # HE may count a day's hours in any way, so it gives way to PJM's own columns.
    if (
        places.keys() & HOUR_COLUMNS
        and "hour_ending" in places
        and spelling(row.cells[places["hour_ending"][0]]) == "he"
    ):
        del places["hour_ending"]
    places.get(UNIT, []).sort(key=lambda at: spelling(row.cells[at]) == "unit")  # or a generator
    hours = [(day_hour(cell), at) for at, cell in enumerate(row.cells)] if "date" in places else []
    if wide_figure(table) and sum(bool(name) for name, _ in hours) > 1:
        for name, position in hours:
            if name == "he_02" and places.get(name) == [position - 1]:
                name = "he_02x"
            if name == "he_00" and places.get("he_23") == [position - 1]:
                name = "he_24"
            if name:
                places.setdefault(name, []).append(position)
    return places


def _best_row(
    grid: Grid, rows: list[Row], spellings: list[set[str]], table: Table
) -> Header | None:
    best: Header | None = None
    previous = None
    for index, row in enumerate(rows):
        if not row.text.strip():
            continue
        # A quick way past rows of data. Only an input has headings beyond its aliases.
        may_name = table.is_input or not aliases(table).keys().isdisjoint(spellings[index])
        places = _places(row, table) if may_name else {}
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
            below = [
                each for each in rows[index + 1 : index + 2] if table.is_input and is_units(each)
            ]
            best = Header(table, grid, row, rows[:index], places, next(iter(below), None))
    return best
