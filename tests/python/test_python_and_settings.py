"""msrs.check and msrs.build, as a notebook calls them, and the defaults in msrs.toml."""

import inspect
import json
import os
import random
import shutil
import textwrap
from decimal import Decimal
from pathlib import Path

import duckdb
import member_folder
import pytest
import typer.main
from pjm_folder import orch
from support import msrs as command
from support import python, write_files

import msrs
from msrs.api.calls import path_of, paths_of
from msrs.cli import app

NOTEBOOK = """
    import datetime, duckdb, json, logging, os, pathlib, sys
    import msrs

    before = (os.getcwd(), dict(os.environ), logging.root.handlers[:])
    first = msrs.check("pjm", out="out", tolerance=0, strict=True)
    held = first.connect()
    try:
        msrs.check(["pjm"], out="out", notes="notes.csv")
    except msrs.Refusal as refusal:
        refused = str(refusal)
    built = msrs.build(sys.argv[1], out=pathlib.Path("out"), label="initial")
    second = msrs.check(pathlib.Path("pjm"), out="out", end=datetime.date(2017, 10, 31))
    assert before == (os.getcwd(), dict(os.environ), logging.root.handlers)
    os.chdir("pjm")
    try:
        second.connect().execute("create table mine as select 1")
    except duckdb.Error as error:
        written = str(error)
    reach = "select checked_through::text from fct_verdict"
    seen = {
        "statuses": [each.exit_status for each in (first, built, second)],
        "reach": [each.sql(reach).fetchall()[0][0] for each in (held.cursor(), second.connect())],
        "rows": built.connect().sql("select count(*) from rpt_dasr_summary").fetchall()[0][0],
        "built": built.summary["reports"][0]["rows"],
        "summary": second.summary,
        "refused": refused,
        "written": written,
    }
    pathlib.Path("../seen.json").write_text(json.dumps(seen, default=repr))
"""


@pytest.fixture
def folder(tmp_path):
    files, _ = member_folder.clean(random.Random(3))
    return write_files(tmp_path, member_folder.written({7: files}))


def test_a_notebook_checks_builds_and_checks_again_in_silence(folder, sample):
    write_files(folder, {"notes.csv": "finding_id,decision\nx,maybe\n"})
    ran = python(textwrap.dedent(NOTEBOOK), sample.inputs, cwd=folder)
    assert ran.text == ""
    seen = json.loads((folder / "seen.json").read_text())
    assert seen["statuses"] == [0, 0, 0]
    assert seen["reach"][0].startswith("2017-12-")
    assert seen["reach"][1] == "2017-10-31"
    assert seen["rows"] == seen["built"] > 0
    assert "A decision is disputed or accepted." in seen["refused"]
    assert "read-only" in seen["written"]
    stored = (folder / "out/summary.json").read_text()
    assert seen["summary"] == json.loads(stored, parse_float=lambda text: repr(Decimal(text)))


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"downloads": []}, "There is nothing to check."),
        ({"downloads": "absent"}, "absent"),
        ({"out": None}, "out must be a path"),
        ({"tolerance": -1}, "is not an amount"),
        ({"max_age": 1.5}, "is not a number of days"),
        ({"start": "soon"}, "is not a date"),
        ({"memory_limit": 2}, "is not a size"),
    ],
)
def test_bad_input_raises_a_refusal(tmp_path, options, said):
    with pytest.raises(msrs.Refusal, match=said):
        msrs.check(**{"downloads": tmp_path, "out": tmp_path / "out", **options})


def test_an_unknown_engine_is_refused(tmp_path):
    with pytest.raises(msrs.Refusal, match="no engine"):
        msrs.build(tmp_path, tmp_path / "out", engine="sqlite")


@pytest.mark.parametrize("name", ["build", "check"])
def test_a_function_takes_each_option_of_its_command(name):
    options = {each.name for each in typer.main.get_command(app).commands[name].params}
    assert set(inspect.signature(getattr(msrs, name)).parameters) == {*options, "progress"}


def test_the_daily_routine_is_one_word_and_a_flag_overrides_it(folder):
    settings = """
        out = "out"
        [check]
        downloads = "pjm"
        tolerance = 0.50
        end = 2017-11-30
        max_age = 5
        strict = true
        [export]
        format = "parquet"
    """
    write_files(folder, {"msrs.toml": settings.encode("utf-16")})
    printed = command("check", cwd=folder, expect=1).out.splitlines()
    assert "Checked through 11/30/2017" in printed[0]
    assert printed[-1] == "Taken from msrs.toml: downloads, out, tolerance, end, strict, max-age."

    flags = ("--end", "10/31/2017", "--max-age", "99999", "--no-strict", "--out", "other")
    printed = command("check", ".", *flags, cwd=folder).out
    assert "Checked through 10/31/2017" in printed
    assert printed.endswith("to other.\nTaken from msrs.toml: tolerance.\n")
    assert "Warning" not in printed


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("[check]\ntolerence = 1", '"tolerence" is no option of check. Did you mean tolerance?'),
        ("[build]\nstrict = true", '"strict" is no option of build.'),
        ("[chek]\nout = 'a'", '"chek" is no command. Did you mean check?'),
        ("otu = 'a'", '"otu" is no option. Did you mean out?'),
        ("strict = 'no'", "strict: Write true or false"),
        ("notes = ['a', 'b']", "notes: Write one value"),
        ("downloads = []", "downloads: The list is empty."),
        ("max-age = -1", "msrs.toml, max-age: "),
        ('notes = "C:\\temp\\notes.csv"', "in single quotes"),
        ('notes = "C:\\pjm"', "in single quotes"),
        ("notes = a.csv", "cannot be read: Invalid value (at line 1"),
    ],
)
def test_a_setting_that_is_wrong_is_refused(tmp_path, settings, said):
    write_files(tmp_path, {"msrs.toml": settings + "\n"})
    assert said in command("check", "pjm", "--out", "out", cwd=tmp_path, expect=2).err
    assert not (tmp_path / "out").exists()


@pytest.fixture
def built(sample, tmp_path):
    copy = Path(shutil.copy(sample.out / "msrs.duckdb", tmp_path))
    return msrs.Result(0, {}, copy, [copy], [])


def test_a_cursor_reads_the_tables_cannot_write_and_outlasts_the_file(built):
    with built.connect() as connection:
        write_files(built.database.parent, {"later": "a later run's"})
        built.database.with_name("later").replace(built.database)
        cursor = connection.cursor()
        assert cursor.execute("select count(*) from dim_accounts, evidence.settings").fetchone()[0]
        with pytest.raises(duckdb.Error, match="read-only"):
            cursor.execute("create table mine as select 1")


@pytest.mark.install
@pytest.mark.filterwarnings("ignore:pandas only supports")
def test_pandas_reads_from_the_connection(built):
    import pandas  # which only the extras install

    accounts = pandas.read_sql("select * from dim_accounts", built.connect())
    assert "ALDER" in list(accounts["customer_code"])


@pytest.fixture
def home(tmp_path, monkeypatch):
    """The working folder has files with odd names, and folders named ~ and $HOME."""
    names = (
        "~/a",
        "$HOME/a",
        "$RECYCLE.BIN/a",
        "US$HOME.csv",
        "~snapshot/a",
        "a [1].csv",
        "a 1.csv",
    )
    monkeypatch.chdir(write_files(tmp_path / "here", dict.fromkeys(names, "")))
    folder = write_files(
        tmp_path / "[home]", dict.fromkeys(("b.csv", "a.csv", ".c.csv", "d/e"), "")
    )
    for name, value in {"HOME": folder, "USERPROFILE": folder, "MONTH": "11", "EMPTY": ""}.items():
        monkeypatch.setenv(name, str(value))
    return folder


@pytest.mark.parametrize("given", ["~/11", "$HOME/$MONTH", "${HOME}/${MONTH}", Path("~/11")])
def test_the_home_folder_and_variables_are_filled_in(home, given):
    assert path_of(given, "out") == home / "11"


def test_a_users_home_folder_is_filled_in():
    user = pytest.importorskip("pwd").getpwuid(os.getuid())
    assert path_of(f"~{user.pw_name}/out", "out") == Path(user.pw_dir, "out")


@pytest.mark.parametrize(
    "given", ["$RECYCLE.BIN/new", "US$HOME.csv", "~snapshot/a", "a [1].csv", "c$/a~/~", "$1"]
)
def test_a_name_that_exists_or_has_no_variable_stays(home, given):
    assert paths_of(given, "downloads") == [Path(given)]


def test_wildcards_match_as_in_a_shell(home):
    found = paths_of(["~/*.csv", "$HOME/[d]/?"], "downloads")
    assert found == [home / "a.csv", home / "b.csv", home / "d/e"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"out": "$NOT_SET/out"}, "the variable NOT_SET is not set"),
        ({"out": "${EMPTY}/out"}, "the variable EMPTY is not set"),
        ({"out": "~no-such-user/out"}, "~no-such-user names no home folder"),
        ({"downloads": "~/*.xml"}, r"\*.xml matches no file or folder"),
        ({"bill": ["bill?.csv"]}, "matches no file or folder"),
    ],
)
def test_a_path_that_cannot_be_filled_in_is_refused_and_makes_no_folder(home, options, said):
    before = sorted(home.parent.rglob("*"))
    with pytest.raises(msrs.Refusal, match=said):
        msrs.check(**{"downloads": ".", "out": "out", **options})
    assert sorted(home.parent.rglob("*")) == before


def test_the_settings_paths_are_filled_in_only_where_they_are_used(home):
    write_files(home, {"pjm/a.csv": orch(1, (1, 1), 2, {1: 10}), "pjm/b.txt": "Not a report."})
    settings = """
        check = {downloads = "~/pjm/*.csv", out = "${HOME}/out", notes = "$NOT_SET"}
        export = {folder = "~/out", to = "$HOME/files"}
        dashboard = {folder = "$NOT_SET"}
    """
    here = write_files(home.parent / "empty", {"msrs.toml": settings})
    assert "NOT_SET is not set" in command("check", cwd=here, expect=2).err
    write_files(home, {"notes.csv": "finding_id,decision\n"})
    assert "b.txt" not in command("check", "--notes=~/notes.csv", cwd=here).out
    command("export", cwd=here)
    assert [path.name[:5] for path in (home / "files").iterdir()] == ["ORCh_"]
    assert [path.name for path in here.iterdir()] == ["msrs.toml"]
