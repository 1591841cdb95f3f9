"""CSV and TSV files: row by row where they are odd, and through DuckDB where they are clean."""

import csv
import os
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from msrs.reading import limits
from msrs.reading.containers.grid import Bulk, Grid, Row, check_width, line_too_long
from msrs.reading.containers.text_bytes import (
    LONG_LINES,
    bad_encoding,
    census,
    census_of,
    encoding_of,
)
from msrs.reading.issues import Fault
from msrs.sql import read_csv

_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\s*', re.IGNORECASE)


def grids(path: Path) -> list[Grid]:
    """Reads the file once for each possible delimiter. Its header will show which is right."""
    encoding = encoding_of(path)
    with path.open(encoding=encoding, errors="replace") as file:
        stated = _SEP_LINE.fullmatch(file.readline(limits.LINE_CHARACTERS))
    return [
        Grid(
            partial(_rows, path, encoding, delimiter),
            partial(_bulk, path, encoding, delimiter),
            partial(_lines_under, path, encoding) if delimiter == "," else None,
            delimiter=delimiter,
        )
        for delimiter in (stated[1] if stated and stated[1] not in '" ' else ",;\t")
    ]


def _rows(path: Path, encoding: str, delimiter: str) -> Iterator[Row]:
    mark = re.escape(delimiter)
    cell = rf'(?: *+"(?>(?:[^"]|"")*)" *+| *+(?!")[^{mark}\n]*+)'
    well_quoted = re.compile(rf"{cell}(?>(?:{mark}{cell})*)\n?")
    each_cell = re.compile(rf'(?: *+"((?>(?:[^"]|"")*))" *+|([^{mark}]*+)){mark}')
    first_line = 1
    record: list[str] = []

    with path.open(encoding=encoding) as file:

        def lines() -> Iterator[str]:
            held = 0
            while text := file.readline(limits.LINE_CHARACTERS + 2):
                held = held + len(text) if record else len(text)
                if held > limits.LINE_CHARACTERS + 1:
                    raise line_too_long(first_line)
                record.append(text)
                yield text

        try:
            for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
                text = "".join(record)
                # The csv module lets an unclosed quote swallow the rows after it.
                if '"' in text and not well_quoted.fullmatch(text):
                    if len(record) > 1 or text.count('"') % 2:
                        message = "A quote is not closed. Close it, or type it twice if it is text."
                        raise Fault("broken_quote", message, first_line, value=record[0].strip())
                    # The odd cell keeps its quotes, so that "12"34 is not read as a number.
                    found = each_cell.findall(text.rstrip("\n") + delimiter)
                    cells = [quoted.replace('""', '"') or bare for quoted, bare in found]
                check_width(len(cells), first_line)
                yield Row(first_line, cells)
                first_line += len(record)
                record.clear()
        except UnicodeError as error:
            raise bad_encoding(path) from error


def _lines_under(path: Path, encoding: str, header: Row) -> Iterator[tuple[int, str]]:
    with path.open(encoding=encoding, errors="replace") as file:
        lines = iter(partial(file.readline, limits.LINE_CHARACTERS + 2), "")
        yield from islice(enumerate(lines, 1), header.line, None)


def _bulk(path: Path, encoding: str, delimiter: str, header: Row) -> Bulk | None:
    """DuckDB reads the file only if each line under the header is one row of the header's width."""
    if encoding != "utf-8-sig" or delimiter not in ",;\t":
        return None
    counts = census_of(path)
    if counts[b"\r"] not in (0, counts[b"\n"]) or counts[LONG_LINES]:
        return None
    if any("\n" in cell for cell in header.cells):
        return None
    with path.open("rb") as file:
        head = b"".join(file.readline() for _ in range(header.line))
        file.seek(max(len(head), file.seek(0, os.SEEK_END) - 4096))
        tail = file.read()
    body = counts.copy()
    body.subtract(census(head))
    last_row = tail.rstrip(b"\r\n")
    if not last_row or b"end of report" in last_row.lower() or body[b' "']:
        return None
    rows = body[b"\n"] - tail[len(last_row) :].count(b"\n") + 1
    delimiters = body[delimiter.encode()]
    if delimiters != rows * (len(header.cells) - 1):
        return None
    types = {f"c{index}": "varchar" for index in range(len(header.cells))}
    is_plain = delimiter != ";" and body[b""] == delimiters + body[b"\n"] + body[b"\r"]
    return Bulk(read_csv(path, types, delimiter, skip=header.line), rows, is_plain)
