"""Read a folder of DASRChCr downloads in plain pandas, and keep the newest rows.

    python -m benchmarks.pandas_newest FOLDER

Nothing is recomputed or checked. This is the yardstick for reading month-to-date downloads.
"""

import argparse
import csv
from datetime import datetime
from pathlib import Path

import pandas as pd


def download(path: Path) -> pd.DataFrame:
    with path.open(newline="") as file:
        lines = csv.reader(file)
        next(lines)
        created = datetime.strptime(next(lines)[-1], "%m/%d/%Y %I:%M:%S %p")
    return pd.read_csv(path, skiprows=4).iloc[:-1].assign(created=created)


def newest_rows(folder: Path) -> pd.DataFrame:
    rows = pd.concat(map(download, sorted(folder.glob("*.csv"))), ignore_index=True)
    in_order = rows.sort_values(["Version", "created"])
    return in_order.drop_duplicates(["Customer ID", "GMT Hour Ending"], keep="last")


def main() -> None:
    parser = argparse.ArgumentParser(description="Keep the newest rows of many downloads.")
    parser.add_argument("folder", type=Path)
    print(len(newest_rows(parser.parse_args().folder)), "rows")


if __name__ == "__main__":
    main()
