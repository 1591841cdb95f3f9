"""The project as plain dbt users meet it, and proof that its tests can fail."""

import json
import re
import shutil

import pytest
import reference
from dbt_copy import edit
from support import ROOT, SEEDS, assert_tables, dbt, query

from msrs import catalogue
from scripts import write_dictionaries

DASR_CHARGES = "models/intermediate/dasr/int_dasr_charges.sql"


@pytest.fixture
def project(dbt_project, tmp_path):
    return shutil.copytree(dbt_project, tmp_path / "project")


def statuses(project):
    results = json.loads((project / "target/run_results.json").read_text(encoding="utf-8"))
    return {each["unique_id"].split(".")[-1]: each for each in results["results"]}


def keep_one_member(project):
    for name in ("rt_load", "da_bids", "dasr_awards", "da_load", "balancing_charges"):
        header, *rows = (SEEDS / f"{name}.csv").read_text(encoding="utf-8").splitlines()
        own = [row for row in rows if "90101" in row.split(",")[:2]]
        (project / f"seeds/{name}.csv").write_text("\n".join([header, *own]) + "\n")


def test_a_plain_build_settles_the_sample_and_runs_the_unit_tests(dbt_project):
    assert_tables(dbt_project / "pjm_msrs.duckdb", reference.settle(SEEDS, whole_market=True))
    printed = (dbt_project / "printed.txt").read_text(encoding="utf-8")
    assert "PASS int_da_sync_credits::da_sync_opportunity_cost_has_three_branches" in printed
    assert "WARN=0 ERROR=0 SKIP=0" in printed


def test_one_members_seeds_are_refused_without_published_totals(project):
    keep_one_member(project)
    printed = dbt("build", "--select", "+int_dasr_charges", cwd=project, expect=1).out
    assert "seeds/dasr_market.csv, line 2, column total_pjm_rt_load" in printed
    assert "Fill it in from the PJM report" in printed
    assert "the dbt var whole_market" in printed
    assert statuses(project)["int_dasr_charges"]["status"] == "skipped"


def test_broken_formulas_fail_the_tests_that_name_them(project):
    models = project / "models/intermediate"
    edit(
        project / DASR_CHARGES,
        "adjusted_base_dasr_oblig) as base_mwh",
        "base_dasr_obligation) as base_mwh",
    )
    edit(
        models / "operating_reserve/int_opres_charges.sql", "da_load + da_opres_exports", "da_load"
    )
    edit(
        models / "synchronized_reserve/int_tier2_credits.sql",
        "- dsr_tier2_short",
        "+ dsr_tier2_short",
    )
    edit(models / "synchronized_reserve/int_da_sync_credits.sql", "when is_condenser", "when false")
    edit(models / "calendar/int_hours.sql", "then '*'", "then ''")
    broken = [f"int_{name}+" for name in ("dasr_charges", "opres_charges", "tier2_credits")]
    dbt("run", "--select", *broken, "int_da_sync_credits+", cwd=project)
    dbt("run", "--select", "int_hours", cwd=project)
    dbt("test", "--store-failures", cwd=project, expect=1)

    results = statuses(project)
    for test, column in {
        "dasr_summary_holds": "base_dasr_charge",
        "operating_reserve_charge_summary_holds": "da_opres_charge",
        "operating_reserve_charge_summary_legacy_holds": "da_opres_charge",
        "da_negative_congestion_summary_holds": "mth_load_plus_exports",
        "load_response_tier2_credits_hold": "dsr_srmcp_cr",
        "da_sync_reserve_credits_hold": "da_sync_res_opp_cost",
    }.items():
        failures = query(project / "pjm_msrs.duckdb", f"from main_dbt_test__audit.{test}")
        assert [row["failing_column"] for row in failures] == [column]
    for test in (
        "whole_market_charges_add_up",
        "calendar_has_the_clock_changes",
        "tier2_credits_and_their_filter",
        "da_sync_opportunity_cost_has_three_branches",
        "opres_charges_in_both_layouts",
    ):
        assert results[test]["status"] == "fail", test


def test_a_broken_scale_fails_the_contract_or_the_catalogue_test(project):
    reports = project / "models/marts/reports"
    edit(
        reports / "rpt_dasr_summary.sql", "    rt_load,", "    rt_load::decimal(22, 3) as rt_load,"
    )
    tier2 = reports / "rpt_load_response_tier2_credits"
    edit(tier2.with_suffix(".sql"), "    srmcp,", "    srmcp::decimal(14, 3) as srmcp,")
    edit(tier2.with_suffix(".yml"), "decimal(14,2)", "decimal(14,3)")

    dbt("run", "--select", "rpt_dasr_summary", tier2.name, cwd=project, expect=1)
    results = statuses(project)
    assert re.search(r"rt_load .*data type mismatch", results["rpt_dasr_summary"]["message"])
    assert results[tier2.name]["status"] == "success"

    test = "contracts_match_the_catalogue"
    dbt("test", "--select", test, "--store-failures", cwd=project, expect=1)
    (failure,) = query(project / "pjm_msrs.duckdb", f"from main_dbt_test__audit.{test}")
    assert (failure["one_side"], failure["other_side"]) == (
        "srmcp decimal(14,2)",
        "srmcp decimal(14,3)",
    )


def test_every_model_and_column_is_described_in_the_database(dbt_project, sample):
    undescribed = """
        select table_name, column_name from duckdb_columns() where not internal and not coalesce(comment <> '', false)
        union all select table_name, null from duckdb_tables() where not coalesce(comment <> '', false)
        union all select view_name, null from duckdb_views() where not internal and not coalesce(comment <> '', false)
    """  # noqa: E501
    for database in (dbt_project / "pjm_msrs.duckdb", sample.out):
        assert query(database, undescribed) == []
        (column,) = query(
            database,
            "select comment from duckdb_columns()"
            " where table_name = 'fct_dasr_hours' and column_name = 'base_dasr_charge'",
        )
        assert "1365.01" in column["comment"]


def test_no_other_schema_reuses_a_public_name(dbt_project):
    twice = "select table_name from information_schema.tables group by 1 having count(*) > 1"
    assert query(dbt_project / "pjm_msrs.duckdb", twice) == []


def test_the_macros_name_every_table_of_the_catalogue():
    macros = (ROOT / "macros/inputs/catalogue.sql").read_text(encoding="utf-8")
    listed = re.search(r"macro input_names.*?endmacro", macros, re.DOTALL)[0]
    assert re.findall(r"'(\w+)'", listed) == list(catalogue.inputs())
    computed_in = {name: each.meta["computed_in"] for name, each in catalogue.reports().items()}
    assert dict(re.findall(r"'(pjm_\w+)': '(\w+)'", macros)) == computed_in


def test_the_column_dictionaries_are_current():
    for name, text in write_dictionaries.pages().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run `make docs`"


def test_every_relation_of_a_stored_build_can_be_read(sample):
    relations = query(sample.out, "select table_schema, table_name from information_schema.tables")
    counts = " union all ".join(
        f"select count(*) as n from {each['table_schema']}.{each['table_name']}"
        for each in relations
    )
    assert len(query(sample.out, counts)) == len(relations) > 60
