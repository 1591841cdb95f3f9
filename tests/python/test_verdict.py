"""The verdict: its cautions, its first line and its exit status. Each account is one case."""

import json
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from random import Random

import openpyxl
import pytest
from checking import checked
from member_folder import Report, figures, inputs
from pjm_folder import (
    WHOLE_MONTH,
    adjusting,
    month_of,
    month_to_date,
    no_congestion,
    orch,
    other,
    statement,
    tie_out,
)
from support import msrs, query, read_csv, write_files

TENS = {1370: [10] * 30}
DECEMBER_5 = "12/05/2017"


def in_other_section(bill):
    for one, other_one in (("CHARGES", "CREDITS"), ("Total Charges", "Total Credits")):
        bill = bill.replace(one, "\0").replace(other_one, one).replace("\0", other_one)
    return "".join(line for line in bill.splitlines(True) if "Net Total" not in line)


def with_monthly(account, created, amount):
    return month_to_date(account, created, TENS).replace(",300.00,", f",{300 + amount}.00,")


def summed(account, amount):
    return other("Spot", account, WHOLE_MONTH, DECEMBER_5, ["1200.01"], [(1, amount)])


@pytest.fixture
def result(once):
    def prepare(folder):
        files = {f"{n}.csv": month_of(n, 10, DECEMBER_5) for n in (1, 3, 4, 5, 6, 7, 12, 13, 14)}
        files |= {
            "1 bill.csv": in_other_section(month_to_date(1, DECEMBER_5, TENS)),
            "2.csv": other("Credits", 2, WHOLE_MONTH, DECEMBER_5, ["2340.01"], [(1, 7)]),
            "2 bill.csv": in_other_section(month_to_date(2, DECEMBER_5, {2340: [7]})),
            "3 bill.csv": month_to_date(3, 21, {1370: [10] * 8}),
            "4 bill.csv": month_to_date(4, 19, {1370: [10] * 8}),
            "5 bill.csv": with_monthly(5, DECEMBER_5, 500),
            "6 bill.csv": month_to_date(6, DECEMBER_5, {1370: [13] + [10] * 29}).replace(
                ",303.00,", ",803.00,"
            ),
            "7 none.csv": no_congestion(7, "12/06/2017"),
            "7 bill.csv": with_monthly(7, DECEMBER_5, 500),
            "8.csv": summed(8, 100),
            "8 bill.csv": statement(8, 1, 30, {1200: 125, 1313: 9}),
            "9.csv": orch(9, (21, 30), DECEMBER_5, dict.fromkeys(range(21, 31), 10)),
            "9 bill.csv": statement(9, 1, 30, {1370: 300}),
            "10.csv": orch(10, (1, 2), 3, {1: 10}),
            "10 bill.csv": month_to_date(10, 4, {1370: [10, 25]}),
            "11.csv": orch(11, (1, 2), 6, {1: 10}),
            "11 bill.csv": month_to_date(11, 4, {1370: [10, 25]}),
            "12 v1.csv": month_of(12, 11, "12/15/2017", counter=1),
            "12 bill.csv": adjusting(12, 30, 30),
            "13 bill.csv": adjusting(13, 45),
            "14 none.csv": no_congestion(14, "12/01/2017"),
            "14 bill.csv": with_monthly(14, DECEMBER_5, 500),
            "15 bill.csv": statement(15, 1, 30, {1370: 300}),
            "16 bill.csv": month_to_date(16, 4, {1370: [10, 25]}),
            "17.csv": summed(17, 1).partition("End of")[0],
        }
        write_files(folder / "pjm", files)

    return checked(once, "verdict", prepare)


def shown(result, account):
    return {
        (row["line_item"], row["kind"]): row["amount"]
        for row in result.query(
            f"from (select customer_id, line_item, cause as kind, amount from fct_findings"
            f" union all select customer_id, line_item, 'caution ' || kind, amount"
            f" from fct_cautions) where customer_id = {account}"
        )
    }


CASES = {
    "a charge among the credits": (1, {(1370, "bill"): -600}),
    "a credit among the charges": (2, {(2340, "caution sum_differs"): -14}),
    "zeros from before the last ten days": (3, {(1370, "bill"): -20}),
    "zeros of the last ten days": (4, {}),
    "a monthly amount with no report": (5, {(1370, "caution not_explained"): 500}),
    "and a wrong day beside it": (6, {(1370, "caution not_explained"): 500, (1370, "bill"): 3}),
    "a monthly amount that its report denies": (7, {(1370, "bill"): 500}),
    "a sum that differs": (8, {(1200, "caution sum_differs"): 25}),
    "a statement with days missing": (9, {(1370, "not_downloaded"): 200}),
    "a download fetched before the bill": (10, {(1370, "caution not_downloaded"): 25}),
    "a download fetched after the bill": (11, {(1370, "bill"): 25}),
    "an adjustment billed twice": (12, {(1370, "caution not_explained"): 30}),
    "an adjustment with no new Version": (13, {(1370, "caution not_explained"): 45}),
    "a monthly report fetched before the bill": (14, {(1370, "caution not_explained"): 500}),
    "a statement with no download": (15, {(1370, "caution not_downloaded"): 300}),
}


@pytest.mark.parametrize(("account", "expected"), CASES.values(), ids=list(CASES))
def test_the_dollars_are_in_a_finding_or_a_caution(result, account, expected):
    assert shown(result, account) == expected


def test_files_that_were_not_checked_are_cautions_and_no_warnings_too(result):
    rows = result.query("from fct_cautions where kind = 'not_read' order by file")
    assert [(row["file"], row["amount"]) for row in rows] == [
        ("pjm/16 bill.csv", 35),
        ("pjm/17.csv", None),
    ]
    assert "Warning: pjm/16" not in result.printed


def test_each_dollar_of_a_line_has_its_place(result):
    rows = result.query("from fct_bill_dollars where customer_id in (6, 8) order by all")
    assert [tuple(row.values())[2:] for row in rows] == [
        (1370, "caution", "not_explained", 500),
        (1370, "finding", "bill", 3),
        (1370, "tied", "computed", 300),
        (1200, "caution", "sum_differs", 25),
        (1200, "tied", "summed", 100),
        (1313, "not_checked", "no_report", 9),
    ]


def test_every_output_has_the_one_verdict(result):
    summary = json.loads((result.out / "summary.json").read_text("utf-8"), parse_float=Decimal)
    about = openpyxl.load_workbook(result.out / "check.xlsx")["About"]
    assert result.printed.splitlines()[0] == summary["headline"] == about["A2"].value
    assert summary["headline"].startswith("6 findings (+$108.00 on charges) and 11 cautions")
    assert (summary["exit_status"], summary["checked_through"]) == (result.code, "2017-11-30")
    assert summary["cautions"] == len(read_csv(result.out / "cautions.csv"))
    assert summary["findings"]["new"] == len(read_csv(result.out / "findings.csv"))
    balances = read_csv(result.out / "balances.csv")
    assert summary["owed"] == sum(Decimal(row["owed"]) for row in balances) == -92
    (bill,) = result.query("select sum(abs(billed)) as amount from fct_bill_tie_out")
    assert sum(summary[name] for name in ("recomputed", "summed", "not_checked")) == bill["amount"]
    assert len(result.printed.splitlines()) <= 40


def test_days_that_were_not_downloaded_are_neither_owed_nor_disputed(result):
    assert not result.query("from fct_balances where customer_id = 9")
    dispute = openpyxl.load_workbook(result.out / "check.xlsx")["Dispute"]
    assert {row[0].split("-")[1] for row in [*dispute.values][1:]} == {"1", "3", "6", "7", "11"}


def test_a_finding_or_a_caution_sets_the_exit_status_until_it_is_accepted(tmp_path):
    files = {
        "pjm/1.csv": summed(1, 100),
        "pjm/2.csv": orch(1, (21, 30), DECEMBER_5, dict.fromkeys(range(21, 31), 10)),
        "pjm/bill.csv": statement(1, 1, 30, {1200: 125, 1370: 300}),
        "notes.csv": "finding_id,decision\nbill-1-20171101-1370-not_downloaded,accepted\n",
    }
    check = ("check", "pjm", "--notes", "notes.csv", "--out", "out")
    printed = msrs(*check, cwd=write_files(tmp_path, files), expect=1).out
    assert printed.splitlines()[0] == (
        "1 caution ($25.00) and no outstanding findings."
        " Checked through 11/30/2017, with 23.5% of the bill recomputed and 0% verified."
    )
    (caution,) = read_csv(tmp_path / "out/cautions.csv")
    write_files(tmp_path, {"notes.csv": f"{files['notes.csv']}{caution['caution_id']},accepted\n"})
    printed = msrs(*check, "--strict", cwd=tmp_path).out
    assert printed.startswith("No outstanding findings. No outstanding cautions.")
    write_files(tmp_path, {"out/summary.json": '{"mine": 1}'})
    assert "summary.json is not a file that msrs wrote" in msrs(*check, cwd=tmp_path, expect=2).err


def test_downloads_that_stopped_are_stale_until_that_is_accepted(tmp_path):
    today = datetime.now(UTC).date()

    def stopped(account, days_ago):
        last = today - timedelta(days_ago)
        return Report("Spot", [last], today, [(last, {"1200.01": 1})]).text(account)

    files = {f"pjm/{n}.csv": stopped(n, ago) for n, ago in ((1, 3), (2, 9), (3, 63), (4, 64))}
    files |= {f"pjm/failed {n}.csv": "Authentication failure" for n in range(3)}
    check = ("check", "pjm", "--out", "out", "--max-age", 5)
    printed = msrs(*check, cwd=write_files(tmp_path, files), expect=1).out
    cautions = read_csv(tmp_path / "out/cautions.csv")
    assert [(row["kind"], row["customer_id"]) for row in cautions] == [("stale", n) for n in "234"]
    (warning,) = (line for line in printed.splitlines() if line.startswith("Warning"))
    assert "There are 3 of this kind" in warning
    notes = (tmp_path / "out/cautions.csv").read_text("utf-8").replace(",,\n", ",accepted,\n")
    msrs(*check, "--notes", "notes.csv", cwd=write_files(tmp_path, {"notes.csv": notes}))


class TestInputsOfOtherDays:
    """Account 1 has load from the 11th to the 20th, and is wrong on the 15th. 2 has no load."""

    @pytest.fixture
    def result(self, once):
        def prepare(folder):
            days = [date(2017, 11, n) for n in WHOLE_MONTH]
            rows = figures(Random(1), days, dict.fromkeys(days, 1000))
            files = inputs({1: {each: 1000 - (each.day == 15) * 500 for each in days[10:20]}})
            for account in (1, 2):
                for name in ("ORCh", "DaORCong"):
                    download = Report(name, days, date(2017, 12, 5), rows[name])
                    files[f"pjm/{account} {name}.csv"] = download.text(account)
            files["pjm/bill.csv"] = month_to_date(1, 28, {1370: [1000] * 24 + [1007]})
            write_files(folder, files)

        return checked(once, "other-days", prepare, "--inputs", "in")

    def test_only_the_days_of_the_load_are_compared(self, result):
        found = result.query("from fct_findings where line_item = 1370 order by finding_id")
        assert [(row["finding_id"], str(row["amount"])) for row in found] == [
            ("ORCh-1-20171115-1370-input", "497.49"),
            ("bill-1-20171101-1370", "7.00"),
        ]
        assert tie_out(result, 1)[1370][2] == "checked"

    def test_the_other_days_are_a_caution_for_each_account_and_month(self, result):
        cautions = result.query("from fct_cautions order by customer_id")
        assert [(row["kind"], row["customer_id"], row["month"]) for row in cautions] == [
            ("not_compared", account, date(2017, 11, 1)) for account in (1, 2)
        ]


def test_inputs_with_no_balancing_charges_say_nothing_of_days_with_no_download(tmp_path):
    days = [date(2017, 11, n) for n in range(1, 5)]
    files = inputs({1: dict.fromkeys(days, 10)}) | {
        "in/opres_market.csv": "date,1370.11,1370.13\n"
        + "".join(f"{d},100000,100000\n" for d in days),
        "pjm/1.csv": orch(1, (1, 2), 5, {1: 10, 2: 10}, reliability=3),
        "pjm/bill.csv": month_to_date(1, 5, {1370: [10] * 4, 1375: [3] * 4}),
    }
    msrs(
        "check", "pjm", "--inputs", "in", "--out", "out", cwd=write_files(tmp_path, files), expect=1
    )
    cautions = read_csv(tmp_path / "out/cautions.csv")
    assert [(r["kind"], r["line_item"], r["amount"]) for r in cautions] == [
        ("not_downloaded", "1375", "6.00")
    ]


def test_a_check_of_some_days_does_not_miss_an_adjustment_that_it_left_out(tmp_path):
    def spot(amount, created, counter):
        return other("Spot", 1, WHOLE_MONTH, created, ["1200.01"], [(2, amount)], counter)

    files = {"0.csv": spot(100, "12/01/2017", 0), "1.csv": spot(90, "12/20/2017", 1)}
    files["bill.csv"] = month_to_date(1, DECEMBER_5, {1200: [0, 100]})
    options = ("--strict", "--start", "11/02/2017", "--out", tmp_path)
    msrs("check", write_files(tmp_path / "pjm", files), *options)
    parts = query(
        tmp_path / "check.duckdb", "select reason, amount from fct_bill_dollars order by 1"
    )
    assert [tuple(row.values()) for row in parts] == [("outside_days", 10), ("summed", 90)]


def test_figures_that_end_in_zeros_were_not_cut(tmp_path):
    def with_total(account, total):
        return orch(account, (1, 1), 2, {1: 0}).replace(",0,100000,0,", f",0,{total},0,")

    files = {
        "as sent.csv": with_total(1, "2377258.787000"),
        "cut.csv": with_total(2, "2377258.787"),
    }
    msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path)
    cut = query(tmp_path / "check.duckdb", "from input_issues where kind = 'cut_digits'")
    assert [row["file"].rpartition("/")[2] for row in cut] == ["cut.csv"]
