"""The README's commands give the output that it shows."""

import re
import shutil
import sys
import textwrap

import duckdb
from support import ROOT, msrs, run

README = (ROOT / "README.md").read_text(encoding="utf-8")


def shown_after(text):
    return re.search(r"```text\n(.*?)```", README[README.index(text) :], re.DOTALL)[1]


def test_the_formula_is_the_models():
    shown = re.search(r"```jinja\n(.*?)```", README, re.DOTALL)[1]
    model = (ROOT / "models/intermediate/dasr/int_dasr_charges.sql").read_text(encoding="utf-8")
    assert textwrap.indent(shown, " " * 8) in model


def test_the_query(dbt_project):
    sql = re.search(r"```sql\n(.*?)```", README, re.DOTALL)[1]
    with duckdb.connect(dbt_project / "pjm_msrs.duckdb", read_only=True) as connection:
        rows = connection.execute(sql).fetchall()
    lines = shown_after(sql).splitlines()[4:-1]
    assert [[cell.strip() for cell in line.split("│")[1:-1]] for line in lines] == [
        list(map(str, row)) for row in rows
    ]


def test_the_check_and_the_explanation(sample, tmp_path):
    shutil.copytree(sample.inputs, tmp_path / "sample")
    shutil.copytree(sample.out, tmp_path / "out")
    for name, exit_code in (("check sample", 1), ("explain", 0)):
        command = re.search(rf"^msrs {name}.*", README, re.MULTILINE)[0]
        # A new interpreter, as a user's is. The other tests start from one that has dbt imported.
        printed = run(sys.executable, "-m", *command.split(), cwd=tmp_path, expect=exit_code).out
        assert shown_after(command) in printed


def test_the_manual_shows_the_samples_formulas_and_what_they_find(sample, tmp_path):
    manual = (ROOT / "docs/formulas.md").read_text("utf-8").replace("\n   ", "\n")
    formulas = (sample.inputs / "formulas.txt").read_text("utf-8").partition("\n")[2]
    assert formulas in manual
    assert formulas in README
    shutil.copytree(sample.inputs / "from_pjm/other", tmp_path / "sample/from_pjm/other")
    shutil.copy(sample.inputs / "formulas.txt", tmp_path / "sample")
    check, explain = re.search(r"msrs (check.*--formulas.*)\nmsrs (explain.*)", manual).groups()
    assert "+$4,500.00" in msrs(*check.split(), cwd=tmp_path, expect=1).out
    assert msrs(*explain.split(), cwd=tmp_path).out in manual
