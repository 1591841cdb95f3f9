"""A ledger account stays as the user saw it, or is refused."""

import csv
import io
import re
from datetime import date, time

import duckdb
import pytest
from saved_forms import parquet, repacked, workbook
from support import SHARED, msrs, needs_shared, read_csv, write_files

from msrs.reading.inputs.ledger import land_ledger
from msrs.reading.landing import Landing

HEADER = ["line_item", "ledger_account"]
REFUSED = "converted_account"


@pytest.fixture
def read(tmp_path):
    """The one account of a ledger, or else the kind of its one issue."""

    def account(content):
        with duckdb.connect() as connection:
            landing = Landing(connection, tmp_path)
            land_ledger(write_files(tmp_path, {"ledger": content}) / "ledger", landing)
            query = f"select ledger_account from ({landing.rows_of('ledger')})"
            (found,) = [each.kind for each in landing.issues] or connection.sql(query).fetchall()[0]
            return found

    return account


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (5510, "General", "5510"),
        (123456789012345, "General", "123456789012345"),
        (5510, "00000", "05510"),
        (1551000, r"00\-0000\-00", "01-5510-00"),
        (1551000, '"GL "0-00', "GL 15510-00"),
        (551010, r"0000\.00", "5510.10"),
        (4010.1, "0.00", "4010.10"),
        (510, "0000.00", "0510.00"),
        *((text, "@", text) for text in ("May-10", "1.551E+06", "1/1/5510", "05510")),
        ("'=A1", "General", "=A1"),
        (4010.1, "General", REFUSED),
        (4010.125, "0.00", REFUSED),
        (4010.1, "0", REFUSED),
        (1234567890123456, "0", REFUSED),
        (-5510, "General", REFUSED),
        (12000, "0.00E+00", REFUSED),
        (1551000, "#,##0", REFUSED),
        (1, "0%", REFUSED),
        (date(5510, 1, 1), "mmm-yy", REFUSED),
        (time(10, 20), "h:mm", REFUSED),
        (True, "General", REFUSED),
        ("#NAME?", "General", REFUSED),
        ("=5510-20", "General", "uncalculated_formula"),
    ],
)
def test_a_workbooks_cell(read, value, number_format, expected):
    assert read(workbook({"B2": number_format}, Ledger=[HEADER, [1370, value]])) == expected


@pytest.mark.parametrize(
    ("kind", "result", "expected"), [("n", "5490", REFUSED), ("str", "5510-20", "5510-20")]
)
def test_a_formula_must_give_text(read, kind, result, expected):
    def calculated(_, part):
        part = part.replace(b'<c r="B2">', f'<c r="B2" t="{kind}">'.encode())
        return re.sub(rb"</f><v ?/>|</f><v></v>", f"</f><v>{result}</v>".encode(), part)

    assert read(repacked(workbook(Ledger=[HEADER, [1370, "=C2"]]), calculated)) == expected


def as_csv(cell):
    csv.writer(text := io.StringIO()).writerows([HEADER, [1370, cell]])
    return text.getvalue()


@pytest.mark.parametrize(
    "cell",
    [
        *("1.551E+06", "1,2E+04", "1-Jan", "May-10", "10-May-20", "01. Okt", "1/1/5510"),
        *("01.02.5510", "5510:20:00", "5510-01-01 00:00:00", "=A1", "#NAME?", "####", "Err:509"),
    ],
)
def test_what_a_spreadsheet_saves_is_refused_until_it_is_stated_as_text(read, cell):
    assert read(as_csv(cell)) == REFUSED
    assert read(as_csv(f"'{cell}")) == read(as_csv(f'="{cell}"')) == cell


@pytest.mark.parametrize(
    "cell", ["05510", "4010.10", "5510-20", "5510-01-01", "01-5510-00", "12E3", "MARKET-10", "#12"]
)
def test_an_ordinary_code_in_a_csv_stays(read, cell):
    assert read(as_csv(cell)) == cell


@pytest.mark.parametrize(
    ("value", "expected"),
    [("'05510'", "05510"), ("5510", "5510"), ("4010.1::double", REFUSED), ("today()", REFUSED)],
)
def test_a_parquet_column(read, value, expected):
    assert read(parquet(f"select 1370 as line_item, {value} as ledger_account")) == expected


def test_accounts_that_are_not_given_by_id_are_not_passed_over(read):
    assert read("customer_code,line_item,ledger_account\nA,1370,1\n") == "misspelt_column"
    assert read("account_id,line_item,ledger_account\n7,1370,1\n") == "misspelt_column"
    assert read("Customer-facing text,line_item,ledger_account\nA,1370,1\n") == "1"
    assert read("customer_code,customer_id,line_item,ledger_account\nA,7,1370,1\n") == "1"


@needs_shared
@pytest.mark.cases
def test_the_worked_case(tmp_path):
    case = SHARED / "cases/defaults/ledger-workbook-cells"
    msrs("check", "downloads", "--ledger", "ledger.xlsx", "--out", tmp_path, cwd=case, expect=2)
    issues = read_csv(tmp_path / "input_issues.csv")
    assert [(e["kind"], e["line"]) for e in issues if e["severity"] == "error"] == [(REFUSED, "5")]
