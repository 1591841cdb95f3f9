"""The Python package's own shape, and what it prints."""

import re

from support import ROOT

from msrs import terminal
from msrs.reading.cells.spell_dates import YEARS
from msrs.terminal import Node

PACKAGE = ROOT / "msrs"


def files_with(pattern):
    paths = PACKAGE.rglob("*.py")
    return {
        p.relative_to(PACKAGE).as_posix() for p in paths if re.search(pattern, p.read_text("utf-8"))
    }


def test_only_the_command_line_imports_a_command():
    assert files_with(r"msrs\.commands|from msrs import .*commands") == {"cli.py"}


def test_dbt_is_reached_only_through_its_runner():
    assert files_with(r"(from|import) dbt[._ ]") - files_with(r"from msrs\S* import.* dbt_run") == {
        "engines/dbt_run.py"
    }
    assert files_with(r"(?m)^ *(from|import) dbt(?!\.cli\.main import dbtRunner$)") == set()


def test_the_readers_accept_the_years_that_the_models_do():
    macros = (ROOT / "macros/run.sql").read_text("utf-8")
    years = re.search(r"macro settlement_years\(\)\D*(\d{4}), (\d{4})", macros).groups()
    assert [YEARS[0], YEARS[-1]] == [int(year) for year in years]


def test_a_table_is_never_cut_or_wrapped_and_its_text_is_no_markup(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    name = "[bold]:smile: 名前 " * 30
    terminal.table(["Name", "Amount ($)"], [[name + "\x1b\n", "-1,234,567,890.12"], [None, "5.00"]])
    heading, rule, first, second = capsys.readouterr().out.splitlines()
    assert first == name + "\\x1b   -1,234,567,890.12"
    assert set(rule) == {"-", " "}
    assert len(second) == len(heading) == len(first) + 2 * 30


def test_a_tree_is_drawn_in_ascii_where_the_encoding_has_no_lines():
    long = "[b]" + "x " * 200 + "y"
    tree = Node("a", ["= b + c"], [Node("b", ["note"]), Node(long)])
    assert terminal.tree_lines(tree, "utf-8") == [
        "a",
        "│ = b + c",
        "├─ b",
        "│    note",
        f"└─ {long}",
    ]
    assert terminal.tree_lines(tree, "cp1252") == [
        "a",
        "| = b + c",
        "+- b",
        "|    note",
        f"`- {long}",
    ]


def test_no_pattern_repeats_a_group_possessively():
    """Before Python 3.11.5, as on Debian 12, that matches wrongly. An atomic group does not."""
    for path in ROOT.glob("msrs/**/*.py"):
        assert not re.findall(r".*(?<!\\)\)[*+?]\+.*", path.read_text("utf-8")), path.name
