"""Files as people save them give the same result as clean ones."""

import os
import random
import sys
from datetime import date, datetime, timedelta
from itertools import cycle

import pytest
import random_market
import reference
from saved_forms import CONTAINERS, land, parquet, save, workbook
from support import ROOT, assert_tables, msrs, query, write_files

from msrs import catalogue
from msrs.reading.containers import text_bytes

HEADER = "customer_id,ept_hour_ending,rt_load"
FIRST, SECOND = "7001,11/05/2017 02*,1234.5", "7002,11/30/2017 24,-0.58"
PLAIN = f"{HEADER}\n{FIRST}\n{SECOND}\n"
LOAD = [("7001", "11/05/2017 02*", "1234.5"), ("7002", "11/30/2017 24", "-0.58")]
NUMBERS = "4000.01,4000.05,1365.12"
SAMPLE = ROOT / "msrs" / "sample"

# Each form, with the lines that its two rows are on.
FORMS = {
    "plain": (PLAIN, 2, 3),
    "BOM": (PLAIN.encode("utf-8-sig"), 2, 3),
    "UTF-16": (PLAIN.replace(",", "\t").encode("utf-16"), 2, 3),
    "UTF-16 with no BOM": (PLAIN.encode("utf-16-be"), 2, 3),
    "CRLF": (PLAIN.replace("\n", "\r\n"), 2, 3),
    "CR": (PLAIN.replace("\n", "\r"), 2, 3),
    "mixed line ends": (PLAIN.replace("\n", "\r\n", 1), 2, 3),
    "no final newline": (PLAIN.strip(), 2, 3),
    "tabs": (PLAIN.replace(",", "\t"), 2, 3),
    "semicolons": (PLAIN.replace(",", ";"), 2, 3),
    "decimal commas": (PLAIN.replace(",", ";").replace(".", ",").replace("1234", "1.234"), 2, 3),
    "sep line": ("sep=|\n" + PLAIN.replace(",", "|"), 3, 4),
    "title rows": (f'"Load,\nby hour"\n\nCustomer ID:,7001\n{PLAIN}', 6, 7),
    "blank rows": (f"{HEADER}\n\n{FIRST}\n,,\n  \n{SECOND}\n,,\n", 3, 6),
    "padded with commas": (PLAIN.replace("\n", ",,,\n"), 2, 3),
    "spaces round commas": (PLAIN.replace(",", " , "), 2, 3),
    "spaces round quotes": (PLAIN.replace("1234.5", ' "1,234.5" '), 2, 3),
    "End of Report": (f"{PLAIN}End of Report,,\n\n", 2, 3),
    "quoted line break": (f'note,{HEADER}\n"a\nb",{FIRST}\n,{SECOND}\n', 2, 4),
    "line break in a heading": (PLAIN.replace("customer_id", '"Customer\nID"'), 3, 4),
    "joined files": (f"{HEADER}\n{FIRST}\n\ufeff{HEADER}\n{SECOND}\n", 2, 4),
    "PJM's names": (PLAIN.replace(HEADER, "Customer ID,EPT  Hour Ending,RT Load (MWh)"), 2, 3),
    "XML names": (PLAIN.upper(), 2, 3),
    "column numbers": (PLAIN.replace(HEADER, NUMBERS), 2, 3),
    "numbers above names": (f"{NUMBERS}\n,,\n{PLAIN}End of Report\n", 4, 5),
    "spaced and trailing signs": (PLAIN.replace("1234", "1 234").replace("-0.58", "0.58-"), 2, 3),
    "date and hour apart": (
        "Hour Ending,rt_load,Date,customer_id\n2*,1234.5,11/5/17,7001.0\n24,-0.58,2017-11-30,7002",
        2,
        3,
    ),
}


def load_of(folder):
    return land(folder).cells("rt_load", *HEADER.split(","))


@pytest.mark.parametrize("form", FORMS)
def test_a_form_gives_the_clean_rows_on_their_own_lines(tmp_path, form):
    content, *lines = FORMS[form]
    landed = land(write_files(tmp_path, {"rt_load.csv": content}))
    assert landed.cells("rt_load", *HEADER.split(",")) == LOAD
    assert [row["source_line"] for row in landed.tables["rt_load"]] == lines


def test_a_folder_of_files_in_any_case_and_column_order_among_clutter(tmp_path):
    folder = tmp_path / 'Zoë\'s "in" [1]*'
    files = {
        "RT_Load/a [x].CSV": f"{HEADER}\n{FIRST}\n",
        "RT_Load/b/é's.tsv": "rt_load\tcustomer_id\tept_hour_ending\n-0.58\t7002\t11/30/2017 24\n",
        "RT_Load/only a header.csv": HEADER,
        **dict.fromkeys(["RT_Load/~$a.xlsx", "RT_Load/.DS_Store", "~$rt_load.xlsx"], b"\0\1"),
    }
    assert load_of(write_files(folder, files)) == LOAD


def test_a_title_with_a_date_under_the_date_column_is_no_row(tmp_path):
    files = {"opres_market.csv": "Date:,2020-01-02\n1370.11,date\n5,11/01/2017\n"}
    landed = land(write_files(tmp_path, files))
    assert landed.cells("opres_market", "date") == [("11/01/2017",)]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems forbid such a name")
def test_a_file_name_that_is_not_utf8(tmp_path):
    assert load_of(write_files(tmp_path, {os.fsdecode(b"rt_load/caf\xe9.csv"): PLAIN})) == LOAD


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_text_stays_as_it_was_typed(tmp_path, encoding):
    text = (
        "registration_id,customer_id,edc_account_number,end_use_customer,subzone\r\n"
        '1,7,0012345678,"Müller\r\nNord",PJM RTO\r\n'
        '2,7,="0012345678",NULL,PJM RTO\r\n'
        "3,7,NA,CAFÉ’S €5,PJM\xa0 RTO\r\n"
        '4,7,"1,2","Big" Steel,"PJM RTO"\r\n'
    )
    landed = land(write_files(tmp_path, {"registrations.csv": text.encode(encoding)}))
    assert landed.cells("registrations", "edc_account_number", "end_use_customer", "subzone") == [
        ("0012345678", "Müller\nNord", "PJM RTO"),
        ("0012345678", "NULL", "PJM RTO"),
        ("NA", "CAFÉ’S €5", "PJM RTO"),
        ("1,2", '"Big" Steel', "PJM RTO"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_short_file_full_of_symbols_keeps_its_encoding(tmp_path, encoding):
    """Judged as prose, such text looks less garbled in the wrong encoding."""
    codes = ["™", "é€é€;é", "§§", "×", "½", "°C"]
    files = {
        f"customers/{number}.csv": f"customer_id,customer_code\n1,{code}\n2,{code}\n".encode(
            encoding
        )
        for number, code in enumerate(codes)
    }
    found = land(write_files(tmp_path, files)).cells("customers", "customer_code")
    assert found == [(code,) for code in codes for _ in range(2)]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_the_only_accent_may_be_far_down_a_file(tmp_path, monkeypatch, encoding):
    monkeypatch.setattr(text_bytes, "_CHUNK", 51)  # the second chunk ends inside the letter
    text = "customer_id,customer_code\n" + "1,A\n" * 18 + "2,Aé\n"
    landed = land(write_files(tmp_path, {"customers.csv": text.encode(encoding)}))
    assert landed.cells("customers", "customer_code")[-1] == ("Aé",)


def test_a_stray_zero_byte_does_not_make_a_file_utf16(tmp_path):
    files = {"rt_load/a.csv": PLAIN + "\0", "rt_load/b.csv": PLAIN + "\0\n"}
    faults = land(write_files(tmp_path, files)).faults()
    assert [fault[0] for fault in faults] == ["unknown_format"] * 2


def test_a_workbook_with_real_date_and_number_cells(tmp_path):
    drifted = datetime(2017, 11, 6, 5) - timedelta(milliseconds=5)
    content = workbook(
        notes=[["Checked by finance"]],
        first=[HEADER.split(","), [7001, drifted, 0.1 + 0.2], [7001, datetime(2017, 12, 1), 1e-7]],
        second=[
            ["customer_id", "date", "hour_ending", "rt_load"],
            [7002, date(2017, 11, 6), timedelta(hours=24), 5],
        ],
        stale=[HEADER.split(","), [7003, "11/06/2017 01", 9]],
        pasted=[[HEADER], ["7003,11/06/2017 01,9"]],
        hidden=["stale", "pasted"],
    )
    landed = land(write_files(tmp_path, {"rt_load.xlsx": content}))
    assert landed.cells("rt_load", "source_file", "source_line", *HEADER.split(",")) == [
        ("rt_load.xlsx[first]", 2, "7001", "11/06/2017 05", "0.3"),
        ("rt_load.xlsx[first]", 3, "7001", "11/30/2017 24", "0.0000001"),
        ("rt_load.xlsx[second]", 2, "7002", "11/06/2017 24", "5"),
    ]
    assert [fault[:2] for fault in landed.faults("warning")] == [
        ("ignored_file", "rt_load.xlsx[stale]"),
        ("ignored_file", "rt_load.xlsx[pasted]"),
        ("ignored_file", "rt_load.xlsx[notes]"),
    ]


def test_a_workbook_keeps_the_zeros_that_it_shows_and_shows_the_digits_that_it_lost(tmp_path):
    header = list(catalogue.inputs()["registrations"].by_name)
    rows = [header, [1, 7, 12345678, "A\r\nB", "PJM RTO"], [2, 7, 1.91431e18, "B", "PJM RTO"]]
    content = workbook({"C2": "0000000000"}, data=rows)
    landed = land(write_files(tmp_path, {"registrations.xlsx": content}))
    numbers = landed.cells("registrations", "edc_account_number")
    assert numbers == [("0012345678",), ("1.91431E+18",)]


def test_typed_parquet_in_the_folder_that_spark_writes(tmp_path):
    content = parquet(
        "select 7001.0::double as CUSTOMER_ID, 1234.5::decimal(9, 2) as rt_load,"
        " timestamptz '2017-11-05 01:00:00-05' as datetime_beginning_utc,"
        " 1e-6::double as dasr_load_reconciliation_energy"
    )
    files = {"rt_load.parquet/part-0.parquet": content, "rt_load.parquet/_SUCCESS": ""}
    columns = (*catalogue.inputs()["rt_load"].by_name, "datetime_beginning_utc")
    assert land(write_files(tmp_path, files)).cells("rt_load", *columns) == [
        ("7001", "1234.50", "0.000001", None, "2017-11-05T06:00:00")
    ]


@pytest.mark.parametrize(
    ("shown", "expected"), [("0,5", "12.345"), ("1,234.5", "12345"), ("1.234.567", "12.345")]
)
def test_one_clear_cell_decides_the_decimal_mark_of_its_file(tmp_path, shown, expected):
    text = f"{HEADER.replace(',', ';')}\n1;11/01/2017 01;12,345\n2;11/01/2017 01;{shown}\n"
    assert load_of(write_files(tmp_path, {"rt_load.csv": text}))[0][2] == expected


@pytest.mark.parametrize(
    ("kind", "name"),
    [("downloads", "reports/ORCh_*"), ("bills", "bill/*"), ("downloads", "mornings/*/MTD*")],
)
def test_a_download_and_a_bill_survive_a_european_spreadsheet(tmp_path, kind, name):
    (path,) = SAMPLE.glob(name)
    rows = [line.split(",") for line in path.read_text().splitlines()]
    text = "".join(";".join((row + [""] * 40)[:40]).replace(".", ",") + "\r\n" for row in rows)
    write_files(tmp_path, {"saved.csv": text.encode("utf-16")})
    clean, saved = land(**{kind: [path]}), land(**{kind: [tmp_path / "saved.csv"]})
    assert len(clean.tables) == 2
    for table, found in clean.tables.items():
        columns = [name for name in list(found[0])[1:] if name != "version"]
        assert saved.cells(table, *columns) == clean.cells(table, *columns)


def test_a_market_in_every_form_builds_the_clean_result(tmp_path):
    clean, saved = tmp_path / "clean", tmp_path / "Zoë's {{ inputs }}"
    days = [date(2008, 11, 30), date(2021, 3, 14), date(2021, 11, 7), date(2022, 11, 6)]
    random_market.write_market(clean, seed=3, days=days)
    for name, old, new in (
        ("customers", "R101", "NULL"),
        ("customers", "R102", "NA"),
        ("registrations", "0000731", "0012345678"),
    ):
        path = clean / f"{name}.csv"
        path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")

    rng, containers = random.Random(3), cycle(CONTAINERS)
    for name in catalogue.inputs():
        rows = reference.read(clean, name)
        for row in rows:
            if "subzone" in row:
                row["subzone"] = rng.choice([str.upper, str.lower])(row["subzone"])
            if "end_date" in row:
                row["end_date"] = row["end_date"] or "12/31/9999"
        parts = [rows[start::6] for start in range(6) if rows[start::6]]
        if name == "rt_load":
            parts.append(rows[:4])  # a download that overlaps the others
        for number, part in enumerate(parts):
            part.sort(key=lambda row: "" in row.values())
            save(name, part, saved / name.upper() / f"part {number}", rng, next(containers))

    out = tmp_path / 'l\'été "out"'
    printed = msrs("build", saved, "--out", out, "--whole-market").out
    assert_tables(out, reference.settle(clean, whole_market=True))
    repeats = query(out, "select file, message from input_issues where kind = 'repeated_row'")
    assert [row["file"].partition(".")[0] for row in repeats] == ["RT_LOAD/part 6"]
    assert "4 identical rows were counted once" in printed
