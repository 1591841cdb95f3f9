"""Shapes of meter data at their edges: what is read, and what is never read in silence."""

import gzip
import io
import re
import time
from datetime import date, datetime
from decimal import Decimal

import pytest
import xlsxwriter
from pjm_folder import orch, statement, text
from saved_forms import land, parquet, repacked, workbook, zipped
from support import msrs, query, write_files

CUSTOMERS = {"customers.csv": "customer_id,customer_code\n1,OAK\n2,ELM\n3,ELM\n"}
HEADER = ["customer_id", "ept_hour_ending", "rt_load"]
HOUR = "11/01/2017 01"
AUTUMN = ["11/05/2017 01", "11/05/2017 02", "11/05/2017 02*"]
WIDE = ["customer_id", "date", *range(1, 25)]


def csv(*rows):
    return {"rt_load.csv": text(rows)}


def book(*rows, **options):
    return {"rt_load.xlsx": workbook(**options, data=list(rows))}


def zeros(day, first, last):
    return [(f"{day} {hour:02}", "0") for hour in range(first, last + 1)]


def timed(heading, *times):
    return csv(["customer_id", heading, "rt_load"], *([1, each, n] for n, each in enumerate(times)))


def formulas(*values, formula="=1+1", recalculates=True):
    """As XlsxWriter saves them, each with this value."""
    with xlsxwriter.Workbook(saved := io.BytesIO()) as written:
        sheet = written.add_worksheet()
        sheet.write_row(0, 0, [*HEADER, "3000.77"])
        for line, value in enumerate(values, 1):
            sheet.write_row(line, 0, [1, f"11/01/2017 {line:02}", 5])
            sheet.write_formula(line, 3, formula, None, value)

    def change(name, part):
        part = re.sub(rb'(<c r="\w+")(><f>[^<]*</f><v></v>)', rb'\1 t="str"\2', part)
        return part if recalculates else part.replace(b'fullCalcOnLoad="1"', b"")

    return {"rt_load.xlsx": repacked(saved.getvalue(), change)}


# The files, and the hours and MWh that they give.
READ = {
    "a wide day of kWh by its total": (
        csv([*WIDE, "Total kWh"], [1, "11/01/2017", 1500, 0.5, *[0] * 22, 1500.5]),
        [(HOUR, "1.5"), ("11/01/2017 02", "0.0005"), *zeros("11/01/2017", 3, 24)],
    ),
    "a wide day with 02 twice": (
        csv([*WIDE[:4], *WIDE[3:]], [1, "11/05/2017", 1, 2, 3, *[0] * 22]),
        [*zip(AUTUMN, "123", strict=True), *zeros("11/05/2017", 3, 24)],
    ),
    "a wide day that ends at 0:00": (
        csv([*WIDE[:2], *(f"{n % 24}:00" for n in range(1, 25))], [1, "11/01/2017", *[0] * 23, 7]),
        [*zeros("11/01/2017", 1, 23), ("11/01/2017 24", "7")],
    ),
    "PJM's label 01 twice is one hour": (
        timed("ept_hour_ending", AUTUMN[0], *AUTUMN[:2]),
        [(AUTUMN[0], "0"), (AUTUMN[0], "1"), (AUTUMN[1], "2")],
    ),
    "PJM's labels stand over a flag": (
        csv([*HEADER, "DST"], *([1, at, 5, "NYY"[n]] for n, at in enumerate(AUTUMN))),
        [(at, "5") for at in AUTUMN],
    ),
    "a flag on local ends in no order": (
        csv(
            ["customer_id", "Interval End", "rt_load", "dst_flag"],
            *([1, f"11/5/17 {at}:00", n, flag] for n, (at, flag) in enumerate(["1Y", "2N", "1N"])),
        ),
        [(AUTUMN[1], "0"), (AUTUMN[2], "1"), (AUTUMN[0], "2")],
    ),
    "a flagged row that is there twice is one hour": (
        csv([*HEADER, "dst_flag"], *[[1, AUTUMN[1], 5, "Y"]] * 2),
        [(AUTUMN[2], "5")] * 2,
    ),
    "a blank flag leaves it to the order": (
        csv(
            ["customer_id", "Interval Start", "rt_load", "dst_flag"],
            *([1, f"11/5/17 {at}:00", n, ""] for n, at in enumerate("011")),
        ),
        list(zip(AUTUMN, "012", strict=True)),
    ),
    "HE gives way to PJM's label": (
        csv([*HEADER, "3000.77", "date", "HE"], [1, "11/05/2017 24", 5, 0, "11/05/2017", 25]),
        [("11/05/2017 24", "5")],
    ),
    "a folder with the export's date": (
        {
            "rt_load/date=2017-12-05/a.csv": text(
                [[*HEADER, "3000.77", "hour_ending"], [1, HOUR, 5, 0, 1]]
            )
        },
        [(HOUR, "5")],
    ),
    "a column of units in words, beside one of generators": (
        csv([*HEADER, "3000.77", "Unit", "UOM"], [1, HOUR, 5000, 0, "Boiler", "kilowatt-hours"]),
        [(HOUR, "5")],
    ),
    "a unit on a title line": (csv(["Unit:", "kWh"], HEADER, [1, HOUR, -25]), [(HOUR, "-0.025")]),
    "a unit merged over its columns": (
        book([None, "kWh"], HEADER, [1, HOUR, 5], merged=["B1:C1"]),
        [(HOUR, "0.005")],
    ),
    "MWh beside kWh": (
        csv([*HEADER, "RT Load (kWh)", "3000.77"], [1, HOUR, 5, 5000, 0]),
        [(HOUR, "5")],
    ),
    "a column of units that names generators": (
        csv([*HEADER, "Unit"], [1, HOUR, 5, "Boiler 2"]),
        [(HOUR, "5")],
    ),
    "a date beside the hour's start": (
        csv(["customer_id", "Date", "Hour Beginning", "rt_load"], [1, "11/1/17", 0, 5]),
        [(HOUR, "5")],
    ),
    "a file that is there twice is no pair of local end times": (
        timed("ept_hour_ending", *["11/05/2017 01:00", "11/05/2017 03:00"] * 2),
        [
            ("11/05/2017 01", "0"),
            ("11/05/2017 03", "1"),
            ("11/05/2017 01", "2"),
            ("11/05/2017 03", "3"),
        ],
    ),
    "merged keys": (
        book(HEADER, [1, HOUR, 5], [None, "11/01/2017 02", 6], merged=["A2:A3"]),
        [(HOUR, "5"), ("11/01/2017 02", "6")],
    ),
    "24:00 in a time cell": (
        book(
            ["customer_id", "date", "hour_ending", "rt_load"],
            [1, date(2017, 11, 1), 1, 5],
            formats={"C2": "h:mm"},
        ),
        [("11/01/2017 24", "5")],
    ),
    "fifteen digits of a cell": (book(HEADER, [1, HOUR, 1.005 * 9]), [(HOUR, "9.045")]),
    "fifteen digits of a double": (
        {
            "rt_load.parquet": parquet(
                f"select 1 customer_id, '{HOUR}' ept_hour_ending, 1.005::double * 9 rt_load"
            )
        },
        [(HOUR, "9.045")],
    ),
    "real dates among text, in order": (
        book(
            ["customer_id", "date", "hour_ending", "rt_load"],
            [1, date(2017, 11, 12), 1, 5],
            [1, "11/13/2017", 1, 6],
        ),
        [("11/12/2017 01", "5"), ("11/13/2017 01", "6")],
    ),
    "a calculated zero": (formulas(0, recalculates=False), [(HOUR, "5")]),
    "a calculated blank": (formulas("", formula='=IF(1,"",2)', recalculates=False), [(HOUR, "5")]),
}


@pytest.mark.parametrize("case", READ)
def test_a_shape_is_read(tmp_path, case):
    files, expected = READ[case]
    landed = land(write_files(tmp_path, CUSTOMERS | files))
    assert landed.issues == []
    rows = sorted(landed.tables["rt_load"], key=lambda row: row["source_row"])
    assert [
        (row["customer_id"], row["ept_hour_ending"], Decimal(row["rt_load"])) for row in rows
    ] == [("1", hour, Decimal(mwh)) for hour, mwh in expected]


DASR_RESULTS = (
    "datetime_beginning_utc,dasr_mcp,total_pjm_rt_load_mwh,total_pjm_cleared_dasr_mwh,"
    "total_pjm_adj_dasr_obligation\n2017-11-01T04:00:00,1,2,3,4\n"
)
STRICT = repacked(
    workbook(data=[HEADER]),
    lambda _, part: part.replace(
        b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
    ),
)
SWAPPED = [[1, datetime(2017, n, 11, 1), 5] for n in (10, 11, 12)]
# The files, and the severity, kind and some words of their only issue.
NOT_IN_SILENCE = {
    "an hour that a day lacks": (
        csv(WIDE, [1, "03/12/2017", *[5] * 24]),
        "error",
        "hour_not_in_day",
        "no hour 03",
    ),
    "a 25th column": (
        csv([*WIDE, 25], [1, "11/01/2017", *[5] * 25]),
        "error",
        "hour_not_in_day",
        "no such hour",
    ),
    "wide quarter hours": (
        csv([*WIDE[:2], "0:45", "1:00", "1:15", "2:00"], [1, "11/01/2017", 1, 1, 1, 1]),
        *("error", "part_of_an_hour", "shorter than an hour"),
    ),
    "wide half hours by number": (
        csv([*WIDE, *range(25, 49)], [1, "11/01/2017", *[0] * 48]),
        *("error", "part_of_an_hour", "shorter than an hour"),
    ),
    "a mistyped hour": (
        csv([*WIDE[:14], "HE I3", *WIDE[15:]], [1, "11/01/2017", *[5] * 24]),
        *("error", "misspelt_column", "among the hours"),
    ),
    "a wide day without its last hour": (
        csv(WIDE[:-1], [1, "11/01/2017", *[5] * 23]),
        *("warning", "gap_in_hours", "count as zero: 24."),
    ),
    "kWh over a column of MWh": (
        csv([*HEADER[:2], "RT Load (kWh)", "UOM"], [1, HOUR, 5, "MWh"]),
        *("error", "units_disagree", "Correct one"),
    ),
    "a unit on some rows": (
        csv([*HEADER, "UOM"], [1, HOUR, 5, "kWh"], [1, "11/01/2017 02", 5, ""]),
        *("error", "units_disagree", "each row"),
    ),
    "reactive energy": (
        csv([*HEADER, "UOM"], [1, HOUR, 5, "kVARh"]),
        "error",
        "unknown_unit",
        "MWh",
    ),
    "a price by the kWh, in a row of units": (
        {"tier2_prices.csv": f"subzone,ept_hour_ending,srmcp\n,,$/kWh\nPJM RTO,{HOUR},1\n"},
        *("error", "unknown_unit", "$/MWh"),
    ),
    "a price by the kWh, in a column of units": (
        {"tier2_prices.csv": f"subzone,ept_hour_ending,srmcp,unit\nPJM RTO,{HOUR},1,$/kWh\n"},
        *("error", "unknown_unit", "$/MWh"),
    ),
    "a workbook among files": (
        {"backup.xlsx": workbook(rt_load=[HEADER, [1, HOUR, 5]])},
        *("warning", "worksheet_read", "If it is a backup"),
    ),
    "notes on a sheet with an input's name": (
        {"notes.xlsx": workbook(Resources=[["See the manual"]])},
        *("warning", "ignored_file", "no header"),
    ),
    "a blank hour": (csv(WIDE, [1, "11/01/2017", "", *[5] * 23]), "error", "blank", "Fill it in"),
    "an autumn day with 24 columns": (
        csv(WIDE, [1, "11/05/2017", *[5] * 24]),
        "warning",
        "gap_in_hours",
        "has 25 hours",
    ),
    "a wrong total": (
        csv([*WIDE, "Total"], [1, "11/01/2017", *[5] * 24, 121]),
        "error",
        "total_disagrees",
        "to 120.",
    ),
    "wide hours from 0": (
        csv([*WIDE[:2], *range(24)], [1, "11/01/2017", *[5] * 24]),
        "error",
        "hours_beginning",
        "Add one",
    ),
    "a day's figure beside its hours": (
        csv([*WIDE, "3000.77"], [1, "11/01/2017", *[5] * 25]),
        "error",
        "not_by_the_hour",
        "spread",
    ),
    "quarter hours": (
        timed("ept_hour_ending", "11/01/2017 00:15", "11/01/2017 00:30"),
        "error",
        "part_of_an_hour",
        "add up each hour's MWh",
    ),
    "two hours in a row": (
        csv(
            ["customer_id", "Interval Start", "Interval End", "rt_load"],
            [1, "11/1/17 0:00", "11/1/17 2:00", 5],
        ),
        "error",
        "not_one_hour",
        "not one hour long",
    ),
    "a start of 24": (timed("Hour Beginning", "11/01/2017 24"), "error", "not_an_hour", "start"),
    "one of the two autumn hours": (
        timed("datetime_beginning_ept", "11/05/2017 01:00"),
        "error",
        "unclear_autumn_hour",
        "dst_flag",
    ),
    "autumn hours in no order": (
        timed("Interval Start", *(f"11/05/2017 {n}:00" for n in (1, 3, 0, 1))),
        "error",
        "unclear_autumn_hour",
        "order of the rows",
    ),
    "a flag on other hours": (
        csv([*HEADER, "DSTFlag"], [1, "11/05/2017 02", 5, "Y"], [1, "11/05/2017 09", 5, "Y"]),
        "warning",
        "ignored_column",
        "marks neither",
    ),
    "no hour": (timed("Timestamp", "11/1/17 0:00"), "error", "missing_column", "by what it holds"),
    "a price by the kWh": (
        {"tier2_prices.csv": f"subzone,ept_hour_ending,SRMCP ($/kWh)\nPJM RTO,{HOUR},1\n"},
        "error",
        "unknown_unit",
        "$/MWh",
    ),
    "an unknown code": (
        csv(["customer_code", *HEADER[1:]], ["ASH", HOUR, 5]),
        "error",
        "missing_customer",
        "this code",
    ),
    "a code of two accounts": (
        csv(["customer_code", *HEADER[1:]], ["ELM", HOUR, 5]),
        "error",
        "ambiguous_code",
        "customer_id",
    ),
    "another input's figure": (
        csv([*HEADER, "DA Load"], [1, HOUR, 5, 5]),
        "warning",
        "ignored_column",
        "belongs in da_load",
    ),
    "a report's sum in place of its parts": (
        {"balancing_charges.csv": "customer_id,date,1375.01\n1,11/01/2017,5\n"},
        "error",
        "dropped_column",
        "would be dropped",
    ),
    "a near miss that is no typo": (
        {
            "da_bids.csv": "customer_id,ept_hour_ending,demand_bids,3,increment_bids\n"
            f"1,{HOUR},5,0,1\n"
        },
        "error",
        "misspelt_column",
        "may be another figure",
    ),
    "Data Miner's dasr_results": (
        {"dasr_market.csv": DASR_RESULTS},
        "error",
        "missing_column",
        "cannot stand in",
    ),
    "a backup beside an input": (
        csv(HEADER, [1, HOUR, 5]) | {"rt_load.zip": zipped({"a.csv": "old"})},
        "warning",
        "ignored_file",
        "a file or folder of its own",
    ),
    "a merged figure": (
        book([*HEADER, "3000.77"], [1, HOUR, 5, 7], [1, "11/01/2017 02", 5], merged=["D2:D3"]),
        "warning",
        "merged_cells",
        "D2:D3",
    ),
    "a placeholder 0": (formulas(0, 0), "error", "uncalculated_formula", "placeholder"),
    "an empty text": (formulas("", recalculates=False), "error", "uncalculated_formula", "never"),
    "half-converted dates": (
        book(HEADER, *SWAPPED, [1, "11/13/2017 01:00", 5]),
        "error",
        "swapped_dates",
        "day-first",
    ),
    "a narrow float": (
        {
            "rt_load.parquet": parquet(
                f"select 1 customer_id, '{HOUR}' ept_hour_ending, 1234.5::float rt_load"
            )
        },
        "warning",
        "narrow_float",
        "6 places",
    ),
    "a web page": ({"rt_load.csv": "<table><tr><td>1"}, "error", "unknown_format", "a web page"),
    "a web page in a ZIP in a ZIP": (
        {"rt_load.zip": zipped({"a.zip": zipped({"a.csv": "<html>"})})},
        "error",
        "unknown_format",
        "a web page",
    ),
    "half a gzip file": (
        {"rt_load.csv.gz": gzip.compress(b"1" * 999)[:20]},
        "error",
        "unreadable_file",
        "damaged",
    ),
    "Strict Open XML": ({"rt_load.xlsx": STRICT}, "error", "unknown_format", "Strict Open XML"),
}


@pytest.mark.parametrize("case", NOT_IN_SILENCE)
def test_a_doubtful_file_is_refused_or_warned_of(tmp_path, case):
    files, severity, kind, words = NOT_IN_SILENCE[case]
    issues = land(write_files(tmp_path, CUSTOMERS | files)).issues
    (issue,) = [each for each in issues if each.kind == kind]
    assert (issue.severity, words in issue.message) == (severity, True), issue.message
    assert [each for each in issues if each.severity == "error"] in ([], [issue])


def test_a_download_may_be_gzipped_and_its_hidden_sheet_is_named(tmp_path):
    report = orch(1, range(1, 3), 5, {1: 10})
    rows = [line.split(",") for line in report.replace("Company 1,", "One").splitlines()]
    files = {
        "a.gz": gzip.compress(report.encode()),
        "b.xlsx": workbook(new=rows, old=rows, hidden=["old"]),
    }
    landed = land(downloads=[write_files(tmp_path, files)])
    files = landed.cells("pjm_operating_reserve_charge_summary", "source_file")
    assert [file.rpartition("/")[2] for (file,) in files] == ["a.gz", "b.xlsx[new]"]
    assert [(kind, file[-11:]) for kind, file, *_ in landed.faults("warning")] == [
        ("ignored_file", "b.xlsx[old]")
    ]


@pytest.mark.parametrize("content", [orch(1, range(1, 31), 5, {}), statement(1, 1, 30, {1370: 5})])
def test_a_title_that_was_half_converted_is_refused(tmp_path, content):
    write_files(tmp_path, {"a.csv": content.replace("11/01/2017", "2017-01-11")})
    assert [fault[0] for fault in land(downloads=[tmp_path]).faults()] == ["swapped_dates"]


def test_a_huge_xml_attribute_is_refused_at_once(tmp_path):
    write_files(
        tmp_path, {"a.xml": f'<ROWSET><ROW CUSTOMER_ID="1" A="{"x" * 60_000_000}"/></ROWSET>'}
    )
    start = time.process_time()
    assert [fault[0] for fault in land(downloads=[tmp_path]).faults()] == ["past_limit"]
    assert time.process_time() - start < 5


def test_zones_add_up_before_any_formula_and_explain_cites_each(tmp_path):
    """One zone is 10 MWh over its bids and the other 10 under, so there is no demand difference."""
    market = (
        "ept_hour_ending,2365.18,1365.11,1365.13,1365.18,1365.24,1365.26,1365.19\n"
        f"{HOUR},1,100,1000,100,50,0,100\n"
    )
    sheets = {
        "customers": [["customer_id", "customer_code"], [1, "OAK"]],
        "DASR market": [line.split(",") for line in market.splitlines()],
        "rt_load": [[*HEADER, "zone"], *([1, HOUR, 50, zone] for zone in ("PECO", "PPL", "ppl"))],
        "da_bids": [
            [*HEADER[:2], "demand_bids", "zone"],
            [1, HOUR, 40, "PECO"],
            [1, HOUR, 60, "PPL"],
        ],
        "opres_market": [["date", "1370.11", "1370.13"], [HOUR[:10], 1000, 1000]],
        "da_load": [
            [*HEADER[:2], "da_load", "zone"],
            [1, HOUR, 40, "PECO"],
            [1, HOUR, -4, "PPL"],
            *([1, "11/01/2017 02", 7, zone] for zone in ("PECO", None)),  # which count once
        ],
    }
    write_files(tmp_path, {"November.xlsx": workbook(**sheets)})
    printed = msrs("build", "November.xlsx", "--out", "out", cwd=tmp_path).out
    (row,) = query(tmp_path / "out", "from rpt_dasr_summary")
    assert (row["rt_load"], row["dasr_demand_difference"], row["base_dasr_charge"]) == (100, 0, 10)
    assert "If they are parts of one quantity, give each its zone." in printed
    assert "1 cell was below zero" in printed
    assert "Account 1, zone PECO, has no row for this hour" in printed

    def explained(column, at):
        options = ("--customer", "OAK", "--column", column, "--at", at)
        return msrs("explain", tmp_path / "out", *options, env={"PYTHONIOENCODING": "cp1252"}).out

    hourly, daily = explained("1365.23", HOUR), explained("1370.01", HOUR[:10])
    assert "PPL: rt_load = 50.000000  [November.xlsx[rt_load], line 3]" in hourly
    assert "PECO: demand_bids = 40.000" in hourly
    assert "3000.37 DA Load (MWh) = 43.000" in daily
    assert "PPL: 1 hour  [November.xlsx[da_load], line 3]" in daily
    assert "?" not in hourly + daily
