"""Money is followed from the finding to the adjustment that pays it. Each account is one case.

November's line 1370 should be $3,000. Version 0 and its statement have $100 more on the 2nd.
"""

import shutil
from datetime import date
from decimal import Decimal

import pytest
from member_folder import NOVEMBER, Bill, Line, after
from pjm_folder import WHOLE_MONTH, day, month_of, month_to_date, no_congestion, other, statement
from support import msrs, query, read_csv, write_files

DECEMBER, JANUARY, FEBRUARY = date(2017, 12, 1), date(2018, 1, 1), date(2018, 2, 1)


def wrong(account, created="12/05/2017", counter=0):
    row = f"{day(2)},100000,100,0,100000,"
    return month_of(account, 100, created, counter).replace(f"{row}100,", f"{row}200,")


def right(account, created="12/20/2017"):
    return month_of(account, 100, created, counter=1)


def later(account, month, *adjustments, item=1370):
    lines = [Line(item, Decimal(each), source=NOVEMBER) for each in adjustments]
    return Bill(month, after(month, 7), [Line(1313, Decimal(1)), *lines]).text(account)


def credits(account, amount, created, counter):
    return other("Credits", account, WHOLE_MONTH, created, ["2340.32"], [(1, amount)], counter)


def first_files():
    files = {f"{n} v0.csv": wrong(n) for n in range(1, 16)}
    files |= {f"{n} bill.csv": statement(n, 1, 30, {1370: 3100}) for n in range(1, 14)}
    files |= {
        "20 v0.csv": month_of(20, 100, "12/05/2017"),
        "21 v0.csv": month_of(21, 100, "12/05/2017"),
    }
    files |= {"20 bill.csv": month_to_date(20, "12/06/2017", {1370: [130] + [100] * 29})}
    files |= {"21 bill.csv": statement(21, 1, 30, {1370: 3030})}
    files |= {"21 none.csv": no_congestion(21, "12/10/2017")}
    files |= {"21 older.csv": month_to_date(21, "12/09/2017", {1370: [100] * 30})}
    files |= {"22 v0.csv": credits(22, 50, "12/05/2017", 0)}
    files |= {"22 bill.csv": Bill(NOVEMBER, date(2017, 12, 7), [Line(2340, Decimal(50))]).text(22)}
    files |= {"23 v0.csv": month_of(23, 100, "12/09/2017"), "23 v1.csv": wrong(23, counter=1)}
    files |= {"24 older.csv": month_of(24, 100, "12/03/2017"), "24 newer.csv": wrong(24)}
    for n in (25, 26, 27, 28, 29):
        files[f"{n} v0.csv"] = month_of(n, 100, "12/05/2017") if n == 26 else wrong(n)
        files[f"{n} bill.csv"] = statement(n, 1, 30, {1370: {26: 3000, 27: 3075}.get(n, 3100)})
    files["28 v0.csv"] = wrong(28).replace(
        f"{day(3)},100000,100,0,100000,100", f"{day(3)},100000,100,0,100000,150"
    )
    files["28 bill.csv"] = statement(28, 1, 30, {1370: 3150})
    return files


def second_files():
    files = {f"{n} v1.csv": right(n) for n in (4, 5, 6, 7, 8, 15)}
    files |= {"9 v1.csv": right(9, "01/20/2018"), "22 v1.csv": credits(22, 80, "12/20/2017", 1)}
    moved = (
        right(25, "03/20/2018")
        .replace(".001", ".002")
        .replace(",100,0,100000,100,", ",101,0,100000,101,", 1)
    )
    files |= {"25 v1.csv": right(25), "25 v2.csv": moved, "29 v0.csv": right(29)}
    files |= {
        "26 v1.csv": wrong(26, "12/08/2017", 1),
        "26 v2.csv": right(26).replace(".001", ".002"),
    }
    files["26 charged.csv"] = later(26, FEBRUARY, 100)
    for n in (5, 6, 7, 8, 9, 22, 25, 26):
        files |= {f"{n} {month}.csv": later(n, month) for month in (DECEMBER, JANUARY)}
    # These show that PJM had no new Version when it adjusted the line.
    files |= {f"{n} again.csv": wrong(n, "03/08/2018") for n in (12, 13)}
    files |= {"13 none.csv": no_congestion(13, "03/08/2018")}
    paying = {6: [-100], 7: [-60], 10: [-100], 11: [-60], 12: [-100, -100], 13: [25], 14: [-100]}
    paying |= {20: [-30], 27: [-75], 28: [-50]}
    return files | {f"{n} paying.csv": later(n, FEBRUARY, *each) for n, each in paying.items()}


NOTES = """finding_id,decision
ORCh-2-20171102-1370-formula,disputed
ORCh-3-20171102-1370-formula,accepted
ORCh-28-20171102-1370-formula,accepted
bill-8-20171101-1370-unpaid,accepted
"""


@pytest.fixture(scope="module")
def checks(once):
    """Three checks. The last has lost account 5's later statements, and has the others back."""

    def make(folder):
        def check(name):
            options = ("--notes", "notes.csv", "--formulas", "formulas.txt", "--out", "out")
            printed = msrs("check", "pjm", *options, cwd=folder, expect=1).out
            write_files(shutil.copytree(folder / "out", folder / name), {"printed.txt": printed})

        write_files(folder, {"notes.csv": NOTES, "formulas.txt": "line 2340 = 2340.32\n"})
        pjm = write_files(folder / "pjm", first_files())
        check("first")
        write_files(pjm, second_files())
        for name in ("21 bill.csv", "23 v1.csv", "24 newer.csv"):
            (pjm / name).unlink()
        check("second")
        write_files(pjm, first_files() | {"22 paying.csv": later(22, FEBRUARY, 30, item=2340)})
        (pjm / f"5 {JANUARY}.csv").unlink()
        check("third")

    return once("balances", make)


def balance(out, account):
    (row,) = (r for r in read_csv(out / "balances.csv") if r["customer_id"] == str(account))
    return Decimal(row["owed"]), row["stage"], row["since"]


def findings(out, account, table="fct_findings"):
    rows = query(out / "check.duckdb", f"from {table} where customer_id = {account}")
    return {row["cause"]: (row["state"], row["amount"], row["cleared_by"]) for row in rows}


OPEN, RESTATED = ("open", 100, None), ("cleared", 100, "restatement")
PAID = ("cleared", 100, "adjustment")
CASES = {
    "found": (1, (100, "to_dispute", "2017-12-07"), {"formula": OPEN}),
    "disputed": (2, (100, "disputed", "2017-12-07"), {"formula": OPEN}),
    "accepted": (3, (0, "accepted", "2017-12-07"), {"formula": OPEN}),
    "restated": (4, (100, "restated", "2017-12-20"), {"formula": RESTATED}),
    "two statements lack it": (
        *(5, (100, "overdue", "2017-12-20")),
        {"formula": RESTATED, "unpaid": ("new", 100, None)},
    ),
    "paid": (6, (0, "paid", "2018-03-07"), {"formula": RESTATED}),
    "paid in part": (
        *(7, (40, "overdue", "2017-12-20")),
        {"formula": RESTATED, "unpaid": ("new", 40, None)},
    ),
    "given up": (
        *(8, (0, "accepted", "2017-12-07")),
        {"formula": RESTATED, "unpaid": ("new", 100, None)},
    ),
    "only one statement is later": (9, (100, "restated", "2018-01-20"), {"formula": RESTATED}),
    "paid with no Version": (10, (0, "paid", "2018-03-07"), {"formula": PAID}),
    "paid in part with no Version": (11, (40, "to_dispute", "2017-12-07"), {"formula": OPEN}),
    "paid twice": (
        *(12, (-100, "to_dispute", "2017-12-07")),
        {"formula": PAID, "bill": ("new", -100, None)},
    ),
    "adjusted the wrong way": (
        *(13, (125, "to_dispute", "2017-12-07")),
        {"formula": OPEN, "bill": ("new", 25, None)},
    ),
    "paid, with no original bill": (14, (0, "paid", "2018-03-07"), {"formula": PAID}),
    "restated, with no bill at all": (15, (100, "restated", "2017-12-20"), {"formula": RESTATED}),
    "a wrong day is paid": (20, (0, "paid", "2018-03-07"), {"bill": ("cleared", 30, "adjustment")}),
    "a later Version leaves it due": (
        *(25, (99, "overdue", "2017-12-20")),
        {"formula": RESTATED, "unpaid": ("new", 99, None)},
    ),
    "restated and back again": (26, (100, "overdue", "2017-12-20"), {"unpaid": ("new", 100, None)}),
    "the bill's error offset a part": (
        *(27, (0, "paid", "2018-03-07")),
        {"formula": PAID, "bill": ("cleared", -25, "adjustment")},
    ),
    "a credit": (22, (30, "overdue", "2017-12-20"), {"unpaid": ("new", -30, None)}),
}


@pytest.mark.parametrize(("account", "owed", "found"), CASES.values(), ids=list(CASES))
def test_a_lines_stage_and_findings(checks, account, owed, found):
    assert balance(checks / "second", account) == owed
    assert findings(checks / "second", account) == found


def test_paying_what_was_not_accepted_clears_the_line(checks):
    rows = query(checks / "second/check.duckdb", "from fct_findings where customer_id = 28")
    assert sorted((row["state"], row["amount"]) for row in rows) == [
        ("cleared", 50),
        ("cleared", 100),
    ]
    assert balance(checks / "second", 28)[:2] == (0, "paid")


def test_a_version_that_is_saved_over_the_old_one_is_a_restatement(checks):
    """The bill then follows a Version that is gone, so it is not blamed."""
    assert findings(checks / "second", 29) == {
        "formula": RESTATED,
        "not_downloaded": ("new", 100, None),
    }


def test_the_earliest_version_stands_in_for_a_bill_that_is_not_here(checks):
    rows = {row["customer_id"]: row for row in read_csv(checks / "second/balances.csv")}
    assert [[rows[n][name] for name in ("billed", "reported", "ours")] for n in ("14", "15")] == [
        ["3000.00", "3100.00", "3000.00"],
        ["3100.00", "3000.00", "3000.00"],
    ]


def test_the_summary_says_what_is_owed_and_what_corrected_a_finding(checks):
    printed = (checks / "second/printed.txt").read_text("utf-8")
    assert "PJM still owes $1,034.00, the oldest since 12/07/2017." in printed
    assert "PJM has still to bill you $100.00." in printed
    assert "PJM's restatement corrected 9. An adjustment paid 8." in printed


@pytest.mark.parametrize(
    ("account", "cause", "amount"),
    [
        pytest.param(21, "bill", 30, id="a month-to-date bill stands for the statement"),
        pytest.param(23, "formula", 100, id="a lower Version stands, though fetched later"),
        pytest.param(24, "formula", 100, id="an older download stands"),
    ],
)
def test_a_finding_waits_while_the_file_that_showed_it_is_gone(checks, account, cause, amount):
    second = checks / "second"
    assert findings(second, account, "fct_tracked_findings") == {cause: ("kept", amount, None)}
    cautions = (r for r in read_csv(second / "cautions.csv") if r["customer_id"] == str(account))
    assert [(r["kind"], Decimal(r["amount"])) for r in cautions] == [("not_downloaded", amount)]
    assert findings(checks / "third", account) == {cause: ("open", amount, None)}


def test_an_overdue_refund_clears_when_it_is_paid_and_not_when_a_statement_leaves(checks):
    third = checks / "third"
    assert findings(third, 22) == {"unpaid": ("cleared", -30, "adjustment")}
    assert findings(third, 5, "fct_tracked_findings") == {"unpaid": ("kept", 100, None)}
    assert balance(third, 5) == (100, "restated", "2017-12-20")
