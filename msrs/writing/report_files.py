"""Writes each account's report as MSRS-style CSV or XML."""

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from itertools import groupby
from pathlib import Path
from typing import TextIO
from xml.sax.saxutils import escape, quoteattr

from msrs.catalogue import Table
from msrs.reading.cells.spell_dates import label
from msrs.results.report_rows import Selection, selected_rows, time_order
from msrs.spreadsheet_text import guarded
from msrs.sql import Connection, Record, records, stream
from msrs.terminal import Step

PARQUET_MARK = "written_by_msrs"
_CREATED = "Report Creation Timestamp (GMT):"
_LINE_BREAKS = {"\n": "&#10;", "\r": "&#13;"}


@dataclass(frozen=True)
class Heading:
    layout: Table
    customer_code: str
    customer_name: str | None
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
        cells.append(f"coalesce({cell}, '')")  # PJM may leave a cell blank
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
                *("Customer Account:", guarded(heading.customer_name or heading.customer_code)),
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
    name = f" customer_name={quoteattr(heading.customer_name)}" if heading.customer_name else ""
    file.write(
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<ROWSET report="{heading.layout.abbreviation}"'
        f" customer_code={quoteattr(heading.customer_code)}{name}"
        f' start_date="{heading.start}" end_date="{heading.end}">\n'
    )
    for row in rows:
        cells = list(row)
        for index in texts:
            cells[index] = escape(cells[index], _LINE_BREAKS)
        file.write(f"  <ROW>{template.format(*cells)}</ROW>\n")
    file.write("</ROWSET>\n")


_WRITERS = {"csv": write_csv, "xml": write_xml}


def _file_codes(accounts: dict[int, Record]) -> dict[int, str]:
    """Each account's code as part of a file name, with its ID where two would be alike."""
    safe = {n: re.sub("[^A-Za-z0-9-]", "_", _code(account)) for n, account in accounts.items()}
    uses = Counter(code.lower() for code in safe.values())
    return {n: code if uses[code.lower()] == 1 else f"{code}.{n}" for n, code in safe.items()}


def write_reports(
    connection: Connection,
    layout: Table,
    selection: Selection,
    file_format: str,
    work: Path,
    step: Step,
) -> Iterator[str]:
    rows = selected_rows(layout, selection)
    accounts = {each["customer_id"]: each for each in records(connection, "from dim_accounts")}
    codes = _file_codes(accounts)
    headings = {
        str(number): (codes[number], _heading(layout, accounts[number], selection, first, last))
        for number, first, last in connection.execute(
            f"select customer_id, min(row_date), max(row_date) from {rows} group by all"
        ).fetchall()
    }
    printed = printed_columns(layout, file_format)
    query = (
        f"select {printed} from {rows} as chosen order by chosen.customer_id, {time_order(layout)}"
    )
    for number, account_rows in groupby(stream(connection, query), key=lambda row: row[0]):
        code, heading = headings[number]
        days = "_".join(day.isoformat().replace("-", "") for day in (heading.start, heading.end))
        name = f"{layout.abbreviation}_{code}_{days}.{file_format}"
        step("Exporting", name)
        with (work / name).open("w", encoding="utf-8", newline="") as file:
            _WRITERS[file_format](file, heading, account_rows)
        yield name


def _code(account: Record) -> str:
    return str(account["customer_code"] or account["customer_id"])


def _heading(
    layout: Table, account: Record, selection: Selection, first: date, last: date
) -> Heading:
    if layout.period == "month":
        last = (last + timedelta(days=31)).replace(day=1) - timedelta(days=1)
    name = account["customer_name"]
    return Heading(layout, _code(account), name, selection.start or first, selection.end or last)
