"""Lands the user's table of ledger accounts, each as the user saw it in their spreadsheet."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.files import Part, parts_of, unpacked
from msrs.reading.containers.grid import Row
from msrs.reading.containers.listing import display_name
from msrs.reading.containers.workbook import NotText
from msrs.reading.inputs.column_names import spelling
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header, find_header
from msrs.reading.inputs.tables import land_parts
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing

_ACCOUNT = "ledger_account"
_MONTH = r"(jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sept?|o[ck]t|nov|de[cz])\.?"
# What a spreadsheet saves in place of a code that it took for something else.
_CONVERTED = re.compile(
    rf"""(?ix) -?\d([.,]\d+)?e[-+]\d+
    | \d\d?\.?[- ]{_MONTH}([- ]\d\d(\d\d)?)? | {_MONTH}[- ]\d\d(\d\d)?
    | [0-3]?\d/[0-3]?\d/\d\d(\d\d)? | \d{{4}}/[01]?\d/[0-3]?\d | [0-3]\d\.[01]\d\.\d{{4}}
    | ([-/.\d]+[ T])?\d+:[0-5]\d:[0-5]\d(\ [ap]m)?
    | =.+ | \#(name\?|n/a|(value|ref|num|null|div/0|spill)!|\#+) | err:\d{{3}}"""
)
_AS_TEXT = (
    "A spreadsheet may have turned this account into a date, a number or a formula. Enter it again"
    " as text: in a workbook's cell that has the format Text, or in any other file with an"
    " apostrophe before it, as in 'May-10."
)
_OF_CUSTOMER = re.compile(r"(pjm)?(customer|member|org)(id|code|name|no|number)?|accountid")
_BY_ID = (
    "This column is not read, so each row would hold for every account. Give the accounts' IDs in a"
    " column customer_id, or remove it."
)


def check_ledger(ledger: Path) -> None:
    if not ledger.is_file():
        raise Refusal(f"--ledger {ledger} is not a file.")


def land_ledger(ledger: Path, landing: Landing) -> None:
    table = catalogue.pjm_tables()["ledger"]
    for path, file in unpacked(ledger, display_name(ledger), "ledger", landing):
        with landing.reading("ledger", file):
            parts = [_restored(part, landing) for part in parts_of(path, file, "ledger", landing)]
            land_parts(parts, table, landing)
    if not landing.has_met("ledger"):
        message = "The ledger has no rows, so no line has a ledger account."
        landing.warn("no_ledger_account", message, "ledger", display_name(ledger))


def _restored(part: Part, landing: Landing) -> Part:
    """The part with each account as it was typed. One that is in doubt is refused."""
    name, grids = part
    header = find_header(grids, [catalogue.pjm_tables()["ledger"]])
    if not (header and header.gives(_ACCOUNT) and header.gives("line_item")):
        return part
    faults = [
        Fault("misspelt_column", _BY_ID, header.row.line, "customer_id", heading)
        for heading in unread_headings(header).values()
        if _OF_CUSTOMER.fullmatch(spelling(heading)) and not header.gives("customer_id")
    ]
    rows = list(_rows(header, faults))
    landing.issues += (fault.at("ledger", name) for fault in faults)
    return name, [replace(header.grid, rows=lambda: iter(rows), bulk=lambda _: None)]


def _rows(header: Header, faults: list[Fault]) -> Iterator[Row]:
    at = header.positions[_ACCOUNT]
    for line, cells in header.grid.rows():
        if line > header.row.line and at < len(cells):
            if (account := _as_typed(cells[at], header)) is None:
                faults.append(Fault("converted_account", _AS_TEXT, line, _ACCOUNT, cells[at]))
            cells[at] = account if account is not None else ""
        yield Row(line, cells)


def _as_typed(cell: str, header: Header) -> str | None:
    grid, text = header.grid, cell.strip()
    if isinstance(cell, NotText):
        return _as_shown(text, cell.number_format)
    if text and grid.types and grid.types[header.positions[_ACCOUNT]] != "BYTE_ARRAY":
        return _as_shown(text, "General")
    if stated := re.fullmatch(r"""'(.+)|="([^"]*)\"""", text, re.DOTALL):
        return stated[1] or stated[2]
    return cell if grid.worksheet or not _CONVERTED.fullmatch(text) else None


def _as_shown(text: str, number_format: str) -> str | None:
    """A number as Excel shows it, if its format is of zeros and fixed text, and hides no digit."""
    if not re.fullmatch(r"\d{1,15}(\.\d+)?", text, re.ASCII):
        return None
    if re.fullmatch(r"0+\.0+", number_format):
        shown = f"{Decimal(text):0{len(number_format)}.{len(number_format.partition('.')[2])}f}"
        return shown if Decimal(shown) == Decimal(text) else None
    if not text.isdigit():  # 4010.1 may have been 4010.10
        return None
    if number_format in ("General", "@"):
        return text
    marks = re.findall(r'\\.|"[^"]*"|[-0 ]', number_format)
    places = marks.count("0")
    if not places or "".join(marks) != number_format:
        return None
    text = text.zfill(places)
    first = len(text) - places + 1  # the first place takes the digits that are over
    digits = iter([text[:first], *text[first:]])
    return "".join(next(digits) if m == "0" else m.removeprefix("\\").strip('"') for m in marks)
