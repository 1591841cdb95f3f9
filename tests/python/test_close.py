"""The invoice, the accrual and the costs. Each account is one case, in November 2017."""

import re
import sys
from datetime import date
from decimal import Decimal

import pjm_folder
import pytest
from checking import checked
from dbt_copy import copy_checkout, edit
from member_folder import (
    DECEMBER,
    NOVEMBER,
    OCTOBER,
    Bill,
    Line,
    Report,
    after,
    days_of,
    inputs,
    label,
)
from pjm_folder import WHOLE_MONTH, month_of, month_to_date, orch, other, text
from support import msrs, read_csv, run, write_files

INVOICED, RECENT, GAPS, EARLY, BILL_ONLY, SETTLED, CROSSING, MONTHLY, PART, TABLE = range(1, 11)
LAGGING, OUTGROWN, LAST_WEEK, ADJUSTED, MID_MONTH = range(11, 16)
LEDGER = """Line Item,Ledger Account,Customer ID,Description
1370,05510,,
2340,'=A1,,
1375,,,
1370,05520,2,Its own
1370,,3,None yet
1200,4010,2,
"""
COST = "amount, mwh, per_mwh, change, from_volume, from_rate, source"


def statement(account, month, *lines, number=None):
    head = f"Invoice Number:,{number}\r\n" if number else ""
    return head + Bill(month, after(month, 7), list(lines)).text(account)


def daily(account, month, loads, created):
    """ORCh for any month, with a load for each of its first days."""
    rest = dict.fromkeys(("1370.12", "1375.36", "1375.37", "1375.01", "1375.02"), 0)
    rows = [
        (day, rest | {"1370.11": 100000, "1370.13": 100000, "3000.37": load, "1370.01": load})
        for day, load in zip(days_of(month), loads, strict=False)
    ]
    return Report("ORCh", [day for day, _ in rows], created, rows).text(account)


def black_start(account, month, created, *amounts):
    rows = [(month, {"1380.01": each}) for each in amounts]
    return Report("Black Start", days_of(month), created, rows).text(account)


def prepare(folder):
    def line(item, amount, **more):
        return Line(item, Decimal(amount), **more)

    november = [
        *(line(1370, 600), line(1375, 7, is_misplaced=True), line(1400, 5), line(2340, 40)),
        *(line(1370, -9, source=OCTOBER), line(1313, 2, source=date(2017, 8, 1))),
        line(3100, 1, is_misplaced=True),
    ]
    october = [line(1370, 310), line(1313, 4), line(1380, 90), line(2340, 40), line(1500, 0)]
    rising = {day: day for day in range(1, 28)}
    pjm = {
        "1-oct": daily(INVOICED, OCTOBER, [10] * 30 + [11], date(2017, 11, 3)),
        "1-oct-bill": statement(
            INVOICED, OCTOBER, line(1370, 311), *october[1:], number="2.017E+11"
        ),
        "1-nov": month_of(INVOICED, 20, "12/04/2017"),
        "1-nov-bill": statement(INVOICED, NOVEMBER, *november, number="0042"),
        "1-nov-again": statement(INVOICED, NOVEMBER, *reversed(november)),
        "1-nov-earlier": month_to_date(INVOICED, 5, {1370: [20, 20]}),
        "2": orch(RECENT, range(1, 28), 29, rising | {27: 28}),
        "2-spot": other("Spot", RECENT, range(1, 3), 29, ["1200.01"], [(1, 1), (2, "2.01")]),
        "2-oct-bill": statement(
            RECENT, OCTOBER, *october[1:], line(1380, 5, source=date(2017, 9, 1))
        ),
        "2-black-start": black_start(RECENT, NOVEMBER, date(2017, 12, 2)),
        "3": orch(GAPS, range(11, 21), 22, dict.fromkeys(range(11, 21), 10)),
        "3-bill": month_to_date(GAPS, 6, {1370: [4, 4]}),
        "4": orch(EARLY, WHOLE_MONTH, 30, dict.fromkeys(range(1, 28), 10)),
        "5-oct-bill": statement(BILL_ONLY, OCTOBER, *october),
        "5-bill": Bill(
            NOVEMBER,
            date(2017, 11, 20),
            [Line(1370, days=dict.fromkeys(days_of(NOVEMBER)[:15], 3)), line(1380, 30)],
            has_days=True,
        ).text(BILL_ONLY),
        "5-name": orch(BILL_ONLY, range(1, 2), 3, {1: 3}),
        "6": orch(SETTLED, range(1, 29), 30, dict.fromkeys(range(1, 29), 10), reliability=1),
        "7-nov": month_of(CROSSING, 10, "12/04/2017"),
        "7-dec": daily(CROSSING, DECEMBER, [80, 80], date(2017, 12, 4)),
        "8-oct-bill": statement(MONTHLY, OCTOBER, line(1380, 90)),
        "8-nov": black_start(MONTHLY, NOVEMBER, date(2017, 12, 2), 70, 7),
        "9": orch(PART, range(16, 31), "12/04/2017", dict.fromkeys(range(16, 31), 10)),
        "9-bill": statement(PART, NOVEMBER, line(1370, 300)),
        "11-a": other("A", LAGGING, range(1, 29), 30, ["1200.01"], [(n, 1) for n in range(1, 29)]),
        "11-b": other("B", LAGGING, range(1, 21), 22, ["1200.02"], [(n, 9) for n in range(1, 21)]),
        "12-oct-bill": statement(OUTGROWN, OCTOBER, line(1380, 90), line(1100, 500)),
        "12": Bill(NOVEMBER, date(2017, 12, 4), [line(1380, 800), line(1100, 0)], True).text(
            OUTGROWN
        ),
        "13": month_of(LAST_WEEK, 10, "12/04/2017"),
        "13-bill": pjm_folder.statement(LAST_WEEK, 23, 30, {1370: 80}),
        "14-sep-bill": statement(ADJUSTED, date(2017, 9, 1), line(1400, 0)),
        "14": month_to_date(ADJUSTED, "12/20/2017", {1400: [10] * 30}),
        "14-later": Bill(
            DECEMBER, date(2017, 12, 21), [line(1400, -50, source=NOVEMBER)], True
        ).text(ADJUSTED),
        "15-oct-bill": statement(MID_MONTH, OCTOBER, line(1380, 90)),
        "15": black_start(MID_MONTH, NOVEMBER, date(2017, 11, 11), 30),
    }
    loads = dict.fromkeys(days_of(NOVEMBER), 10) | {date(2017, 11, 30): 500}
    market = [[label(day), 100000, 100000] for day in days_of(NOVEMBER)[28:]]
    names = ["date", "total_pjm_da_opres_credit", "total_pjm_da_load_plus_exports"]
    table = [["customer_id", "month", "line_item", "amount"], [TABLE, "2017-11-01", 2999, 8]]
    write_files(folder, {f"pjm/{name}.csv": content for name, content in pjm.items()})
    write_files(folder, inputs({SETTLED: loads}) | {"in/opres_market.csv": text([names, *market])})
    write_files(folder, {"pjm/ledger.csv": LEDGER, "table.csv": text(table)})
    write_files(folder, {"out/accruals.csv": "month,booked\n2017-10,5\n"})


@pytest.fixture(scope="module")
def result(once):
    options = ("--ledger", "pjm/ledger.csv", "--inputs", "in", "--bill", "table.csv")
    return checked(once, "close", prepare, *options)


def invoice(result, account, month):
    rows = read_csv(result.out / "invoice_lines.csv")
    return [r for r in rows if (r["customer_id"], r["first_date"]) == (str(account), str(month))]


def test_an_invoice_has_each_line_once_with_its_sign_and_ledger_account(result):
    rows = invoice(result, INVOICED, NOVEMBER)
    shown = ("line_item", "is_adjustment", "month", "amount", "net_amount", "ledger_account")
    assert [",".join(row[name] for name in shown) for row in rows] == [
        "1370,false,2017-11-01,600.00,600.00,05510",
        "1400,false,2017-11-01,5.00,5.00,",
        "1370,true,2017-10-01,-9.00,-9.00,05510",
        "1313,true,2017-08-01,2.00,2.00,",
        "3100,false,2017-11-01,1.00,1.00,",
        "1375,false,2017-11-01,-7.00,-7.00,",
        "2340,false,2017-11-01,40.00,-40.00,'=A1",
    ]
    assert {(row["bill_kind"], row["invoice_number"]) for row in rows} == {("statement", "0042")}
    (row,) = invoice(result, TABLE, NOVEMBER)
    assert (row["bill_kind"], row["net_amount"]) == ("table", "-8.00")
    assert {row["bill_kind"] for row in invoice(result, GAPS, NOVEMBER)} == {"month_to_date"}


def test_an_invoice_number_that_was_cut_is_blank_and_named(result):
    assert {row["invoice_number"] for row in invoice(result, INVOICED, OCTOBER)} == {""}
    assert '1-oct-bill.csv, value "2.017E+11": The invoice number has lost' in result.printed


def test_one_warning_names_the_lines_with_dollars_and_no_ledger_account(result):
    (warning,) = result.query("from input_issues where contains(file, 'ledger')")
    lines = "1100, 1200 of account 11, 1313, 1370 of account 3, 1375, 1380, 1400, 2999, 3100"
    assert f"no ledger account: {lines}." in warning["message"]


@pytest.mark.parametrize("table", ["fct_invoice_lines", "fct_accruals"])
def test_an_accounts_own_ledger_row_wins(result, table):
    chosen = f"{table} where line_item = 1370 and customer_id in ({RECENT}, {GAPS}, {BILL_ONLY})"
    found = {row["customer_id"]: row["ledger_account"] for row in result.query(f"from {chosen}")}
    own = {RECENT: "05520"} if table == "fct_accruals" else {}  # whose bill has no line 1370
    assert found == {GAPS: None, BILL_ONLY: "05510"} | own


def test_every_line_of_a_bill_or_a_report_has_its_name(result):
    lines = {row["line_item"]: row for row in result.query("from dim_line_items")}
    assert {1200, 1313, 1380, 1400, 1500, 2340, 2999, 3100} < lines.keys()
    assert [(lines[n]["line_item_name"], lines[n]["direction"]) for n in (1200, 1370, 2340)] == [
        *(("A", "charge"), ("Day-ahead Operating Reserve", "charge"), ("A line", "credit"))
    ]


def test_a_users_own_accruals_file_is_left_alone(result):
    assert (result.out / "accruals.csv").read_text() == "month,booked\n2017-10,5\n"
    assert "accruals.csv is not a file that msrs wrote, and was left alone" in result.printed


@pytest.mark.parametrize(
    ("account", "expected"),
    [
        (INVOICED, []),
        (
            RECENT,  # 169 / 7 × 3 is 72.428..., and 3.01 / 2 × 28 is 42.14 only if rounded once
            [
                "11 1200 2017-11-02 3.01 42.14 45.15 recent_days",
                "11 1313  0.00 4.00 4.00 last_month",
                "11 1370 2017-11-27 379.00 72.43 451.43 recent_days",
                "11 1380  0.00 90.00 90.00 last_month",
                "11 2340  0.00 40.00 40.00 last_month",
            ],
        ),
        (GAPS, ["11 1370 2017-11-20 108.00 180.00 288.00 recent_days"]),
        (EARLY, ["11 1370 2017-11-27 270.00 30.00 300.00 recent_days"]),
        (
            BILL_ONLY,
            [
                "11 1313  0.00 4.00 4.00 last_month",
                "11 1370 2017-11-15 45.00 45.00 90.00 recent_days",
                "11 1380  30.00 60.00 90.00 last_month",
                "11 2340  0.00 40.00 40.00 last_month",
            ],
        ),
        (
            SETTLED,
            [
                "11 1370 2017-11-28 280.00 510.00 790.00 inputs",
                "11 1375 2017-11-28 28.00 2.00 30.00 recent_days",
            ],
        ),
        (
            CROSSING,
            [
                "11 1370 2017-11-30 300.00 0.00 300.00 ",
                "12 1370 2017-12-02 160.00 870.00 1030.00 recent_days",
            ],
        ),
        (MONTHLY, ["11 1380 2017-11-30 77.00 0.00 77.00 "]),
        (LAGGING, ["11 1200 2017-11-20 200.00 100.00 300.00 recent_days"]),
        (
            OUTGROWN,
            ["11 1100  0.00 500.00 500.00 last_month", "11 1380  800.00 0.00 800.00 last_month"],
        ),
        (LAST_WEEK, ["11 1370 2017-11-30 300.00 0.00 300.00 "]),
        (MID_MONTH, ["11 1380  30.00 60.00 90.00 last_month"]),
    ],
)
def test_the_accrual(result, account, expected):
    shown = ("line_item", "published_through", "published", "estimated", "total", "method")
    rows = read_csv(result.out / "new-accruals.csv")
    assert [
        " ".join([row["month"][5:7], *(row[name] for name in shown)])
        for row in rows
        if row["customer_id"] == str(account)
    ] == expected


def test_a_credit_is_accrued_against_what_is_owed(result):
    rows = result.query("from fct_accruals where line_item = 2340")
    assert {(row["net_total"], row["ledger_account"]) for row in rows} == {(-40, "=A1")}


def test_a_past_accrual_knows_neither_the_last_days_nor_its_own_statement(result):
    rows = result.query(f"from fct_past_accruals where customer_id = {INVOICED}")
    found = {(r["month"].month, r["line_item"]): (r["total"], r["difference"]) for r in rows}
    assert found[10, 1370] == (310, -1)
    assert (found[11, 1380], found[11, 1400], found[11, 2340]) == ((90, 90), (0, -5), (40, 0))


def costs(result, account, month):
    chosen = f"fct_line_costs where customer_id = {account} and month = '{month}'"
    rows = result.query(f"select line_item, {COST} from {chosen}")
    return {row.pop("line_item"): tuple(row.values()) for row in rows}


def test_a_change_is_split_into_volume_and_rate(result):
    october, november = (costs(result, INVOICED, month) for month in (OCTOBER, NOVEMBER))
    assert october[1370] == (302, 311, Decimal("0.971061"), None, None, None, "statement")
    # 289 MWh more, at 302 / 311
    assert november[1370] == (600, 600, 1, 298, Decimal("280.64"), Decimal("17.36"), "statement")
    assert november[1400][3:6] == (5, None, None)
    assert november[1380] == (0, 600, 0, -90, None, None, "statement")
    assert costs(result, CROSSING, DECEMBER) == {1370: (160, 160, 1, -140, -140, 0, "published")}


def test_no_rate_is_given_without_the_load_of_every_day(result):
    assert costs(result, PART, NOVEMBER) == {1370: (300, *[None] * 5, "statement")}
    assert costs(result, MONTHLY, NOVEMBER) == {
        1380: (77, None, None, -13, None, None, "published")
    }
    assert costs(result, INVOICED, "2017-08-01") == {1313: (2, *[None] * 5, "adjustments")}


def test_a_month_with_no_statement_has_its_adjustments_and_no_false_fall(result):
    assert costs(result, ADJUSTED, NOVEMBER)[1400][0] == 250
    assert costs(result, OUTGROWN, NOVEMBER) == {1380: (800, *[None] * 5, "published")}


def test_a_ledger_with_two_accounts_for_a_line_is_refused(result, tmp_path):
    write_files(
        tmp_path, {"ledger.csv": LEDGER + "1370,5510,,\nfees,1,,\n1370,1,2,\n1400,1,TWO,\n"}
    )
    command = ("check", result.folder / "pjm/4.csv", "--out", "out", "--ledger")
    assert "is not a file" in msrs(*command, "absent.csv", cwd=tmp_path, expect=2).err
    refusal = msrs(*command, "ledger.csv", cwd=tmp_path, expect=2).err
    assert "ledger.csv, line 8, column ledger_account" in refusal
    assert 'ledger.csv, line 9, column line_item, value "fees"' in refusal
    assert "ledger.csv, line 10, column ledger_account" in refusal
    assert 'ledger.csv, line 11, column customer_id, value "TWO"' in refusal


@pytest.mark.rebuilds
def test_broken_rules_of_the_close_fail_the_tests_that_name_them(sample, tmp_path):
    project = copy_checkout(tmp_path)
    edit(
        project / "models/check/marts/fct_invoice_lines.sql",
        "billed.* replace (",
        "billed.* replace (-net_amount as net_amount, ",
    )
    edit(
        project / "models/check/marts/fct_line_costs.sql",
        "'nullif(earlier.volume",
        "'nullif(months.volume",
    )
    edit(
        project / "models/check/marts/fct_daily_costs.sql",
        "round(through, 2) -",
        "1 + round(through, 2) -",
    )
    command = ("-m", "msrs", "check", sample.inputs / "close", "--out", "out")
    said = run(sys.executable, *command, cwd=project, expect=3).err
    failed = re.findall(r"^  (\w+):", said, re.MULTILINE)
    assert sorted(failed) == [
        "cost_changes_have_two_parts",
        "daily_costs_add_up",
        "invoices_add_up_to_their_totals",
    ]
