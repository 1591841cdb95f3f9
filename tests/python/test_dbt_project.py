"""The project as plain dbt users meet it, and proof that its tests can fail."""

import re
import shutil

import duckdb
import pytest
import reference
from checking import sample_folder_check
from dbt_copy import edit, statuses
from support import ROOT, SEEDS, assert_tables, dbt, query

from scripts import write_dictionaries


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
    assert not re.search(r"(?i)\bwarning|cycles", printed)


COLUMNS = """
    select table_name, column_name, data_type from duckdb_columns()
    where schema_name = 'main' and not internal order by table_name, column_index
"""


def row_counts(database):
    relations = query(database, "select table_schema, table_name from information_schema.tables")
    counts = " union all ".join(
        f"select '{name}' as name, count(*) as n from {schema}.{name}"
        for schema, name in (each.values() for each in relations)
    )
    return {row["name"]: row["n"] for row in query(database, counts)}


@pytest.mark.rebuilds
def test_a_plain_build_has_the_checks_tables_empty_and_nothing_else_of_it(
    dbt_project, checked_project
):
    plain, checked = (each / "pjm_msrs.duckdb" for each in (dbt_project, checked_project))
    assert query(plain, COLUMNS) == query(checked, COLUMNS)
    of_the_check = {path.stem for path in ROOT.glob("models/check/*/*.sql")}
    marts = {path.stem for path in ROOT.glob("models/check/marts/*.sql")}
    built = {name: n for name, n in row_counts(plain).items() if name in of_the_check}
    assert built == dict.fromkeys(marts, 0)


@pytest.mark.rebuilds
def test_with_downloads_the_checks_data_tests_see_rows(checked_project, once, sample):
    printed = (checked_project / "printed.txt").read_text(encoding="utf-8")
    for passed in (
        "bill_bridge_adds_up",
        "every_billed_dollar_is_somewhere",
        "invoices_add_up_to_their_totals",
        "cost_changes_have_two_parts",
        "daily_costs_add_up",
        "parts_are_the_findings_and_cautions",
        "verdict_shares_add_up_to_the_bill",
        "da_sync_download_keeps_the_nearest_branch",
    ):
        assert re.search(rf"PASS \S*{passed}", printed)
    assert "WARN=0 ERROR=0 SKIP=0" in printed
    database = checked_project / "pjm_msrs.duckdb"
    counts = row_counts(database)
    empty = {path.stem for path in ROOT.glob("models/check/marts/*.sql") if not counts[path.stem]}
    # The sample's inputs have every price, and its notes accept nothing.
    assert empty == {"fct_unpriced_rows", "fct_taken_on_trust", "fct_acceptances"}
    findings = "select finding_id, amount, decision from fct_findings order by all"
    assert query(database, findings) == sample_folder_check(once, sample).query(findings)


@pytest.mark.rebuilds
def test_one_members_seeds_are_refused_without_published_totals(project):
    keep_one_member(project)
    printed = dbt("build", "--select", "+int_dasr_charges", cwd=project, expect=1).out
    assert "seeds/dasr_market.csv, line 2, column total_pjm_rt_load" in printed
    assert "Fill it in from the PJM report" in printed
    assert "the dbt var whole_market" in printed
    assert statuses(project)["int_dasr_charges"]["status"] == "skipped"
    table = re.search(r"Every fault is in (\S+)\.\n", printed)[1]
    listed = query(project / "pjm_msrs.duckdb", f"select distinct kind from {table}")
    assert {"kind": "missing_published_total"} in listed


def failing_columns(project, test):
    failures = query(project / "pjm_msrs.duckdb", f"from main_dbt_test__audit.{test}")
    return [row["failing_column"] for row in failures]


@pytest.mark.rebuilds
def test_broken_formulas_fail_the_tests_that_name_them(project):
    for model, old, new in (
        ("dasr/int_dasr_charges", "'adjusted_base_dasr_oblig',", "'base_dasr_obligation',"),
        ("operating_reserve/int_opres_charges", "'da_load + da_opres_exports'", "'da_load'"),
        ("negative_congestion/int_negative_congestion_determinants", "sum(da_load +", "sum(1 +"),
        ("tier2/int_tier2_credits", "- dsr_tier2_short", "+ dsr_tier2_short"),
        ("tier2/int_tier2_line_items", "+ report_rows", "- report_rows"),
        ("da_sync_reserve/int_da_sync_credits", "when is_condenser", "when false"),
        ("../staging/stg_rt_load", "(gmt.hour_id, utc.hour_id, ept", "(ept.hour_id, gmt"),
        ("../marts/analytics/dim_hours", "    ept_hour_ending,", "    'x' as ept_hour_ending,"),
        ("../marts/analytics/dim_resources", "where ", "where false and "),
    ):
        edit(project / f"models/intermediate/{model}.sql", old, new)
    formulas = ("dasr_charges", "opres_charges", "tier2_credits", "da_sync_credits")
    dbt("run", "--select", *(f"int_{name}+" for name in formulas), "dim_resources", cwd=project)
    dbt("test", "--store-failures", cwd=project, expect=1)

    for test, column in {
        "dasr_summary_holds": "base_dasr_charge",
        "operating_reserve_charge_summary_holds": "da_opres_charge",
        "operating_reserve_charge_summary_legacy_holds": "da_opres_charge",
        "da_negative_congestion_summary_holds": "mth_load_plus_exports",
        "load_response_tier2_credits_hold": "dsr_srmcp_cr",
        "da_sync_reserve_credits_hold": "da_sync_res_opp_cost",
    }.items():
        assert failing_columns(project, test) == [column]
    failed = [name for name, each in statuses(project).items() if each["status"] == "fail"]
    for test in (
        "dasr_charges_add_up",
        "opres_charges_add_up",
        "negative_congestion_charges_add_up",
        "calendar_has_the_clock_changes",
        "tier2_credits_and_their_filter",
        "tier2_bills_its_three_credits",
        "da_sync_opportunity_cost_has_three_branches",
        "opres_charges_in_both_layouts",
        "staging_parts_the_two_autumn_hours",
        "relationships_fct_da_sync_hours_mrkt_resrc_id",
    ):
        assert any(name.startswith(test) for name in failed), test


def broken_check(checked_project, tmp_path, edits):
    """The project with these edits, and the option that turns its check on."""
    project = shutil.copytree(checked_project, tmp_path / "project")
    for model, old, new in edits:
        edit(next(project.glob(f"models/check/*/{model}.sql")), old, new)
    return project, ("--vars", (project / "vars.json").read_text(encoding="utf-8"))


def failed_tests(project):
    return {name for name, each in statuses(project).items() if each["status"] == "fail"}


@pytest.mark.rebuilds
def test_broken_rules_of_the_check_fail_the_unit_tests_that_name_them(checked_project, tmp_path):
    edits = {
        "a_variance_is_carried": ("chk_cell_causes", "(variances.breaks_formula or", "(true or"),
        "dasr_obligation_totals": ("chk_dasr_obligation_totals", "then -tot_pjm", "then tot_pjm"),
        "a_line_is_split": ("chk_line_splits", "spare) <= abs(debt)", "spare) < 0"),
        "a_lines_parts": ("chk_line_parts", "'report_gap - in_reports'", "'report_gap'"),
        "the_gravest_part": ("chk_line_outcomes", "when has_finding or", "when"),
        "an_adjustment_with_no": ("chk_version_matches", "by miss, age,", "by miss, age desc,"),
        "a_refund_is_overdue": ("chk_awaited_adjustments", "count, 0) >= 2", "count, 0) >= 1"),
        "a_finding_clears": ("chk_tracked_findings", "else 'kept'", "else 'cleared'"),
        "an_acceptance_holds": ("chk_findings", "whole_amount') }} as", "whole_amount, 5') }} as"),
        "a_balance_follows": ("chk_balances", "when is_disputed then", "when false then"),
    }
    project, variables = broken_check(checked_project, tmp_path, edits.values())
    dbt("test", "--select", "path:models/check,test_type:unit", *variables, cwd=project, expect=1)
    failed = sorted(failed_tests(project))
    assert len(failed) == len(edits)
    assert all(map(str.startswith, failed, sorted(edits)))


@pytest.mark.rebuilds
def test_each_data_test_of_the_check_fails_when_its_source_is_broken(checked_project, tmp_path):
    edits = [
        ("chk_line_parts", "'small_miss - rounding_by_day'", "'small_miss + 1000000'"),
        ("chk_current_findings", "found.*,", "found.* replace (amount + 1 as amount),"),
        ("chk_line_outcomes", "- share_summed - abs(", "- share_summed + 1 - abs("),
    ]
    project, variables = broken_check(checked_project, tmp_path, edits)
    dbt("run", "--select", *(f"{model}+" for model, _, _ in edits), *variables, cwd=project)
    dbt("test", "--select", "path:tests/data/check", *variables, cwd=project, expect=1)
    tests = {path.stem for path in ROOT.glob("tests/data/check/*.sql")}
    # test_close.py breaks these three, on a folder that has invoices and two months of load.
    assert tests - failed_tests(project) == {
        "daily_costs_add_up",
        "cost_changes_have_two_parts",
        "invoices_add_up_to_their_totals",
    }


@pytest.mark.rebuilds
@pytest.mark.parametrize(
    ("change", "test"),
    [
        (
            ("chk_lines", "then coalesce(months.steps, 0) +", "then 1000000 +"),
            "every_billed_dollar_is_somewhere",
        ),
        (
            ("chk_line_outcomes", "end as share_summed", "end - 1000000 as share_summed"),
            "verdict_shares_add_up_to_the_bill",
        ),
    ],
    ids=["our amount", "the summed share"],
)
def test_no_remainder_takes_up_a_wrong_million(checked_project, tmp_path, change, test):
    project, variables = broken_check(checked_project, tmp_path, [change])
    dbt("run", "--select", f"{change[0]}+", *variables, cwd=project)
    dbt("test", "--select", test, *variables, cwd=project, expect=1)
    assert failed_tests(project) == {test}


@pytest.mark.rebuilds
def test_a_dropped_row_fails_the_filters_test_and_a_doubled_one_the_keys(project):
    reports = sorted((project / "models/marts/reports").glob("*.sql"))
    for path in reports:
        path.write_text(f"{path.read_text('utf-8')} qualify row_number() over () > 1", "utf-8")
    dbt("run", "--select", "path:models/marts/reports", cwd=project)
    with duckdb.connect(project / "pjm_msrs.duckdb") as connection:
        for fact in ("fct_tier2_hours", "fct_opres_days"):
            connection.execute(f"insert into {fact} from {fact} limit 1")
    selection = ("test_type:singular", "test_name:unique_key")
    dbt("test", "--store-failures", "--select", *selection, cwd=project, expect=1)

    failed = [name for name, each in statuses(project).items() if each["status"] == "fail"]
    filters = [name for name in failed if "_hold" in name]
    assert len(filters) == len(reports)
    for test in filters:
        assert "the row filter" in failing_columns(project, test)
    assert sorted(name.split("__")[0] for name in failed if name.startswith("unique_key")) == [
        "unique_key_fct_opres_days_customer_id",
        "unique_key_fct_tier2_hours_registration_id",
    ]


@pytest.mark.rebuilds
def test_a_broken_scale_fails_the_contract_and_the_precision_test(project):
    edit(
        project / "models/marts/reports/rpt_dasr_summary.sql",
        *("    rt_load,", "    rt_load::decimal(22, 3) as rt_load,"),
    )
    dbt("run", "--select", "rpt_dasr_summary", cwd=project, expect=1)
    message = statuses(project)["rpt_dasr_summary"]["message"]
    assert re.search(r"rt_load .*data type mismatch", message)

    with duckdb.connect(project / "pjm_msrs.duckdb") as connection:
        connection.execute("alter table rpt_dasr_summary alter dasrmcp type decimal(22, 2)")
    dbt("test", "--select", "test_name:has_its_precisions", cwd=project, expect=1)
    failed = [name for name, each in statuses(project).items() if each["status"] == "fail"]
    assert failed == ["has_its_precisions_rpt_dasr_summary_"]


@pytest.mark.rebuilds
def test_every_model_and_column_is_described_in_the_database(dbt_project, checked_project, sample):
    undescribed = """
        select * from (
            select schema_name, table_name, comment from duckdb_columns() where not internal
            union all select schema_name, table_name, comment from duckdb_tables()
            union all select schema_name, view_name, comment from duckdb_views() where not internal
        ) where not coalesce(comment <> '', false) and schema_name like ?
    """
    of_the_check = f"{undescribed} and table_name like 'chk%'"
    assert query(checked_project / "pjm_msrs.duckdb", of_the_check, ["%"]) == []
    # msrs describes only the default schema.
    for database, schemas in ((dbt_project / "pjm_msrs.duckdb", "%"), (sample.out, "main")):
        assert query(database, undescribed, [schemas]) == []
        (column,) = query(
            database,
            "select comment from duckdb_columns()"
            " where table_name = 'fct_dasr_hours' and column_name = 'base_dasr_charge'",
        )
        assert "1365.01" in column["comment"]


def test_no_other_schema_reuses_a_public_name(dbt_project):
    twice = "select table_name from information_schema.tables group by 1 having count(*) > 1"
    assert query(dbt_project / "pjm_msrs.duckdb", twice) == []


def test_the_column_dictionaries_are_current():
    for name, text in write_dictionaries.pages().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run `make docs`"


def test_a_stored_build_and_check_have_only_what_is_public_or_read(once, sample):
    built = row_counts(sample.out)
    checked = row_counts(sample_folder_check(once, sample).out / "check.duckdb")
    assert {"rpt_dasr_summary", "int_dasr_charges", "rt_load", "row_amounts"} <= built.keys()
    assert {"fct_findings", "chk_other_rows", "downloads", "formulas"} <= checked.keys()
    assert not {"int_dasr_input_issues", "chk_lines", "stg_bill_lines"} & {*built, *checked}
