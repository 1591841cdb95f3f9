"""Which files are data, and what becomes of those that cannot be read."""

import gzip
from pathlib import Path

import pytest
from checking import checked
from pjm_folder import ORCH, WHOLE_MONTH, month_of, month_to_date, orch, other, statement, warned
from saved_forms import land, workbook, zipped
from support import msrs, query, read_csv, write_files

from msrs.reading import limits
from msrs.reading.containers.names import worth_opening

SOUND, LATER = orch(1, (1, 1), 2, {1: 10}), orch(1, (1, 1), 3, {1: 8000})
LOAD = "customer_id,ept_hour_ending,da_load\n1,11/01/2017 01,{}\n"
NOT_DATA = [
    *("$RECYCLE.BIN/S-1-5-21/$R1.csv", "#recycle/a.csv", "@Recycle/a.csv", ".snapshot/day/a.csv"),
    *("~snapshot/a.csv", "#snapshot/a.csv", "@GMT-2017.11.03-09.00.00/a.csv", "@eaDir/a.csv"),
    *("System Volume Information/a.csv", "a.csv:Zone.Identifier", "a.csv\uf03aZone.Identifier"),
]
UNFINISHED = [
    *("Unconfirmed 1.crdownload", "a.csv.part", "a.csv.partial", "a.csv.download/a.csv"),
    *(".a.csv.icloud", "a.csv.cloud", "1A2B.tmp"),
]


def loads_and_warnings(tmp_path, place, name):
    """Beside a sound file, another with a load of 8,000 is put under that name."""
    if place == "input":
        files = {"da_load/sound.csv": LOAD.format(10), f"da_load/{name}": LOAD.format(8000)}
        found, table = land(write_files(tmp_path, files)), "da_load"
    else:
        files = {"sound.csv": SOUND, name: LATER}
        if place == "archive":
            files = {"all.zip": zipped({k.replace("/", "\\"): v for k, v in files.items()})}
        write_files(tmp_path, files)
        given = sorted(tmp_path.glob("[!.]*")) if place == "shell's star" else [tmp_path]
        found, table = land(downloads=given), ORCH.name
    return found.cells(table, "da_load"), [fault[0] for fault in found.faults("warning")]


@pytest.mark.parametrize("place", ["download", "input", "archive", "shell's star"])
@pytest.mark.parametrize("name", NOT_DATA)
def test_deleted_and_earlier_copies_and_litter_are_passed_over(tmp_path, place, name):
    assert loads_and_warnings(tmp_path, place, name) == ([("10",)], [])


@pytest.mark.parametrize("place", ["download", "input", "archive"])
@pytest.mark.parametrize("name", UNFINISHED)
def test_an_unfinished_file_is_named_and_not_read(tmp_path, place, name):
    assert loads_and_warnings(tmp_path, place, name) == ([("10",)], ["unfinished_file"])


@pytest.mark.parametrize("place", ["download", "input", "archive"])
def test_a_folder_is_not_unfinished_by_its_ending(tmp_path, place):
    assert sorted(loads_and_warnings(tmp_path, place, "nov.tmp/a.csv")[0]) == [("10",), ("8000",)]


def test_a_snapshot_that_is_named_alone_is_read(tmp_path):
    folder = write_files(tmp_path / "#snapshot", {"a.csv": LATER})
    assert land(downloads=[folder]).cells(ORCH.name, "da_load") == [("8000",)]


def test_an_unfinished_input_is_not_advised_to_be_renamed(tmp_path):
    found = land(write_files(tmp_path, {"da_load.csv.crdownload": LOAD.format(1)}))
    assert (found.faults(), found.faults("warning")[0][0]) == ([], "unfinished_file")


def test_our_output_is_ours_only_beside_our_database():
    assert worth_opening(["balances.csv", "a.csv"]) == ["balances.csv", "a.csv"]
    assert worth_opening(["balances.csv", "a.csv", "check.duckdb"]) == ["a.csv"]


def test_a_zip_in_a_zip_is_read_within_the_limits_of_the_outer_one(tmp_path, monkeypatch):
    inner = zipped({"a.csv.gz": gzip.compress(SOUND.encode())})
    path = write_files(tmp_path, {"all.zip": zipped({"2017\\nov.zip": inner})}) / "all.zip"
    assert land(downloads=[path]).cells(ORCH.name, "source_file") == [
        (f"{path}/2017/nov.zip/a.csv.gz",)
    ]
    for name, limit in (("ZIP_DEPTH", 2), ("ZIP_MEMBERS", 1), ("ZIP_BYTES", len(inner) + 600)):
        with monkeypatch.context() as patch:
            patch.setattr(limits, name, limit)
            assert [fault[0] for fault in land(downloads=[path]).faults()] == ["past_limit"]


def test_a_partition_folder_may_be_written_with_backslashes(tmp_path):
    part = "ept_hour_ending,da_load\n11/01/2017 01,5\n"
    files = {"da_load.zip": zipped({"da_load\\customer_id=7\\part.csv": part, "da_load\\": ""})}
    assert land(write_files(tmp_path, files)).cells("da_load", "customer_id") == [("7",)]


NO_REPORTS = {
    "minutes.docx": zipped({"[Content_Types].xml": "<Types/>", "word/document.xml": "<w/>"}),
    "note.txt": 'PJM said "we will\nlook into it, and\ncall back.\n',
    "readme.txt": "A meter error on 11/05.\nThe creation date is wrong.\n",
    "accounts.txt": "Customer Account: Company 1\nAsk for its Report.\n",
    "fetch.bat": "curl -o report.csv %URL%",
    "fetch.log": "2017-11-02 error: retrying\n" + "\x00" * 9,
    "state.json": '{"a": "' + "x" * 500_000 + '"}',
    "portal.html": "<html><body>Sign in</body></html>",
    "invoice.pdf": b"%PDF-1.7\n\x00",
    "budget.xlsx": workbook(Plan=[["Year", "Amount"]]),
}
UNREAD = {
    "cut.csv": orch(1, (1, 2), 9, {1: 8000, 2: 5}).partition("End of")[0],
    "cut title.csv": LATER.partition("Start Date")[0],
    "bad cell.csv": orch(1, (1, 2), 10, {1: 8000, 2: "#N/A"}),
    "short row.csv": orch(1, (1, 2), 11, {1: 8000, 2: 5}).replace(",5,0,100000,5,", ",5,"),
    "bad bill.csv": statement(1, 1, 1, {1370: 99}).replace(",99\r\n", ",9x\r\n", 1),
    "cut bill.csv": month_to_date(1, 6, {1370: [99]}).partition("CREDITS")[0],
    "old.xls": b"\xd0\xcf\x11\xe0\x00",
    "zeroed.csv": bytes(200),
    "half written.txt": LATER.encode()[:400] + bytes(200),
    "broken.zip": zipped({"a.csv": LATER})[:-30],
}


@pytest.fixture
def result(once):
    """The output folder is the folder of downloads, and is checked twice."""

    def make(folder):
        pjm = write_files(folder / "out", {"sound.csv": SOUND} | NO_REPORTS | UNREAD)
        (pjm / "gone.csv").symlink_to(folder / "nowhere")
        (pjm / "gone.lnk").symlink_to(folder / "elsewhere")
        msrs("check", "sound.csv", "--out", ".", cwd=pjm)
        (folder / "pjm").symlink_to(pjm)

    return checked(once, "shared-drive", make)


def test_what_is_plainly_no_report_is_skipped_in_one_line_and_our_output_in_silence(result):
    skipped = {Path(file).name for file, _ in warned(result, "skipped_file")}
    assert skipped == {*NO_REPORTS, "gone.lnk"}
    (line,) = (each for each in result.printed.splitlines() if each.startswith("Warning"))
    assert "There are 11 of this kind" in line
    assert "download" not in line


def test_what_may_be_a_report_is_a_caution_and_none_of_its_rows_counts(result):
    cautions = result.query("select kind, file, message from fct_cautions")
    assert sorted((row["kind"], Path(row["file"]).name) for row in cautions) == sorted(
        ("not_read", name) for name in (*UNREAD, "gone.csv")
    )
    assert any('line 7, column da_load, value "#N/A"' in row["message"] for row in cautions)
    assert result.query(f"select da_load from {ORCH.name}") == [{"da_load": 10}]
    assert (result.code, result.query("from fct_bill_tie_out")) == (1, [])


def test_a_folder_that_cannot_be_opened_is_a_caution_among_downloads_and_refused_as_an_input(
    tmp_path, monkeypatch
):
    iterdir = Path.iterdir

    def forbid(folder):
        if folder.name == "2017.11":
            raise PermissionError(13, "Permission denied")
        return iterdir(folder)

    files = {"pjm/sound.csv": SOUND, "pjm/2017.11/a.csv": LATER, "in/da_load/2017.11/a.csv": ""}
    write_files(tmp_path, files)
    monkeypatch.setattr(Path, "iterdir", forbid)
    assert [f[0] for f in land(downloads=[tmp_path / "pjm"]).faults("warning")] == ["unread_file"]
    assert [f[0] for f in land(tmp_path / "in").faults()] == ["unreadable_folder"]


def test_a_named_file_that_lacks_its_footer_is_one_error_and_faults_no_other(tmp_path):
    whole = month_of(1, 10, "12/01/2017")
    write_files(tmp_path, {"a.csv": whole, "pasted.csv": whole.partition("End of")[0]})
    msrs("check", "a.csv", "pasted.csv", "--out", "out", cwd=tmp_path, expect=2)
    errors = read_csv(tmp_path / "out/input_issues.csv")
    assert [(row["kind"], row["file"]) for row in errors] == [("cut_short", "pasted.csv")]


def test_a_statement_that_was_cut_and_fetched_again_gives_way(tmp_path):
    files = {}
    for account, end in enumerate(("Total Charges,,30", "1375,,A line,,5", "1370,,A line,,30"), 1):
        whole = statement(account, 1, 30, {1370: 300, 1375: 5})
        files[f"pjm/{account} cut.csv"] = "".join(whole.partition(end)[:2])
        files[f"pjm/{account} whole.csv"] = whole
    msrs("check", "pjm", "--out", "out", cwd=write_files(tmp_path, files), expect=1)
    check = tmp_path / "out/check.duckdb"
    assert query(check, "select sum(billed) as billed from fct_bill_tie_out") == [{"billed": 915}]
    unread = query(check, "from fct_cautions where kind = 'not_read' order by file")
    assert [row["file"] for row in unread] == [f"pjm/{account} cut.csv" for account in (1, 2, 3)]


def test_a_folder_whose_only_report_has_a_bad_cell_is_refused(tmp_path):
    write_files(tmp_path, {"pjm/a.csv": UNREAD["bad cell.csv"]})
    assert '"#N/A"' in msrs("check", "pjm", "--out", "out", cwd=tmp_path, expect=2).err


def test_pjms_files_as_they_change(tmp_path):
    """Account 1 has a cut Version, 2 and 3 a new billed column, and 4 a statement issued twice."""

    def with_new_column(account):
        report = month_of(account, 10, "12/01/2017").replace(",4000.07", ",1370.04,4000.07")
        return report.replace(",Version", ",New Charge ($),Version").replace(
            ",2017110", ",2,2017110"
        )

    def issued(day, amount):
        text = statement(4, 1, 30, {1370: amount}, f"12/{day}/2017 09:00:00")
        return text.replace("Date Issued", "FINAL BILLING STATEMENT ISSUED")

    files = {
        "1.csv": SOUND.replace("20171101.000", "20171101"),
        "1 other.csv": other("Spot", 1, WHOLE_MONTH, "12/01/2017", ["1200.01"], [(1, 1)]),
        **{f"{n}.csv": with_new_column(n) for n in (2, 3)},
        "2 again.csv": with_new_column(2).replace("12/01/2017", "12/02/2017"),
        "2 bill.csv": month_to_date(2, 9, {1370: [12] * 7}),
        "3 bill.csv": statement(3, 1, 30, {1370: 300}),
        "4.csv": month_of(4, 10, "12/01/2017"),
        "4 a.csv": issued("08", 300),
        "4 b.csv": issued("07", 999),
    }
    msrs("check", "pjm", "--out", "out", cwd=write_files(tmp_path / "pjm", files).parent, expect=1)
    cautions = query(tmp_path / "out/check.duckdb", "from fct_cautions order by customer_id")
    assert [(row["kind"], row["customer_id"], row["amount"]) for row in cautions] == [
        ("not_read", 2, 14),
        ("not_read", 3, 60),
        ("not_read", None, None),
    ]
    assert "does not know column 1370.04" in cautions[0]["message"]
    assert cautions[2]["message"].startswith("pjm/1.csv: Its Version is 20171101,")
