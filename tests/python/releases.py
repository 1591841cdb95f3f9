"""What each release stored and printed, which tests/releases keeps with one archive for each.

To add a release, list it below and run: python tests/python/releases.py COMMIT
"""

import json
import shutil
import sys
import tarfile
import tempfile
from functools import partial
from pathlib import Path

from dbt_copy import edit
from support import ROOT, dbt, read_csv, run, write_files

RELEASES = {"c43f723": 1, "77506f6": 2, "6f915f8": 3}  # each with its stored format
ARCHIVES = ROOT / "tests" / "releases"
CHECK = ("check", "sample/from_pjm/reports", "--inputs", "sample", "--bill", "sample/from_pjm/bill")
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
EXPLAINED = [
    ("--customer", customer, "--column", column, "--at", at, *more, *of)
    for figures, of in ((FIGURES, ["--check"]), (FIGURES + BUILT_ONLY, ["--label", "initial"]))
    for customer, column, at, *more in figures
]


def fill(msrs, out):
    """Two labels and a check."""
    msrs("build", "sample", "--out", out, "--label", "initial")
    msrs("build", "restated", "--out", out, "--label", "restated")
    msrs(*CHECK, "--out", out, expect=1)


def export_all(msrs, to):
    for name in ("csv", "xml", "parquet"):
        msrs("export", "out", "--to", f"{to}/{name}", "--format", name, "--label", "initial")


def daily_check(commit):
    """A check of the sample's whole folder, with all that the release could be given."""
    formulas = ("--formulas", "sample/formulas.txt") if RELEASES[commit] >= 3 else ()
    return ("check", "sample/from_pjm", "--inputs", "sample", "--notes", "notes.csv", *formulas)


def released(once, commit):
    return once(f"release-{commit}", partial(shutil.unpack_archive, ARCHIVES / f"{commit}.tar.xz"))


def msrs_of(commit, code):
    """Puts a commit's files in the folder `code`, and returns a function that runs its msrs."""
    run("git", "archive", commit, "--output", archive := code.with_suffix(".tar"), cwd=ROOT)
    shutil.unpack_archive(archive, code)
    return partial(run, sys.executable, "-P", "-m", "msrs", env={"PYTHONPATH": str(code)})


def record(commit, scratch):
    (folder := scratch / "kept").mkdir()
    msrs = partial(msrs_of(commit, scratch / "code"), cwd=folder)
    msrs("init", "sample", "--sample")
    # A repeated row, which explain must cite once.
    load = "90101,11/09/2021 18,36921.323706,0\n"
    edit(folder / "sample/rt_load.csv", load, load * 2)
    shutil.copytree(folder / "sample", folder / "restated")
    edit(folder / "restated/rt_load.csv", load * 2, load.replace("36921", "39421"))
    msrs("build", "sample", "--out", scratch / "first")
    sync = ("--report", "DASyncCr", "--customer", "ALDER")
    msrs("export", scratch / "first", "--to", "sample/from_pjm/reports", *sync)

    fill(msrs, "out")
    export_all(msrs, "exported")
    printed = {
        "explain": [msrs("explain", "out", *options).out for options in EXPLAINED],
        "diff": msrs("diff", "out", "initial", "restated", expect=1).out,
    }
    write_files(folder, {"printed.json": json.dumps(printed)})
    if RELEASES[commit] >= 2:
        decide(msrs, commit, folder)
    dbt("build", "--exclude-resource-type", "unit_test", cwd=scratch / "code")
    shutil.copy(scratch / "code" / "pjm_msrs.duckdb", folder)

    with tarfile.open(ARCHIVES / f"{commit}.tar.xz", "w:xz", preset=9) as files:
        for path in sorted(folder.iterdir()):
            files.add(path, path.name)


def decide(msrs, commit, folder):
    """The output folder `daily`, checked twice, with a decision in each file that can have one."""
    head, check = "finding_id,decision,note\n", (*daily_check(commit), "--out", "daily")
    write_files(folder, {"notes.csv": head})
    msrs(*check, expect=1)
    first, second, *_ = (row["finding_id"] for row in read_csv(folder / "daily/findings.csv"))
    write_files(folder, {"notes.csv": f"{head}{first},disputed,Sent on 12/10\n"})
    if RELEASES[commit] >= 3:
        write_files(folder, {"daily/decisions.csv": f"{head}{second},accepted,Our own meter\n"})
    msrs(*check, expect=1)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as made:
        record(sys.argv[1], Path(made))
