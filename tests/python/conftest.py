"""Builds that many tests read. No test may change them: copy one first."""

import gc
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from filelock import FileLock

pytest.register_assert_rewrite("browsing", "support")

from browsing import browser, server, shown, tab  # noqa: E402, F401
from checking import sample_folder_check  # noqa: E402
from dbt_copy import build_project, check_project  # noqa: E402
from support import ROOT, msrs  # noqa: E402

gc.set_threshold(100_000)
os.environ.setdefault("MSRS_CACHE_DIR", str(ROOT / "target" / "test-cache"))
os.environ.setdefault("DBT_LOG_LEVEL_FILE", "none")


@dataclass
class Built:
    inputs: Path
    out: Path
    printed: str


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """once(name, make) calls make(folder) one time for all workers, and returns the folder."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    base = Path(os.environ.get("MSRS_TEST_BUILDS", base))  # which several runs may share

    def made(name, make):
        folder, done = base / name, base / f"{name}.done"
        with FileLock(base / f"{name}.lock"):
            if not done.exists():
                folder.mkdir()
                make(folder)
                done.touch()
        return folder

    return made


@pytest.fixture(scope="session")
def sample(once):
    """`msrs init --sample`, built."""

    def make(folder):
        msrs("init", folder / "sample", "--sample")
        printed = msrs("build", "sample", "--out", "out", cwd=folder).out
        (folder / "printed.txt").write_text(printed, encoding="utf-8")

    folder = once("sample", make)
    return Built(folder / "sample", folder / "out", (folder / "printed.txt").read_text("utf-8"))


@pytest.fixture(scope="session")
def dbt_project(once):
    """A copy of the project after a plain `dbt build`."""
    return once("dbt_project", build_project)


@pytest.fixture(scope="session")
def checked_project(once, sample, dbt_project):
    """The same after another `dbt build`, whose vars name the sample's downloads and bills."""
    inputs = sample_folder_check(once, sample).folder
    return once("checked_project", lambda folder: check_project(folder, dbt_project, inputs))


@pytest.fixture
def project(dbt_project, tmp_path):
    """A copy of the built project, to break."""
    return shutil.copytree(dbt_project, tmp_path / "project")
