"""`msrs check`: what it finds, what it leaves alone, and what it refuses."""

import re
import shutil
from decimal import Decimal

import pytest
from checking import (
    ALDER,
    HAZCSP,
    add,
    awkward_build,
    checked,
    download,
    edit_input,
    exported,
    line_of,
    period,
    sample_check,
    write_member,
)
from support import msrs, query, write_files

from msrs import catalogue
from msrs.commands.export import export

NOVEMBER = ("11/01/2021", "11/30/2021")
HEADER = (
    "report,customer_id,period,item_id,column_number,column_name,pjm_value,our_value,difference,"
    "cause,file,line,item_key"
)
OTHER_REPORT = (
    "Regulation Summary\nCustomer ID,Customer Code,EPT Hour Ending,GMT Hour Ending,"
    "RT Load (MWh),Regulation Charge ($),Version\n"
    "90101,ALDER,11/01/2021 01,11/01/2021 05,5,1.00,1\nEnd of Report\n"
)


def cells(printed):
    return [re.split(r"\s{2,}", line.strip()) for line in printed.splitlines()]


@pytest.mark.parametrize("with_inputs", [False, True], ids=["alone", "inputs"])
def test_export_then_check_finds_nothing(once, sample, tmp_path, with_inputs):
    """A report's two forms tie in rank, so the check would refuse them if they differed."""
    reports = [exported(once, sample, file_format) for file_format in ("csv", "xml")]
    options = ["--inputs", sample.inputs] if with_inputs else []
    printed = msrs("check", *reports, "--out", tmp_path, "--tolerance", "0", *options).out
    stored = {
        layout.name: len(query(sample.out, f"from {layout.meta['table']}"))
        for layout in catalogue.reports().values()
    }
    assert printed.startswith(
        "No findings. No cautions. Checked through 03/31/2023, with no billed dollars to check.\n"
        f"Checked {sum(stored.values()):,} rows: no variances.\n\n"
    )
    assert (tmp_path / "variances.csv").read_text("utf-8").splitlines() == [HEADER]
    assert not (tmp_path / "bill_tie_out.csv").exists()
    counted = query(
        tmp_path / "check.duckdb",
        "select layout, count(*) as n from fct_checked_rows where status = 'checked' group by all",
    )
    assert {each["layout"]: each["n"] for each in counted} == stored
    for layout, rows in stored.items():
        staged = f"select count(*) as n from evidence.all_{layout} group by file[-3:]"
        assert query(tmp_path / "check.duckdb", staged) == [{"n": rows}] * 2
    assert [row[-1] for row in cells(printed) if row[0].isdigit()] == ["0.00"] * 6


class TestAwkwardText:
    """Account 1 has a name altered in its CSV, 4 has only XML, and the others have both forms."""

    @pytest.fixture
    def result(self, once):
        place = awkward_build(once)

        def prepare(folder):
            for file_format in ("csv", "xml"):
                export(place / "out", folder / "pjm", file_format)
            first = next((folder / "pjm").glob("*_1_1_*.csv"))
            altered = first.read_text("utf-8").replace("SUM(A1:A9)", "NOW()")
            write_files(folder, {"=a.csv": altered})
            for path in (first, first.with_suffix(".xml"), *first.parent.glob("*A_B.4_*.csv")):
                path.unlink()

        return checked(once, "awkward-check", prepare, "=a.csv", "--inputs", place / "in")

    def test_it_survives_export_and_check_and_is_guarded_in_the_variances(self, result):
        assert [list(v.values())[5:] for v in result.variances if v["customer_id"] != "4"] == [
            ["end_use_customer", "'=NOW()", "'=SUM(A1:A9)", "", "input", "'=a.csv", "6", ""]
        ]

    def test_xml_keeps_an_apostrophe_that_looks_like_a_guard(self, result):
        assert [each for each in result.variances if each["customer_id"] == "4"] == []


class TestTheSample:
    def test_its_errors_have_one_root_cause_each(self, once, sample):
        result = sample_check(once, sample)
        assert result.code == 1
        assert [
            (each["period"], each["column_number"], each["difference"], each["cause"], each["line"])
            for each in result.variances
            if each["cause"] != "carried"
        ] == [
            ("11/09/2021 18", "1365.12", "900.000000", "input", "114"),
            ("11/15/2021", "1370.01", "90.00", "formula", "20"),
        ]
        assert result.found("DaORCong_ALDER_20211101_20211130.csv") == [
            ("11/01/2021", "da_opres_charge", "carried")
        ]
        differing = result.query(
            "select line_item, difference from fct_bill_tie_out where is_variance"
        )
        assert {each["line_item"]: str(each["difference"]) for each in differing} == {
            1365: "14.47",
            1370: "90.00",
            1375: "250.00",
        }

    def test_the_summary_gives_the_verdict_then_the_differences_then_the_totals(self, once, sample):
        printed = sample_check(once, sample).printed
        assert printed.splitlines()[:4] == [
            "3 findings (+$354.47 on charges) and 1 caution ($41.17)."
            " Checked through 11/30/2021, with 0.5% of the bill recomputed and 0.5% verified.",
            "New: 3 findings, +$354.47 on charges.",
            "PJM still owes $354.47, the oldest since 12/07/2021.",
            "Checked 430 rows: 9 variances (7 carried, 1 formula, 1 input).",
        ]
        rows = [row for row in cells(printed) if row and not row[0].startswith("-")]

        def under(heading, count):
            at = next(n for n, row in enumerate(rows) if heading in row) + 1
            return rows[at : at + count]

        assert [row[3:] for row in under("Problem", 3)] == [
            ["1375", "bill", "The bill's own error, in 11/2021, +$250.00"],
            ["1370", "formula", "DA Operating Reserve Charge, on 11/15, +$90.00"],
            ["1365", "input", "RT Load, hour 18 on 11/09, +$14.47"],
        ]
        assert [row[4:8] for row in under("In reports", 3)] == [
            ["+250.00", "0.00", "0.00", "+250.00"],
            ["+90.00", "+90.00", "0.00", "0.00"],
            ["+14.47", "+14.47", "0.00", "0.00"],
        ]
        assert [(row[0], row[-1]) for row in under("Ours ($)", 4)] == [
            ("1365", "+14.47"),
            ("1370", "+90.00"),
            ("1375", "0.00"),
            ("2365", "0.00"),
        ]


class TestAgainstInputs:
    """One run, of a member with published totals. Each file has faults of one kind."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            pjm, notes = folder / "pjm", {}
            write_member(folder / "in", ALDER, HAZCSP)

            gaps = download(once, sample, "DASRChCr_ALDER").keep("11/01/2021", "11/10/2021")
            notes["dropped"] = [gaps.rows.pop(40), gaps.rows.pop()]
            gaps.save(pjm, "gaps.csv")

            extra = download(once, sample, "LRTier2Cr").keep("11/02/2021", "11/02/2021")
            notes["added"] = {**extra.rows[0], "registration_id": "77"}
            extra.rows.append(notes["added"])
            notes["added_line"] = extra.line(notes["added"])
            extra.save(pjm, "extra.csv")

            blanks = download(once, sample, "DASRChCr_ALDER").keep("11/11/2021", "11/12/2021")
            plain = [
                row
                for row in blanks.rows
                if row["additional_dasr_charge"] == "0.00" and Decimal(row["dasr_credit"])
            ]
            notes["blanked"] = [dict(row) for row in plain[:2]]
            plain[0]["additional_dasr_charge"] = plain[1]["cleared_dasr_mwh"] = ""
            blanks.save(pjm, "blanks.csv")

            cents = download(once, sample, "ORCh_ALDER_2021").keep("11/01/2021", "11/20/2021")
            for day, column, amount in (
                (1, "da_opres_charge", "0.01"),
                (2, "da_opres_charge", "0.01"),
                (3, "bal_opres_charge", "0.01"),
                (4, "bal_opres_local_constraint_charge", "-0.01"),
                (5, "da_opres_exports", "0.000001"),
                (6, "da_opres_charge", "-0.02"),
                (7, "da_opres_exports", "0.000002"),
            ):
                add(cents.at(f"11/{day:02}/2021"), column, amount)
            cents.save(pjm, "cents.csv")

            empty = download(once, sample, "DASyncCr_ALDER").keep("03/02/2023", "03/02/2023")
            notes["emptied"], empty.rows = empty.rows, []
            empty.save(pjm, "empty.csv")
            return notes

        return checked(once, "against-inputs", prepare, "--inputs", "in")

    def test_a_row_that_pjm_lacks_is_one_variance(self, result):
        dropped = result.notes["dropped"]
        found = [each for each in result.variances if each["file"] == "pjm/gaps.csv"]
        assert [(each["period"], each["cause"], each["line"]) for each in found] == [
            (period(row), "missing_from_pjm", "") for row in dropped
        ]
        for each, row in zip(found, dropped, strict=True):
            amount = row[each["column_name"]]
            assert (each["pjm_value"], each["our_value"]) == ("", amount)
            assert each["difference"] == f"-{amount}"

    def test_a_row_that_we_lack_is_one_variance(self, result):
        (found,) = (each for each in result.variances if each["file"] == "pjm/extra.csv")
        amount = result.notes["added"][found["column_name"]]
        assert Decimal(amount) > 0
        assert (found["cause"], found["item_id"]) == ("missing_from_ours", "77")
        assert (found["pjm_value"], found["our_value"], found["difference"]) == (amount, "", amount)
        assert found["line"] == str(result.notes["added_line"])

    def test_a_blank_equals_no_number_not_even_zero(self, result):
        first, second = map(period, result.notes["blanked"])
        assert result.found("blanks.csv") == [
            (first, "additional_dasr_charge", "formula"),
            (second, "cleared_dasr_mwh", "input"),
            (second, "dasr_credit", "formula"),
        ]

    def test_a_blank_amount_leaves_the_rest_of_its_row_in_the_line_item(self, result):
        lost = sum(
            Decimal(row["base_dasr_charge"]) + Decimal(row["additional_dasr_charge"])
            for row in result.notes["dropped"]
        )
        (line,) = (row for row in cells(result.printed) if row[0] == "1365")
        assert line[-1] == f"{-lost:,.2f}"

    def test_a_cent_or_one_last_place_is_counted_but_is_no_variance(self, result):
        assert result.found("cents.csv") == [
            ("11/06/2021", "da_opres_charge", "formula"),
            ("11/07/2021", "da_opres_exports", "input"),
            ("11/07/2021", "total_pjm_da_load_plus_exports", "carried"),
        ]
        assert "Within the tolerance: 6 differences, net +0.02" in result.printed

    def test_an_empty_download_covers_the_account_and_dates_of_its_title(self, result):
        assert result.notes["emptied"]
        assert result.found("empty.csv") == [
            (period(row), "da_srmcp_cr", "missing_from_pjm") for row in result.notes["emptied"]
        ]

    def test_explain_gives_the_line_of_a_published_total(self, result):
        options = ("--customer", "ALDER", "--column", "1365.13", "--at", "11/09/2021 18")
        line = line_of(result.folder / "in" / "dasr_market.csv", ept_hour_ending="11/09/2021 18")
        printed = msrs("explain", result.out, *options).out
        assert "[published]" in printed
        assert f"[published: dasr_market.csv, line {line}]" in printed

    def test_nothing_outside_the_downloads_is_compared(self, result):
        days = result.query("select distinct report, operating_date from fct_checked_rows")
        assert len(days) == 10 + 1 + 2 + 20 + 1
        assert "DaORCong" not in {each["report"] for each in days}


class TestDownloadsAlone:
    """One run with no inputs, and --tolerance 0."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            pjm = folder / "pjm"
            for code, column in (
                ("ALDER", "mth_load_plus_exports"),
                ("BIRCH", "mth_total_pjm_load_plus_exports"),
                ("CEDAR", "da_opres_charge"),
                ("DOGWD", "da_opres_charge"),
            ):
                days = download(once, sample, f"ORCh_{code}_2021").keep(*NOVEMBER)
                if code == "DOGWD":
                    del days.rows[9]
                days.save(pjm / "daily", f"{code}.txt")
                month = download(once, sample, f"DaORCong_{code}").keep(*NOVEMBER)
                add(month.rows[0], column, "0.001" if "load" in column else "0.01")
                month.save(pjm, f"{code}.csv")

            again = download(once, sample, "ORCh_ALDER_2021").keep("11/03/2021", "11/04/2021")
            for row in again.rows:
                row["version"] = "later"
            again.save(pjm, "again.csv")

            above = download(once, sample, "ORCh_ALDER_2008").keep("11/29/2008", "11/29/2008")
            above.rows[0].update(
                total_pjm_da_opres_credit="10.00",
                da_load="200.000",
                da_opres_exports="0.000000",
                total_pjm_da_load_plus_exports="100.000000",
                da_opres_charge="20.00",
            )
            above.save(pjm, "above.csv")

            zero = download(once, sample, "ORCh_BIRCH_2008").keep("11/29/2008", "11/29/2008")
            zero.rows[0].update(
                da_load="0", da_opres_exports="0", total_pjm_da_load_plus_exports="0"
            )
            zero.save(pjm, "zero.csv")

            branches = download(once, sample, "DASyncCr_ALDER")
            branches.rows = branches.rows[:4]
            for row, cost in zip(branches.rows, ("12", "19", "49", "50"), strict=True):
                row.update(
                    da_srmcp="1", da_sync_self_mw="0", da_sync_pjm_mw="2", da_srmcp_cr="2",
                    da_lmp="10", da_lmp_des_mw="8", da_sched_energy_mw="3", da_energy_offer_amt="1",
                    da_cond_energy_cost="5", da_cond_startup_cost="7", da_sync_res_opp_cost=cost,
                )  # fmt: skip
            branches.save(pjm, "branches.csv")

            wrapped = download(once, sample, "ORCh_ELMGEN_2021").keep("11/01/2021", "11/03/2021")
            add(wrapped.rows[2], "bal_opres_charge", "4")
            elements = (
                "".join(f"<m:{name.upper()}>{cell}</m:{name.upper()}>" for name, cell in r.items())
                for r in wrapped.rows
            )
            xml = [
                '<m:Report xmlns:m="urn:example"><m:Title>Charges</m:Title><m:Days>',
                *(f"<m:Day>{each}</m:Day>" for each in elements),
                "</m:Days></m:Report>",
            ]
            others = {"regulation.csv": OTHER_REPORT, "letter.pdf": b"%PDF-1.7\n\x00\x01\xff"}
            write_files(pjm, {"wrapped.dat": "\n".join(xml), **others})

        return checked(once, "downloads-alone", prepare, "--tolerance", "0")

    @pytest.mark.parametrize(
        ("code", "column"),
        [
            ("ALDER", "mth_load_plus_exports"),
            ("BIRCH", "mth_total_pjm_load_plus_exports"),
            ("CEDAR", "da_opres_charge"),
        ],
    )
    def test_a_months_figure_is_held_to_a_whole_month_of_orch(self, result, code, column):
        assert result.found(f"{code}.csv") == [("11/01/2021", column, "formula")]
        assert result.found(f"{code}.txt") == []

    def test_with_a_day_of_orch_missing_the_months_figures_stand(self, result):
        assert result.found("DOGWD.csv") == result.found("DOGWD.txt") == []

    def test_two_versions_that_agree_count_once(self, result):
        assert f"Checked {119 + 4 + 1 + 1 + 4 + 3} rows" in result.printed
        assert "Within the tolerance" not in result.printed

    def test_a_figure_above_its_total_is_a_variance(self, result):
        assert result.found("above.csv") == [("11/29/2008", "da_load", "formula")]

    def test_a_charge_over_a_total_of_zero_is_a_variance(self, result):
        assert result.found("zero.csv") == [("11/29/2008", "da_opres_charge", "formula")]

    def test_any_branch_may_give_the_opportunity_cost(self, result):
        (found,) = (each for each in result.variances if each["file"] == "pjm/branches.csv")
        assert (found["line"], found["difference"]) == ("9", "1.000000000")

    def test_xml_is_read_under_any_wrapper_and_file_name(self, result):
        (found,) = (each for each in result.variances if each["file"] == "pjm/wrapped.dat")
        assert (found["period"], found["line"], found["difference"]) == ("11/03/2021", "4", "4.00")

    @pytest.mark.parametrize(
        ("name", "said"), [("regulation.csv", "not_read: "), ("letter.pdf", ": Skipped")]
    )
    def test_another_file_is_named_and_skipped(self, result, name, said):
        (line,) = (each for each in result.printed.splitlines() if said in each)
        assert f"pjm/{name}" in line


class TestBorrowedTotals:
    """A member whose dasr_market has no totals, and who has no opres_market."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            inputs = write_member(folder / "in", ALDER)
            dasr = download(once, sample, "DASRChCr_ALDER")
            dasr.save(folder / "pjm", "dasr.csv")
            opres = download(once, sample, "ORCh_ALDER_2021").keep("11/01/2021", "11/20/2021")
            opres.save(folder / "pjm", "opres.csv")

            def without_totals(row):
                row.update({name: "" for name in row if re.match("total|tot_.*oblig", name)})

            def misread(column, hour, amount):
                return lambda row: period(row) != hour or add(row, column, amount)

            (inputs / "opres_market.csv").unlink()
            edit_input(inputs / "dasr_market.csv", without_totals)
            edit_input(inputs / "rt_load.csv", misread("rt_load", "11/09/2021 18", -900))
            # More than PJM's whole load that day, which a build would refuse.
            edit_input(inputs / "da_load.csv", misread("da_load", "11/05/2021 09", 9_000_000))
            return len(dasr.rows)

        return checked(once, "borrowed", prepare, "--inputs", "in")

    def test_one_wrong_reading_is_one_root_cause(self, result):
        hour = "11/09/2021 18"
        assert result.found("dasr.csv") == [
            (hour, "rt_load", "input"),
            (hour, "total_pjm_rt_load", "carried"),
            (hour, "base_dasr_obligation", "carried"),
            (hour, "adjusted_base_dasr_oblig", "carried"),
            (hour, "base_dasr_charge", "carried"),
        ]

    def test_our_figure_above_pjms_total_is_a_variance(self, result):
        assert result.found("opres.csv") == [
            ("11/05/2021", "da_load", "input"),
            ("11/05/2021", "total_pjm_da_load_plus_exports", "carried"),
            ("11/05/2021", "da_opres_charge", "carried"),
        ]

    def test_an_hour_that_cost_nothing_needs_no_totals(self, result):
        assert f"Checked {result.notes + 20} rows" in result.printed
        assert not re.search("not checked|Unpriced", result.printed)

    def test_explain_says_that_a_total_was_borrowed(self, result):
        options = ("--customer", "ALDER", "--column", "1370.01", "--at", "11/05/2021")
        printed = msrs("explain", result.out, *options).out
        assert re.search(r"1370\.11 .*\[taken from the downloads\]", printed)
        assert re.search(r"1370\.13 .*\[published: taken from the downloads\]", printed)
        assert "moved by the differences of your accounts" in printed


def test_an_error_early_in_the_chain_carries_its_dollars(once, sample, tmp_path):
    """PJM doubles an obligation, and charges for it. The bill follows PJM's report."""
    report = download(once, sample, "DASRChCr_ALDER")
    row = report.at("11/09/2021 18")
    assert (row["base_dasr_charge"], row["bilateral_dasr_sales"]) == ("957.92", "0.000")
    for column in ("base_dasr_obligation", "adjusted_base_dasr_oblig", "base_dasr_charge"):
        add(row, column, row[column])
    report.save(tmp_path / "pjm", "dasr.csv")
    billed = sum(
        Decimal(each["base_dasr_charge"]) + Decimal(each["additional_dasr_charge"])
        for each in report.rows
    )
    bill = f"customer_id,month,line_item,amount\n{ALDER},2021-11,1365,{billed}\n"
    write_files(tmp_path, {"bill.csv": bill})

    printed = msrs("check", "pjm", "--bill", "bill.csv", "--out", "out", cwd=tmp_path, expect=1).out
    check = tmp_path / "out" / "check.duckdb"
    found = query(check, "from fct_variances order by column_position")
    assert [(each["column_number"], each["cause"]) for each in found] == [
        ("1365.14", "formula"),
        ("1365.17", "carried"),
        ("1365.01", "carried"),
    ]
    assert "Base DASR Obligation, hour 18 on 11/09, +$957.92" in printed
    for table in ("fct_checked_line_items", "fct_bill_tie_out"):
        (line,) = query(check, f"select difference from {table} where line_item = 1365")
        assert line["difference"] == Decimal("957.92")
    options = ("--customer", "ALDER", "--column", "1365.01", "--at", period(row))
    explained = msrs("explain", tmp_path / "out", *options).out
    assert "but the corrected operands give 957.92" in explained
    assert "but PJM's own operands give 2336.373273666" in explained


def test_downloads_with_no_rows_are_valid(once, sample, tmp_path):
    empty = download(once, sample, "DASRChCr_ALDER")
    empty.rows = []
    empty.save(tmp_path / "pjm")
    stale = "customer_id,month,line_item,billed,computed,difference,status\n"
    write_files(tmp_path, {"pjm/empty.xml": "<ROWSET/>", "out/bill_tie_out.csv": stale + "1,2\n"})
    printed = msrs("check", "pjm", "--out", "out", cwd=tmp_path).out
    assert printed.startswith(
        "No findings. No cautions. No day's download was checked, with no billed dollars to check."
        "\nChecked 0 rows: no variances."
    )
    assert (tmp_path / "out" / "variances.csv").read_text("utf-8") == HEADER + "\n"
    assert (tmp_path / "out" / "bill_tie_out.csv").read_text("utf-8") == stale


def test_xml_with_entities_is_refused_if_it_is_named(once, sample, tmp_path):
    days = download(once, sample, "ORCh_ALDER_2021").keep("11/01/2021", "11/02/2021")
    days.save(tmp_path / "pjm", "first.csv")
    xml = (exported(once, sample, "xml") / "ORCh_BIRCH_20081129_20081130.xml").read_text("utf-8")
    declared = xml.replace("<ROWSET", '<!DOCTYPE ROWSET [<!ENTITY code "BIRCH">]>\n<ROWSET')
    write_files(tmp_path, {"pjm/entity.xml": declared.replace(">BIRCH<", ">&code;<")})
    shutil.copytree(sample_check(once, sample).out, tmp_path / "out")
    before = (tmp_path / "out" / "variances.csv").read_bytes()

    named = ("pjm", "pjm/entity.xml")  # one that is only found in a folder is a caution
    lines = msrs("check", *named, "--out", "out", cwd=tmp_path, expect=2).err.splitlines()
    assert any("entity.xml" in line and "declares an entity" in line for line in lines)
    assert (tmp_path / "out" / "variances.csv").read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["regulation.csv"], "No file is an MSRS report or a bill.\n  regulation.csv: It has"),
        (["regulation.csv", "--start", "11/02/2021", "--end", "11/01/2021"], "is after --end"),
        (["absent.csv"], "absent.csv does not exist"),
        (["regulation.csv", "--tolerance=-1"], 'tolerance "-1" is not an amount'),
        (["regulation.csv", "--tolerance", "nan"], 'tolerance "nan" is not an amount'),
        (["regulation.csv", "--inputs", "absent"], "absent"),
    ],
)
def test_bad_usage_is_refused(tmp_path, arguments, message):
    write_files(tmp_path, {"regulation.csv": OTHER_REPORT})
    assert re.search(message, msrs("check", *arguments, "--out", "out", cwd=tmp_path, expect=2).err)
    assert not (tmp_path / "out" / "variances.csv").exists()
