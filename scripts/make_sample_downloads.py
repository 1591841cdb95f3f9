"""Writes the made-up reports and bill that `msrs init --sample` gives to check.

They are ALDER's for November 2021, with three planted errors: PJM meters one hour 900 MWh too
high, misprints one day's operating reserve charge by $90, and bills line 1375 $250 over its report.

Usage: python scripts/make_sample_downloads.py [FOLDER]
"""

import csv
import shutil
import sys
import tempfile
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from msrs.commands.build import build
from msrs.commands.export import export
from msrs.project import PACKAGE, PROJECT
from msrs.store.history import open_build

ACCOUNT, CODE = "90101", "ALDER"
START, END = "11/01/2021", "11/30/2021"
MISPRINT = Decimal("90.00")
BILL_ERRORS = {1370: MISPRINT, 1375: Decimal("250.00")}


def read(path: Path) -> list[list[str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def write(path: Path, rows: Iterable[list[str]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def add_to_cell(path: Path, when: str, column: str, amount: Decimal) -> None:
    rows = read(path)
    position = next(row.index(column) for row in rows if column in row)
    (row,) = (row for row in rows if ACCOUNT in row[:2] and when in row[:3])
    row[position] = str(Decimal(row[position]) + amount)
    write(path, rows)


def statement(out: Path) -> list[list[str]]:
    with open_build(out) as connection:
        lines = connection.execute(
            "select line_item, line_item_name, amount from fct_billing_line_items"
            " join dim_line_items using (line_item)"
            f" where customer_id = {ACCOUNT} and month = '2021-11-01' order by line_item"
        ).fetchall()
    return [
        ["Report Name:", "Monthly Billing Statement (made up)"],
        ["Customer Account:", "Alder Power"],
        ["Customer Code:", CODE],
        ["Customer ID:", ACCOUNT],
        ["Date Issued:", "12/07/2021"],
        ["Billing Period Start:", START],
        ["Billing Period End:", END],
        ["Invoice Number:", "2021113090101"],
        ["Due Date:", "12/10/2021"],
        [],
        ["Line Item", "ADJ", "Billing Line Item Name", "Source Billing Period Start", "Amount"],
        ["1200", "", "Day-ahead Spot Market Energy", "", "918273645.50"],
        *([str(n), "", name, "", str(amount + BILL_ERRORS.get(n, 0))] for n, name, amount in lines),
        ["1365", "A", "Day-ahead Scheduling Reserve", "09/01/2021", "-41.17"],
    ]


def main(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        inputs, out, reports = (Path(scratch, name) for name in ("inputs", "out", "reports"))
        shutil.copytree(PROJECT / "seeds", inputs)
        add_to_cell(inputs / "rt_load.csv", "11/09/2021 18", "rt_load", Decimal(900))
        build(inputs, out, label="20211207")
        export(out, reports, customer=CODE, start=START, end=END)
        for report, when in (("ORCh", "11/15/2021"), ("DaORCong", START)):
            (path,) = reports.glob(f"{report}_*")
            add_to_cell(path, when, "DA Operating Reserve Charge ($)", MISPRINT)
        for path in reports.iterdir():
            rows = read(path)
            rows[1][-2:] = ["Report Creation Timestamp (EPT):", "12/07/2021 09:00:00 AM"]
            write(folder / path.name, rows)
        write(folder / f"bill_{CODE}_202111.csv", statement(out))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else PACKAGE / "sample")
