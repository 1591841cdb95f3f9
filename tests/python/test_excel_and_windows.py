"""What Excel and Windows do to files. Windows' errors are raised as its documents give them."""

import os
import shutil
import sys
from pathlib import Path

import duckdb
import openpyxl
import pytest
from mishaps import AT_THE_SWAP, held_open, msrs_after
from pjm_folder import orch
from saved_forms import land, workbook
from support import msrs, query, read_csv, write_files

from msrs.api.calls import Result
from msrs.dashboard import stored
from msrs.errors import Refusal
from msrs.store import database, history
from msrs.store.workspace import export_workspace

WRONG = orch(1, (1, 1), 2, {1: 10}).replace(",100000,10,0,0", ",100000,60,0,0")
CHECK = ("check", "pjm", "--out", "out")
SHARING = "The process cannot access the file because it is being used by another process"
HELD_OPEN = f"raise PermissionError(13, {SHARING!r})"


@pytest.fixture
def folder(once, tmp_path):
    """After a check with one finding."""

    def make(made):
        msrs(*CHECK, cwd=write_files(made, {"pjm/a.csv": WRONG}), expect=1)

    return Path(shutil.copytree(once("one-finding", make), tmp_path / "copy"))


def test_outputs_that_are_held_open_cost_nothing_else(folder):
    write_files(folder, {"pjm/b.csv": WRONG.replace("11/01/2017", "11/02/2017")})
    result = msrs_after(
        AT_THE_SWAP.format("out/*.csv", HELD_OPEN).replace(
            "if pathlib", "if 'new-' not in str(target) and pathlib"
        ),
        *CHECK,
        cwd=folder,
        expect=1,
    )
    assert "New: 1 finding" in result.out
    assert "out/findings.csv could not be replaced, so it is still the old one" in result.out
    assert [row["state"] for row in read_csv(folder / "out/new-findings.csv")] == ["open", "new"]
    assert len(read_csv(folder / "out/findings.csv")) == 1

    assert "Warning" not in msrs(*CHECK, cwd=folder, expect=1).out
    assert len(read_csv(folder / "out/findings.csv")) == 2


def test_a_build_whose_database_is_held_open_is_still_the_last_build(sample, tmp_path):
    out = shutil.copytree(sample.out, tmp_path / "out")
    held = AT_THE_SWAP.format("out/msrs.duckdb", HELD_OPEN)
    built = msrs_after(held, "build", sample.inputs, "--out", out, "--label", "next", expect=0)
    assert f"The new one is {out / 'new-msrs.duckdb'}" in built.out
    figure = ("--customer", "ALDER", "--column", "1370.01", "--at", "11/15/2021")
    assert 'label "next"' in msrs("explain", out, *figure).out


def test_the_newest_check_is_read_whatever_its_name(folder):
    out = folder / "out"
    held = AT_THE_SWAP.format("out/check.duckdb", HELD_OPEN)

    def check(day, setup):
        """Adds a day with a finding, and returns the findings' states."""
        write_files(folder, {f"pjm/{day}.csv": WRONG.replace("11/01/2017", f"11/0{day}/2017")})
        msrs_after(setup, *CHECK, cwd=folder, expect=1)
        return [row["state"] for row in read_csv(out / "findings.csv")]

    def assert_read(day, name):
        assert [path.name for path in out.glob("new-*")] == [name] * name.startswith("new-")
        figure = ("--customer", "1", "--column", "1370.01", "--at", f"11/0{day}/2017")
        assert f"{day}.csv" in msrs("explain", out, *figure, "--check").out
        msrs("export", out, "--to", folder / "files")
        assert list((folder / "files").glob(f"ORCh_*_2017110{day}.csv"))
        assert stored.check(out).path == out / name
        assert stored.check(out) in stored.files(out)
        with Result(1, {}, out / "new-check.duckdb", [], []).connect() as connection:
            assert len(connection.sql("from fct_findings").fetchall()) == day

    assert check(2, held) == ["open", "new"]
    assert_read(2, "new-check.duckdb")
    old_spare = shutil.copy(out / "new-check.duckdb", folder)
    assert check(3, held) == ["open", "open", "new"]
    os.utime(out / "check.duckdb")  # as a copy of the folder may leave it
    assert_read(3, "new-check-2.duckdb")
    with held_open(out / "new-check-2.duckdb", read_only=False):
        os.utime(out / "check.duckdb", (0, 0))
        with pytest.raises(database.Locked, match="new-check-2"):
            history.open_check(out)
    assert check(4, "") == ["open", "open", "open", "new"]
    assert_read(4, "check.duckdb")

    shutil.copy(old_spare, out)  # as if it had been held open, and could not be removed
    assert stored.check(out).path == out / "check.duckdb"


def test_the_newest_build_of_a_label_is_read_whatever_its_name(tmp_path):
    out = tmp_path / "out"

    def build(code, label, setup=""):
        write_files(tmp_path, {"in/customers.csv": f"customer_id,customer_code\n1,{code}\n"})
        options = ("--out", "out", "--label", label, "--replace")
        msrs_after(setup, "build", "in", *options, cwd=tmp_path, expect=0)

    def codes(label):
        with history.open_build(out) as last, history.open_build(out, label) as named:
            found = [each.sql("select customer_code from dim_accounts") for each in (last, named)]
            shown = query(stored.builds(out)[label].path, "from dim_accounts")
            return [*(each.fetchall()[0][0] for each in found), shown[0]["customer_code"]]

    build("OLD", "a")
    build("HELD", "a-2", AT_THE_SWAP.format("[lm]*.duckdb", HELD_OPEN))
    build("NEW", "a", AT_THE_SWAP.format("[lm]*.duckdb", HELD_OPEN))
    assert (codes("a"), codes("a-2")) == (["NEW"] * 3, ["NEW", "HELD", "HELD"])
    build("LAST", "a")
    assert codes("a") == ["LAST"] * 3
    assert [path.name for path in out.rglob("new-*")] == ["new-label-a-2.duckdb"]


def test_files_that_were_saved_again_are_kept_and_a_copy_of_the_workbook_is_notes(folder):
    out = folder / "out"
    resaved = {
        "findings.csv": b"\xef\xbb\xbf" + (out / "findings.csv").read_bytes().replace(b",", b";"),
        "balances.csv": (out / "balances.csv").read_bytes().replace(b"to_dispute", b"call PJM"),
    }
    write_files(out, resaved)
    book = openpyxl.load_workbook(out / "check.xlsx")
    decision = next(cell for cell in book["Findings"][1] if cell.value == "Decision")
    decision.offset(row=1).value = "accepted"
    book.save(out / "check.xlsx")
    resaved["check.xlsx"] = shutil.copy(out / "check.xlsx", folder / "mine.xlsx").read_bytes()

    printed = msrs(*CHECK, "--notes", "mine.xlsx", cwd=folder).out
    assert {path.name[6:]: path.read_bytes() for path in out.glob("saved-*")} == resaved
    assert printed.count("Warning") == printed.count("Your copy is now") == 3
    assert [row["decision"] for row in read_csv(out / "findings.csv")] == ["accepted"]


def test_a_line_break_in_a_heading_is_a_line_break(tmp_path):
    rows = [
        ["customer_id", "EPT Hour_x000D_\nEnding", "RT Load_x000D_\n(MWh)"],
        [1, "11/01/2017 01", 5],
    ]
    found = land(write_files(tmp_path, {"rt_load.xlsx": workbook(Load=rows)}))
    assert found.cells("rt_load", "rt_load") == [("5",)]


class Failing:
    def __init__(self, message):
        self.message = message

    def execute(self, _):
        raise duckdb.IOException(self.message)


@pytest.mark.parametrize(
    "said",
    [
        f"{SHARING}.",
        "Access is denied.",
        "Der Prozess kann nicht auf die Datei zugreifen.",
        "Permission denied",
        "Could not set lock on file: Resource temporarily unavailable",
    ],
)
def test_a_database_that_cannot_be_opened_is_not_called_damaged(tmp_path, said):
    path = write_files(tmp_path / "corrupt", {"check.duckdb": "x"}) / "check.duckdb"
    with pytest.raises(database.Locked) as raised:
        database.attach(Failing(f'IO Error: Cannot open file "{path}": {said}'), path, "stored")
    assert "Move it away" not in str(raised.value)


def test_on_windows_a_database_that_python_may_not_open_is_locked(tmp_path, monkeypatch):
    def forbid(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "open", forbid)
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(database.Locked, match="Close any program"):
        database.attach(None, tmp_path / "check.duckdb", "stored")


@pytest.mark.parametrize("size", [0, 100, 5_000, 13_000, 300_000])
def test_a_database_that_was_cut_is_called_damaged(folder, size):
    os.truncate(path := folder / "out/check.duckdb", size)
    with pytest.raises(Refusal, match="is damaged"):
        database.open_file(path)


def test_an_export_is_made_in_a_folder_with_ordinary_rights(tmp_path):
    """Python 3.12.4 on Windows gives a folder of mode 0o700, and its files, to the owner alone."""
    (tmp_path / "ordinary").mkdir()
    with export_workspace(tmp_path) as work:
        assert work.stat().st_mode == (tmp_path / "ordinary").stat().st_mode
