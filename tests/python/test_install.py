"""The three ways to install, each away from the checkout."""

import shutil
import sys
from pathlib import Path

import pytest
import reference
from support import ROOT, SEEDS, assert_tables, dbt, query, run, write_files

pytestmark = pytest.mark.install


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The project's files as they stand, in a git repository of their own."""
    folder = tmp_path_factory.mktemp("repository")
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in filter(None, listed.out.split("\0")):
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "--initial-branch", "main", cwd=folder)
    run("git", "add", ".", cwd=folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.com")
    run("git", *identity, "commit", "--message", "test", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_msrs_works_installed_and_writes_nothing_into_itself(
    source, repository, environment, tmp_path
):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", repository)
        (requirement,) = (tmp_path / "dist").glob("*.whl")
    # Both installs have the same files, so the second finds the plans that the first compiled.
    clean = {"PYTHONPATH": "", "MSRS_CACHE_DIR": str(environment / "cache")}
    clean["PYTHONPYCACHEPREFIX"] = str(environment / "compiled")
    pip = (environment / "bin/python", "-m", "pip", "--quiet")
    run(*pip, "uninstall", "--yes", "pjm-msrs", env=clean)
    run(*pip, "install", "--no-compile", "-c", ROOT / "constraints.txt", requirement, env=clean)
    (package,) = environment.glob("lib/*/site-packages/msrs")

    def installed():
        return {path: path.stat().st_mtime_ns for path in package.rglob("*") if path.is_file()}

    def msrs(*arguments, expect=0):
        return run(environment / "bin/msrs", *arguments, cwd=tmp_path, env=clean, expect=expect)

    before = installed()
    assets = {path.relative_to(ROOT / "msrs") for path in ROOT.glob("msrs/dashboard/*.*")}
    assert Path("dashboard/grid.js") in assets
    assert assets <= {path.relative_to(package) for path in before}
    msrs("init", "sample", "--sample")
    msrs("build", "sample", "--out", "out")
    assert_tables(tmp_path / "out", reference.settle(SEEDS, whole_market=True))
    bill = ("--bill", "sample/from_pjm/bill")
    checked = msrs("check", "sample/from_pjm/reports", *bill, "--out", "out", expect=1)
    assert "+250.00" in checked.out
    assert "[dashboard]" in msrs("dashboard", "out", expect=2).err
    assert "[spark]" in msrs("build", "sample", "--out", "out", "--engine", "spark", expect=2).err
    assert installed() == before


@pytest.fixture(scope="module")
def host(repository, tmp_path_factory):
    """Someone else's project, with a model and a macro named as ours are, and typed inputs."""
    folder = tmp_path_factory.mktemp("host")
    given = ("customers", "opres_market", "da_load", "negative_congestion")
    inputs = "".join(
        f"    input_{name}: \"{{{{ ref('host', 'raw_{name}') }}}}\"\n" for name in given
    )
    write_files(
        folder,
        {
            "dbt_project.yml": "name: host\nprofile: host\n"
            "flags: {send_anonymous_usage_stats: false}\n"
            f"vars:\n  pjm_msrs:\n{inputs}",
            "profiles.yml": "host:\n  target: dev\n  outputs:\n"
            "    dev: {type: duckdb, path: host.duckdb}\n",
            "packages.yml": f"packages:\n  - git: {repository.as_uri()}\n    revision: main\n",
            "models/stg_customers.sql": "select {{ prorate() }} as theirs",
            "macros/prorate.sql": "{% macro prorate() %}42{% endmacro %}",
            **{f"seeds/raw_{name}.csv": (SEEDS / f"{name}.csv").read_bytes() for name in given},
            **{f"inputs/{name}.csv": (SEEDS / f"{name}.csv").read_bytes() for name in given},
        },
    )
    dbt("deps", cwd=folder)
    return folder


def test_as_a_package_the_market_is_not_whole_unless_they_say_so(host):
    selection = ("--select", "+int_opres_input_issues", "--indirect-selection", "buildable")
    printed = dbt("build", *selection, "--no-use-colors", cwd=host, expect=1).out
    assert "input_opres_market, line 2, column total_pjm_da_load_plus_exports" in printed


def test_as_a_package_it_settles_their_tables_in_schemas_of_its_own(host):
    project = host / "dbt_project.yml"
    unset = project.read_text()
    project.write_text(unset + "    whole_market: true\n    label: theirs\n")
    try:
        printed = dbt("build", cwd=host).out
    finally:
        project.write_text(unset)
    assert "unexpected cycles" not in printed

    database = host / "host.duckdb"
    expected = reference.settle(host / "inputs", True, "theirs")
    assert expected["rpt_da_negative_congestion_summary"]
    assert_tables(database, {f"main_pjm_msrs.{name}": rows for name, rows in expected.items()})
    assert query(database, "from stg_customers") == [{"theirs": 42}]
    tables = query(database, "select table_schema, table_name from information_schema.tables")
    in_theirs = {each["table_name"] for each in tables if "pjm_msrs" not in each["table_schema"]}
    assert in_theirs == {"stg_customers", *(path.stem for path in (host / "seeds").iterdir())}


def test_as_a_package_it_checks_their_downloads_and_bills(host, tmp_path):
    """Their vars are in dbt_project.yml, and name their tables with the short form of ref."""
    folder = shutil.copytree(host, tmp_path / "host", ignore=shutil.ignore_patterns("target"))
    columns = "total_pjm_da_opres_credit,da_load,da_opres_exports,total_pjm_da_load_plus_exports"
    charges = "da_opres_charge,bal_opres_for_rel_charge,bal_opres_for_dev_charge,bal_opres_charge"
    settings = (folder / "dbt_project.yml").read_text().partition("    input_")[0]
    write_files(
        folder,
        {
            "seeds/orch.csv": f"customer_id,customer_code,date,{columns},{charges},"
            "bal_opres_local_constraint_charge\n7,SEVEN,2021-11-01,1000,10,0,100,105,0,0,0,0\n",
            "seeds/bill.csv": "customer_id,month,line_item,amount\n7,2021-11-01,1370,105\n",
            "dbt_project.yml": settings
            + "    input_pjm_operating_reserve_charge_summary: \"{{ ref('orch') }}\"\n"
            + "    input_bills: \"{{ ref('bill') }}\"\n",
        },
    )
    dbt("build", cwd=folder)
    database = folder / "host.duckdb"
    found = query(database, "select finding_id, amount from main_pjm_msrs.fct_findings")
    assert found == [{"finding_id": "ORCh-7-20211101-1370-formula", "amount": 5}]
    tied = query(database, "select billed, computed from main_pjm_msrs.fct_bill_tie_out")
    assert tied == [{"billed": 105, "computed": 100}]
