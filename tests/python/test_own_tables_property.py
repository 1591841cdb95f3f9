"""Look-ups and sums against exact fractions, for every pair of periods."""

import os
from datetime import UTC, date, datetime, time, timedelta
from fractions import Fraction
from random import Random
from typing import NamedTuple
from zoneinfo import ZoneInfo

import pytest
from pjm_folder import name_of, text
from reference import rounded
from support import msrs, query, write_files

from scripts.sample import pjm_files

EASTERN = ZoneInfo("America/New_York")
DAYS = [date(2024, *each) for each in ((2, 1), (2, 29), (3, 10), (3, 31), (11, 3), (11, 30))]
OF_REPORTS = {
    "interval": {"4001.40": "EPT Interval Ending", "4001.41": "GMT Interval Ending"},
    "hour": {"4000.05": "EPT Hour Ending", "4000.06": "GMT Hour Ending"},
    "date": {"4000.04": "Date"},
    "month": {"4000.03": "Month"},
}
OF_TABLES = {
    "interval": "datetime_beginning_utc",
    "hour": "gmt_hour_ending",
    "date": "date",
    "month": "month",
    "span": "start_date,end_date",
    "always": "",
}
NEVER_RIGHT = "987654.321"  # printed as each result, so that every row is listed
ACCOUNTS, ZONES = (1, 2), ("A", "B")


class Row(NamedTuple):
    account: int
    zone: str
    start: datetime
    end: datetime
    figure: str = ""

    def holds(self, other):
        return self.start <= other.start and other.end <= self.end


def midnight(day):
    return datetime.combine(day, time(), EASTERN).astimezone(UTC)


def period(random, kind):
    """Most are near a change of the clocks or the end of a day."""
    day = random.choice(DAYS)
    if kind in ("interval", "hour"):
        hour = random.choice([0, 1, 1, 2, 2, 3, -1])
        start = midnight(day + timedelta(days=hour < 0)) + timedelta(hours=hour)
        if kind == "hour":
            return start, start + timedelta(hours=1)
        start += timedelta(minutes=random.choice([0, 5, 55]))
        return start, start + timedelta(minutes=5)
    first, end = {
        "date": (day, day + timedelta(days=1)),
        "month": (day.replace(day=1), (day.replace(day=28) + timedelta(days=4)).replace(day=1)),
        "span": (day, day + timedelta(days=random.choice([2, 29, 60]))),
        "always": (date(2000, 1, 1), date(2050, 1, 1)),
    }[kind]
    return midnight(first), midnight(end)


def rows_of(random, kind, count):
    """Zone B has one figure throughout, so that a look-up over many rows finds one value."""
    places = {
        (random.choice(ACCOUNTS), random.choice(ZONES), *period(random, kind)) for _ in range(count)
    }
    drawn = (f"{random.randint(-9999, 99999) / 1000:.3f}" for _ in places)
    return [
        Row(*p, "7.125" if p[1] == "B" else f) for p, f in zip(sorted(places), drawn, strict=True)
    ]


def in_table(row, kind):
    first, last = (each.astimezone(EASTERN) for each in (row.start, row.end - timedelta(minutes=1)))
    return {
        "interval": f"{row.start:%m/%d/%Y %I:%M:%S %p},",
        "hour": f"{row.end:%m/%d/%Y %H},",
        "date": f"{first:%F},",
        "month": f"{first:%Y-%m},",
        "span": f"{first:%F},{last:%F},",
        "always": "",
    }[kind] + f"{row.account},{row.zone.lower()},{row.figure}"


def in_report(row, kind):
    local = row.start.astimezone(EASTERN)
    hour, minute = divmod(local.hour * 60 + local.minute + (5 if kind == "interval" else 60), 60)
    return {
        "interval": [f"{local:%m/%d/%Y} {hour:02}:{minute:02}", f"{row.end:%m/%d/%Y %H:%M}"],
        "hour": [f"{local:%m/%d/%Y} {hour:02}", f"{row.end:%m/%d/%Y %H}"],
        "date": [f"{local:%m/%d/%Y}"],
        "month": [f"{local:%B, %Y}"],
    }[kind]


def download(title, kind, numbers, rows, figures):
    columns = {"4000.01": "Customer ID", **OF_REPORTS[kind], "4000.32": "Zone"}
    columns |= {number: f"Figure {number}" for number in numbers}
    head = pjm_files.title(title, name_of(1), "01/15/2025 09:00:00 AM")
    body = [[row.account, *in_report(row, kind), row.zone, *figures(row)] for row in rows]
    days = ["Start Date:", "02/01/2024", "End Date:", "11/30/2024"]
    return text([*head, days, columns, columns.values(), *body, ["End of Report"]])


def matching(row, rows):
    alike = [each for each in rows if (each.account, each.zone) == (row.account, row.zone)]
    overlapping = [each for each in alike if each.start < row.end and row.start < each.end]
    if not all(each.holds(row) or row.holds(each) for each in overlapping):
        return None
    return [Fraction(each.figure) for each in overlapping]


def from_table(row, rows, is_sum):
    """None where the row is not compared."""
    own = [each for each in rows if each.account == row.account]
    if not own or (found := matching(row, own)) is None:
        return None
    first = min(each.start for each in own).astimezone(EASTERN).date()
    last = (max(each.end for each in own) - timedelta(minutes=1)).astimezone(EASTERN).date()
    if row.start < midnight(first) or row.end > midnight(last + timedelta(days=1)):
        return None
    return sum(found, Fraction()) if is_sum else found[0] if len(set(found)) == 1 else None


@pytest.mark.parametrize("seed", range(int(os.environ.get("MSRS_SEEDS", "2"))))
def test_look_ups_and_sums_give_what_exact_fractions_give(tmp_path, seed):
    random, files, lines, rules = Random(seed), {}, [], {}
    for at, (kind, heading) in enumerate(OF_TABLES.items()):
        rows = rows_of(random, kind, 90 if kind in ("interval", "hour") else 14)
        header = f"{heading},customer_id,zone,mwh".lstrip(",")
        files[f"in/of_{kind}.csv"] = "\n".join([header, *(in_table(row, kind) for row in rows)])
        lines.append(f"3100.1{at} = of_{kind}.mwh by zone")
        lines.append(f"3100.2{at} = SUM(of_{kind}.mwh) / DAYS_IN_YEAR * 366 * 7 / 3 by zone")
        rules[f"3100.1{at}"] = lambda row, rows=rows: from_table(row, rows, is_sum=False)
        rules[f"3100.2{at}"] = lambda row, rows=rows: (
            (total := from_table(row, rows, is_sum=True)) and rounded(total * 7 / 3, 3)
        )
    for at, kind in enumerate(OF_REPORTS):
        rows = rows_of(random, kind, 90)
        detail = download(f"Detail {kind}", kind, [f"3200.1{at}"], rows, lambda row: [row.figure])
        files[f"pjm/detail {kind}.csv"] = detail
        lines.append(f"3100.3{at} = SUM(3200.1{at} / 12)")
        rules[f"3100.3{at}"] = lambda row, rows=rows: rounded(
            sum(matching(row, rows), Fraction()) / 12, 3
        )
    expected = {}
    for kind in OF_REPORTS:
        rows, file = rows_of(random, kind, 60), f"pjm/{kind}.csv"
        files[file] = download(
            f"By {kind}", kind, rules, rows, lambda _: [NEVER_RIGHT] * len(rules)
        )
        for line, row in enumerate(rows, 6):
            for number, rule in rules.items():
                expected[file, line, number] = Fraction(
                    NEVER_RIGHT if (n := rule(row)) is None else n
                )
    write_files(tmp_path, files | {"formulas.txt": "\n".join(lines)})
    options = ("--formulas", "formulas.txt", "--inputs", "in", "--out", "out")
    msrs("check", "pjm", *options, cwd=tmp_path, expect=1)
    found = query(tmp_path / "out/check.duckdb", "from evidence.formula_results where line > 0")
    assert {
        (r["file"], r["line"], r["column_number"]): Fraction(r["our_number"]) for r in found
    } == expected
    compared = {
        (file, number) for (file, _, number), n in expected.items() if n != Fraction(NEVER_RIGHT)
    }
    assert len(compared) >= 0.9 * len(OF_REPORTS) * len(rules)
