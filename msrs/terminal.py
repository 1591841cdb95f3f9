"""Everything that msrs prints. Users' text is never markup, and never a control sequence."""

import os
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_FIGURE = re.compile(r"[-+]?[\d,.]*")


def printable(text: str) -> str:
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def say(text: str = "") -> None:
    print(printable(text))


def complain(text: str) -> None:
    print(printable(text), file=sys.stderr)


def argument(value: object) -> str:
    """A path or label as it is typed in a command, for one that we suggest."""
    return subprocess.list2cmdline([str(value)]) if os.name == "nt" else shlex.quote(str(value))


def dollars(amount: Decimal | None, signed: bool = False) -> str:
    if amount is None:
        return ""
    return f"{amount:+,.2f}" if signed and amount else f"{amount:,.2f}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints aligned columns, never cut or wrapped, so that no figure loses a digit."""
    body = [
        [printable("" if cell is None else str(cell)).replace("\n", " ") for cell in row]
        for row in rows
    ]
    columns = list(zip(headings, *body, strict=True))
    widths = [max(map(cell_len, column)) for column in columns]
    figures = [all(_FIGURE.fullmatch(cell) for cell in column[1:]) for column in columns]
    for row in [list(headings), ["-" * width for width in widths], *body]:
        cells = []
        for cell, width, is_figure in zip(row, widths, figures, strict=True):
            padding = " " * (width - cell_len(cell))
            cells.append(padding + cell if is_figure else cell + padding)
        say("  ".join(cells).rstrip())


Step = Callable[[str, str], None]


@contextmanager
def progress() -> Iterator[Step]:
    """Yields step(stage, detail): a live line on a terminal, and otherwise a line per stage."""
    if sys.stderr.isatty():
        with Console(stderr=True).status("") as status:
            yield lambda stage, detail: status.update(Text(printable(f"{stage} {detail}")))
        return
    stages: set[str] = set()

    def step(stage: str, detail: str) -> None:
        if stage not in stages:
            stages.add(stage)
            complain(f"{stage} ...")

    yield step
