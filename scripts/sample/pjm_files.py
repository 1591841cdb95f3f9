"""Writes made-up reports and bills in the shapes of docs/pjm-files.md."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

Rows = list[list[str]]


def read(path: Path) -> Rows:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def write(path: Path, rows: Iterable[Sequence[object]]) -> None:
    """PJM prints no zero before a decimal point."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(
            [re.sub(r"^(-?)0\.", r"\1.", str(cell)) for cell in row] for row in rows
        )


def title(report: str, account: str, created: str) -> Rows:
    return [[report], ["Customer Account:", account, "Report Creation Timestamp (EPT):", created]]


def download(export: Rows, first: str, last: str, created: str, version: str) -> Rows:
    """Some days of one month's export, as PJM would have sent them."""
    rows = [[*row[:-1], version] for row in export[5:-1] if first <= row[2][:10] <= last]
    return [
        *title(export[0][0], export[1][1], created),
        ["Start Date:", first, "End Date:", last],
        *export[3:5],
        *rows,
        ["End of Report"],
    ]


def month_to_date(
    account: str, month: date, created: str, lines: Mapping[tuple[int, str, str], list[Decimal]]
) -> Rows:
    """A line is its item, name and source month, with its days so far or its one adjustment."""
    days = [day for n in range(31) if (day := month + timedelta(n)).month == month.month]
    labels = [f"{day:%m/%d/%Y}" for day in days]
    zero = [Decimal("0.00")] * len(days)
    rows = title("Month-to-Date Billing Summary - CSV and XML", account, created)
    rows += [["Billing Period Start:", labels[0], "Billing Period End:", labels[-1]]]
    totals = []
    for section in ("Charges", "Credits"):
        names = ["ADJ", "BILLING LINE ITEM NAME", "SOURCE BILLING PERIOD START"]
        rows += [[section.upper(), *names, "BILLING PERIOD-TO-DATE AMOUNT ($)", *labels]]
        total = [zero[0], *zero]
        for (item, name, source), amounts in lines.items():
            if (item >= 2000) == (section == "Credits"):
                figures = [
                    sum(amounts, zero[0]),
                    *(zero if source else amounts + zero)[: len(days)],
                ]
                rows += [[str(item), "A" if source else "", name, source, *map(str, figures)]]
                total = [one + other for one, other in zip(total, figures, strict=True)]
        rows += [[" "], [f"Total {section}", "", "", "", *map(str, total)], [" "]]
        totals.append(total)
    net = (charges - credits for charges, credits in zip(*totals, strict=True))
    return [*rows, ["Monthly Billing Net Total", "", "", "", *map(str, net)], ["End of Report"]]
