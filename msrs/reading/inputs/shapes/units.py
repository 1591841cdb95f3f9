"""Converts kWh to MWh, where a heading, a row of units or a column of units says kWh."""

import re
from collections.abc import Iterator

from msrs.catalogue import printed_as
from msrs.reading.containers.grid import Row
from msrs.reading.inputs.column_names import DAY_TOTAL, UNIT, unit_in
from msrs.reading.inputs.headers import Header, is_units, wide_figure
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.shapes.unread_columns import to_load
from msrs.reading.inputs.statements import how_to_state
from msrs.reading.issues import Fault
from msrs.sql import literal

_KILO, _MEGA = ("kwh", "kw"), ("mwh", "mw")
_UNKNOWN = "This unit is not read. Give MWh or kWh for a quantity, and $/MWh for a price."
_UNIT_CELL = re.compile(
    r"(?P<prefix>k|kilo|m|mega)(wh?|watts?|watthours?)(delivered|received|net)?"
)
_OTHER_UNIT = re.compile(r"[kmg]?va(rh?|h)?|g?wh|gw|therms?|mmbtu|\D*kwh\D*")
_SAYS_MEGA = re.compile(r"(?i)\(\s*mwh?\s*\)")
_SAYS_KILO = re.compile(
    r"(?i)(?<![a-z])(?<!converted from )"
    r"([kg]w(h?r?s?)|(kilo|giga)[ -]?watt[a-z]*|(?<=in )wh|(?<!mega)(?<!mega[ -])watt[ -]?hours?)"
    r"(?![a-z])"
)
_PER_KILO = re.compile(r"(?i)(/|\bper)\s*(kw|kilowatt)")
_DISAGREE = (
    "This column is given two units, by its heading or by a line, a column or a folder of units."
    " Correct one of them, so that both say kWh or both say MWh, or else remove the wrong one. A"
    " column of units is not read if you rename it."
)


def convert(rows: Rows) -> None:
    header, table = rows.header, rows.header.table
    if not table.is_input:
        return
    by_row = _units_of_rows(rows)
    measures = {
        name: {*own.meta.get("measures", ()), *(c.meta["unit"] for c in printed_as(table, name))}
        for name, own in table.figures.items()
        if name in rows.names and own.meta.get("measures", True)
    }
    has_quantity = any("quantity" in each for each in measures.values())
    for name, measure in measures.items():
        is_quantity = "quantity" in measure
        unit = _unit_of(name, header, is_quantity)
        if unit not in ("", *_MEGA, *(_KILO if is_quantity else ())):
            raise Fault("unknown_unit", _UNKNOWN, header.row.line, name, unit)
        if is_quantity and any(by_row.values()):
            _convert_by_row(rows, name, unit, by_row)
        elif unit in _KILO:
            rows.put(**{name: _thousandth(name)})
        elif not unit and is_quantity:
            how = (
                f"If it is in kWh, {how_to_state(header, UNIT, 'kWh')}. If it is in MWh,"
                f" {how_to_state(header, UNIT, 'MWh')}. Or end its heading with (kWh) or (MWh)."
            )
            _refuse_title(rows, name, _SAYS_KILO, how)
            _refuse_unread_units(rows, name, how)
        elif not unit and "price" in measure:
            how = (
                "If it is in $/MWh, end its heading with ($/MWh). If it is in $/kWh, multiply its"
                " prices by 1,000 first."
            )
            _refuse_title(rows, name, _PER_KILO if has_quantity else _SAYS_KILO, how)


def _refuse_title(rows: Rows, name: str, hint: re.Pattern[str], how: str) -> None:
    """A column of zeros is the same in any unit."""
    title = next((row for row in rows.header.above if hint.search(" ".join(row.cells))), None)
    if title and rows.fetch("1", f"where try_cast({name} as double) <> 0 limit 1"):
        message = f"This title mentions another unit, but the column does not give its own. {how}"
        rows.refuse("unit_in_title", message, title.line, name, " ".join(title.filled))


def _refuse_unread_units(rows: Rows, name: str, how: str) -> None:
    for unread, at in to_load(rows.header).items():
        says_kilo = f"where trim({unread}) similar to '(?i)kwh?r?s?|kilowatt.*' order by 1 limit 1"
        for line, cell in rows.fetch(f"source_line, {unread}", says_kilo):
            heading = rows.header.row.cells[at].strip()
            message = f"The column {heading} is not read, and this one gives no unit. {how}"
            rows.refuse("unit_in_title", message, line, name, cell)


def _unit_of(name: str, header: Header, is_quantity: bool) -> str:
    columns = [name]
    if header.day_hours and name == wide_figure(header.table):
        columns += [*header.day_hours, DAY_TOTAL]
    places = [header.places[each][0] for each in columns if each in header.places]
    units = {unit for at in places for unit in _in_heading(header.row.cells[at], name)}
    if is_quantity:
        units |= {unit for at in places for unit in _beside(header, at)}
    elif header.units_below:
        below = {unit_in(_cell_at(header, header.units_below, at)) for at in places}
        units |= below & {*_KILO, *_MEGA}
    if len({unit.removesuffix("h") for unit in units}) > 1:
        raise Fault("units_disagree", _DISAGREE, header.row.line, name)
    return min(units, default="")


def _in_heading(heading: str, name: str) -> Iterator[str]:
    """A name of ours, such as cleared_dasr_mwh, states no unit. PJM's (MWh) does."""
    if _SAYS_MEGA.search(heading):
        yield "mwh"
    if (unit := unit_in(heading)) and not (unit in _MEGA and unit_in(name)):
        yield unit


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
    if stated:
        if ("kwh" if stated in _MEGA else "mwh") in units:
            raise Fault("units_disagree", _DISAGREE, header.row.line, name)
        if stated in _KILO:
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
