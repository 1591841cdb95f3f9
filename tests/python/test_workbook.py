"""The workbook's limits, and the files that it must not replace."""

import shutil
from decimal import Decimal

import openpyxl
from checking import sample_check

from msrs.results.check_summary import gather
from msrs.store import database
from msrs.writing import check_workbook, dispute_files, earlier_files, workbooks
from msrs.writing.page_layout import Field, Sheet, Table
from msrs.writing.sheets import lists


def test_past_its_limit_a_sheet_has_the_largest_rows_and_points_to_the_csv(
    once, sample, tmp_path, monkeypatch
):
    monkeypatch.setattr(lists, "MOST_ROWS", 2)
    path = shutil.copy(sample_check(once, sample).out / "check.duckdb", tmp_path)
    with database.open_file(tmp_path / path) as connection:
        check_workbook.write(connection, gather(connection), tmp_path)
        (name,) = dispute_files.write(connection, tmp_path)
    remark, headings, *rows = openpyxl.load_workbook(tmp_path / "check.xlsx")["Dispute"].values
    assert remark[0] == "These are the largest 2 of 3 rows. All are in findings.csv."
    assert sorted(row[headings.index("Amount ($)")] for row in rows) == [90, 250]
    letter, listed = openpyxl.load_workbook(tmp_path / name)
    assert "refund or pay $354.47." in letter["A5"].value
    assert listed.max_row == 4  # each problem keeps its largest row


def test_the_bill_has_each_adjustment_apart_with_its_note(once, sample):
    book = openpyxl.load_workbook(sample_check(once, sample).out / "check.xlsx")
    headings, *rows = book["Bill"].values
    lines = [dict(zip(headings, row, strict=True)) for row in rows]
    (adjustment,) = (line for line in lines if line["Part"] == "Adjustment")
    assert (adjustment["Month"].month, adjustment["On the bill of"].month) == (9, 11)
    assert (adjustment["Name"], adjustment["Billed ($)"]) == (
        "Day-ahead Scheduling Reserve",
        -41.17,
    )
    assert "without the original statement" in adjustment["Note"]


def test_a_number_that_a_cell_would_cut_is_written_as_text(tmp_path):
    figures = [Decimal("1234567890123.45"), Decimal("12345678901234.56"), Decimal("5.000000000")]
    sheet = Sheet("A", [Table([Field("Figure", "figure")], [[each] for each in figures])])
    workbooks.write(tmp_path / "a.xlsx", [sheet])
    cells = [row[0] for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["A"].values]
    assert cells[1:] == [1234567890123.45, "12345678901234.56", 5]


def test_a_workbook_of_the_users_own_is_left_alone(tmp_path):
    work, out = tmp_path / "work", tmp_path
    work.mkdir()
    workbooks.write(work / "check.xlsx", [])
    openpyxl.Workbook().save(out / "check.xlsx")
    before = (out / "check.xlsx").read_bytes()
    way = earlier_files.make_way(out, work, ["check.xlsx"])
    (remark,) = way.remarks
    assert (way.targets, (out / "check.xlsx").read_bytes()) == (
        {"check.xlsx": out / "new-check.xlsx"},
        before,
    )
    assert "is not a workbook that msrs wrote" in remark
