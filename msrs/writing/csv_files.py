"""Writes the CSV files that people open in a spreadsheet."""

import csv
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path

from msrs.spreadsheet_text import guarded


class Figure(str):
    """A number that is already text, and needs no guard."""


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        return f"{value:f}"
    return guarded(value) if isinstance(value, str) and not isinstance(value, Figure) else value


def has_header(path: Path, names: Sequence[str]) -> bool:
    with path.open("rb") as file:
        return file.readline(1000).strip() == ",".join(names).encode()


def is_foreign(path: Path, names: Sequence[str]) -> bool:
    """Whether a file is there that is neither empty nor an earlier one with these columns."""
    return path.is_file() and path.stat().st_size > 0 and not has_header(path, names)


def write_csv(
    path: Path, names: Sequence[str], rows: Iterable[Sequence[object]], encoding: str = "utf-8"
) -> None:
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.writer(file)
        writer.writerow(names)
        writer.writerows([_cell(value) for value in row] for row in rows)
