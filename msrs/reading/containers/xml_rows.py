"""XML downloads. A row is any element with a CUSTOMER_ID child or attribute, whatever wraps it."""

import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from pathlib import Path
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from msrs.reading import limits
from msrs.reading.containers.grid import Grid, Row, as_lines, check_width, line_too_long
from msrs.reading.issues import Fault

_JOINT = "\0"  # XML cannot hold this character


@dataclass
class _Element:
    name: str
    line: int
    attributes: dict[str, str]
    cells: dict[str, str] = field(default_factory=dict)
    doubled: str = ""


@dataclass
class _Table:
    """All the elements of one name. They are rows if any of them has a CUSTOMER_ID."""

    header: dict[str, str] = field(default_factory=dict)
    # Each has its line, its names and its cells. Joined, they take far less room than the file.
    elements: list[tuple[int, str, str]] = field(default_factory=list)
    doubled: Fault | None = None

    def add(self, element: _Element) -> None:
        cells = element.cells
        for name, text in element.attributes.items():
            if cells.setdefault(name, text) != text:
                element.doubled = name
        if element.doubled and not self.doubled:
            message = "This element appears twice in one row. Remove one of the two."
            self.doubled = Fault("doubled_column", message, element.line, element.doubled)
        # A null may be left out of its row, so the header is every name that any row has.
        if "CUSTOMER_ID" in cells:
            self.header |= cells
            check_width(len(self.header), element.line)
        names = sys.intern(_JOINT.join(cells))
        self.elements.append((element.line, names, _JOINT.join(cells.values())))

    def rows(self) -> Iterator[Row]:
        """A row that lacks its account is among them, so that it is refused and not passed over."""
        for line, names, texts in self.elements:
            cells = dict(zip(names.split(_JOINT), texts.split(_JOINT), strict=True))
            yield Row(line, [cells.get(name, "") for name in self.header])

    def grid(self, title: dict[str, str]) -> Grid:
        if self.doubled:
            raise self.doubled
        return Grid(
            lambda: chain([Row(1, list(self.header))], self.rows()),
            lines_under=lambda _: as_lines(self.rows()),
            title=title,
            omits_nulls=True,
        )


@lru_cache(limits.COLUMNS)
def _bare(name: str) -> str:
    return name.rpartition(":")[2].upper()


class _Parser(DefusedExpatParser, ContentHandler):
    """Most elements are cells, so one becomes an _Element only once it proves to be more."""

    def __init__(self) -> None:
        super().__init__()
        self.setContentHandler(self)
        self.path = [_Element("", 0, {})]
        self.leaf: tuple[str, int, dict[str, str]] | None = None  # open, with no child so far
        self.text = ""
        self.tables: defaultdict[str, _Table] = defaultdict(_Table)
        self.title: dict[str, str] = {}
        self.has_empty_rowset = False
        self.pending = 0  # bytes since the parser last reported anything

    def start_element(self, name: str, attrs: dict[str, str]) -> None:  # type: ignore[override]
        if self.leaf:
            self.path.append(self._element(*self.leaf))
        line = self.getLineNumber() or 0
        if len(self.path) > limits.XML_DEPTH:
            message = f"The XML is nested over {limits.XML_DEPTH} elements deep. Download it again."
            raise Fault("past_limit", message, line)
        self.leaf, self.text, self.pending = (_bare(name), line, attrs), "", 0

    def characters(self, content: str) -> None:
        self.pending = 0
        if self.leaf:
            self.text += content
            if len(self.text) > limits.LINE_CHARACTERS:
                raise line_too_long(self.leaf[1])

    def end_element(self, name: str) -> None:
        if not self.leaf:
            element = self.path.pop()
            return self.tables[element.name].add(element)
        (name, line, attributes), self.leaf = self.leaf, None
        if attributes or name == "ROWSET":
            element = self._element(name, line, attributes)
            if name == "ROWSET" and not self.text.strip():
                self.has_empty_rowset = True
                return
            self.tables[name].add(element)
            if "CUSTOMER_ID" in element.cells:
                return
        parent = self.path[-1]
        if name in parent.cells:
            parent.doubled = name
        parent.cells[name] = self.text
        check_width(len(parent.cells), parent.line)

    def _element(self, name: str, line: int, attributes: dict[str, str]) -> _Element:
        check_width(len(attributes), line)
        if sum(map(len, attributes.values())) > limits.LINE_CHARACTERS:
            raise line_too_long(line)
        if name == "ROWSET":
            self.title = attributes
        # An attribute may be a cell, but num only counts the rows.
        return _Element(name, line, {_bare(k): v for k, v in attributes.items() if k != "num"})

    def read(self, path: Path) -> None:
        try:
            with path.open("rb") as file:
                while chunk := file.read(1 << 16):
                    self.pending += len(chunk)
                    # The parser reads an unfinished tag again with each chunk, which takes minutes.
                    if self.pending > limits.XML_TAG_BYTES:
                        message = f"A tag or comment is over {limits.XML_TAG_BYTES:,} bytes long."
                        raise Fault("past_limit", message, self.getLineNumber())
                    self.feed(chunk)
            self.close()
        except DefusedXmlException as error:
            message = "This XML declares an entity, which is unsafe and which no PJM report does."
            raise Fault("unsafe_xml", message) from error
        except (SAXParseException, LookupError, ValueError) as error:
            message = "The XML is damaged or cut short. Download it again."
            raise Fault("unreadable_file", message, self.getLineNumber()) from error


def grids(path: Path) -> list[Grid]:
    """Gives a grid for each kind of element with a CUSTOMER_ID, since a wrapper may have one."""
    parser = _Parser()
    parser.read(path)
    tables = [table for table in parser.tables.values() if table.header]
    if parser.has_empty_rowset and all(len(table.header) < 6 for table in tables):
        return [Grid(lambda: iter(()), title=parser.title, is_empty_report=True)]
    return [table.grid(parser.title) for table in tables]
