"""XML downloads. A row is any element with a CUSTOMER_ID child or attribute, whatever wraps it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from io import BytesIO
from itertools import chain
from pathlib import Path
from typing import BinaryIO
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from msrs.reading import limits
from msrs.reading.containers.grid import Grid, Row, as_lines, check_width, line_too_long
from msrs.reading.containers.xml_alike import rows_alike
from msrs.reading.issues import Fault

_HELD_BYTES = 200_000_000  # a larger file is not read into memory


@dataclass
class _Element:
    name: str
    line: int
    text: str = ""
    has_children: bool = False
    cells: dict[str, str] = field(default_factory=dict)
    attributes: dict[str, str] = field(default_factory=dict)
    doubled: str = ""


def _bare(name: str) -> str:
    return name.rpartition(":")[2].upper()


class _Collector(ContentHandler):
    def __init__(self, row_tag: str = "") -> None:
        super().__init__()
        self.row_tag = row_tag
        self.parser = DefusedExpatParser()
        self.parser.setContentHandler(self)
        self.path = [_Element("", 0)]
        self.rows: list[_Element] = []
        self.title: dict[str, str] = {}
        self.has_empty_rowset = False
        self.pending = 0  # bytes since the parser last reported anything

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        line, self.pending = self.parser.getLineNumber() or 0, 0
        if len(self.path) > limits.XML_DEPTH:
            raise Fault("past_limit", f"Elements nest over {limits.XML_DEPTH} deep.", line)
        self.path[-1].has_children = True
        element = _Element(_bare(name), line)
        element.attributes = {_bare(key): text for key, text in attrs.items()}
        check_width(len(element.attributes), line)
        if sum(map(len, element.attributes.values())) > limits.LINE_CHARACTERS:
            raise line_too_long(line)
        self.path.append(element)
        if element.name == "ROWSET":
            self.title = dict(attrs.items())

    def characters(self, content: str) -> None:
        element, self.pending = self.path[-1], 0
        if not element.has_children:
            element.text += content
            if len(element.text) > limits.LINE_CHARACTERS:
                raise line_too_long(element.line)

    def endElement(self, name: str) -> None:
        element, parent = self.path.pop(), self.path[-1]
        # A row that lacks its account must be refused, not passed over.
        is_row = "CUSTOMER_ID" in element.cells | element.attributes or element.name == self.row_tag
        if element.name == "ROWSET" and not element.has_children and not element.text.strip():
            self.has_empty_rowset = True
        elif not is_row and not element.has_children:
            if element.name in parent.cells:
                parent.doubled = element.name
            parent.cells[element.name] = element.text
            check_width(len(parent.cells), parent.line)
        elif is_row:
            for key, text in element.attributes.items():
                if element.cells.setdefault(key, text) != text:
                    element.doubled = key
            if element.doubled:
                message = "This element stands twice in one row. Remove one."
                raise Fault("doubled_column", message, element.line, element.doubled)
            self.rows.append(element)

    def read(self, source: BinaryIO) -> Iterator[_Element]:
        try:
            with source as file:
                while chunk := file.read(1 << 16):
                    self.pending += len(chunk)
                    # The parser reads an unfinished tag again with each chunk, which takes minutes.
                    if self.pending > limits.XML_TAG_BYTES:
                        message = f"A tag or comment is over {limits.XML_TAG_BYTES:,} bytes."
                        raise Fault("past_limit", message, self.parser.getLineNumber())
                    self.parser.feed(chunk)
                    yield from self.rows
                    self.rows.clear()
            self.parser.close()
            yield from self.rows
        except DefusedXmlException as error:
            message = "XML that declares an entity is refused: no PJM report has one."
            raise Fault("unsafe_xml", message) from error
        except (SAXParseException, LookupError, ValueError) as error:
            message = "The XML is damaged or cut short. Download it again."
            raise Fault("unreadable_file", message, self.parser.getLineNumber()) from error


def grids(path: Path) -> list[Grid]:
    """A grid for each kind of element that holds CUSTOMER_ID, since a wrapper may hold one too."""
    if grid := _of_rows_alike(path):
        return [grid]
    collector = _Collector()
    names: dict[str, dict[str, None]] = {}
    for element in collector.read(path.open("rb")):
        # A null may be left out of its row, so the header is every name that any row has.
        names.setdefault(element.name, {}).update(dict.fromkeys(element.cells))
        check_width(len(names[element.name]), element.line)
    if collector.has_empty_rowset and all(len(header) < 6 for header in names.values()):
        return [Grid(lambda: iter(()), title=collector.title, is_empty_report=True)]
    return [
        _grid(list(header), partial(_rows, path, tag, list(header)), collector.title)
        for tag, header in names.items()
    ]


def _of_rows_alike(path: Path) -> Grid | None:
    """Only if the parser, given the file without its later rows, finds the first and no other."""
    alike = rows_alike(path.read_bytes()) if path.stat().st_size <= _HELD_BYTES else None
    if not alike:
        return None
    collector, header = _Collector(_bare(alike.tag)), list(map(_bare, alike.names))
    try:
        parsed = list(collector.read(BytesIO(alike.without_later_rows.encode("latin-1"))))
    except Fault:  # its line is known only in the whole file
        return None
    first = next(alike.rows())
    expected = [(first.line, list(zip(header, first.cells, strict=True)))]
    found = [(e.line, [cell for cell in e.cells.items() if cell[0] != "NUM"]) for e in parsed]
    if "CUSTOMER_ID" in header and found == expected:
        return _grid(header, alike.rows, collector.title)
    return None


def _rows(path: Path, tag: str, header: list[str]) -> Iterator[Row]:
    for element in _Collector(tag).read(path.open("rb")):
        if element.name == tag:
            yield Row(element.line, [element.cells.get(name, "") for name in header])


def _grid(header: list[str], rows: Callable[[], Iterator[Row]], title: dict[str, str]) -> Grid:
    return Grid(
        lambda: chain([Row(1, header)], rows()),
        lines_under=lambda _: as_lines(rows()),
        title=title,
        omits_nulls=True,
    )
