"""Quantities in kWh, by their heading, a row of units, or a column of them."""

import re
from collections.abc import Iterator

from msrs import catalogue
from msrs.reading.column_names import DAY_TOTAL, UNIT, spelling, unit_in
from msrs.reading.grid import Row
from msrs.reading.headers import Header, is_units, wide_figure
from msrs.reading.issues import Fault
from msrs.reading.shapes.rows import Rows

_KILO, _MEGA = ("kwh", "kw"), ("mwh", "mw")
_SAYS_MEGA = re.compile(r"(?i)\(\s*mwh?\s*\)")
_SAYS_KILO = re.compile(r"(?i)(?<![a-z])(kwh?|kilowatt)(?![a-z])")


def convert(rows: Rows) -> None:
    header, table = rows.header, rows.header.table
    if not table.is_input:
        return
    is_stated = False
    for name in (name for name in table.figures if name in rows.names):
        is_quantity = any(c.meta["unit"] == "quantity" for c in catalogue.printed_as(table, name))
        unit = _unit_of(name, rows, is_quantity)
        is_stated = is_stated or bool(unit)
        if unit in _KILO and is_quantity:
            rows.put(**{name: _thousandth(name)})
        elif unit not in ("", *_MEGA):
            message = (
                "This unit is not read. Give MWh or kWh for a quantity, and $/MWh for a price."
            )
            raise Fault("unknown_unit", message, header.row.line, name, unit)
        elif is_quantity and UNIT in rows.names:
            _convert_by_row(rows, name)
    title = next((row for row in header.above if _SAYS_KILO.search(" ".join(row.cells))), None)
    if title and not is_stated and UNIT not in rows.names and table.figures:
        message = (
            "This title speaks of kWh, but no column does, so the figures were read as MWh. If they"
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
    if any(map(_SAYS_MEGA.search, headings)) and not in_headings:
        if in_rows - set(_MEGA):
            message = "Its heading says MWh and another row another unit. It was read as MWh."
            rows.warn("units_disagree", message, header.row.line, name, min(in_rows - set(_MEGA)))
        return "mwh"
    units = {unit.removesuffix("h") for unit in in_headings | in_rows}
    if len(units) > 1 or (in_headings and any(map(_SAYS_MEGA.search, headings))):
        message = "Its headings and its row of units name different units. Correct one."
        raise Fault("units_disagree", message, header.row.line, name)
    return min(in_headings | in_rows, default="")


def _beside(header: Header, position: int) -> Iterator[str]:
    """The unit over or under a column's heading, or on a title line such as "Unit:,kWh"."""
    for row in filter(None, [*header.above, header.units_below]):
        cells = [cell for cell in row.filled if cell]
        if (
            cells
            and spelling(cells[0].partition(":")[0]) in ("unit", "units", "uom")
            and (len(cells) <= 2)
        ):
            yield from filter(None, [unit_in(cells[-1])])
        elif is_units(row) and (unit := unit_in(_cell_at(header, row, position))):
            yield unit


def _cell_at(header: Header, row: Row, position: int) -> str:
    merged = (m for m in header.grid.merged if row.line in m.lines and position in m.columns)
    first = next((each.columns.start for each in merged), position)
    return "".join(row.cells[first : first + 1])


def _convert_by_row(rows: Rows, name: str) -> None:
    """A column called unit may as well name a generator, so only its units of energy count."""
    unit = f"lower(trim({UNIT}))"
    for line, cell in rows.fetch(
        f"source_line, {UNIT}", f"where {unit} in ('wh', 'gwh', 'gw') limit 1"
    ):
        raise Fault("unknown_unit", "This unit is not read. Give MWh or kWh.", line, UNIT, cell)
    rows.put(**{name: f"if({unit} in {_KILO}, {_thousandth(name)}, {name})"})


def _thousandth(name: str) -> str:
    """Moves the point in the text, so that no digit is lost. What is no number stays."""
    padded = f"regexp_replace({name}, '^(-?)([0-9]+[.]?[0-9]*|[.][0-9]+)$', '\\10000\\2')"
    parts = "^(-?)0*([0-9]+)([0-9]{3})([.]([0-9]*))?$"
    return f"regexp_replace({padded}, '{parts}', '\\1\\2.\\3\\5')"
