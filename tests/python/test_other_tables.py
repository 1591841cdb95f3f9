"""The other reports as typed tables, what PJM restated on them, and reading few of their files."""

import tempfile
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest
from checking import checked
from pjm_folder import WHOLE_MONTH, day, orch, other, report, statement, text, tie_out
from support import read_csv, write_files

from msrs.reading.landing import Landing
from msrs.reading.pjm.downloads import land_downloads
from scripts.sample import pjm_files

SQL = "x\"; drop table fct_findings; -- {{ 1 }} '"


def units(account, created, rows, counter, more=()):
    numbers = ["4000.01", "4000.04", "4000.63", "1230.11", "1230.01", *more, "4000.07"]
    names = ["Customer ID", "Date", "Unit ID", "MWh", "Charge ($)", *more, "Version"]
    listed = [[account, day(1), *row, f"20171101.00{counter}"] for row in rows]
    return report("Units", account, (1, 1), created, numbers, names, listed)


def month_of(account, amount, counter):
    rows = [(n, amount) for n in WHOLE_MONTH]
    return other("Spot", account, (1, 30), "01/05/2018", ["1200.01"], rows, counter)


def adjusting(account, lines):
    listed = {(n, "A line", day(1)): [Decimal(amount)] for n, amount in lines.items()}
    company, created = f"Company {account}, Inc.", "02/20/2018 09:00:00 AM"
    return text(pjm_files.month_to_date(company, date(2018, 2, 1), created, listed))


def black_start(account, amount, counter):
    rows = [[account, "November, 2017", amount, f"20171101.00{counter}"]]
    columns = ["4000.01", "4000.03", "1380.01", "4000.07"], ["ID", "Month", "Charge", "Version"]
    return report("Black Start", account, (1, 30), "01/05/2018", *columns, rows)


@pytest.fixture
def result(once):
    def prepare(folder):
        hourly = ["4000.01", "4000.05", "4000.06", "1220.11", "1220.01"]
        names = ["Customer ID", "EPT Hour Ending", "GMT Hour Ending", "Load (MWh)", "Load ($)"]
        autumn = [
            [1, f"{day(5)} 02", f"{day(5)} 06", "1,000.5", "(2.50)"],
            [1, f"{day(5)} 02*", f"{day(5)} 07", ".125", ""],
            [1, "11/6/2017 0:00", "11/6/2017 5:00", "-3", "N/A"],
        ]
        before = [("07", 1, 10), ("08", 2, 20), ("09", 3, 30), ("10", 4, 4)]
        after = [("10", "4.0", 4), ("08", 5, 50), ("07", 1, 11), ("11", 1, 7)]
        files = {
            "losses 1.csv": report("Loss Summary", 1, (5, 5), 7, hourly, names, autumn),
            "losses 2.csv": report(
                *("Loss Summary", 1, (6, 6), 8, [*hourly, "1220.12"], [*names, "Meter"]),
                [[1, f"{day(6)} 01", f"{day(6)} 06", "12345678901234567890.1234", 1, "0042"]],
            ),
            "z collides.csv": other("LOSS  summary!", 1, (1, 1), 3, ["1221.01"], [(1, 5)]),
            "empty.csv": other("Nothing yet", 1, (1, 1), 3, ["1222.01"], []),
            "five.csv": report(
                *("Five", 1, (1, 1), 3, ["4000.01", "4001.40", "4001.41", "4000.63"]),
                ["Customer ID", "EPT Interval Ending", "GMT Interval Ending", "Unit ID"],
                [[1, f"{day(1)} {ept}", gmt, "007"] for ept, gmt in (
                    ("00:05", f"{day(1)} 04:05"), ("24:00", f"{day(2)} 04:00")
                )],
            ),
            "wide.csv": report(
                *("Wide", 1, (1, 1), 3, ["4000.01", "4000.04", "1400.11", "1400.11", "1400.12"]),
                ["Customer ID", "Date", "EPT HE 02", "EPT HE 02*", "File"],
                [[1, day(1), 1, 2, 3]],
            ),
            "sql.csv": report(
                SQL, 1, (1, 1), 3, ["4000.01", "4000.04", "1410.11"], ["ID", "Date", SQL],
                [[1, day(1), SQL]],
            ),
            "2 old.csv": units(2, 3, before, 0),
            "2 same.csv": units(2, 4, before[::-1], 1),
            "2 new.csv": units(2, 2, [(*row, "a name") for row in after], 2, ["4000.64"]),
            "2 prices.csv": other("Prices", 2, (1, 1), 3, ["3000.11"], [(1, 5)]),
            "2 prices again.csv": other("Prices", 2, (1, 1), 4, ["3000.11"], [(1, 6)]),
            "formulas.txt": "line 1200 = 1200.01\nline 1380 = 1380.01",
        }  # fmt: skip
        for account in (3, 4, 5):
            files[f"{account} first.csv"] = month_of(account, 10, 0)
            files[f"{account} second.csv"] = month_of(account, 9, 1)
        for counter, amount in enumerate((100, 140)):
            files[f"3 black start {counter}.csv"] = black_start(3, amount, counter)
            files[f"3 losses {counter}.csv"] = month_of(3, amount, counter).replace(
                "Spot", "Congestion"
            ).replace("1200.01", "1210.01")  # fmt: skip
        files["3 bill.csv"] = adjusting(3, {1200: -30, 1380: 40, 1210: 1205})
        files["4 bill.csv"] = adjusting(4, {1200: -22})
        files["5 bill.csv"] = statement(5, 1, 30, {1200: 300})
        write_files(folder / "pjm", files)

    return checked(once, "other-tables", prepare, "--formulas", "pjm/formulas.txt")


def table(result, name, order="all"):
    return result.query(f'from other_reports."{name}" order by {order}')


def test_an_hourly_report_has_real_figures_and_times_whatever_was_added_or_respelled(result):
    rows = table(result, "loss_summary", "gmt_hour_ending")
    assert list(rows[0]) == [
        *("customer_id", "ept_hour_ending", "gmt_hour_ending", "load", "load_1220_01", "meter"),
        *("operating_date", "ept_end", "file", "line"),
    ]
    assert [tuple(row.values())[1:6] for row in rows] == [
        (f"{day(5)} 02", datetime(2017, 11, 5, 6), Decimal("1000.5"), Decimal("-2.5"), None),
        (f"{day(5)} 02*", datetime(2017, 11, 5, 7), Decimal("0.125"), None, None),
        (f"{day(5)} 24", datetime(2017, 11, 6, 5), -3, None, None),
        (f"{day(6)} 01", datetime(2017, 11, 6, 6), Decimal("12345678901234567890.1234"), 1, "0042"),
    ]
    assert tuple(rows[2].values())[6:] == (
        *(date(2017, 11, 5), datetime(2017, 11, 6), "pjm/losses 1.csv", 8),
    )


def test_five_minute_wide_monthly_and_empty_reports_are_tables_too(result):
    names = ("ept_interval_ending", "gmt_interval_ending", "ept_end", "unit_id")
    assert [tuple(row[name] for name in names) for row in table(result, "five")] == [
        (f"{day(1)} 00:05", datetime(2017, 11, 1, 4, 5), datetime(2017, 11, 1, 0, 5), "007"),
        (f"{day(1)} 24:00", datetime(2017, 11, 2, 4), datetime(2017, 11, 2), "007"),
    ]
    (wide,) = table(result, "wide")
    assert [wide[name] for name in ("ept_he_02", "ept_he_02x", "file_1400_12")] == [1, 2, 3]
    (month,) = table(result, "black_start")
    assert (month["month"], month["charge"]) == (date(2017, 11, 1), 140)
    assert table(result, "nothing_yet") == []


def test_names_that_collide_and_text_that_looks_like_sql_are_safe(result):
    named = result.query(
        "select table_name, comment from duckdb_tables() where schema_name = 'other_reports'"
    )
    titles = {row["comment"]: row["table_name"] for row in named}
    assert {titles["Loss Summary"], titles["LOSS summary!"]} == {"loss_summary", "loss_summary_2"}
    (row,) = table(result, titles[SQL])
    assert row["x_drop_table_fct_findings_1"] == SQL


def test_what_pjm_changed_is_listed_by_its_rows_key_with_or_without_a_line(result):
    rows = [row for row in read_csv(result.out / "restatements.csv") if row["customer_id"] == "2"]
    names = ("report", "item_key", "line_item", "columns", "old_amount", "new_amount", "old_file")
    assert [tuple(row[name] for name in names) for row in rows] == [
        ("Prices", "", "", "3000.11", "0.00", "0.00", "pjm/2 prices.csv"),
        ("Units", "07", "1230", "1230.01", "10.00", "11.00", "pjm/2 same.csv"),
        ("Units", "08", "1230", "1230.11", "20.00", "50.00", "pjm/2 same.csv"),
        ("Units", "09", "1230", "", "30.00", "0.00", "pjm/2 same.csv"),
        ("Units", "11", "1230", "", "0.00", "7.00", "pjm/2 same.csv"),
    ]
    assert [row["unit_id"] for row in table(result, "units")] == ["07", "08", "10", "11"]


def test_an_adjustment_is_tied_to_the_step_between_versions(result):
    assert tie_out(result, 3) == {
        1200: (-30, -30, "checked", False),
        1210: (1205, 1200, "summed", False),
        1380: (40, 40, "checked", False),
    }
    assert tie_out(result, 4) == {1200: (-22, -30, "checked", True)}
    assert tie_out(result, 5) == {1200: (300, 270, "restated", False)}
    found = result.query("select finding_id, amount from fct_findings")
    assert found == [{"finding_id": "bill-4-20171101-1200", "amount": 8}]


def test_rows_are_read_only_from_the_downloads_that_may_have_a_checked_day(tmp_path):
    def spot(days, *numbers):
        return other("Spot", 1, days, 30, ["1200.01"], [(n, 5) for n in numbers])

    files = {
        "before.csv": spot((1, 3), 1, 2, 3).rpartition("End")[0] + "a broken line\n",
        "across.csv": spot((4, 10), 4, 5, 10),
        "mistitled.csv": spot((20, 21), 11, 12),
        "monthly.csv": black_start(1, 5, 0).replace("End Date:,11/30", "End Date:,11/02"),
        "after.csv": orch(1, (20, 22), 30, {20: 1, 21: 1, 22: 1}),
    }
    with tempfile.TemporaryDirectory() as scratch, duckdb.connect() as connection:
        landing = Landing(connection, Path(scratch))
        days = (date(2017, 11, 10), date(2017, 11, 12))
        land_downloads([write_files(tmp_path, files)], [], [], landing, lambda *_: None, days)
        landing.finish()
        counts = connection.execute(
            "select parse_filename(source_file), count(*) from ("
            " select source_file from main_landing.other_rows union all"
            " select source_file from main_landing.pjm_operating_reserve_charge_summary"
            ") group by all"
        ).fetchall()
    assert landing.issues == []
    assert dict(counts) == {
        **{"before.csv": 1, "after.csv": 1},  # the first row, which gives the account's ID
        **{"across.csv": 3, "mistitled.csv": 2, "monthly.csv": 1},
    }
