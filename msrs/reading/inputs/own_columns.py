"""Describes a table of the user's own from its header, so that it is read like any input."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from msrs.catalogue import Column, Table
from msrs.reading.cells.spell_dates import parse_date, parse_month
from msrs.reading.cells.spell_hours import parse_clock
from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.containers.grid import Grid
from msrs.reading.inputs.column_names import END, UNIT, column_named, snake_case, spelling, unit_in
from msrs.reading.inputs.headers import Header, find_header, first_rows
from msrs.reading.inputs.shapes.data_miner import IS_CURRENT, MINUTE
from msrs.reading.issues import Fault

DAYS = ("start_date", "end_date", "date", "month")
VERSION = "version_nbr"
_MOST_OTHERS = 50
_KNOWN = {
    "customer_id": Column("customer_id", "integer", {"key": True}),
    **{name: Column(name, "date", {"key": True}) for name in DAYS[:3]},
    "month": Column("month", "date", {"key": True, "kind": "month"}),
    IS_CURRENT: Column(IS_CURRENT, "boolean", {}),
    VERSION: Column(VERSION, "integer", {}),
}
_MONEY = re.compile(r"(?i)[$/]|price|lmp|(?<![a-z])(rate|cost|charge|credit|amount|per)s?(?![a-z])")
_OF_TIME = re.compile(
    r"(date_?)?time(_?stamp)?(_.*)?|(hour|hr|interval|period)(_?(end|begin|start|n).*)?|he|minute"
    r"|day|year"
)
_UNREAD_TIME = (
    "This column seems to give the rows' time, and is not read so. Name it by what it holds: date,"
    " month, start_date or end_date; ept_hour_ending, or date with hour_ending; or"
    " datetime_beginning_utc or interval_start for an hour or five minutes. Otherwise remove it."
)


class Wanted(NamedTuple):
    """A table's column, as a formula asks for it."""

    table: str
    column: str
    keys: tuple[str, ...]
    is_sum: bool


def inner(name: str) -> str:
    """A user's name in SQL. The ending keeps it from being a keyword, or one of our own names."""
    return f"{name}_"


def _table(name: str, columns: Sequence[Column], period: str) -> Table:
    unique = {column.name: column for column in columns}.values()
    return Table(name, "", {"period": period, "own": True}, tuple(unique))


def _column(name: str, data_type: str, **meta: Any) -> Column:
    return Column(inner(name), data_type, meta)


def own_header(
    name: str, wanted: Collection[Wanted], grids: Sequence[Grid], folders: Mapping[str, str]
) -> tuple[Header | None, list[str]]:
    """Returns the header, unless a wanted figure is lacking, and the names that it answers to."""
    figures = list(dict.fromkeys(each.column for each in wanted))
    keys = list(dict.fromkeys(key for each in wanted for key in each.keys))
    guessed = [
        *(_column(each, "varchar", quiet=True, optional=True) for each in keys),
        *(_column(each, "decimal(38,15)") for each in figures),
        *(Column(c.name, c.data_type, c.meta | {"optional": True}) for c in _KNOWN.values()),
    ]
    header = find_header(grids, [_table(name, guessed, "hour")]) or _first_row(name, grids)
    if not header:
        return None, []
    header.folder_cells = {column_named(h, header.table) or h: v for h, v in folders.items()}
    for each in (*figures, *keys):
        _find_without_unit(header, each)
    if len(header.places.get(END, ())) == 2:  # PJM gives an interval's end in EPT and in GMT
        cells = header.row.cells
        header.places[END] = [max(header.places[END], key=lambda at: "gmt" in cells[at].lower())]
    names = [each for each in (*figures, *keys) if header.gives(inner(each))]
    headings = [*filter(str.strip, header.row.cells), *folders]
    listed = list(dict.fromkeys([*names, *(snake_case(each, "column") for each in headings)]))
    if not set(figures) <= set(names):
        return None, listed

    period = "hour" if header.hour_names else ""
    columns = [
        *(_column(each, "varchar", key=True) for each in keys if each in names),
        *(_figure(each, header) for each in figures),
        *(_KNOWN[each] for each in _known_names(header)),
    ]
    header.table = _table(name, columns, period)
    columns += [*_others(header), Column(MINUTE, "integer", {"key": True, "quiet": True})]
    header.table = _table(name, columns, period)
    return header, listed


def _first_row(name: str, grids: Sequence[Grid]) -> Header | None:
    rows = [(len(row.filled), grid, row) for grid in grids for row in first_rows(grid)[0]]
    width, grid, row = max(rows, key=lambda each: each[0], default=(0, None, None))
    above = [each for _, of, each in rows if of is grid and row and each.line < row.line]
    return Header(_table(name, [], ""), grid, row, above, {}) if width and grid and row else None


def _find_without_unit(header: Header, name: str) -> None:
    """A column goes by its name in a typed table too, as "Rate ($/MW-Year)" does by rate.

    kWh stand for MWh, but MW do not, since they differ over any period but an hour.
    """
    cells = header.row.cells
    plain = (spelling(snake_case(cell, "column")) for cell in cells)
    places = header.places.pop(inner(name), None)
    places = places or [at for at, each in enumerate(plain) if each == spelling(name)]
    other = {"w": "h", "h": "w"}.get(unit_in(name)[-1:])
    if places := [at for at in places if unit_in(cells[at])[-1:] != other]:
        header.places[inner(name)] = places


def _figure(name: str, header: Header) -> Column:
    """kWh become MWh, unless the formula itself asks for them."""
    is_money = _MONEY.search(f"{name} {header.heading(inner(name))}")
    is_converted = not is_money and unit_in(name) in ("", "mwh", "mw")
    return _column(name, "decimal(38,15)", measures=["quantity"] * is_converted)


def _known_names(header: Header) -> list[str]:
    """Only the finest of the times is read. A folder's date may be that of the export."""
    given = [name for name in _KNOWN if header.gives(name)]
    days = [name for name in DAYS if name in header.places] or [n for n in DAYS if n in given]
    finest = [name for name in days if name in DAYS[:2]]
    if finest and "date" in days and not header.hour_names:
        message = f"Both this column and {finest[0]} may give the rows' days. Remove one."
        raise Fault("unread_time", message, header.row.line, header.heading("date"))
    read = [] if header.hour_names else finest or [n for n in days if n in DAYS[2:]][:1]
    for name in set(DAYS) - {*read, *header.hour_names}:
        header.places.pop(name, None)
        header.folder_cells.pop(name, None)
    return [name for name in given if name not in DAYS or name in read]


def _others(header: Header) -> list[Column]:
    """The further columns of IDs and text, which tell rows apart. Other figures are left out."""
    read = {at for name, at in header.positions.items() if name != UNIT}
    last = min((header.places[name][0] for name in header.day_hours), default=None)
    below = first_rows(header.grid)[0][header.depth :]
    has_time = header.table.period or header.table.by_name.keys() & DAYS
    found: dict[str, list[int]] = {}
    for at, heading in enumerate(header.row.cells[:last]):
        name = snake_case(heading, "column")
        cells = [cell for row in below for cell in row.filled[at : at + 1] if cell]
        if at in read or not heading.strip() or inner(name) in header.places:
            continue
        is_dated = bool(cells) and all(map(_is_dated, cells))
        is_finer = _OF_TIME.fullmatch(name) and not (has_time and name in ("day", "year"))
        if header.table.period and not is_dated and name in ("interval", "minute"):
            raise Fault("unread_time", _UNREAD_TIME, header.row.line, heading)
        if not header.table.period and (is_finer or (is_dated and not has_time)):
            raise Fault("unread_time", _UNREAD_TIME, header.row.line, heading)
        if not is_dated and not _is_figure(heading, cells):
            found.setdefault(name, [at])
    names = list(found)[:_MOST_OTHERS]
    header.places |= {inner(name): found[name] for name in names}
    for heading in [each for each in header.folder_cells if each not in header.read_names]:
        name = snake_case(heading, "column")
        names.append(name)
        header.folder_cells[inner(name)] = header.folder_cells[heading]
    return [_column(name, "varchar", key=True, other=True) for name in names]


def _is_dated(cell: str) -> bool:
    is_number = parse_number(cell) is not None
    return not is_number and bool(parse_clock(cell) or parse_date(cell) or parse_month(cell))


def _is_figure(heading: str, cells: list[str]) -> bool:
    """Whole numbers may be IDs."""
    numbers = [parse_number(cell) or parse_number(cell, ",") or 0 for cell in cells]
    is_named = bool(unit_in(heading) or _MONEY.search(heading))
    has_text = any(re.search(r"[^\W\deE]", cell) for cell in cells)
    return not has_text and (is_named or any(number % 1 for number in numbers))
