"""Two users of one computer share an output folder."""

import json
import os
import stat
import sys
import tempfile
from pathlib import Path

import pytest
from pjm_folder import orch
from support import python, write_files

from msrs.store import decisions
from msrs.store.workspace import output_workspace, publish

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes.")
TEAM, ANN, BOB = 61000, 61001, 61002

# Root goes first, since the others may not be free to read Python's modules or root's plans.
TAKING_TURNS = f"""
import json, os, pathlib, shutil
import msrs
from msrs.engines import user_cache
from msrs.store import decisions

plans, kept = {{}}, user_cache.kept
user_cache.kept = lambda mode, make: plans.get(mode) or plans.setdefault(mode, kept(mode, make))
out, said = pathlib.Path("shared/out"), {{}}

def check(): return msrs.check("pjm", out).remarks
def build(): return msrs.build("in", out).remarks
def decide():
    finding = f"{{os.getuid()}}-{{len(said)}}"
    return decisions.change(out, {{finding: decisions.Decision("accepted", None, "")}}, {{}})
def leave_litter():
    (out / ".msrs-work/spill").mkdir(parents=True)
    for name in (".msrs-work/spill/a", ".decisions.csv.new"):
        (out / name).touch()

def turn(name, user, *steps):
    os.setgroups([{TEAM}]); os.setresgid(user, user, 0); os.setresuid(user, user, 0)
    try:
        said[name] = " ".join(line for step in steps for line in step() or [])
    except msrs.Failure as failure:
        said[name] = str(failure)
    os.setresuid(0, 0, 0)

def without_rights(name, mode, step):
    before = (path := out / name).stat()
    os.chown(path, {ANN}, -1); path.chmod(mode)
    turn(name + " " + step.__name__, {BOB}, step)
    path.chmod(before.st_mode)

turn("root", 0, check, build, decide, check)
shutil.rmtree(out)
os.umask(0o077)
turn("ann", {ANN}, check, build, decide, leave_litter)
turn("bob", {BOB}, check, build, decide, check)
turn("ann again", {ANN}, check, build)
said["decided"] = sorted(decisions.read(out))
said["litter"] = [path.name for path in out.glob(".msrs-work*")]
for case in [
    (".", 0o755, check), (".", 0o755, decide), (".msrs.lock", 0o644, check),
    (".msrs-decisions.lock", 0o644, decide), ("history", 0o755, build),
    ("decisions.csv", 0o600, decide), (".msrs-written", 0o600, check),
    ("findings.csv", 0o600, check),
]:
    without_rights(*case)
said["findings' owner"] = (out / "findings.csv").stat().st_uid
print(json.dumps(said))
"""


def test_two_users_take_turns_and_a_lack_of_rights_is_named():
    if os.geteuid() != 0 or not hasattr(os, "setresuid"):
        pytest.skip("Only root can act as two users.")
    files = {
        "pjm/a.csv": orch(1, (1, 1), 2, {1: 10}),
        "in/customers.csv": "customer_id,customer_code\n1,A\n",
    }
    with tempfile.TemporaryDirectory() as name:  # pytest's own folders are private
        folder = write_files(Path(name), files)
        (folder / "shared").mkdir()
        for path in (folder, *folder.rglob("*")):
            path.chmod(0o755)
        os.chown(folder / "shared", 0, TEAM)
        (folder / "shared").chmod(0o770)
        said = json.loads(python(TAKING_TURNS, cwd=folder).out)
    assert [said.pop(turn) for turn in ("root", "ann", "bob", "ann again")] == [""] * 4
    assert said.pop("decided") == [f"{ANN}-1", f"{BOB}-2"]
    assert (said.pop("litter"), said.pop("findings' owner")) == ([], ANN)
    assert len(said) == 8
    for case, message in said.items():
        assert "rights" in message and "Excel" not in message, (case, message)
        assert str(Path("shared/out", case.split()[0])) in message, (case, message)


@pytest.mark.parametrize(
    ("mode", "added"), [(0o755, 0), (0o775, 0o070), (0o777, 0o077), (0o733, 0), (0o1777, 0)]
)
def test_what_is_made_is_open_to_the_folders_writers_and_to_no_one_else(tmp_path, mode, added):
    tmp_path.chmod(mode)
    umask = os.umask(0o077)
    try:
        with output_workspace(tmp_path) as work:
            assert stat.S_IMODE(work.stat().st_mode) == 0o700 | added
            publish([(write_files(work, {"a": ""}) / "a", tmp_path / "history/a")])
        decisions.change(tmp_path, {"a": decisions.Decision("accepted", None, "")}, {})
    finally:
        os.umask(umask)
    assert {path.name: stat.S_IMODE(path.stat().st_mode) for path in tmp_path.rglob("*")} == {
        "history": 0o700 | added,
        **dict.fromkeys(("a", "decisions.csv"), 0o600 | added & 0o666),
        **dict.fromkeys((".msrs.lock", ".msrs-decisions.lock"), 0o666),
    }
