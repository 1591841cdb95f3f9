"""Write a year of DASRChCr downloads, in each of the ways that a member may hold them.

    python -m benchmarks.downloads BUILD.duckdb FOLDER

BUILD is a build of benchmarks.market with 60 accounts or more.
"""

import argparse
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from pathlib import Path

import duckdb
from sample import pjm_files

from msrs import catalogue
from msrs.sql import Connection
from msrs.writing.report_files import Heading, printed_columns, write_xml

FEW, MANY = 6, 60
LAYOUT = catalogue.reports()["pjm_dasr_summary"]
_CHARGE = LAYOUT.columns.index(LAYOUT.by_name["base_dasr_charge"])
_FIRST, _LAST = date(2021, 1, 1), date(2021, 12, 31)

Rows = list[list[str]]


def _accounts(connection: Connection) -> Iterator[Rows]:
    """Each account's rows. PJM prints no zero that a number can do without."""
    rows = connection.execute(
        f"select {printed_columns(LAYOUT, 'csv')} from rpt_dasr_summary as rows"
        f" where customer_id <= 10000 + {MANY} order by rows.customer_id, rows.gmt_hour_ending"
    ).fetchall()
    for _, account in groupby(rows, key=lambda row: row[0]):
        printed = [[*map(_as_printed, row[:-1]), f"{_day(row):%Y%m}01.000"] for row in account]
        yield sorted(printed, key=_day)


def _as_printed(cell: str) -> str:
    return (cell.strip("0").rstrip(".") or "0").replace("-0.", "-.") if "." in cell else cell


def _day(row: Sequence[str]) -> date:
    return date(int(row[2][6:10]), int(row[2][:2]), int(row[2][3:5]))


def _download(folder: Path, code: str, first: date, last: date, rows: Rows) -> None:
    created = f"{last + timedelta(days=2):%m/%d/%Y} 06:30:00 AM"
    name = f"Benchmark Power & Light {code}, Inc."
    pjm_files.write(
        folder / f"{code}_{first:%m%d%Y}_{last:%m%d%Y}_DASRChCr.csv",
        [
            *pjm_files.title(LAYOUT.meta["title"], name, created),
            ["Start Date:", f"{first:%m/%d/%Y}", "End Date:", f"{last:%m/%d/%Y}"],
            [column.number for column in LAYOUT.columns],
            [column.csv_name for column in LAYOUT.columns],
            *rows,
            ["End of Report"],
        ],
    )


def _overcharged(row: list[str]) -> list[str]:
    return [*row[:_CHARGE], str(Decimal(row[_CHARGE]) + 5), *row[_CHARGE + 1 :]]


def _write_each_way(folder: Path, code: str, rows: Rows) -> None:
    _download(folder / "yearly", code, _FIRST, _LAST, rows)
    _download(folder / "wrong", code, _FIRST, _LAST, list(map(_overcharged, rows)))
    (folder / "xml").mkdir(exist_ok=True)
    with (folder / "xml" / f"{code}_DASRChCr.xml").open("w") as file:
        write_xml(file, Heading(LAYOUT, code, None, _FIRST, _LAST), rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Write a year of DASRChCr downloads.")
    parser.add_argument("build", type=Path)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    with duckdb.connect(arguments.build, read_only=True) as connection:
        for number, rows in enumerate(_accounts(connection)):
            _download(arguments.folder / "many", rows[0][1], _FIRST, _LAST, rows)
            if number < FEW:
                _write_each_way(arguments.folder, rows[0][1], rows)


if __name__ == "__main__":
    main()
