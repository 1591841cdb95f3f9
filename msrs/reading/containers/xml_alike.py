"""The rows of an XML file in which each is written as the first one is.

A parser calls Python three times for each cell. A pattern takes a whole row at once, so the parser
need only vouch for the first row and for what wraps the rows.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from msrs.reading.containers.grid import Row

_SPACE = r"[ \t\r\n]*+"
_NAME = r"[A-Za-z_][A-Za-z0-9_]{0,99}+"
_TEXT = r"[ -%'-;=?-~]{0,200}+"  # ASCII with no markup, which needs no decoding
_NUMBERED = '(?: num="[0-9]{1,18}")?+'  # any other attribute may be a cell
_CELL = rf"<({_NAME})(?:>{_TEXT}</{_NAME}>| ?/>){_SPACE}"
_FIRST_ROW = re.compile(rf"<({_NAME}){_NUMBERED}>{_SPACE}((?:{_CELL}){{6,100}}+)</\1>")
_WRAPPER = 10_000  # characters, before the rows and after them


@dataclass
class Alike:
    text: str
    tag: str
    names: tuple[str, ...]
    start: int
    without_later_rows: str

    def rows(self) -> Iterator[Row]:
        line, counted = 1, 0
        for found in _each_row(self.text, self.tag, self.names, self.start):
            line += self.text.count("\n", counted, found.start())
            counted = found.start()
            yield Row(line, list(found.groups("")))


def rows_alike(content: bytes) -> Alike | None:
    text = content.decode("latin-1")  # a character for each byte, whatever the encoding
    first = _FIRST_ROW.search(text, 0, _WRAPPER)
    if not first or text.count("\r") != text.count("\r\n"):
        return None
    tag, names = first[1], tuple(re.findall(_CELL, first[2]))
    end = max((row.end() for row in _each_row(text, tag, names, first.start())), default=0)
    if not end or len(text) - end > _WRAPPER:
        return None
    return Alike(text, tag, names, first.start(), text[: first.end()] + text[end:])


@cache
def _row(tag: str, names: tuple[str, ...]) -> re.Pattern[str]:
    """A null may be left out of its row."""
    cells = (rf"(?:<{name}(?:>({_TEXT})</{name}>| ?/>){_SPACE})?+" for name in names)
    return re.compile(rf"<{tag}{_NUMBERED}>{_SPACE}{''.join(cells)}</{tag}>{_SPACE}")


def _each_row(text: str, tag: str, names: tuple[str, ...], start: int) -> Iterator[re.Match[str]]:
    pattern = _row(tag, names)
    while found := pattern.match(text, start):
        yield found
        start = found.end()
