"""A table that a formula names gives the same figures in every form, or a refusal and a remedy."""

import zipfile
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from checking import checked
from pjm_folder import day, report
from support import msrs, write_files

# The clocks went back on 11/05/2017. PJM's rows are its first four hours, which have 1 to 4 MWh.
HOURS = {"01": 4, "02": 5, "02*": 6, "03": 7}  # each with its start in UTC
STARTS = ["0:00", "1:00", "1:00", "2:00"]
MINER = (
    "datetime_beginning_utc,datetime_beginning_ept,pnode_id,type,mwh,row_is_current,version_nbr\n"
)


def hourly(header, line):
    return header + "\n" + "".join(line(n, *each) + "\n" for n, each in enumerate(HOURS.items(), 1))


def mined(*rows):
    return MINER + "".join(
        f"11/5/2017 {hour + 3}:00:00 AM,,{node},ZONE,{value},{is_current},{version}\n"
        for hour, node, value, is_current, version in rows
    )


def five_minutes(header, first, second):
    """Each hour has its figure in two intervals."""
    rows = (
        f"{time(n - 1, hour)},{n / 2}\n"
        for n, hour in enumerate(HOURS, 1)
        for time in (first, second)
    )
    return f"{header},mwh\n{''.join(rows)}"


def ending(minute):
    def label(_, hour):
        return f"{day(5)} {int(hour[:2]) - (minute < 60):02}:{minute % 60:02}{hour[2:]}"

    return label


PLAIN = hourly("ept_hour_ending,mwh", lambda n, hour, _: f"{day(5)} {hour},{n}")
WIDE = ["01", "02", "02*", *(f"{n:02}" for n in range(3, 25))]
SUMMED = {
    "plain.csv": PLAIN,
    "by_code.tsv": hourly(
        "Customer Code\tDate\tHE\tMWh", lambda n, h, _: f"a1\t2017-11-05\t{h}\t{n}"
    ),
    "in_kwh.csv": hourly(
        "gmt_hour_ending,kWh", lambda n, _, utc: f'{day(5)} {utc + 1:02},"{n},000"'
    ),
    "local.csv": hourly(
        "datetime_beginning_ept,mwh", lambda n, *_: f"{day(5)} {STARTS[n - 1]},{n}"
    ),
    "standard.csv": "Meter export\nTime zone: EST\n"
    + hourly(
        "hour_beginning;mwh", lambda n, _, utc: f"11/0{4 + (n > 1)}/2017 {(utc - 5) % 24}:00;{n},0"
    ),
    "with_mw.csv": hourly("ept_hour_ending,MW,MWh", lambda n, h, _: f"{day(5)} {h},9,{n}"),
    "wide.csv": f"date,{','.join(WIDE)}\n{day(5)},1,2,3,4{',0' * 21}\n",
    "units.csv": hourly(
        "ept_hour_ending,unit,order,mwh",
        lambda n, hour, _: f"{day(5)} {hour},CT 1,x,{n - 1}\n{day(5)} {hour},CT 2,x,1",
    ),
    "overlapping/a.csv": PLAIN.rsplit("\n", 2)[0],
    "overlapping/b.csv": PLAIN,
    **{
        f"parts/meter={m}/a.csv": hourly(
            "ept_hour_ending,mwh", lambda n, h, _: f"{day(5)} {h},{n / 2}"
        )
        for m in (1, 2)
    },
    "by_start.csv": five_minutes(
        "datetime_beginning_utc",
        lambda n, _: f"11/5/2017 {n + 4}:00:00 AM",
        lambda n, _: f"11/5/2017 {n + 4}:55:00 AM",
    ),
    "by_end.csv": five_minutes("EPT Interval Ending", ending(5), ending(60)),
    "by_local_start.csv": five_minutes(
        "interval_start",
        lambda n, _: f"{day(5)} {STARTS[n]}",
        lambda n, _: f"{day(5)} {STARTS[n][:-1]}5",
    ),
}
MINED = {
    "repriced/old.csv": mined((1, 7, 1, True, 1), (2, 7, 99, True, 1), (2, 8, 50, True, 1)),
    "repriced/new.csv": mined(
        *((2, 7, 2, True, 2), (3, 7, 99, False, 1), (3, 7, 3, True, 2), (4, "007", 4, "TRUE", 1))
    ),
}
NAMES = [
    *dict.fromkeys(name.split("/")[0].split(".")[0] for name in SUMMED),
    "stored",
    "packed",
    "sheet",
]
FORMULAS = [*(f"SUM({name}.mwh)" for name in NAMES), "repriced.mwh by pnode_id"]
OPTIONS = ("--formulas", "formulas.txt", "--inputs", "in")


def write_report(folder, formulas):
    numbers = [f"3100.{n}" for n in range(10, 10 + len(formulas))]
    rows = [
        [1, "A1", f"{day(5)} {hour}", 7, *[n] * len(numbers)] for n, hour in enumerate(HOURS, 1)
    ]
    names = ["Customer ID", "Customer Code", "EPT Hour Ending", "Pnode ID", *numbers]
    download = report(
        "Hours", 1, (5, 5), 20, ["4000.01", "4000.02", "4000.05", "4000.20", *numbers], names, rows
    )
    lines = (f"{number} = {each}\n" for number, each in zip(numbers, formulas, strict=True))
    write_files(folder, {"pjm/hours.csv": download, "formulas.txt": "".join(lines)})


def prepare(folder):
    write_report(folder, FORMULAS)
    inputs = write_files(folder / "in", SUMMED | MINED)
    duckdb.read_csv(inputs / "plain.csv").write_parquet(str(inputs / "stored.parquet"))
    with zipfile.ZipFile(inputs / "packed.zip", "w") as archive:
        archive.writestr("any name.csv", PLAIN.encode("utf-16"))
    book = openpyxl.Workbook()
    book.active.title = "Sheet"
    for line in PLAIN.splitlines():
        book.active.append(line.split(","))
    book.save(inputs / "My figures.xlsx")


@pytest.mark.parametrize("line", range(1, len(FORMULAS) + 1), ids=[*NAMES, "repriced"])
def test_each_form_gives_the_same_figures(once, line):
    result = checked(once, "own-table-forms", prepare, *OPTIONS)
    found = result.query(
        f"from evidence.own_figures where formula_line = {line} and line > 0 order by line"
    )
    assert [row["figure"] for row in found] == [Decimal(n) for n in (1, 2, 3, 4)]
    assert result.code == 0


HOUR = f"{day(5)} 01"
REFUSED = {
    "a_word.csv": (
        f"ept_hour_ending,MWh\n{HOUR},1\n{day(5)} 03,n/a",
        'line 3, column mwh, value "n/a"',
    ),
    "a_blank.csv": (f"ept_hour_ending,mwh\n{HOUR},", "line 2, column mwh: This cell is required"),
    "no_hour.csv": (f"ept_hour_ending,mwh\n{day(5)} 25,1", "line 2, column ept_hour_ending"),
    "no_day.csv": ("date,mwh\n11/31/2017,1", 'line 2, column date, value "11/31/2017"'),
    "no_account.csv": (f"customer_id,date,mwh\n,{day(5)},1", "line 2, column customer_id"),
    "backwards.csv": (f"start_date,end_date,mwh\n{day(5)},{day(4)},1", "before the start_date"),
    "two_02s.csv": (
        f"ept_hour_ending,mwh\n{day(5)} 02,1\n{day(5)} 02,2",
        "write the second one as 02*",
    ),
    "stamped.csv": (f"Read at,mwh\n{day(5)} 1:00,1", "column Read at: This column seems to give"),
    "hours.csv": (f"date,hour,mwh\n{day(5)},1,1", "column hour: This column seems to give"),
    "seven.csv": (f"interval_start,mwh\n{day(5)} 0:07,1", "five minutes or an hour long"),
    "mixed/b.csv": (
        f"date,mwh\n{day(5)},1",
        "Its rows go by date, and those of mixed/a.csv by hour",
    ),
}


def test_a_bad_cell_or_an_unread_time_is_refused_with_its_file_and_line(tmp_path):
    write_report(
        tmp_path, [f"SUM({name.split('/')[0].removesuffix('.csv')}.mwh)" for name in REFUSED]
    )
    write_files(
        tmp_path / "in", {n: each[0] for n, each in REFUSED.items()} | {"mixed/a.csv": PLAIN}
    )
    said = msrs("check", "pjm", *OPTIONS, "--out", "out", cwd=tmp_path, expect=2).err.splitlines()
    for name, (_, cause) in REFUSED.items():
        assert [line for line in said if name in line and cause in line], (name, said)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("plane.mwh", "Your inputs have no table plane. The nearest are plain.csv."),
        ("plain.mw", 'plain.csv has no column "mw". The nearest are mwh'),
        ("plain.mwh by zone", 'plain.csv has no column "zone".'),
        ("units.mwh by unit", 'Hours has no column "unit". The nearest are'),
        ("da_load.load", 'da_load has no column "load". The nearest are da_load'),
    ],
)
def test_an_unknown_name_is_refused_with_the_nearest(tmp_path, formula, cause):
    write_report(tmp_path, [formula])
    name = "units.csv" if "units" in formula else "plain.csv"
    write_files(tmp_path / "in", {name: SUMMED[name]})
    said = msrs("check", "pjm", *OPTIONS, "--out", "out", cwd=tmp_path, expect=2).err
    assert f"formulas.txt, line 1: {cause}" in said
