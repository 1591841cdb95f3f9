"""`msrs check --bill` ties statements and plain tables to what we compute."""

import shutil
from decimal import Decimal

import pytest
import reference
from checking import (
    ALDER,
    BIRCH,
    CEDAR,
    DOGWD,
    ELMGEN,
    FIRGEN,
    HAZCSP,
    add,
    checked,
    download,
    edit_input,
    period,
    write_member,
)
from support import SEEDS, read_csv, write_files

NOVEMBER, MARCH = "2021-11-01", "2023-03-01"


def amounts(folder, whole_market):
    return {
        (row["customer_id"], str(row["month"]), row["line_item"]): row["amount"]
        for row in reference.settle(folder, whole_market)[reference.BILLING]
    }


@pytest.fixture(scope="module")
def due():
    return amounts(SEEDS, whole_market=True)


def statement(customer_id, start, end, *lines):
    return "\n".join(
        [
            "Report Name:,Monthly Billing Statement",
            "Customer Account:,Some Power, LLC",
            "Customer Code:,CODE",
            f"Customer ID:,{customer_id}",
            f"Date Issued:,{end}",
            f"Billing Period Start:,{start}",
            f"Billing Period End:,{end}",
            "Invoice Number:,1",
            f"Due Date:,{end}",
            "",
            "Line Item,ADJ,Billing Line Item Name,Source Billing Period Start,Amount",
            "CHARGES,,,,",
            *lines,
            "End of Report",
        ]
    )


def plain(lines):
    rows = (",".join(map(str, (*key, amount))) for key, amount in lines.items())
    return "\n".join(["customer_id,month,line_item,amount", *rows])


def tied(result, *key):
    """A line of bill_tie_out.csv as (billed, computed, difference, status)."""
    (row,) = (
        list(row.values())
        for row in read_csv(result.out / "bill_tie_out.csv")
        if list(row.values())[:3] == list(map(str, key))
    )
    return (*(Decimal(cell) if cell else None for cell in row[3:6]), row[6])


def note(result, customer_id, month, line_item):
    key = f"(customer_id, month, line_item) = ({customer_id}, date '{month}', {line_item})"
    (row,) = result.query(f"select note from fct_bill_tie_out where {key}")
    return row["note"]


class TestAgainstDownloads:
    @pytest.fixture
    def result(self, once, sample, due):
        def prepare(folder):
            pjm = folder / "pjm"
            for prefix in (
                *("DASRChCr_ALDER", "ORCh_ALDER_2021", "DaORCong_ALDER", "DaORCong_CEDAR"),
                *("DASyncCr_ELMGEN", "LRTier2Cr", "ORCh_DOGWD_2021"),
            ):
                download(once, sample, prefix).save(pjm)
            half = download(once, sample, "ORCh_BIRCH_2021").keep("11/01/2021", "11/15/2021")
            half.save(pjm)
            # A day on which reserve was free has no row, though the download covers it.
            quiet = download(once, sample, "DASRChCr_BIRCH")
            quiet.rows = [row for row in quiet.rows if not period(row).startswith("11/14")]
            quiet.save(pjm)
            credit = sum(Decimal(row["dasr_credit"]) for row in quiet.rows)
            charge = sum(
                Decimal(row[name])
                for row in quiet.rows
                for name in ("base_dasr_charge", "additional_dasr_charge")
            )

            def of(line_item):
                return due[ALDER, NOVEMBER, line_item]

            table = {
                (BIRCH, NOVEMBER, 1365): charge,
                (BIRCH, NOVEMBER, 2365): credit,
                (CEDAR, NOVEMBER, 1365): 5,
                (ELMGEN, MARCH, 2366): due[ELMGEN, MARCH, 2366] + Decimal("0.01"),
            }
            for key in (
                *((BIRCH, NOVEMBER, 1375), (CEDAR, NOVEMBER, 1370)),
                *((DOGWD, NOVEMBER, 1370), (HAZCSP, NOVEMBER, 2360)),
            ):
                table[key] = due[key]
            november = statement(
                *(ALDER, "11/01/2021", "11/30/2021"),
                "1200,,Day-ahead Spot Market Energy,,1000.00",
                f"1365,,Scheduling Reserve, Day-ahead, Base,,{of(1365) + 100}",
                f"1370,,Day-ahead Operating Reserve,,{of(1370)}",
                f"1375,,Balancing Operating Reserve,,{of(1375) - 7}",
                "1370,A,Day-ahead Operating Reserve,08/01/2021,3.00",
                "CREDITS,,,,",
                f"2365,,Day-ahead Scheduling Reserve,,{of(2365)}",
            )
            december = statement(
                *(ALDER, "12/01/2021", "12/31/2021"),
                "1365,,Day-ahead Scheduling Reserve,,50.00",
                "1365,A,Day-ahead Scheduling Reserve,11/01/2021,-60.00",
                "1365,A,Day-ahead Scheduling Reserve,11/01/2021,-40.00",
            )
            files = {"bills/nov.csv": november, "bills/dec.csv": december, "copy.csv": december}
            write_files(folder, {**files, "table.csv": plain(table)})

        bills = ("--bill", "bills", "--bill", "table.csv", "--bill", "copy.csv")
        return checked(once, "bill-downloads", prepare, *bills)

    def test_the_bill_alone_can_make_the_check_fail(self, result, due):
        amount = due[ALDER, NOVEMBER, 1375]
        assert (result.code, result.variances) == (1, [])
        assert tied(result, ALDER, NOVEMBER, 1375) == (amount - 7, amount, -7, "checked")

    @pytest.mark.parametrize(
        "key",
        [
            pytest.param((ALDER, NOVEMBER, 1365), id="adjustments join their month, once"),
            pytest.param((ALDER, NOVEMBER, 1370), id="1370.01 counts once"),
            pytest.param((ALDER, NOVEMBER, 2365), id="a credit is positive"),
            pytest.param((CEDAR, NOVEMBER, 1370), id="DaORCong stands in for ORCh"),
            pytest.param((HAZCSP, NOVEMBER, 2360), id="a plain table"),
        ],
    )
    def test_a_right_line_ties(self, result, due, key):
        assert tied(result, *key) == (due[key], due[key], 0, "checked")

    def test_a_joint_owner_is_paid_its_share_and_a_cent_is_no_variance(self, result, due):
        key = (ELMGEN, MARCH, 2366)
        assert tied(result, *key)[1:] == (due[key], Decimal("0.01"), "checked")
        assert result.query("select is_variance from fct_bill_tie_out where line_item = 2366") == [
            {"is_variance": False}
        ]

    @pytest.mark.parametrize(
        ("key", "billed", "reason"),
        [
            ((ALDER, NOVEMBER, 1200), 1000, "known to be billed on this line"),
            ((ALDER, "2021-08-01", 1370), 3, "without the original statement"),
            ((ALDER, "2021-12-01", 1365), 50, "no DASRChCr data"),
            ((CEDAR, NOVEMBER, 1365), 5, "no DASRChCr data"),
        ],
    )
    def test_a_line_that_cannot_be_checked_says_why(self, result, key, billed, reason):
        assert tied(result, *key) == (billed, None, None, "not_checked")
        assert reason in note(result, *key)

    def test_half_a_month_is_partial_and_keeps_its_figures(self, result, due):
        key = (BIRCH, NOVEMBER, 1375)
        billed, computed, difference, status = tied(result, *key)
        assert (billed, difference, status) == (due[key], billed - computed, "partial")
        assert 0 < computed < billed
        assert "15 of the 30 days" in note(result, *key)

    def test_a_day_that_the_report_filters_out_is_still_covered(self, result):
        assert tied(result, BIRCH, NOVEMBER, 1365)[2:] == (0, "checked")

    def test_a_line_that_the_bill_lacks_is_a_difference(self, result, due):
        key = (DOGWD, NOVEMBER, 1375)
        assert tied(result, *key) == (None, due[key], -due[key], "checked")
        assert "no such line" in note(result, *key)

    def test_the_notes_say_what_else_a_line_may_hold(self, result):
        assert "generator credits" in note(result, HAZCSP, NOVEMBER, 2360)
        assert "DaORCong" in note(result, DOGWD, NOVEMBER, 1370)


class TestAgainstInputs:
    """The download is one day of one account, and the inputs give the amounts."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            inputs = write_member(folder / "in", ALDER, BIRCH, ELMGEN, FIRGEN)

            def without(customer_id, when):
                return lambda r: (r["customer_id"], period(r)) != (str(customer_id), when)

            edit_input(inputs / "rt_load.csv", without(BIRCH, "11/20/2021 05"))
            # A generator has a row only on a day with a charge.
            edit_input(inputs / "balancing_charges.csv", without(ELMGEN, "11/20/2021"))
            for name in ("resource_owners", "da_sync_prices", "da_sync_schedules"):
                shutil.move(inputs / f"{name}.csv", folder)

            day = download(once, sample, "ORCh_ALDER_2021").keep("11/01/2021", "11/01/2021")
            add(day.rows[0], "da_opres_charge", "4.00")
            day.save(folder / "pjm")
            lines = amounts(inputs, whole_market=False)
            lines[ALDER, NOVEMBER, 1375] += 5
            lines[ALDER, MARCH, 1375] += Decimal("5.01")
            write_files(folder, {"bill.csv": plain({**lines, (FIRGEN, MARCH, 2366): 9})})

        options = ("--inputs", "in", "--bill", "bill.csv", "--tolerance", "5")
        return checked(once, "bill-inputs", prepare, *options)

    def test_every_line_is_computed_from_the_inputs(self, result):
        for key, amount in amounts(result.folder / "in", whole_market=False).items():
            assert tied(result, *key)[1] == amount, key

    def test_the_tolerance_holds_for_reports_and_bill_alike(self, result):
        assert result.variances == []
        assert "1 difference, net +4.00" in result.printed
        differing = result.query("select difference from fct_bill_tie_out where is_variance")
        assert (result.code, differing) == (1, [{"difference": Decimal("5.01")}])

    def test_an_hour_of_load_that_is_missing_makes_the_month_partial(self, result):
        assert tied(result, ALDER, NOVEMBER, 1365)[3] == "checked"
        assert tied(result, BIRCH, NOVEMBER, 1365)[3] == "partial"
        assert "29 of the 30 days" in note(result, BIRCH, NOVEMBER, 1365)
        assert tied(result, ALDER, "2008-11-01", 1375)[3] == "partial"

    def test_an_account_with_no_load_needs_no_row_every_day(self, result):
        assert tied(result, ELMGEN, NOVEMBER, 1375)[2:] == (0, "checked")

    def test_a_report_with_no_inputs_is_not_checked(self, result):
        assert tied(result, FIRGEN, MARCH, 2366) == (9, None, None, "not_checked")
