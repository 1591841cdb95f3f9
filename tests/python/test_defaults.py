"""The verdict's three rules, with no option given. Each account is one case."""

import shutil
from datetime import date
from decimal import Decimal

import pytest
from checking import checked
from member_folder import DECEMBER, NOVEMBER, Bill, Line, after, inputs
from pjm_folder import (
    WHOLE_MONTH,
    day,
    month_of,
    month_to_date,
    no_congestion,
    orch,
    other,
    report,
    statement,
)
from support import msrs, query, write_files

FORMULAS = """
1200.01 = 1200.11 * 1200.12
line 1200 = 1200.01
line 1210 = 1210.01 + 1210.02
line 1220 = 1220.01
1230.13 = 1230.11
1230.01 = 1230.13 * 1230.12
1240.01 = 1240.11 * 1240.21
1250.10 = 3000.11 * 3000.12
1260.21 = da_load
line 1400 = 1400.01
2340.32 = 2340.11 * 2340.12
"""
OPTIONS = ("--formulas", "formulas.txt", "--notes", "notes.csv")
MADE, SPOT = "12/05/2017", ["1200.11", "1200.12", "1200.01"]
JANUARY, FEBRUARY = date(2018, 1, 1), date(2018, 2, 1)


def spot(account, first=("10.000", "1.00", "10.00"), days=WHOLE_MONTH, created=MADE, **more):
    """$10 a day, but for the first."""
    rows = [(n, *(first if n == 1 else ("10.000", "1.00", "10.00"))) for n in days]
    title, numbers = more.pop("title", "Spot"), more.pop("numbers", SPOT)
    return other(title, account, more.pop("span", days), created, numbers, rows, **more)


def bill(account, amount=300, line=1200):
    return statement(account, 1, 30, {line: amount})


def paying(account, month, *amounts):
    lines = [Line(1200, Decimal(each), source=NOVEMBER) for each in amounts]
    return Bill(month, after(month, 7), [Line(1313, Decimal(1)), *lines]).text(account)


def restated(account, counter=1, load=4):
    return spot(
        account, (f"{load}.000", "1.00", f"{load}.00"), created="12/20/2017", counter=counter
    )


def flat(account, title, numbers, cells, days=WHOLE_MONTH):
    return other(title, account, days, MADE, numbers, [(n, *cells) for n in days])


def reconciled(account, first, last):
    text = report(
        *("Reconciliation", account, (1, 30), MADE),
        ["4000.01", "4000.03", "4000.05", "1400.01"],
        ["Customer ID", "Billing Month", "EPT Hour Ending", "Charge ($)"],
        [[account, "November, 2017", f"09/0{n}/2017 01", "7.00"] for n in (1, 2)],
    )
    return text.replace(day(1), first).replace(day(30), last)


def repeated_hour(account):
    numbers = ["4000.01", "4001.40", "4001.41", "4000.63", "2340.11", "2340.12", "2340.32"]
    names = [
        "Customer ID",
        "EPT Interval Ending",
        "GMT Interval Ending",
        "Unit ID",
        "MW",
        "Price",
        "Credit ($)",
    ]
    rows = [[account, f"{day(5)} 01:05", f"{day(5)} 0{n}:05", 9, 1, 9, n] for n in (5, 6)]
    return report("Regulation", account, (5, 5), 9, numbers, names, rows)


def gained(text, number):
    named = text.replace(",4000.07", f",{number},4000.07").replace(",Version", ",New ($),Version")
    return named.replace(",2017110", ",2.00,2017110")


def weekly(account, days):
    rows = [
        ["Weekly Month-to-Date Billing Summary"],
        [
            "Customer Account:",
            f'"Company {account}, Inc."',
            "Report Creation Timestamp (EPT):",
            "11/27/2017 09:00:00 AM",
        ],
        ["Billing Period Start:", day(16), "Billing Period End:", day(17)],
        ["CHARGES", "NAME", "AMOUNT", day(16), day(17)],
        [1200, "A line", sum(days), *days],
        ["End of Report"],
    ]
    return "\n".join(",".join(map(str, row)) for row in rows)


WRONG = ("10.000", "1.00", "510.00")
HUGE = "9" * 20 + ".00"
# Each has an account's files, and its findings and cautions. A caution's kind has a question mark.
CASES = {
    "a blank operand": (lambda n: [spot(n, ("10.000", "", "900.00"))], {"not_recomputed?": 900}),
    "a blank operand with no dollars": (lambda n: [spot(n, ("0.000", "", "0.00"))], {}),
    "a blank operand further up": (
        lambda n: [flat(n, "Chain", ["1230.11", "1230.12", "1230.13", "1230.01"], ("", 2, 3, 6))],
        {"not_recomputed?": 180},
    ),
    "a mistyped operand": (
        lambda n: [flat(n, "Typo", ["1240.11", "1240.12", "1240.01"], (1, 2, 99))],
        {"not_recomputed?": 2970},
    ),
    "a renumbered operand": (
        lambda n: [spot(n, numbers=["1200.11", "1200.14", "1200.01"]), bill(n)],
        {"not_recomputed?": 300},
    ),
    "a mistyped result": (
        lambda n: [flat(n, "Result", ["3000.11", "3000.12", "1250.01"], (1, 2, 99))],
        {"not_recomputed?": 2970},
    ),
    "a mistyped load": (
        lambda n: [flat(n, "Load", ["1260.11", "1260.01"], (1, 9))],
        {"not_recomputed?": 270},
    ),
    "a blank operand of dollars that no formula bills": (
        lambda n: [repeated_hour(n).replace(",9,1,9,", ",9,,9,")],
        {"not_recomputed?": 11},
    ),
    "a later statement of fewer days": (
        lambda n: [spot(n), bill(n), statement(n, 1, 29, {1200: 999}, "12/20/2017")],
        {"conflict?": 999},
    ),
    "a last day of zeros, the morning after": (
        lambda n: [
            spot(n, created="12/01/2017").replace(
                f"{day(30)},10.000,1.00,10.00", f"{day(30)},0,0,0"
            ),
            bill(n),
        ],
        {"not_downloaded": 10},
    ),
    "an export of ours for the other days": (
        lambda n: [
            spot(n, days=[1]),
            spot(n, created="12/30/2026").replace("(EPT)", "(GMT)"),
            bill(n, 305),
        ],
        {"not_downloaded": 295},
    ),
    "a doubt about a day that is not billed yet": (
        lambda n: [
            spot(n, days=[1]),
            gained(spot(n, days=[6]), "1200.02"),
            month_to_date(n, 3, {1200: [910]}),
        ],
        {"bill": 900, "not_read?": 2},
    ),
    "two downloads of one billing month": (
        lambda n: [
            reconciled(n, "09/01/2017", "09/30/2017"),
            reconciled(n, "08/01/2017", "08/31/2017")
            .replace("09/0", "08/0")
            .replace(MADE, "12/06/2017"),
            bill(n, 28, 1400),
        ],
        {"conflict?": 14},
    ),
    "a sum whose zeros were cut": (
        lambda n: [
            other(
                "Chain",
                n,
                [1],
                MADE,
                ["1230.11", "1230.12", "1230.13", "1230.01"],
                [(1, "10.54", 1000, "10.5", 10500)],
                1,
            )
        ],
        {"formula": -40},
    ),
    "a statement that is not due yet": (
        lambda n: [
            *(spot(n), restated(n), bill(n), paying(n, DECEMBER), paying(n, JANUARY)),
            Bill(date(2018, 3, 1), date(2018, 3, 3), [Line(1313, Decimal(1))], True).text(n),
        ],
        {"unpaid": 6},
    ),
    "a refund with most statements missing": (
        lambda n: [spot(n), restated(n), bill(n), paying(n, date(2018, 9, 1))],
        {"not_downloaded?": 6, "new_line?": 1},
    ),
    "a long number that nothing computes with": (
        lambda n: [flat(n, "Reference", ["1220.01", "1220.50"], [1, "9" * 22]), bill(n, 35, 1220)],
        {"bill": 5},
    ),
    "a total too small for any result": (
        lambda n: [
            orch(n, [1], 9, {1: 10}).replace(
                ",100000,10,0,100000,", ",900000000,900000000,0,0.001,"
            )
        ],
        {"formula": 10},
    ),
    "no report of one of the five": (lambda n: [bill(n, 900, 1365)], {"not_downloaded?": 900}),
    "no report of a line formula": (lambda n: [bill(n, 70, 1220)], {"not_downloaded?": 70}),
    "no report of any other line": (lambda n: [bill(n, 70, 1313)], {}),
    "statements that overlap": (
        lambda n: [spot(n), statement(n, 1, 20, {1200: 200}), statement(n, 15, 30, {1200: 160})],
        {"conflict?": 160},
    ),
    "statements that nothing ranks": (
        lambda n: [spot(n), bill(n, 307), bill(n)],
        {"conflict?": 7},
    ),
    "downloads that nothing ranks": (
        lambda n: [spot(n), spot(n, ("13.000", "1.00", "13.00")), bill(n, 303)],
        {"conflict?": 3},
    ),
    "much rounding": (
        lambda n: [spot(n, ("0.001", "1000000.00", "1400.00"))],
        {"large_rounding?": 400},
    ),
    "a little rounding": (lambda n: [spot(n, ("0.001", "100000.00", "140.00"))], {}),
    "another day's places": (
        lambda n: [
            spot(n, ("80000.000", "1.25", "100039.00"), [1]),
            other("Spot", n, [2], MADE, SPOT, [(2, "1.000", "1.255", "1.26")]),
        ],
        {"formula": 39},
    ),
    "trailing zeros that were cut": (
        lambda n: [
            other(
                "Chain",
                n,
                [1],
                MADE,
                ["1230.11", "1230.12", "1230.13", "1230.01"],
                [(1, "10.4", 100, 10, 1000)],
                1,
            )
        ],
        {"formula": -40},
    ),
    "a column that PJM rounds to whole numbers": (
        lambda n: [
            flat(
                n,
                "Chain",
                ["1230.11", "1230.12", "1230.13", "1230.01"],
                ("10.4", 100, 10, "1000.00"),
            )
        ],
        {},
    ),
    "an export of ours": (
        lambda n: [spot(n, WRONG), spot(n, created="12/30/2026").replace("(EPT)", "(GMT)")],
        {"formula": 500},
    ),
    "fetched the morning after": (
        lambda n: [spot(n, days=range(1, 30), span=WHOLE_MONTH, created="12/01/2017"), bill(n)],
        {"not_downloaded": 10},
    ),
    "a day that stayed empty": (
        lambda n: [spot(n, days=range(1, 30), span=WHOLE_MONTH, created="12/04/2017"), bill(n)],
        {"bill": 10},
    ),
    "a statement that ends after its charges": (
        lambda n: [flat(n, "Credits", ["2350.01"], [1]), spot(n), bill(n).partition("End of")[0]],
        {"not_read?": 300},
    ),
    "a statement that ends in a line": (
        lambda n: [spot(n), bill(n).partition("0\r\n,,Total")[0]],
        {"not_read?": 30},
    ),
    "a wrong total": (
        lambda n: [spot(n), bill(n, 305).replace("Charges,,305", "Charges,,300")],
        {"not_read?": 305},
    ),
    "one column on two reports, billed twice": (
        lambda n: [spot(n), spot(n, title="Spot for generators"), bill(n, 600)],
        {"conflict?": 300},
    ),
    "one column on two reports, billed once": (
        lambda n: [spot(n), spot(n, title="Spot, renamed"), bill(n, 305)],
        {"bill": 5},
    ),
    "a report that was renamed": (
        lambda n: [spot(n, days=range(1, 16)), spot(n, days=range(16, 31), title="New"), bill(n)],
        {},
    ),
    "a column that the line's formula leaves out": (
        lambda n: [gained(spot(n), "1200.02"), bill(n, 360)],
        {"not_read?": 60},
    ),
    "a column of dollars that the bill has too": (
        lambda n: [gained(spot(n), "1200.33"), bill(n, 360)],
        {"not_read?": 60},
    ),
    "one that the bill does not have": (
        lambda n: [gained(spot(n), "1200.33"), bill(n, 305)],
        {"bill": 5},
    ),
    "the same on one of the five": (
        lambda n: [
            gained(month_of(n, 10, MADE), "1375.77"),
            bill(n, 300, 1370).replace(
                ",,Total Charges,,300", "1375,,A line,,60\r\n,,Total Charges,,360"
            ),
        ],
        {"not_read?": 60},
    ),
    "a column that was gained": (
        lambda n: [
            flat(n, "Losses", ["1210.01"], [1], range(1, 16)),
            flat(n, "Losses", ["1210.01", "1210.02"], [1, 2], range(16, 31)),
            bill(n, 65, 1210),
        ],
        {"bill": 5},
    ),
    "a column that was renumbered": (
        lambda n: [
            flat(n, "Losses", ["1210.01", "1210.12"], [1, 2], range(1, 16)),
            flat(n, "Losses", ["1210.01", "1210.02"], [1, 2], range(16, 31)),
            bill(n, 90, 1210),
        ],
        {"not_downloaded": 30},
    ),
    "a billed cell that is no number": (
        lambda n: [
            other("Plain", n, WHOLE_MONTH, MADE, ["1220.01"], [(1, "N/A")]),
            bill(n, 8, 1220),
        ],
        {"not_read?": 8},
    ),
    "a title with the days of an earlier month": (
        lambda n: [reconciled(n, "09/01/2017", "09/30/2017"), bill(n, 14, 1400)],
        {},
    ),
    "a title with the billing month": (
        lambda n: [reconciled(n, day(1), day(30)), bill(n, 15, 1400)],
        {"bill": 1},
    ),
    "a title with some of those days": (
        lambda n: [reconciled(n, "09/01/2017", "09/02/2017"), bill(n, 99, 1400)],
        {"not_downloaded?": 99},
    ),
    "rows outside the title": (
        lambda n: [spot(n, span=range(2, 31)), bill(n)],
        {"not_downloaded?": 300},
    ),
    "the repeated hour": (lambda n: [repeated_hour(n)], {"formula": 0}),
    "no negative congestion report": (
        lambda n: [month_of(n, 10, MADE), bill(n, 330, 1370)],
        {"not_downloaded": 30},
    ),
    "one that is older than the statement": (
        lambda n: [month_of(n, 10, MADE), no_congestion(n, MADE), bill(n, 330, 1370)],
        {"not_downloaded": 30},
    ),
    "one that is not": (
        lambda n: [month_of(n, 10, MADE), no_congestion(n), bill(n, 330, 1370)],
        {"bill": 30},
    ),
    "no original Version": (lambda n: [restated(n), bill(n)], {"not_downloaded": 6}),
    "no Version for an adjustment": (
        lambda n: [spot(n), bill(n), paying(n, DECEMBER, -6)],
        {"not_explained?": -6, "new_line?": 1},
    ),
    "no statement for an earlier adjustment": (
        lambda n: [spot(n), restated(n), restated(n, 2, 7), bill(n), paying(n, JANUARY, 3)],
        {"not_explained?": 3, "new_line?": 1},
    ),
    "a cent on each statement": (
        lambda n: [
            spot(n),
            restated(n),
            bill(n),
            *(paying(n, m, "-.01") for m in (DECEMBER, JANUARY)),
        ],
        {"unpaid": Decimal("5.98")},
    ),
    "a statement that may have paid is missing": (
        lambda n: [spot(n), restated(n), bill(n), paying(n, JANUARY), paying(n, FEBRUARY)],
        {"not_downloaded?": 6},
    ),
    "a weekly bill after the month's": (
        lambda n: [spot(n), month_to_date(n, 4, {1200: [11, 10]}), weekly(n, [10, 100])],
        {"bill": 91},
    ),
    "two accounts' bills with one name": (
        lambda n: [spot(n), *(month_to_date(n, 4, {1200: [each]}) for each in (10, 25))],
        {"conflict?": 35},
    ),
    "an absurd figure on one of the five": (
        lambda n: [
            orch(n, [1], 9, {1: 10}).replace(",100000,10,0,100000,", f",{HUGE},99999999999,0,1,")
        ],
        {},
    ),
    "an absurd figure on another report": (
        lambda n: [flat(n, "Plain", ["1220.01"], [HUGE]), bill(n, 8, 1220)],
        {"not_downloaded?": 8},
    ),
}
ACCOUNTS = {name: number for number, name in enumerate(CASES, 1)}
SHOWN = """
    select kind, sum(amount) as amount from (
        select customer_id, cause as kind, amount from fct_findings where is_outstanding
        union all select customer_id, kind || '?', amount from fct_cautions where is_outstanding
    ) where customer_id = {} group by all
"""


def shown(result, account):
    return {row["kind"]: row["amount"] for row in result.query(SHOWN.format(account))}


def prepare(folder):
    files = {
        f"pjm/{n}/{at}.csv": text
        for name, n in ACCOUNTS.items()
        for at, text in enumerate(CASES[name][0](n))
    }
    write_files(folder, files | {"formulas.txt": FORMULAS, "notes.csv": "finding_id,decision\n"})


@pytest.fixture
def result(once):
    return checked(once, "defaults", prepare, *OPTIONS)


@pytest.mark.parametrize("name", CASES)
def test_the_dollars_are_blamed_only_on_whole_evidence(result, name):
    assert shown(result, ACCOUNTS[name]) == CASES[name][1]


def test_a_file_that_was_left_out_is_named(result):
    cautions = result.query("from fct_cautions where customer_id is null")
    names = ("a title with some of those days", "rows outside the title")
    names += tuple(name for name in CASES if "absurd" in name)
    assert {(row["kind"], row["file"]) for row in cautions} == {
        ("not_read", f"pjm/{ACCOUNTS[name]}/0.csv") for name in names
    }


def test_each_finding_of_the_bill_is_owed_and_asked_for(result):
    sides = "(select customer_id, amount from fct_findings where cause in ('bill', 'unpaid'))"
    rows = result.query(f"from {sides} left join fct_balances using (customer_id)")
    assert len(rows) > 5
    assert all(row["amount"] == row["owed"] == row["asked"] for row in rows)


def test_gmt_tells_the_repeated_hour_apart(result):
    rows = result.query("from fct_findings where report = 'Regulation' order by period_id")
    assert [(row["period"][11:], row["item_key"]) for row in rows] == [
        ("01:05", "9"),
        ("01:05*", "9"),
    ]


class TestASecondCheck:
    """Each account has a finding of $500 on 11/01, and then gets another file."""

    LATER = (
        lambda n: spot(n, ("10.000", "", "510.00"), created="12/09/2017"),
        lambda n: spot(n, WRONG, created="12/09/2017", numbers=["1200.11", "1200.14", "1200.01"]),
        lambda n: other("Spot", n, [2], "12/09/2017", SPOT, [(2, "N/A", "1.23456", "0.00")]),
        lambda n: spot(n, created="12/09/2017"),
        *[lambda n: spot(n, ("10.000", "1.00", "9010.00"), created="12/09/2017")] * 3,
    )
    NOTES = "finding_id,decision,amount\n" + "".join(
        f"Spot-{n}-20171101-1200-formula,accepted,{amount}\n"
        for n, amount in ((5, ""), (6, "Any"), (7, 9000))
    )

    @pytest.fixture
    def result(self, once):
        def first(folder):
            files = {f"pjm/{n}.csv": spot(n, WRONG) for n in range(1, 8)}
            write_files(folder, files | {"formulas.txt": FORMULAS, "notes.csv": self.NOTES})

        def second(folder):
            shutil.copytree(earlier.folder, folder, dirs_exist_ok=True)
            write_files(folder, {f"pjm/{n} later.csv": f(n) for n, f in enumerate(self.LATER, 1)})

        earlier = checked(once, "defaults-first", first, *OPTIONS)
        return checked(once, "defaults-second", second, *OPTIONS)

    def test_a_finding_ends_only_when_a_figure_moves(self, result):
        rows = result.query("from fct_tracked_findings where customer_id < 5 order by customer_id")
        assert [row["state"] for row in rows] == ["kept", "kept", "open", "cleared"]

    def test_one_that_could_not_be_looked_for_is_a_caution(self, result):
        rows = result.query("from fct_cautions where caution_id like '%findings' order by all")
        assert [(r["kind"], r["customer_id"], r["amount"]) for r in rows] == [
            ("not_recomputed", n, 500) for n in (1, 2)
        ]

    def test_an_acceptance_holds_for_its_first_amount_unless_it_says_otherwise(self, result):
        rows = result.query("select status, amount from fct_notes order by finding_id")
        assert [tuple(r.values()) for r in rows] == [
            ("lapsed", 500),
            ("applied", None),
            ("applied", 9000),
        ]
        assert [shown(result, n) for n in (5, 6, 7)] == [{"formula": 9000}, {}, {}]

    def test_it_stays_lapsed_after_a_check_with_no_notes(self, result, tmp_path):
        folder = shutil.copytree(result.folder, tmp_path / "again")
        for options in (OPTIONS[:2], OPTIONS):
            printed = msrs("check", "pjm", "--out", "out", *options, cwd=folder, expect=1).out
        assert "was accepted at +$500.00, and is now +$9,000.00" in printed


def test_an_acceptance_of_an_unread_file_does_not_hold_for_another_of_its_name(tmp_path):
    def check(amount, expect):
        cut = month_to_date(1, 4, {1200: [amount]}).partition("End of")[0]
        write_files(tmp_path, {"pjm/spot.csv": spot(1), "pjm/bill.csv": cut})
        msrs("check", "pjm", "--notes", "notes.csv", "--out", "out", cwd=tmp_path, expect=expect)

    write_files(tmp_path, {"notes.csv": "finding_id,decision\n"})
    check(10, 1)
    listed = (tmp_path / "out/cautions.csv").read_text("utf-8")
    write_files(tmp_path, {"notes.csv": listed.replace(",,\n", ",accepted,\n")})
    check(10, 0)
    check(90, 1)


def test_a_doubt_about_an_input_is_a_caution_only_where_pjm_disagrees(tmp_path):
    files = inputs({1: {date(2017, 11, 1): 10}})
    files["in/da_load.csv"] = files["in/da_load.csv"].replace(f"1,{day(1)} 05,0\r\n", "")
    for load, code, kinds in ((10, 0, []), (12, 1, [{"kind": "not_read"}])):
        write_files(tmp_path, files | {"pjm/1.csv": orch(1, [1], 9, {1: load})})
        msrs("check", "pjm", "--inputs", "in", "--out", "out", cwd=tmp_path, expect=code)
        assert query(tmp_path / "out/check.duckdb", "select kind from fct_cautions") == kinds


def test_a_code_is_text_and_a_share_a_number_and_no_name_starts_with_a_digit(tmp_path):
    numbers = ["4000.01", "4000.04", "2367.21", "4001.19", "2367.11", "2367.12"]
    names = ["Customer ID", "Date", "Bus", "Ownership Share", "5 Min Price ($/MWh)", "Factor"]
    rows = [[1, day(1), "12E3", ".5", "1.5E+01", "THERMAL"]]
    write_files(tmp_path, {"pjm/1.csv": report("5 Minutes", 1, [1], 9, numbers, names, rows)})
    msrs("check", "pjm", "--out", "out", cwd=tmp_path)
    columns = "bus, ownership_share, column_5_min_price, factor"
    sql = f"select {columns} from other_reports.report_5_minutes"
    (row,) = query(tmp_path / "out/check.duckdb", sql)
    assert list(row.values()) == ["12E3", Decimal("0.5"), 15, "THERMAL"]
