"""Each subject stands alone, and a refusal changes no mart that depends on it."""

import json
import re
import shutil

import duckdb
import pytest
import reference
from dbt_copy import edit, statuses
from support import ROOT, SEEDS, assert_tables, dbt, msrs, query, read_csv, write_files

from msrs import catalogue

OPRES = {"opres_market", "da_load", "balancing_charges", "legacy_balancing_charges"}
INPUTS = {
    reference.DASR: {"dasr_market", "rt_load", "da_bids", "dasr_awards", "dasr_bilaterals"},
    reference.SYNC: {"resources", "resource_owners", "da_sync_prices", "da_sync_schedules"},
    reference.OPRES: OPRES,
    reference.OPRES_LEGACY: OPRES,
    reference.CONGESTION: OPRES | {"negative_congestion"},
    reference.TIER2: {"registrations", "tier2_prices", "tier2_assignments"},
}


@pytest.fixture(scope="module")
def parents(dbt_project):
    return json.loads((dbt_project / "target/manifest.json").read_text("utf-8"))["parent_map"]


def lineage(parents, node):
    found, waiting = set(), [node]
    while waiting:
        new = set(parents[waiting.pop()]) - found
        found |= new
        waiting += new
    return found


@pytest.mark.parametrize("report", INPUTS)
def test_a_report_descends_from_its_own_inputs_alone(parents, report):
    ancestors = lineage(parents, f"model.pjm_msrs.{report}")
    seeds = {name.split(".")[-1] for name in ancestors if name.startswith("seed.")}
    assert seeds == INPUTS[report] | {"customers"}


def test_the_core_speaks_of_the_check_only_in_its_seams():
    macros = "".join(path.read_text("utf-8") for path in ROOT.glob("macros/check/*.sql"))
    names = set(re.findall(r"{% macro (\w+)", macros))
    words = rf"\b(?:{'|'.join(names)})\(|chk_|stg_pjm|download|\bfinding"
    seam = r"{%-? if checking\(\).*?{%-? (?:else|endif)|{%- set [^\n]*checking\(\)[^\n]*"
    core = [path for path in ROOT.glob("models/**/*.sql") if "check" not in path.parts[-3:]]
    assert len(core) > 80
    for path in core:
        outside = re.sub(seam, "", path.read_text("utf-8"), flags=re.DOTALL)
        assert not re.findall(words, outside), path.name


@pytest.mark.rebuilds
def test_one_report_builds_in_a_new_database(project):
    (project / "pjm_msrs.duckdb").unlink()
    dbt("build", "--select", "+rpt_dasr_summary", cwd=project)
    expected = reference.settle(SEEDS, whole_market=True)[reference.DASR]
    assert_tables(project / "pjm_msrs.duckdb", {reference.DASR: expected})
    assert statuses(project)["dasr_summary_holds"]["status"] == "pass"


def test_shared_models_name_no_report_and_no_figure():
    names = {*catalogue.abbreviations(), "dasr", "opres", "tier2", "da_sync", "congestion"}
    for layout in catalogue.reports().values():
        names |= {column.name for column in layout.columns if "unit" in column.meta}
        names |= set(map(str, layout.line_items))
    shared = [
        path
        for folder in ("billing", "calendar", "files", "compare", "ledger", "findings")
        for path in ROOT.glob(f"models/**/{folder}/*.sql")
    ]
    assert len(shared) > 20
    for path in shared:
        assert not re.findall("|".join(names), path.read_text("utf-8")), path.name


def marts(project):
    with duckdb.connect(project / "pjm_msrs.duckdb", read_only=True) as connection:
        tables = connection.execute("show tables").fetchall()
        return {t: connection.execute(f"from {t} order by all").fetchall() for (t,) in tables}


@pytest.mark.rebuilds
def test_a_refused_build_changes_only_the_marts_of_sound_subjects(project):
    """DASR has a fault in a result, and Tier 2 one in its inputs. ORCh has a sound change."""
    before = marts(project)
    seeds = project / "seeds"
    market = (seeds / "dasr_market.csv").read_text("utf-8")
    write_files(seeds, {"dasr_market.csv": market.replace(",\n", ",0.01\n")})
    edit(seeds / "registrations.csv", "Juniper Cold Storage", "")
    edit(seeds / "opres_market.csv", "11/29/2008,93084.66", "11/29/2008,1.00")
    printed = dbt("build", "--exclude-resource-type", "unit_test", cwd=project, expect=1).out

    assert "column total_pjm_dasr_credits" in printed
    assert "seeds/registrations.csv, line 3, column end_use_customer" in printed
    after = marts(project)
    assert len(after[reference.DASR]) == 2874
    assert {name for name in before if before[name] != after[name]} == {
        "fct_opres_days",
        reference.OPRES_LEGACY,
    }


def test_msrs_shows_one_subjects_bad_input_beside_anothers_bad_result(tmp_path):
    files = {
        "customers.csv": "customer_id,customer_code\n1,ONE\n",
        "opres_market.csv": "date,1370.11,1370.13\n11/01/2017,100,0\n",
        "balancing_charges.csv": "customer_id,date\n1,11/01/2017\n",
        "tier2_prices.csv": "subzone,ept_hour_ending,srmcp\nPJM RTO,11/01/2017 01,a|b\n",
        "resources.csv": "mrkt_resrc_id,mrkt_resrc_name,mrkt_resrc_type,subzone\nx,A,B,PJM RTO\n",
    }
    msrs("build", write_files(tmp_path / "in", files), "--out", tmp_path, expect=2)
    assert {(row["kind"], row["value"]) for row in read_csv(tmp_path / "input_issues.csv")} == {
        ("zero_total", "0"),
        ("not_a_number", "a|b"),
        ("not_an_id", "x"),
    }


@pytest.mark.rebuilds
def test_what_a_report_leaves_out_fails_the_build(project):
    models = project / "models"
    edit(models / "marts/analytics/fct_tier2_hours.sql", "int_tier2_result_issues", "int_hours")
    gate = models / "intermediate/validation/int_tier2_input_issues.sql"
    edit(gate, ", post_hook=refuse_errors()", "")
    edit(models / "marts/reports/rpt_dasr_summary.yml", "line_item: 2365\n", "line_item: 2366\n")
    edit(models / "marts/exposures.yml", "      - *tier2\n", "")
    edit(project / "seeds/_seeds.yml", "        edc_account_number: string\n", "")
    (project / "tests/data/dasr_summary_holds.sql").unlink()
    write_files(models, {"marts/reports/rpt_new.sql": "select 1 as n"})
    dbt("test", "--select", "subjects_are_whole", "--store-failures", cwd=project, expect=1)
    found = query(project / "pjm_msrs.duckdb", "from main_dbt_test__audit.subjects_are_whole")
    assert sorted(row["omission"] for row in found) == [
        "No test in tests/data holds rpt_dasr_summary to its formulas.",
        "The exposure msrs_export does not name rpt_load_response_tier2_credits.",
        "The line_items of rpt_dasr_summary are not those that its columns name.",
        "The seed registrations does not load edc_account_number as text.",
        "fct_tier2_hours does not depend on int_tier2_result_issues, so it would be built from"
        " refused inputs.",
        "int_tier2_input_issues has no post_hook=refuse_errors().",
        "macros/subjects.sql does not list the table of rpt_new.",
    ]

    (models / "intermediate/tier2/int_tier2_line_items.sql").unlink()
    assert "'int_tier2_line_items'" in dbt("parse", cwd=project, expect=2).out


@pytest.mark.rebuilds
def test_line_items_under_another_key_fail_the_build(project):
    models = project / "models/intermediate"
    edit(models / "operating_reserve/int_opres_line_items.sql", "cast(0 as", "cast(null as")
    edit(models / "tier2/int_tier2_line_items.sql", "'LRTier2Cr'", "'Copied'")
    dbt("run", "--select", "int_opres_line_items", "int_tier2_line_items", cwd=project)
    dbt("test", "--select", "reported_rows_are_billed", "--store-failures", cwd=project, expect=1)
    found = query(project / "pjm_msrs.duckdb", "from main_dbt_test__audit.reported_rows_are_billed")
    assert {row["report"] for row in found} == {"ORCh", "LRTier2Cr"}


@pytest.mark.rebuilds
def test_a_check_waives_a_missing_price_only_where_it_can_borrow_one(checked_project, tmp_path):
    """The list of accounts stands in for the input of a report that is only built."""
    rules = " NEXT ".join(
        f"{{{{ missing_pjm_figures('missing_price', '{name}', 'needing') }}}}"
        for name in ("tier2_prices", "customers")
    )
    project = shutil.copytree(checked_project, tmp_path / "project")
    options = ("--inline", rules, "--vars", (project / "vars.json").read_text("utf-8"), "--quiet")
    checked, only_built = dbt("compile", *options, cwd=project).out.split("NEXT")
    assert ("is_check" in checked, "is_check" in only_built) == (True, False)
