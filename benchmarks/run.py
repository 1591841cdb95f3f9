"""Times msrs beside its yardsticks, and prints a table. These are benchmarks, not tests.

Usage: python -m benchmarks.run [--accounts 1000] [--repeats 3]. It needs about 6 GB of disk.
"""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.member import write_member, write_one_model_project
from benchmarks.timing import Timing, run, side_by_side
from msrs import terminal
from msrs.project import PROJECT
from msrs.sql import literal, records

BIN = Path(sys.executable).parent
MSRS = BIN / "msrs"
DOLLAR_COLUMNS = ("base_dasr_charge", "additional_dasr_charge", "dasr_credit")


def module(name: str, *arguments: object) -> list[object]:
    return [sys.executable, "-m", f"benchmarks.{name}", *arguments]


def time_the_market(folder: Path, accounts: int, repeats: int) -> dict[str, Timing]:
    run(module("market", "market", "--accounts", accounts), folder)
    run(module("market", "tenth", "--accounts", accounts // 10), folder)
    build = [MSRS, "build", "--whole-market", "--out"]
    timings = side_by_side(
        {
            "build": [*build, "out", "market"],
            "pandas": module("pandas_baseline", "market", "pandas.parquet"),
            "floor": module("duckdb_floor", "market", "floor.duckdb"),
            "build in 2GB": [*build, "out-2gb", "market", "--memory-limit", "2GB"],
            "build a tenth": [*build, "out-tenth", "tenth"],
        },
        folder,
        repeats,
    )
    with duckdb.connect(folder / "out" / "msrs.duckdb", read_only=True) as connection:
        (row,) = records(connection, "from rpt_dasr_summary where base_dasr_charge > 0 limit 1")
    account = ["--customer", row["customer_code"]]
    return timings | side_by_side(
        {
            "export": [MSRS, "export", "out", "--to", "exported", *account],
            "explain": [
                *(MSRS, "explain", "out", *account),
                *("--column", "1365.01", "--at", row["ept_hour_ending"]),
            ],
        },
        folder,
        repeats,
    )


def time_a_member(folder: Path, repeats: int) -> dict[str, Timing]:
    """Each tool runs once first, as both keep their parse of the project between runs."""
    run([MSRS, "init", "sample", "--sample"], folder)
    run([MSRS, "build", "sample", "--out", "out-sample"], folder)
    write_member(folder / "member", folder / "out-sample" / "msrs.duckdb")
    write_one_model_project(folder / "one")
    commands: dict[str, list[object]] = {
        "member build": [MSRS, "build", "member", "--out", "out-member"],
        "member check": [MSRS, "check", "downloads", "--inputs", "member", "--out", "out-member"],
        "dbt run": [BIN / "dbt", "run", "--project-dir", "one", "--profiles-dir", "one"],
    }
    run(commands["member build"], folder)
    run([MSRS, "export", "out-member", "--to", "downloads"], folder)
    run(commands["dbt run"], folder)
    return side_by_side(commands, folder, repeats)


def wrong_cents(folder: Path) -> str:
    """How many of the pandas script's dollar cells are not the exact ones."""
    wrong = " + ".join(
        f"count(*) filter (coalesce(exact.{name}, 0) <> coalesce(floats.{name}::decimal(22, 2), 0))"
        for name in DOLLAR_COLUMNS
    )
    with duckdb.connect(folder / "out" / "msrs.duckdb", read_only=True) as connection:
        connection.execute("set enable_progress_bar = false")
        cells, rows = connection.execute(
            f"select {wrong}, count(*) from rpt_dasr_summary as exact"
            f" full join read_parquet({literal(folder / 'pandas.parquet')}) as floats"
            " using (customer_id, gmt_hour_ending)"
        ).fetchall()[0]
    return f"pandas has {cells:,} of {rows * len(DOLLAR_COLUMNS):,} charges and credits wrong."


def report(timings: dict[str, Timing]) -> None:
    beside = {
        "build": [("pandas", "at most 2"), ("floor", ""), ("build a tenth", "at most 10")],
        "member build": [("dbt run", "at most 2")],
        "member check": [("dbt run", "at most 2")],
    }
    terminal.table(
        ["Work", "Median (s)", "Peak (GB)", "Ratio"],
        (
            [
                *(name, f"{timing.seconds:.1f}", f"{timing.peak_bytes / 1e9:.2f}"),
                "; ".join(
                    f"{timing.seconds / timings[other].seconds:.2f} x {other}"
                    + (target and f" ({target})")
                    for other, target in beside.get(name, [])
                ),
            ]
            for name, timing in timings.items()
        ),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=1000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    os.environ["PYTHONPATH"] = str(PROJECT)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        timings = time_a_member(folder, 2 * options.repeats + 1)
        timings |= time_the_market(folder, options.accounts, options.repeats)
        print(f"\n{options.accounts:,} accounts, {os.cpu_count()} cores, {platform.machine()}")
        report(timings)
        print(wrong_cents(folder))


if __name__ == "__main__":
    main()
