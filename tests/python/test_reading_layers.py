"""A file passes through the readers once and one way, so no import may call back."""

import ast
from graphlib import TopologicalSorter

import pytest
from support import ROOT

SHARED = {"issues", "landing", "limits"}
# Each part of msrs/reading, with the other parts that it may import.
MAY_IMPORT = {
    "issues": set(),
    "limits": set(),
    "landing": {"issues"},
    "cells": set(),
    "containers": SHARED,
    "inputs": {*SHARED, "containers", "cells"},
    "pjm": {*SHARED, "containers", "cells", "inputs"},
}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "msrs" / "reading").rglob("*.py")
}


def imports_of(module):
    """The readers' modules that this one imports, at its top or inside a function."""
    names = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names |= {each.name for each in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import, which this test cannot follow"
            members = (f"{node.module}.{each.name}" for each in node.names)
            names |= {member if member in MODULES else node.module for member in members}
    return names & MODULES.keys()


def part_of(module):
    return module.split(".")[2]


def test_each_module_belongs_to_a_known_part():
    assert {part_of(module) for module in MODULES.keys() - {"msrs.reading"}} == set(MAY_IMPORT)
    assert imports_of("msrs.reading") == set()


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_a_part_imports_only_the_parts_that_come_before_it(part):
    own = (module for module in MODULES.keys() - {"msrs.reading"} if part_of(module) == part)
    imports = {(module, each) for module in own for each in imports_of(module)}
    assert {pair for pair in imports if part_of(pair[1]) not in {part, *MAY_IMPORT[part]}} == set()


def test_no_modules_import_each_other_in_a_circle():
    TopologicalSorter({module: imports_of(module) for module in MODULES}).prepare()
