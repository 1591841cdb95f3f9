"""PJM's operands against the user's own tables: findings, missing rows, cautions and trust."""

import json
import shutil
from decimal import Decimal

import openpyxl
import pytest
from checking import Checked, checked
from pjm_folder import WHOLE_MONTH, day, other, report, statement
from support import SHARED, msrs, needs_shared, write_files

from msrs.results.explanation.finding import finding_explanation
from msrs.store.history import open_check

FORMULAS = """\
1200.01 = 1200.11 * 1200.12
line 1200 = 1200.01
1200.12 = prices.lmp
1200.11 = SUM(meter.mwh)
1210.23 = 1210.21 * 1210.22
1210.01 = SUM(1210.23)
line 1210 = 1210.01
1210.21 = SUM(schedule.mwh) by node = 4000.20
1210.22 = nodes.price by node = 4000.20
1301.12 = SUM(hours)
1301.13 = 1301.11 * 1301.12
line 1301 = 1301.13 where Schedule (4000.60) = "9-1"
line 1303 = 1301.13 where 4000.60 = "9-3" or 4000.60 = "#3"
1301.11 = fees.rate by schedule
1400.01 = 1400.11 * 1400.12
1400.11 = SUM(meter.mwh)
1500.01 = 1500.11 * 1500.12
1500.12 = nodes.price
1600.01 = ROUND(ABS(1600.11) / DAYS_IN_MONTH, 0) * IF(4000.32 <> "peco", 2, 3)
1600.11 = -peaks.mw by zone
1700.01 = SUM(1700.23)
"""
OPTIONS = ("--formulas", "formulas.txt", "--inputs", "private")
SPOT, DETAIL = ["1200.11", "1200.12", "1200.01"], ["4000.20", "1210.21", "1210.22", "1210.23"]


def table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows), ""])


def wide(rows):
    hours = ["01", "02", "02*", *(f"{n:02}" for n in range(3, 25))]
    numbers = ["4000.01", "4000.04", "4000.60", "1301.11", *["3013.01"] * 25, "1301.12", "1301.13"]
    names = [
        "Customer ID",
        "Date",
        "Schedule",
        "Rate",
        *(f"EPT HE {n}" for n in hours),
        "Use",
        "Charge ($)",
    ]
    listed = [
        [3, day(1), name, rate, 1, 1, "", *[1] * 22, use, rate * use] for name, rate, use in rows
    ]
    return report("Wide", 3, (1, 30), "12/05/2017", numbers, names, listed)


def prepare(folder):
    """Each account has 10 MWh a day at $3, unless its rows say otherwise."""
    zoned = ["4000.32", "1400.11", "1400.12", "1400.01"]
    peaks = ["4000.01", "4000.04", "4000.32", "1600.11", "1600.01"]
    downloads = {
        # A wrong price, a wrong quantity, and no row on 11/03.
        "1.csv": other(
            "Spot", 1, (1, 4), 20, SPOT, [(1, 10, 4, 40), (2, 12, 3, 36), (4, 10, 3, 30)]
        ),
        # Load at the wrong node, a wrong product, a summary above its detail, and a missing node.
        "2 detail.csv": other(
            *("Detail", 2, (1, 4), 20, DETAIL),
            [
                *((1, 7, 4, 1, 4), (1, 8, 6, 2, 12), (2, 7, 5, 1, 9), (2, 8, 5, 2, 10)),
                *((3, 7, 5, 1, 5), (3, 8, 5, 2, 10), (4, 7, 5, 1, 5)),
            ],
        ),
        "2.csv": other(
            "Summary", 2, (1, 5), 20, ["1210.01"], [(1, 16), (2, 19), (3, 22), (4, 5), (5, 15)]
        ),
        "3.csv": wide([("9-1", 2, 25), ("9-3", 6, 24), ("9-9", 1, 24)]),
        "3 bill.csv": statement(3, 1, 30, {1301: 50, 1303: 144}),
        "4.csv": other("Zones", 4, (1, 2), 20, zoned, [(1, "A", 4, 3, 12), (1, "B", 6, 3, 18)]),
        "5.csv": other("Nodes", 5, (1, 1), 20, ["1500.11", "1500.12", "1500.01"], [(1, 10, 1, 10)]),
        # PJM has no row on 11/30, and the table has no price for 11/29 or 11/30.
        "6.csv": other(
            "Spot", 6, WHOLE_MONTH, "12/05/2017", SPOT, [(n, 10, 3, 30) for n in range(1, 30)]
        ),
        "6 bill.csv": statement(6, 1, 30, {1200: 870}),
        "7.csv": report(
            *("Peaks", 7, WHOLE_MONTH, "12/05/2017", peaks),
            ["Customer ID", "Date", "Zone", "Peak (MW)", "Charge ($)"],
            [[7, day(n), "PECO", 100, 9] for n in WHOLE_MONTH],
        ),
        "8.csv": other("Orphan", 8, (1, 1), 20, ["1700.01"], [(1, 55)]),
    }
    days = {1: range(1, 5), 4: (1, 2), 6: WHOLE_MONTH}
    tables = {
        "prices.csv": table("date,lmp", ((day(n), 3) for n in range(1, 29))),
        "meter.csv": table(
            "customer_id,ept_hour_ending,mwh",
            ((a, f"{day(n)} {h:02}", 5) for a in days for n in days[a] for h in (1, 24)),
        ),
        "schedule.csv": table(
            "customer_id,date,node,mwh",
            [*((2, day(n), node, 5) for n in WHOLE_MONTH for node in (7, 8)), (2, day(2), 9, 1)],
        ),
        "nodes.csv": table("node,price", [(7, 1), (8, 2)]),
        "fees.csv": table(
            "month,schedule,Rate ($/MW-Day)",
            [("2017-11", *e) for e in (("9-1", 2), ("9-3", 5), ("9-9", 1))],
        ),
        "peaks.csv": table("zone,start_date,end_date,mw", [("Peco", "", "", 100)]),
    }
    write_files(folder / "pjm", downloads)
    write_files(folder / "private", tables)
    write_files(folder, {"formulas.txt": FORMULAS})


@pytest.fixture
def result(once):
    return checked(once, "own-tables", prepare, *OPTIONS)


def found(result, account):
    rows = result.query(
        f"from fct_findings where customer_id = {account} order by period, line_item"
    )
    return [(r["period"][3:5], r["line_item"], r["cause"], r["columns"], r["amount"]) for r in rows]


def cautions(result, account):
    rows = result.query(f"from fct_cautions where customer_id = {account}")
    return sorted((row["kind"], row["amount"] or 0, row["message"]) for row in rows)


def test_a_wrong_operand_and_a_missing_row_are_priced(result):
    assert found(result, 1) == [
        *(("01", 1200, "input", "1200.12", 10), ("02", 1200, "input", "1200.11", 6)),
        ("03", 1200, "missing_from_pjm", "1200.01", -30),
    ]
    assert cautions(result, 1) == []


def test_an_error_in_a_detail_report_is_priced_once_on_its_summary(result):
    assert found(result, 2) == [
        *(("01", 1210, "input", "1210.21", 1), ("02", 1210, "formula", "1210.23", 4)),
        *(("03", 1210, "formula", "1210.01", 7), ("04", 1210, "missing_from_pjm", "1210.01", -10)),
    ]


def test_a_sum_is_not_taken_for_zero_where_its_report_is_absent(result):
    (_, (kind, amount, message)) = cautions(result, 2)
    assert (kind, amount) == ("not_recomputed", 15)
    assert "the report that it sums was not downloaded" in message
    ((kind, amount, message),) = cautions(result, 8)
    assert (kind, amount) == ("not_recomputed", 55)
    assert "No other download has 1700.23" in message


def test_a_wide_report_bills_each_line_from_its_own_rows(result):
    assert found(result, 3) == [
        ("01", 1301, "formula", "1301.12", 2),
        ("01", 1303, "input", "1301.11", 24),
    ]
    lines = result.query(
        "select line_item, in_reports, in_bill from fct_bill_bridge where customer_id = 3"
    )
    assert {tuple(row.values()) for row in lines} == {(1301, 2, 0), (1303, 24, 0)}


def test_a_join_neither_doubles_nor_drops_a_dollar(result):
    assert found(result, 4) == found(result, 5) == found(result, 6) == []
    (_, _, unpriced), (kind, amount, shared) = cautions(result, 4)
    assert (kind, amount) == ("conflict", 30)
    assert "would each be given the same quantity" in shared
    assert 'add "by figure_4000_32"' in shared
    assert "Zones lacks 1 row from 11/02/2017 on, for which meter has a quantity" in unpriced
    ((kind, amount, several),) = cautions(result, 5)
    assert (kind, amount) == ("conflict", 10)
    assert "nodes.csv, line 2 and nodes.csv, line 3" in several
    assert "The column node tells them apart" in several
    assert (
        "schedule.csv, line 62: This quantity matches no row of Detail" in cautions(result, 2)[0][2]
    )


def test_a_day_that_a_table_lacks_is_not_compared_and_is_taken_on_trust(result):
    (_, _, unpriced), (kind, _, message) = cautions(result, 6)
    assert "Spot lacks 1 row from 11/30/2017 on" in unpriced
    assert kind == "not_compared"
    assert "not compared with Spot (prices) on 11/29/2017" in message
    trusted = result.query("select column_number, line_items, amount from fct_taken_on_trust")
    assert [tuple(row.values()) for row in trusted if row["line_items"] < "1400"] == [
        *((None, "1301 1303", 194), ("1200.12", "1200", 30), ("1210.01", "1210", 15))
    ]
    summary = json.loads((result.out / "summary.json").read_text("utf-8"))
    assert (summary["recomputed"], summary["verified"]) == (1064, 840)
    assert summary["headline"].endswith("100% of the bill recomputed and 78.9% verified.")


def test_where_nearly_every_row_differs_the_formula_is_suspected_first(result):
    assert {each[2:] for each in found(result, 7)} == {("input", "1600.11", 0)}
    (said,) = (n for n, line in enumerate(result.printed.splitlines()) if "Suspect this" in line)
    assert said == 1
    assert "line 20: Column 1600.11 of Peaks differs on 30 of 30 rows" in result.printed


def test_unpublished_days_are_settled_from_the_tables(result):
    rows = result.query("from fct_accruals where customer_id in (1, 2, 4) order by customer_id")
    assert [(row["method"], row["estimated"]) for row in rows] == [
        *(("recent_days", Decimal("689.00")), ("inputs", 25 * 15), ("recent_days", 420))
    ]


def test_both_figures_are_shown_and_only_explain_cites_the_private_file(result):
    with open_check(result.out) as connection:
        ids = connection.execute("select finding_id from fct_findings").fetchall()
        said = {each: "\n".join(finding_explanation(connection, each)) for (each,) in ids}
    assert "1200.12 Figure 1200.12 = 3  [prices.csv, line 2]" in said["Spot-1-20171101-1200-input"]
    assert "[meter.csv, lines 6-7]" in said["Spot-1-20171103-1200-missing_from_pjm"]
    assert "on Detail, 11/01/2017, 7: PJM 4, ours 5" in said["Summary-2-20171101-1210-input"]
    assert "[schedule.csv, line 2]" in said["Summary-2-20171101-1210-input"]
    words = ("explain", result.out, "--check", "--customer", "1", "--column", "1200.01")
    assert "[meter.csv, lines 6-7]" in msrs(*words, "--at", day(3)).out
    book = openpyxl.load_workbook(result.out / "dispute-1.xlsx")
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    for part in ("1200.12 = prices.lmp", "PJM 4, ours 3", "PJM has no row, ours 30.00"):
        assert part in cells
    assert ".csv" not in cells
    assert "private" not in cells


def test_the_starter_shows_how_to_verify_and_lists_the_hours_once(result):
    starter = (result.out / "formulas-starter.txt").read_text("utf-8")
    assert "SUM(meter.mwh)" in starter
    assert "SUM(hours) adds up, with $194.00 taken on trust" in starter
    assert "EPT HE" not in starter


def test_a_finding_clears_on_evidence_and_waits_without_its_table(once, result):
    def later(folder):
        shutil.copytree(result.folder, folder, dirs_exist_ok=True)
        rows = [(1, 10, 4, 40), *((n, 10, 3, 30) for n in (2, 3, 4))]
        files = {
            "pjm/1 again.csv": other("Spot", 1, (1, 4), 21, SPOT, rows, counter=1),
            "private/prices.csv": table("date,lmp", ((day(n), 3) for n in range(2, 29))),
            "private/meter.csv": table(
                "customer_id,date,mwh", ((1, day(n), 10) for n in range(1, 11))
            ),
            "private/schedule.csv": table("customer_id,date,node,mwh", [(2, day(9), 7, 5)]),
        }
        write_files(folder, files)

    second = checked(once, "own-tables-later", later, *OPTIONS)
    rows = second.query(
        "from fct_tracked_findings where customer_id < 3 order by customer_id, period"
    )
    assert [row["state"] for row in rows] == [
        "kept",
        "cleared",
        "cleared",
        "kept",
        "open",
        "open",
        "kept",
    ]
    (accrual,) = second.query("from fct_accruals where customer_id = 1")
    assert (accrual["method"], accrual["estimated"]) == (
        "partly_inputs",
        6 * 30 + 20 * Decimal("32.5"),
    )


@pytest.mark.parametrize(
    ("formulas", "cause"),
    [
        (
            "1200.01 = 1 where 1200.11 > 9\n1200.01 = 2 where 1200.12 = 4",
            "line 2: This formula and that of line 1 both hold for 1200.01 on pjm/1.csv, line 6",
        ),
        ("1210.01 = SUM(1210.23)\n1210.21 = SUM(1210.01)", "circle: "),
    ],
)
def test_two_formulas_on_a_row_and_a_circle_of_reports_are_refused(tmp_path, formulas, cause):
    prepare(tmp_path)
    write_files(tmp_path, {"formulas.txt": formulas})
    assert cause in msrs("check", "pjm", *OPTIONS[:2], "--out", "out", cwd=tmp_path, expect=2).err


def test_a_load_brings_no_warning_about_a_report_that_is_not_in_the_folder(tmp_path):
    hours = (("1", f"11/01/2023 {hour:02}", 0.5 * (hour < 21)) for hour in range(1, 25))
    files = {
        "pjm/1.csv": other("Spot", 1, (1, 1), 20, SPOT, [(1, 12, 3, 36)]).replace("2017", "2023"),
        "private/customers.csv": "customer_id,customer_code\n1,A1\n",
        "private/rt_load.csv": table("customer_id,ept_hour_ending,rt_load", hours),
        "formulas.txt": "1200.01 = 1200.11 * 1200.12\n1200.11 = rt_load",
    }
    write_files(tmp_path, files)
    printed = msrs("check", "pjm", *OPTIONS, "--out", "out", cwd=tmp_path, expect=1).out
    assert printed.startswith("1 finding (+$6.00 on charges) and no cautions.")
    assert "Warning" not in printed


def supplier(tmp_path, *words, expect):
    options = (
        *words,
        "--formulas",
        "formulas.txt",
        "--inputs",
        "inputs",
        "--out",
        tmp_path / "out",
    )
    run = msrs("check", *options, cwd=SHARED / "cases/supplier", expect=expect)
    return Checked(tmp_path, expect, run.out, None)


@needs_shared
@pytest.mark.cases
def test_the_suppliers_clean_month(tmp_path):
    (verdict,) = supplier(tmp_path, "clean", "--tolerance", "0", expect=0).query("from fct_verdict")
    assert (verdict["cautions"], str(verdict["recomputed"]), str(verdict["verified"])) == (
        0,
        "81451199.75",
        "81255307.33",
    )


@needs_shared
@pytest.mark.cases
def test_the_suppliers_errors(tmp_path):
    sums = "select customer_id, cause, line_item, sum(amount)::text from fct_findings group by all"
    assert {tuple(row.values()) for row in supplier(tmp_path, "errors", expect=1).query(sums)} == {
        *((7101, "input", 1100, "342897.30"), (7101, "input", 1200, "110325.36")),
        *((7101, "input", 1205, "-3066.20"), (7101, "input", 1210, "2590.16")),
        *((7101, "input", 1303, "267742.74"), (7101, "formula", 1210, "18000.00")),
        *((7101, "formula", 1301, "1432.50"), (7102, "input", 1200, "-31020.36")),
        (7102, "missing_from_pjm", 1200, "106428.54"),
    }


@needs_shared
@pytest.mark.cases
def test_the_suppliers_unpublished_days(tmp_path):
    settled = (
        "select customer_id, line_item, estimated::text from fct_accruals where method = 'inputs'"
    )
    assert {
        tuple(row.values()) for row in supplier(tmp_path, "unpublished", expect=0).query(settled)
    } == {
        *((7101, 1100, "1279836.44"), (7101, 1200, "7381443.36"), (7101, 1205, "7057.12")),
        *((7101, 1210, "177596.09"), (7102, 1200, "-1190508.57")),
    }
