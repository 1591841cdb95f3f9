"""Where a table or a formula leaves a doubt, the check says so, and does not blame PJM or pass."""

import shutil

import pytest
from checking import checked
from pjm_folder import day, other, statement
from support import msrs, write_files
from test_own_tables import OPTIONS, SPOT, cautions, found, table, wide

FORMULAS = """\
1200.01 = 1200.11 * 1200.12
line 1200 = 1200.01
1200.12 = prices.lmp
1200.11 = SUM(meter.generated)
1100.01 = 1100.11 * 1100.12
1100.11 = peaks.mw by zone = 4000.32
1100.12 = prices.lmp
1301.13 = 1301.11 * 1301.12
1301.11 = prices.lmp
line 1301 = 1301.13 where 4000.60 = "9-1"
line 1303 = 1301.13 where 4000.60 = "9.3"
"""
METER = "customer_id,ept_hour_ending,deal,version_nbr,Generated (kWh)"
HOURS = [(n, f"{day(n)} {hour:02}") for n in range(6, 10) for hour in range(1, 25)]


def peaks(account, rows):
    download = other(
        "Peaks", account, (1, 1), 20, ["4000.32", "1100.11", "1100.12", "1100.01"], rows
    )
    return download.replace("Figure 1100.11", "Peak (MW)")


def prepare(folder):
    def spot(account, days, mwh):
        return other(
            "Spot",
            account,
            days,
            20,
            SPOT,
            [(n, mwh, 3, 3 * mwh) for n in range(days[0], days[1] + 1)],
        )

    first = f"{day(1)} 01"
    files = {
        "formulas.txt": FORMULAS,
        "private/prices.csv": "lmp\n3\n",
        "private/schedule.csv": "mwh\n3\n",
        "private/peaks.csv": table(
            "customer_id,date,zone,mw",
            [(1, day(1), "A", 5), (2, day(1), "A", 5), (2, day(2), "A", 5), (2, day(2), "B", 5)],
        ),
        "private/meter/a.csv": table(
            METER,
            [
                *((4, first, "x", 1, 9000), (4, first, "x", 2, 2000), (4, first, "y", 1, 3000)),
                *((5, first, "early", 1, 5000), (6, first, "x", 1, 5000)),
                *((7, hour, "x", 1, 1000) for _, hour in HOURS[20:-18]),
            ],
        ),
        "private/meter/b.csv": table(
            METER, [(5, first, "final", 1, 5000), (6, first, "y", 1, 1000)]
        ),
        "pjm/1.csv": peaks(1, [(1, "A", 5, 3, 15)] * 2),
        "pjm/2.csv": peaks(2, [(1, "A", 5, 3, 15)]),
        "pjm/3.csv": wide([("9-1", 4, 24), ("9-3", 3, 24), ("9-9", 3, 24)]),
        "pjm/3 bill.csv": statement(3, 1, 30, {1301: 96, 1303: 72}),
        **{f"pjm/{n}.csv": spot(n, (1, 1), mwh) for n, mwh in ((4, 5), (5, 5), (6, 6))},
        "pjm/7.csv": spot(7, (6, 9), 24),
        "pjm/8.csv": other("Spot", 8, (1, 1), 20, SPOT, [(1, 10, 4, 40)]),
    }
    write_files(folder, files)


@pytest.fixture
def result(once):
    return checked(once, "own-table-doubts", prepare, *OPTIONS)


def test_a_row_that_is_billed_twice_is_not_given_its_quantity_twice(result):
    ((kind, amount, message),) = cautions(result, 1)
    assert (kind, amount) == ("conflict", 30)
    assert "PJM may have billed a row twice" in message


def test_a_new_key_on_an_unpublished_day_is_not_left_out_in_silence(result):
    ((kind, _, message),) = cautions(result, 2)
    assert kind == "conflict"
    assert "peaks.csv, line 5: This quantity matches no row of Peaks" in message


def test_a_mistyped_condition_of_a_line_does_not_blame_the_bill(result):
    assert found(result, 3) == [("01", 1301, "input", "1301.11", 24)]
    ((kind, _, message),) = cautions(result, 3)
    assert kind == "not_read"
    assert "No row meets the condition on line 11 of the formulas" in message


def test_a_version_replaces_only_its_own_row(result):
    assert found(result, 4) == cautions(result, 4) == []


def test_files_that_share_an_hour_are_a_caution_unless_pjm_bears_their_sum_out(result):
    ((kind, _, message),) = cautions(result, 5)
    assert kind == "conflict"
    assert message.startswith("meter/a.csv and meter/b.csv have rows of the same period")
    assert found(result, 6) == cautions(result, 6) == []


def test_a_day_in_which_an_hourly_table_starts_or_stops_is_not_compared(result):
    assert found(result, 7) == []
    ((kind, _, message),) = cautions(result, 7)
    assert kind == "not_compared"
    assert "Spot (meter) from 11/06/2017 to 11/09/2017" in message


def test_a_finding_that_loses_its_price_waits(once, result):
    def later(folder):
        shutil.copytree(result.folder, folder, dirs_exist_ok=True)
        lost = ("1200.01 =", "line 1301")
        kept = (line for line in FORMULAS.splitlines() if not line.startswith(lost))
        write_files(folder, {"formulas.txt": "\n".join(kept).replace("line 1303", "#")})

    second = checked(once, "own-table-doubts-later", later, *OPTIONS)
    rows = second.query(
        "from fct_tracked_findings where customer_id in (3, 8) and whole_amount <> 0"
    )
    assert sorted((row["state"], row["whole_amount"]) for row in rows) == [
        ("kept", 10),
        ("kept", 24),
    ]
    assert ("not_recomputed", 10) in [each[:2] for each in cautions(second, 8)]


def test_a_date_beside_a_run_of_days_is_refused(tmp_path):
    prepare(tmp_path)
    write_files(tmp_path, {"private/prices.csv": f"date,start_date,lmp\n{day(9)},{day(1)},3\n"})
    said = msrs("check", "pjm", *OPTIONS, "--out", "out", cwd=tmp_path, expect=2).err
    assert "column date: Both this column and start_date may give the rows' days" in said
