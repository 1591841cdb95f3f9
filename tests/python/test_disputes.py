"""The files that go to PJM, and the workbook that goes to a manager."""

import re
import shutil
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from checking import checked
from member_folder import NOVEMBER, Bill, Line, Report, days_of, inputs
from mishaps import msrs_after
from pjm_folder import WHOLE_MONTH, month_to_date, no_congestion, orch, statement, text
from support import msrs, read_csv, write_files

METERED, SISTER, CREDITED, ACCEPTED, IN_PART, PARTLY_PAID = range(1, 7)
NOT_BILLED, MISPLACED, WRONG_DAYS = range(7, 10)
SECRET = "Our lawyer says"
FORMULAS = "2340.32 = 2340.11 * 2340.12\nline 2340 = 2340.32\n"
OPTIONS = ("--inputs", "in", "--formulas", "formulas.txt", "--notes", "notes.csv")
CODES = r"\b[a-z]+_[a-z_]+\b(?![.)])"  # any but a file's name, or an input's after its meaning


def misprinted(account):
    return orch(account, WHOLE_MONTH, "12/04/2017", {5: 70}).replace(
        "100000,70,0,0,", "100000,170,0,0,"
    )


def prepare(folder):
    credit = [(day, {"2340.11": 2, "2340.12": 10, "2340.32": 20}) for day in days_of(NOVEMBER)]
    credit[3][1]["2340.32"] = 5
    payment = Line(1370, Decimal(-30), source=NOVEMBER)
    pjm = {
        "private folder/1": orch(METERED, range(5, 7), "12/04/2017", {5: 2000, 6: 3000}),
        "2": orch(SISTER, range(5, 6), "12/04/2017", {5: 990}),
        "3": Report("Regulation", days_of(NOVEMBER), date(2017, 12, 4), credit).text(CREDITED),
        "3-orch": orch(CREDITED, WHOLE_MONTH, "12/04/2017", {5: 70}),
        "3-none": no_congestion(CREDITED),
        "3-bill": "Invoice Number:,778\r\n"
        + Bill(NOVEMBER, date(2017, 12, 7), [Line(1370, 78), Line(2340, 585)]).text(CREDITED),
        "4": misprinted(ACCEPTED),
        "5": orch(IN_PART, range(1, 3), 6, {1: 70}),
        "5-bill": statement(IN_PART, 1, 30, {1370: 900}),
        "6": misprinted(PARTLY_PAID),
        "6-bill": statement(PARTLY_PAID, 1, 30, {1370: 170}),
        "6-later": Bill(date(2018, 1, 1), date(2018, 2, 7), [payment]).text(PARTLY_PAID),
        "7": orch(NOT_BILLED, WHOLE_MONTH, "12/04/2017", {5: 70}),
        "7-bill": statement(NOT_BILLED, 1, 30, {1370: 70}),
        "7-later": misprinted(NOT_BILLED).replace(".000", ".001"),
        "8": orch(MISPLACED, WHOLE_MONTH, "12/04/2017", {5: 70}),
        "8-bill": Bill(NOVEMBER, date(2017, 12, 7), [Line(1370, 70, is_misplaced=True)]).text(
            MISPLACED
        ),
        "9": orch(WRONG_DAYS, range(1, 4), 5, {1: 70, 2: 70, 3: 70}),
        "9-bill": month_to_date(WRONG_DAYS, 6, {1370: [100, 70, 65]}),
    }
    fifth, sixth = date(2017, 11, 5), date(2017, 11, 6)
    loads = {METERED: {fifth: 1000, sixth: 2500}, SISTER: {fifth: 990}}
    notes = [
        ["finding_id", "decision", "note"],
        ["ORCh-1-20171105-1370-input", "disputed", SECRET],
        ["ORCh-4-20171105-1370-formula", "accepted", SECRET],
    ]
    write_files(folder, {f"pjm/{name}.csv": content for name, content in pjm.items()})
    write_files(folder, inputs(loads) | {"notes.csv": text(notes), "formulas.txt": FORMULAS})


@pytest.fixture(scope="module")
def result(once):
    return checked(once, "disputes", prepare, *OPTIONS)


def rows_of(sheet):
    rows = ([cell for cell in row if cell is not None] for row in sheet.values)
    return [row for row in rows if row]


def words_of(*sheets):
    return "\n".join(str(cell) for sheet in sheets for row in rows_of(sheet) for cell in row)


def dispute(result, account):
    return openpyxl.load_workbook(result.out / f"dispute-{account}.xlsx")


def disputes(out):
    return sorted(path.name for path in out.glob("*dispute*"))


def test_only_an_account_with_something_for_pjm_to_answer_has_a_dispute(result):
    found = {row["customer_id"] for row in result.query("from fct_findings")}
    assert found == set(range(1, 10))
    assert disputes(result.out) == [f"dispute-{n}.xlsx" for n in (1, 2, 3, 6, 7, 8, 9)]


def test_a_dispute_has_the_request_each_problem_and_its_rows(result):
    book = dispute(result, METERED)
    said = words_of(book["Dispute"])
    # On the 5th, PJM's 2,000.00 less our 1,010.10. On the 6th, 3,000.00 less 2,512.56.
    for expected in (
        "Company 1, Inc., A1, Customer ID 1",
        "Months: November 2017. Billing line items: 1370.",
        "and to refund or pay $1,477.34.",
        "a plus is money that PJM would refund or pay to us",
        "DA Load differs from our records, for 2 days from 11/05 to 11/06. That makes the charge"
        " $1,477.34 too high.\n1370.01 = 1370.11 × (3000.37 + 1370.12) / 1370.13",
        "3000.37 DA Load (MWh), 11/05/2017\n2000\n1000\n1477.34",
    ):
        assert expected in said
    assert [row[3:4] + row[6:9] for row in rows_of(book["Rows"])[1:]] == [
        *(["11/05/2017", 2000, 1000, 989.9], ["11/06/2017", 3000, 2500, 487.44])
    ]


def test_a_dispute_has_nothing_private_and_no_other_account(result):
    for account in (METERED, SISTER, CREDITED, PARTLY_PAID):
        said = words_of(*dispute(result, account))
        assert not re.search(rf"{SECRET}|\.csv|private|disputed|Download|{CODES}", said)
        assert set(re.findall(r"\b(?:A|Company )(\d)", said)) == {str(account)}


def test_what_follows_for_a_sister_account_is_a_consequence(result):
    said = words_of(dispute(result, SISTER)["Dispute"])
    assert "Consequence: the DA Load of another account of ours moves PJM's total" in said
    assert "We ask for no refund: we would owe $10.00 more." in said
    assert "consequence" not in words_of(*dispute(result, METERED)).lower()


def test_a_credit_that_is_too_low_and_a_charge_that_is_too_high_add_up(result):
    sheet = dispute(result, CREDITED)["Dispute"]
    assert ["Total", 23, 0, 23] in rows_of(sheet)
    assert "That makes the credit $15.00 too low." in words_of(sheet)
    assert "Day-ahead Operating Reserve charge\n778\n8" in words_of(sheet)


def test_what_pjm_has_paid_is_not_asked_for_again(result):
    sheet = dispute(result, PARTLY_PAID)["Dispute"]
    assert ["Total", 100, -30, 70] in rows_of(sheet)
    assert "refund or pay $70.00." in words_of(sheet)


def test_an_error_that_no_bill_has_had_is_disputed_for_no_money(result):
    sheet = dispute(result, NOT_BILLED)["Dispute"]
    assert ["Total", 100, -100, 0] in rows_of(sheet)
    assert "We ask for no money" in words_of(sheet)


def test_an_error_of_the_bill_says_what_was_billed_and_on_which_days(result):
    misplaced, days = (words_of(*dispute(result, each)) for each in (MISPLACED, WRONG_DAYS))
    assert "PJM billed -70.00 on the bill of 11/2017, whose sign is reversed because" in misplaced
    assert "11/01: billed 100.00, ours 70.00; 11/03: billed 65.00, ours 70.00" in days
    assert "PJM billed 78.00 on invoice 778." in words_of(*dispute(result, CREDITED))


def test_a_cut_statement_counts_once_and_an_accepted_root_is_named(result, tmp_path):
    notes = "finding_id,decision\nORCh-1-20171105-1370-input,accepted\n"
    write_files(tmp_path, {"notes.csv": notes})
    options = (*OPTIONS[:-1], tmp_path / "notes.csv", "--end", "11/20/2017", "--out", tmp_path)
    printed = msrs("check", "pjm", *options, cwd=result.folder, expect=1).out
    assert "You accepted a difference, but not the 1 finding that it causes on A2." in printed
    assert "You accepted" not in result.printed
    billed = {row["customer_id"]: row["billed"] for row in read_csv(tmp_path / "balances.csv")}
    assert billed[str(PARTLY_PAID)] == "170.00"


def test_no_stale_dispute_stays_and_none_of_the_users_work_goes(result, tmp_path):
    folder = shutil.copytree(result.folder, tmp_path / "copy")
    out = folder / "out"
    (book := dispute(result, SISTER))["Dispute"]["A1"] = "Dear PJM"
    book.save(out / "dispute-2.xlsx")
    shutil.copy(out / "dispute-1.xlsx", out / "new-dispute-1.xlsx")
    openpyxl.Workbook().save(out / "dispute-99.xlsx")
    held_open = """
import pathlib
unlink = pathlib.Path.unlink
def refuse(path, *more, **options):
    if path.name == "dispute-3.xlsx":
        raise PermissionError
    unlink(path, *more, **options)
pathlib.Path.unlink = refuse
"""
    command = ("check", "pjm", *OPTIONS, "--out", "out", "--start", "11/10/2017")
    printed = msrs_after(held_open, *command, cwd=folder, expect=None).out
    assert "dispute-3.xlsx is out of date, and could not be removed" in printed
    assert disputes(out) == ["dispute-3.xlsx", "dispute-99.xlsx", "saved-dispute-2.xlsx"]
    msrs(*command, cwd=folder, expect=None)
    assert disputes(out) == ["dispute-99.xlsx", "saved-dispute-2.xlsx"]


@pytest.fixture(scope="module")
def workbook(result):
    return openpyxl.load_workbook(result.out / "check.xlsx")


def test_the_workbook_opens_on_the_verdict_the_problems_and_the_totals(result, workbook):
    first = workbook.worksheets[0]
    rows, said = rows_of(first), words_of(first)
    assert rows[1][0].startswith(result.printed.splitlines()[0])
    headings = [row[0].partition(":")[0] for row in rows if len(row) == 1]
    assert headings[-4:] == ["Outstanding problems", "Cautions", "Totals", "Days covered"]
    assert "A5\n2017-11-01 00:00:00\n2017-11-02 00:00:00\nOperating Reserve Charge Summary" in said
    assert (
        "DA Load, on 11/05. PJM used another value than our inputs.\nNew, disputed\n989.9" in said
    )
    (verdict,) = result.query("from fct_verdict")
    totals = {row[0]: row[-1] for row in rows}
    assert totals["Owed to us, net"] == float(verdict["owed"]) == 1560.34 - 140 + 25
    assert totals["January 2018: Net total"] == -30


def test_an_empty_sheet_says_why_and_a_code_has_its_meaning(workbook):
    _, (why,) = rows_of(workbook["Unpriced"])
    assert why == "No MWh of our own inputs were left without a price."
    for name in ("Findings", "Dispute"):
        (carried,) = (row for row in rows_of(workbook[name]) if "carried" in row)
        assert carried[-1] == "It follows from a difference on another of our accounts"
    ids = {cell.value for name in ("Findings", "Cautions") for cell in workbook[name]["A"]}
    said = "\n".join(each for each in words_of(*workbook).split("\n") if each not in ids)
    assert re.findall(CODES, said) == []


def test_every_sheet_prints_legibly_on_a_landscape_page(result, workbook):
    for sheet in [*workbook, *dispute(result, METERED)]:
        shown = (each for each in sheet.column_dimensions.values() if not each.hidden)
        pixels = sum(7 * each.width * (each.max - each.min + 1) for each in shown)
        pages = None if sheet.title == "Overview" else 0  # one, which is the default, or any
        assert (sheet.page_setup.orientation, sheet.page_setup.fitToHeight) == ("landscape", pages)
        assert 10 * (11 - 0.6) * 96 / pixels >= 7, sheet.title  # points, of type of 10
    findings = workbook["Findings"]
    folded = {
        findings.cell(1, column).value
        for each in findings.column_dimensions.values()
        for column in range(each.min, each.max + 1)
        if each.hidden
    }
    assert "Item ID" in folded
    assert not folded & {"Finding ID", "Decision", "Note"}
