"""Bad input is refused with its file, line, column and value, and with what to do."""

import io
import sys
import zipfile
from datetime import date

import pytest
from saved_forms import land, parquet, workbook
from support import ROOT, SHARED, msrs, needs_shared, query, read_csv, run, write_files

from msrs.reading import limits

HEADER = "customer_id,ept_hour_ending,rt_load"
ROW = "1,11/01/2017 01,5"
SEMICOLONS = HEADER.replace(",", ";")
TOTALS = (
    "total_pjm_rt_load,tot_pjm_base_adj_dasr_oblig,total_pjm_dasr_demand_difference,"
    "tot_pjm_additional_dasr_oblig,total_pjm_dasr_credits"
)
MARKET = f"ept_hour_ending,dasrmcp,tot_pjm_clrd_base_dasr_mwh,{TOTALS}"
REGISTRATIONS = "registration_id,customer_id,edc_account_number,end_use_customer,subzone"
CUSTOMERS = {"customers.csv": "customer_id,customer_code\n1,ONE\n2,TWO\n"}


def lines(*rows):
    return "".join(f"{row}\n" for row in rows)


# What rt_load.csv holds, then the kind, line, column and value, and words of the message.
FILE_FAULTS = {
    "no bytes": ("", ("empty_file", None, None, None), "download it again"),
    "no header": (lines(ROW), ("no_header", 1, None, None), "customer_id, rt_load"),
    "too many fields": (
        lines(HEADER, ROW, "2,11/01/2017 01,1,234.50"),
        ("too_many_fields", 3, None, "2,11/01/2017 01,1,234.50"),
        "Put quotes",
    ),
    "a split number before a blank cell": (
        lines(f"{HEADER},dasr_load_reconciliation_energy", f"{ROW},", "2,11/01/2017 01,1,234.5,"),
        ("too_many_fields", 3, None, "2,11/01/2017 01,1,234.5,"),
        "Put quotes",
    ),
    "too few fields": (lines(HEADER, "1,5"), ("too_few_fields", 2, None, "1,5"), "header has 3"),
    "missing column": (
        lines("customer_id,ept_hour_ending", "1,11/01/2017 01"),
        ("missing_column", 1, "rt_load", None),
        "Add it",
    ),
    "no hour": (
        lines("customer_id,date,rt_load", "1,11/01/2017,5"),
        ("missing_column", 1, "ept_hour_ending", None),
        "date and hour_ending",
    ),
    "doubled column": (
        lines(f"{HEADER},RT Load (MWh)", f"{ROW},6"),
        ("doubled_column", 1, "rt_load", "RT Load (MWh)"),
        "columns 3 and 4",
    ),
    "another unit": (
        lines(f"{HEADER} (GWh)", ROW),
        ("unknown_unit", 1, "rt_load", "gwh"),
        "Give MWh or kWh",
    ),
    "mixed marks": (
        lines(SEMICOLONS, "1;11/01/2017 01;1,5", "2;11/01/2017 01;2.5"),
        ("mixed_decimal_marks", 3, "rt_load", "2.5"),
        'line 2 has "1,5"',
    ),
    "no clear mark": (
        lines(SEMICOLONS, "1;11/01/2017 01;7", "2;11/01/2017 01;12,345"),
        ("ambiguous_decimal_mark", 3, "rt_load", "12,345"),
        "12,3450",
    ),
    "no clear mark, with a point": (
        lines(SEMICOLONS, "1;11/01/2017 01;12.345"),
        ("ambiguous_decimal_mark", 2, "rt_load", "12.345"),
        "thousands",
    ),
    "no clear mark under a sep line": (
        lines("sep=|", HEADER.replace(",", "|"), "1|11/01/2017 01|12,345"),
        ("ambiguous_decimal_mark", 3, "rt_load", "12,345"),
        "thousands",
    ),
    "cut short under a timestamp": (
        lines("Report Creation Timestamp (EPT):,01/05/2018", HEADER, ROW),
        ("cut_short", 3, None, None),
        "no End of Report",
    ),
    "cut short under column numbers": (
        lines("4000.01,4000.05,1365.12", HEADER, ROW),
        ("cut_short", 3, None, None),
        "no End of Report",
    ),
    "rows after the end": (
        lines(HEADER, ROW, "End of Report", ROW),
        ("rows_after_end", 4, None, None),
        "line 3",
    ),
    "a header sorted under its rows": (
        lines(ROW, HEADER),
        ("row_above_header", 1, None, ROW),
        "header on line 2",
    ),
    "joined files of two widths": (
        lines(HEADER, ROW, f"{HEADER},3000.77"),
        ("too_many_fields", 3, None, f"{HEADER},3000.77"),
        "header has 3",
    ),
    "an open quote": (
        lines(f"{HEADER},zz", f'{ROW},"a', f"{ROW},b"),
        ("broken_quote", 2, None, f'{ROW},"a'),
        "Close it",
    ),
    "date and hour against the label": (
        lines(f"{HEADER},date,hour_ending", f"{ROW},11/01/2017,2"),
        ("hours_disagree", 2, "ept_hour_ending", "11/01/2017 01"),
        "11/01/2017 02",
    ),
    "two encodings": (
        lines(f"{HEADER},zz", f"{ROW},é").encode() + f"{ROW},é\n".encode("cp1252"),
        ("bad_encoding", 3, None, None),
        "UTF-8",
    ),
    "an old workbook": (b"\xd0\xcf\x11\xe0..", ("unknown_format", None, None, None), ".xlsx"),
    "half a workbook": (
        workbook(data=[[1]])[:900],
        ("unreadable_file", None, None, None),
        "Save it again",
    ),
    "half a Parquet file": (
        parquet("select 1")[:40],
        ("unreadable_file", None, None, None),
        "cut short",
    ),
    "a line just past the limit": (
        lines(f"{HEADER},zz", *[f"{ROW},"] * 200, f"{ROW},{'x' * limits.LINE_CHARACTERS}"),
        ("past_limit", 202, None, None),
        "100,000 characters",
    ),
    "a Parquet cell past the limit": (
        parquet("select 1 customer_id, 'x' ept_hour_ending, repeat('9', 3000000) rt_load"),
        ("past_limit", 2, None, None),
        "100,000 characters",
    ),
    "too many columns": (HEADER + "," * 1000, ("past_limit", 1, None, None), "1,000 columns"),
}


@pytest.mark.parametrize("case", FILE_FAULTS)
def test_a_fault_of_a_file(tmp_path, case):
    content, (kind, *place), words = FILE_FAULTS[case]
    landed = land(write_files(tmp_path, {"rt_load.csv": content}))
    assert landed.faults() == [(kind, "rt_load.csv", *place)]
    assert words in next(issue.message for issue in landed.issues if issue.kind == kind)


@pytest.mark.parametrize("name", ["rt_loads.csv", "RT Load.csv", "rt_load.xls", "rt_laod/a.csv"])
def test_a_near_miss_of_an_absent_input_is_refused(tmp_path, name):
    (issue,) = land(write_files(tmp_path, {name: lines(HEADER, ROW), **CUSTOMERS})).issues
    assert (issue.severity, issue.file) == ("error", name.partition("/")[0])
    assert issue.message.startswith("Did you mean rt_load?")


def test_customers_are_always_needed(tmp_path):
    (issue,) = land(write_files(tmp_path, {"customers.csv": "customer_id,customer_code"})).issues
    assert (issue.severity, issue.kind, issue.file) == ("error", "missing_input", "customers.csv")


@pytest.mark.parametrize("kept", [100, 200, 500, 1200])
def test_a_download_that_is_cut_anywhere_is_refused(tmp_path, kept):
    (whole,) = (ROOT / "msrs" / "sample").glob("reports/ORCh_*")
    write_files(tmp_path, {"cut.csv": whole.read_bytes()[:kept]})
    assert "cut_short" in [fault[0] for fault in land(downloads=[tmp_path / "cut.csv"]).faults()]


def test_reading_stops_after_too_many_faulty_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FAULTY_ROWS", 2)
    faults = land(write_files(tmp_path, {"rt_load.csv": lines(HEADER, *["1,5"] * 9)})).faults()
    assert [(fault[0], fault[2]) for fault in faults] == [
        ("too_few_fields", 2),
        ("too_few_fields", 3),
        ("past_limit", 4),
    ]


def swollen_workbook(path, part, piece, megabytes):
    """A small file, one of whose parts unpacks to that many megabytes."""
    with (
        zipfile.ZipFile(io.BytesIO(workbook(data=[[1]]))) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in set(source.namelist()) - {part}:
            target.writestr(name, source.read(name))
        with target.open(part, "w") as file:
            file.write(b"<worksheet><sheetData><row><c><f>1</f></c>")
            for _ in range(megabytes):
                file.write(piece * (10**6 // len(piece)))


MEASURED = """
import sys, time
from pathlib import Path
from saved_forms import land
start = time.process_time()
kinds = [fault[0] for fault in land(Path(sys.argv[1])).faults()]
peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
print(time.process_time() - start, int(peak) // 1024, *kinds)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_input_past_the_limits_is_refused_quickly_in_little_memory(tmp_path):
    folder = write_files(tmp_path / "rt_load", {"quote.csv": lines(HEADER, '"') + "1,2\n" * 10**7})
    write_files(folder, {"line.csv": lines(HEADER) + "9" * 10**8, "wide.csv": "," * 50_000})
    swollen_workbook(folder / "large.xlsx", "xl/worksheets/sheet1.xml", b"<row></row>", 501)
    swollen_workbook(folder / "strings.xlsx", "xl/sharedStrings.xml", b"x", 51)
    swollen_workbook(folder / "row.xlsx", "xl/worksheets/sheet1.xml", b"<c><v>1</v></c>", 100)
    printed = run(sys.executable, "-c", MEASURED, tmp_path, cwd=ROOT / "tests" / "python").out
    seconds, megabytes, *kinds = printed.split()
    assert kinds == ["past_limit"] * 6
    assert float(seconds) < 10
    assert int(megabytes) < 250


def refused(folder, files, *options):
    write_files(folder / "in", files)
    result = msrs("build", "in", "--out", "out", *options, cwd=folder, expect=2)
    assert not (folder / "out" / "msrs.duckdb").exists()
    return result.err


def errors(folder):
    """The full list, as {(kind, file, line, column, value): message}."""
    return {
        (row["kind"], row["file"], int(row["line"] or 0), row["column_name"], row["value"]): (
            row["message"]
        )
        for row in read_csv(folder / "out" / "input_issues.csv")
        if row["severity"] == "error"
    }


BAD_MEMBER = {
    "customers.csv": lines("customer_id,customer_code", "1,ONE", "2,TWO", "3,SEVENTH"),
    "dasr_market.csv": lines(
        MARKET,
        *(f"11/01/2017 0{hour},1,10,100,10,0,0,10" for hour in range(1, 8)),
        "11/01/2017 08,1,10,,10,0,0,10",
        "11/05/2017 02,1,10,100,10,0,0,10",
    ),
    "rt_load/hours.csv": lines(
        f"{HEADER},gmt_hour_ending",
        "1,03/12/2017 03,5,",
        "1,11/01/2017 02*,5,",
        "1,11/01/2017 25,5,",
        "3,11/01/2017 07,5,11/01/2017 07",
        "1,11/05/2017 02,5,",
        "1,11/05/2017 02,5,",
        "1,01/01/9017 01,5,",
        "1,25/03/2017 01,5,",
        "1,11/02/2017 01,5,",
    ),
    "rt_load/numbers.csv": lines(
        HEADER,
        "1,11/01/2017 01,#N/A",
        "1,11/01/2017 02,NaN",
        "1,11/01/2017 03,",
        "12.5,11/01/2017 03,5",
        "1,11/01/2017 04,12345678901234567",
        "1,11/01/2017 05,100.5",
        "1,11/01/2017 06,5",
        "1,11/01/2017 06,6",
        "9,11/01/2017 06,5",
        "1,11/01/2017 08,5",
        "2,11/01/2017 06,1,234.5",
        *(f"2,11/01/2017 0{hour},n/a" for hour in range(1, 6)),
    ),
    "rt_load/split.csv": lines("customer_id,date,hour_ending,rt_load", "3,2017-11-06 00:00:00,,5"),
    "rt_load/cells.xlsx": workbook(data=[HEADER.split(","), [3, date(2017, 11, 6), 5]]),
    "rt_load/sum.xlsx": workbook(data=[HEADER.split(","), [3, "11/01/2017 01", "=1+1"]]),
    "rt_load/zones.csv": lines(
        f"{HEADER},zone",
        "1,11/01/2017 07,9,",
        "1,11/01/2017 07,5,PECO",
        "1,11/01/2017 07,9,Grand Total",
    ),
    "da_bids.csv": lines("customer_id,ept_hour_ending,demand_bids,decrement_bid", f"{ROW},1"),
    "dasr_award.csv": "customer_id\n",
    "dasr_bilaterals.csv": "",
    "opres_market.csv": lines("date,total_pjm_da_opres_credit", "25/03/2017,5"),
    "balancing_charges.csv": lines("customer_id,date", "1,03/26/2017"),
    "negative_congestion.csv": lines("month,tot_neg_ex_cong", "Nov-17,(5.00)"),
    "registrations.csv": lines(REGISTRATIONS, "1,1,1.91431E+18,Mill,PJM RTO"),
    "tier2_assignments.csv": lines(
        "registration_id,ept_hour_ending,dsr_tier2_pjm_scheduled", ROW, "8,11/01/2017 01,5"
    ),
    "resources.csv": lines(
        "mrkt_resrc_id,mrkt_resrc_name,mrkt_resrc_type,subzone", "5,Five,GEN,PJM RTO"
    ),
    "resource_owners.csv": lines(
        "mrkt_resrc_id,customer_id,start_date,end_date,resrc_own_share",
        "1,1,,,50",
        "2,1,,06/01/2023,0.6",
        "2,2,06/01/2023,12/31/9999,0.6",
        "3,1,01/01/2023,,0.2",
        "3,1,02/01/2023,,0.2",
    ),
    "da_sync_prices.csv": lines("subzone,ept_hour_ending,da_srmcp", "PJM RTO,03/01/2023 01,1"),
    "da_sync_schedules.csv": lines(
        "mrkt_resrc_id,ept_hour_ending,da_sync_pjm_mw,da_lmp,is_condenser",
        "5,03/01/2023 01,1,1,maybe",
    ),
}
HOURS, NUMBERS, EPT = "rt_load/hours.csv", "rt_load/numbers.csv", "ept_hour_ending"
OWNERS, SHARE = "resource_owners.csv", "resrc_own_share"
ROW_FAULTS = {
    ("hour_skipped", HOURS, 2, EPT, "03/12/2017 03"): "never happened",
    ("hour_not_repeated", HOURS, 3, EPT, "11/01/2017 02*"): "Remove the *",
    ("hour_out_of_range", HOURS, 4, EPT, "11/01/2017 25"): "01 to 24",
    ("hours_disagree", HOURS, 5, EPT, "11/01/2017 07 and GMT 11/01/2017 07"): "Correct one",
    ("second_bare_02", HOURS, 7, EPT, "customer_id 1, 11/05/2017 02"): (
        "line 6. The clocks went back that day: write the second one as 02*"
    ),
    ("year_out_of_range", HOURS, 8, EPT, "01/01/9017 01"): "1997 to 2060",
    ("not_a_date", HOURS, 9, EPT, "25/03/2017 01"): "month first",
    ("missing_market_row", HOURS, 10, EPT, "11/02/2017 01"): "dasr_market has no row",
    ("not_a_number", NUMBERS, 2, "rt_load", "#N/A"): "1234.50",
    ("not_a_number", NUMBERS, 3, "rt_load", "NaN"): "1234.50",
    ("blank", NUMBERS, 4, "rt_load", ""): "Fill it in",
    ("not_an_id", NUMBERS, 5, "customer_id", "12.5"): "whole number",
    ("number_too_long", NUMBERS, 6, "rt_load", "12345678901234567"): "decimal(22,6)",
    ("above_published_total", NUMBERS, 7, "rt_load", "100.5"): "100 at dasr_market.csv, line 6",
    ("conflicting_rows", NUMBERS, 9, "rt_load", "customer_id 1, 11/01/2017 06"): "csv, line 8",
    ("missing_customer", NUMBERS, 10, "customer_id", "9"): "customers has no row",
    ("too_many_fields", NUMBERS, 12, "", "2,11/01/2017 06,1,234.5"): "Put quotes",
    **{("not_a_number", NUMBERS, line, "rt_load", "n/a"): "1234.50" for line in range(13, 18)},
    ("not_an_hour", "rt_load/split.csv", 2, EPT, "2017-11-06 00:00:00 hour"): "hour ending",
    ("not_an_hour", "rt_load/cells.xlsx", 2, EPT, "2017-11-06"): "hour ending",
    ("uncalculated_formula", "rt_load/sum.xlsx", 2, "rt_load", "'=1+1"): "never calculated",
    ("whole_beside_zones", "rt_load/zones.csv", 2, "zone", ""): "If this row is their total",
    ("whole_beside_zones", "rt_load/zones.csv", 4, "zone", "Grand Total"): "remove it",
    ("text_too_long", "customers.csv", 4, "customer_code", "SEVENTH"): "varchar(6)",
    ("missing_published_total", "dasr_market.csv", 9, "total_pjm_rt_load", ""): "--whole-market",
    ("misspelt_column", "da_bids.csv", 1, "decrement_bids", "decrement_bid"): "decrement_bids?",
    ("misspelt_file", "dasr_award.csv", 0, "", ""): "Did you mean dasr_awards?",
    ("empty_file", "dasr_bilaterals.csv", 0, "", ""): "no bytes",
    ("not_a_date", "opres_market.csv", 2, "date", "25/03/2017"): "MM/DD/YYYY",
    ("missing_market_row", "balancing_charges.csv", 2, "date", "03/26/2017"): "opres_market",
    ("negative_magnitude", "negative_congestion.csv", 2, "tot_neg_ex_cong", "'-5.00"): "positive",
    ("ruined_number", "registrations.csv", 2, "edc_account_number", "1.91431E+18"): "as text",
    ("missing_price", "tier2_assignments.csv", 2, EPT, "11/01/2017 01"): "price of PJM RTO",
    ("missing_registration", "tier2_assignments.csv", 3, "registration_id", "8"): "Add it",
    ("share_out_of_range", OWNERS, 2, SHARE, "50"): "0.5",
    ("shares_above_one", OWNERS, 4, SHARE, "0.6"): "1.2 on 06/01/2023",
    ("ownership_overlaps", OWNERS, 6, "start_date", "02/01/2023"): "line 5",
    ("missing_owner", "da_sync_schedules.csv", 2, "mrkt_resrc_id", "5"): "on 03/01/2023",
    ("not_a_flag", "da_sync_schedules.csv", 2, "is_condenser", "maybe"): "true or false",
}


@pytest.fixture(scope="module")
def bad_member(once):
    def make(folder):
        (folder / "printed.txt").write_text(refused(folder, BAD_MEMBER), "utf-8")

    return once("bad_member", make)


@pytest.mark.parametrize("fault", ROW_FAULTS, ids=lambda fault: "-".join(map(str, fault[:3])))
def test_one_run_lists_a_fault(bad_member, fault):
    assert ROW_FAULTS[fault] in errors(bad_member)[fault]


def test_one_run_lists_nothing_else(bad_member):
    assert errors(bad_member).keys() == ROW_FAULTS.keys()


def test_each_kind_is_printed_with_a_count_and_a_few_examples(bad_member):
    printed = (bad_member / "printed.txt").read_text("utf-8")
    assert f"refused, with {len(ROW_FAULTS)} errors" in printed
    for kind in {fault[0] for fault in ROW_FAULTS}:
        count = sum(fault[0] == kind for fault in ROW_FAULTS)
        assert f"\n{kind.replace('_', ' ').capitalize()} ({count}):\n" in printed
    assert f'  {NUMBERS}, line 2, column rt_load, value "#N/A": This is not a number.' in printed
    assert "\n  and 2 more\n" in printed
    assert printed.rstrip().endswith("input_issues.csv.")


def test_a_member_that_claims_to_be_the_whole_market(tmp_path):
    files = {
        "dasr_market.csv": lines(MARKET, "11/01/2017 01,1,1000,,,,,", "11/01/2017 02,1,1000,,,,,"),
        "dasr_awards.csv": lines(
            "customer_id,mrkt_resrc_id,ept_hour_ending,cleared_dasr_mwh",
            "1,1,11/01/2017 01,990",
            "1,1,11/01/2017 02,989.9",
        ),
    }
    printed = refused(tmp_path, CUSTOMERS | files, "--whole-market")
    assert list(errors(tmp_path)) == [
        ("not_a_whole_market", "dasr_market.csv", 3, "tot_pjm_clrd_base_dasr_mwh", "1000.000")
    ]
    assert "add up to 989.900 MWh" in printed


def test_zero_totals_and_figures_above_their_totals(tmp_path):
    files = {
        "dasr_market.csv": lines(
            MARKET, "11/01/2017 01,1,10,0,10,0,0,10", "11/01/2017 02,1,10,100,4,50,0,10"
        ),
        "rt_load.csv": lines(HEADER, "1,11/01/2017 01,0", "1,11/01/2017 02,50"),
        "opres_market.csv": lines(
            "date,total_pjm_da_opres_credit,total_pjm_da_load_plus_exports",
            "11/01/2017,100,0",
            "11/02/2017,100,4",
        ),
        "da_load.csv": lines(
            "customer_id,ept_hour_ending,da_load", "1,11/01/2017 01,0", "1,11/02/2017 01,5"
        ),
    }
    printed = refused(tmp_path, CUSTOMERS | files)
    assert errors(tmp_path).keys() == {
        ("zero_total", "dasr_market.csv", 2, "total_pjm_rt_load", "0"),
        ("above_published_total", "dasr_market.csv", 3, "tot_pjm_base_adj_dasr_oblig", "4"),
        ("zero_total", "opres_market.csv", 2, "total_pjm_da_load_plus_exports", "0"),
        ("above_published_total", "opres_market.csv", 3, "total_pjm_da_load_plus_exports", "4"),
    }
    assert "load_plus_exports, 5, of account 1 at 11/02/2017" in printed


@needs_shared
@pytest.mark.cases
def test_a_resaved_download_serves_until_the_row_that_it_lost_is_needed(tmp_path):
    subzone = "PJM Mid Atlantic Dominion (MAD)"
    assigned = lines("registration_id,ept_hour_ending,dsr_tier2_pjm_scheduled", "1,11/05/2017 02,1")
    files = CUSTOMERS | {
        "tier2_prices.csv": (SHARED / "real" / "201711.excel-resaved.csv").read_bytes(),
        "registrations.csv": lines(REGISTRATIONS, f"1,1,001,Mill,{subzone}"),
        "tier2_assignments.csv": assigned,
    }
    msrs("build", write_files(tmp_path / "good", files), "--out", tmp_path / "built")
    assert query(tmp_path / "built", "from input_issues") == []

    refused(tmp_path, files | {"tier2_assignments.csv": assigned + "1,11/05/2017 02*,1\n"})
    ((fault, message),) = errors(tmp_path).items()
    assert fault == ("missing_price", "tier2_assignments.csv", 3, EPT, "11/05/2017 02*")
    assert f"{subzone} at 11/05/2017 02*" in message
