"""The dashboard on the worked cases of ../shared/cases."""

import json
import shutil
from decimal import Decimal

import pytest
from browsing import number, serving
from support import SHARED, msrs, needs_shared, read_csv, write_files
from test_member_cases import CASES, worked

pytestmark = [needs_shared, pytest.mark.browser]

OTHERS = {
    "every-line": "errors --formulas formulas.txt",
    "close": "downloads --ledger ledger.csv",
}
# The status of the line that each case is about, after its first check.
STATUS = {
    "sum-differs": "Sum differs",
    "began-mid-month": "Not downloaded",
    "monthly-excess": "Not explained",
    "adjusted-twice": "Not explained",
    "wrong-section": "Differs",
    "refund-without-version": "Paid",
}
PARTS = ("Computed", "Difference", "Unchecked", "To adjust", "Paid or accepted")


@pytest.fixture(scope="module")
def showing(tmp_path_factory):
    """showing(out) gives the one server of these tests that folder's check."""
    folder = tmp_path_factory.mktemp("showing")
    with serving(folder) as server:

        def show(out):
            shutil.copy(out / "check.duckdb", folder / "next").replace(folder / "check.duckdb")
            return server

        yield show


def checks_of(once, case):
    if case not in OTHERS:
        return worked(once, case)

    def make(folder):
        cwd = SHARED / "cases/member-2025" / case
        msrs("check", *OTHERS[case].split(), "--out", folder, cwd=cwd, expect=None)

    return [once(f"shown-{case}", make)]


def test_no_case_is_left_out():
    assert {*CASES, *OTHERS} == {each.name for each in (SHARED / "cases/member-2025").iterdir()}


@pytest.mark.parametrize("case", dict.fromkeys([*CASES, *OTHERS]))
def test_the_page_has_the_verdict_of_the_summary(tab, once, showing, case):
    checks = checks_of(once, case)
    for out in checks:
        summary = json.loads((out / "summary.json").read_text("utf-8"), parse_float=Decimal)
        tab.open(showing(out), "findings")
        tab.sees("more about this check")
        text = tab.text()
        assert tab.verdict() == summary["headline"]
        assert ("No findings" in text) == summary["headline"].startswith("No findings")
        assert ("PJM still owes" in text) == bool(summary["owed_by_pjm"])
        for name, words in (("owed_by_pjm", ", the oldest"), ("not_checked", " not checked")):
            assert not summary[name] or f"${summary[name]:,}{words}" in text
        counted = {card.split(":")[0].lower(): int(card.split()[1]) for card in tab.cards()}
        listed = {state: n for state, n in summary["findings"].items() if n and state != "waiting"}
        assert {state: n for state, n in counted.items() if n} == listed
        if summary["cautions"]:
            assert sorted(tab.column("Cautions", "What was seen, and what to do")) == sorted(
                row["message"] for row in read_csv(out / "cautions.csv")
            )
        if (out / "bill_tie_out.csv").exists():
            tab.go("Bill tie-out")
            for row in tab.records("Bill"):
                parts = (number(row.get(f"{name} ($)") or "0") for name in PARTS)
                assert sum(parts) == number(row["Billed ($)"] or "0"), row
    if case in STATUS:
        tab.open(showing(checks[0]), "bill")
        assert STATUS[case] in tab.column("Bill", "Status")
        assert case != "sum-differs" or "1 with a difference" in tab.text()


def test_the_close_has_its_figures(tab, once, showing):
    tab.open(showing(*checks_of(once, "close")), "invoices")
    assert {"100,594.01", "97,170.85"} <= set(tab.column("Invoices", "Net total ($)"))
    tab.go("Accrual")
    accrued = {row["Line"][:4]: row for row in tab.records("Accrual")}
    assert (accrued["1375"]["Published ($)"], accrued["1375"]["Estimated ($)"]) == (
        *("26,704.14", "2,781.47"),
    )
    tab.go("Costs")
    (cost,) = (
        r for r in tab.records("Costs") if (r["Month"], r["Line"][:4]) == ("11/2025", "1370")
    )
    assert (cost["Change from the month before ($)"], cost["From volume ($)"]) == (
        "-8,450.95",
        "-2,247.56",
    )


def test_the_adjustment_of_the_resettled_desk_leads_to_its_hours(tab, showing, tmp_path):
    msrs("check", SHARED / "cases/desk/resettled", "--out", tmp_path, expect=1)
    tab.open(showing(tmp_path), "bill")
    tab.click("Bill", tab.column("Bill", "Billed ($)").index("-6,742.72"))
    assert tab.rows("Adjustments")[0][:2] == ["Month to date", "01/01/2018 to 01/31/2018"]
    assert sum(map(number, tab.column("Restated", "New less old ($)"))) == Decimal("-6742.72")
    assert "Adjusted Obligation from 6755.3 to 6334.2" in tab.column("Restated", "What changed")[0]
    tab.close_panel()
    tab.click("Bill", 0)
    tab.explains("add up to -$718.78. The adjustments differ from that by -$8.00.")


def test_the_page_warns_of_an_accepted_difference_whose_consequence_stands(tab, showing, tmp_path):
    notes = "finding_id,decision\nDASRChCr-7001-20171103-02-1365-input,accepted\n"
    write_files(tmp_path, {"decisions.csv": notes})
    case = SHARED / "cases/desk/meter-error"
    msrs("check", "downloads", "--inputs", "inputs", "--out", tmp_path, cwd=case, expect=1)
    tab.open(showing(tmp_path), "findings")
    tab.sees("You accepted a difference, but not the 1 finding that it causes on AC7002.")
