"""The same cents on Spark, with two executors in processes of their own."""

import json
import shutil
import sys
from collections import Counter

import duckdb
import pytest
import reference
from dbt_copy import copy_project, edit
from random_market import write_market
from support import ROOT, assert_tables, msrs, opened, query, read_csv, rows_of, run, write_files

pytestmark = pytest.mark.spark

JAVA = {
    "SPARK_LOCAL_IP": "127.0.0.1",
    # No process lasts until Java's optimizing compiler could repay its work.
    "JAVA_TOOL_OPTIONS": "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+UseTransparentHugePages"
    " -XX:+IgnoreUnrecognizedVMOptions -Xverify:none",
    # With few rows, the time goes to compiling each query's code and printing its plan for nobody.
    "SPARK_SUBMIT_OPTS": "-XX:ReservedCodeCacheSize=512m -XX:MetaspaceSize=512m -Xms3g -Xmn1500m"
    " -Dspark.sql.codegen.cache.maxEntries=5000"
    " -Dspark.sql.ui.explainMode=simple -Dspark.sql.maxPlanStringLength=1024",
}
BAD = {
    "da_bids.csv": "ept_hour_ending,customer_id,demand_bids\n"
    "03/12/2017 03,101,1\n03/12/2017 01,101,NaN\n03/12/2017 02,12.5,1\n"
    "03/12/2017 04,999,1\n11/05/2017 02,101,1\n11/05/2017 02,101,1\n"
    "03/12/2017 05,101,1\n03/12/2017 05,101,2\n03/12/2017 06,101,1E+30\n06/01/2017 01,101,1\n",
    "negative_congestion.csv": "month,tot_neg_ex_cong\n02/30/2017,1\n03/01/2017,-1\n",
}
LABEL = "o'k\\ ${x}"
COLUMNS = """
    select table_name, list(column_name || ' ' || data_type || ' ' || comment order by column_index) as columns
    from duckdb_columns() where not internal and schema_name = 'main' group by table_name order by table_name
"""  # noqa: E501


def marts(database):
    return {row["table_name"]: row["columns"] for row in query(database, COLUMNS)}


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """Ties, awkward text and both clock changes, and all else that spark_runs.py needs."""
    folder = tmp_path_factory.mktemp("parity")
    write_market(folder / "inputs", seed=6)
    write_files(shutil.copytree(folder / "inputs", folder / "bad"), BAD)
    project = copy_project(folder / "project")
    edit(project / "seeds/registrations.csv", ",PJM", ",pjm")  # a subzone in any case
    msrs("build", "inputs", "--out", "by duckdb", "--whole-market", "--label", LABEL, cwd=folder)
    ran = run(sys.executable, ROOT / "tests/python/spark_runs.py", LABEL, cwd=folder, env=JAVA)
    return write_files(folder, {"printed.txt": ran.out})


@pytest.fixture
def seen(market):
    return json.loads((market / "seen.json").read_text("utf-8"))


def test_every_mart_is_the_same_cell_for_cell(market):
    ours, theirs = market / "by duckdb", market / "by spark"
    assert marts(theirs) == marts(ours)
    compared = set(marts(ours)) - {"stored_build"}
    assert {"rpt_dasr_summary", "fct_dasr_hours", "dim_hours", "input_issues"} <= compared
    with opened(theirs) as by_spark, opened(ours) as by_duckdb:
        for table in sorted(compared):
            assert rows_of(by_spark, f"from {table}") == rows_of(by_duckdb, f"from {table}"), table
    assert_tables(theirs, reference.settle(market / "inputs", True, LABEL))
    days = query(
        theirs, "select distinct hours_in_day from fct_dasr_hours join dim_hours using (hour_id)"
    )
    assert {row["hours_in_day"] for row in days} == {23, 24, 25}


def test_the_output_folder_is_the_same_and_serves_the_other_commands(market):
    def files(folder):
        return sorted(path.relative_to(folder) for path in folder.rglob("*"))

    assert files(market / "by spark") == files(market / "by duckdb")
    (row,) = query(
        market / "by spark", "from rpt_dasr_summary order by base_dasr_charge desc limit 1"
    )
    figure = (
        "--customer",
        row["customer_id"],
        "--column",
        "1365.01",
        "--at",
        row["ept_hour_ending"],
    )
    explained = msrs("explain", market / "by spark", *figure).out
    assert explained == msrs("explain", market / "by duckdb", *figure).out
    assert "rt_load.csv, line" in explained


def test_bad_input_is_refused_alike(market, seen):
    assert seen["bad input"].startswith("Refusal: The input is refused")
    msrs("build", "bad", "--out", "bad by duckdb", cwd=market, expect=2)
    found = {}
    for engine in ("duckdb", "spark"):
        out = market / f"bad by {engine}"
        assert not (out / "msrs.duckdb").exists()
        found[engine] = Counter(tuple(row.items()) for row in read_csv(out / "input_issues.csv"))
    assert found["spark"] == found["duckdb"]
    assert {dict(row)["kind"] for row in found["spark"]} >= {
        *("hour_skipped", "not_a_number", "not_an_id", "missing_customer", "second_bare_02"),
        *("conflicting_rows", "number_too_long", "not_a_date", "negative_magnitude"),
        *("missing_market_row", "missing_published_total"),
    }


def test_a_plain_dbt_build_on_the_spark_target_passes(market):
    assert "WARN=0 ERROR=0 SKIP=0" in (market / "printed.txt").read_text("utf-8")
    (folder,) = market.glob("project/target/spark/warehouse/pjm_msrs.db/fct_billing_line_items")
    with duckdb.connect() as connection:
        billed = connection.read_parquet(str(folder / "*.parquet")).fetchall()
    expected = reference.settle(ROOT / "seeds", True)["fct_billing_line_items"]
    assert Counter(billed) == Counter(tuple(row.values()) for row in expected)


def test_prorate_is_exact_on_spark(seen):
    assert seen["wrong prorates"] == 0
    assert "is past the range" in seen["past the range"]
