"""The worked cases of ../shared/cases/defaults. test_defaults.py has each kind without them."""

from collections import Counter
from decimal import Decimal

import pytest
from support import SHARED, msrs, needs_shared, query, read_csv

pytestmark = [needs_shared, pytest.mark.cases]
FOLDER = SHARED / "cases/defaults"
F = "downloads --formulas formulas.txt"
NOTES = "--notes notes.csv"
# Each run is its words, its exit status, and the sums of its findings and cautions, or its refusal.
CASES = {
    "blank-or-zero-operand": [(F, 1, {"not_recomputed": 160_000})],
    "failed-report": [("downloads", 1, {"not_downloaded": 900_000})],
    "overlapping-statement": [(F, 1, {"conflict": 17_000})],
    "tolerance-unbounded": [(F, 1, {"large_rounding": 151_900})],
    "twin-name-empty-download": [(F, 1, {"conflict": 31_505})],
    "three-places": [
        ("nov --formulas formulas.txt", 1, {"new formula": 11_700}),
        ("nov dec --formulas formulas.txt", 1, {"open formula": 11_700}),
    ],
    "formula-lapses": [
        (F, 1, {"new formula": 500_000}),
        ("downloads --formulas typo.txt", 1, {"not_recomputed": 500_000 + 1_557_500}),
        ("downloads", 1, {"not_recomputed": 500_000}),
    ],
    "finding-clears-unpaid": [
        (F, 1, {"new formula": 1000}),
        (f"later {F}", 1, {"not_recomputed": 1000 + 1500 + 31_500}),
    ],
    "accept-any-amount": [
        (f"downloads {NOTES}", 0, {"new formula": "0.50"}),
        (f"downloads later {NOTES}", 1, {"changed formula": 500_000}),
    ],
    "own-export": [("downloads", 1, {"new formula": 900})],
    "resaved-places": [(F, 1, {"new formula": -40})],
    "fetched-morning-after": [(F, 1, {"new not_downloaded": 2150})],
    "cut-statement": [(F, 1, {"not_read": 31_000})],
    "same-column-two-reports": [(F, 1, {"conflict": 31_000})],
    "load-recon-date-title": [(F, 0, {})],
    "five-minute-fall-back": [(F, 1, {"new formula": -35})],
    "gained-column-not-owed": [(F, 1, {"new bill": 5000})],
    "penny-adjustments": [(F, 1, {"new unpaid": "3099.96"})],
    "weekly-overbill-asks-zero": [(F, 1, {"new bill": 9000})],
    "accrual-next-month-begun": [("downloads", 0, {})],
    "wrong-total-stops-all": [(F, 1, {"new bill": 5, "not_read": 131_000})],
    "formula-floor-dropped": [(F, 2, "There is no function FLOOR")],
    "squares-hang": [(F, 2, "too many steps")],
    "ledger-workbook-cells": [("downloads --ledger ledger.xlsx", 2, "a date")],
    "share-is-text": [(F, 1, {"new formula": -20})],
}
# A query of the last check, and the values of its rows.
ALSO = {
    "five-minute-fall-back": (
        "select period[12:], item_key from fct_findings",
        "01:05* 901 UNIT 901",
    ),
    "gained-column-not-owed": ("select owed, asked from fct_balances", "5000.00 5000.00"),
    "weekly-overbill-asks-zero": ("select owed, asked from fct_balances", "9000.00 9000.00"),
    "accrual-next-month-begun": ("select total from fct_accruals order by month", "261.00 279.00"),
    "share-is-text": (
        "select sum(resource_ownership_share * column_5_min_price)::integer"
        " from other_reports.report_5_minute_reserve_credits",
        "65",
    ),
}


def sums(out):
    found = Counter()
    for row in read_csv(out / "findings.csv"):
        found[f"{row['state']} {row['cause']}"] += Decimal(row["amount"])
    for row in read_csv(out / "cautions.csv"):
        found[row["kind"]] += Decimal(row["amount"] or 0)
    return dict(found)


@pytest.mark.parametrize("case", CASES)
def test_the_worked_case(tmp_path, case):
    for words, code, expected in CASES[case]:
        run = msrs("check", *words.split(), "--out", tmp_path, cwd=FOLDER / case, expect=code)
        if code == 2:
            assert expected in run.err
            continue
        assert sums(tmp_path) == {key: Decimal(amount) for key, amount in expected.items()}
        is_blamed = code and any(" " in key and "not_" not in key for key in expected)
        assert any(tmp_path.glob("dispute-*.xlsx")) == bool(is_blamed)
    if case in ALSO:
        rows = query(tmp_path / "check.duckdb", ALSO[case][0])
        assert ALSO[case][1] in " ".join(str(value) for row in rows for value in row.values())


def test_a_title_in_kwh_is_refused(tmp_path):
    assert "kWh" in msrs("build", FOLDER / "kwh-in-title/inputs", "--out", tmp_path, expect=2).err
