"""However a run ends, the last good build is whole, and the user's own files are untouched."""

import os
import shutil
import signal
from pathlib import Path

import duckdb
import pytest
from dbt_copy import copy_checkout
from mishaps import AT_THE_SWAP, KILL, SMALL_DISK, held_open, msrs_after, started
from support import msrs, query, write_files

from msrs.errors import Refusal
from msrs.store import history
from msrs.store.workspace import export_workspace, output_workspace, publish
from msrs.writing import refusals

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses signals, rlimits and a pty")

INPUTS = {
    "customers.csv": "customer_id,customer_code\n1,NEW\n",
    "opres_market.csv": "date,1370.11,1370.13\n11/01/2017,100,1000\n",
    "balancing_charges.csv": "customer_id,date,rto_reliability_charge\n1,11/01/2017,7\n",
}
FOREIGN = {
    "notes.txt": "mine",
    "input_issues.csv": "my,own,list\n",
    "history/notes.txt": "mine",
    ".msrs-export-notes/a.txt": "mine",
}


def contents(folder):
    """Every file but the lock, with its bytes."""
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != ".msrs.lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def without_work(files):
    return {name: data for name, data in files.items() if not name.startswith(".msrs-work/")}


def accounts(database):
    return [row["customer_code"] for row in query(database, "from dim_accounts")]


@pytest.fixture
def inputs(tmp_path):
    """Inputs that are other than the sample's, and that the test must leave as they were."""
    folder = write_files(tmp_path / "in", INPUTS)
    before = contents(folder)
    yield folder
    assert contents(folder) == before


@pytest.fixture
def out(sample, tmp_path):
    """A good build, among files of the user's own that the test must leave as they were."""
    folder = write_files(Path(shutil.copytree(sample.out, tmp_path / "out")), FOREIGN)
    yield folder
    assert {name: (folder / name).read_text() for name in FOREIGN} == FOREIGN


def test_bad_input_changes_nothing_but_the_list(tmp_path, out):
    before = contents(out)
    bad = write_files(tmp_path / "bad", INPUTS | {"rt_load.csv": ""})
    assert "input_issues-2.csv" in msrs("build", bad, "--out", out, expect=2).err
    after = contents(out)
    assert b"empty_file" in after.pop("input_issues-2.csv")
    assert after == before
    refusals.clear_old_list(out)
    assert contents(out) == before


@pytest.mark.rebuilds
def test_a_failed_data_test_changes_nothing(tmp_path, inputs, out):
    project = copy_checkout(tmp_path / "project")
    write_files(project, {"tests/data/no_accounts.sql": "select * from {{ ref('dim_accounts') }}"})
    before, cache = contents(out), {"MSRS_CACHE_DIR": str(tmp_path / "cache")}
    result = msrs("build", inputs, "--out", out, cwd=project, env=cache, expect=3)
    assert "A data test failed" in result.err
    assert "no_accounts: 1, NEW" in result.err
    assert contents(out) == before


def test_a_full_disk_changes_nothing(inputs, out):
    before = contents(out)
    result = msrs_after(SMALL_DISK.format(300_000), "build", inputs, "--out", out, expect=3)
    assert "File too large" in result.err
    assert contents(out) == before


def test_a_terminal_shows_progress_and_ctrl_c_changes_nothing(inputs, out):
    before, shown = contents(out), b""
    screen, terminal = os.openpty()
    options = {"stderr": terminal, "env": {**os.environ, "TERM": "xterm"}}
    script = (  # a shell's background job starts with Ctrl-C ignored
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "from msrs.cli import main; main()"
    )
    with started("-c", script, "build", inputs, "--out", out, **options) as build:
        os.close(terminal)
        while b" of " not in shown.partition(b"Settling")[2]:
            shown += os.read(screen, 4096)
        build.send_signal(signal.SIGINT)
        while b"Interrupted. Nothing was changed." not in shown:
            shown += os.read(screen, 4096)
        assert build.wait(60) == 3
    os.close(screen)
    assert b"\x1b[2K" in shown
    assert b"Traceback" not in shown
    assert contents(out) == before


def test_kills_lose_nothing_and_the_next_build_clears_up_under_a_reader(inputs, out):
    before = contents(out)
    with started("-m", "msrs", "build", inputs, "--out", out) as build:
        stages = [build.stderr.readline(), build.stderr.readline()]
        assert stages == ["Reading the files ...\n", "Settling ...\n"]
        build.send_signal(signal.SIGSTOP)
        assert "Another msrs is writing" in msrs("build", inputs, "--out", out, expect=2).err
    assert contents(out) != before
    assert without_work(contents(out)) == before

    setup = AT_THE_SWAP.format("msrs.duckdb", KILL)
    msrs_after(setup, "build", inputs, "--out", out, "--label", "killed", expect=-signal.SIGKILL)
    assert before.items() <= contents(out).items()
    kept = history.kept_labels(out)
    assert list(kept) == ["current", "killed"]
    assert accounts(kept["killed"].path) == ["NEW"]

    with held_open(out / "msrs.duckdb", read_only=True) as ask:
        msrs("build", inputs, "--out", out, "--label", "next")
        assert ask("select count(*) from dim_accounts") == "[(8,)]"
    assert accounts(out) == ["NEW"]
    assert contents(out).keys() - before.keys() == {
        "history/label-killed.duckdb",
        "history/label-next.duckdb",
    }
    assert "ALDER" in accounts(history.kept_labels(out)["current"].path)


def test_a_writer_does_not_block_a_build_or_spoil_it_with_its_log(inputs, out):
    with held_open(out / "msrs.duckdb", read_only=False) as ask:
        ask("create table mine as select 1")
        msrs("build", inputs, "--out", out)
        assert ask("from mine") == "[(1,)]"
    assert accounts(out) == ["NEW"]
    assert query(out, "from duckdb_tables() where table_name = 'mine'") == []
    assert (out / "msrs.duckdb.wal.old").exists()


def test_a_forbidden_swap_keeps_both_results_and_the_old_log(tmp_path, monkeypatch):
    write_files(tmp_path, {"msrs.duckdb": "old", "msrs.duckdb.wal": "log", "work/built": "new"})
    replace = Path.replace

    def forbid(source, target):
        if target.name == "msrs.duckdb":
            raise PermissionError
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", forbid)
    spares = publish([(tmp_path / "work" / "built", tmp_path / "msrs.duckdb")])
    assert spares == {tmp_path / "msrs.duckdb": tmp_path / "new-msrs.duckdb"}
    assert contents(tmp_path) == {
        "msrs.duckdb": b"old",
        "msrs.duckdb.wal": b"log",
        "new-msrs.duckdb": b"new",
    }


def test_a_database_that_msrs_did_not_write_is_not_replaced(tmp_path, inputs):
    duckdb.connect(tmp_path / "msrs.duckdb").execute("create table mine as select 1 as n").close()
    assert "Move it away" in msrs("build", inputs, "--out", tmp_path, expect=2).err
    assert query(tmp_path, "from mine") == [{"n": 1}]


def test_the_output_folder_may_not_lie_inside_an_input(inputs):
    result = msrs("build", inputs, "--out", inputs / "rt_load" / "out", expect=2)
    assert "would be read as the input rt_load" in result.err


def test_a_failed_run_frees_the_folder(tmp_path):
    with pytest.raises(Refusal, match="Another msrs"), output_workspace(tmp_path):  # noqa: SIM117
        with output_workspace(tmp_path):
            pass
    with output_workspace(tmp_path) as work:
        assert list(work.iterdir()) == []


def test_an_export_is_written_whole_and_clears_what_a_killed_one_left(sample, tmp_path):
    export = ("export", sample.out, "--to", write_files(tmp_path, FOREIGN), "--report", "DASRChCr")
    msrs(*export)
    whole = contents(tmp_path)
    name = min(name for name in whole if name.startswith("DASRChCr"))
    before = contents(write_files(tmp_path, {name: '<ROWSET report="an earlier export"'}))

    assert "File too large" in msrs_after(SMALL_DISK.format(20_000), *export, expect=3).err
    assert contents(tmp_path) == before

    msrs_after(AT_THE_SWAP.format("*.csv", KILL), *export, expect=-signal.SIGKILL)
    assert before.items() < contents(tmp_path).items()
    write_files(tmp_path, {".msrs-export-12345678/killed-before-its-lock": ""})

    # Once the first file moves, Ctrl-C is too late to leave a mix of old and new.
    msrs_after(AT_THE_SWAP.format("*.csv", KILL.replace("KILL", "INT")), *export, expect=0)
    assert contents(tmp_path).keys() == whole.keys()
    assert contents(tmp_path)[name].count(b"\n") == whole[name].count(b"\n")


def test_an_export_leaves_the_work_of_a_running_one(tmp_path):
    with export_workspace(tmp_path) as first:
        write_files(first, {"half.csv": "rows"})
        with export_workspace(tmp_path):
            assert (first / "half.csv").read_text() == "rows"
    assert list(tmp_path.iterdir()) == []
