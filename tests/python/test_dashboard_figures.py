"""The dashboard's figures are for what was chosen, add up on sight, and say their state."""

import csv
import io
import re
import shutil

import pytest
import test_invoices
from browsing import number, serving
from checking import checked
from support import read_csv
from test_balances import checks  # noqa: F401
from test_dashboard_close import cells
from test_dashboard_decisions import decide

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def out(once):
    return checked(once, "invoices-shown", test_invoices.prepare, *test_invoices.OPTIONS).out


@pytest.fixture(scope="module")
def invoiced(out):
    with serving(out) as process:
        yield process


def test_an_invoice_has_its_cash_and_opens_its_lines(tab, invoiced):
    tab.open(invoiced, "invoices?account=1")
    columns = ("Total due ($)", "Due on", "Net total ($)", "Verified ($)")
    assert cells(tab, "Invoices", *columns) == [("193.00", "12/12/2017", "593.00", "605.00")]
    tab.click("Invoices", 0)
    tab.explains("$193.00 is due to PJM on 12/12/2017")
    assert tab.column("Invoice lines", "Net amount ($)") == ["40.00", "605.00", "-7.00", "-45.00"]


def test_a_caution_is_accepted_like_a_finding(tab, invoiced, out):
    tab.open(invoiced, "findings?Cautions.filter.Caution=total+due")
    before = tab.verdict()
    tab.page.locator("summary").filter(has_text="cautions").click()
    tab.click("Cautions", 0)
    decide(tab, "Accept", "Interest")
    tab.explains("This caution is accepted.")
    (saved,) = read_csv(out / "decisions.csv")
    assert (saved["finding_id"][:21], saved["amount"]) == ("caution-total_differs", "250.00")
    assert tab.verdict() != before
    columns = ("Amount ($)", "Accepted ($)", "Decision")
    assert cells(tab, "Cautions", *columns) == [("", "+250.00", "Accepted")]
    assert tab.total("Cautions")["Amount ($)"] == ""
    address = tab.page.url
    tab.open(invoiced, "invoices?account=2")
    assert "In cautions ($)" not in tab.headings("Invoices")
    tab.click("Invoices", 0)
    tab.explains("$2,250.00 is due to PJM", "A decision has changed, so check again for its")
    tab.page.goto(address)
    tab.explains("This caution is accepted.")
    decide(tab, "Undo")
    tab.explains("This caution is not decided.")
    tab.close_panel()
    assert tab.verdict() == before
    tab.sees("and with any table in in that a formula names")
    tab.page.locator("summary").filter(has_text="Taken on trust").click()
    assert cells(tab, "Taken on trust", "Figure", "Lines")[0] == ("1610.11 Figure 1610.11", "1610")


def test_explain_cites_the_users_own_table(tab, once, sample):
    def prepare(folder):
        shutil.copytree(sample.inputs / "from_pjm/other", folder / "pjm")

    options = ("--formulas", sample.inputs / "formulas.txt", "--inputs", sample.inputs)
    with serving(checked(once, "own-tables-shown", prepare, *options).out) as server:
        tab.open(server, "findings")
        tab.click("Findings", tab.column("Findings", "Amount ($)").index("+40,435.33"))
        tab.explains("DA Price ($/MWh) = 35.25", "= 35.20  [prices.csv, line 10]")


def test_costs_are_by_the_day_for_some_days_with_the_estimates_marked(tab, invoiced):
    tab.open(invoiced, "costs?account=8&line=1370&start=2017-11-03&end=2017-11-04")
    columns = ("Date", "Net cost ($)", "Of that, not yet published ($)", "$ per MWh of load")
    assert cells(tab, "Daily costs", *columns) == [
        *(("11/04/2017", "3.33", "3.33", ""), ("11/03/2017", "4.00", "", "1.0000"))
    ]
    pale = tab.page.locator('[aria-label*="Period: "][opacity="0.5"]')
    tab.expect(pale).to_have_attribute("aria-label", re.compile(r"11/04/2017.*3\.33 \(not yet"))
    tab.press("By month")
    tab.sees("Those from 11/01/2017 to 11/30/2017 are shown whole.")


def test_a_download_with_credits_adds_up_to_its_net(tab, invoiced):
    tab.open(invoiced, "accrual?account=8")
    rows = csv.DictReader(io.StringIO(tab.download("Download these rows")[1].decode()))
    totals = [number(row["Total ($)"]) for row in rows]
    assert (min(totals), sum(totals)) == (-150, number(tab.total("Accrual")["Total ($)"]))


def test_a_day_has_no_part_of_a_monthly_amount(tab, server):
    tab.open(server, "overview?label=current&account=90101&start=2021-11-07&end=2021-11-07")
    assert tab.cards()[0] == "Charges ($) 171,215.87"
    assert tab.column("Periods", "Day") == ["11/07/2021"]
    tab.sees("Those from 11/01/2021 to 11/30/2021 are left out.")


def test_a_chart_by_day_keeps_the_same_day_of_two_years_apart(tab, server):
    tab.open(server, "overview?label=current&line=1370&start=2008-11-29&end=2021-11-29&by=day")
    bars = [tab.page.locator(f'[aria-label*="Period: 11/29/{year}"]') for year in (2008, 2021)]
    then, now = (each.first.bounding_box()["x"] for each in bars)
    assert now - then > 200


def test_back_returns_to_the_page_as_it_was(tab, server):
    for _ in range(5):
        tab.open(server, "findings")
        tab.go("Overview")
        tab.page.go_back()
        tab.expect(tab.title).to_have_text("Findings")
        tab.settle()
        assert tab.page.url.endswith("/findings")
        tab.has_rows("Findings", 3)
    tab.page.go_forward()
    tab.expect(tab.title).to_have_text("Overview")


def test_a_panel_says_the_state_of_its_row(tab, checks):  # noqa: F811
    with serving(checks / "second") as server:
        tab.open(server, "balances?stage=Overdue")
        tab.click("Balances", 0)
        tab.explains("Overdue: $", "is owed to you, since ", "not paid on the statements of ")
        tab.open(server, "balances?account=15")
        assert "Billed, with adjustments ($)" not in tab.headings("Balances")
        assert tab.column("Balances", "First reported, and on no bill here ($)") == ["3,100.00"]
        tab.open(server, "findings?account=28")
        tab.click("Findings", 0)
        tab.explains("It has cleared. An adjustment paid it.")


def test_a_day_that_differs_stands_out_and_can_be_explained(tab, checks):  # noqa: F811
    with serving(checks / "first") as server:
        tab.open(server, "daily")
        marked = tab.table("Days").locator("tbody tr.marked")
        tab.expect(marked.first).to_contain_text("Differs")
        tab.expect(marked.filter(has_text="Agrees")).to_have_count(0)
        tab.click("Days", 0)
        tab.explains("Below is its line for the whole month.")
