"""A failure is told in plain words, with what it left changed."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from mishaps import msrs_after
from pjm_folder import orch
from support import msrs, query, write_files

from msrs.errors import Failure
from msrs.store import database
from msrs.store.workspace import publish

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses /dev/full and /dev/shm")

INPUTS = {
    "customers.csv": "customer_id,customer_code\n1,ONE\n",
    "opres_market.csv": "date,1370.11,1370.13\n11/01/2017,100,1000\n11/02/2017,100,1000\n",
    "balancing_charges.csv": "customer_id,date,rto_reliability_charge\n1,11/01/2017,7\n",
}
AT_THE_SUMMARY = "from msrs import terminal\ndef say(*_): raise {}\nterminal.say = say"


def with_output(output, *arguments, errors=subprocess.PIPE):
    command = [sys.executable, "-m", "msrs", *map(str, arguments)]
    return subprocess.run(command, stdout=output, stderr=errors, text=True)


def test_a_closed_pipe_changes_no_exit_status_and_an_odd_folder_takes_the_results(tmp_path):
    write_files(tmp_path, {"a.csv": orch(1, range(1, 3), 5, {1: 10})})
    reader, writer = os.pipe()
    os.close(reader)
    out = tmp_path / "what? [1]"
    check = ("check", tmp_path / "a.csv", "--out", out)
    assert with_output(writer, *check, errors=writer).returncode == 0
    assert with_output(writer, "--help").returncode == 0
    os.close(writer)
    assert len(query(out / "check.duckdb", "from fct_checked_rows")) == 1
    assert "Wrote 1 file" in msrs("export", out, "--to", out / "why?").out


def test_a_failure_after_publishing_names_what_was_written(sample, tmp_path):
    export = ("export", sample.out, "--report", "LRTier2Cr", "--to", tmp_path)
    interrupted = msrs_after(AT_THE_SUMMARY.format("KeyboardInterrupt"), *export, expect=3).err
    with Path("/dev/full").open("w") as full:
        no_room = with_output(full, *export)
    (written,) = tmp_path.iterdir()
    assert f"Interrupted. These were already written, and are whole: {written}." in interrupted
    assert (no_room.returncode, "The disk is full" in no_room.stderr) == (3, True)
    assert str(written) in no_room.stderr
    assert "Nothing was changed" not in interrupted + no_room.stderr
    assert "Exception" not in no_room.stderr


def test_amounts_that_overflow_their_sum_are_refused_with_the_largest(tmp_path):
    huge = "".join(f"1,11/0{n}/2017,99999999999999999999.99\n" for n in (1, 2))
    files = INPUTS | {"balancing_charges.csv": f"customer_id,date,1375.41\n{huge}"}
    refusal = msrs("build", write_files(tmp_path / "in", files), "--out", tmp_path, expect=2).err
    assert "more than a column can hold" in refusal
    assert "balancing_charges.csv, line" in refusal


def test_a_loop_of_links_is_named(tmp_path):
    inputs, loop = write_files(tmp_path / "in", INPUTS), tmp_path / "loop"
    loop.symlink_to(loop)
    assert "loop of links" in msrs("build", inputs, "--out", loop / "out", expect=2).err
    assert "loop of links" in msrs("check", loop, "--out", tmp_path / "out", expect=2).err


def test_a_file_is_published_onto_another_file_system(tmp_path):
    other = Path("/dev/shm") / f"msrs-test-{os.getpid()}"
    other.mkdir()
    try:
        if other.stat().st_dev == tmp_path.stat().st_dev:
            pytest.skip("/dev/shm is on the same file system.")
        (write_files(tmp_path, {"built": "new"}) / "history").symlink_to(other)
        publish([(tmp_path / "built", tmp_path / "history/label-a.duckdb")])
        assert {path.name: path.read_text() for path in other.iterdir()} == {
            "label-a.duckdb": "new"
        }
    finally:
        shutil.rmtree(other)


def test_an_unreadable_database_is_not_called_damaged(tmp_path, monkeypatch):
    def forbid(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "open", forbid)
    with pytest.raises(Failure, match=r"cannot be read: Permission denied\.$"):
        database.open_file(tmp_path / "msrs.duckdb")


def test_a_damaged_build_does_not_block_a_whole_label(sample, tmp_path):
    out = write_files(Path(shutil.copytree(sample.out, tmp_path / "out")), {"msrs.duckdb": "junk"})
    export = ("export", out, "--report", "LRTier2Cr", "--to", tmp_path / "files")
    assert "is damaged" in msrs(*export, expect=2).err
    assert "Wrote 1 file" in msrs(*export, "--label", "current").out


def test_the_version():
    assert msrs("--version").out == "msrs 0.1.0\n"
