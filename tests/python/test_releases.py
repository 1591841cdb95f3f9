"""What a released commit offered keeps working, and what it stored keeps opening."""

import json
import re
import shutil
from collections import Counter
from functools import partial

import pytest
from releases import CHECK, EXPLAINED, RELEASES, daily_check, export_all, fill, msrs_of, released
from support import ROOT, dbt, msrs, opened, query, read_csv, rows_of, run

from msrs.results.explanation.finding import finding_explanation
from msrs.store.database import FORMAT_VERSION
from msrs.store.history import open_check

pytestmark = pytest.mark.released

COLUMNS = """
    select table_name, list(column_name order by column_index) as names, list(data_type order by column_index) as types
    from duckdb_columns() where not internal and schema_name = 'main' group by table_name
"""  # noqa: E501
# A message is for people, and may be worded anew. Two checks are not made in the same second.
UNPROMISED = {
    ("input_issues", "message"),
    ("fct_cautions", "message"),
    ("fct_bill_tie_out", "note"),
}
UNPROMISED |= {(t, "first_seen") for t in ("fct_findings", "fct_tracked_findings", "fct_problems")}
# The inputs' repeated row may explain a finding, and an acceptance holds for its first amount.
CHANGED = {
    "fct_cautions": "(from fct_cautions union all by name"
    " select 'not_read' as kind, false as is_billed, 'rt_load.csv' as file)",
    "fct_verdict": "(select * replace (cautions + 1 as cautions) from fct_verdict)",
    "fct_notes": "(select * replace (if(decision = 'accepted', finding_amount, amount) as amount)"
    " from fct_notes)",
}
WITH_FINDINGS = [commit for commit, stored_format in RELEASES.items() if stored_format >= 2]


@pytest.fixture(scope="module", params=RELEASES)
def commit(request):
    return request.param


@pytest.fixture
def release(once, commit):
    folder = released(once, commit)
    stamps = query(folder / "out", "select format_version from stored_build")
    assert stamps == [{"format_version": RELEASES[commit]}]
    return folder


@pytest.fixture
def today(release):
    """Today's msrs, beside the release's folders."""
    return partial(msrs, cwd=release)


@pytest.fixture
def todays(once, commit, today):
    """The output folder that today's msrs makes of the release's inputs."""
    return once(f"today-{commit}", partial(fill, today))


def printed(release):
    return json.loads((release / "printed.json").read_text("utf-8"))


def assert_still_offered(old, new):
    """Every table and column is there, in its place and with its type and rows."""
    offered = {row["table_name"]: row for row in query(new, COLUMNS)}
    tables = query(old, COLUMNS)
    assert len(tables) > 20
    with opened(old) as theirs, opened(new) as ours:
        for table in tables:
            name, width = table["table_name"], len(table["names"])
            assert offered[name]["names"][:width] == table["names"], name
            assert offered[name]["types"][:width] == table["types"], name
            if name != "stored_build":
                names = (f'"{each}"' for each in table["names"] if (name, each) not in UNPROMISED)
                select = f"select {', '.join(names)} from "
                then = CHANGED.get(name, name) if old.name == "check.duckdb" else name
                rows = [rows_of(theirs, select + then), rows_of(ours, select + name)]
                if (name, old.name) == ("dim_line_items", "check.duckdb"):  # which gained a line
                    added = Counter([(1200, "Day-ahead Spot Market Energy", "charge", None)])
                    rows[1] -= added - rows[0]
                assert rows[0] == rows[1], name


@pytest.mark.parametrize("name", ["msrs.duckdb", "check.duckdb", "history/label-initial.duckdb"])
def test_the_public_tables_are_the_same(release, todays, name):
    assert_still_offered(release / "out" / name, todays / name)


def test_each_table_of_a_releases_check_reads_as_todays(commit, release, todays):
    """The columns that were added since are worked out in full only for the latest release."""
    added = {
        "fct_bill_tie_out": "outcome, remaining_difference, unchecked",
        "fct_daily_tie_out": "outcome",
        "fct_bill_bridge": "settled",
        "fct_findings": "problem_id, dispute_number, is_billed",
    }
    with open_check(release / "out") as old, open_check(todays) as new:
        for table in query(release / "out/check.duckdb", COLUMNS):
            name = table["table_name"]
            columns = added.get(name, "count(*)") if RELEASES[commit] == 3 else "count(*)"
            old.execute(f"from {name}").fetchall()
            known = "where file is distinct from 'rt_load.csv'" if name == "fct_cautions" else ""
            select = f"select {columns} from {name} {known} order by all"
            if name != "dim_line_items":
                assert old.execute(select).fetchall() == new.execute(select).fetchall(), name


def test_a_plain_dbt_build_offers_the_same_over_the_releases_database(release, project):
    shutil.copy(release / "pjm_msrs.duckdb", project)
    dbt("build", "--resource-type", "seed", "--resource-type", "model", cwd=project)
    assert_still_offered(release / "pjm_msrs.duckdb", project / "pjm_msrs.duckdb")


def assert_same_but_for_added_columns(old, new):
    then, now = (path.read_bytes().splitlines() for path in (old, new))
    added = now[0].removeprefix(then[0])
    assert now == [then[0] + added, *(line + b"," * added.count(b",") for line in then[1:])]


@pytest.mark.parametrize("name", ["variances.csv", "bill_tie_out.csv"])
def test_a_checks_files_are_the_same(release, todays, name):
    assert_same_but_for_added_columns(release / "out" / name, todays / name)


def test_explain_gives_the_same_from_either_folder(release, today, todays):
    for options, then in zip(EXPLAINED, printed(release)["explain"], strict=True):
        assert today("explain", "out", *options).out == then
        assert today("explain", todays, *options).out == then


def test_export_gives_the_same_files(release, today, tmp_path):
    def contents(path):
        if path.suffix == ".parquet":
            return query(release / "out", "from read_parquet(?) order by all", [str(path)])
        return re.sub(r"\(GMT\):,.*", "", path.read_text("utf-8"))

    export_all(today, tmp_path)
    for name in ("csv", "xml", "parquet"):
        old, new = (
            {path.name: contents(path) for path in (folder / name).iterdir()}
            for folder in (release / "exported", tmp_path)
        )
        assert len(old) > 10
        assert new == old


def words(printed):
    return [line.split() for line in printed.splitlines() if not line.startswith("-")]


def test_a_releases_folder_takes_a_diff_a_build_and_a_check(release, today, tmp_path):
    out = shutil.copytree(release / "out", tmp_path / "out")
    moved = words(printed(release)["diff"])
    assert words(today("diff", out, "initial", "restated", expect=1).out) == moved

    today("build", "restated", "--out", out, "--label", "restated")  # the same, so no --replace
    assert words(today("diff", out, "initial", "restated", expect=1).out) == moved
    today(*CHECK, "--out", out, expect=1)
    assert_same_but_for_added_columns(release / "out/variances.csv", out / "variances.csv")


def test_a_release_refuses_todays_folder_unless_it_is_of_its_format(commit, todays, tmp_path):
    if run("git", "cat-file", "-e", commit, cwd=ROOT, expect=None).code:
        pytest.skip(f"This checkout's git history does not have {commit}.")
    exported = msrs_of(commit, tmp_path / "code")("export", todays, "--to", tmp_path, expect=None)
    is_newer = RELEASES[commit] < FORMAT_VERSION
    assert exported.code == (2 if is_newer else 0)
    assert (f"has format {FORMAT_VERSION}, from a newer msrs" in exported.err) == is_newer


ADDED = {"item_key": "", "cleared_by": ""}  # to findings.csv, since format 2


@pytest.mark.parametrize("commit", WITH_FINDINGS, scope="module")
def test_a_releases_findings_keep_their_ids_and_states(release, today, todays, tmp_path):
    out = shutil.copytree(release / "out", tmp_path / "out")
    before = read_csv(out / "findings.csv")
    assert {row["state"] for row in before} == {"new"}
    with open_check(out) as old, open_check(todays) as new:
        for finding_id in (row["finding_id"] for row in before):
            assert finding_explanation(old, finding_id) == finding_explanation(new, finding_id)
    today(*CHECK, "--out", out, expect=1)
    assert read_csv(out / "findings.csv") == [ADDED | row | {"state": "open"} for row in before]


@pytest.mark.parametrize("commit", WITH_FINDINGS, scope="module")
def test_a_releases_decisions_and_notes_are_kept(commit, release, tmp_path):
    for name in ("sample", "daily"):
        out = shutil.copytree(release / name, tmp_path / name)
    shutil.copy(release / "notes.csv", tmp_path)
    before = read_csv(out / "findings.csv")
    assert sum(bool(row["decision"] and row["note"]) for row in before) == RELEASES[commit] - 1
    msrs(*daily_check(commit), "--out", "daily", cwd=tmp_path, expect=1)
    assert read_csv(out / "findings.csv") == [ADDED | row for row in before]
    if RELEASES[commit] >= 3:
        days = "select date, line_item, outcome from fct_daily_tie_out order by all"
        with open_check(release / "daily") as old, open_check(out) as new:
            assert old.execute(days).fetchall() == new.execute(days).fetchall() != []
        assert_still_offered(release / "daily/check.duckdb", out / "check.duckdb")
        names = {path.name for path in (release / "daily").glob("*.csv")}
        changed = {n for n in names if read_csv(out / n) != read_csv(release / "daily" / n)}
        assert changed == {"cautions.csv"}  # with its three new columns
