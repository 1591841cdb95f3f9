"""Which way data runs, in the plan of a check."""

import re
from functools import cache

import pytest
from support import ROOT

from msrs.engines.plan import plan_of

FOLDERS = ["staging", "files", "recompute", "compare", "ledger", "findings", "close", "marts"]
PLACES = {path.stem: path.parent.parts[-2:] for path in ROOT.glob("models/**/*.sql")}
RANKS = {name: FOLDERS.index(place[1]) for name, place in PLACES.items() if place[0] == "check"}
MARTS = {name for name, place in PLACES.items() if "marts" in place}


@pytest.fixture(scope="module")
def parents(tmp_path_factory):
    plan = plan_of(True, tmp_path_factory.mktemp("plan"), lambda *_: None)
    models = (node for node in plan if node.kind != "test")
    return {node.name: {each.partition(".")[2] for each in node.parents} for node in models}


def test_a_folder_of_the_check_reads_only_those_above_it(parents):
    """Also by way of the core, which the check's determinants pass through."""

    @cache
    def ancestors(name):
        return parents[name].union(*map(ancestors, parents[name]))

    assert RANKS.keys() <= parents.keys()
    for name, rank in RANKS.items():
        assert {each for each in ancestors(name) if RANKS.get(each, 0) > rank} == set(), name


def test_no_inner_model_reads_a_mart(parents):
    reading = {name for name in parents if parents[name] & MARTS}
    assert reading
    assert reading <= MARTS


def test_the_core_reads_the_check_only_at_its_seams(parents):
    read = {
        name: {each for each in parents[name] if each in RANKS}
        for name in parents.keys() - RANKS.keys() - MARTS
    }
    of_rows = {"chk_downloads", "chk_skipped_rows"}  # the downloads' rows that count
    recomputed = {
        name: {each for each in found - of_rows if not each.startswith("stg_pjm_")}
        for name, found in read.items()
    }
    assert {name: found for name, found in recomputed.items() if found} == {
        "int_da_sync_credits": {"chk_da_sync_determinants"},
        "int_dasr_demand_differences": {"chk_dasr_determinants"},
        "int_dasr_obligations": {"chk_dasr_load_totals"},
        "int_dasr_charges": {"chk_dasr_obligation_totals"},
        "int_opres_charges": {"chk_opres_determinants"},
        "int_negative_congestion_determinants": {"chk_negative_congestion_days"},
        "int_negative_congestion_charges": {"chk_negative_congestion_determinants"},
        "int_tier2_credits": {"chk_tier2_determinants"},
    }
    assert {name for name, found in read.items() if found and not recomputed[name]} == {
        *(name for name in read if name.endswith("_line_items")),
        *("int_dasr_total_faults", "int_tier2_registrations"),
    }


def test_the_longest_chain_stays_short(parents):
    @cache
    def depth(name):
        return 1 + max(map(depth, parents[name]), default=0)

    assert max(map(depth, parents)) <= 42


def test_python_reads_only_public_tables():
    """But for the code that runs the models, adds to them, or gives them their public names."""
    inner = r"main_(staging|intermediate)|\b(chk|int|stg)_[a-z{]|format_version"
    files = (p for p in (ROOT / "msrs").rglob("*.py") if re.search(inner, p.read_text("utf-8")))
    names = {path.relative_to(ROOT / "msrs").as_posix() for path in files}
    assert {name for name in names if not name.startswith("engines/")} == {
        *("store/database.py", "store/evidence.py", "store/formats.py"),
        "writing/typed_tables.py",
    }
