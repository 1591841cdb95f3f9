"""Money clears only when it has come back. Each account is one case, over two checks."""

import shutil

import pytest
from pjm_folder import (
    WHOLE_MONTH,
    day,
    month_of,
    month_to_date,
    no_congestion,
    orch,
    statement,
    text,
)
from support import msrs, query, read_csv, write_files

WEEK = range(1, 8)
HOURS = [f"{hour:02}" for hour in range(1, 25)]


def week_of(account, days=WEEK):
    return orch(account, days, 8, dict.fromkeys(days, 1000))


def billed(account, days=WEEK, **wrong):
    return month_to_date(account, 8, {1370: [1000 + wrong.get(f"on_{n}", 0) for n in days]})


def states(out):
    rows = read_csv(out / "findings.csv")
    return {row["finding_id"]: (row["state"], row["amount"]) for row in rows}


def twice(folder, first, second, options=(), then=()):
    """Two checks into one folder. A file of the second that is None is removed."""
    msrs("check", "pjm", "--out", "out", *options, cwd=write_files(folder, first), expect=1)
    shutil.copytree(folder / "out", folder / "first")
    for name, content in second.items():
        write_files(folder, {name: content}) if content else (folder / name).unlink()
    msrs("check", "pjm", "--out", "out", *(then or options), cwd=folder, expect=None)


class TestBills:
    @pytest.fixture
    def folder(self, once):
        rounded = week_of(5).replace(
            f"{day(2)},100000,1000,0,100000,1000,", f"{day(2)},100000,1,0,1,100040,"
        )
        first = {
            "pjm/1.csv": week_of(1),
            "pjm/1 bill.csv": billed(1, on_5=30),
            "pjm/2.csv": week_of(2),
            "pjm/2 bill.csv": billed(2, on_2=30, on_7=500),
            "pjm/3.csv": month_of(3, 1000, "12/01/2017"),
            "pjm/3 bill.csv": statement(3, 1, 30, {1370: 30030}),
            "pjm/4.csv": month_of(4, 1000, "12/01/2017"),
            "pjm/4 old bill.csv": billed(4, on_5=30),
            "pjm/4 bill.csv": statement(4, 1, 30, {1370: 30500}),
            "pjm/5.csv": rounded,
            **{f"pjm/{n} none.csv": no_congestion(n) for n in (3, 4)},
        }
        second = {
            "pjm/1.csv": week_of(1, range(1, 5)),
            "pjm/1 more.csv": week_of(1, range(6, 8)),
            "pjm/2.csv": week_of(2, range(1, 7)),
            "pjm/3 resettled.csv": orch(
                3, WHOLE_MONTH, "01/05/2018", dict.fromkeys(WHOLE_MONTH, 900), 1
            ),
        }
        options = {"options": ("--tolerance", "0"), "then": ("--tolerance", "0.01")}
        return once("kept-bills", lambda folder: twice(folder, first, second, **options))

    def test_none_of_these_clears_or_changes(self, folder):
        assert [amount for _, amount in states(folder / "first").values()] == [
            *("40.00", "30.00", "530.00", "30.00", "500.00")
        ]
        assert states(folder / "out") == {
            "bill-2-20171101-1370": ("open", "30.00"),
            "bill-3-20171101-1370": ("open", "30.00"),
            "bill-4-20171101-1370": ("open", "500.00"),
        }
        tracked = query(
            folder / "out/check.duckdb", "from fct_tracked_findings order by customer_id"
        )
        assert [(row["state"], row["whole_amount"]) for row in tracked] == [
            *(("kept", 30), ("open", 530), ("open", 30), ("open", 500), ("kept", 40))
        ]

    def test_a_restatement_that_is_not_yet_adjusted_is_set_aside(self, folder):
        (line,) = query(folder / "out/check.duckdb", "from fct_bill_bridge where customer_id = 3")
        assert (line["in_bill"], line["set_aside"]) == (30, 3000)

    def test_a_statements_error_is_not_put_on_the_day_of_an_older_bills(self, folder):
        (found,) = query(folder / "out/check.duckdb", "from fct_findings where customer_id = 4")
        assert found["day_count"] is None


class TestInputs:
    """The market file rolls on, and account 2's download of the 4th comes a day after its bill."""

    @pytest.fixture
    def folder(self, once):
        def market(credits):
            rows = [[day(n), credit, 100000] for n, credit in credits.items()]
            return text([["date", "1370.11", "1370.13"], *rows])

        def load(account, n):
            return 500 if (account, n) == (2, 4) else 1000

        loads = [
            [account, f"{day(n)} {hour}", load(account, n) * (hour == "01")]
            for account, days in ((1, (2, 3)), (2, (1, 3, 4)))
            for n in days
            for hour in HOURS
        ]
        first = {
            "in/customers.csv": "customer_id,customer_code\n1,A1\n2,A2\n",
            "in/da_load.csv": text(
                [["customer_id", "ept_hour_ending", "da_load"], *loads, [2, f"{day(20)} 01", "TBD"]]
            ),
            "in/opres_market.csv": market({1: 100000, 2: 50000, 3: 100000, 4: 100000}),
            "pjm/1.csv": week_of(1, range(2, 4)),
            "pjm/2.csv": orch(2, range(1, 4), 5, {1: 1000, 3: 1000}),
            "pjm/2 bill.csv": month_to_date(2, 5, {1370: [1000, 0, 1000, 1000]}),
        }
        second = {
            "in/opres_market.csv": market({4: 100000}),
            "pjm/2 more.csv": week_of(2, range(4, 5)),
        }
        return once("kept-inputs", lambda folder: twice(folder, first, second, ("--inputs", "in")))

    def test_a_figure_taken_on_trust_clears_nothing_and_a_report_takes_over_from_the_bill(
        self, folder
    ):
        assert states(folder / "first") == {
            "ORCh-1-20171102-1370-input": ("new", "500.00"),
            "bill-2-20171101-1370": ("new", "500.00"),
        }
        assert states(folder / "out") == {"ORCh-2-20171104-1370-input": ("new", "497.49")}

    def test_a_bill_with_no_download_is_said_to_be_held_against_the_inputs(self, folder):
        (found,) = query(folder / "first/check.duckdb", "from fct_findings where cause = 'bill'")
        assert (found["is_against_inputs"], found["first_date"].day) == (True, 4)

    def test_a_day_that_the_bill_has_not_reached_may_have_a_fault(self, folder):
        issues = query(folder / "out/check.duckdb", "from input_issues where value = 'TBD'")
        assert [row["kind"] for row in issues] == ["fault_in_unchecked_day"]
