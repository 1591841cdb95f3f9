"""Findings from one check to the next: their states, the user's notes, and the workbook."""

import json
import os
import re
import shutil
from datetime import datetime
from decimal import Decimal

import openpyxl
import pytest
from checking import under_verdict
from mishaps import AT_THE_SWAP, KILL, held_open, msrs_after
from pjm_folder import day, month_to_date, orch, text
from support import msrs, query, read_csv, write_files

pytestmark = pytest.mark.skipif(os.name != "posix", reason="kills a check with a signal")

HEADER = (
    "finding_id,state,report,customer_id,customer_code,period,item_id,line_item,cause,columns,"
    "amount,pjm_version,file,line,first_seen,decision,note,item_key,cleared_by"
)
DAYS = range(1, 7)
FIXED, GROWS = (f"ORCh-1-2017110{n}-1370-formula" for n in (2, 3))
METER, SISTER = "ORCh-2-20171104-1370-input", "ORCh-1-20171104-1370-carried"
BALANCING, BILL = "ORCh-2-20171101-1375-input", "bill-1-20171101-1370"
LIVE_NOTE = "=HYPERLINK(1) <r>x</r> _x0041_"
CHECK = ("check", "pjm", "--out", "out")
WITH_INPUTS = (*CHECK, "--inputs", "in")


def downloads(overcharges):
    """Account 1 is overcharged on some days, and its bill has $30 more than that on the 5th."""
    first = orch(1, DAYS, 7, dict.fromkeys(DAYS, 1000))
    charges = {n: 1000 + Decimal(overcharges.get(n, 0)) for n in DAYS}
    for n, charge in charges.items():
        row = f"{day(n)},100000,1000,0,100000,"
        first = first.replace(f"{row}1000,", f"{row}{charge},")
    return {
        "pjm/one.csv": first,
        "pjm/=two.csv": orch(2, DAYS, 7, dict.fromkeys(DAYS, 2000), reliability=5),
        "pjm/bill.csv": month_to_date(1, 7, {1370: [charges[n] + 30 * (n == 5) for n in DAYS]}),
    }


def inputs():
    """Account 2 metered half of what PJM has on the 4th, and has $2 less balancing on the 1st."""
    loads = [
        [account, f"{day(n)} {hour:02}", (hour == 1) * 1000 * (1 if n == 4 else account)]
        for account in (1, 2)
        for n in DAYS
        for hour in range(1, 25)
    ]
    loads += [[account, f"{day(5)} 02*", 0] for account in (1, 2)]
    charges = [[2, day(n), 3 if n == 1 else 5] for n in DAYS]
    return {
        "in/customers.csv": "customer_id,customer_code\n1,A1\n2,A2\n",
        "in/da_load.csv": text([["customer_id", "ept_hour_ending", "da_load"], *loads]),
        "in/balancing_charges.csv": text([["customer_id", "date", "1375.41"], *charges]),
    }


@pytest.fixture(scope="module")
def mornings(once):
    """Five checks into one folder. Each leaves a copy of it, with what it printed."""

    def make(folder):
        def keep(name, result):
            shutil.copytree(folder / "out", folder / name)
            (folder / name / "run.json").write_text(json.dumps([result.code, result.out]))

        def check(name, *arguments):
            keep(name, msrs(*arguments, cwd=folder, expect=None))

        write_files(folder, downloads({2: "50", 3: "7", 6: "0.01"}) | inputs())
        check("first", *WITH_INPUTS)

        # The user copies findings.csv, and marks it. A check is killed as it publishes.
        rows = {row["finding_id"]: row for row in read_csv(folder / "out/findings.csv")}
        rows[FIXED].update(decision="Disputed", note="'" + LIVE_NOTE)
        rows[GROWS].update(decision="accepted", note="<r>small</r>")
        rows[BALANCING].update(decision="accepted")
        rows["typo"] = rows[BILL] | {"finding_id": "ORCh-9", "decision": "accepted"}
        notes = text([HEADER.split(","), *(row.values() for row in rows.values())])
        write_files(folder, downloads({2: "50", 3: "9", 6: "0.01"}) | {"pjm/notes.csv": notes})
        killed = AT_THE_SWAP.format("check.duckdb", KILL)
        msrs_after(killed, *CHECK, "--start", day(6), cwd=folder, expect=-9)
        with held_open(folder / "out/check.duckdb", read_only=False):
            check("second", *WITH_INPUTS, "--notes", "pjm/notes.csv")
        (folder / "pjm/notes.csv").rename(folder / "second/notes.csv")
        (folder / "second/notes_as_written.csv").write_text(notes, newline="")

        # PJM mends one day. This check has no balancing file, and ends before the others.
        write_files(folder, downloads({3: "9", 6: "0.01"}))
        (folder / "in/balancing_charges.csv").unlink()
        refused = AT_THE_SWAP.format("out/check.xlsx", "raise PermissionError")
        keep("third", msrs_after(refused, *WITH_INPUTS, "--end", day(2), cwd=folder, expect=None))

        accepted = [[each, "accepted"] for each in (GROWS, METER, SISTER, BALANCING, BILL)]
        write_files(folder, inputs() | {"notes.csv": text([["finding_id", "decision"], *accepted])})
        write_files(folder, {"out/~$check.xlsx": "Excel's"})
        check("fourth", *WITH_INPUTS, "--notes", "notes.csv")

    return once("mornings", make)


def states(folder):
    rows = read_csv(folder / "findings.csv")
    return {row["finding_id"]: (row["state"], row["amount"]) for row in rows}


def ran(folder):
    return json.loads((folder / "run.json").read_text())


def test_each_problem_is_one_signed_finding_on_its_own_line(mornings):
    assert (mornings / "first/findings.csv").read_text().splitlines()[0] == HEADER
    assert states(mornings / "first") == {
        FIXED: ("new", "50.00"),
        GROWS: ("new", "7.00"),
        # With 1,000 MWh less in PJM's 100,000, each account's 1,000 MWh cost $1,010.10.
        METER: ("new", "989.90"),
        SISTER: ("new", "-10.10"),
        BALANCING: ("new", "2.00"),
        BILL: ("new", "30.00"),
    }
    rows = {row["finding_id"]: row for row in read_csv(mornings / "first/findings.csv")}
    assert list(rows[SISTER].values())[2:14] == [
        *("ORCh", "1", "A1", "11/04/2017", "", "1370", "carried", "3000.37", "-10.10"),
        *("20171101.000", "pjm/one.csv", "9"),
    ]
    assert [rows[BILL][name] for name in ("report", "cause", "file")] == [
        "",
        "bill",
        "pjm/bill.csv",
    ]


def test_the_bridge_splits_a_lines_difference(mornings):
    (line,) = query(mornings / "first/check.duckdb", "from fct_bill_bridge")
    parts = ("difference", "in_reports", "within_tolerance", "in_bill")
    assert [str(line[name]) for name in parts] == ["76.91", "46.90", "0.01", "30.00"]


def test_the_summary_groups_a_run_of_days(mornings):
    code, printed = ran(mornings / "first")
    assert code == 1
    assert under_verdict(printed).startswith("New: 6 findings, +$1,068.80 on charges.\n")
    assert "DA Operating Reserve Charge, 2 days from 11/02 to 11/03, +$57.00" in printed
    assert "DA Load of another account, on 11/04, -$10.10" in printed
    assert "The bill's own error, on 11/05, +$30.00" in printed


def test_a_killed_check_and_a_locked_database_lose_no_state(mornings):
    first, second = states(mornings / "first"), states(mornings / "second")
    assert second == {key: ("open", amount) for key, (_, amount) in first.items()} | {
        GROWS: ("changed", "9.00")
    }
    printed = ran(mornings / "second")[1]
    assert under_verdict(printed).startswith(
        "Changed: 1 finding, +$9.00 on charges.\nOpen: 4 findings"
    )
    assert "on 11/03, +$9.00 (was +$7.00)" in printed


def test_notes_mark_findings_and_an_acceptance_holds_for_its_amount(mornings):
    second = mornings / "second"
    noted = {r["finding_id"]: (r["decision"], r["note"]) for r in read_csv(second / "findings.csv")}
    assert noted[FIXED] == ("disputed", "'" + LIVE_NOTE)
    assert noted[GROWS] == ("", "<r>small</r>")
    assert noted[BALANCING] == ("accepted", "")
    code, printed = ran(second)
    assert code == 1
    assert f"{GROWS} was accepted at +$7.00, and is now +$9.00." in printed
    assert "pjm/notes.csv, line 8: The note on ORCh-9 matches no finding or caution." in printed
    assert "Skipped" not in printed
    assert (second / "notes.csv").read_bytes() == (second / "notes_as_written.csv").read_bytes()


def test_only_what_a_check_could_have_found_clears(mornings):
    assert states(mornings / "third") == {FIXED: ("cleared", "50.00")}
    code, printed = ran(mornings / "third")
    kinds = {row["kind"] for row in read_csv(mornings / "third/cautions.csv")}
    assert (code, kinds) == (1, {"not_recomputed"})
    assert under_verdict(printed).startswith("Cleared: 1 finding, +$50.00 on charges.\n")


def test_the_others_come_back_as_open_and_once_accepted_set_no_exit_status(mornings):
    first, fourth = (read_csv(mornings / name / "findings.csv") for name in ("first", "fourth"))
    assert {row["finding_id"] for row in fourth} == {GROWS, METER, SISTER, BALANCING, BILL}
    assert {(row["state"], row["first_seen"]) for row in fourth} == {
        ("open", first[0]["first_seen"])
    }
    code, printed = ran(mornings / "fourth")
    assert (code, printed.splitlines()[1]) == (0, "Accepted: 5 findings, +$1,020.80 on charges.")


def test_a_workbook_that_is_held_open_costs_nothing_else(mornings):
    third = mornings / "third"
    assert "out/check.xlsx could not be replaced, so it is still the old one" in ran(third)[1]
    assert (third / "check.xlsx").read_bytes() == (mornings / "second/check.xlsx").read_bytes()
    assert [row["State"] for row in sheet(third / "new-check.xlsx", "Findings")] == ["cleared"]
    assert "A spreadsheet has the old check.xlsx open" in ran(mornings / "fourth")[1]


def sheet(path, name):
    headings, *rows = openpyxl.load_workbook(path)[name].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_every_sheet_has_a_frozen_header_a_filter_and_widths(mornings):
    book = openpyxl.load_workbook(mornings / "second/check.xlsx")
    assert book.sheetnames[1:6] == ["Summary", "Bill", "Findings", "Restatements", "Dispute"]
    for page in book.worksheets[1:]:
        assert page.freeze_panes.endswith("2")
        is_empty = bool(page.merged_cells.ranges)  # and says so, under its filter
        assert page.auto_filter.ref == re.sub(r"2$", "1" if is_empty else "2", page.dimensions)
        assert page.column_dimensions["A"].customWidth
        assert {cell.data_type for row in page for cell in row} <= {"s", "n", "d"}


def test_the_workbook_has_real_cells_and_text_stays_text(mornings):
    path = mornings / "second/check.xlsx"
    line = sheet(path, "Summary")[0]
    assert (line["Month"], line["Line item"]) == (datetime(2017, 11, 1), 1370)
    parts = ("Difference", "In the reports", "Within tolerance", "In the bill", "Set aside")
    assert [line[f"{name} ($)"] for name in parts] == [78.91, 48.9, 0.01, 30, 0]
    notes = {row["Finding ID"]: row["Note"] for row in sheet(path, "Findings")}
    assert (notes[FIXED], notes[GROWS]) == (LIVE_NOTE, "<r>small</r>")


def test_the_dispute_sheet_has_the_evidence_of_what_is_not_accepted(mornings):
    rows = {row["Finding ID"]: row for row in sheet(mornings / "second/check.xlsx", "Dispute")}
    assert set(rows) == {FIXED, GROWS, METER, SISTER, BILL}
    named = (
        "Column",
        "PJM's figure",
        "Our figure",
        "Amount ($)",
        "Version",
        "File",
        "Line in file",
    )
    assert [rows[METER][name] for name in named] == [
        *("3000.37 DA Load (MWh)", 2000, 1000, 989.9, "20171101.000", "pjm/=two.csv", 9)
    ]
    assert rows[METER]["Formula"].splitlines() == [
        "1370.01 = 1370.11 × (3000.37 + 1370.12) / 1370.13",
        "Line 1370 = 1370.01",
    ]
    total = "1370.13 Total PJM DA Load Plus Exports: PJM 100000.000000, ours 99000.000000"
    assert total in rows[METER]["Operands"].splitlines()
    assert [rows[SISTER][name] for name in named[1:3]] == [100000, 99000]
    assert [rows[FIXED][name] for name in named[1:3]] == [1050, 1000]
    assert "on 11/05" in rows[BILL]["Operands"]


def test_notes_that_would_be_lost_or_misread_are_refused(mornings, tmp_path):
    out = shutil.copytree(mornings / "first", tmp_path / "out")
    command = ("check", mornings / "pjm", "--out", out, "--notes")
    assert "would be lost" in msrs(*command, out / "findings.csv", expect=2).err
    assert "is not a file" in msrs(*command, out / "absent.csv", expect=2).err
    rows = [["finding_id", "decision", "amount"], [BILL, "fine", ""], [METER, "accepted", "x"]]
    write_files(tmp_path, {"notes.csv": text(rows)})
    refusal = msrs(*command, tmp_path / "notes.csv", expect=2).err
    assert 'line 2, column decision, value "fine"' in refusal
    assert 'line 3, column amount, value "x"' in refusal
    assert states(out) == states(mornings / "first")
