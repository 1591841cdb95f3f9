"""A private copy of the dbt project, for tests that run dbt itself or break the project."""

import shutil

from support import ROOT, dbt

PARTS = ("analyses", "macros", "models", "seeds", "tests/data")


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
