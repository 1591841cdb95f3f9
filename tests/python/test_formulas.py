"""msrs check --formulas, from a wrong cell to its finding, its bridge and its life."""

import shutil
from decimal import Decimal

import openpyxl
import pytest
from checking import Checked, checked
from pjm_folder import day, month_to_date, other, report, statement, tie_out, warned
from support import SHARED, msrs, needs_shared, read_csv, write_files

from msrs.commands.explain import explain
from msrs.errors import Refusal
from msrs.results.explanation.finding import finding_explanation
from msrs.store.history import open_check

FORMULAS = """\
Charge (1200.01) = Load (1200.11) * Price (1200.12)
1200.11 = da_load
line 1200 = 1200.01
2340.32 = 2340.11 * 2340.12 / 12 before 11/02/2017
2340.32 = 2340.11 * 2340.12 / 6 from 11/02/2017
2340.16 = MAX[2340.14 - 2340.32, 0]
line 2340 = 2340.32 + 2340.16 - 2340.50
1210.01 = 1210.11 / 1210.12
line 1220 = 1220.01 + 1220.30
1230.01 = 1230.11 * 1230.12
1200.02 = 1200.13 + 1
1370.01 = 1370.11
line 1250 = 1250.01
1260.01 = 1260.11 * 1260.12
line 1260 = 1260.01
line 1800 = 1800.20 + 1800.21
"""
UNITS = ["Customer ID", "EPT Interval Ending", "Unit ID", "Unit Name", "MW", "Price ($/MWh)"]
SPOT_ERROR = "Spot-1-20171102-1200-formula"


def spot(account, rows, days=(1, 3), created=4, counter=0):
    numbers = ["1200.11", "1200.12", "1200.01"]
    text = other("Spot", account, days, created, numbers, rows, counter)
    for number, name in zip(numbers, ("Load", "Price", "Charge"), strict=True):
        text = text.replace(f"Figure {number}", name)
    return text


def regulation(rows):
    numbers = ["4000.01", "4001.40", "4000.63", "4000.64", "2340.11", "2340.12"]
    numbers += ["2340.32", "2340.14", "2340.16", "2340.50"]
    names = [*UNITS, "Credit ($)", "Offer ($)", "Lost Cost ($)", "Fee ($)"]
    return report("=Regulation_Credits", 2, (1, 30), "12/02/2017", numbers, names, rows)


def load(account, days):
    return "".join(f"{account},{day(n)} {hour:02},5\n" for n in days for hour in (1, 24))


def prepare(folder):
    files = {
        # PJM overcharges 11/02 by $5, has 2 MWh too many on 11/03, and bills $7 more on 11/01.
        "1.csv": spot(1, [(1, 10, 3, 30), (2, 10, 3, 35), (3, 12, 3, 36)]),
        "1 bill.csv": month_to_date(1, 5, {1200: [37, 35, 36], 1999: [8, 0, 0]}),
        "2.csv": regulation(
            [
                # A credit that is $4 too high, and that the lost cost makes up for.
                [2, f"{day(1)} 00:05", "007", "Dam, 1", 6, 12, 10, 20, 10, 1],
                # The same error with no lost cost, on two rows with one key.
                *[[2, f"{day(1)} 00:05", "008", "Dam 2", 6, 12, 10, 0, 0, 0]] * 2,
                [2, f"{day(2)} 24:00", "007", "Dam, 1", 6, 12, 12, 0, 0, 0],
            ]
        ),
        "2 bill.csv": month_to_date(2, "12/03/2017", {2340: [39, 12]}),
        "3.csv": other(
            *("Shares", 3, (1, 4), 5, ["1210.11", "1210.12", "1210.01"]),
            [(1, 9, 0, 4), (2, "", 3, 5), (3, 9, 3, 4), (4, 1, 8, ".13")],
        ),
        "3 bill.csv": month_to_date(3, 5, {1210: [4, 5, 4, 1]}),
        "4.csv": other("Losses", 4, (1, 1), 2, ["1220.01"], [(1, 5)]),
        "4 bill.csv": month_to_date(4, 5, {1220: [9]}),
        "5.csv": other(
            *("Rounded", 5, (1, 2), 3, ["1230.11", "1230.12", "1230.01"]),
            [(1, "1.234", 1000, "1234.40"), (2, "1.234", 1000, "1235.00")],
        ),
        "6.csv": other("No formula", 6, (1, 1), 2, ["1250.01", "1250.12"], [(1, 5, 100)]),
        "6 bill.csv": month_to_date(6, 5, {1250: [9]}),
        "7 detail.csv": other(
            "Detail", 7, (1, 1), 2, ["1260.11", "1260.12", "1260.01"], [(1, 2, 3, 9)]
        ),
        "7 summary.csv": other("A summary", 7, (1, 1), 2, ["1260.01"], [(1, 9)]),
        "7 bill.csv": month_to_date(7, 5, {1260: [9]}),
        "9 whole.csv": other("Whole", 9, (1, 30), "12/02/2017", ["1800.20"], [(1, 5)]),
        "9 behind.csv": other("Behind", 9, (1, 10), 11, ["1800.21"], [(1, 2)]),
        "9 bill.csv": statement(9, 1, 30, {1800: 27}),
        "10 daily.csv": other("A summary", 10, (1, 30), "12/02/2017", ["1260.01"], [(1, 130)]),
        "10 monthly.csv": report(
            *("Monthly", 10, (1, 30), "12/02/2017"),
            ["4000.01", "4000.03", "1260.11", "1260.12", "1260.01"],
            ["Customer ID", "Month", "Days in Month", "Rate", "Charge"],
            [[10, "November, 2017", 30, "1.0000000000000002", 130]],
        ),
        "10 bill.csv": statement(10, 1, 30, {1260: 130}),
        # The inputs have this account's load only on 11/02.
        "8.csv": spot(8, [(1, 99, 1, 99), (2, 10, 1, 10), (3, 99, 1, 99)]),
    }
    write_files(folder / "pjm", {**files, "formulas.txt": FORMULAS})
    inputs = {
        "customers.csv": "customer_id,customer_code\n1,A1\n8,A8\n",
        "da_load.csv": "customer_id,ept_hour_ending,da_load\n" + load(1, (1, 2, 3)) + load(8, [2]),
    }
    write_files(folder / "inputs", inputs)


OPTIONS = ("--formulas", "pjm/formulas.txt", "--inputs", "inputs")


@pytest.fixture
def result(once):
    return checked(once, "formulas", prepare, *OPTIONS)


def findings(result, account):
    rows = read_csv(result.out / "findings.csv")
    return {
        row["finding_id"]: (row["columns"], row["amount"])
        for row in rows
        if row["customer_id"] == str(account)
    }


def bridge(result, account):
    (row,) = result.query(
        "select difference, in_reports, within_tolerance, in_bill from fct_bill_bridge"
        f" where customer_id = {account}"
    )
    return tuple(row.values())


def test_a_formula_an_input_and_the_bill_each_have_their_own_dollars(result):
    assert findings(result, 1) == {
        SPOT_ERROR: ("1200.01", "5.00"),
        "Spot-1-20171103-1200-input": ("1200.11", "6.00"),
        "bill-1-20171101-1200": ("", "7.00"),
    }
    assert (result.code, tie_out(result, 1)[1200]) == (1, (108, 90, "checked", True))
    assert bridge(result, 1) == (18, 11, 0, 7)
    assert result.found("1.csv") == [
        *((day(2), "charge", "formula"), (day(3), "load", "input")),
        (day(3), "charge", "carried"),
    ]


def test_an_early_error_is_priced_at_the_end_of_its_chain_and_each_row_has_its_own_id(result):
    start = "%3DRegulation%5FCredits-2-20171101-0005"
    assert findings(result, 2) == {
        f"{start}-007_Dam%2C_1-2340-formula": ("2340.32", "0.00"),
        f"{start}-008_Dam_2-2340-formula": ("2340.32", "4.00"),
        f"{start}-008_Dam_2_2-2340-formula": ("2340.32", "4.00"),
    }
    assert (tie_out(result, 2)[2340], bridge(result, 2)) == (
        (51, 43, "checked", True),
        (8, 8, 0, 0),
    )
    assert "+$8.00 on credits" in result.printed


def test_a_zero_divisor_or_a_blank_affects_its_own_row_and_is_counted(result):
    assert findings(result, 3) == {"Shares-3-20171103-1210-formula": ("1210.01", "1.00")}
    (caution,) = result.query("from fct_cautions where customer_id = 3 and kind = 'not_recomputed'")
    assert caution["amount"] == 9
    assert (
        "line 6: Column 1210.01 cannot be recomputed, since a divisor is zero" in caution["message"]
    )
    assert "on 2 rows" in caution["message"]


def test_a_line_is_checked_only_if_a_formula_names_its_columns_and_all_are_there(result):
    assert tie_out(result, 3)[1210] == (14, Decimal("13.13"), "summed", False)
    assert (tie_out(result, 4)[1220], findings(result, 4)) == ((9, 5, "summed", False), {})
    assert tie_out(result, 6)[1250] == (9, 5, "checked", True)
    assert findings(result, 6) == {"bill-6-20171101-1250": ("", "4.00")}


def test_the_rounding_of_a_printed_operand_is_allowed_for_and_no_more(result):
    assert findings(result, 5) == {"Rounded-5-20171102-1230-formula": ("1230.01", "1.00")}


def test_a_column_on_two_reports_counts_once_from_the_one_with_its_formula(result):
    assert findings(result, 7) == {"Detail-7-20171101-1260-formula": ("1260.01", "3.00")}
    assert bridge(result, 7) == (3, 3, 0, 0)
    assert findings(result, 10) == {"Monthly-10-20171101-1260-formula": ("1260.01", "100.00")}
    assert bridge(result, 10) == (100, 100, 0, 0)


def test_a_count_of_days_is_a_figure_and_a_spreadsheets_noise_adds_no_places(result):
    (row,) = result.query("select days_in_month, rate::varchar as rate from other_reports.monthly")
    assert row == {"days_in_month": 30, "rate": "1"}


def test_the_bill_is_not_blamed_while_one_report_of_its_line_is_behind(result):
    assert tie_out(result, 9)[1800] == (27, 7, "partial", True)
    assert findings(result, 9) == {"bill-9-20171101-1800-not_downloaded": ("", "20.00")}


def test_a_load_is_compared_only_from_its_first_day_to_its_last(result):
    assert findings(result, 8) == {}


def test_dollars_are_recomputed_only_where_the_billed_column_has_a_result(result):
    left = result.query("select line_item, amount, reports from fct_lines_to_recompute")
    assert {tuple(row.values()) for row in left} == {
        (1210, Decimal("9.87"), "Shares"),  # two rows without a result, and what the bill has more
        (1800, 27, "Behind; Whole"),
        *((1220, 9, "Losses"), (1250, 9, "No formula")),
        *((1999, 8, None), (2340, 1, "=Regulation_Credits")),
    }
    assert "$301.13 recomputed, $55.87 summed, $8.00 not checked" in result.printed
    listed = result.printed.partition("Not yet recomputed")[2].splitlines()
    assert [line[:4] for line in listed if line[:4].isdigit()] == ["1800"]
    assert "Most taken on trust: 1230.11 Figure 1230.11 ($2,469.40)." in result.printed


def test_the_summary_of_forty_lines_fits_a_screen_and_keeps_the_one_that_differs(tmp_path):
    lines = range(1100, 1140)
    files = {"formulas.txt": "".join(f"{n}.01 = {n}.11\nline {n} = {n}.01\n" for n in lines)}
    for n in lines:
        rows = [(1, n, n + (n == 1100))]
        files[f"pjm/{n}.csv"] = other(f"Report {n}", 1, (1, 1), 2, [f"{n}.11", f"{n}.01"], rows)
    write_files(tmp_path, files)
    options = ("--formulas", "formulas.txt", "--out", "out")
    printed = msrs("check", "pjm", *options, cwd=tmp_path, expect=1).out.splitlines()
    assert len(printed) <= 40
    at = printed.index("The largest lines (10 of 40; see the table fct_checked_line_items):")
    assert [int(line[:4]) for line in printed[at + 3 : at + 13]] == [1100, *range(1131, 1140)]


def test_the_starter_lists_columns_and_guesses_nothing(result):
    lines = (result.out / "formulas-starter.txt").read_text("utf-8").splitlines()
    assert all(line.startswith("# ") for line in lines if line)
    assert lines[lines.index("# Shares") :][1:3] == [
        "# Line 1210 A line, by name* has $9.87 that was not recomputed.",
        "#     Figure 1210.11 (1210.11), with $4.13 taken on trust",
    ]
    assert lines.index("# Shares") < lines.index("# Losses")
    assert lines.index("# Losses") < lines.index("# Spot")  # whose price is taken on trust


def test_a_formula_that_applies_to_nothing_is_named_with_the_nearest_columns(result):
    rows = result.query("from input_issues where input_name = 'formulas'")
    said = {row["line"]: row["message"] for row in rows}
    assert said.keys() == {9, 11, 12}
    assert "Line item 1220 cannot be checked in full. No download has column 1220.30." in said[9]
    assert "column 1200.13. The nearest are 1200.01, 1200.11, 1200.12." in said[11]
    assert "by its own formulas" in said[12]
    assert warned(result, "skipped_file") == []


def test_explain_gives_the_formula_the_operands_and_their_lines(result, capsys):
    explain(result.out, "A1", "1200.01", "2017-11-03")
    printed = capsys.readouterr().out
    for part in (
        "1200.01 Charge = 36  [pjm/1.csv, line 8]",
        "Charge (1200.01) = Load (1200.11) * Price (1200.12)  [pjm/formulas.txt, line 1]",
        "1200.12 Price = 3  [pjm/1.csv, line 8]",
        "1200.01 Charge = 30.00",
        "1200.11 Load = 10  [da_load.csv, lines 6-7]",
        "stays as printed",
    ):
        assert part in printed

    with pytest.raises(Refusal, match=r'3 rows at 11/01/2017 00:05.*"007 Dam, 1"'):
        explain(result.out, "2", "Lost Cost", f"{day(1)} 00:05")
    explain(result.out, "2", "Lost Cost", f"{day(1)} 00:05", "008 Dam 2 2")
    assert "[pjm/2.csv, line 8]" in capsys.readouterr().out
    explain(result.out, "2", "Lost Cost", f"{day(1)} 00:05", "007")
    printed = capsys.readouterr().out
    assert "but the corrected operands give 14.00" in printed
    assert "but PJM's own operands give 6.00" in printed


def test_a_finding_has_its_evidence_on_the_dispute_sheet_and_in_words(result):
    sheet = openpyxl.load_workbook(result.out / "check.xlsx")["Dispute"]
    headings, *rows = sheet.values
    (row,) = (dict(zip(headings, each, strict=True)) for each in rows if each[0] == SPOT_ERROR)
    assert (row["PJM's figure"], row["Our figure"]) == (35, 30)
    assert row["Formula"] == FORMULAS.splitlines()[0] + "\nLine 1200 = 1200.01"
    assert "1200.01 Charge: PJM 35, ours 30.00" in row["Operands"]
    with open_check(result.out) as connection:
        for each in read_csv(result.out / "findings.csv"):
            assert finding_explanation(connection, each["finding_id"])
        said = "\n".join(finding_explanation(connection, "Spot-1-20171103-1200-input"))
    assert "PJM's $36.00 less our $30.00 is +$6.00" in said
    assert "A figure that was not compared stays as printed" in said


def test_a_finding_clears_on_evidence_and_waits_without_its_formula(once, result):
    def later(folder):
        shutil.copytree(result.folder, folder, dirs_exist_ok=True)
        fewer = FORMULAS.replace("1200.11 = da_load", "").replace("1210.01 =", "# ")
        files = {"formulas.txt": fewer, "1 again.csv": spot(1, [(2, 10, 3, 30)], (2, 2), 9)}
        numbers = ["1230.11", "1230.12", "1230.01", "4000.20"]
        files["5 again.csv"] = other(
            "Rounded", 5, (2, 2), 9, numbers, [(2, 1.234, 1000, 1235, "PPL")]
        )
        write_files(folder / "pjm", files)
        write_files(folder / "out", {"formulas-starter.txt": "# Mine\nline 1200 = 1200.01\n"})

    second = checked(once, "formulas-later", later, *OPTIONS)
    rows = second.query("select finding_id, state from fct_tracked_findings")
    states = {row["finding_id"]: row["state"] for row in rows}
    assert states[SPOT_ERROR] == "cleared"
    assert (
        states["Spot-1-20171103-1200-input"] == states["Shares-3-20171103-1210-formula"] == "kept"
    )
    renamed = {name: state for name, state in states.items() if name.startswith("Rounded")}
    assert renamed == {"Rounded-5-20171102-PPL-1230-formula": "new"}
    assert states["Detail-7-20171101-1260-formula"] == "open"
    assert (second.out / "formulas-starter.txt").read_text("utf-8").startswith("# Mine")


def odd_rows(folder):
    """Account 1's second UNIT would be UNIT 2. Account 2 has no download of its formula's days."""
    numbers = ["4000.64", "1200.11", "1200.12", "1200.01"]
    units = [
        (1, "UNIT", 10, 3, "30.00"),
        (1, "UNIT", 20, 3, "160.00"),
        (1, "UNIT 2", 30, 3, "90.01"),
    ]
    chain = ["1205.10", "1205.02", "1205.01"]
    december = statement(2, 1, 30, {1301: 5000}, "01/07/2018").replace("11/", "12/")
    files = {
        "units.csv": other("Units", 1, range(1, 31), "12/05/2017", numbers, units),
        "november.csv": statement(1, 1, 30, {1200: "280.01"}),
        "fees.csv": other("Fees", 2, (1, 1), 4, ["1301.13"], [(1, "100.00")]),
        "december.csv": december,
        "chain.csv": other("Chain", 3, (1, 1), 4, chain, [(1, 6, "6.01", "6010.00")]),
    }
    formulas = """
        1200.01 = 1200.11 * 1200.12
        line 1200 = 1200.01
        line 1301 = 1301.13 from 12/01/2017
        1205.02 = 1205.10
        1205.01 = 1205.02 * 1000
    """
    write_files(folder / "pjm", files)
    write_files(folder, {"formulas.txt": formulas})


@pytest.fixture(scope="module")
def odd(once):
    return checked(once, "odd-formulas", odd_rows, "--formulas", "formulas.txt")


def test_a_counted_row_is_not_taken_for_one_that_has_its_name(odd):
    found = odd.query("select item_key, amount from fct_findings where customer_id = 1")
    assert found == [{"item_key": "UNIT 2 (repeat)", "amount": 100}]


def test_a_lines_formula_names_its_report_though_none_of_its_days_was_downloaded(odd):
    cautions = odd.query("select kind, amount from fct_cautions where customer_id = 2")
    assert cautions == [{"kind": "not_downloaded", "amount": 5000}]


def test_explain_owns_to_a_corrected_operand_that_is_within_the_tolerance(odd):
    figure = ("--check", "--customer", "A3", "--column", "1205.01", "--at", day(1))
    assert "but the corrected operands give 6000.00" in msrs("explain", odd.out, *figure).out


def test_a_load_is_a_caution_for_a_report_with_several_rows_in_a_period(tmp_path):
    prepare(tmp_path)
    files = {
        "pjm/formulas.txt": "\n2340.11 = da_load",
        "inputs/customers.csv": "customer_id,customer_code\n2,A2\n",
        "inputs/da_load.csv": "customer_id,ept_hour_ending,da_load\n" + load(2, [1]),
    }
    write_files(tmp_path, files)
    msrs("check", "pjm", "--out", "out", *OPTIONS, cwd=tmp_path, expect=1)
    said = [row["message"] for row in read_csv(tmp_path / "out/cautions.csv")]
    assert any("line 2: Several rows of =Regulation_Credits would each" in each for each in said)


EVERY_LINE = {
    "clean --inputs inputs --tolerance 0": {},
    "errors": {
        (1200, "formula"): "781.05",
        (1380, "formula"): "158.39",
        (2340, "formula"): "-106.46",
        (2340, "bill"): "-896.52",
    },
}
EVERY_LINE["errors --inputs inputs"] = EVERY_LINE["errors"] | {
    (1200, "input"): "161739.38",
    (1370, "input"): "343.72",
}


@needs_shared
@pytest.mark.cases
@pytest.mark.parametrize(("words", "expected"), EVERY_LINE.items(), ids=list(EVERY_LINE))
def test_the_worked_case_of_every_line(tmp_path, words, expected):
    options = (*words.split(), "--formulas", "formulas.txt", "--out", tmp_path / "out")
    msrs("check", *options, cwd=SHARED / "cases/member-2025/every-line", expect=int(bool(expected)))
    found = Checked(tmp_path, 0, "", None)
    sums = found.query(
        "select line_item, cause, sum(amount) as amount from fct_findings group by all"
    )
    assert {(row["line_item"], row["cause"]): str(row["amount"]) for row in sums} == expected
    roots = found.query("from fct_findings where line_item = 2340 and cause = 'formula'")
    assert {row["columns"] for row in roots} <= {"2340.32"}
    if not expected:
        assert tie_out(found, 7002)[1313][2] == "not_checked"
