"""Times msrs beside its yardsticks, and prints a table. These are benchmarks, not tests.

Usage: python -m benchmarks.run [--only downloads] [--repeats 3]. It needs about 6 GB of disk.
"""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.downloads import MANY
from benchmarks.timing import Timing, run, side_by_side
from msrs import terminal
from msrs.project import PROJECT
from msrs.sql import literal, records

MSRS = Path(sys.executable).parent / "msrs"
DOLLAR_COLUMNS = ("base_dasr_charge", "additional_dasr_charge", "dasr_credit")
PARTS = ("sample", "archive", "prices", "downloads", "market")
BESIDE = {  # each piece of work, with its yardstick
    "archive": "pandas archive",
    "archive with formulas": "archive",
    "archive with comparisons": "archive with formulas",
    "archive, one week": "archive",
    "month-to-date files": "pandas month-to-date",
    "6 XML files": "6 files",
    "all findings": "6 files",
    "60 accounts in 1GB": "6 files",
    "build": "pandas",
    "build in 2GB": "pandas",
}


def module(name: str, *arguments: object) -> list[object]:
    return [sys.executable, "-m", f"benchmarks.{name}", *arguments]


def time_the_archive(folder: Path, repeats: int) -> dict[str, Timing]:
    run(module("archive", "year", 365), folder)
    run(module("archive", "month", 31, "--month-to-date"), folder)
    check = [MSRS, "check", "year", "--out"]
    commands: dict[str, list[object]] = {
        "archive, one week": [*check, "out-week", "--start", "06/07/2021", "--end", "06/13/2021"],
        "archive": [*check, "out-year"],
        "pandas archive": module("pandas_archive", "year"),
        "archive with formulas": [*check, "out-formulas", "--formulas", "year.txt"],
        "archive with comparisons": [
            *(*check, "out-compared", "--formulas", "year-compared.txt"),
            *("--inputs", "year-inputs"),
        ],
        "month-to-date files": [MSRS, "check", "month", "--out", "out-month"],
        "pandas month-to-date": module("pandas_archive", "month"),
    }
    run(commands["archive, one week"], folder)
    timings = side_by_side(commands, folder, repeats)
    for name in ("year", "month"):
        files = [path.stat().st_size for path in (folder / name).rglob("*.csv")]
        stored = (folder / f"out-{name}" / "check.duckdb").stat().st_size
        print(f"The {name}: {len(files):,} files of {sum(files) / 1e6:.0f} MB.", end=" ")
        print(f"Its check.duckdb has {stored / 1e6:.0f} MB.")
    return timings


def time_the_prices(folder: Path, repeats: int) -> dict[str, Timing]:
    run(module("data_miner", "prices"), folder)
    options = ("--formulas", "prices/formulas.txt", "--inputs", "prices/inputs")
    name = "five million prices"
    command: list[object] = [MSRS, "check", "prices/pjm", *options, "--out", "out-prices"]
    return side_by_side({name: command}, folder, repeats, statuses={name: 1})


def time_downloads(folder: Path, repeats: int) -> dict[str, Timing]:
    """From the second turn on, a check replaces an earlier one, as a morning's does."""
    run(module("market", "sixty", "--accounts", MANY), folder)
    run([MSRS, "build", "sixty", "--whole-market", "--out", "out-sixty"], folder)
    run(module("downloads", "out-sixty/msrs.duckdb", "pjm"), folder)

    def check(name: str, *options: str) -> list[object]:
        return [MSRS, "check", f"pjm/{name}", "--out", f"out-{name}", *options]

    commands = {
        "6 files": check("yearly"),
        "6 XML files": check("xml"),
        "all findings": check("wrong"),
        "60 accounts in 1GB": check("many", "--memory-limit", "1GB"),
    }
    run(commands["all findings"], folder, status=1)
    timings = side_by_side(commands, folder, repeats, statuses={"all findings": 1})
    if checked_amounts(folder / "out-yearly") != checked_amounts(folder / "out-xml"):
        raise SystemExit("The forms of the same downloads gave different results.")
    return timings


def checked_amounts(out: Path) -> tuple[object, ...]:
    queries = ("select count(*) from fct_checked_rows", "from fct_checked_line_items order by all")
    with duckdb.connect(out / "check.duckdb", read_only=True) as connection:
        return tuple(row for query in queries for row in connection.execute(query).fetchall())


def time_the_market(folder: Path, accounts: int, repeats: int) -> dict[str, Timing]:
    run(module("market", "market", "--accounts", accounts), folder)
    run(module("market", "tenth", "--accounts", accounts // 10), folder)
    build = [MSRS, "build", "--whole-market", "--out"]
    timings = side_by_side(
        {
            "build": [*build, "out", "market"],
            "pandas": module("pandas_baseline", "market", "pandas.parquet"),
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


def time_the_sample(folder: Path, repeats: int) -> dict[str, Timing]:
    """The README's commands. Each runs once first, so that its plan is compiled."""
    run([MSRS, "init", "sample", "--sample"], folder)
    formulas = ("--formulas", "sample/formulas.txt", "--inputs", "sample")
    commands: dict[str, list[object]] = {
        "sample build": [MSRS, "build", "sample", "--out", "out-sample"],
        "sample check": [MSRS, "check", "sample/from_pjm", *formulas, "--out", "out-sample"],
    }
    side_by_side(commands, folder, 1, statuses={"sample check": 1})
    return side_by_side(commands, folder, repeats, statuses={"sample check": 1})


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
    terminal.table(
        ["Work", "Median (s)", "Peak (GB)", "Ratio"],
        (
            [
                *(name, f"{timing.seconds:.1f}", f"{timing.peak_bytes / 1e9:.2f}"),
                f"{timing.seconds / timings[BESIDE[name]].seconds:.2f} x {BESIDE[name]}"
                if name in BESIDE
                else "",
            ]
            for name, timing in timings.items()
        ),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--accounts", type=int, default=1000, help="of the market")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    os.environ["PYTHONPATH"] = str(PROJECT)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        parts = [options.only] if options.only else PARTS
        timings: dict[str, Timing] = {}
        if "sample" in parts:
            timings |= time_the_sample(folder, 2 * options.repeats + 1)
        if "archive" in parts:
            timings |= time_the_archive(folder, options.repeats)
        if "prices" in parts:
            timings |= time_the_prices(folder, options.repeats)
        if "downloads" in parts:
            timings |= time_downloads(folder, options.repeats)
        if "market" in parts:
            timings |= time_the_market(folder, options.accounts, options.repeats)
        print(f"\n{os.cpu_count()} cores, {platform.machine()}")
        report(timings)
        if "market" in parts:
            print(f"Of {options.accounts:,} accounts, {wrong_cents(folder)}")


if __name__ == "__main__":
    main()
