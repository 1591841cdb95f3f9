"""`msrs build` gives the right reports, to the last place."""

import csv
import re
import shutil
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest
import random_market
import reference
from checking import AWKWARD_LABEL, AWKWARD_NAMES, awkward_build
from support import SHARED, assert_tables, msrs, needs_shared, query, read_csv, write_files

from msrs import catalogue


def typed(example, text):
    if isinstance(example, date):
        return date.fromisoformat(text)
    return text if isinstance(example, str) else Decimal(text)


@needs_shared
@pytest.mark.parametrize(("case", "options"), [("market", ["--whole-market"]), ("member", [])])
def test_a_worked_case_cell_for_cell(tmp_path, case, options):
    printed = msrs("build", SHARED / "cases" / case / "inputs", "--out", tmp_path, *options).out
    expected = {}
    for path in (SHARED / "cases" / case / "expected").glob("*.csv"):
        (example,) = query(tmp_path, f"from {path.stem} limit 1")
        expected[path.stem] = [
            {name: typed(example[name], text) for name, text in row.items()}
            for row in read_csv(path)
        ]
    assert len(expected) == 5
    assert_tables(tmp_path, expected)
    source = "published" if case == "member" else "computed over the whole market"
    assert f"DASRChCr: PJM's totals were {source}." in printed
    assert f"ORCh: PJM's totals were {source}." in printed


@pytest.mark.parametrize("seed", [11, 12])
def test_a_random_market_agrees_with_the_reference(tmp_path, seed):
    random_market.write_market(tmp_path / "in", seed)
    printed = msrs("build", "in", "--out", "out", "--whole-market", cwd=tmp_path).out
    expected = reference.settle(tmp_path / "in", whole_market=True)
    assert all(expected.values())
    assert_tables(tmp_path / "out", expected)
    assert "the charge is an estimate for" in printed


def test_a_member_gets_its_rows_of_the_market(tmp_path):
    random_market.write_market(tmp_path / "market", seed=13)
    random_market.write_member(tmp_path / "market", tmp_path / "in", (101, 106))
    msrs("build", "in", "--out", "out", cwd=tmp_path)
    expected = {
        table: [row for row in rows if row["customer_id"] in (101, 106)]
        for table, rows in reference.settle(tmp_path / "market", whole_market=True).items()
    }
    assert all(expected.values())
    assert_tables(tmp_path / "out", expected)


@pytest.fixture(scope="module")
def expected(sample):
    return reference.settle(sample.inputs, whole_market=True)


def test_the_sample_agrees_with_the_reference(sample, expected):
    assert_tables(sample.out, expected)


def test_the_summary_gives_rows_and_dollars_of_each_report(sample, expected):
    def total(table, *columns):
        return f"{sum(row[column] for row in expected[table] for column in columns):,.2f}"

    opres = ("da_opres_charge", "bal_opres_charge", "bal_opres_local_constraint_charge")
    owned = sum(row["amount"] for row in expected[reference.BILLING] if row["line_item"] == 2366)
    wanted = {
        "DASRChCr": (
            reference.DASR,
            total(reference.DASR, "base_dasr_charge", "additional_dasr_charge"),
            total(reference.DASR, "dasr_credit"),
        ),
        "DASyncCr": (reference.SYNC, f"{owned:,.2f}"),
        "ORCh": (reference.OPRES, total(reference.OPRES, *opres)),
        "ORCh before 12/01/2008": (reference.OPRES_LEGACY, total(reference.OPRES_LEGACY, *opres)),
        "DaORCong": (reference.CONGESTION, total(reference.CONGESTION, "neg_cong_da_opres_ch")),
        "LRTier2Cr": (reference.TIER2, total(reference.TIER2, *reference.TIER2_AMOUNTS)),
    }
    lines = [re.split(r"\s{2,}", line) for line in sample.printed.splitlines()]
    for report, (table, *dollars) in wanted.items():
        assert [report, f"{len(expected[table]):,}", *dollars] in lines
    assert "estimate" not in sample.printed
    assert "Warning" not in sample.printed


@pytest.mark.parametrize("layout", catalogue.reports().values(), ids=lambda layout: layout.name)
def test_a_report_has_the_catalogues_types(sample, layout):
    described = query(sample.out, f"describe {layout.meta['table']}")
    assert [(each["column_name"], each["column_type"].lower()) for each in described] == [
        (column.name, re.sub(r"varchar\(\d+\)", "varchar", column.data_type))
        for column in layout.columns
    ]


@pytest.mark.parametrize(
    "schema",
    [
        "main",
        "evidence",
        "main_staging",
        "main_intermediate",
    ],
)
def test_the_database_works_when_copied_under_another_name(sample, tmp_path, expected, schema):
    copy = shutil.copyfile(sample.out / "msrs.duckdb", tmp_path / "november report.duckdb")
    assert_tables(copy, {reference.DASR: expected[reference.DASR]})
    relations = query(copy, "from information_schema.tables where table_schema = ?", [schema])
    query(copy, "; ".join(f"from {schema}.{each['table_name']} limit 1" for each in relations))


def test_quotes_and_jinja_in_a_path_a_label_and_names_stay_text(once):
    rows = query(awkward_build(once) / "out", "from fct_tier2_hours")
    assert {row["version"] for row in rows} == {AWKWARD_LABEL}
    assert {row["registration_id"]: row["end_use_customer"] for row in rows} == AWKWARD_NAMES


@needs_shared
@pytest.mark.cases
def test_pjms_own_price_files_give_pjms_hours_and_prices(tmp_path):
    names = ("201703.csv", "201707.csv", "201711.csv")
    published = []
    for name in names:
        with (SHARED / "real" / name).open(newline="", encoding="utf-8") as file:
            published += [row for row in csv.reader(file) if re.match(r"\d\d/", row[0])]
    ids = {zone: n for n, zone in enumerate(sorted({row[3] for row in published}), 1)}
    files = {f"tier2_prices/{name}": (SHARED / "real" / name).read_bytes() for name in names}
    files["customers.csv"] = "customer_id,customer_code\n7,CSP\n"
    files["registrations.csv"] = (
        "registration_id,customer_id,edc_account_number,end_use_customer,subzone\n"
        + "".join(f"{n},7,00{n},Mill {n},{zone}\n" for zone, n in ids.items())
    )
    # By GMT alone, so that the EPT labels are ours. The added credit keeps each hour on the report.
    files["tier2_assignments.csv"] = (
        "registration_id,gmt_hour_ending,dsr_tier2_pjm_scheduled,dsr_synch_res_loc_cr_added\n"
        + "".join(f"{ids[row[3]]},{row[1]},2,1\n" for row in published)
    )
    msrs("build", write_files(tmp_path / "in", files), "--out", tmp_path / "out")
    found = query(
        tmp_path / "out",
        "select ept_hour_ending, gmt_hour_ending, registration_id, srmcp, dsr_srmcp_cr"
        " from rpt_load_response_tier2_credits",
    )
    assert len({row[0] for row in published}) == 743 + 744 + 721
    assert Counter(tuple(row.values()) for row in found) == Counter(
        (row[0], row[1], ids[row[3]], Decimal(row[4]), 2 * Decimal(row[4])) for row in published
    )
