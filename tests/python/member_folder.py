"""A made-up account's reports and bills from October to December 2017, as data that can be changed.

Lines 1370 and 1375 are computed, 2340 has formulas, 1200 and 1380 are summed, 1313 has no report.
"""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal

from pjm_folder import name_of, text

from msrs import catalogue
from scripts.sample import pjm_files

OCTOBER, NOVEMBER, DECEMBER = (date(2017, month, 1) for month in (10, 11, 12))
FORMULAS = "2340.32 = 2340.11 * 2340.12\nline 2340 = 2340.32\n"
MARKET_LOAD = 100_000  # and the credit is as large, so a MWh costs $1
_DAILY, _MONTHLY = ["4000.01", "4000.02", "4000.04"], ["4000.01", "4000.02", "4000.03"]
# For each report, the line that each of its billed columns is on.
BILLED = {
    "ORCh": {"1370.01": 1370, "1375.01": 1375},
    "DaORCong": {"1370.02": 1370},
    "Spot": {"1200.01": 1200},
    "Regulation": {"2340.32": 2340},
    "Black Start": {"1380.01": 1380},
}
MONTHLY = ("DaORCong", "Black Start")


def days_of(month):
    return [day for n in range(31) if (day := month + timedelta(n)).month == month.month]


def after(month, days):
    """A day of the month after."""
    return days_of(month)[-1] + timedelta(days)


def label(day):
    return f"{day:%m/%d/%Y}"


@dataclass
class Report:
    report: str
    days: list
    created: date
    rows: list  # each is its day, and its figures by column number
    counter: int = 0
    gained: str = ""  # the number of one more column, with $2 on each row

    def text(self, account):
        if self.report in catalogue.abbreviations():
            layout = catalogue.layouts_of(self.report)[0]
            title, names = layout.meta["title"], {c.number: c.csv_name for c in layout.columns}
        else:
            period = (_MONTHLY, "Month") if self.report in MONTHLY else (_DAILY, "Date")
            names = dict(zip(period[0], ("Customer ID", "Customer Code", period[1]), strict=True))
            figures = ["2340.11", "2340.12"] * (self.report == "Regulation") + [
                *BILLED[self.report]
            ]
            names |= {number: f"Figure {number} ($)" for number in figures}
            title, names = self.report, names | {"4000.07": "Version"}
        if self.gained:
            *names, last = names.items()
            names = dict([*names, (self.gained, "New Amount ($)"), last])
        version = f"{self.days[0]:%Y%m}01.{self.counter:03}"
        rows = (
            [
                account,
                f"A{account}",
                label(day),
                *(cells.get(n, 2) for n in [*names][3:-1]),
                version,
            ]
            for day, cells in self.rows
        )
        head = pjm_files.title(title, name_of(account), f"{label(self.created)} 06:00:00 AM")
        dates = ["Start Date:", label(self.days[0]), "End Date:", label(self.days[-1])]
        return text([*head, dates, names, names.values(), *rows, ["End of Report"]])


@dataclass
class Line:
    item: int
    monthly: Decimal = Decimal(0)  # a statement's whole amount, or an adjustment's
    days: dict = field(default_factory=dict)
    source: date | None = None
    is_misplaced: bool = False

    @property
    def amount(self):
        return self.monthly + sum(self.days.values())


@dataclass
class Bill:
    month: date
    created: date
    lines: list
    has_days: bool = False

    def text(self, account):
        days = days_of(self.month) if self.has_days else []
        first, last = label(self.month), label(days_of(self.month)[-1])
        if self.has_days:
            made = f"{label(self.created)} 07:00:00 AM"
            rows = pjm_files.title("Month-to-Date Billing Summary", name_of(account), made)
            rows += [["Billing Period Start:", first, "Billing Period End:", last]]
        else:
            rows = [["Customer Account:", name_of(account)], ["Customer ID:", account]]
            rows += [["Date Issued:", label(self.created)]]
            rows += [["Billing Period Start:", first], ["Billing Period End:", last]]
        for section in ("Charges", "Credits"):
            rows += [[section.upper(), "ADJ", "NAME", "SOURCE PERIOD", "AMOUNT", *map(label, days)]]
            total = [0] * (1 + len(days))
            for line in self.lines:
                if ((line.item >= 2000) != line.is_misplaced) == (section == "Credits"):
                    figures = [line.amount, *(line.days.get(day, 0) for day in days)]
                    flag, source = ("A", label(line.source)) if line.source else ("", "")
                    rows += [[line.item, flag, "A line", source, *figures]]
                    total = [one + other for one, other in zip(total, figures, strict=True)]
            rows += [[f"Total {section}", "", "", "", *total]]
        return text([*rows, ["End of Report"]])


def cents(rng, most=900):
    return Decimal(rng.randint(100, most * 100)) / 100


def figures(rng, days, loads):
    """The rows of each report for some days of one month."""
    rows = {name: [] for name in BILLED}
    for day in days:
        load, balancing, mw, price = loads[day], cents(rng), rng.randint(1, 9), cents(rng, 50)
        orch = {"1370.11": MARKET_LOAD, "3000.37": load, "1370.12": 0, "1370.13": MARKET_LOAD}
        orch |= {"1370.01": load, "1375.36": balancing, "1375.37": 0, "1375.01": balancing}
        rows["ORCh"].append((day, orch | {"1375.02": 0}))
        rows["Spot"].append((day, {"1200.01": cents(rng)}))
        rows["Regulation"].append((day, {"2340.11": mw, "2340.12": price, "2340.32": mw * price}))
    if days == days_of(days[0]):
        load, total = sum(loads[day] for day in days), MARKET_LOAD * len(days)
        congestion = {"1370.30": total // 10, "1370.14": load, "1370.15": total, "1370.01": load}
        rows["DaORCong"].append((days[0], congestion | {"1370.02": Decimal(load) / 10}))
        rows["Black Start"].append((days[0], {"1380.01": cents(rng)}))
    return rows


def lines_of(rows, has_days):
    """A bill's lines that agree with those rows."""
    lines = {}
    for report, each in rows.items():
        for day, cells in each:
            for number, item in BILLED[report].items():
                line = lines.setdefault(item, Line(item))
                if has_days and report not in MONTHLY:
                    line.days[day] = Decimal(cells[number])
                else:
                    line.monthly += cells[number]
    return [*lines.values(), Line(1313, Decimal("12.34"))]


def downloads(rng, rows, days, created, counter=0):
    """A monthly report comes whole. A daily one comes in two parts, which may overlap."""
    cut = rng.randint(2, len(days) - 2)
    parts = [(days[: cut + rng.randint(0, 1)], created - timedelta(1)), (days[cut:], created)]
    return [
        Report(name, span, made, [(d, dict(c)) for d, c in each if d in span], counter)
        for name, each in rows.items()
        for span, made in ([(days, created)] if name in MONTHLY else parts)
        if each
    ]


def clean(rng):
    """Returns an account's files, which agree in every way, and its true load by the day."""
    so_far = days_of(DECEMBER)[: rng.randint(5, 28)]
    loads = {d: rng.randint(10, 900) for d in [*days_of(OCTOBER), *days_of(NOVEMBER), *so_far]}
    files, bills, rows = [], {}, {}
    for month in (OCTOBER, NOVEMBER):
        rows[month] = figures(rng, days_of(month), loads)
        files += downloads(rng, rows[month], days_of(month), after(month, 4))
        has_days = rng.random() < 0.4
        made = after(month, rng.choice((7, 20)) if has_days else 7)
        bills[month] = Bill(month, made, lines_of(rows[month], has_days), has_days)
    today, december = so_far[-1] + timedelta(3), figures(rng, so_far, loads)
    files += downloads(rng, december, so_far, today)
    bills[DECEMBER] = Bill(DECEMBER, today, lines_of(december, True), True)

    if rng.random() < 0.6:  # PJM resettles October, whose own bill may not be in the folder
        loads |= {day: loads[day] + rng.randint(1, 9) for day in rng.sample(days_of(OCTOBER), 3)}
        again = figures(rng, days_of(OCTOBER), loads)
        files += downloads(rng, again, days_of(OCTOBER), date(2017, 12, 3), counter=1)
        for old, new in zip(lines_of(rows[OCTOBER], False), lines_of(again, False), strict=True):
            if step := new.amount - old.amount:
                adjusting = bills[rng.choice((NOVEMBER, DECEMBER))]
                adjusting.lines.append(replace(new, monthly=step, source=OCTOBER))
        if rng.random() < 0.4:
            del bills[OCTOBER]
    return [*files, *bills.values()], loads


def written(accounts):
    """{account: its files} as the texts of a folder pjm."""
    return {
        f"pjm/{account}/{number}.csv": each.text(account)
        for account, files in accounts.items()
        for number, each in enumerate(files)
    }


def inputs(loads):
    """{account: its load by the day} as the texts of a folder in."""
    hours = [f"{hour:02}" for hour in range(1, 25)]
    rows = [
        [account, f"{label(day)} {hour}", load * (hour == "01")]
        for account, days in loads.items()
        for day, load in days.items()
        for hour in hours + ["02*"] * (day == date(2017, 11, 5))
    ]
    accounts = [[account, f"A{account}"] for account in loads]
    return {
        "in/customers.csv": text([["customer_id", "customer_code"], *accounts]),
        "in/da_load.csv": text([["customer_id", "ept_hour_ending", "da_load"], *rows]),
    }
