"""The cash that is due, what is new on a bill, and what each day and line cost."""

from datetime import date
from decimal import Decimal

import openpyxl
import pjm_folder
import pytest
from checking import Checked, checked
from pjm_folder import WHOLE_MONTH, day, month_to_date, orch, other, text
from support import SHARED, msrs, needs_shared, query, read_csv, write_files
from test_defaults import weekly
from test_own_tables import cautions, table, wide

from msrs.reading.containers.grid import Row
from msrs.reading.pjm.bill_columns import BillColumns
from msrs.reading.pjm.bill_sums import sum_in
from msrs.results.invoices import LATEST

DUE, DIFFERS, ODD, NEW, OLD, REFUND, SPLIT, DAYS, WIDE, EMPTY, COPIES, PARTS = range(1, 13)
FORMULAS = """\
1610.01 = 1610.11 * 1610.12
line 1610 = 1610.01
1610.11 = peaks.mw
1610.12 = 2 + 0 * peaks.mw
volume 1610 = Figure (1610.11)
volume 1375 = 3000.37
line 1301 = 1301.13 where 4000.60 = "9-1"
line 1303 = 1301.13 where 4000.60 = "9-3"
volume 1301 = 1301.12
volume 1303 = 1301.12 where 4000.60 <> "9-1"
volume 1999 = 1999.11
"""
OPTIONS = ("--formulas", "formulas.txt", "--inputs", "in", "--ledger", "ledger.csv")
CAPACITY = ["1610.11", "1610.12", "1610.01"]


def statement(account, month, lines, *below, above=()):
    """Each line is its number and amount, and an adjustment also has its source month."""
    last = {9: 30, 10: 31, 11: 30}[month]
    net = sum(amount if n < 2000 else -amount for n, amount, *_ in lines)
    return text(
        [
            *(["Report Name:", "Monthly Billing Statement"], ["Customer ID:", account]),
            ["FINAL BILLING STATEMENT ISSUED:", f"{month + 1}/07/2017"],
            ["BILLING PERIOD START DATE:", f"{month}/01/2017"],
            ["BILLING PERIOD END DATE:", f"{month}/{last}/2017"],
            *(["INVOICE NUMBER:", f"N{month}{account}"], *above),
            ["LINE ITEM", "ADJ", "NAME", "SOURCE BILLING PERIOD START", "AMOUNT"],
            *([n, "A" * len(of), "A line", "".join(of), amount] for n, amount, *of in lines),
            *(total("Monthly Billing Net Total", net), *below),
        ]
    )


def total(label, amount):
    return ["", "", label, "", amount]


def weekly_and_due(billed, due):
    return total("Previous Weekly Billing Net Total", billed), total("Total Due", due)


def in_october(download):
    return download.replace("11/", "10/").replace("201711", "201710").replace("12/05", "11/05")


def capacity(account, days, mw, price, created="12/05/2017"):
    rows = [(n, mw, price, mw * price) for n in days]
    return other("Capacity", account, (days[0], days[-1]), created, CAPACITY, rows)


def prepare(folder):
    on_the_12th = [["INVOICE DUE DATE:", "12/12/2017"]]
    wrong = capacity(DUE, WHOLE_MONTH, 10, 2).replace(f"{day(3)},10,2,20", f"{day(3)},10,2,25")
    files = {
        "1.csv": wrong,
        "1 sum.csv": other("Losses", DUE, WHOLE_MONTH, "12/05/2017", ["1220.01"], [(1, 40)]),
        "1 bill.csv": statement(
            *(DUE, 11, [(1610, 605), (1220, 40), (2340, 45), (1610, -7, "09/01/2017")]),
            *weekly_and_due(400, 193),
            above=on_the_12th,
        ),
        "2.csv": statement(
            DIFFERS, 11, [(1313, 5000)], total("Previous Weekly Billing Total", 3000)
        )
        + "Total Due to PJM:,2,250.00\r\nInvoice Due Date:,12/13/2017\r\n",
        "3.csv": statement(
            *(ODD, 11, [(1313, 50)], total("Late payment interest", 7), total("Nothing", "0.00")),
            *(["Page", 2], ["End of Report"], ["Held in escrow:", "$9"]),
            above=[["Due Date:", "on receipt"]],
        ),
        "4 october.csv": statement(NEW, 10, [(1313, 50), (1667, 0)]),
        "4.csv": statement(
            NEW, 11, [(1313, 50), (1667, 500), (1668, 70, "08/01/2017"), (1220, 40)]
        ),
        "4 sum.csv": other("Losses", NEW, WHOLE_MONTH, "12/05/2017", ["1220.01"], [(1, 40)]),
        "4 next.csv": month_to_date(NEW, "12/04/2017", {1667: [1], 1669: [3]}, date(2017, 12, 1)),
        "5 september.csv": statement(OLD, 9, [(1313, 50)]),
        "5 october.csv": statement(OLD, 10, [(1313, 50), (1667, 500)]),
        "5.csv": statement(OLD, 11, [(1313, 50)]),
        "6.csv": statement(REFUND, 11, [(1313, 50)], *weekly_and_due(80, "(30.00)")),
        "7 october.csv": in_october(capacity(SPLIT, WHOLE_MONTH, 10, 3)).replace(
            "End Date:,10/30", "End Date:,10/31"
        ),
        "7 october load.csv": in_october(
            orch(SPLIT, WHOLE_MONTH, "12/05/2017", {1: 100}, reliability=10)
        ).replace("End Date:,10/30", "End Date:,10/31"),
        "7 october bill.csv": statement(
            SPLIT, 10, [(1610, 900), (1370, 100), (1375, 10), (1313, 5), (2340, 20)]
        ),
        "7.csv": capacity(SPLIT, WHOLE_MONTH, 15, 4),
        "7 load.csv": orch(SPLIT, WHOLE_MONTH, "12/05/2017", {1: 200}, reliability=30),
        "7 bill.csv": statement(
            SPLIT, 11, [(1610, 1800), (1370, 200), (1375, 30), (1313, 6), (2340, 50)]
        ),
        "8.csv": capacity(DAYS, range(1, 27), 10, 2, 27),
        "8 load.csv": orch(DAYS, (1, 3), 8, {1: 3, 2: 3, 3: 4}),
        "8 bill.csv": month_to_date(DAYS, 20, {2340: [5] * 19}),
        "8 small.csv": other(
            "Small", DAYS, (1, 30), "12/05/2017", ["1400.01"], [(n, "0.004") for n in WHOLE_MONTH]
        ),
        "9.csv": wide([("9-1", 2, 24), ("9-3", 1, 20), ("9-3", 2, 10)])
        .replace("Company 3", "Company 9")
        .replace("\n3,", "\n9,"),
        "10.csv": statement(EMPTY, 11, [], *weekly_and_due(80, -80), ["End of Report"]),
    }
    for name, due in (("a", 20), ("b", 25)):
        files[f"11{name}.csv"] = statement(COPIES, 11, [(1313, 50)], *weekly_and_due(50 - due, due))
    files["12 october.csv"] = statement(PARTS, 10, [(1313, 50)])
    for first, last in ((1, 8), (9, 15)):
        files[f"12 {first}.csv"] = pjm_folder.statement(
            PARTS, first, last, {1667: 500 * (first == 1), 1668: 1}
        )
    peaks = [(DUE, day(n), 10) for n in WHOLE_MONTH] + [(DAYS, day(n), 10) for n in range(1, 29)]
    write_files(folder / "pjm", files)
    ledger = "line_item,ledger_account\n1610,B\n1220,A\n2340,B\n1370,A\n"
    own = {"in/peaks.csv": table("customer_id,date,mw", peaks), "ledger.csv": ledger}
    write_files(folder, own | {"formulas.txt": FORMULAS})


@pytest.fixture
def result(once):
    return checked(once, "invoices", prepare, *OPTIONS)


def invoice(result, account):
    rows = read_csv(result.out / "invoices.csv")
    return next(
        r for r in rows if (r["customer_id"], r["first_date"]) == (str(account), "2017-11-01")
    )


def of_invoices(result, account):
    return [
        each
        for each in cautions(result, account)
        if each[0] not in ("not_compared", "not_downloaded")
    ]


def sheet(result, name, account):
    """A sheet's rows of one account, each with whether it is shown."""
    page = openpyxl.load_workbook(result.out / "check.xlsx")[name]
    headings, *rows = page.values
    listed = (
        dict(zip(headings, row, strict=True), is_shown=not page.row_dimensions[n].hidden)
        for n, row in enumerate(rows, 2)
    )
    return [row for row in listed if row["Customer ID"] == account]


def test_an_invoice_has_its_cash_and_how_far_it_was_checked(result):
    assert ",".join(invoice(result, DUE).values()) == (
        "1,statement,2017-11-01,2017-11-30,N111,2017-12-07,2017-12-12,593.00,400.00,193.00,"
        "5.00,7.00,605.00,605.00,40.00,52.00"
    )


def test_the_latest_invoice_is_a_sentence_in_the_summary_and_on_the_overview(result):
    said = (
        "Invoice N112 of account 2, 11/01 to 11/30/2017: $2,250.00 is due to PJM on 12/13/2017,"
        " which is $250.00 more than its net total of $5,000.00 less $3,000.00 billed weekly."
        " It has 1 caution ($250.00). Of its charges and credits,"
        " $0.00 is verified and $5,000.00 not checked."
    )
    assert said in result.printed.splitlines()[:10]
    overview = openpyxl.load_workbook(result.out / "check.xlsx")["Overview"]
    assert said in [row[0] for row in overview.values][:6]
    assert "See invoices.csv for " in result.printed


def test_a_total_due_that_does_not_follow_is_a_caution(result):
    ((kind, amount, message),) = of_invoices(result, DIFFERS)
    assert (kind, amount) == ("total_differs", 250)
    assert "total due is 2250.00, but its net total less the weekly bills is 2000.00" in message
    assert of_invoices(result, REFUND) == []
    assert invoice(result, REFUND)["total_due"] == "-30.00"


def test_no_row_of_dollars_is_passed_over(result):
    late, held = of_invoices(result, ODD)
    assert (late[:2], held[:2]) == (("not_read", 7), ("not_read", 9))
    assert 'line 11: The row "Late payment interest" may have' in late[2]
    odd = invoice(result, ODD)
    assert (odd["due_date"], odd["total_due"], odd["in_cautions"]) == ("", "", "16.00")
    (warning,) = result.query("from input_issues where kind = 'unread_due_date'")
    assert '"on receipt" is not a date' in warning["message"]
    assert [each[:2] for each in of_invoices(result, EMPTY)] == [
        ("not_read", -80),
        ("not_read", 80),
    ]


def test_two_copies_that_ask_for_different_totals_are_a_conflict(result):
    assert [each[:2] for each in of_invoices(result, COPIES)] == [("conflict", 5)]


@pytest.mark.parametrize(
    ("row", "read"),
    [
        ("||Total Due/Receivable||2|548|774.20", ("due", "2,548,774.20")),
        ("Total Due: $5", ("due", " $5")),
        ("Total Due|12/12/2017|||200", ("due", "200")),
        ("||Total Due||$-", ("due", "$-")),
        ("Total Due||########", ("unread", "0")),
        ("||Total Due From PJM||30", ("other", "30")),
        ("||Previous Weekly Billing Total Charges||30", ("other", "30")),
        ("Late payment charge:|250000", ("other", "250000")),
        ("|A|Late fee||750.00 CR", ("unread", "0")),
        ("Total due must be wired by 12:00 noon", None),
        ("Account adjustment:|250000", ("other", "250000")),
        ("Payment on account|250000", ("other", "250000")),
        ("Interest to date|250000", ("other", "250000")),
        ("No-show fee|250000", ("other", "250000")),
        ("Invoice No.|250000", None),
        ("Page|2", None),
        ("Account Number:|12345", None),
    ],
)
def test_a_row_beside_the_lines(row, read):
    found = sum_in(Row(1, row.split("|")), BillColumns())
    assert (found and (found.cells[0], found.cells[-1])) == read


def test_a_sum_is_read_where_the_amount_is_not_the_last_column():
    columns = BillColumns({"amount": 0, "name": 1, "item": 2}, width=3)
    assert sum_in(Row(1, ["20", "Total Due"]), columns).cells[::6] == ["due", "20"]


def test_a_line_is_new_on_the_latest_statement_and_the_bills_after_it(result):
    rows = result.query("from fct_cautions where kind = 'new_line' order by customer_id, line_item")
    assert [(row["customer_id"], row["line_item"], row["amount"]) for row in rows] == [
        *((NEW, 1667, 500), (NEW, 1668, 70), (NEW, 1669, 3), (PARTS, 1667, 500), (PARTS, 1668, 2))
    ]
    assert invoice(result, NEW)["in_cautions"] == "570.00"


def test_a_change_is_split_only_by_the_lines_own_volume(result):
    columns = "line_item, volume, net_change, from_volume, from_rate"
    chosen = f"select {columns} from fct_line_costs where month = '2017-11-01' and customer_id ="
    assert [tuple(row.values()) for row in result.query(f"{chosen} {SPLIT} order by 1")] == [
        *((1313, None, 1, None, None), (1370, 200, 100, 100, 0), (1375, 200, 20, 10, 10)),
        *((1610, 450, 900, 450, 450), (2340, None, -30, None, None)),
    ]
    assert [row["volume"] for row in result.query(f"{chosen} {WIDE} order by 1")] == [24, 30]
    (warning,) = result.query("from input_issues where kind = 'unused_formula'")
    assert "Line item 1999 has no volume. No download has column 1999.11" in warning["message"]


def test_the_costs_sheet_ranks_the_changes_and_totals_them(result):
    rows = [row for row in sheet(result, "Costs", SPLIT) if row["is_shown"]]
    net = [
        Decimal(r["net_total"])
        for r in read_csv(result.out / "invoices.csv")
        if r["customer_id"] == "7"
    ]
    assert [(row["Line item"], row["Change from the month before ($)"]) for row in rows] == [
        *((1610, 900), (1370, 100), (2340, -30), (1375, 20), (1313, 1), (None, net[1] - net[0]))
    ]


def test_each_day_has_its_cost_and_says_where_it_is_from(result):
    def days(line_item):
        rows = result.query(
            f"from fct_daily_costs where customer_id = {DAYS} and line_item = {line_item}"
            " order by date"
        )
        assert [row["date"].day for row in rows] == list(WHOLE_MONTH)
        return rows

    assert [(r["source"], r["net_amount"]) for r in days(1610)[25:]] == [
        *(("report", 20), ("inputs", 20), ("inputs", 20), ("estimate", 20), ("estimate", 20))
    ]
    assert [(r["source"], r["net_amount"]) for r in days(2340)[18:20]] == [
        ("bill", -5),
        ("estimate", -5),
    ]
    assert [(str(r["net_amount"]), r["mwh"], r["per_mwh"]) for r in days(1370)[2:6]] == [
        *(("4.00", 4, 1), ("3.33", None, None), ("3.34", None, None), ("3.33", None, None))
    ]
    assert sum(row["net_amount"] for row in days(1400)) == Decimal("0.12")
    assert not result.query("from fct_daily_costs where line_item = 1313")


def test_the_invoice_and_the_accrual_have_a_subtotal_for_each_ledger_account(result):
    def booked(name, account):
        rows = sheet(result, name, account)
        return [(r["Line item"], r["Ledger account"], r["To book ($)"]) for r in rows]

    assert booked("Invoice", DUE) == [
        *((1220, "A", None), (None, "A", 40), (1610, "B", None), (2340, "B", None)),
        *((1610, "B", None), (None, "B", 553), (None, None, 593)),
    ]
    assert [row[1:] for row in booked("Accrual", DAYS) if not row[0]] == [
        *(("A", 100), ("B", 450), (None, 0.12), (None, 550.12))
    ]


def test_the_workbook_shows_this_month_and_what_is_still_open(result):
    shown = {
        (r["Month"].month, r["Line item"]): r["is_shown"] for r in sheet(result, "Summary", NEW)
    }
    assert (shown[10, 1313], shown[11, 1313], shown[8, 1668]) == (False, True, True)
    book = openpyxl.load_workbook(result.out / "check.xlsx")
    assert [page.title for page in book if page.sheet_state == "hidden"] == [
        "Restatements",
        "Unpriced",
    ]
    assert book["Overview"].page_setup.fitToHeight in (None, 1)
    assert book["Overview"].max_row < 45


def test_a_weekly_bill_that_is_later_or_displaced_and_a_restated_volume(tmp_path):
    load = dict.fromkeys(WHOLE_MONTH, 10)
    october = in_october(orch(3, WHOLE_MONTH, "12/05/2017", load))
    files = {
        "1 weekly.csv": weekly(1, [10, 10]).replace("End of", ",Total Due,25\r\nEnd of"),
        "1.csv": statement(1, 11, [(1200, 20)]),
        "2 october.csv": statement(2, 10, [(1313, 50)]),
        "2 weekly.csv": weekly(2, [10, 10]),
        "3 october.csv": october.replace("End Date:,10/30", "End Date:,10/31"),
        "3 october bill.csv": statement(3, 10, [(1370, 300)]),
        "3.csv": orch(3, WHOLE_MONTH, "12/05/2017", load | {1: 20}),
        "3 bill.csv": statement(3, 11, [(1370, 310)]),
        "3 restated.csv": orch(3, WHOLE_MONTH, "01/05/2018", load | {1: 15}, 1),
        "4 first.csv": pjm_folder.statement(4, 1, 8, {1370: 500}),
        "4 second.csv": pjm_folder.statement(4, 9, 15, {1313: 1}),
        "4.csv": orch(4, (1, 15), 20, {1: 500}),
        "4 twin.csv": orch(4, (1, 15), 20, {1: 470}),
        "names.csv": orch(1, (1, 1), 8, {1: 0}),
        "names 2.csv": orch(2, (1, 1), 8, {1: 0}),
    }
    printed = msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path, expect=1).out
    database = tmp_path / "check.duckdb"
    differs = "select customer_id, amount from fct_cautions where kind = 'total_differs'"
    assert query(database, differs) == [{"customer_id": 1, "amount": 5}], printed
    latest = [row["bill_kind"] for row in query(database, LATEST) if row["customer_id"] == 2]
    assert latest == ["weekly", "statement"]
    split = "select change, from_volume from fct_line_costs where customer_id = 3 and change <> 0"
    assert query(database, split) == [{"change": 10, "from_volume": None}]
    # A caution is on the bill that has its line, and not on the month's last.
    placed = "select day(first_date) as day, in_cautions from fct_invoices where customer_id = 4"
    assert {row["day"]: row["in_cautions"] for row in query(database, placed)} == {1: 30, 9: 0}


def test_the_dispute_has_its_date(result):
    letter = openpyxl.load_workbook(result.out / "dispute-1.xlsx")["Dispute"]
    (written,) = (row[0] for row in letter.values if str(row[0]).startswith("Date: "))
    month, number, year = map(int, written[6:].split("/"))
    assert (date.today() - date(year, month, number)).days in (0, 1)


@needs_shared
@pytest.mark.cases
def test_the_suppliers_invoices(tmp_path):
    options = ("--formulas", "formulas.txt", "--ledger", "ledger.csv", "--out", tmp_path / "out")
    run = msrs("check", "downloads", *options, cwd=SHARED / "cases/supplier/invoices", expect=1)
    result = Checked(tmp_path, 1, run.out, None)
    assert not result.query("from fct_findings")
    november = read_csv(result.out / "invoices.csv")[-1]
    assert [november[n] for n in ("due_date", "net_total", "previous_weekly", "total_due")] == [
        *("2025-12-12", "9195088.80", "6896316.60", "2548774.20")
    ]
    assert [(kind, str(amount)) for kind, amount, _ in cautions(result, 7101)] == [
        *(("new_line", "48525.00"), ("total_differs", "250002.00"))
    ]
    (cost,) = result.query("from fct_line_costs where line_item = 1100 and change is not null")
    assert (str(cost["change"]), str(cost["from_volume"])) == ("-680247.10", "-1661876.42")
