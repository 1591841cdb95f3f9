"""A folder of many downloads: the quick readers give just what the general one does."""

import io
import random
from datetime import date
from pathlib import Path
from unittest import mock

import pjm_folder
import pytest
from saved_forms import land
from support import write_files

from msrs import catalogue, terminal
from msrs.reading.cells import spell_dates
from msrs.reading.containers import xml_rows
from msrs.reading.inputs import tables
from msrs.reading.pjm import reader
from msrs.reading.pjm.plain_downloads import PlainDownloads
from msrs.writing.report_files import Heading, write_xml

ORCH = pjm_folder.ORCH.name
PLAIN = {
    "id": ["7", "0012"],
    "number": ["0", "-1.5", ".25", "-.5", "12.", ""],
    "share": ["1", ".5"],
    "date": ["11/02/2017"],
    "month": ["11/01/2017"],
    "ept_hour_ending": ["11/05/2017 02*", "11/05/2017 24"],
    "gmt_hour_ending": ["11/05/2017 07"],
}
TEXTS = ["A", "Unit 1", "a&b", "Smith, Jones", ""]
ODD = [
    *("-", "1,234.5", "(5)", "5-", " 7", "7 ", "1e3", "$5", "50%", "7.0", "é", "a  b", "'=x"),
    *('="01"', 'a"b', '"', "a\nb", "<", "\t", "2017-11-02", "11/2/2017", "11/05/2017 24", ""),
    "1.2.3",
]


def random_rows(layout, chance):
    def cell(column):
        kind = column.name if column.kind == "hour" else column.kind
        return chance.choice(ODD if chance.random() < 0.01 else PLAIN.get(kind, TEXTS))

    return [list(map(cell, layout.columns)) for _ in range(chance.randrange(4))]


def as_csv(layout, rows):
    columns = [c.number for c in layout.columns], [c.csv_name for c in layout.columns]
    return pjm_folder.report(layout.meta["title"], 7, [1, 30], 30, *columns, rows)


def as_xml(layout, rows):
    heading = Heading(layout, "A7", None, date(2017, 11, 1), date(2017, 11, 30))
    write_xml(saved := io.StringIO(), heading, rows)
    return saved.getvalue().replace("<DATE>11/02/2017", "<DATE>2017-11-02")


CSV_CHANGES = [
    ("\r\n", "\n"),
    ("End of Report\r\n", ""),
    ("End of Report\r\n", "End of Report"),
    ("End of Report", "\r\nEnd of Report,,\r\n"),
    ("End of Report", "End of Report\r\n7"),
    ("\r\n7,", "\r\n,,\r\n7,"),
    ("Version\r\n", "Version,More\r\n"),
    ("Customer Code", "Customer ID"),
    ("Start Date:", "\r\nStart Date:"),
]
XML_CHANGES = [
    ("><", ">\r\n <"),
    ("\n", ""),
    ("\n", "\r"),
    ("<ROW>", '<ROW num="1">'),
    ("</ROW>\n  <ROW>", '</ROW>\n  <ROW VERSION="5">'),
    ("<VERSION></VERSION>", ""),
    ("<VERSION></VERSION>", "<VERSION/>"),
    ("<VERSION>A", "<VERSION>B</VERSION><VERSION>A"),
    ("<VERSION>A<", "<VERSION>&#65;<"),
    ("<VERSION>A</VERSION>", "<VERSION>A</OTHER>"),
    ("<CUSTOMER_ID>7</CUSTOMER_ID>", ""),
    ("</ROWSET>", ""),
    ("</ROW>\n</ROWSET>", "<MORE>1</MORE></ROW>\n</ROWSET>"),
    ("</ROW>\n  <ROW>", "</ROW><!-- a -->\n  <ROW>"),
    ("</ROW>\n  <ROW>", "</ROW></ROWSET><ROWSET>\n  <ROW>"),
    ('30">\n', '30"><CUSTOMER_ID>9</CUSTOMER_ID>\n'),
]


def landed(folder):
    """The general reader respells XML's ISO dates, which staging also takes as they stand."""
    found = land(downloads=[folder])
    for rows in found.tables.values():
        for row in rows:
            if row.get("date"):
                row["date"] = spell_dates.day(row["date"])
        rows.sort(key=lambda row: (row["source_file"], row["source_row"]))
    return found


def by_the_general_reader(folder):
    with mock.patch.object(PlainDownloads, "_gather", return_value=False):
        return landed(folder)


@pytest.mark.parametrize(
    ("save", "changes", "not_plain"), [(as_csv, CSV_CHANGES, 30), (as_xml, XML_CHANGES, 21)]
)
def test_the_quick_readers_land_what_the_general_one_does(tmp_path, save, changes, not_plain):
    chance, files = random.Random(14), {}
    for number in range(100):
        layout = chance.choice(list(catalogue.reports().values()))
        text = save(layout, random_rows(layout, chance))
        files[f"{number:03}"] = text.replace(*chance.choice(changes)) if number % 2 else text
    write_files(tmp_path, files)
    with mock.patch.object(tables, "load", wraps=tables.load) as general:
        quick = landed(tmp_path)
    assert general.call_count == not_plain
    assert quick == by_the_general_reader(tmp_path)


def test_so_do_they_for_bills(tmp_path):
    plain = pjm_folder.month_to_date(7, 5, {1370: ["1.50", "-0.25"], 2365: ["0", "7"]})
    odd = [plain.replace("-0.25", cell) for cell in ("(.25)", "-", '"1,000.25"', "$3")]
    odd += [plain.replace("A line", name) for name in (" A line", "Ligne é", "A  line")]
    bills = [plain, pjm_folder.adjusting(7, "-5.10"), *odd]
    write_files(tmp_path, {f"{n}.csv": text for n, text in enumerate(bills)})
    with mock.patch.object(tables, "load", wraps=tables.load) as general:
        quick = landed(tmp_path)
    assert general.call_count == len(odd) - 2  # a dash and a leading space never reach the reader
    assert quick == by_the_general_reader(tmp_path)


@pytest.mark.parametrize("wrapper", ["<!-- {} -->", "<NOTE><![CDATA[{}]]></NOTE>"])
def test_what_only_looks_like_xml_rows_is_not_read(tmp_path, wrapper):
    head, root, real, tail = orch_xml("2017-11-02").splitlines(keepends=True)
    hidden = wrapper.format(real.replace("11-02", "11-03") * 2)
    write_files(tmp_path, {"a.xml": head + root + hidden + real + tail})
    rows = land(downloads=[tmp_path]).cells(ORCH, "date", "source_line")
    assert [(spell_dates.day(day), line) for day, line in rows] == [("11/02/2017", 5)]


def orch_xml(*days):
    return as_xml(pjm_folder.ORCH, [["7", "A7", day, *["1"] * 9, "A"] for day in days])


def test_a_later_rows_attribute_is_a_cell_and_a_rows_number_is_none(tmp_path):
    first, _, last = orch_xml("2017-11-01", "2017-11-02").rpartition("<ROW>")
    files = {
        "a.xml": first + '<ROW DA_LOAD="500">' + last.replace("<DA_LOAD>1</DA_LOAD>", ""),
        "b.xml": orch_xml("2017-11-03").replace("<ROW>", '<ROW num="1">'),
    }
    found = land(downloads=[write_files(tmp_path, files)])
    assert found.cells(ORCH, "da_load") == [("1",), ("500",), ("1",)]
    assert "NUM" not in next(xml_rows.grids(tmp_path / "b.xml")[0].rows()).cells


def test_xml_with_dates_in_two_forms_is_held_for_half_converted(tmp_path):
    text = orch_xml("2017-01-11", "2017-02-11", "2017-03-11", "11/13/2017", "11/14/2017")
    found = land(downloads=[write_files(tmp_path, {"a.xml": text})])
    assert [fault[0] for fault in found.faults()] == ["swapped_dates"]


def test_a_late_fault_in_xml_leaves_no_row_for_the_next_file(tmp_path):
    doubled = "<ROW><VERSION>A</VERSION><VERSION>B</VERSION></ROW></ROWSET>"
    files = {
        "a.xml": orch_xml(*["2017-11-01"] * 600).replace("</ROWSET>", doubled),
        "b.xml": orch_xml("2017-11-02"),
    }
    found = land(downloads=sorted(write_files(tmp_path, files).iterdir()))
    assert [fault[0] for fault in found.faults()] == ["doubled_column"]
    assert [row["date"] for row in found.tables[ORCH]] == ["2017-11-02"]


def test_two_reports_in_one_file_are_refused(tmp_path):
    text = pjm_folder.orch(7, [1], 2, {1: 5}) + as_csv(catalogue.layouts_of("DASRChCr")[0], [])
    found = land(downloads=[write_files(tmp_path, {"a.csv": text})])
    assert [fault[0] for fault in found.faults()] == ["rows_after_end"]


def test_a_carriage_return_in_a_files_name_is_text(tmp_path):
    write_files(tmp_path, {"a\rb.csv": pjm_folder.orch(7, [1], 2, {1: 5})})
    found = land(downloads=[tmp_path]).cells(ORCH, "source_file", "da_load")
    assert found == [(str(tmp_path / "a\rb.csv"), "5")]


def test_daily_downloads_cost_no_query_each_and_their_header_is_found_once(tmp_path):
    files = {f'{n:02} "a", b.csv': pjm_folder.orch(7, [n], n, {n: n}) for n in range(1, 31)}
    write_files(tmp_path, files)
    with (
        mock.patch.object(reader, "find_header", wraps=reader.find_header) as searches,
        mock.patch.object(tables, "load") as loads,
    ):
        found = land(downloads=[tmp_path])
    assert (searches.call_count, loads.call_count) == (1, 0)
    assert found.cells(ORCH, "source_file", "source_line", "da_load") == [
        (str(tmp_path / name), 6, str(n)) for n, name in enumerate(files, 1)
    ]


def test_a_download_that_turns_out_to_be_cut_short_leaves_no_row(tmp_path):
    files = {f"{n}.csv": pjm_folder.orch(7, [n], n, {n: n}) for n in (1, 2, 3)}
    files["2.csv"] = files["2.csv"].replace("End of Report\r\n", "")
    found = land(downloads=[write_files(tmp_path, files)])
    assert found.faults("warning") == [("unread_file", str(tmp_path / "2.csv"), 6, None, None)]
    assert [row["da_load"] for row in found.tables[ORCH]] == ["1", "3"]


def test_a_log_is_told_how_far_a_long_read_has_come(tmp_path, capsys, monkeypatch):
    write_files(tmp_path, {f"{n}.csv": pjm_folder.orch(7, [n], n, {n: n}) for n in range(1, 8)})
    monkeypatch.chdir(tmp_path)
    clock = mock.Mock(**{"monotonic.side_effect": range(0, 1000, 4)})
    with mock.patch.object(terminal, "time", clock), terminal.progress() as step:
        land(downloads=[Path()], step=step)
    assert capsys.readouterr().err.splitlines() == [
        "Reading the files ...",
        "Reading the files 4 of 7: 4.csv",
        "Reading the files 7 of 7: 7.csv",
    ]
