"""Write a made-up member's archive: 40 reports and a month-to-date bill for each morning.

    python -m benchmarks.archive FOLDER DAYS [--month-to-date]

It is all correct, so a check finds nothing. FOLDER.txt gets a formula and a line for each of the
38 reports that msrs does not know. FOLDER-compared.txt also holds each report's price to a table in
FOLDER-inputs, and the daily and hourly reports' quantities to a meter.
"""

import argparse
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from random import Random
from zoneinfo import ZoneInfo

from sample import pjm_files

from msrs import catalogue

FIRST = date(2021, 1, 1)
_COMPANY, _ACCOUNT = "Benchmark Power, Inc.", "10001,BENCH"
_HOUR = {"4000.05": "EPT Hour Ending", "4000.06": "GMT Hour Ending"}
_INTERVAL = {"4001.40": "EPT Interval Ending", "4001.41": "GMT Interval Ending"}


@dataclass
class Kind:
    """Reports of one shape. Each has a row for each of its items in each period."""

    name: str
    reports: int
    periods: dict[str, str]
    items: int
    figures: int


KINDS = [
    Kind("Daily", 6, {"4000.04": "Date"}, 0, 7),
    Kind("Hourly", 20, _HOUR, 0, 9),
    Kind("Schedule", 6, {"4000.04": "Date"}, 20, 25),
    Kind("Node", 4, _HOUR, 40, 8),
    Kind("Five-Minute Unit", 2, _INTERVAL, 8, 8),
]
OTHERS = dict(enumerate((kind for kind in KINDS for _ in range(kind.reports)), 1100))

Day = tuple[str, int, dict[str, str], list[str], int]  # title, line, columns, rows and cents


def _printed(units: int, places: int) -> str:
    """PJM prints no zero before the point."""
    return f"{units // 10**places or ''}.{units % 10**places:0{places}}"


def _labels(day: date, minutes: int) -> list[str]:
    """The EPT and GMT endings of each period of a day."""
    eastern, step = ZoneInfo("America/New_York"), timedelta(minutes=minutes)
    start, labels = datetime.combine(day, time(), eastern).astimezone(UTC), []
    while (local := start.astimezone(eastern)).date() == day:
        hour, minute = divmod(local.hour * 60 + local.minute + minutes, 60)
        start += step
        ept, gmt = f"{day:%m/%d/%Y} {hour:02}", f"{start:%m/%d/%Y %H}"
        if minutes < 60:
            ept, gmt = f"{ept}:{minute:02}", f"{gmt}:{start:%M}"
        labels.append(f"{ept}{'*' * local.fold},{gmt}")
    return labels


def _known(day: date, random: Random) -> Iterator[Day]:
    """The member has a thousandth of PJM's load, so a thousandth of each credit is its charge."""
    for name, line, periods, credit, charge, figures in (
        ("DASRChCr", 1365, _labels(day, 60), "1365.19", "1365.01", {
            "1365.11": 6000, "1365.12": 90, "1365.13": 90000, "1365.14": 6, "1365.17": 6,
            "1365.18": 6000, "1365.22": 100,
        }),
        ("ORCh", 1370, [f"{day:%m/%d/%Y}"], "1370.11", "1370.01", {
            "3000.37": 2000, "1370.13": 2000000,
        }),
    ):  # fmt: skip
        layout = catalogue.layouts_of(name)[0]
        numbers = [column.number for column in layout.columns if "unit" in column.meta]
        cents = [random.randrange(100, 50_000) for _ in periods]
        rows = []
        for period, each in zip(periods, cents, strict=True):
            cells = figures | {credit: each * 10, charge: _printed(each, 2)}
            rows.append(",".join([period, *(str(cells.get(number, 0)) for number in numbers)]))
        columns = {column.number: column.csv_name for column in layout.columns[2:-1]}
        yield layout.meta["title"], line, columns, rows, sum(cents)


Figures = dict[str, list[tuple[int, int]]]  # the quantity and price of each row, by kind of report


def _other(
    line: int, day: date, keys: list[str], figures: Figures, random: Random, fill: list[str]
) -> Day:
    kind = OTHERS[line]
    # PJM adds a column to one report in July.
    more = kind.figures - 2 + (line == 1110 and day.month >= 7)
    columns = kind.periods | ({"4000.63": "Item ID", "4000.64": "Item Name"} if kind.items else {})
    columns |= {f"{line}.11": "Quantity (MWh)", f"{line}.12": "Price ($/MWh)"}
    columns |= {f"{line}.{13 + n}": f"Figure {n + 1} (MWh)" for n in range(more)}
    rows, total = [], 0
    for key, (quantity, price) in zip(keys, figures[kind.name], strict=True):
        total += (cents := (quantity * price + 5_000_000) // 10_000_000)
        cells = [_printed(quantity, 3), _printed(price, 6), *random.choices(fill, k=more)]
        rows.append(f"{key},{','.join(cells)},{_printed(cents, 2)}")
    return f"{kind.name} Summary {line}", line, columns | {f"{line}.01": "Charge ($)"}, rows, total


def _reports(day: date, tables: defaultdict[str, list[str]]) -> Iterator[Day]:
    """Adds the day's rows to the member's own tables, one for each kind of report."""
    random = Random(day.toordinal())
    fill = [_printed(random.randrange(900 * 10**n), n) for n in (2, 3, 6) * 500] + ["0"] * 500
    periods = {
        "4000.04": [f"{day:%m/%d/%Y}"],
        "4000.05": _labels(day, 60),
        "4001.40": _labels(day, 5),
    }
    yield from _known(day, random)
    keys: dict[str, list[str]] = {}
    figures: Figures = {}
    for kind in KINDS:
        items = [f",{51000 + n},ITEM {n} 230 KV" for n in range(kind.items)] or [""]
        keys[kind.name] = [p + item for p in periods[next(iter(kind.periods))] for item in items]
        drawn = ((random.randrange(50_000), random.randrange(90_000_000)) for _ in keys[kind.name])
        figures[kind.name] = list(drawn)
        tables[kind.name] += (
            f"{key},{_printed(quantity, 3)},{_printed(price, 6)}"
            for key, (quantity, price) in zip(keys[kind.name], figures[kind.name], strict=True)
        )
    for line, kind in OTHERS.items():
        yield _other(line, day, keys[kind.name], figures, random, fill)


def _write_comparisons(folder: Path, tables: dict[str, list[str]]) -> None:
    inputs, lines = folder.with_name(f"{folder.name}-inputs"), []
    inputs.mkdir()
    for number, kind in enumerate(KINDS):
        items = ["Item ID", "Item Name"] * bool(kind.items)
        header = ",".join([*kind.periods.values(), *items, "MWh", "Price"])
        (inputs / f"table_{number}.csv").write_text("\n".join([header, *tables[kind.name], ""]))
        for line in (line for line, each in OTHERS.items() if each is kind):
            lines.append(f"{line}.12 = table_{number}.price{' by item_id' * bool(items)}")
            lines += [f"{line}.11 = SUM(table_{number}.mwh)"] * (not items)
    equations = folder.with_suffix(".txt").read_text()
    folder.with_name(f"{folder.name}-compared.txt").write_text(equations + "\n".join(lines))


def write_archive(folder: Path, days: int, is_month_to_date: bool) -> None:
    billed: defaultdict[tuple[int, str, str], list[Decimal]] = defaultdict(list)
    so_far: dict[int, list[str]] = {}
    tables: defaultdict[str, list[str]] = defaultdict(list)
    for day in (FIRST + timedelta(days=n) for n in range(days)):
        if day.day == 1:
            billed.clear()
            so_far.clear()
        morning = day + timedelta(days=1)
        created, first = f"{morning:%m/%d/%Y} 06:30:00 AM", day.replace(day=1)
        start = first if is_month_to_date else day
        (folder / str(morning)).mkdir(parents=True)
        for title, line, columns, rows, cents in _reports(day, tables):
            billed[line, title, ""].append(Decimal(cents).scaleb(-2))
            so_far[line] = so_far.get(line, []) * is_month_to_date + rows
            lines = [
                title,
                f'Customer Account:,"{_COMPANY}",Report Creation Timestamp (EPT):,{created}',
                f"Start Date:,{start:%m/%d/%Y},End Date:,{day:%m/%d/%Y}",
                f"4000.01,4000.02,{','.join(columns)},4000.07",
                f"Customer ID,Customer Code,{','.join(columns.values())},Version",
                *(f"{_ACCOUNT},{row},{first:%Y%m%d}.000" for row in so_far[line]),
                "End of Report\n",
            ]
            (folder / str(morning) / f"{line}.csv").write_text("\n".join(lines), newline="\r\n")
        bill = pjm_files.month_to_date(_COMPANY, first, created, billed)
        pjm_files.write(folder / str(morning) / "bill.csv", bill)
    formulas = (f"{n}.01 = {n}.11 * {n}.12\nline {n} = {n}.01\n" for n in OTHERS)
    folder.with_suffix(".txt").write_text("".join(formulas))
    _write_comparisons(folder, tables)


def main() -> None:
    parser = argparse.ArgumentParser(description="Write a member's archive of downloads.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("days", type=int)
    parser.add_argument("--month-to-date", action="store_true", help="each report, from the 1st")
    arguments = parser.parse_args()
    write_archive(arguments.folder, arguments.days, arguments.month_to_date)


if __name__ == "__main__":
    main()
