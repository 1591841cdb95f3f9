"""Folders as each released commit stored them, and the same ones made by today's code."""

import io
import shutil
import subprocess
import sys
import tarfile
from dataclasses import dataclass
from pathlib import Path

import pytest
from dbt_copy import edit
from support import ROOT, run

RELEASES = {1: "c43f723", 2: "77506f6"}  # by the stored format
CHECK = ("check", "sample/from_pjm/reports", "--inputs", "sample", "--bill", "sample/from_pjm/bill")


@dataclass
class Release:
    folder: Path

    def msrs(self, *arguments, expect=0):
        """Runs the released msrs, beside its sample and its output folder."""
        options = {"cwd": self.folder, "env": {"PYTHONPATH": str(self.folder / "code")}}
        return run(sys.executable, "-m", "msrs", *arguments, **options, expect=expect)


def fill(msrs, out):
    """Two labels and a check."""
    msrs("build", "sample", "--out", out, "--label", "initial")
    msrs("build", "restated", "--out", out, "--label", "restated")
    msrs(*CHECK, "--out", out, expect=1)


def released(once, commit):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"This checkout's git history does not have {commit}.")

    def make(folder):
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder / "code", filter="data")
        release = Release(folder)
        release.msrs("init", "sample", "--sample")
        # A repeated row, which explain must cite once.
        load = "90101,11/09/2021 18,36921.323706,0\n"
        edit(folder / "sample/rt_load.csv", load, load * 2)
        shutil.copytree(folder / "sample", folder / "restated")
        edit(folder / "restated/rt_load.csv", load * 2, load.replace("36921", "39421"))
        release.msrs("build", "sample", "--out", "first")
        sync = ("--report", "DASyncCr", "--customer", "ALDER")
        release.msrs("export", "first", "--to", "sample/from_pjm/reports", *sync)
        fill(release.msrs, "out")

    return Release(once(f"release-{commit}", make))
