"""Writes one account's report as MSRS-style CSV or XML."""

import csv
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TextIO
from xml.sax.saxutils import escape, quoteattr

from msrs.catalogue import Table
from msrs.reading.spell_dates import label
from msrs.spreadsheet_text import guarded

PARQUET_MARK = "written_by_msrs"
_CREATED = "Report Creation Timestamp (GMT):"
_LINE_BREAKS = {"\n": "&#10;", "\r": "&#13;"}


@dataclass(frozen=True)
class Heading:
    layout: Table
    customer_code: str
    start: date
    end: date


def is_an_export(path: Path) -> bool:
    """Whether msrs wrote a file, by the words that its title or its Parquet footer has."""
    with path.open("rb") as file:
        start = file.read(500)
        file.seek(max(0, file.seek(0, os.SEEK_END) - 1000))
        ends = start + file.read()
    return any(mark.encode() in ends for mark in (_CREATED, '<ROWSET report="', PARQUET_MARK))


def printed_columns(layout: Table, file_format: str) -> str:
    """A select list of the report's columns as the text that a file shows."""
    cells = []
    for column in layout.columns:
        cell = f"cast({column.name} as varchar)"
        if column.data_type == "date" and file_format == "csv":
            cell = f"strftime({column.name}, '%m/%d/%Y')"
        elif column.scale and layout.meta.get("trim_zeros"):
            cell = f"rtrim(rtrim({cell}, '0'), '.')"
        cells.append(cell)
    return ", ".join(cells)


def write_csv(file: TextIO, heading: Heading, rows: Iterable[Sequence[str]]) -> None:
    columns = heading.layout.columns
    texts = [index for index, column in enumerate(columns) if column.is_text]
    created = f"{datetime.now(UTC):%m/%d/%Y %I:%M:%S %p}"
    writer = csv.writer(file)
    writer.writerows(
        [
            [heading.layout.meta["title"]],
            [
                *("Customer Account:", guarded(heading.customer_code)),
                *(_CREATED, created),
            ],
            ["Start Date:", label(heading.start), "End Date:", label(heading.end)],
            [column.number for column in columns],
            [column.csv_name for column in columns],
        ]
    )
    for row in rows:
        cells = list(row)
        for index in texts:
            cells[index] = guarded(cells[index])
        writer.writerow(cells)
    writer.writerow(["End of Report"])


def write_xml(file: TextIO, heading: Heading, rows: Iterable[Sequence[str]]) -> None:
    """One row to a line, so that a line number names a row."""
    columns = heading.layout.columns
    texts = [index for index, column in enumerate(columns) if column.is_text]
    template = "".join(f"<{c.name.upper()}>{{}}</{c.name.upper()}>" for c in columns)
    file.write(
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<ROWSET report="{heading.layout.abbreviation}"'
        f" customer_code={quoteattr(heading.customer_code)}"
        f' start_date="{heading.start}" end_date="{heading.end}">\n'
    )
    for row in rows:
        cells = list(row)
        for index in texts:
            cells[index] = escape(cells[index], _LINE_BREAKS)
        file.write(f"  <ROW>{template.format(*cells)}</ROW>\n")
    file.write("</ROWSET>\n")


WRITERS = {"csv": write_csv, "xml": write_xml}
