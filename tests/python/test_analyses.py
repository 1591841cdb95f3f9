"""dbt's docs, and each analysis against the exact reference."""

import json
import shutil
from collections import Counter
from datetime import date
from fractions import Fraction

import duckdb
import pytest
import reference
from checking import sample_folder_check
from support import ROOT, SEEDS, dbt, msrs, query, read_csv

from msrs.sql import records


@pytest.fixture(scope="session")
def documented(once, dbt_project):
    def make(folder):
        shutil.copytree(dbt_project, folder, dirs_exist_ok=True)
        dbt("docs", "generate", cwd=folder)

    return once("documented", make)


@pytest.fixture(scope="module")
def expected():
    return reference.settle(SEEDS, whole_market=True)


@pytest.fixture(scope="module")
def unfiltered():
    return reference.Settlement(SEEDS, whole_market=True).unfiltered()


def analysis(project, name):
    sql = (project / f"target/compiled/pjm_msrs/analyses/{name}.sql").read_text(encoding="utf-8")
    rows = query(project / "pjm_msrs.duckdb", sql)
    assert rows
    return rows


def totals(rows, key, value):
    summed = Counter()
    for row in rows:
        summed[row[key]] += Fraction(value(row) if callable(value) else row[value])
    return {name: total for name, total in summed.items() if total}


def test_docs_have_the_catalog_and_the_exposures(documented):
    manifest, catalog = (
        json.loads((documented / "target" / name).read_text(encoding="utf-8"))
        for name in ("manifest.json", "catalog.json")
    )
    report = "model.pjm_msrs.rpt_dasr_summary"
    assert "1365.12" in catalog["nodes"][report]["columns"]["rt_load"]["comment"]
    assert (
        report in manifest["exposures"]["exposure.pjm_msrs.msrs_dashboard"]["depends_on"]["nodes"]
    )


def test_every_analysis_has_a_test_here():
    assert {f"test_{path.stem}" for path in (ROOT / "analyses").glob("*.sql")} <= set(globals())


def test_cost_of_underbidding_load(documented, expected):
    found = analysis(documented, "cost_of_underbidding_load")
    assert totals(found, "customer_code", "additional_charge") == totals(
        expected["rpt_dasr_summary"], "customer_code", "additional_dasr_charge"
    )


def test_reserve_cost_per_mwh_served(documented, expected):
    (alder,) = (
        row
        for row in analysis(documented, "reserve_cost_per_mwh_served")
        if row["customer_code"] == "ALDER"
    )
    served = totals(reference.read(SEEDS, "rt_load"), "customer_id", "rt_load")
    charges = sum(
        Fraction(row["amount"])
        for row in expected["fct_billing_line_items"]
        if (row["customer_id"], row["month"]) == (90101, alder["month"]) and row["line_item"] < 2000
    )
    assert alder["dollars_per_mwh"] == reference.rounded(charges / served["90101"], 4)


def test_net_position_by_month(documented, expected):
    def owed(row):
        return row["amount"] if row["line_item"] < 2000 else -row["amount"]

    assert totals(analysis(documented, "net_position_by_month"), "month", "net_owed") == totals(
        expected["fct_billing_line_items"], "month", owed
    )


def test_costliest_dasr_hours(documented, expected):
    def charges(rows):
        birch = (row for row in rows if row["customer_code"] == "BIRCH")
        return [row["base_dasr_charge"] + row["additional_dasr_charge"] for row in birch]

    costliest = sorted(charges(expected["rpt_dasr_summary"]), reverse=True)[:5]
    assert charges(analysis(documented, "costliest_dasr_hours")) == costliest


def test_sync_reserve_earnings_by_resource(documented, unfiltered):
    found = analysis(documented, "sync_reserve_earnings_by_resource")
    rows = unfiltered["rpt_da_sync_reserve_credits"]
    for owned, full in (
        ("owned_credit", "da_srmcp_cr"),
        ("owned_opportunity_cost", "da_sync_res_opp_cost"),
    ):
        assert totals(found, "customer_code", owned) == totals(
            rows, "customer_code", lambda row, full=full: row[full] * row["resrc_own_share"]
        )


def test_tier2_shortfalls_by_site(documented, unfiltered):
    found = analysis(documented, "tier2_shortfalls_by_site")
    assert totals(found, "registration_id", "credit_forgone") == totals(
        unfiltered["rpt_load_response_tier2_credits"],
        "registration_id",
        lambda row: row["srmcp"] * row["dsr_tier2_shortfall"],
    )


def of_a_check(project, name, out):
    """As docs/bi-tools.md says to run one."""
    sql = (project / f"target/compiled/pjm_msrs/analyses/{name}.sql").read_text(encoding="utf-8")
    with duckdb.connect() as connection:
        connection.execute(f"attach '{out / 'check.duckdb'}' as pjm_msrs (read_only)")
        return records(connection, sql)


def test_what_moved_this_month(documented, sample, tmp_path):
    steps = (sample.inputs / "close" / name for name in ("1-month-end", "2-statement"))
    msrs("check", *steps, "--out", tmp_path, expect=1)
    billed = Counter()
    for row in read_csv(tmp_path / "invoice_lines.csv"):
        sign = 1 if row["month"] == "2021-11-01" else -1
        billed[int(row["line_item"])] += sign * Fraction(row["amount"])
    found = of_a_check(documented, "what_moved_this_month", tmp_path)
    largest_first = sorted(billed.items(), key=lambda each: -abs(each[1]))
    assert [(row["line_item"], row["net_change"]) for row in found] == largest_first


def test_costliest_days(documented, sample, tmp_path):
    steps = (sample.inputs / "close" / name for name in ("1-month-end", "2-statement"))
    msrs("check", *steps, "--out", tmp_path, expect=1)
    costliest, *others = of_a_check(documented, "costliest_days", tmp_path)
    misprint = "900 * count(*) filter (operating_date = '2021-11-29' and line_item = 1370)"
    days = f"select sum(amount) + {misprint} as amount from fct_daily_line_items"
    days += " group by operating_date"
    most = max(row["amount"] for row in query(tmp_path / "check.duckdb", days))
    assert (costliest["net_amount"], costliest["not_yet_published"], len(others)) == (most, 0, 19)


def test_owed_and_for_how_long(documented, once, sample):
    found = of_a_check(documented, "owed_and_for_how_long", sample_folder_check(once, sample).out)
    assert [float(row["owed"]) for row in found] == [250, 90, 14.47]
    assert {row["days_waiting"] for row in found} == {(date.today() - date(2021, 12, 7)).days}


def test_how_much_pjm_restates(documented, once, sample):
    out = sample_folder_check(once, sample).out
    restated = read_csv(out / "restatements.csv")
    found = of_a_check(documented, "how_much_pjm_restates", out)
    gross = totals(restated, "line_item", lambda row: abs(Fraction(row["difference"])))
    assert {str(row["line_item"]): row["gross_change"] for row in found} == gross
    assert found[0]["percent_of_line"] == reference.rounded(
        100 * gross["1365"] / Fraction(found[0]["amount"]), 2
    )
