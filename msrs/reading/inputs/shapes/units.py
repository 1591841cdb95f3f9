"""Converts kWh to MWh, where a heading, a row of units or a column of units says kWh."""

import re
from collections.abc import Iterator

from msrs import catalogue
from msrs.reading.containers.grid import Row
from msrs.reading.inputs.column_names import DAY_TOTAL, UNIT, unit_in
from msrs.reading.inputs.headers import Header, is_units, wide_figure
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault
from msrs.sql import literal

_KILO, _MEGA = ("kwh", "kw"), ("mwh", "mw")
_UNKNOWN = "This unit is not read. Give MWh or kWh for a quantity, and $/MWh for a price."
_UNIT_CELL = re.compile(
    r"(?P<prefix>k|kilo|m|mega)(wh?|watts?|watthours?)(delivered|received|net)?"
)
_OTHER_UNIT = re.compile(r"[kmg]?va(rh?|h)?|g?wh|gw|therms?|mmbtu|\D*kwh\D*")
_SAYS_MEGA = re.compile(r"(?i)\(\s*mwh?\s*\)")
_SAYS_KILO = re.compile(r"(?i)(?<![a-z])(kwh?|kilowatt)(?![a-z])")


def convert(rows: Rows) -> None:
    header, table = rows.header, rows.header.table
    if not table.is_input:
        return
    by_row = _units_of_rows(rows)
    is_stated = any(by_row.values())
    for name in (name for name in table.figures if name in rows.names):
        is_quantity = any(c.meta["unit"] == "quantity" for c in catalogue.printed_as(table, name))
        unit = _unit_of(name, rows, is_quantity)
        is_stated = is_stated or bool(unit)
        if unit not in ("", *_MEGA, *(_KILO if is_quantity else ())):
            raise Fault("unknown_unit", _UNKNOWN, header.row.line, name, unit)
        if is_quantity and any(by_row.values()):
            _convert_by_row(rows, name, unit, by_row)
        elif unit in _KILO:
            rows.put(**{name: _thousandth(name)})
    title = next((row for row in header.above if _SAYS_KILO.search(" ".join(row.cells))), None)
    if title and not is_stated and table.figures:
        message = (
            "This title mentions kWh, but no column does, so the figures were read as MWh. If they"
            " are kWh, end their headings with (kWh)."
        )
        rows.warn("unit_in_title", message, title.line, "", " ".join(title.filled))


def _unit_of(name: str, rows: Rows, is_quantity: bool) -> str:
    """A name of ours, such as cleared_dasr_mwh, states no unit. PJM's (MWh) does."""
    header = rows.header
    columns = [name]
    if header.day_hours and name == wide_figure(header.table):
        columns += [*header.day_hours, DAY_TOTAL]
    places = [header.places[each][0] for each in columns if each in header.places]
    headings = [header.row.cells[at] for at in places]
    in_headings = {unit for unit in map(unit_in, headings) if unit not in ("", *_MEGA)}
    in_rows = {unit for at in places for unit in _beside(header, at)} if is_quantity else set()
    if not is_quantity and header.units_below:
        in_rows = {unit_in(_cell_at(header, header.units_below, at)) for at in places} & set(_KILO)
    if any(map(_SAYS_MEGA.search, headings)) and not in_headings:
        if in_rows - set(_MEGA):
            message = "The heading says MWh, but another row does not. The column was read as MWh."
            rows.warn("units_disagree", message, header.row.line, name, min(in_rows - set(_MEGA)))
        return "mwh"
    units = {unit.removesuffix("h") for unit in in_headings | in_rows}
    if len(units) > 1 or (in_headings and any(map(_SAYS_MEGA.search, headings))):
        message = "The heading and the row of units name different units. Correct one of them."
        raise Fault("units_disagree", message, header.row.line, name)
    return min(in_headings | in_rows, default="")


def _beside(header: Header, position: int) -> Iterator[str]:
    """Yields the units over or under a column's heading, and on a title line like "Unit:,kWh"."""
    for row in filter(None, [*header.above, header.units_below]):
        label = re.fullmatch(r"(?:units?|uom)(?:ofmeasure)?([kmg]wh?|wh)", _letters(row.text))
        if label:
            yield label[1]
        elif is_units(row) and (unit := unit_in(_cell_at(header, row, position))):
            yield unit


def _cell_at(header: Header, row: Row, position: int) -> str:
    merged = (m for m in header.grid.merged if row.line in m.lines and position in m.columns)
    first = next((each.columns.start for each in merged), position)
    return "".join(row.cells[first : first + 1])


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text[:200].lower())


def _units_of_rows(rows: Rows) -> dict[str, str]:
    """Maps each cell of a column called unit to kwh or mwh, or to "" if it names a generator."""
    units = {}
    cells = f"coalesce({UNIT}, ''), min(source_line)"
    for cell, line in rows.fetch(cells, "group by 1 order by 2") if UNIT in rows.names else ():
        is_price = bool(re.search("(?i)/|per", cell))
        found = _UNIT_CELL.fullmatch(_letters(cell))
        is_kilo = bool(found and found["prefix"][0] == "k")
        if (is_kilo and is_price) or (not found and _OTHER_UNIT.fullmatch(_letters(cell))):
            raise Fault("unknown_unit", _UNKNOWN, line, rows.header.heading(UNIT), cell)
        units[cell] = "kwh" if is_kilo else "mwh" if found and not is_price else ""
    return units


def _convert_by_row(rows: Rows, name: str, stated: str, by_row: dict[str, str]) -> None:
    header, units = rows.header, set(by_row.values())
    if stated in _MEGA:
        if "kwh" in units:
            message = "The heading says MWh, but the unit column says kWh. It was read as MWh."
            rows.warn("units_disagree", message, header.row.line, name, "kWh")
    elif stated and "mwh" in units:
        message = "The heading says kWh, but the unit column says MWh. Correct one of them."
        raise Fault("units_disagree", message, header.row.line, name)
    elif stated:
        rows.put(**{name: _thousandth(name)})
    elif units >= {"kwh", ""}:
        message = "Some rows say kWh, and others name no unit. Give each row its unit."
        raise Fault("units_disagree", message, header.row.line, header.heading(UNIT))
    elif kilo := ", ".join(literal(cell) for cell, unit in by_row.items() if unit == "kwh"):
        rows.put(**{name: f"if({UNIT} in ({kilo}), {_thousandth(name)}, {name})"})


def _thousandth(name: str) -> str:
    """Moves the point in the text, so that no digit is lost. Other text is left as it is."""
    padded = f"regexp_replace({name}, '^(-?)([0-9]+[.]?[0-9]*|[.][0-9]+)$', '\\10000\\2')"
    parts = "^(-?)0*([0-9]+)([0-9]{3})([.]([0-9]*))?$"
    return f"regexp_replace({padded}, '{parts}', '\\1\\2.\\3\\5')"
