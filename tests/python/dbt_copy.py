"""A private copy of the dbt project, for tests that run dbt itself or break the project."""

import json
import shutil

from support import ROOT, dbt

PARTS = ("analyses", "macros", "models", "seeds", "tests/data", "tests/generic")


def copy_project(folder):
    for part in PARTS:
        shutil.copytree(ROOT / part, folder / part)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def build_project(folder):
    built = dbt("build", "--no-use-colors", cwd=copy_project(folder))
    (folder / "printed.txt").write_text(built.out, encoding="utf-8")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, f"{path.name} no longer has: {old}"
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def statuses(project):
    """The results of the last dbt command, by the node's name."""
    results = json.loads((project / "target/run_results.json").read_text(encoding="utf-8"))
    names = ((each, each["unique_id"].split(".")) for each in results["results"])
    return {parts[-1] if parts[0] == "unit_test" else parts[2]: each for each, parts in names}


def copy_checkout(folder):
    """A copy from which `python -m msrs` runs too."""
    for part in ("msrs", "msrs_macros"):
        shutil.copytree(ROOT / part, folder / part)
    return copy_project(folder)
