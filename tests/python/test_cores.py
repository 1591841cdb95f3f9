"""A large folder is read on every core, and gives just what one core does."""

import gzip
import os
import random
import re
import signal
import sys
import time
from pathlib import Path
from unittest import mock

import duckdb
import member_folder
import pjm_folder
import pytest
from mishaps import started
from saved_forms import land, workbook
from support import query, run, write_files

from msrs.reading.landing import Landing
from msrs.reading.pjm import shares
from msrs.reading.pjm.downloads import land_downloads
from msrs.reading.pjm.other_columns import Column
from msrs.reading.pjm.reader import Reader

# The lines that make a script take any folder for a large one, on a machine of three cores.
ON_THREE_CORES = """
from msrs.reading.pjm import shares
shares._LEAST_BYTES, shares.scalar = 1, lambda *_: 3
"""
CELLS = [
    *("1", "12345.678901", "007", "", "-.5", "1,234.5", "(5)", "1e3", "North", "a, b", "é"),
    *("123.45678901234567", "123.45000000000002"),
]


def mixed_files(chance):
    """Downloads of every kind, whose reports gain columns, places and text as they go."""
    files = {}
    for number in range(90):
        account, day = chance.choice((7, 8)), chance.randint(1, 28)
        columns = chance.choice((["1200.01"], ["1200.11", "1200.01"], ["4000.20", "1200.12"]))
        rows = [(day, *chance.choices(CELLS[: 2 + number // 6], k=len(columns)))]
        title = chance.choice(["Spot", "spot", "Loss"][: 1 + number // 30])
        other = pjm_folder.other(title, account, [day], 29, columns, rows)
        orch = pjm_folder.orch(account, [day], 29, {day: number})
        kinds = [
            *[other] * 8,
            *(orch, orch.replace(",100000,", ',"100,000",'), orch.replace("End of Report", "")),
            orch.replace(",4000.07", ",1370.09,4000.07")
            .replace(",Version", ",More,Version")
            .replace(",20171101", ",5,20171101"),
            other.replace("4000.04", "4000.99").replace(",Date,", ",When,"),
            other.replace(pjm_folder.day(day) + ",", "soon,"),
            "\n\n\n" + other.split("\n", 3)[3],
            gzip.compress(other.encode()),
            workbook(One=[line.split(",") for line in orch.splitlines()[3:]]),
            pjm_folder.month_to_date(account, 29, {1370: ["1.50", str(number)]}),
            *("", "a note"),
        ]
        files[f"{number:02}.csv"] = kinds[number * 7 % len(kinds)]
    return files


@pytest.fixture
def as_if_large(monkeypatch):
    monkeypatch.setattr(shares, "_LEAST_BYTES", 1)


@pytest.fixture
def read_here():
    with mock.patch.object(Reader, "read", autospec=True, side_effect=Reader.read) as read:
        yield read


def landed(folder, cores):
    found = land(downloads=[folder], cores=cores)
    for rows in found.tables.values():
        rows.sort(key=lambda row: row["source_row"])
    return found


def columns_learnt(folder, scratch, cores):
    scratch.mkdir()
    with duckdb.connect(config={"threads": cores}) as connection:
        layouts = land_downloads([folder], [], [], Landing(connection, scratch), lambda *_: None)
    return [
        (each.id, each.report.table_name, c.sql_name, c.kind, c.figure_sql("x", c.places))
        for each in layouts
        for c in each.columns
    ]


@pytest.mark.parametrize(("seed", "cores"), [(1, 2), (2, 3), (3, 5)])
def test_the_same_lands_in_the_same_order(tmp_path, as_if_large, read_here, seed, cores):
    folder = write_files(tmp_path / "pjm", mixed_files(random.Random(seed)))
    on_many = landed(folder, cores)
    assert read_here.call_count < 100 / cores
    assert on_many == landed(folder, 1)
    assert {"other_rows", "bill_lines", "unknown_cells", pjm_folder.ORCH.name} <= {*on_many.tables}
    assert {issue.kind for issue in on_many.issues} == {"failed_download", "unread_file"}
    learnt = columns_learnt(folder, tmp_path / "many", cores)
    assert learnt == columns_learnt(folder, tmp_path / "one", 1)


@pytest.mark.parametrize(
    "heading",
    [
        *("4000.04 Date", "4000.03 Month", "4000.06 GMT Hour Ending", "4001.41 GMT Interval"),
        *("4000.20 Unit ID", "1200.11 Load (MWh)", "1200.12 Factor", "1200.13 Days in Month"),
    ],
)
def test_a_cell_lands_alike_whatever_its_column_has_seen_before(heading):
    """A share's first files are respelled and teach their columns. Later clean ones do neither."""

    def taught(*cells):
        column = Column(*heading.split(" ", 1), "name")
        for cell in filter(None, map(column.spell, cells)):
            column.learn(cell)
        return column

    dated = ["01/02/2020", "01/01/2020", "1/2/2020", "20200101", "12345678", "202001"]
    cells = [*CELLS, *dated, "01/02/2020 05", "01/02/2020 05:00", "01/02/2020 05:05"]
    passed = 0
    for first in cells:
        column = taught(first)
        for cell in (each for each in cells if re.fullmatch(f"(?:{column.clean}),", f"{each},")):
            passed, both = passed + 1, taught(first, cell)
            assert column.spell(cell) == cell, first
            assert (both.kind, both.figure_sql("x", both.places)) == (
                column.kind,
                column.figure_sql("x", column.places),
            ), (first, cell)
    assert passed > len(cells)


def test_a_small_folder_starts_no_process(tmp_path):
    write_files(tmp_path, mixed_files(random.Random(1)))
    with mock.patch("subprocess.Popen") as process:
        landed(tmp_path, 8)
    process.assert_not_called()


@pytest.mark.parametrize("program", ["/bin/false", "/absent"])
def test_a_share_whose_process_fails_is_read_here(tmp_path, as_if_large, monkeypatch, program):
    write_files(tmp_path, mixed_files(random.Random(1)))
    monkeypatch.setattr(sys, "executable", program)
    assert landed(tmp_path, 3) == landed(tmp_path, 1)


def test_a_script_with_no_main_guard_runs_once_and_gets_the_same_files(tmp_path):
    """Its folder has a module that would spoil any process that took it for Python's own."""
    files = member_folder.written({n: member_folder.clean(random.Random(n))[0] for n in (7, 8)})
    files["pjm/9.csv"] = pjm_folder.month_of(9, 5, 30).replace(",100000,5,0,0", ",100000,8,0,0")
    script = f"""
import msrs, pathlib, sys
from msrs.reading.pjm.reader import Reader
sys.path.append(pathlib.Path("ignored"))
print("begun")
msrs.check("pjm", out="one")
{ON_THREE_CORES}
read, here = Reader.read, []
Reader.read = lambda self, path: here.append(read(self, path))
msrs.check("pjm", out="three")
print(len(here) < {len(files) / 2})
"""
    write_files(tmp_path, files | {"code/daily.py": script, "pickle.py": "raise SystemExit"})
    assert run(sys.executable, "code/daily.py", cwd=tmp_path).text == "begun\nTrue\n"
    one, three = tmp_path / "one", tmp_path / "three"
    for path in {*one.glob("*.csv"), one / "summary.json"} - {one / "findings.csv"}:
        assert (three / path.name).read_bytes() == path.read_bytes(), path.name
    findings = "select * exclude (first_seen) from fct_findings order by all"
    assert query(three / "check.duckdb", findings) == query(one / "check.duckdb", findings) != []


def children_of(pid):
    listed = Path(f"/proc/{pid}/task").glob("*/children")
    return [int(child) for path in listed for child in path.read_text().split()]


def is_running(pid):
    try:
        return ") Z" not in Path(f"/proc/{pid}/stat").read_text()
    except OSError:
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize(("stop", "status"), [("SIGINT", 3), ("SIGKILL", -9)])
def test_no_process_is_left_behind(tmp_path, stop, status):
    """Only the first process gets the signal, as in a notebook. Its own share never ends."""
    write_files(tmp_path / "pjm", mixed_files(random.Random(1)))
    script = f"""{ON_THREE_CORES}
import signal, time
signal.signal(signal.SIGINT, signal.default_int_handler)
shares.Reader.read = lambda *_: (print(flush=True), time.sleep(600))
from msrs.cli import main; main()
"""
    with started("-c", script, "check", "pjm", "--out", "out", cwd=tmp_path) as check:
        check.stdout.readline()
        others = children_of(check.pid)
        assert len(others) == 2
        for pid in others:
            os.kill(pid, signal.SIGSTOP)
        check.send_signal(getattr(signal, stop))
        assert check.wait(30) == status
        if stop == "SIGINT":
            assert check.stderr.read().endswith("Interrupted. Nothing was changed.\n")
        else:
            for pid in others:
                os.kill(pid, signal.SIGCONT)
    deadline = time.monotonic() + 20
    while any(map(is_running, others)):
        assert stop == "SIGKILL" and time.monotonic() < deadline
        time.sleep(0.05)
