"""Inputs, downloads and bills that a dbt user gives as relations of their own."""

import json
import shutil

import duckdb
import pytest
from support import dbt, query

ACCOUNTS, DAYS = 243, 30


@pytest.fixture(scope="module")
def shared_project(dbt_project, tmp_path_factory):
    """For the tests of run_with, whose vars are the same, so that dbt parses it only once."""
    return shutil.copytree(dbt_project, tmp_path_factory.mktemp("relations") / "project")


def run_with(project, view, selection, expect=0):
    with duckdb.connect(project / "pjm_msrs.duckdb") as connection:
        connection.execute(f"create or replace view theirs as {view}")
    variables = json.dumps({"input_da_load": "theirs", "whole_market": True})
    return dbt("run", "--select", *selection, "--vars", variables, cwd=project, expect=expect).out


@pytest.mark.rebuilds
def test_a_view_in_no_fixed_order_loses_its_duplicate_and_nothing_else(shared_project):
    """The view is shuffled each time that it is read."""
    rows = f"""
        select account as customer_id, ept_hour_ending, 1 as da_load
        from range({ACCOUNTS}) as accounts (account), dim_hours where month = '2021-11-01'
    """
    view = f"from ({rows} union all ({rows} order by all limit 1)) order by random()"
    run_with(shared_project, view, ["stg_da_load", "int_opres_skipped_rows", "int_opres_charges"])
    days = query(
        shared_project / "pjm_msrs.duckdb",
        "select da_load, count(*) as days from main_intermediate.int_opres_charges"
        f" where customer_id < {ACCOUNTS} group by all order by all",
    )
    assert days == [
        {"da_load": 24, "days": ACCOUNTS * (DAYS - 1)},
        {"da_load": 25, "days": ACCOUNTS},
    ]


@pytest.mark.rebuilds
def test_a_misspelt_column_is_refused_and_an_unread_one_is_named(shared_project):
    selection = ["stg_da_load", "int_opres_input_issues"]
    renamed = "select * rename (da_opres_exports as {}) from main_seeds.da_load"
    printed = run_with(shared_project, renamed.format("da_opres_exprots"), selection, expect=1)
    assert 'value "da_opres_exprots": Did you mean da_opres_exports?' in printed

    printed = run_with(shared_project, renamed.format('"meter\'s {{ id }}"'), selection)
    assert (
        "Warning: input_da_load, line 1, column meter's {{ id }}: This column is ignored, and these"
        " are absent: da_opres_exports."
    ) in printed


@pytest.mark.rebuilds
def test_downloads_and_bills_as_relations_fill_the_marts_without_inputs(project):
    """Of the two files, the earlier one has a day that the later one withdraws."""
    database = project / "pjm_msrs.duckdb"
    with duckdb.connect(database) as connection:
        connection.execute(
            """
            create schema mine;
            create table mine.orch as
            select report.*, file
            from rpt_operating_reserve_charge_summary as report, (values ('old'), ('new')) f (file)
            where customer_id = 90101 and date < '2021-12-01' and (file = 'old' or day(date) > 1);
            update mine.orch set da_opres_charge = da_opres_charge + 5 where day(date) = 2;
            create table mine.titles as
            select
                *, 'pjm_operating_reserve_charge_summary' as layout,
                date '2021-11-01' as first_date, date '2021-11-30' as last_date
            from (values ('old', timestamp '2021-12-01 08:00'), ('new', '2021-12-02 08:00'))
                as titles (file, created_at);
            create table mine.bills as
            select customer_id, date '2021-11-01' as month, 1370 as line_item,
                sum(da_opres_charge) as amount
            from mine.orch where file = 'new' group by all
            """
        )
    variables = {
        "input_pjm_operating_reserve_charge_summary": "mine.orch",
        "input_download_titles": "mine.titles",
        "input_bills": "mine.bills",
        "use_seeds": False,
    }
    dbt(
        "build",
        "--exclude-resource-type",
        "unit_test",
        "--vars",
        json.dumps(variables),
        cwd=project,
    )
    assert len(query(database, "from rpt_operating_reserve_charge_summary")) == 29
    assert query(database, "from rpt_dasr_summary") == []
    assert {row["change"] for row in query(database, "from fct_restatements")} == {"withdrawn"}
    assert [row["cause"] for row in query(database, "from fct_variances")] == ["formula"]
    (line,) = query(database, "from fct_bill_tie_out where line_item = 1370")
    assert (line["difference"], line["status"]) == (5, "checked")
