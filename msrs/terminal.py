"""Everything that msrs prints. Users' text is never markup, and never a control sequence."""

import errno
import io
import os
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING

from rich.console import Console, RenderableType
from rich.rule import Rule
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_FIGURE = re.compile(r"[-+]?[\d,.]*")
_NO_WRAP = 1_000_000  # columns
_QUIET_SECONDS = 10


class _Output(io.FileIO):
    """A reader that has gone, such as `head`, must not stop a command or change its exit status."""

    has_failed = False

    def write(self, data: "ReadableBuffer") -> int:
        try:
            if not self.has_failed:
                return super().write(data)
        except OSError as error:
            self.has_failed = True
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second is Windows' for it
                raise
        return memoryview(data).nbytes


def prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if not isinstance(stream, io.TextIOWrapper):
            continue
        stream.reconfigure(errors="replace")
        if stream is getattr(sys, f"__{name}__") and not stream.isatty():
            stream.flush()
            output = io.BufferedWriter(_Output(stream.fileno(), "w", closefd=False))
            wrapped = io.TextIOWrapper(output, stream.encoding, "replace", line_buffering=True)
            setattr(sys, name, wrapped)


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


def money(amount: Decimal) -> str:
    return signed_dollars(amount).removeprefix("+")


def signed_dollars(amount: Decimal) -> str:
    """Such as +$14,181.59, for a sentence."""
    return f"{'-' if amount < 0 else '+' if amount else ''}${abs(amount):,.2f}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _plain(value: object) -> Text:
    return Text(printable("" if value is None else str(value)).replace("\n", " "))


def _console(encoding: str = "utf-8") -> Console:
    """So wide that nothing is cut or wrapped, and no figure loses a digit."""
    file = io.TextIOWrapper(io.BytesIO(), encoding)
    return Console(file=file, width=_NO_WRAP, height=1, color_system=None, legacy_windows=False)


def _lines(console: Console, drawing: RenderableType) -> list[str]:
    rendered = console.render_lines(drawing, pad=False)
    return ["".join(segment.text for segment in line).rstrip() for line in rendered]


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    say("\n".join(table_lines(headings, rows)))


def table_lines(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> list[str]:
    """Aligned columns, with figures to the right."""
    body = [[_plain(cell) for cell in row] for row in rows]
    drawing = Table(box=None, pad_edge=False, padding=(0, 2, 0, 0))
    for index, heading in enumerate(headings):
        is_figure = all(_FIGURE.fullmatch(row[index].plain) for row in body)
        drawing.add_column(_plain(heading), justify="right" if is_figure else "left")
    drawing.add_row(*(Rule(characters="-") for _ in headings))
    for row in body:
        drawing.add_row(*row)
    return _lines(_console(), drawing)


@dataclass
class Node:
    """A line of a tree, with the notes that stand under it."""

    text: str
    notes: list[str] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)


class _NarrowTree(Tree):
    TREE_GUIDES = [("   ", "│  ", "├─ ", "└─ ")] * 3
    ASCII_GUIDES = ("   ", "|  ", "+- ", "`- ")


def tree_lines(root: Node, encoding: str) -> list[str]:
    """Drawn in ASCII for an encoding that is not Unicode."""
    console = _console(encoding)
    stem = "| " if console.options.ascii_only else "│ "

    def drawn(node: Node) -> Tree:
        notes = ((stem if node.children else "  ") + note for note in node.notes)
        tree = _NarrowTree(Text("\n").join(map(_plain, (node.text, *notes))))
        tree.children = [drawn(child) for child in node.children]
        return tree

    return _lines(console, drawn(root))


Step = Callable[[str, str], None]


@contextmanager
def progress() -> Iterator[Step]:
    """Yields step(stage, detail): a live line on a terminal. A log gets a line for each stage, and
    another now and then while that lasts."""
    if sys.stderr.isatty():
        with Console(stderr=True).status("") as status:
            yield lambda stage, detail: status.update(Text(printable(f"{stage} {detail}")))
        return
    last_told: dict[str, float] = {}

    def step(stage: str, detail: str) -> None:
        if stage not in last_told:
            complain(f"{stage} ...")
        elif time.monotonic() - last_told[stage] >= _QUIET_SECONDS:
            complain(f"{stage} {detail}")
        else:
            return
        last_told[stage] = time.monotonic()

    yield step
