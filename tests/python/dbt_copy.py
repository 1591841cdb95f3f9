"""A private copy of the dbt project, for tests that run dbt itself or break the project."""

import json
import shutil

import duckdb
from support import ROOT, dbt, python

from msrs import catalogue

PARTS = ("analyses", "macros", "models", "seeds", "tests/data", "tests/generic")
_OTHER_ROWS = """(
    select * replace (to_json(string_split(cells, chr(31))) as cells), file as source_file
    from stored.main_intermediate.chk_other_rows
)"""


def copy_project(folder):
    for part in PARTS:
        shutil.copytree(ROOT / part, folder / part)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def build_project(folder):
    built = dbt("build", "--no-use-colors", cwd=copy_project(folder))
    (folder / "printed.txt").write_text(built.out, encoding="utf-8")


_STAGE = """
import msrs.store.evidence, sys
msrs.store.evidence.drop_unread = lambda connection: None
msrs.check("pjm", out=sys.argv[1], notes="notes.csv")
"""


def staged_check(folder, out):
    """A check of a folder's `pjm` and its notes, which keeps all of its models."""
    python(_STAGE, out, cwd=folder)
    return out / "check.duckdb"


def check_project(folder, built, inputs):
    check = staged_check(inputs, folder / "staged")
    shutil.copy(built / "pjm_msrs.duckdb", copy_project(folder))
    (folder / "vars.json").write_text(variables := give_downloads(folder, check), encoding="utf-8")
    options = ("--vars", variables, "--exclude-resource-type", "seed")
    printed = dbt("build", "--no-use-colors", *options, cwd=folder).out
    (folder / "printed.txt").write_text(printed, encoding="utf-8")


def give_downloads(project, check):
    """Copies what a stored check staged into a built project, and returns the vars that name it.

    A report that the check has no download of gets the project's own rows of one account.
    """
    tables = catalogue.checked_reports() | catalogue.pjm_tables() | {"notes": catalogue.notes()}
    with duckdb.connect(project / "pjm_msrs.duckdb") as connection:
        connection.execute(f"attach '{check}' as stored (read_only); create schema mine")
        for name, table in tables.items():
            rows = f"stored.main_staging.stg_{name}"
            names = [each for each in table.landed_names if each != "datetime_beginning_utc"]
            if table.period == "hour":
                rows += " join dim_hours using (hour_id)"
            if name == "bill_lines":  # a relation has no rows of totals
                rows += " where line_item is not null"
            if name == "other_rows":  # which a check stores only once it has ranked them
                rows, names = _OTHER_ROWS, ["customer_id", "period", "version", "cells"]
            select = f"select {', '.join(names)}, source_file as file from {rows}"
            if table.abbreviation and not connection.execute(select).fetchone():
                select = (
                    f"from {table.meta['table']} qualify customer_id = min(customer_id) over ()"
                )
            connection.execute(f"create table mine.{name} as {select}")
    return json.dumps({f"input_{name}": f"mine.{name}" for name in tables})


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
    shutil.copytree(ROOT / "msrs", folder / "msrs")
    return copy_project(folder)
