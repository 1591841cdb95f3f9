"""The dashboard on a folder with no hourly report: its month end, adjustments and empty pages."""

import csv
import io
import json
import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from browsing import number, serving
from checking import checked
from pjm_folder import WHOLE_MONTH, adjusting, month_of, orch, other, report, statement
from support import write_files
from test_balances import checks  # noqa: F401

from msrs import catalogue

pytestmark = pytest.mark.browser

SPOT = ["1200.11", "1200.12", "1200.01"]
PAGES = ["findings", "overview", "bill", "daily", "variances", "restatements", "changes"]
PAGES += ["balances", "invoices", "accrual", "costs", *catalogue.abbreviations(), "other"]


def in_december(download):
    return re.sub(r"11(/\d\d/2017)", r"12\1", download).replace("20171101", "20171201")


def prepare(folder):
    """Account 1 has November's statement, with $40 too much on line 1375, and 28 days of December.

    Account 2's November was restated twice, and February's bill adjusts only the second step.
    """
    first = dict.fromkeys(WHOLE_MONTH, 100) | {3: 150}
    tier2 = catalogue.layouts_of("LRTier2Cr")[0]
    columns = [c.number for c in tier2.columns], [c.csv_name for c in tier2.columns]
    days = range(1, 29)
    files = {
        "1 november.csv": month_of(1, 100, "12/02/2017"),
        "1 december.csv": in_december(orch(1, days, "01/01/2018", dict.fromkeys(days, 110))),
        "1 spot.csv": other(
            "Spot", 1, WHOLE_MONTH, "12/02/2017", SPOT, [(2, 4, 5, 20), (3, 2, 5, 10)]
        ),
        "1 tier 2.csv": report(tier2.meta["title"], 1, WHOLE_MONTH, "12/02/2017", *columns, []),
        "1 statement.csv": statement(1, 1, 30, {1370: 3000, 1375: 40, 1200: 30}),
        "2 original.csv": month_of(2, 100, "12/02/2017"),
        "2 first.csv": orch(2, WHOLE_MONTH, "12/20/2017", first, 1),
        "2 second.csv": orch(2, WHOLE_MONTH, "01/20/2018", first | {7: 90, 8: 75}, 2),
        "2 bill.csv": adjusting(2, -35),
    }
    write_files(folder / "pjm", files)
    write_files(folder, {"formulas.txt": "1200.01 = 1200.11 * 1200.12\nline 1200 = 1200.01\n"})


@pytest.fixture(scope="module")
def out(once):
    return checked(once, "daily-only", prepare, "--formulas", "formulas.txt").out


@pytest.fixture(scope="module")
def daily(out):
    with serving(out) as process:
        yield process


def cells(tab, table, *headings):
    return [tuple(row[each] for each in headings) for row in tab.records(table)]


def test_the_audit_pages_have_the_verdict_and_no_page_has_a_code(tab, daily, out):
    headline = json.loads((out / "summary.json").read_text("utf-8"))["headline"]
    for page in PAGES:
        tab.open(daily, page)
        text = tab.text()
        assert not re.search(r"fct_|chk_|dim_|could not be read|\b2017-\d\d\b", text), page
        for name in catalogue.abbreviations():
            assert not re.search(rf"\b{name}\b(?!-)", text) or f"{name} is PJM's" in text, page
        if page in ("findings", "bill", "daily", "variances", "balances"):
            assert tab.verdict() == headline


def test_an_empty_page_gives_no_false_cause(tab, daily):
    tab.open(daily, "daily")
    tab.sees("This check has no daily amount of a bill to tie out.")
    tab.open(daily, "LRTier2Cr")
    tab.sees("The check read this report, and the downloads that stand have no rows.")
    assert "MSRS" not in tab.text()
    tab.open(daily, "bill?line=1375")
    tab.go("Restatements")
    tab.sees(
        "Nothing fits this selection: line 1375. Without it, this page has rows from 11/03/2017"
    )


def test_the_overview_has_every_report_and_marks_a_month_that_is_not_whole(tab, daily):
    tab.open(daily, "overview?account=1&months=all")
    assert tab.cards()[0] == f"Charges ($) {3000 + 30 + 28 * 110:,}.00"
    tab.expect(
        tab.page.locator('[aria-label*="Period: 11/02/2017"][aria-label*="Amount: 20.00"]')
    ).to_have_count(1)
    tab.press("By month")
    tab.sees("Charges by month")
    assert cells(tab, "Periods", "Month", "Days, if not all") == [
        ("11/2017", ""),
        ("12/2017", "28 of 31"),
    ]
    tab.sees("A pale month has amounts on only some of its days")
    assert tab.rows("Periods", "tfoot")[0][2:4] == ["30.00", "6,080.00"]

    tab.page.get_by_test_id("stDateInputCalendarButton").first.click()
    tab.expect(tab.page.locator("[role=grid]")).to_be_visible()


def test_an_adjustment_names_its_bill_and_the_rows_that_add_up_to_it(tab, daily):
    tab.open(daily, "bill?account=2")
    tab.click("Bill", 0)
    assert cells(tab, "Adjustments", "On the bill", "For", "Adjustment ($)", "File") == [
        ("Month to date", "02/01/2018 to 02/28/2018", "-35.00", "pjm/2 bill.csv")
    ]
    assert cells(tab, "Restated", "Period", "New less old ($)", "What changed", "New Version") == [
        ("11/08/2017", "-25.00", "DA Load from 100 to 75", "20171101.002"),
        ("11/07/2017", "-10.00", "DA Load from 100 to 90", "20171101.002"),
    ]
    tab.explains("add up to -$35.00, as the adjustments do.", "moved the line by +$50.00")
    assert "The bill's own error" not in tab.panel.inner_text()


def test_a_balance_has_its_stage_and_age_and_a_dispute_to_send(tab, daily, out):
    def sheets(file):
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(file)}

    tab.open(daily, "balances")
    age = (date.today() - date(2017, 12, 7)).days
    assert cells(tab, "Balances", "Stage", "Owed to us ($)", "Since", "Age (days)")[0] == (
        *("To dispute", "+40.00", "12/07/2017", f"{age:,}"),
    )
    tab.press("Download a dispute")
    name, content = tab.download("dispute-1.xlsx")
    assert sheets(io.BytesIO(content)) == sheets(out / name)
    tab.page.keyboard.press("Escape")
    tab.click("Balances", 0)
    assert cells(tab, "Bridge", "Amount ($)", "About") == [("+40.00", "The bill's own error")]


def test_the_invoice_the_accrual_and_the_costs(tab, daily):
    tab.open(daily, "invoices")
    assert cells(tab, "Invoices", "Account", "Net total ($)") == [
        ("A2 (2)", "-35.00"),
        ("A1 (1)", "3,070.00"),
    ]
    tab.click("Invoices", 0)
    assert cells(tab, "Invoice lines", "Adjusts", "Net amount ($)") == [("11/2017", "-35.00")]
    tab.click("Invoice lines", 0)
    tab.explains("The rows that PJM changed between Versions add up to -$35.00")

    tab.open(daily, "accrual?account=1&line=1370")
    assert cells(tab, "Accrual", "Month", "Published ($)", "Estimated ($)", "Total ($)") == [
        ("12/2017", "3,080.00", "330.00", "3,410.00")
    ]
    past = ("Month", "Would have accrued ($)", "On the statement ($)", "Estimated ($)")
    assert cells(tab, "Past accruals", *past) == [("11/2017", "3,000.00", "3,000.00", "300.00")]
    tab.go("Costs")
    columns = (
        "Net cost ($)",
        "$ per MWh of load",
        "Change from the month before ($)",
        "From volume ($)",
        "From rate ($)",
    )
    assert cells(tab, "Costs", *columns, "Days, if not all") == [
        ("3,080.00", "1.0000", "+80.00", "+80.00", "0.00", "28 of 31"),
        ("3,000.00", "1.0000", "", "", "", ""),
    ]


def test_another_report_has_a_total_a_chart_its_formulas_and_a_download(tab, daily):
    tab.open(daily, "other")
    assert tab.total("Other report")["Figure 1200.01"] == "30.00"
    assert tab.total("Other report")["Figure 1200.12"] == ""
    tab.expect(
        tab.page.locator('[aria-label*="Period: 11/03/2017"][aria-label*="Amount: 10.00"]')
    ).to_have_count(1)
    tab.click("Other report", 0, "Figure 1200.01")
    tab.explains("1200.01 = 1200.11 * 1200.12", "1200.12 Figure 1200.12 = 5")
    tab.close_panel()

    tab.open(daily, "restatements")
    tab.filter("Restatements", "New less old ($)", "<0")
    tab.sort("Restatements", "Period", "ascending")
    rows = list(csv.DictReader(io.StringIO(tab.download("Download these rows")[1].decode())))
    assert [(row["Period"], row["New less old ($)"]) for row in rows] == [
        ("11/07/2017", "-10.00"),
        ("11/08/2017", "-25.00"),
    ]
    assert number(tab.total("Restatements")["New less old ($)"]) == Decimal(-35)


def test_a_line_has_what_was_paid_or_accepted_beside_its_difference(tab, checks):  # noqa: F811
    with serving(checks / "second") as server:
        tab.open(server, "bill?account=11&account=28&line=1370&end=2017-11-30")
        amounts = ("Billed ($)", "Computed ($)", "Difference ($)", "Paid or accepted ($)")
        assert cells(tab, "Bill", *amounts) == [
            ("3,040.00", "3,000.00", "+100.00", "-60.00"),
            ("3,100.00", "3,000.00", "0.00", "+100.00"),
        ]
