"""Finds what openpyxl's quick reader leaves out: a workbook's size, formulas and merged cells."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from defusedxml import ElementTree

from msrs.reading import limits
from msrs.reading.containers.grid import Merged
from msrs.reading.issues import Fault

_MEGABYTE = 1 << 20
_CELL = re.compile(rb"<(?:\w+:)?c[ >/]")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_RESULT = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f [^<>]*/>)\s*<(?:\w+:)?v>(?:[^<0]|0[^<])")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']""")
_FULL_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


@dataclass
class Parts:
    asks_for_calculation: bool
    is_from_a_spreadsheet: bool  # and not from a library, which calculates nothing
    has_formulas: bool = False
    has_results: bool = False  # some formula has a saved value other than 0
    merged: dict[str, list[Merged]] = field(default_factory=dict)  # by the sheet's name


def inspect(path: Path) -> Parts:
    """Refuses a workbook that unpacks too large, or that is of a kind that cannot be read."""
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        _refuse_large(archive)
        if "xl/workbook.bin" in names:
            raise Fault("unknown_format", "This is a binary .xlsb workbook. Save it as .xlsx.")
        book = archive.read("xl/workbook.xml") if "xl/workbook.xml" in names else b""
        if b"purl.oclc.org/ooxml" in book:
            message = "This is a Strict Open XML workbook. Save it as an ordinary Excel Workbook."
            raise Fault("unknown_format", message)
        program = archive.read("docProps/app.xml") if "docProps/app.xml" in names else b""
        parts = Parts(
            bool(_FULL_CALCULATION.search(book)),
            "xl/calcChain.xml" in names or b"LibreOffice" in program,
        )
        titles = _sheet_names(archive, book)
        for name in (name for name in names if "worksheets/" in name):
            ranges: dict[bytes, None] = {}
            for text in _stretches(archive, name):
                if _FORMULA.search(text):
                    parts.has_formulas = True
                    parts.has_results = parts.has_results or bool(_RESULT.search(text))
                ranges |= dict.fromkeys(_MERGED.findall(text))
            parts.merged[titles.get(name, "")] = [_merged(each.decode()) for each in ranges]
    return parts


def _refuse_large(archive: zipfile.ZipFile) -> None:
    total = sum(part.file_size for part in archive.infolist())
    in_memory = sum(p.file_size for p in archive.infolist() if "worksheets/" not in p.filename)
    if total > limits.WORKBOOK_BYTES or in_memory > limits.WORKBOOK_TEXT_BYTES:
        raise Fault(
            "past_limit",
            f"The workbook unpacks to {total:,} bytes. The limit is {limits.WORKBOOK_BYTES:,},"
            f" with {limits.WORKBOOK_TEXT_BYTES:,} outside its worksheets. Save it as CSV.",
        )


def _sheet_names(archive: zipfile.ZipFile, book: bytes) -> dict[str, str]:
    """Returns each worksheet's name, by its path in the archive."""
    if not book:
        return {}
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    places = {e.get("Id"): posixpath.join("xl", e.get("Target", "")).lstrip("/") for e in links}
    return {
        places.get(link, ""): sheet.get("name", "")
        for sheet in ElementTree.fromstring(book).findall("{*}sheets/{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id")
    }


def _stretches(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """Yields a worksheet's XML in pieces that overlap, so that each tag is whole in some piece."""
    with archive.open(name) as file:
        seam = b""
        while chunk := file.read(_MEGABYTE):
            # openpyxl holds a whole row in memory.
            is_in_one_row = len(chunk) == _MEGABYTE and b"row>" not in chunk
            if is_in_one_row and (b"<" not in chunk or _CELL.search(chunk)):
                raise Fault("past_limit", "A row is over a megabyte. Remove it.")
            yield seam + chunk
            seam = chunk[-200:]


def _merged(name: str) -> Merged:
    from openpyxl.utils import range_boundaries  # which is slow to import

    left, top, right, bottom = (edge or 0 for edge in range_boundaries(name))
    return Merged(name, range(top, bottom + 1), range(left - 1, right))
