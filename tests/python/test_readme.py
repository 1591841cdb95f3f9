"""The README's commands give the output that it shows."""

import re
import shutil
import sys
import textwrap

import duckdb
from support import ROOT, msrs, run

from msrs.formulas.file import read_formulas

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


def test_the_check(sample, tmp_path):
    shutil.copytree(sample.inputs, tmp_path / "sample")
    command = re.search(r"^msrs check sample.*", README, re.MULTILINE)[0]
    # A new interpreter, as a user's is. The other tests start from one that has dbt imported.
    printed = run(sys.executable, "-m", *command.split(), cwd=tmp_path, expect=1).out
    shown = ".*".join(map(re.escape, shown_after(command).split("...\n")))
    assert re.fullmatch(shown, printed, re.DOTALL)


def test_the_manual_shows_the_samples_formulas_and_what_they_find(sample, tmp_path):
    manual = (ROOT / "docs/formulas.md").read_text("utf-8").replace("\n   ", "\n")
    formulas = (sample.inputs / "formulas.txt").read_text("utf-8").partition("\n")[2]
    assert formulas in manual
    assert shown_after("the sample's reports") in formulas
    shutil.copytree(sample.inputs, tmp_path / "sample")
    check, explain = re.search(r"msrs (check.*--formulas.*)\nmsrs (explain.*)", manual).groups()
    printed = msrs(*check.split(), cwd=tmp_path, expect=1).out
    for part in ("99.9% verified", "+$4,500.00", "DA Price, on 11/09", "Peak Load for NORTH"):
        assert part in printed
    assert msrs(*explain.split(), cwd=tmp_path).out in manual


def test_the_manuals_other_formulas_can_be_read(tmp_path):
    manual = (ROOT / "docs/formulas.md").read_text("utf-8").partition("## The lines that hold")[2]
    shown = "".join(re.findall(r"```text\n(.*?)```", manual, re.DOTALL))
    (tmp_path / "shown.txt").write_text(shown, "utf-8")
    assert len(read_formulas(tmp_path / "shown.txt")) == shown.count("\n") > 20
