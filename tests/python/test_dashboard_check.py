"""The dashboard on a check: of the sample, and of a member's downloads with no inputs."""

import csv
import io
import re
import shutil
from decimal import Decimal

import openpyxl
import pytest
from browsing import number, serving
from checking import ALDER, BIRCH, CEDAR, Download, add, exported
from pjm_folder import month_of, month_to_date, statement, text
from support import msrs, query, read_csv, write_files

pytestmark = pytest.mark.browser

AMOUNT = "Amount ($)"
ORCH = "Operating Reserve Charge Summary"
CONGESTION = "Day-Ahead Operating Reserve for Negative Congestion Summary"
WRONG = range(10, 310)  # BIRCH's rows, each overcharged by as many dollars as its number


@pytest.fixture(scope="module")
def desk(sample, once):
    """Two mornings' checks. The first is kept as yesterday.duckdb.

    ALDER is a cent off in each hour. BIRCH has 300 errors, of which ten clear, and then a new one
    on a row that is wrong on two lines. CEDAR has a statement, and half of its month.
    """
    ours = exported(once, sample)

    def make(folder):
        def download(report, code):
            *_, path = sorted(ours.glob(f"{report}_{code}_*"))
            return Download(path)

        alder, birch = download("DASRChCr", "ALDER"), download("DASRChCr", "BIRCH")
        for row in alder.rows:
            add(row, "base_dasr_charge", "0.01")
        alder.save(folder / "pjm")
        for place in WRONG:
            add(birch.rows[place], "base_dasr_charge", place)
        birch.save(folder / "pjm")
        for name, first, last in (
            ("a", "11/01/2021", "11/15/2021"),
            ("b", "03/01/2023", "03/31/2023"),
        ):
            download("ORCh", "CEDAR").keep(first, last).save(folder / "pjm", f"{name}.csv")
        msrs("check", "pjm", "--out", "out", cwd=folder, expect=1)
        shutil.copy(folder / "out/check.duckdb", folder / "yesterday.duckdb")

        for place in WRONG[-10:]:
            add(birch.rows[place], "base_dasr_charge", -place)
        add(birch.rows[0], "base_dasr_charge", 50)
        add(birch.rows[0], "dasr_credit", 5040)
        birch.save(folder / "pjm")
        due = {
            (row["customer_id"], row["line_item"]): row["amount"]
            for row in query(sample.out, "from fct_billing_line_items where month = '2021-11-01'")
        }
        lines = [
            (ALDER, 1365, Decimal("0.01") * len(alder.rows)),
            (BIRCH, 1365, sum(WRONG[:-10]) + 50 + 7),
            (CEDAR, 1375, 0),
            *((ALDER, 2365, 0), (BIRCH, 2365, 5040), (CEDAR, 1370, 0)),
        ]
        rows = [[n, "2021-11-01", line, due.get((n, line), 0) + extra] for n, line, extra in lines]
        (folder / "bill.csv").write_text(
            text([["customer_id", "month", "line_item", "amount"], *rows])
        )
        options = ("--bill", "bill.csv", "--out", "out")
        msrs("check", "pjm", *options, cwd=folder, expect=1)

    return once("desk", make) / "out"


@pytest.fixture(scope="module")
def morning(desk):
    with serving(desk) as process:
        yield process


def test_a_check_opens_on_its_findings(tab, morning):
    tab.open(morning)
    assert tab.page.url.endswith("/findings")
    tab.expect(tab.page.locator("body")).to_contain_text(
        re.compile(
            r"Checked on \d\d/\d\d/20\d\d at .* determinants give, with a tolerance of \$0.01"
        )
    )
    tab.sees("$3,906,423.71 recomputed, $0.00 summed, $1,201,278.15 not checked")
    # The new ones are 50 and 7 on a charge, 5,040 on a credit, and CEDAR's days with no download.
    assert tab.cards() == [
        f"New: 5 findings +${50 + 7 - 5040 + Decimal('1201278.15'):,}",
        f"Open: 290 findings +${sum(WRONG[:-10]):,}.00",
        f"Cleared: 10 findings +${sum(WRONG[-10:]):,}.00",
    ]
    assert [(row["State"], row[AMOUNT]) for row in tab.records("Findings")[:6]] == [
        *(("New", "+655,868.35"), ("New", "+545,409.80")),
        *(("New", "-5,040.00"), ("New", "+50.00"), ("New", "+7.00"), ("Cleared", "")),
    ]
    assert tab.column("Findings", "Cleared or accepted ($)")[5] == "+309.00"
    in_view = tab.in_view("Findings")
    assert all(name in in_view for name in (AMOUNT, "Period", "About", "Decision", "Note", "Cause"))
    assert not {"Item", "Was ($)"} & set(tab.headings("Findings"))  # which are empty
    assert tab.column("Findings", "Line")[2] == "2365 Day-ahead Scheduling Reserve credit"
    standing = sum(WRONG[:-10]) + 57 - 5040 + Decimal("1201278.15")
    assert tab.total("Findings")[AMOUNT] == tab.total("Problems")[AMOUNT] == f"+{standing:,}"
    assert sum(map(number, tab.column("Problems", "Findings"))) == 305

    tab.sees(f"No download: {ORCH} for CEDAR (90103), 11/16/2021 to 02/28/2023, and 1 more gap.")
    tab.page.get_by_text("more about this check").click()
    assert tab.rows("Days with no download") == [
        ["CEDAR (90103)", CONGESTION, "11/01/2021", "11/30/2021", "30"],
        ["CEDAR (90103)", ORCH, "11/16/2021", "02/28/2023", "470"],
    ]


def test_findings_sort_and_filter_over_every_page_and_download_as_filtered(tab, morning, desk):
    tab.open(morning, "findings")
    tab.choose("State", "Open")
    tab.sees("Rows 1 to 100 of 290")
    for order, first in (("other", "+299.00"), ("descending", "+299.00"), ("ascending", "+10.00")):
        tab.sort("Findings", AMOUNT, order)
        assert tab.column("Findings", AMOUNT)[0] == first
    tab.filter("Findings", AMOUNT, ">296")
    tab.has_rows("Findings", 3)
    assert "Open: 3 findings +$894.00" in tab.cards()
    name, content = tab.download("Download these findings")
    whole = {row["amount"]: row for row in read_csv(desk / "findings.csv")}
    assert name == "findings.csv"
    assert list(csv.DictReader(io.StringIO(content.decode()))) == [
        whole[f"{amount}.00"] | {"net_amount": f"{amount}.00"} for amount in (297, 298, 299)
    ]

    tab.open(morning, "findings?report=DASRChCr&line=2365&account=90102&start=2021-11-01")
    assert tab.column("Findings", AMOUNT) == ["-5,040.00"]
    tab.type_date("Start date", "11/02/2021")
    tab.sees(
        "Nothing fits this selection: account BIRCH (90102); report Day-ahead Scheduling Reserve"
        " Summary; line 2365 Day-ahead Scheduling Reserve credit; from 11/02/2021."
    )
    tab.press("Show all")
    tab.sees("Rows 1 to 100 of 305")


def test_back_forward_and_reload_restore_the_page_as_it_was(tab, morning):
    tab.open(morning, "findings")
    tab.go("Bill tie-out")
    tab.choose("Accounts", "ALDER (90101)")
    tab.has_rows("Bill", 2)
    tab.page.go_back()
    tab.sees("Rows 1 to 100 of 305")
    assert tab.address() == {}

    tab.sort("Findings", "Period", "ascending")
    tab.filter("Findings", AMOUNT, "<250")
    tab.turn_to(2)
    rows = tab.rows("Findings")

    def is_as_it_was():
        tab.sees("Rows 101 to 200 of 243")
        assert tab.rows("Findings") == rows
        tab.expect(tab.table("Findings").locator("th[aria-sort]")).to_have_text("Period")
        tab.settle()

    tab.page.reload()
    is_as_it_was()
    tab.go("Bill tie-out")
    tab.choose("Accounts", "ALDER (90101)")
    tab.sort("Bill", "Billed ($)", "descending")
    tab.page.go_back()
    is_as_it_was()
    tab.page.go_forward()
    tab.has_rows("Bill", 2)
    tab.expect(tab.table("Bill").locator("th[aria-sort]")).to_have_text("Billed ($)")

    tab.click("Bill", 0)
    tab.explains("ALDER, 11/2021, line 1365")
    tab.page.reload()
    tab.explains("ALDER, 11/2021, line 1365")
    tab.open(morning, "bill?Bill.open=[&Bill.page=x&Bill.sort=sideways+Status")
    tab.has_rows("Bill", 6)


def test_the_workbook_and_an_explanation_can_be_taken_away(tab, morning, desk):
    def cells(file):
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(file)}

    tab.open(morning, "findings")
    name, content = tab.download("Download workbook")
    assert (name, cells(io.BytesIO(content))) == ("check.xlsx", cells(desk / "check.xlsx"))

    place = tab.column("Findings", AMOUNT).index("+50.00")
    finding = tab.records("Findings")[place]
    tab.click("Findings", place)
    name, content = tab.download("Download this explanation")
    assert name == f"{finding['Finding ID']}.txt"
    for part in ("Line 1365", "is +$50.00", "1365.01 = 1365.19 ×", ".csv, line 6", "but PJM's own"):
        assert part in content.decode()
    tab.expect(tab.panel.locator("code")).to_have_text(content.decode())


def test_a_bill_line_shows_its_bridge(tab, morning):
    tab.open(morning, "bill?line=1365&line=1375")
    birch, alder, cedar = tab.records("Bill")
    assert [(row["Status"], row["Difference ($)"]) for row in (birch, alder, cedar)] == [
        ("Differs", f"+{sum(WRONG[:-10]) + 57:,}.00"),
        ("Within tolerance", "+3.99"),
        ("Not downloaded", ""),
    ]
    assert cedar["Unchecked ($)"] == "655,868.35"
    assert all(name in tab.in_view("Bill") for name in ("Status", "Difference", "Unchecked"))

    tab.click("Bill", 0)
    tab.explains("Rows 1 to 100 of 292")
    assert [row[1:3] for row in tab.rows("Bridge")[:2]] == [
        *(["+7.00", "The bill's own error"], ["+299.00", "Base DASR Charge"]),
    ]
    assert tab.total("Bridge")[AMOUNT] == birch["Difference ($)"]
    tab.filter("Bridge", "Period", "11/01/2021 01")
    tab.has_rows("Bridge", 1)
    assert tab.column("Bridge", AMOUNT) == ["+50.00"]
    tab.close_panel()

    tab.click("Bill", 1)
    assert [row[1:3] for row in tab.rows("Bridge")] == [["+3.99", "Within tolerance"]]
    tab.click("Bridge", 0)
    tab.explains("Rows 1 to 100 of 399")
    assert tab.total("Cells")["PJM less ours"] == "3.99"
    tab.close_panel()

    tab.click("Bill", 2)
    tab.explains("its difference cannot be split until you download all of its days")


def test_pjms_own_rows_stand_in_for_a_build(tab, morning, desk):
    tab.open(morning, "overview?months=all")
    tab.sees("Charges by month")
    assert tab.column("Periods", "Month") == ["11/2021", "03/2023"]
    tab.sees("These are PJM's figures")
    assert tab.column("Line items", "Credit ($)")[-1] == f"{534_281.76 + 5040:,.2f}"

    tab.open(morning, "DASRChCr?account=90102")
    rows = "from pjm_dasr_summary where customer_id = 90102 order by hour_id"
    printed = query(desk / "check.duckdb", rows)[0]
    assert number(tab.column("Report", "Base DASR Charge ($)")[0]) == printed["base_dasr_charge"]
    tab.click("Report", 0, "Base DASR Charge ($)")
    tab.explains("as PJM printed it", f"operands give {printed['base_dasr_charge'] - 50}")
    tab.open(morning, "DASyncCr")
    tab.sees("This check has no row of this report. If you have not saved it from MSRS")


def test_a_new_check_is_announced_and_a_panel_keeps_to_its_row(tab, desk, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()

    def publish(file):
        shutil.copy(file, tmp_path / "next").replace(folder / "check.duckdb")

    publish(desk.parent / "yesterday.duckdb")
    with serving(folder) as server:
        tab.open(server)
        tab.click("Findings", 0)
        tab.explains("is +$309.00", "Formulas:")
        publish(desk / "check.duckdb")
        tab.explains("The data changed at", "is +$309.00", "It has cleared.")
        tab.close_panel()

        # The page still shows today's rows when this one is clicked.
        tab.expect(tab.table("Findings")).to_contain_text("-5,040.00")
        button = tab.table("Findings").locator("tbody button").first.element_handle()
        publish(desk.parent / "yesterday.duckdb")
        button.evaluate("button => button.click()")
        tab.explains("The row that you clicked is no longer in this selection of the data.")


def test_variances_come_largest_first_and_are_explained(tab, server):
    tab.open(server, "variances")
    tab.sees("Checked 430 rows: 9 variances.")
    assert tab.column("Variances", "Period") == ["11/15/2021", *["11/09/2021 18"] * 7, "11/2021"]
    assert tab.rows("Variances")[0][1:9] == [
        *("ALDER (90101)", "11/15/2021", "1370.01 DA Operating Reserve Charge", "90"),
        *("PJM's arithmetic", "44,901.33", "44,811.33", ORCH),
    ]
    tab.click("Variances", 0)
    tab.explains("but PJM's own operands give 44811.33", "[opres_market.csv, line 18]")
    tab.close_panel()
    tab.click("Variances", 8)
    tab.explains("DaORCong, ALDER (90101)", "= the sum of 1370.01 over 30 days")
    tab.explains(f"DaORCong is PJM's {CONGESTION}.")
    tab.close_panel()

    tab.page.get_by_text("Root causes only").click()
    tab.has_rows("Variances", 2)
    tab.choose("Line", "1365")
    tab.has_rows("Variances", 1)


def test_restatements_days_and_other_reports_have_pages_with_no_raw_code(tab, sample, tmp_path):
    inputs = ("--inputs", sample.inputs)
    msrs("check", sample.inputs / "from_pjm", *inputs, "--out", tmp_path / "out", expect=1)
    with serving(tmp_path / "out") as server:
        tab.open(server)
        tab.sees(f"compared with the inputs in {sample.inputs}, with")

        tab.go("Bill tie-out")
        assert tab.column("Bill", "Status") == [
            *("Differs", "Differs", "Differs", "Sum agrees", "Sum agrees", "Agrees", "Agrees"),
            "Not explained",
        ]
        tab.go("Restatements")
        assert tab.rows("Restatements")[0][1:10] == [
            *("BIRCH (90102)", "11/16/2021", "1370 Day-ahead Operating Reserve charge", "-93.00"),
            *("6,775.69", "6,682.69", "20211101.000", "20211101.001"),
            "Total PJM DA Load Plus Exports, DA Load",
        ]
        assert all(
            name in tab.in_view("Restatements") for name in ("New Version", "New amount ($)")
        )
        tab.click("Restatements", 0)
        tab.explains("Old: 6,775.69 in", "DA Load from ")
        tab.close_panel()
        tab.go("Daily tie-out")
        assert set(tab.column("Days", "Status")) == {"Agrees", "Not checked"}
        tab.choose("Status", "Agrees")
        tab.has_rows("Days", 12)
        tab.go("Other reports")
        tab.choose("Report", "Spot Market")
        tab.sort("Other report", "DA Charge ($)", "descending")
        charges = list(map(number, tab.column("Other report", "DA Charge ($)")))
        assert (len(charges), sum(charges)) == (30, Decimal("865134845.31"))
        assert charges == sorted(charges, reverse=True)


def test_a_bills_error_names_its_days_or_the_report_that_is_missing(tab, tmp_path):
    files = {
        "1.csv": month_of(1, 100, "12/01/2017"),
        "1 bill.csv": month_to_date(1, 6, {1370: [100, 130, 70, 100]}),
        "2.csv": month_of(2, 100, "12/01/2017"),
        "2 bill.csv": statement(2, 1, 30, {1370: 3500}),
    }
    msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path / "out", expect=1)
    with serving(tmp_path / "out") as server:
        tab.open(server)
        assert [(row[AMOUNT], row["Period"], row["About"]) for row in tab.records("Findings")] == [
            ("+500.00", "11/2017", f"The bill may include the {CONGESTION}. Download that report"),
            ("0.00", "11/02/2017 to 11/03/2017", "The bill's own error"),
        ]
        tab.sees(f"No download: {CONGESTION} for A2 (2), 11/01/2017 to 11/30/2017.")
        tab.click("Findings", 1)
        tab.explains("11/03/2017: billed 70.00, computed 100.00, difference -30.00")
        tab.open(server, "bill?line=1370")
        assert tab.column("Bill", "Status") == ["Not downloaded", "Differs"]
        assert "Download DaORCong for 11/2017" in tab.column("Bill", "Note")[0]
        tab.sees(f"DaORCong is PJM's {CONGESTION}.")
