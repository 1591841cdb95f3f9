"""Read an archive in plain pandas, keep each day's newest rows, and sum the billed columns.

    python -m benchmarks.pandas_archive FOLDER

Nothing is recomputed, checked or stored. This is the yardstick for benchmarks.archive.
"""

import argparse
import csv
from collections import defaultdict
from datetime import datetime
from pathlib import Path

import pandas as pd


def downloads(folder: Path) -> dict[str, list[pd.DataFrame]]:
    by_title = defaultdict(list)
    for path in sorted(folder.rglob("*.csv")):
        with path.open(newline="") as file:
            (title,), (*_, created), _, numbers = (next(csv.reader(file)) for _ in range(4))
        if numbers[0] == "4000.01":
            rows = pd.read_csv(path, header=3, skiprows=[4], dtype={"4000.01": str})[:-1]
            at = datetime.strptime(created, "%m/%d/%Y %I:%M:%S %p")
            by_title[title].append(rows.assign(day=rows[numbers[2]].str[:10], created=at))
    return by_title


def billed(frames: list[pd.DataFrame]) -> float:
    rows = pd.concat(frames)
    newest = rows[rows["created"] == rows.groupby(["4000.01", "day"])["created"].transform("max")]
    amounts = newest.filter(regex=r"^[12]\d{3}\.0[1-9]$")
    return float(amounts.groupby(newest["day"].to_numpy()).sum().to_numpy().sum())


def main() -> None:
    parser = argparse.ArgumentParser(description="Sum the billed columns of an archive.")
    parser.add_argument("folder", type=Path)
    print(f"{sum(map(billed, downloads(parser.parse_args().folder).values())):.2f}")


if __name__ == "__main__":
    main()
