"""One made-up close of CEDAR's November 2021, in the four steps in which PJM's files come.

PJM misprints one day's operating reserve charge, bills it, restates it, and refunds it.
"""

from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from random import Random

from msrs import catalogue
from sample.market import ACCOUNTS, CEDAR, NAMES
from sample.pjm_files import Rows, month_to_date, title, write

OCTOBER, NOVEMBER = date(2021, 10, 1), date(2021, 11, 1)
WRONG_DAY, MISPRINT = date(2021, 11, 29), Decimal("900.00")
LAYOUT = catalogue.layouts_of("ORCh")[0]
DAY_AHEAD = "Day-ahead Operating Reserve"

Days = dict[date, dict[str, Decimal]]  # each day's figures, by column number


def figures(rng: Random) -> dict[str, Decimal]:
    credit = Decimal(rng.randint(9_000_000, 30_000_000)).scaleb(-2)
    load = Decimal(rng.randint(14_000_000, 17_000_000)).scaleb(-3)
    total = Decimal(rng.randint(21 * 10**11, 24 * 10**11)).scaleb(-6)
    reliability, deviations = (Decimal(rng.randint(10_000, 80_000)).scaleb(-2) for _ in range(2))
    return {
        **{"1370.11": credit, "3000.37": load, "1370.12": Decimal("0.000000"), "1370.13": total},
        "1370.01": (credit * load / total).quantize(Decimal("0.01"), ROUND_HALF_UP),
        **{"1375.36": reliability, "1375.37": deviations, "1375.01": reliability + deviations},
        "1375.02": Decimal("0.00"),
    }


def report(days: Days, created: str, counter: int = 0) -> Rows:
    numbers, version = [each.number for each in LAYOUT.columns], f"{min(days):%Y%m%d}.{counter:03}"
    account = [str(CEDAR), ACCOUNTS[CEDAR]]
    return [
        *title(LAYOUT.meta["title"], NAMES[CEDAR], f"{created} 07:00:00 AM"),
        ["Start Date:", f"{min(days):%m/%d/%Y}", "End Date:", f"{max(days):%m/%d/%Y}"],
        numbers,
        [each.csv_name for each in LAYOUT.columns],
        *(
            [*account, f"{day:%m/%d/%Y}", *(str(cells[n]) for n in numbers[3:-1]), version]
            for day, cells in days.items()
        ),
        ["End of Report"],
    ]


def statement(days: Days, issued: str, due: str, fee: str) -> Rows:
    day_ahead, balancing = (sum(each[n] for each in days.values()) for n in ("1370.01", "1375.01"))
    net = Decimal(fee) + day_ahead + balancing
    weekly = sum(days[day][n] for day in days if day.day <= 24 for n in ("1370.01", "1375.01"))
    return [
        ["Report Name:", "Monthly Billing Statement (made up)"],
        ["Customer Account:", NAMES[CEDAR]],
        ["Customer ID:", str(CEDAR)],
        ["Date Issued:", issued],
        ["Billing Period Start:", f"{min(days):%m/%d/%Y}"],
        ["Billing Period End:", f"{max(days):%m/%d/%Y}"],
        ["Invoice Number:", f"{max(days):%Y%m%d}{CEDAR}"],
        ["Invoice Due Date:", due],
        [],
        ["CHARGES", "ADJ", "BILLING LINE ITEM NAME", "SOURCE BILLING PERIOD START", "AMOUNT"],
        ["1313", "", "PJM Settlement, Inc.", "", fee],
        ["1370", "", DAY_AHEAD, "", str(day_ahead)],
        ["1375", "", "Balancing Operating Reserve", "", str(balancing)],
        ["Total Charges", "", "", "", str(net)],
        ["Monthly Billing Net Total", "", "", "", str(net)],
        ["Previous Weekly Billing Net Total", "", "", "", str(weekly)],
        ["Total Due", "", "", "", str(net - weekly)],
    ]


def write_close(folder: Path) -> None:
    rng = Random(2021)
    october = {OCTOBER + timedelta(n): figures(rng) for n in range(31)}
    right = {NOVEMBER + timedelta(n): figures(rng) for n in range(30)}
    so_far = {day: cells for day, cells in right.items() if day.day <= 28}
    charge = right[WRONG_DAY]["1370.01"] + MISPRINT
    wrong = right | {WRONG_DAY: right[WRONG_DAY] | {"1370.01": charge}}
    refund = {(1370, DAY_AHEAD, f"{NOVEMBER:%m/%d/%Y}"): [-MISPRINT]}
    files = {
        "1-month-end/ORCh_202110.csv": report(october, "11/05/2021"),
        "1-month-end/Statement_202110.csv": statement(
            october, "11/05/2021", "11/12/2021", "412.50"
        ),
        "1-month-end/ORCh_202111_so_far.csv": report(so_far, "11/30/2021"),
        "2-statement/ORCh_202111.csv": report(wrong, "12/07/2021"),
        "2-statement/Statement_202111.csv": statement(wrong, "12/07/2021", "12/10/2021", "398.25"),
        "3-restated/ORCh_202111_restated.csv": report(right, "01/10/2022", counter=1),
        "4-paid/MTDBill_202201.csv": month_to_date(
            NAMES[CEDAR], date(2022, 1, 1), "01/20/2022 07:00:00 AM", refund
        ),
        "ledger.csv": [["line_item", "ledger_account"], ["1370", "05510"], ["1375", "05520"]],
    }
    for name, rows in files.items():
        write(folder / name, rows)
