"""`msrs init`, the files that it carries, and the help of each command."""

import re
import shlex
import sys

import pytest
import typer
from support import ROOT, SEEDS, msrs, run, write_files

from msrs import catalogue
from msrs.cli import app

COMMANDS = typer.main.get_command(app).commands


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*.*")}


def test_each_input_gets_a_template_with_the_samples_columns(tmp_path):
    assert f"{len(catalogue.inputs())} templates" in msrs("init", tmp_path / "new" / "inputs").out
    written = contents(tmp_path / "new" / "inputs")
    assert set(written) == {f"{name}.csv" for name in catalogue.inputs()}
    for name, content in written.items():
        (header,) = content.decode().splitlines()
        in_sample = (SEEDS / name).read_text("utf-8").partition("\n")[0]
        assert set(header.split(",")) - {"zone"} == set(in_sample.split(",")), name


def test_the_sample_is_the_seeds_with_reports_and_a_bill(sample):
    written, carried = contents(sample.inputs), contents(ROOT / "msrs/sample")
    assert written.pop("formulas.txt") == carried.pop("formulas.txt")
    for name in ("prices.csv", "peak_load.csv", "tariff.csv"):
        assert written.pop(name) == carried.pop(f"tables/{name}")
    assert {name: written.pop(name) for name in list(written) if "/" not in name} == {
        path.name: path.read_bytes() for path in SEEDS.glob("*.csv")
    }
    assert written == {
        n if n.startswith("close/") else f"from_pjm/{n}": text for n, text in carried.items()
    }


@pytest.mark.parametrize(
    ("mine", "options"),
    [
        ("rt_load.csv", []),
        ("Customers.xlsx", ["--sample"]),
        ("tier2_prices/march.csv", []),
        ("from_pjm/bill/bill_ALDER_202111.csv", ["--sample"]),
    ],
)
def test_init_overwrites_nothing(tmp_path, mine, options):
    write_files(tmp_path, {mine: "mine"})
    assert mine.partition("/")[0] in msrs("init", tmp_path, *options, expect=2).err
    assert contents(tmp_path) == {mine: b"mine"}


def test_init_leaves_other_files_alone_and_refuses_a_file_as_its_folder(tmp_path):
    write_files(tmp_path, {"notes.txt": "mine"})
    msrs("init", tmp_path)
    assert "a file is in the way" in msrs("init", tmp_path / "notes.txt", expect=2).err
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_the_suggested_commands_can_be_pasted(tmp_path):
    printed = msrs("init", "my data", "--sample", cwd=tmp_path).out
    build, check = (shlex.split(line) for line in printed.splitlines()[1:])
    assert build == ["msrs", "build", "my data", "--out", "out"]
    assert [(tmp_path / check[n]).is_dir() for n in (2, 4)] == [True] * 2


@pytest.mark.rebuilds
def test_the_script_reproduces_the_sample_downloads(tmp_path):
    run(sys.executable, ROOT / "scripts" / "make_sample_downloads.py", tmp_path)
    assert contents(tmp_path) == contents(ROOT / "msrs" / "sample")


@pytest.mark.parametrize("name", COMMANDS)
def test_the_help_of_a_command_has_an_example_that_parses(name):
    (example,) = re.findall(rf"Example:\s+msrs {name} (.+)", msrs(name, "--help").out)
    COMMANDS[name].make_context(name, shlex.split(example))
