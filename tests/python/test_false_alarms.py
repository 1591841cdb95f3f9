"""What a check must let pass, and the money that it must not hide while it does."""

import shutil
from decimal import Context, Decimal

import pytest
from checking import (
    ALDER,
    HAZCSP,
    checked,
    download,
    edit_input,
    period,
    under_verdict,
    write_member,
)
from pjm_folder import text, warned
from support import msrs, read_csv, write_files

NOVEMBER = ("11/01/2021", "11/30/2021")
ONLY_PJM_KNOWS = (
    *("balancing_charges", "da_sync_prices", "dasr_market", "legacy_balancing_charges"),
    *("negative_congestion", "opres_market", "tier2_prices"),
)


def bill(*lines):
    return text([["customer_id", "month", "line_item", "amount"], *lines])


def findings(result):
    return read_csv(result.out / "findings.csv")


class TestAMemberWithOnlyItsOwnData:
    """Its inputs also have faults in January, for which it has no download."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            inputs = write_member(folder / "in", ALDER, HAZCSP)
            for name in ONLY_PJM_KNOWS:
                (inputs / f"{name}.csv").unlink()
            for report in ("DASRChCr", "DASyncCr", "DaORCong"):
                download(once, sample, f"{report}_ALDER").save(folder / "pjm")
            download(once, sample, "ORCh_ALDER_2008").save(folder / "pjm")
            days = download(once, sample, "ORCh_ALDER_2021")
            days.save(folder / "pjm")
            tier2 = download(once, sample, "LRTier2Cr")
            tier2.save(folder / "pjm")
            tier2.rows, tier2.head[1][1] = [], "ALDER"
            tier2.save(folder / "pjm", "no_sites.csv")

            balancing = sum(
                Decimal(row["bal_opres_charge"]) + Decimal(row["bal_opres_local_constraint_charge"])
                for row in days.keep(*NOVEMBER).rows
            )
            dasr = download(once, sample, "DASRChCr_ALDER").rows
            credits = sum(Decimal(row["dasr_credit"]) for row in dasr)
            lines = {1375: balancing, 2365: credits, 2360: 500}
            billed = bill(*([ALDER, "2021-11", *line] for line in lines.items()))
            write_files(folder, {"bill.csv": billed})
            with (inputs / "rt_load.csv").open("a") as file:
                file.write(f"{ALDER},01/05/2021 01,n/a,0\n7,01/05/2021 02,1,0\n")
                file.write(f"{ALDER},01/05/2021 03,1,0\n{ALDER},01/05/2021 03,2,0\n")

        return checked(once, "own-data", prepare, "--inputs", "in", "--bill", "bill.csv")

    def test_what_only_pjm_knows_is_taken_on_trust(self, result):
        assert [each for each in findings(result) if each["report"]] == []
        assert (
            "Your inputs lack some or all of the balancing charges (balancing_charges),"
            " the day-ahead synchronized reserve prices (da_sync_prices),"
            " the DASR prices and PJM totals (dasr_market),"
            " the balancing charges before 12/01/2008 (legacy_balancing_charges),"
            " the negative congestion figures (negative_congestion),"
            " the PJM totals for operating reserve (opres_market)"
            " and the Tier 2 prices (tier2_prices), so PJM's own were used."
        ) in result.printed
        assert len(result.query("select distinct layout from fct_checked_rows")) == 6
        assert not result.query("from fct_checked_rows where line > 0 and status <> 'checked'")

    def test_its_lines_tie_and_2360_is_not_checked_without_a_registration(self, result):
        lines = result.query("from fct_bill_tie_out where billed is not null")
        assert {line["line_item"]: (line["status"], line["difference"]) for line in lines} == {
            1375: ("checked", 0),
            2365: ("checked", 0),
            2360: ("not_checked", None),
        }

    def test_a_fault_outside_the_checked_days_only_warns(self, result):
        faults = warned(result, "fault_in_unchecked_day")
        assert [file for file, _ in faults] == ["rt_load.csv"] * 3
        assert not result.query("from fct_dasr_hours where month = '2021-01-01'")

    def test_a_fault_in_a_checked_day_still_refuses(self, result, tmp_path):
        write_files(tmp_path, {"bill.csv": bill([ALDER, "2021-01", 1365, 5])})
        options = ("--inputs", "in", "--bill", tmp_path / "bill.csv", "--out", tmp_path / "out")
        assert '"n/a"' in msrs("check", "pjm", *options, cwd=result.folder, expect=2).err

    def test_explain_says_what_was_taken(self, result):
        options = ("--customer", "ALDER", "--column", "1375.36", "--at", "11/05/2021")
        assert "[taken from the downloads]" in msrs("explain", result.out, *options).out


class TestRounding:
    """With inputs for ALDER, whose download of DASRChCr went through a spreadsheet."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            pjm = folder / "pjm"
            write_member(folder / "in", ALDER)
            cut = download(once, sample, "DASRChCr_ALDER")
            for row in cut.rows:
                for column in cut.layout.columns:
                    if "unit" in column.meta:
                        row[column.name] = f"{Context(10).plus(Decimal(row[column.name])):f}"
            cut.save(pjm, "cut.csv")

            # Half of the price's third place is $0.50 on 1,000 MWh, whatever digits are shown.
            hours = download(once, sample, "DASRChCr_BIRCH").keep("11/01/2021", "11/02/2021")
            for row, (mwh, credit) in zip(
                hours.rows,
                [("1000", "20.50"), ("1000", "19.50"), ("1000", "20.52"), ("0", "0.02")],
                strict=False,
            ):
                row.update(dasrmcp=".02", cleared_dasr_mwh=mwh, dasr_credit=credit)
            hours.save(pjm, "credits.csv")

            places = download(once, sample, "DASyncCr_ELMGEN")
            places.rows, billed = places.rows[:2], 0
            places.keep(period(places.rows[0])[:10], "03/31/2023").head[2][1] = "03/01/2023"
            for row, mw in zip(places.rows, ("100000.00049", "0.00049"), strict=True):
                row.update(da_srmcp="850.12345678", da_sync_self_mw=mw, resrc_own_share=".33333333")
                credit = Decimal(row["da_srmcp"]) * (Decimal(mw) + Decimal(row["da_sync_pjm_mw"]))
                row["da_srmcp_cr"] = credit
                billed += credit * Decimal(row["resrc_own_share"])
            places.save(pjm, "places.csv")
            line = [places.rows[0]["customer_id"], "2023-03", 2366, round(billed, 2)]
            write_files(folder, {"bill.csv": bill(line)})
            return [period(row) for row in hours.rows[:4]]

        return checked(once, "rounding", prepare, "--inputs", "in")

    def test_a_cut_download_goes_by_ten_digits(self, result):
        assert result.found("cut.csv") == []
        assert [file for file, _ in warned(result, "cut_digits")] == ["pjm/cut.csv"]
        assert len(result.query("from fct_differences where file = 'pjm/cut.csv'")) > 1000

    def test_operands_explain_a_difference_by_their_scale_and_zero_is_exact(self, result):
        found = [hour for hour, name, cause in result.found("credits.csv") if cause == "formula"]
        assert found == result.notes[2:]

    def test_more_places_on_dasynccr_are_no_variance_on_the_report_or_the_bill(
        self, result, tmp_path
    ):
        options = ("--bill", "bill.csv", "--out", tmp_path)
        printed = msrs("check", "pjm/places.csv", *options, cwd=result.folder).out
        assert under_verdict(printed).startswith("Checked 2 rows: no variances.")
        (line,) = read_csv(tmp_path / "bill_tie_out.csv")
        assert Decimal(line["difference"]) > 20


class TestHoursThatPjmLeftOut:
    """Three hours of cleared reserve are in dasr_market with no totals, and two are not in it."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            inputs = write_member(folder / "in", ALDER)
            report = download(once, sample, "DASRChCr_ALDER")
            left_out = [row for row in report.rows if Decimal(row["dasr_credit"])][10:15]
            report.rows = [row for row in report.rows if row not in left_out]
            report.save(folder / "pjm")

            def without_totals(row):
                row.update({n: "" for n in row if n.startswith("total") or n.endswith("oblig")})
                return period(row) not in map(period, left_out[3:])

            edit_input(inputs / "dasr_market.csv", without_totals)
            return left_out

        return checked(once, "left-out", prepare, "--inputs", "in")

    def test_with_a_price_they_are_missing_with_their_amount(self, result):
        assert result.code == 1
        assert [
            (f["period"], f["cause"], f["line_item"], f["amount"]) for f in findings(result)
        ] == [
            (period(row), "missing_from_pjm", "2365", f"-{row['dasr_credit']}")
            for row in result.notes[:3]
        ]

    def test_with_none_they_are_counted_apart_and_hours_that_cost_nothing_are_not(self, result):
        listed = result.query("from fct_unpriced_rows order by period_id")
        # The charges of the first three, for their load, are unknown too.
        mwh = [row["rt_load"] for row in result.notes[:3]]
        mwh += [row["cleared_dasr_mwh"] for row in result.notes[3:]]
        assert [(row["period"], row["unpriced_mwh"]) for row in listed] == [
            (period(row), Decimal(each)) for row, each in zip(result.notes, mwh, strict=True)
        ]
        assert (
            f"Unpriced: 5 hours of yours with {sum(map(Decimal, mwh)):,.3f} MWh" in result.printed
        )
        assert "not checked" not in result.printed

    def test_they_do_not_clear_when_their_price_is_no_longer_given(self, result, tmp_path):
        folder = shutil.copytree(result.folder, tmp_path / "again")
        (folder / "in/dasr_market.csv").unlink()
        printed = msrs("check", "pjm", "--inputs", "in", "--out", "out", cwd=folder, expect=1).out
        assert printed.startswith("1 caution ($2,600.72) and no outstanding findings.")
        assert under_verdict(printed).startswith("Waiting: 3 earlier findings")
