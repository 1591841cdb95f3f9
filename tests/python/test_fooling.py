"""Tries to fool the check. Each account's clean files get one change, whose dollars must show.

Set MSRS_SEEDS to run more seeds than the first.
"""

import os
import random
from collections import Counter
from copy import deepcopy
from datetime import timedelta
from decimal import Decimal

import pytest
from member_folder import (
    BILLED,
    FORMULAS,
    NOVEMBER,
    OCTOBER,
    Bill,
    Line,
    Report,
    cents,
    clean,
    days_of,
    inputs,
    written,
)
from support import msrs, query, write_files

SEEDS = range(int(os.environ.get("MSRS_SEEDS", "1")))
ACCOUNTS = range(1, 121)
SUMMED, WITHOUT_REPORT = (1200, 1380), 1313


def a_line(rng, files, is_adjustment=False):
    bills = (each for each in files if isinstance(each, Bill))
    lines = [(b, line) for b in bills for line in b.lines if bool(line.source) == is_adjustment]
    return rng.choice(lines) if lines else a_line(rng, files)


def a_row(rng, files):
    report = rng.choice([each for each in files if isinstance(each, Report)])
    return report, rng.choice(report.rows)


def some_dollars(rng):
    return rng.choice((1, -1)) * rng.choice((Decimal("0.02"), cents(rng, 20), cents(rng, 90_000)))


def bill_figure(rng, files):
    _, line = a_line(rng, files)
    if line.days and rng.random() < 0.7:
        line.days[rng.choice([*line.days])] += some_dollars(rng)
    else:
        line.monthly += some_dollars(rng)


def sign(rng, files):
    _, line = a_line(rng, files, rng.random() < 0.3)
    line.monthly, line.days = -line.monthly, {day: -each for day, each in line.days.items()}


def section(rng, files):
    a_line(rng, files, rng.random() < 0.3)[1].is_misplaced = True


def lost_line(rng, files):
    bill, line = a_line(rng, files, rng.random() < 0.3)
    bill.lines.remove(line)


def doubled_line(rng, files):
    bill, line = a_line(rng, files, rng.random() < 0.5)
    bill.lines.append(deepcopy(line))


def adjustment_figure(rng, files):
    a_line(rng, files, is_adjustment=True)[1].monthly += some_dollars(rng)


def adjustment_month(rng, files):
    bill, line = a_line(rng, files, is_adjustment=True)
    if line.source and bill.month > NOVEMBER:
        line.source = NOVEMBER


def new_adjustment(rng, files):
    bill, line = a_line(rng, files)
    source = rng.choice([month for month in (OCTOBER, NOVEMBER, bill.month) if month <= bill.month])
    bill.lines.append(Line(line.item, some_dollars(rng), source=source))


def report_figure(rng, files):
    report, (_, cells) = a_row(rng, files)
    cells[rng.choice([*BILLED[report.report]])] += rng.choice((1, -1)) * cents(rng, 90_000)


def lost_row(rng, files):
    report, row = a_row(rng, files)
    report.rows.remove(row)


def lost_file(rng, files):
    files.remove(rng.choice(files))


def doubled_file(rng, files):
    files.append(deepcopy(rng.choice(files)))


OF_BILLS = [
    *(bill_figure, sign, section, lost_line, doubled_line),
    *(adjustment_figure, adjustment_month, new_adjustment),
]


def billed(files, before):
    """By source month and line. A recent zero is not calculated yet, so it stays as it was."""
    sums = Counter()
    for bill, was in zip(files, before, strict=True):
        for line in bill.lines if isinstance(bill, Bill) else ():
            sums[line.source or bill.month, line.item] += line.amount * (-1) ** line.is_misplaced
        for line in was.lines if isinstance(bill, Bill) and bill.has_days else ():
            if not line.source and all(e.item != line.item or e.source for e in bill.lines):
                recent = bill.created - timedelta(10)
                parts = [*line.days.items(), (days_of(bill.month)[-1], line.monthly)]
                sums[bill.month, line.item] += sum(each for day, each in parts if day >= recent)
    return sums


def reported(files):
    """The same, of the download that stands on each day."""
    standing = {}
    reports = (each for each in files if isinstance(each, Report))
    for report in sorted(reports, key=lambda each: (each.counter * bool(each.rows), each.created)):
        standing |= {(report.report, day): dict(report.rows).get(day) for day in report.days}
    sums = Counter()
    for (name, day), cells in standing.items():
        for number, item in BILLED[name].items() if cells else ():
            sums[day.replace(day=1), item] += cells[number]
    return sums


def moved(now, before):
    return {key: now[key] - before[key] for key in {*now, *before} if now[key] != before[key]}


# An adjustment that is only short, or has yet to come, is in the balances until it is overdue.
SHOWN = """
    select customer_id, month, line_item, cause as kind, sum(amount) as amount
    from fct_findings where cause <> 'unpaid' group by all
    union all select customer_id, month, line_item, kind, amount from fct_cautions
    union all
    select customer_id, month, line_item, 'awaited', awaited from fct_balances where awaited <> 0
    union all
    select customer_id, month, line_item, part, amount from fct_bill_dollars
    where part = 'not_checked'
    union all select customer_id, month, line_item, stage, 0 from fct_balances where stage = 'paid'
"""


def check(folder, accounts, loads, *options, expect=None):
    write_files(folder, written(accounts) | inputs(loads) | {"formulas.txt": FORMULAS})
    options = ("--formulas", "formulas.txt", "--out", "out", *options)
    return msrs("check", "pjm", *options, cwd=folder, expect=expect)


def is_shown(change, files, line, dollars, shown):
    month, item = line
    if item == WITHOUT_REPORT:
        return set(shown) <= {"not_checked"}
    has_original = any(isinstance(each, Bill) and each.month == month for each in files)
    if item in SUMMED and not has_original and change in (lost_line, adjustment_month):
        return True  # no bill in the folder has a dollar of that line and month
    if "not_checked" in shown:
        return False
    if not has_original and "not_explained" in shown and change in (lost_row, lost_file):
        return True  # a Version is missing, so the whole adjustment is in the caution
    if change is report_figure and set(shown) == {"paid"}:
        return True  # the adjustment has the right figure, so the bill is not affected
    if change in OF_BILLS:
        return sum(shown.values()) == dollars
    return any(abs(amount) == abs(dollars) for amount in [*shown.values(), sum(shown.values())])


@pytest.mark.parametrize("with_inputs", [False, True], ids=["alone", "inputs"])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_dollars_of_any_one_change_are_shown(tmp_path, seed, with_inputs):
    rng = random.Random(f"{seed} {with_inputs}")
    accounts, loads, expected = {}, {}, {}
    # With inputs, a row that one account lacks would move PJM's totals for all the others.
    changes = [*OF_BILLS, report_figure, *([] if with_inputs else [lost_row, lost_file])]
    for account in ACCOUNTS:
        before, loads[account] = clean(rng)
        accounts[account] = files = deepcopy(before)
        change = changes[account % len(changes)]
        change(rng, files)
        if change in OF_BILLS:
            lines = moved(billed(files, before), billed(before, before))
        else:
            lines = moved(reported(files), reported(before))
        expected |= {(account, line): (change, dollars) for line, dollars in lines.items()}
    check(tmp_path, accounts, loads, *["--inputs", "in"] * with_inputs, expect=1)

    shown = {key: Counter() for key in expected}
    for row in query(tmp_path / "out/check.duckdb", SHOWN):
        key = row["customer_id"], (row["month"], row["line_item"])
        shown.get(key, Counter())[row["kind"]] += row["amount"] or 0
    assert len(expected) > len(ACCOUNTS) / 2
    missed = [
        f"{change.__name__} of {dollars} for {account}, {line[0]}, {line[1]}: {dict(found)}"
        for (account, line), (change, dollars) in expected.items()
        if not is_shown(change, accounts[account], line, dollars, found := shown[account, line])
    ]
    assert not missed, "\n".join(missed)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_clean_folder_is_quiet_even_with_a_file_twice(tmp_path, seed):
    rng = random.Random(seed)
    accounts, loads = {}, {}
    for account in ACCOUNTS[:30]:
        accounts[account], loads[account] = clean(rng)
        if account % 2:
            doubled_file(rng, accounts[account])
    for options in ([], ["--inputs", "in"]):
        printed = check(tmp_path, accounts, loads, "--strict", *options, expect=0).out
        assert printed.startswith("No findings. No cautions. Checked through 12/")
        assert "Warning" not in printed
        assert not query(tmp_path / "out/check.duckdb", "from fct_balances where stage <> 'paid'")
