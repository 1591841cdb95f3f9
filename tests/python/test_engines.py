"""The plan that msrs runs: it gives what dbt does, and nothing of a user's reaches it."""

import os
from pathlib import Path

import duckdb
import pytest
import yaml
from checking import sample_folder_check
from dbt_copy import copy_checkout, edit
from pjm_folder import month_of, other
from support import ROOT, msrs, opened, python, query, rows_of, write_files

from msrs.engines import CATALOG, spark, user_cache
from msrs.engines.execution import execute
from msrs.engines.plan import Node

MEMBER = {
    "customers.csv": "customer_id,customer_code\n1,ONE\n",
    "opres_market.csv": "date,total_pjm_da_opres_credit\n11/01/2017,100\n",
    "da_load.csv": "customer_id,ept_hour_ending,da_load\n1,11/01/2017 01,5\n",
}


DESCRIBED = """
    select
        table_name, any_value(table_comment) as comment,
        list((column_name, data_type, column_comment) order by ordinal_position) as columns
    from information_schema.columns join information_schema.tables using (table_schema, table_name)
    where table_schema = 'main' group by table_name
"""
HISTORY = {"fct_label_months", "fct_label_line_items", "fct_resettlements"}


def assert_alike(by_dbt, by_msrs, only_dbts, unlike_rows=(), unlike_columns=()):
    theirs, ours = ({r["table_name"]: r for r in query(e, DESCRIBED)} for e in (by_dbt, by_msrs))
    assert (theirs.keys() - ours.keys(), ours.keys() - theirs.keys()) == (
        only_dbts,
        {"stored_build"},
    )
    with opened(by_dbt) as first, opened(by_msrs) as second:
        for name in theirs.keys() & ours.keys():
            assert ours[name] == theirs[name]
            assert ours[name]["comment"]
            if name not in unlike_rows:
                names = [f'"{n}"' for n, _, _ in ours[name]["columns"] if n not in unlike_columns]
                select = f"select {', '.join(names)} from {name}"
                assert rows_of(first, select) == rows_of(second, select), name


def test_a_build_has_the_tables_types_comments_and_rows_of_dbts(dbt_project, sample):
    of_the_check = {path.stem for path in ROOT.glob("models/check/marts/*.sql")}
    assert_alike(dbt_project / "pjm_msrs.duckdb", sample.out, of_the_check)


@pytest.mark.rebuilds
def test_so_has_a_check(checked_project, once, sample):
    """dbt was given three more reports, another label, and relations, whose lines are others."""
    with_more_rows = {
        *("fct_accruals", "fct_checked_line_items", "fct_checked_rows", "fct_line_costs"),
        *("fct_daily_costs", "fct_verdict", "input_issues", "pjm_da_sync_reserve_credits"),
        *("pjm_load_response_tier2_credits", "pjm_operating_reserve_charge_summary_legacy"),
    }
    check = sample_folder_check(once, sample).out / "check.duckdb"
    unlike = ("label", "version", "line", "first_seen")
    assert_alike(checked_project / "pjm_msrs.duckdb", check, HISTORY, with_more_rows, unlike)


def assert_kept_already(cache):
    """The one plan in a new cache is, byte for byte, one that the sample's runs left."""
    (plan,) = (path.read_bytes()[32:] for path in cache.iterdir())
    assert plan in [path.read_bytes()[32:] for path in Path(os.environ["MSRS_CACHE_DIR"]).iterdir()]


COLD = """
import logging, os, sys, msrs
before = (os.getcwd(), dict(os.environ), logging.root.handlers[:])
msrs.check("pjm", out="out", tolerance=7, end="11/20/2017", strict=True, memory_limit="1GB")
assert "dbt" in sys.modules and before == (os.getcwd(), dict(os.environ), logging.root.handlers)
"""
WARM = """
import sys, msrs
changes = []
watched = ("os.chdir", "os.putenv", "os.unsetenv", "subprocess.Popen")
sys.addaudithook(lambda event, arguments: event in watched and changes.append((event, arguments)))
msrs.check(sys.argv[1], out="out")
print(changes, "dbt" in sys.modules)
"""


@pytest.mark.rebuilds
def test_the_plan_of_a_check_does_not_depend_on_a_users_data(once, sample, tmp_path):
    sample_folder_check(once, sample)
    files = {"a.csv": month_of(7, 5, 30), "b.csv": other("{{ 1 }}", 7, [1], 2, ["1200.01"], [])}
    write_files(tmp_path / "pjm", files)
    python(COLD, cwd=tmp_path, env={"MSRS_CACHE_DIR": str(tmp_path / "cache"), "DBT_TARGET": "x"})
    assert_kept_already(tmp_path / "cache")


def test_a_warm_check_imports_no_dbt_and_leaves_the_process_alone(once, sample, tmp_path):
    downloads = sample_folder_check(once, sample).folder / "pjm"
    assert python(WARM, downloads, cwd=tmp_path, env={"DBT_TARGET": "mine"}).out == "[] False\n"


@pytest.mark.rebuilds
def test_a_model_that_looks_at_the_data_as_it_compiles_gives_no_plan(tmp_path):
    checkout = copy_checkout(tmp_path / "checkout")
    peeking = "select {{ run_query('select 1')[0][0] if execute }} as n"
    write_files(checkout, {"models/marts/peeking.sql": peeking})
    options = {"cwd": checkout, "env": {"MSRS_CACHE_DIR": str(tmp_path / "cache")}, "expect": 3}
    failed = msrs("build", write_files(tmp_path / "in", MEMBER), "--out", tmp_path, **options)
    assert "dbt could not run" in failed.err
    assert not (tmp_path / "cache").exists()


def test_a_failure_stops_only_what_depends_on_it():
    def node(name, sql, *parents, kind="table", **more):
        return Node(name, kind, CATALOG, "main", sql, [f"main.{each}" for each in parents], **more)

    plan = [
        node("last", "from first", "first", "open_gate", kind="view"),
        node("first", "select 1 as n"),
        node("broken", "select error('no')", "first"),
        node("after_broken", "select 1", "broken"),
        node("open_gate", "select 'warning' as severity", is_gate=True),
        node("shut_gate", "select 'error' as severity", is_gate=True),
        node("after_gate", "select 1", "shut_gate", "first"),
        node("holds", "from last where n = 2 -- a remark", "last", kind="test"),
        node("fails", "from last", "last", kind="test"),
    ]
    with duckdb.connect() as connection:
        connection.execute(f"attach ':memory:' as {CATALOG}; use {CATALOG}")
        outcome = execute(connection, plan, 2, lambda *_: None)
        built = {name for (name,) in connection.execute("show tables").fetchall()}
    assert built == {"first", "last", "open_gate", "shut_gate"}
    assert (outcome.errors.keys(), outcome.failed_tests) == ({"broken", "shut_gate"}, plan[-1:])


@pytest.mark.rebuilds
def test_a_checkouts_vars_and_profile_do_not_reach_msrs(sample, tmp_path):
    checkout = copy_checkout(tmp_path / "checkout")
    with (checkout / "dbt_project.yml").open("a") as file:
        file.write("\nvars: {whole_market: true, label: theirs, input_da_load: absent}\n")
    edit(checkout / "profiles.yml", "path: pjm_msrs.duckdb", "path: \"{{ env_var('ABSENT') }}\"")
    (checkout / "seeds/rt_load.csv").unlink()
    options = {"cwd": checkout, "env": {"MSRS_CACHE_DIR": str(tmp_path / "cache")}}
    command = ("build", write_files(tmp_path / "in", MEMBER), "--out", tmp_path / "out")

    refused = msrs(*command, **options, expect=2).err
    assert "The published total total_pjm_da_load_plus_exports is missing" in refused
    assert "Preparing the models" in refused
    assert "Preparing the models" not in msrs(*command, "--whole-market", **options).err
    assert query(tmp_path / "out", "select da_opres_charge, version from fct_opres_days") == [
        {"da_opres_charge": 100, "version": "current"}
    ]
    assert_kept_already(tmp_path / "cache")


class TestTheKeptPlan:
    @pytest.fixture
    def kept(self, tmp_path, monkeypatch):
        monkeypatch.setenv("MSRS_CACHE_DIR", str(tmp_path / "cache"))
        monkeypatch.setattr(user_cache, "PROJECT", copy_checkout(tmp_path / "checkout"))
        assert [self.is_compiled(), self.is_compiled()] == [True, False]
        (path,) = (tmp_path / "cache").iterdir()
        return path

    def is_compiled(self, mode="build"):
        calls = []
        assert user_cache.kept(mode, lambda: calls.append(1) or mode.encode()) == mode.encode()
        return bool(calls)

    @pytest.mark.parametrize("damage", [lambda b: b[:-1] + b"x", lambda b: b[:-1], lambda b: b""])
    def test_a_damaged_one_is_made_again(self, kept, damage):
        kept.write_bytes(damage(kept.read_bytes()))
        assert [self.is_compiled(), self.is_compiled()] == [True, False]

    def test_a_check_keeps_its_own_beside_the_builds(self, kept):
        assert list(map(self.is_compiled, ["check", "check", "build"])) == [True, False, False]

    @pytest.mark.skipif(os.name != "posix", reason="needs user IDs")
    def test_another_users_is_not_read(self, kept, monkeypatch):
        monkeypatch.setattr(os, "geteuid", lambda: kept.stat().st_uid + 1)
        assert self.is_compiled()

    @pytest.mark.parametrize(
        "name",
        [
            *("models/marts/reports/rpt_dasr_summary.sql", "models/staging/_sources.yml"),
            *("macros/prorate.sql", "tests/data/dasr_charges_add_up.sql", "dbt_project.yml"),
        ],
    )
    def test_that_of_other_files_is_not_read_even_under_the_right_name(self, kept, tmp_path, name):
        edit(tmp_path / "checkout" / name, "\n", "\n\n")
        assert self.is_compiled()
        (other,) = set(kept.parent.iterdir()) - {kept}
        other.write_bytes(kept.read_bytes())
        assert self.is_compiled()

    def test_that_of_another_dbt_is_not_read(self, kept, monkeypatch):
        monkeypatch.setattr(user_cache, "version", lambda name: "9")
        assert self.is_compiled()

    def test_a_cache_that_cannot_be_written_costs_only_time(self, kept, monkeypatch):
        monkeypatch.setenv("MSRS_CACHE_DIR", str(kept / "under a file"))
        assert self.is_compiled()


def test_msrs_and_plain_dbt_set_spark_up_alike():
    profile = yaml.safe_load((ROOT / "profiles.yml").read_text("utf-8"))
    theirs = profile["pjm_msrs"]["outputs"]["spark"]["server_side_parameters"]
    fixed = {n: v for n, v in theirs.items() if n.startswith("spark.sql") and "env_var" not in v}
    assert len(fixed) == 5
    assert fixed.items() <= spark.session_settings().items()
