"""The worked cases of files, with the results of their README."""

from decimal import Decimal

import pytest
from support import SHARED, msrs, needs_shared, query, read_csv

pytestmark = [needs_shared, pytest.mark.cases]

CASES = SHARED / "cases" / "files"
# The sum of the billing line items, and words of the only warnings besides those of gaps.
BUILT = {
    "wide-hours": ("1225.00", []),
    "zones-equal": ("600.00", []),
    "kwh-header-and-code": ("600.00", []),
    "kwh-unit-row": ("6.00", []),
    "one-workbook": ("600.00", ["not the name of an input"]),
    "csv-offset-hours": ("3435.00", []),
    "dst-flag-column": ("1403.00", []),
    "xlsx-fill-down-drift": ("37500.00", []),
    "hive-partition-flag": ("20.00", []),
    "comma-style-dash": ("1800.00", []),
    "merged-optional-cells": ("605.00", ["D2:D25 are merged, and their figure was counted once"]),
    "negative-load": ("-600.00", ["PJM gives this quantity as positive"]),
    "float32-dollars": ("460566.27", ["cannot hold its 2 places", "cannot hold its 6 places"]),
}
REFUSED = {
    "unread-column-tells-rows-apart": ["differ in feeder", "zone, and they are added up"],
    "spark-int96-ept-hour": ["does not say its zone", "tier2_assignments/time_zone=UTC/"],
    "hour-beginning-renamed": ["call the column datetime_beginning_ept"],
    "same-day-midnight": ["could be on either day"],
    "xlsxwriter-formula-zero": ["never calculated", "placeholder"],
    "swapped-day-month": ["day-first spreadsheet", "days 1 to 12"],
    "orch-names-in-balancing": ["for Reliability Charge", "for Deviations Charge", "dropped"],
}
CHECKED = {
    "check-hidden-sheet": ["Checked 1 row: no variances", "[scratch]", "hidden", "a web page"],
    "excel-resaved-download": ["Checked 3 rows: no variances", "A spreadsheet seems to have cut"],
    "xml-attributes": ["Checked 3 rows: 3 variances (3 formula)"],
}


def test_every_case_is_here():
    assert {path.name for path in CASES.iterdir()} == {*BUILT, *REFUSED, *CHECKED}


@pytest.mark.parametrize("case", BUILT)
def test_a_case_builds(tmp_path, case):
    amount, words = BUILT[case]
    msrs("build", CASES / case, "--out", tmp_path)
    (billed,) = query(tmp_path, "select sum(amount) as amount from fct_billing_line_items")
    assert billed["amount"] == Decimal(amount)
    warnings = query(tmp_path, "select message from input_issues where kind <> 'gap_in_hours'")
    assert len(warnings) == len(words)
    assert all(any(each in row["message"] for row in warnings) for each in words)
    if case == "hive-partition-flag":
        assert query(tmp_path, "from rpt_da_sync_reserve_credits")[0]["da_sync_res_opp_cost"] == 380


@pytest.mark.parametrize("case", REFUSED)
def test_a_case_is_refused(tmp_path, case):
    printed = msrs("build", CASES / case, "--out", tmp_path, expect=2).err
    assert [each for each in REFUSED[case] if each not in printed] == []


@pytest.mark.parametrize("case", CHECKED)
def test_a_case_is_checked(tmp_path, case):
    status = int(case != "excel-resaved-download")  # a web page may hold a report, and is a caution
    printed = msrs("check", CASES / case, "--out", tmp_path, expect=status).out
    assert [each for each in CHECKED[case] if each not in printed] == []
    assert {row["column_number"] for row in read_csv(tmp_path / "variances.csv")} <= {"2360.44"}
