"""`msrs export` writes what is stored, and keeps users' text as text."""

import csv
import re
from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

import duckdb
import pytest
import reference
from checking import (
    ALDER,
    AWKWARD_CODES,
    AWKWARD_LABEL,
    AWKWARD_NAMES,
    Download,
    awkward_build,
    download,
    exported,
    period,
)
from support import msrs, query

from msrs import catalogue
from msrs.commands.export import export
from msrs.errors import Refusal
from msrs.spreadsheet_text import guarded, unguarded

LAYOUTS = list(catalogue.reports().values())


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def as_printed(layout, row, date_format):
    cells = {}
    for name, value in row.items():
        if isinstance(value, date):
            value = f"{value:{date_format}}"
        elif isinstance(value, Decimal) and layout.abbreviation == "DASyncCr":
            value = f"{value.normalize():f}"
        elif isinstance(value, Decimal):
            value = f"{value:.{layout.by_name[name].scale}f}"
        cells[name] = str(value)
    return cells


def in_time_order(layout, row):
    when = row.get("date") or row.get("month")
    if not when:
        when = (reference.day_of(row["gmt_hour_ending"]), row["gmt_hour_ending"])
    return row["customer_code"], when, row.get(layout.item)


def xml_rows(path):
    root = ElementTree.parse(path).getroot()
    assert {root.tag, *(row.tag for row in root)} == {"ROWSET", "ROW"}
    assert all(cell.tag.isupper() for row in root for cell in row)
    return [{cell.tag.lower(): cell.text for cell in row} for row in root]


@pytest.fixture(scope="module")
def expected(sample):
    return reference.settle(sample.inputs, whole_market=True)


@pytest.mark.parametrize("file_format", ["csv", "xml"])
@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda layout: layout.name)
def test_every_cell_is_at_its_scale_and_in_time_order(once, sample, expected, layout, file_format):
    found = []
    for path in sorted(exported(once, sample, file_format).glob(f"{layout.abbreviation}_*")):
        rows = Download(path).rows if file_format == "csv" else xml_rows(path)
        assert {row["customer_code"] for row in rows} == {path.name.split("_")[1]}
        if ("_2008" in path.name) == ("ends_before" in layout.meta):
            found += [list(row.items()) for row in rows]
    date_format = "%m/%d/%Y" if file_format == "csv" else "%Y-%m-%d"
    rows = sorted(expected[layout.meta["table"]], key=lambda row: in_time_order(layout, row))
    assert found == [list(as_printed(layout, row, date_format).items()) for row in rows]


def test_a_csv_has_five_lines_above_its_rows_and_one_below(once, sample):
    path = exported(once, sample) / "DaORCong_ALDER_20211101_20230331.csv"
    lines = path.read_text("utf-8").splitlines()
    assert lines[0] == "Day-Ahead Operating Reserve for Negative Congestion Summary"
    assert lines[1].startswith("Customer Account:,Alder Power,Report Creation Timestamp")
    assert lines[2] == "Start Date:,11/01/2021,End Date:,03/31/2023"
    assert lines[3] == "4000.01,4000.02,4000.03,1370.30,1370.14,1370.15,1370.01,1370.02,4000.07"
    assert lines[4].startswith("Customer ID,Customer Code,Month,Total Negative Excess Congestion")
    assert lines[7:] == ["End of Report"]


def test_with_no_range_each_layout_gets_its_own_file(once, sample):
    assert [name for name in names(exported(once, sample)) if "ALDER" in name] == [
        "DASRChCr_ALDER_20211101_20211130.csv",
        "DASyncCr_ALDER_20230301_20230331.csv",
        "DaORCong_ALDER_20211101_20230331.csv",
        "ORCh_ALDER_20081129_20081130.csv",
        "ORCh_ALDER_20211101_20230331.csv",
    ]
    assert "generator_deviation" in download(once, sample, "ORCh_ALDER_2008").rows[0]
    assert "bal_opres_for_rel_charge" in download(once, sample, "ORCh_ALDER_2021").rows[0]


def test_a_range_goes_by_the_operating_day(sample, tmp_path):
    options = ("--customer", "alder", "--start", "11/07/2021", "--end", "2021-11-07")
    assert "Wrote 3 files" in msrs("export", sample.out, "--to", tmp_path, *options).out
    dasr, congestion, opres = (Download(tmp_path / name) for name in names(tmp_path))
    assert [each.name for each in (dasr, congestion, opres)] == [
        f"{report}_ALDER_20211107_20211107.csv" for report in ("DASRChCr", "DaORCong", "ORCh")
    ]
    stored = query(
        sample.out,
        f"from rpt_dasr_summary where customer_id = {ALDER} and ept_hour_ending like '11/07/%'",
    )
    assert [period(row) for row in dasr.rows] == sorted(period(row) for row in stored)
    assert [period(row) for row in opres.rows] == ["11/07/2021"]
    assert [period(row) for row in congestion.rows] == ["11/01/2021"]


@pytest.mark.parametrize(
    "options",
    [
        {"start": "11/30/2008", "end": "12/01/2008"},
        {"start": "11/30/2008", "end": "12/01/2008", "report": "ORCh", "file_format": "xml"},
        {"start": "11/30/2008"},
        {"end": "11/30/2021"},
    ],
)
def test_a_range_that_spans_the_change_of_layout_is_refused(sample, tmp_path, options):
    with pytest.raises(Refusal, match="12/01/2008"):
        export(sample.out, tmp_path, **options)
    assert names(tmp_path) == []


@pytest.mark.parametrize(
    ("options", "name"),
    [
        ({"report": "orch", "end": "11/30/2008"}, "ORCh_ALDER_20081129_20081130.csv"),
        ({"report": "ORCh", "start": "12/01/2008"}, "ORCh_ALDER_20081201_20230331.csv"),
        (
            {"report": "DASRChCr", "start": "01/01/2008", "end": "01/01/2022"},
            "DASRChCr_ALDER_20080101_20220101.csv",
        ),
    ],
)
def test_a_range_on_one_side_or_of_another_report_is_written(sample, tmp_path, options, name):
    export(sample.out, tmp_path, customer="ALDER", **options)
    assert names(tmp_path) == [name]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--customer", "OAK"], 'no account "OAK". The accounts are: ALDER, BIRCH'),
        (["--report", "Spot"], 'no report "Spot". The reports are DASRChCr'),
        (["--label", "later"], 'no label "later". It has: current.'),
        (["--start", "02/30/2021"], '--start "02/30/2021" is not a date'),
        (["--start", "11/02/2021", "--end", "11/01/2021"], "is after --end"),
    ],
)
def test_a_bad_option_is_refused(sample, tmp_path, options, message):
    assert message in msrs("export", sample.out, "--to", tmp_path, *options, expect=2).err
    assert names(tmp_path) == []


def test_a_folder_with_no_build_is_refused(tmp_path):
    assert "msrs build" in msrs("export", tmp_path, "--to", tmp_path / "to", expect=2).err


def test_a_range_with_no_rows_writes_nothing_and_says_so(sample, tmp_path, capsys):
    export(sample.out, tmp_path, start="01/01/2015", end="01/31/2015")
    assert "no file was written" in capsys.readouterr().out
    assert names(tmp_path) == []


def test_parquet_holds_the_reports_facts_and_dimensions_with_their_types(sample, tmp_path):
    export(sample.out, tmp_path, "parquet")
    tables = {path.stem for path in tmp_path.iterdir()}
    assert tables >= {
        *(layout.meta[kind] for layout in LAYOUTS for kind in ("table", "fact")),
        *("fct_billing_line_items", "fct_daily_line_items", "dim_hours", "dim_accounts"),
        *("dim_resources", "dim_registrations"),
    }
    types = set()
    for table in tables:
        both = (table, f"read_parquet('{tmp_path / table}.parquet')")
        stored, written = (
            query(sample.out, f"select column_name, column_type from (describe from {rows})")
            for rows in both
        )
        assert written == stored, table
        types |= {column["column_type"] for column in written}
        for one, other in (both, both[::-1]):
            assert query(sample.out, f"from {one} except all from {other}") == [], table
    assert {"DECIMAL(22,9)", "DATE"} <= types
    assert any(name.startswith("TIMESTAMP") for name in types)
    assert not types & {"DOUBLE", "FLOAT"}


def test_parquet_follows_the_filters(sample, tmp_path):
    export(sample.out, tmp_path, "parquet", "DASRChCr", "ALDER", "11/07/2021", "11/07/2021")
    assert [n for n in names(tmp_path) if n.startswith("rpt")] == ["rpt_dasr_summary.parquet"]
    assert "fct_tier2_hours.parquet" not in names(tmp_path)
    with duckdb.connect() as connection:
        for path in tmp_path.iterdir():
            rows = connection.read_parquet(str(path))
            if "customer_id" in rows.columns:
                assert set(rows.select("customer_id").fetchall()) <= {(ALDER,)}, path.name
        assert len(connection.read_parquet(str(tmp_path / "fct_dasr_hours.parquet"))) == 25


def test_no_csv_cell_is_a_live_formula(once, tmp_path):
    export(awkward_build(once) / "out", tmp_path)
    for path in tmp_path.iterdir():
        with path.open(newline="", encoding="utf-8") as file:
            live = [c for row in csv.reader(file) for c in row if re.match(r"\s*[-=+@]", c)]
        assert live == ["-0.50"]  # a negative number stays a number
        (row,) = Download(path).rows
        number = int(row["customer_id"])
        assert unguarded(row["end_use_customer"]) == AWKWARD_NAMES[number]
        assert unguarded(row["customer_code"]) == AWKWARD_CODES[number]
        assert row["version"] == "'" + AWKWARD_LABEL
        assert row["edc_account_number"] == f"00{number}"


@pytest.mark.parametrize("text", ["=1", " +1", "-1", "@a", "\tx", "\rx", "'=1", "''@a"])
def test_a_guard_comes_off_again(text):
    assert guarded(text) == "'" + text
    assert unguarded(guarded(text)) == text


def test_xml_keeps_any_text_with_one_row_to_a_line(once, tmp_path):
    export(awkward_build(once) / "out", tmp_path, "xml")
    rows = {int(row["customer_id"]): row for p in tmp_path.iterdir() for row in xml_rows(p)}
    assert {n: row["end_use_customer"] for n, row in rows.items()} == AWKWARD_NAMES
    assert {n: row["customer_code"] for n, row in rows.items()} == AWKWARD_CODES
    assert {row["version"] for row in rows.values()} == {AWKWARD_LABEL}
    assert {len(path.read_bytes().splitlines()) for path in tmp_path.iterdir()} == {4}


def test_a_customer_code_is_never_a_path_and_two_never_share_a_file(once, tmp_path):
    to = tmp_path / "one" / "it's {{ two }}"
    export(awkward_build(once) / "out", to)
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert {path.parent for path in files} == {to}
    assert len({path.name.lower() for path in files}) == len(AWKWARD_CODES)
    assert all(re.fullmatch(r"LRTier2Cr_[\w.]+_20211107_20211107\.csv", p.name) for p in files)
    export(awkward_build(once) / "out", to, "parquet")
    assert (to / "rpt_load_response_tier2_credits.parquet").is_file()


@pytest.mark.parametrize("file_format", ["csv", "xml", "parquet"])
def test_an_export_replaces_its_own_files_and_no_other(sample, tmp_path, file_format):
    command = ("export", sample.out, "--to", tmp_path, "--format", file_format, "--report", "ORCh")
    msrs(*command)
    msrs(*command)
    theirs = sorted(tmp_path.iterdir())[-1]
    download = next((sample.inputs / "from_pjm/reports").iterdir()).read_bytes()
    theirs.write_bytes(download)
    assert f"{theirs.name} exists" in msrs(*command, expect=2).err
    assert theirs.read_bytes() == download
