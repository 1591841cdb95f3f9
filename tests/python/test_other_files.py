"""The rest of a download folder: other reports, failed downloads and ZIP files."""

from decimal import Decimal

import pytest
from checking import checked
from defusedxml import ElementTree
from pjm_folder import ORCH, day, month_to_date, orch, other, report, statement, tie_out, warned
from saved_forms import land, zipped
from support import SHARED, msrs, needs_shared, read_csv, write_files

from msrs.reading import limits

REGIONAL = ["1375.41", "1375.45", "1375.49", "1375.53", "1375.57", "1375.61"]
DOWNLOAD = orch(1, (1, 1), 2, {1: 10})


def landed(tmp_path, files):
    """Beside a sound download, so that the folder is not refused as a whole."""
    return land(downloads=[write_files(tmp_path, {"sound.csv": DOWNLOAD, **files})])


class TestOtherReportsAlone:
    @pytest.fixture
    def result(self, once):
        def prepare(folder):
            hourly = report(
                *("Losses", 1, (5, 5), 7),
                ["4000.01", "4000.05", "1220.01", "1220.02", "1220.10"],
                ["Customer ID", "EPT Hour Ending", "Day-ahead ($)", "Balancing ($)", "Price"],
                [[1, f"{day(5)} {hour}", ".50", "-.17", 99] for hour in ("02", "02*", "24")],
            )
            monthly = other("Condensing", 1, (1, 30), "12/05/2017", ["1380.01"], [(1, "1,200.00")])
            for old, new in (
                ("Start Date:,11/01/2017", 'Start Month:,"November, 2017"'),
                ("End Date:,11/30/2017", 'End Month:,"November, 2017"'),
                ("4000.04", "4000.03"),
                (",Date,", ",Month,"),
                (",11/01/2017,", ',"November, 2017",'),
            ):
                monthly = monthly.replace(old, new)
            files = {
                "losses.csv": hourly,
                "monthly.csv": monthly,
                "old.csv": other("Spot", 1, (1, 2), 3, ["1200.01"], [(1, 5), (2, 6), (2, 6)]),
                "new.csv": other("Spot", 1, (2, 3), 4, ["1200.01"], [(2, 7), (3, 8)]),
                "again.csv": other("Spot Detail", 1, (1, 1), 3, ["1200.01"], [(1, 2), (1, 3)]),
                "cut.csv": other("Cut", 1, (1, 1), 3, ["1210.01"], [(1, 2)]).rpartition("End")[0],
                "bill.csv": month_to_date(1, 9, {1200: [5, 7, 10], 1220: [0, 0, 0, 0, "0.99"]}),
                "2.csv": monthly.replace("1,A1", "2,A2").replace("Company 1", "Company 2"),
                "2 bill.csv": statement(2, 1, 30, {1380: 1200, 1200: 4}),
                "3.csv": monthly.replace("1,A1", "3,A3").replace("Company 1", "Company 3"),
                "3 bill.csv": month_to_date(3, "12/06/2017", {1380: [40] * 30}),
            }
            write_files(folder / "pjm", files)

        return checked(once, "other-reports", prepare)

    def test_a_summed_difference_is_a_caution_and_no_finding(self, result):
        assert (result.code, tie_out(result, 1)[1200]) == (1, (22, 20, "summed", False))
        assert not result.query("from fct_findings")
        assert tie_out(result, 1, "fct_daily_tie_out")[3, 1200] == (10, 8, "summed", False)
        printed = [line.split()[4:7] for line in result.printed.splitlines()]
        assert ["+2.00", "Sum", "differs"] in printed

    def test_only_the_first_nine_columns_of_a_line_are_billed(self, result):
        assert tie_out(result, 1)[1220] == (Decimal("0.99"), Decimal("0.99"), "summed", False)

    def test_a_monthly_report_is_tied_by_the_month(self, result):
        assert tie_out(result, 2) == {
            1380: (1200, 1200, "summed", False),
            1200: (4, None, "not_checked", False),
        }
        assert tie_out(result, 3) == {1380: (1200, 1200, "summed", False)}

    def test_the_cells_that_stand_are_kept_as_text_and_as_numbers(self, result):
        cells = result.query(
            "select title, period, text, number, file, line from fct_other_report_cells"
            " where customer_id = 1 and title in ('Spot', 'Condensing')"
            " and column_number not like '4000%' order by all"
        )
        assert [tuple(cell.values()) for cell in cells] == [
            ("Condensing", day(1), "1,200.00", 1200, "pjm/monthly.csv", 6),
            ("Spot", day(1), "5", 5, "pjm/old.csv", 6),
            ("Spot", day(2), "7", 7, "pjm/new.csv", 6),
            ("Spot", day(3), "8", 8, "pjm/new.csv", 7),
        ]

    def test_a_damaged_one_is_left_out_and_named(self, result):
        ((file, message),) = warned(result, "unread_file")
        assert (file, "no End of Report" in message) == ("pjm/cut.csv", True)


def test_orch_is_held_to_the_regional_report_of_its_version(tmp_path):
    def regional(account, east, counter=0):
        return other("Regional", account, (1, 1), 3, REGIONAL, [(1, 3, east, 1, 0, 0, 0)], counter)

    files = {f"{n}.csv": orch(n, (1, 1), 3, {1: 10}, reliability=6) for n in (1, 2, 3)}
    files |= {"r1.csv": regional(1, 2), "r2.csv": regional(2, 0), "r3.csv": regional(3, 0, 1)}
    files |= {
        "4 stale.csv": regional(4, 2),
        "4 then.csv": orch(4, (1, 1), 3, {1: 10}, reliability=6),
        "4 now.csv": orch(4, (1, 1), 5, {1: 10}, reliability=9),
        "5.csv": regional(5, 2),
        "5 no row.csv": orch(5, (1, 1), 5, {}),
    }
    files["twice.csv"] = other("Detail", 1, (1, 1), 3, ["1370.01"], [(1, 10)])
    files["bill.csv"] = month_to_date(1, 3, {1370: [10], 1375: [6]})
    run = msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path, expect=1)
    assert "conflict, A5, 2017-11, line 1375, +$6.00: The Regional Balancing report has" in run.out
    assert [
        (row["customer_id"], row["column_number"], row["difference"], row["cause"])
        for row in read_csv(tmp_path / "variances.csv")
    ] == [("2", "1375.36", "2.00", "formula"), ("2", "1375.01", "2.00", "carried")]
    tied = read_csv(tmp_path / "bill_tie_out.csv")
    assert [(row["difference"], row["status"]) for row in tied] == [("0.00", "checked")] * 2
    figure = ("--customer", "A2", "--column", "1375.36", "--at", day(1))
    assert "but PJM's Regional Balancing rows give 4.00" in msrs("explain", tmp_path, *figure).out


def test_other_reports_that_cannot_be_ranked_must_agree(tmp_path):
    files = {f"{n}.csv": other("Spot", 1, (1, 1), 3, ["1200.01"], [(1, n)]) for n in (5, 6)}
    printed = msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path, expect=1).out
    assert "6.csv covers the same day with other figures" in printed


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("Authentication failure\n", "failed_download"),
        ("Authentication failure".encode("utf-16"), "failed_download"),
        ("", "failed_download"),
        ("\ufeff<!DOCTYPE html>\n<html><body><br>Sign in</body></html>", "failed_download"),
        ('<?xml version="1.0"?>\n<error><message>No access</message></error>', "failed_download"),
        ("<s:Envelope xmlns:s='urn:x'><s:Fault/></s:Envelope>", "failed_download"),
        ("<ROWSET><ERROR>ORA-01017</ERROR></ROWSET>", "failed_download"),
        ('{\n"error": "session expired"\n}', "failed_download"),
        ("<Report><Rows/></Report>", "skipped_file"),
        ('<ROWSET><ROW BLI_ID="1"/></ROWSET>', "unread_file"),
        ("<ROWSET>Try later</ROWSET>", "skipped_file"),
        (zipped({}), "skipped_file"),
    ],
)
def test_what_was_not_read_is_named(tmp_path, content, kind):
    found = landed(tmp_path, {"report.csv": content})
    assert [fault[0] for fault in found.faults("warning")] == [kind]
    assert len(found.cells("download_titles", "source_file")) == 1


@pytest.mark.parametrize("blank", ["", "  ", ",,,"])
def test_blank_lines_anywhere_in_another_report_change_nothing(tmp_path, blank):
    lines = other("Spot", 1, (1, 2), 3, ["1200.01"], [(1, 5), (2, 6)]).splitlines()
    plain, spaced = (
        landed(tmp_path / name, {"spot.csv": between.join(lines)})
        for name, between in (("plain", "\n"), ("spaced", f"\n{blank}\n"))
    )
    assert len(spaced.cells("other_rows", "cells")) == 2
    assert spaced.cells("other_rows", "cells") == plain.cells("other_rows", "cells")


def test_a_folder_of_failed_downloads_is_refused(tmp_path):
    write_files(tmp_path, {"pjm/a.csv": "Authentication failure"})
    printed = msrs("check", "pjm", "--out", "out", cwd=tmp_path, expect=2).err
    assert "pjm/a.csv: The file holds only this text" in printed


def test_a_zip_file_is_read_and_no_name_in_it_is_a_path(tmp_path):
    members = {"../../a.csv": orch(2, (1, 1), 2, {1: 7}), "__MACOSX/a.csv": "\0", "b/": ""}
    found = landed(tmp_path / "x/y/pjm", {"all.zip": zipped(members)})
    rows = found.cells("pjm_operating_reserve_charge_summary", "source_file", "da_load")
    assert rows[0] == (f"{tmp_path.as_posix()}/x/y/pjm/all.zip/../../a.csv", "7")
    assert (len(rows), found.issues[:1], list(tmp_path.rglob("a.csv"))) == (2, [], [])


def test_a_zip_file_that_is_damaged_or_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ZIP_BYTES", 2000)
    sound = zipped({"a.csv": DOWNLOAD})
    files = {
        "big.zip": zipped({"a.csv": " " * 2001}),
        "cut.zip": sound[:-30],
        "flipped.zip": sound[:60] + bytes(20) + sound[80:],
    }
    named = land(downloads=sorted(write_files(tmp_path, files).iterdir()))
    assert [fault[0] for fault in named.faults()] == [
        *("past_limit", "unreadable_file", "unreadable_file")
    ]


def test_values_in_attributes_are_read_and_must_not_contradict_an_element(tmp_path):
    row = DOWNLOAD.splitlines()[5].split(",")
    cells = " ".join(f'{c.name}="{cell}"' for c, cell in zip(ORCH.columns, row, strict=True))
    found = landed(tmp_path / "a", {"a.xml": f"<Rows><Row {cells}/></Rows>"})
    assert found.cells(ORCH.name, "da_load") == [("10",), ("10",)]
    doubled = {"a.xml": f"<Row {cells}><DA_LOAD>9</DA_LOAD></Row>"}
    found = land(downloads=[write_files(tmp_path / "b", doubled) / "a.xml"])
    assert [fault[0] for fault in found.faults()] == ["doubled_column"]


@needs_shared
def test_the_worked_attributes_are_read_as_written():
    """test_shared_files.py checks this case, and finds its three variances."""
    path = SHARED / "cases/files/xml-attributes/report.xml"
    rows = [row.attrib for row in ElementTree.parse(path).getroot()]
    names = [name.lower() for name in rows[0]]
    found = land(downloads=[path]).cells("pjm_load_response_tier2_credits", *names)
    assert (len(found), found) == (3, [tuple(row.values()) for row in rows])
