"""Small downloads and bills of November 2017, in PJM's shapes. Account n is "Company n, Inc."."""

import csv
import io
from datetime import date
from decimal import Decimal

from msrs import catalogue
from scripts.sample import pjm_files

ORCH = catalogue.layouts_of("ORCh")[0]
NOVEMBER = "11/01/2017"
WHOLE_MONTH = range(1, 31)


def name_of(account):
    return f"Company {account}, Inc."


def day(number):
    return f"11/{number:02}/2017"


def text(rows):
    csv.writer(saved := io.StringIO()).writerows(rows)
    return saved.getvalue()


def moment(created):
    """A day of November, or any date."""
    return f"{day(created) if isinstance(created, int) else created} 09:00:00 AM"


def report(title, account, days, created, numbers, names, rows):
    period = ["Start Date:", day(days[0]), "End Date:", day(days[-1])]
    head = pjm_files.title(title, name_of(account), moment(created))
    return text([*head, period, numbers, names, *rows, ["End of Report"]])


def version(counter):
    return "" if counter is None else f"20171101.{counter:03}"


def orch(account, days, created, loads, counter=0, reliability=0):
    """The price is $1 a MWh, so a day's load is its charge on line 1370."""
    rows = [
        [
            *(account, f"A{account}", day(number), 100000, load, 0, 100000, load),
            *(reliability, 0, reliability, 0, version(counter)),
        ]
        for number, load in loads.items()
    ]
    columns = [c.number for c in ORCH.columns], [c.csv_name for c in ORCH.columns]
    return report(ORCH.meta["title"], account, days, created, *columns, rows)


def month_of(account, load, created, counter=0):
    return orch(account, WHOLE_MONTH, created, dict.fromkeys(WHOLE_MONTH, load), counter)


def no_congestion(account, created="12/08/2017"):
    """It shows that an excess on a statement's line 1370 is no negative congestion."""
    layout = catalogue.layouts_of("DaORCong")[0]
    columns = [c.number for c in layout.columns], [c.csv_name for c in layout.columns]
    return report(layout.meta["title"], account, WHOLE_MONTH, created, *columns, [])


def other(title, account, days, created, numbers, rows, counter=0):
    """A daily report. Each row is its day, and then a cell for each of the column numbers."""
    return report(
        *(title, account, days, created),
        ["4000.01", "4000.02", "4000.04", *numbers, "4000.07"],
        ["Customer ID", "Customer Code", "Date", *(f"Figure {n}" for n in numbers), "Version"],
        [[account, f"A{account}", day(n), *cells, version(counter)] for n, *cells in rows],
    )


def month_to_date(account, created, lines, month=date(2017, 11, 1)):
    """`lines` gives each line item its amounts from the first of the month on."""
    listed = {(n, "A line, by name*", ""): list(map(Decimal, days)) for n, days in lines.items()}
    return text(pjm_files.month_to_date(name_of(account), month, moment(created), listed))


def adjusting(account, *amounts):
    """February's month-to-date bill, with only these adjustments of November's line 1370."""
    listed = {(1370, f"Step {n}", NOVEMBER): [Decimal(each)] for n, each in enumerate(amounts)}
    created = moment("02/20/2018")
    return text(pjm_files.month_to_date(name_of(account), date(2018, 2, 1), created, listed))


def statement(account, first, last, lines, issued="12/07/2017"):
    rows = [
        ["Report Name", "Billing Statement"],
        ["Customer Account", name_of(account)],
        ["Customer ID", account],
        ["Date Issued", issued],
        ["Billing Period Start", day(first)],
        ["Billing Period End", day(last)],
        [],
        ["CHARGES", "ADJ", "BILLING LINE ITEM NAME", "SOURCE BILLING PERIOD START", "AMOUNT"],
        *([line_item, "", "A line", "", amount] for line_item, amount in lines.items()),
        ["", "", "Total Charges", "", sum(map(Decimal, lines.values()))],
        ["End of Report"],
    ]
    return text(rows)


def tie_out(result, account, table="fct_bill_tie_out"):
    """An account's lines as {line item: (billed, computed, status, is_variance)}, or its days."""
    rows = result.query(f"from {table} where customer_id = {account}")
    return {
        (row["date"].day, row["line_item"]) if "date" in row else row["line_item"]: tuple(
            row[name] for name in ("billed", "computed", "status", "is_variance")
        )
        for row in rows
    }


def warned(result, kind):
    rows = result.query(f"from input_issues where kind = '{kind}' order by file, message")
    return [(row["file"], row["message"]) for row in rows]
