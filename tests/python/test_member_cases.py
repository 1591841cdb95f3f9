"""The worked cases of ../shared/cases/member-2025. test_formulas.py has `every-line`."""

import json
import shutil
from collections import Counter
from decimal import Decimal

import pytest
from support import SHARED, msrs, needs_shared, query, read_csv

pytestmark = [needs_shared, pytest.mark.cases]

REFUND = ["1-found", "2-restated", "3-overdue", "4-paid"]
OWED = "1029.49"


def refund(steps):
    return " ".join([*REFUND[:steps], "--inputs inputs"])


# Each run is its words, its exit status, and the sums of its findings, cautions and balances.
CASES = {
    "refund": [
        (refund(1), 1, {"new input 1370": OWED, "to_dispute": OWED}),
        (refund(2), 0, {"cleared input 1370": OWED, "restated": OWED}),
        (refund(3), 1, {"new unpaid 1370": OWED, "overdue": OWED}),
        (refund(4), 0, {"cleared unpaid 1370": OWED, "paid": "0"}),
    ],
    "refund-without-version": [("downloads --inputs inputs", 0, {"paid": "0"})],
    "wrong-section": [("downloads", 1, {"new bill 1375": "-57464.28", "to_dispute": "-57464.28"})],
    "never-calculated": [("downloads", 1, {"new bill 1375": "-8668.14", "to_dispute": "-8668.14"})],
    "began-mid-month": [
        (
            "downloads",
            1,
            {"new not_downloaded 1370": "40432.86", "new not_downloaded 1375": "20064"},
        )
    ],
    "inputs-of-one-month": [("downloads --inputs inputs", 0, {"not_compared": "0"})],
    "fetched-too-early": [("downloads", 1, {"not_downloaded": "2541.01"})],
    "adjusted-twice": [("downloads", 1, {"not_explained": "715.07"})],
    "monthly-excess": [("downloads", 1, {"not_explained": "500000"})],
    "sum-differs": [("downloads", 1, {"sum_differs": "25000"})],
    "logins-fail": [("downloads", 0, {}), ("downloads --max-age 5", 1, {"stale": "0"})],
    "newest-goes-missing": [
        ("older newer", 1, {"new formula 1370": "90", "to_dispute": "90"}),
        ("older", 1, {"not_downloaded": "90"}),
        ("older newer", 1, {"open formula 1370": "90", "to_dispute": "90"}),
    ],
}


def sums(out):
    found = Counter()
    for row in read_csv(out / "findings.csv"):
        found[f"{row['state']} {row['cause']} {row['line_item']}"] += Decimal(row["amount"])
    for name, key, amount in (("cautions", "kind", "amount"), ("balances", "stage", "owed")):
        for row in read_csv(out / f"{name}.csv"):
            found[row[key]] += Decimal(row[amount] or 0)
    return dict(found)


def worked(once, case):
    """Runs a case's checks into one folder, and returns a copy of it after each."""

    def make(folder):
        for step, (words, code, _) in enumerate(CASES[case]):
            options = {"cwd": SHARED / "cases/member-2025" / case, "expect": code}
            printed = msrs("check", *words.split(), "--out", folder / "out", **options).out
            kept = shutil.copytree(folder / "out", folder / str(step))
            (kept / "printed.txt").write_text(printed, "utf-8")

    return [once(f"member-{case}", make) / str(step) for step in range(len(CASES[case]))]


@pytest.mark.parametrize("case", CASES)
def test_the_worked_case(once, case):
    for out, (_, code, expected) in zip(worked(once, case), CASES[case], strict=True):
        printed = (out / "printed.txt").read_text("utf-8")
        assert sums(out) == {key: Decimal(amount) for key, amount in expected.items()}
        assert json.loads((out / "summary.json").read_text("utf-8"))["exit_status"] == code
        assert "spreadsheet" not in printed
        assert case != "logins-fail" or "Checked through 10/23/2025" in printed


def test_the_close(tmp_path):
    options = ("--ledger", "ledger.csv", "--out", tmp_path)
    msrs("check", "downloads", *options, cwd=SHARED / "cases/member-2025/close")
    nets = Counter()
    for row in read_csv(tmp_path / "invoice_lines.csv"):
        nets[row["first_date"]] += Decimal(row["net_amount"])
    assert [str(net) for net in nets.values()] == ["100594.01", "97170.85"]
    accruals = {row["line_item"]: row for row in read_csv(tmp_path / "accruals.csv")}
    assert (accruals["1375"]["published"], accruals["1375"]["estimated"]) == ("26704.14", "2781.47")
    assert accruals["1380"]["estimated"] == "20743.76"
    moved = "from fct_line_costs where line_item = 1370 and month = '2025-11-01'"
    (cost,) = query(tmp_path / "check.duckdb", moved)
    assert (str(cost["change"]), str(cost["from_volume"])) == ("-8450.95", "-2247.56")
