"""The worked cases of ../shared/cases/folder."""

import shutil

import pytest
from support import SHARED, msrs, needs_shared, query

pytestmark = [needs_shared, pytest.mark.cases]

BILLED = "select coalesce(sum(amount), 0) from fct_billing_line_items"
NOT_READ = "select message, amount from fct_cautions where kind = 'not_read'"
# Each has its words, its exit status, a query, and what the query's one row has.
CASES = {
    "partial-input": (
        "build inputs",
        0,
        f"select ({BILLED}), file from input_issues",
        ["0.00 da_"],
    ),
    "leftover-crdownload": (
        *("check downloads", 0, f"select ({BILLED}), kind from input_issues"),
        ["150.00 unfinished_file"],
    ),
    "version-cut-adjustment": ("check downloads", 1, NOT_READ, ["resettled-saved-in-excel.csv"]),
    "zip-backslash-partition": (
        *("build inputs", 0, "select da_sync_res_opp_cost from rpt_da_sync_reserve_credits"),
        ["380"],
    ),
    "notes-in-workbook-copy": (
        *("check downloads --notes my-check.xlsx", 0, "select decision from fct_findings"),
        ["accepted"],
    ),
    "new-billed-column": ("check downloads", 1, NOT_READ, ["1365.03", "14800.00"]),
    "statement-issued": (
        *("check downloads", 1, "select distinct file from fct_bill_tie_out"),
        ["a_second.csv"],
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_the_worked_case(tmp_path, case):
    words, code, sql, expected = CASES[case]
    msrs(*words.split(), "--out", tmp_path, cwd=SHARED / "cases/folder" / case, expect=code)
    (row,) = query(next(tmp_path.glob("*.duckdb")), sql)
    found = " ".join(map(str, row.values()))
    assert [each for each in expected if each not in found] == []


@pytest.mark.parametrize(
    ("case", "line", "amount"),
    [
        ("folder/est-all-year-title", "Time zone: EST", "200.00"),
        ("defaults/kwh-in-title", "Unit: kWh", "6.00"),
    ],
)
def test_a_title_is_refused_until_its_meaning_is_stated(tmp_path, case, line, amount):
    inputs = shutil.copytree(SHARED / "cases" / case / "inputs", tmp_path / "inputs")
    printed = msrs("build", inputs, "--out", tmp_path, expect=2).err
    assert f'add the line "{line}" above the header' in printed
    load = inputs / "da_load.csv"
    load.chmod(0o644)
    load.write_bytes(f"{line}\n".encode() + load.read_bytes())
    msrs("build", inputs, "--out", tmp_path)
    assert [str(*row.values()) for row in query(tmp_path, BILLED)] == [amount]
