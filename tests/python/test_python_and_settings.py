"""msrs.check and msrs.build, as a notebook calls them, and the defaults in msrs.toml."""

import inspect
import json
import random
import textwrap
from decimal import Decimal

import member_folder
import pytest
import typer.main
from support import msrs as command
from support import python, write_files

import msrs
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
        "reach": [each.sql(reach).fetchall()[0][0] for each in (held, second.connect())],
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
