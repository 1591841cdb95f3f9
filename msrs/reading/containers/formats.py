"""Tells what a file is by its first bytes, whatever its name."""

import codecs
import re
from pathlib import Path

from msrs.reading.containers import delimited, parquet, workbook, xml_rows
from msrs.reading.containers.grid import Grid
from msrs.reading.issues import Fault
from msrs.sql import Connection

_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook, or another Office file",
    b"7z\xbc\xaf": "a 7-Zip file",
    b"%PDF": "a PDF",
}
_WEB_PAGE = re.compile(
    r"(?is)(?>(<\?.*?\?>\s*|<!--.*?-->\s*)*)<(!doctype html|html|head|body|table|meta|style)\b"
)
START_BYTES = 4096


def start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(START_BYTES)


def as_text(start: bytes) -> str:
    is_wide = start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return start.decode("utf-16" if is_wide else "utf-8-sig", "replace").strip()


def is_web_page(text: str) -> bool:
    """A TABLE element is a web page only if it has a TR, since XML may keep its rows in one."""
    found = _WEB_PAGE.match(text)
    return bool(found and (found[2].lower() != "table" or re.search("(?i)<tr[ >]", text)))


def unsupported(start: bytes) -> str | None:
    """Names the kind of file, such as "a PDF", if it is a kind that we know and cannot read."""
    if is_web_page(as_text(start)):
        return "a web page, whatever its name"
    if b"schemas-microsoft-com:office:spreadsheet" in start:
        return "an XML Spreadsheet 2003"
    if b"application/vnd.oasis.opendocument" in start:
        return "an OpenDocument file"
    return next((what for magic, what in _UNSUPPORTED.items() if start.startswith(magic)), None)


def open_grids(path: Path, connection: Connection) -> list[list[Grid]]:
    """Returns the file's parts, such as worksheets, each with the grids that it may be read as."""
    start = start_of(path)
    if not start:
        message = "The file has no bytes. Save or download it again, or remove it."
        raise Fault("empty_file", message)
    if what := unsupported(start):
        raise Fault("unknown_format", f"This is {what}. Open it, and save it as CSV or .xlsx.")
    if start.startswith(b"PK\x03\x04"):
        return [[grid] for grid in workbook.grids(path)]
    if start.startswith(b"PAR1"):
        return [[parquet.grid(path, connection)]]
    boms = codecs.BOM_UTF8 + codecs.BOM_UTF16
    if start.lstrip(boms + b"\0 \t\r\n").startswith(b"<"):
        return [xml_rows.grids(path)]
    return [delimited.grids(path)]
