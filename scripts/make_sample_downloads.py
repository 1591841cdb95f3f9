"""Writes the made-up downloads that `msrs init --sample` gives to check. All are of November 2021.

reports/ and bill/ are ALDER's, with three planted errors: PJM meters one hour 900 MWh too high,
misprints one day's operating reserve charge by $90, and bills line 1375 $250 over its report.
mornings/ has its first days as they came, each download's newest day still preliminary.
resettled/ has two Versions of BIRCH's month, and the bill that adjusts for the second.
other/ has two made-up reports whose formulas msrs lacks. The first overcharges one day by $4,500,
which the bill repeats, and which formulas.txt finds. tables/ has ALDER's own figures, by which one
day's price and two days' peak load are wrong too.
close/ is another account's, and stays apart from the others. sample/close.py describes it.

Usage: python scripts/make_sample_downloads.py [FOLDER]
"""

import shutil
import sys
import tempfile
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from sample.close import write_close
from sample.market import ACCOUNTS, ALDER, BIRCH, NAMES
from sample.pjm_files import Rows, download, month_to_date, read, title, write

from msrs import build
from msrs.commands.export import export
from msrs.project import PACKAGE, PROJECT

START, END = "11/01/2021", "11/30/2021"
FIRST, SECOND = "20211101.000", "20211101.001"
MONTH_END = "12/07/2021 09:00:00 AM"
MORNINGS = (2, 3, 4)  # the newest day of each
MISPRINT, OVERBILLED = Decimal("90.00"), Decimal("250.00")
SPOT_PRICE, SPOT_ERROR = Decimal("35.25"), Decimal("4500.00")
PRICE_ERROR, PEAK_ERROR = Decimal("0.05"), Decimal(90)
NOVEMBER = [f"11/{day:02}/2021" for day in range(1, 31)]
ZONES = {  # each with ALDER's peak load and the yearly rate
    "NORTH": (Decimal("21340.5"), Decimal("48250.00")),
    "SOUTH": (Decimal("18702.3"), Decimal("31975.40")),
}
FORMULAS = """\
# These formulas are made up, like the reports that they check. Take yours from PJM's documents.
DA Charge (1200.01) = DA Load (3000.37) * DA Price (1200.12)
DA Load (3000.37) = da_load
line 1200 = 1200.01
DA Price (1200.12) = prices.da_price

Network Charge (1100.01) = Peak Load (1100.11) * Rate (1100.12) / DAYS_IN_YEAR
line 1100 = 1100.01
Peak Load (1100.11) = peak_load.mw by zone
Rate (1100.12) = tariff.rate by zone
"""
LINES = {
    1365: ("Day-ahead Scheduling Reserve", "DASRChCr", ["1365.01", "1365.02"]),
    1370: ("Day-ahead Operating Reserve", "ORCh", ["1370.01"]),
    1375: ("Balancing Operating Reserve", "ORCh", ["1375.01", "1375.02"]),
    2365: ("Day-ahead Scheduling Reserve", "DASRChCr", ["2365.20"]),
}

Exports = dict[tuple[int, str], Rows]  # by account and report


def add_to_cell(rows: Rows, account: int, when: str, column: str, amount: Decimal | int) -> None:
    position = next(row.index(column) for row in rows if column in row)
    (row,) = (row for row in rows if str(account) in row[:2] and when in row[:3])
    row[position] = str(Decimal(row[position]) + amount)


def total(report: Rows, numbers: list[str], day: str = "") -> Decimal:
    places = [report[3].index(number) for number in numbers]
    rows = (row for row in report[5:-1] if row[2].startswith(day))
    return sum((Decimal(row[place]) for row in rows for place in places), Decimal("0.00"))


def settled(*changes: tuple[str, int, str, int]) -> Exports:
    """The reports of the sample, after some MWh are added to an input of an account and hour."""
    with tempfile.TemporaryDirectory() as scratch:
        inputs, out, reports = (Path(scratch, name) for name in ("inputs", "out", "reports"))
        shutil.copytree(PROJECT / "seeds", inputs)
        for name, account, hour, mwh in changes:
            add_to_cell(rows := read(inputs / f"{name}.csv"), account, hour, name, mwh)
            write(inputs / f"{name}.csv", rows)
        build(inputs, out)
        export(out, reports, start=START, end=END)
        return {
            (account, report): read(next(reports.glob(f"{report}_{ACCOUNTS[account]}_*")))
            for account in (ALDER, BIRCH)
            for report in ("DASRChCr", "ORCh", "DaORCong")
        }


def spot_report(opres: Rows) -> Rows:
    at = opres[3].index("3000.37")
    rows = [
        *title("Spot Market Energy Charge Summary (made up)", NAMES[ALDER], MONTH_END),
        ["Start Date:", START, "End Date:", END],
        ["4000.01", "4000.02", "4000.04", "3000.37", "1200.12", "1200.01", "4000.07"],
        [*opres[4][:3], "DA Load (MWh)", "DA Price ($/MWh)", "DA Charge ($)", "Version"],
    ]
    for row in opres[5:-1]:
        charge = (Decimal(row[at]) * SPOT_PRICE).quantize(Decimal("0.01"), ROUND_HALF_UP)
        rows.append([*row[:3], row[at], str(SPOT_PRICE), str(charge), FIRST])
    add_to_cell(rows, ALDER, "11/18/2021", "1200.01", SPOT_ERROR)
    return [*rows, ["End of Report"]]


def network_report() -> Rows:
    rows = [
        *title("Network Service Charge Summary (made up)", NAMES[ALDER], MONTH_END),
        ["Start Date:", START, "End Date:", END],
        ["4000.01", "4000.02", "4000.04", "4000.32", "1100.11", "1100.12", "1100.01", "4000.07"],
        [
            *("Customer ID", "Customer Code", "Date", "Zone", "Peak Load (MW)"),
            *("Rate ($/MW-Year)", "Network Charge ($)", "Version"),
        ],
    ]
    for day in NOVEMBER:
        for zone, (peak, rate) in ZONES.items():
            printed = peak + (PEAK_ERROR if zone == "NORTH" and day >= "11/29/2021" else 0)
            charge = (printed * rate / 365).quantize(Decimal("0.01"), ROUND_HALF_UP)
            rows.append([str(ALDER), "ALDER", day, zone, *map(str, (printed, rate, charge)), FIRST])
    return [*rows, ["End of Report"]]


def write_tables(folder: Path) -> None:
    """ALDER's own records, which PJM's price of 11/09 and its last two peak loads do not match."""
    prices = ([day, str(SPOT_PRICE - PRICE_ERROR * (day == "11/09/2021"))] for day in NOVEMBER)
    write(folder / "prices.csv", [["date", "da_price"], *prices])
    peaks = ([str(ALDER), day, zone, str(ZONES[zone][0])] for day in NOVEMBER for zone in ZONES)
    write(folder / "peak_load.csv", [["customer_id", "date", "zone", "mw"], *peaks])
    rates = ([zone, "01/01/2021", "12/31/2021", str(rate)] for zone, (_, rate) in ZONES.items())
    write(folder / "tariff.csv", [["zone", "start_date", "end_date", "rate"], *rates])


def statement(final: Exports, spot: Rows, network: Rows) -> Rows:
    amounts = {n: total(final[ALDER, report], numbers) for n, (_, report, numbers) in LINES.items()}
    amounts[1370] += total(final[ALDER, "DaORCong"], ["1370.02"])
    amounts[1375] += OVERBILLED
    return [
        ["Report Name:", "Monthly Billing Statement (made up)"],
        ["Customer Account:", NAMES[ALDER]],
        ["Customer Code:", ACCOUNTS[ALDER]],
        ["Customer ID:", str(ALDER)],
        ["Date Issued:", "12/07/2021"],
        ["Billing Period Start:", START],
        ["Billing Period End:", END],
        ["Invoice Number:", "2021113090101"],
        ["Due Date:", "12/10/2021"],
        [],
        ["Line Item", "ADJ", "Billing Line Item Name", "Source Billing Period Start", "Amount"],
        [
            "1100",
            "",
            "Network Integration Transmission Service",
            "",
            str(total(network, ["1100.01"])),
        ],
        ["1200", "", "Day-ahead Spot Market Energy", "", str(total(spot, ["1200.01"]))],
        *([str(n), "", LINES[n][0], "", str(amount)] for n, amount in amounts.items()),
        ["1365", "A", LINES[1365][0], "09/01/2021", "-41.17"],
    ]


def write_month_end(folder: Path, final: Exports) -> None:
    for report, when in (("ORCh", "11/15/2021"), ("DaORCong", START)):
        add_to_cell(final[ALDER, report], ALDER, when, "1370.01", MISPRINT)
    for report in ("DASRChCr", "ORCh", "DaORCong"):
        rows = download(final[ALDER, report], START, END, MONTH_END, FIRST)
        write(folder / "reports" / f"{report}_ALDER_20211101_20211130.csv", rows)
    spot = spot_report(final[ALDER, "ORCh"])
    write(folder / "other" / "Spot_ALDER_20211101_20211130.csv", spot)
    network = network_report()
    write(folder / "other" / "Network_ALDER_20211101_20211130.csv", network)
    write(folder / "bill" / "bill_ALDER_202111.csv", statement(final, spot, network))
    write_tables(folder / "tables")


def write_mornings(folder: Path, final: Exports, early: Exports) -> None:
    for newest in MORNINGS:
        days = [f"11/{day:02}/2021" for day in range(newest - 1, newest + 1)]
        created = f"11/{newest + 1:02}/2021 07:00:00 AM"
        for report in ("DASRChCr", "ORCh"):
            rows = download(final[ALDER, report], days[0], days[0], created, FIRST)
            rows[2][3] = days[1]
            rows[-1:] = download(early[ALDER, report], days[1], days[1], created, FIRST)[5:]
            write(folder / f"2021-11-{newest + 1:02}" / f"{report}_ALDER.csv", rows)
    days = [f"11/{day:02}/2021" for day in range(1, newest)]
    lines = {
        (item, name, ""): [total(final[ALDER, report], numbers, day) for day in days]
        for item, (name, report, numbers) in LINES.items()
    }
    bill = month_to_date(NAMES[ALDER], date(2021, 11, 1), created, lines)
    write(folder / f"2021-11-{newest + 1:02}" / "MTDBill_ALDER.csv", bill)


def write_resettlement(folder: Path, final: Exports, early: Exports) -> None:
    old, new = early[BIRCH, "ORCh"], final[BIRCH, "ORCh"]
    created = "01/20/2022 09:00:00 AM"
    write(folder / "ORCh_BIRCH_original.csv", download(old, START, END, MONTH_END, FIRST))
    write(folder / "ORCh_BIRCH_latest.csv", download(new, START, END, created, SECOND))
    lines = {(1370, LINES[1370][0], START): [total(new, ["1370.01"]) - total(old, ["1370.01"])]}
    bill = month_to_date(NAMES[BIRCH], date(2022, 1, 1), created, lines)
    write(folder / "MTDBill_BIRCH_202201.csv", bill)


def main(folder: Path) -> None:
    final = settled(("rt_load", ALDER, "11/09/2021 18", 900))
    early = settled(
        *(("rt_load", ALDER, f"11/{day:02}/2021 18", 1500) for day in MORNINGS),
        ("da_load", BIRCH, "11/16/2021 18", 12000),
    )
    write_month_end(folder, final)
    write_mornings(folder / "mornings", final, early)
    write_resettlement(folder / "resettled", final, early)
    write_close(folder / "close")
    (folder / "formulas.txt").write_text(FORMULAS, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else PACKAGE / "sample")
