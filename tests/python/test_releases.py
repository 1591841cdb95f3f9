"""What a released commit offered keeps working, and what it stored keeps opening."""

import re
import shutil
import sys
from collections import Counter
from functools import partial

import pytest
from releases import CHECK, RELEASES, fill, released
from support import dbt, msrs, query, read_csv, run

from msrs.results.explanation.finding import finding_explanation
from msrs.store.database import FORMAT_VERSION
from msrs.store.history import open_check

pytestmark = pytest.mark.released

COLUMNS = """
    select table_name, list(column_name order by column_index) as names, list(data_type order by column_index) as types
    from duckdb_columns() where not internal and schema_name = 'main' group by table_name
"""  # noqa: E501
# A message is for people, and may be worded anew. Two checks are not made in the same second.
UNPROMISED = {("input_issues", "message"), ("fct_bill_tie_out", "note")} | {
    (table, "first_seen") for table in ("fct_findings", "fct_tracked_findings", "fct_problems")
}
FIGURES = [
    ("ALDER", "1365.01", "11/09/2021 18"),
    ("ALDER", "2365.20", "11/07/2021 02*"),
    ("ALDER", "1370.01", "11/15/2021"),
    ("ALDER", "1370.02", "2021-11"),
    ("ALDER", "1375.01", "11/15/2021"),
    ("ALDER", "2366.15", "03/01/2023 08", "--item", "51001"),
]
BUILT_ONLY = [
    ("BIRCH", "1375.01", "11/29/2008"),
    ("HAZCSP", "2360.46", "11/01/2021 01", "--item", "3100451"),
]


@pytest.fixture(scope="module", params=RELEASES)
def release(request, once):
    found = released(once, RELEASES[request.param])
    stamps = query(found.folder / "out", "select format_version from stored_build")
    assert stamps == [{"format_version": request.param}]
    return found


@pytest.fixture(scope="module")
def today(release):
    """Today's msrs, beside the release's folders. Its own output folder is `today`."""
    command = partial(msrs, cwd=release.folder)
    fill(command, "today")
    return command


def assert_still_offered(old, new):
    """Every table and column is there, in its place and with its type and rows."""
    offered = {row["table_name"]: row for row in query(new, COLUMNS)}
    tables = query(old, COLUMNS)
    assert len(tables) > 20
    for table in tables:
        name, width = table["table_name"], len(table["names"])
        assert offered[name]["names"][:width] == table["names"], name
        assert offered[name]["types"][:width] == table["types"], name
        if name != "stored_build":
            names = (f'"{each}"' for each in table["names"] if (name, each) not in UNPROMISED)
            select = f"select {', '.join(names)} from {name}"
            rows = [Counter(tuple(r.values()) for r in query(each, select)) for each in (old, new)]
            if (name, old.name) == ("dim_line_items", "check.duckdb"):
                rows[1] -= Counter([(1200, "Day-ahead Spot Market Energy", "charge", None)])
            assert rows[0] == rows[1], name


@pytest.mark.parametrize("name", ["msrs.duckdb", "check.duckdb", "history/label-initial.duckdb"])
def test_the_public_tables_are_the_same(release, today, name):
    assert_still_offered(release.folder / "out" / name, release.folder / "today" / name)


def test_a_plain_dbt_build_offers_the_same_over_the_releases_database(release, project):
    dbt("build", "--exclude-resource-type", "unit_test", cwd=release.folder / "code")
    old = release.folder / "code" / "pjm_msrs.duckdb"
    shutil.copy(old, project)
    dbt("build", cwd=project)
    assert_still_offered(old, project / "pjm_msrs.duckdb")


def assert_same_but_for_added_columns(old, new):
    then, now = (path.read_bytes().splitlines() for path in (old, new))
    added = now[0].removeprefix(then[0])
    assert now == [then[0] + added, *(line + b"," * added.count(b",") for line in then[1:])]


@pytest.mark.parametrize("name", ["variances.csv", "bill_tie_out.csv"])
def test_a_checks_files_are_the_same(release, today, name):
    old, new = (release.folder / out / name for out in ("out", "today"))
    assert_same_but_for_added_columns(old, new)


def test_explain_gives_the_same_from_either_folder(release, today):
    requests = [(*each, "--check") for each in FIGURES]
    requests += [(*each, "--label", "initial") for each in FIGURES + BUILT_ONLY]
    for customer, column, at, *more in requests:
        options = ("--customer", customer, "--column", column, "--at", at, *more)
        printed = release.msrs("explain", "out", *options).out
        assert today("explain", "out", *options).out == printed
        assert today("explain", "today", *options).out == printed


@pytest.mark.parametrize("file_format", ["csv", "xml", "parquet"])
def test_export_gives_the_same_files(release, today, tmp_path, file_format):
    def contents(path):
        if file_format == "parquet":
            return query(release.folder / "out", "from read_parquet(?) order by all", [str(path)])
        return re.sub(r"\(GMT\):,.*", "", path.read_text("utf-8"))

    for command, name in ((release.msrs, "old"), (today, "new")):
        options = ("--format", file_format, "--label", "initial")
        command("export", "out", "--to", tmp_path / name, *options)
    old, new = (
        {p.name: contents(p) for p in (tmp_path / name).iterdir()} for name in ("old", "new")
    )
    assert len(old) > 10
    assert new == old


def words(printed):
    return [line.split() for line in printed.splitlines() if not line.startswith("-")]


def test_a_releases_folder_takes_a_diff_a_build_and_a_check(release, today, tmp_path):
    out = shutil.copytree(release.folder / "out", tmp_path / "out")
    moved = words(release.msrs("diff", out, "initial", "restated", expect=1).out)
    assert words(today("diff", out, "initial", "restated", expect=1).out) == moved

    today("build", "restated", "--out", out, "--label", "restated")  # the same, so no --replace
    assert words(today("diff", out, "initial", "restated", expect=1).out) == moved
    refusal = release.msrs("export", out, "--to", out, expect=2).err
    assert f"has format {FORMAT_VERSION}, from a newer msrs" in refusal
    today(*CHECK, "--out", out, expect=1)
    assert_same_but_for_added_columns(release.folder / "out/variances.csv", out / "variances.csv")


def test_a_releases_findings_keep_their_ids_and_states(release, today, tmp_path):
    out = shutil.copytree(release.folder / "out", tmp_path / "out")
    if not (out / "findings.csv").exists():
        pytest.skip("This release kept no findings.")
    before = read_csv(out / "findings.csv")
    assert {row["state"] for row in before} == {"new"}
    with open_check(out) as old, open_check(release.folder / "today") as new:
        for finding_id in (row["finding_id"] for row in before):
            assert finding_explanation(old, finding_id) == finding_explanation(new, finding_id)
    today(*CHECK, "--out", out, expect=1)
    assert read_csv(out / "findings.csv") == [
        row | {"state": "open", "item_key": "", "cleared_by": ""} for row in before
    ]


def test_each_commands_function_takes_the_same_arguments(release):
    script = """
import importlib, inspect
from msrs.cli import main
for name in ("build", "check", "dashboard", "diff", "explain", "export", "init"):
    function = getattr(importlib.import_module(f"msrs.commands.{name}"), name)
    parameters = inspect.signature(function).parameters.values()
    print(name, *(f"{each.name}={each.default!r}" for each in parameters))
"""
    old, new = (
        run(sys.executable, "-c", script, cwd=folder).out.splitlines()
        for folder in (release.folder / "code", release.folder)
    )
    assert len(old) == 7
    for then, now in zip(old, new, strict=True):
        assert now.startswith(then)
