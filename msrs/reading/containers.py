"""Tells what a file is by its first bytes, whatever its name."""

import codecs
from pathlib import Path

from msrs.reading import delimited, parquet
from msrs.reading.grid import Grid
from msrs.reading.issues import Fault
from msrs.sql import Connection

_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"\x1f\x8b": "a compressed file",
    b"%PDF": "a PDF",
}


def open_grids(path: Path, connection: Connection) -> list[list[Grid]]:
    """The file's parts, such as worksheets, each with the ways in which it might be read."""
    with path.open("rb") as file:
        start = file.read(512)
    if not start:
        message = "The file has no bytes. Save or download it again, or remove it."
        raise Fault("empty_file", message)
    for magic, what in _UNSUPPORTED.items():
        if start.startswith(magic):
            raise Fault("unknown_format", f"This is {what}. Save it as CSV or .xlsx.")
    if start.startswith(b"PK\x03\x04"):
        from msrs.reading import workbook  # openpyxl is slow to import

        return [[grid] for grid in workbook.grids(path)]
    if start.startswith(b"PAR1"):
        return [[parquet.grid(path, connection)]]
    boms = codecs.BOM_UTF8 + codecs.BOM_UTF16
    if start.lstrip(boms + b"\0 \t\r\n").startswith(b"<"):
        from msrs.reading import xml_rows

        return [xml_rows.grids(path)]
    return [delimited.grids(path)]
