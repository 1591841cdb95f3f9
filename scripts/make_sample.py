"""Write the made-up sample market, one CSV file per input.

    python scripts/make_sample.py [FOLDER]

The sample holds November 2021 (DASR, Tier 2, the autumn clock change), March 2023 (day-ahead
synchronized reserve, the spring change) and the last two days of the operating reserve layout
that ended on 11/30/2008. Every run writes the same bytes.
"""

import argparse
import csv
from pathlib import Path

from sample import dasr, operating_reserve, sync_reserve, tier2
from sample.market import ACCOUNTS, NAMES, Tables

SEEDS = Path(__file__).resolve().parents[1] / "seeds"


def write_sample(folder: Path) -> None:
    """Write every input into `folder`, replacing files of the same name."""
    tables: Tables = {
        "customers": [
            {"customer_id": customer_id, "customer_code": code, "customer_name": NAMES[customer_id]}
            for customer_id, code in ACCOUNTS.items()
        ],
        **dasr.tables(),
        **sync_reserve.tables(),
        **tier2.tables(),
        **operating_reserve.tables(),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the made-up sample market.")
    parser.add_argument("folder", nargs="?", type=Path, default=SEEDS, help="default: seeds/")
    write_sample(parser.parse_args().folder)


if __name__ == "__main__":
    main()
