"""Tries to fool the verdict's three rules. Each account's clean files get random changes.

Set MSRS_SEEDS to run more seeds than the first.
"""

import os
import random
from collections import Counter
from copy import deepcopy
from datetime import timedelta

import pytest
from member_folder import BILLED, DECEMBER, FORMULAS, Bill, Report, clean, days_of, inputs, written
from mistakes import (
    OF_BILLS,
    Edited,
    doubled_file,
    lost_file,
    lost_row,
    obscure,
    report_figure,
    wrong_november,
)
from support import msrs, query, write_files

SEEDS = range(int(os.environ.get("MSRS_SEEDS", "1")))
ACCOUNTS = range(1, 121)
SUMMED, WITHOUT_REPORT = (1200, 1380), 1313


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
# So is an error in a Version whose adjustment has the right figure.
SHOWN = """
    select customer_id, month, line_item, cause as kind, sum(amount) as amount
    from fct_findings where cause <> 'unpaid' group by all
    union all select customer_id, month, line_item, kind, amount from fct_cautions
    union all
    select customer_id, month, line_item, 'awaited', awaited from fct_balances where awaited <> 0
    union all
    select customer_id, month, line_item, part, amount from fct_bill_dollars
    where part = 'not_checked'
    union all
    select customer_id, month, line_item, stage, reported - billed from fct_balances
    where stage = 'paid' and billed = ours and reported <> billed
"""
# The accounts that would set the exit status if each were checked alone.
FAILING = """
    select customer_id from fct_findings where is_outstanding
    union select coalesce(customer_id, split_part(file, '/', 2)::integer) from fct_cautions
    where is_outstanding and kind <> 'not_compared'
"""
UNSEEN = """
    select customer_id, date_trunc('month', operating_date), line_item from fct_tracked_findings
    where state = 'kept' and first_date >= '{}'
    except select customer_id, month, line_item from fct_cautions
"""
TRACKED = "select finding_id, state, amount from fct_tracked_findings"
WITH_FORMULAS = ("--formulas", "formulas.txt")


def check(folder, accounts, *options, expect=None):
    write_files(folder, written(accounts) | {"formulas.txt": FORMULAS})
    return msrs("check", "pjm", "--out", "out", *options, cwd=folder, expect=expect)


def found(folder, sql):
    return [tuple(row.values()) for row in query(folder / "out/check.duckdb", sql)]


def to_be_shown(change, files, before):
    """The dollars by month and line that the files still give a sign of."""
    if change not in OF_BILLS:
        lines = moved(reported(files), reported(before))
        # A row that is only lost from a Version that no bill in the folder follows moves no money.
        return {line: dollars for line, dollars in lines.items() if line in billed(files, files)}
    lines = moved(billed(files, before), billed(before, before))
    # A summed line's refund is followed only while a bill in the folder has a dollar of that line.
    listed = billed(files, files)
    return {
        line: each
        for line, each in lines.items()
        if line[1] not in SUMMED
        or line in listed
        or any(isinstance(e, Bill) and e.month == line[0] for e in files)
    }


def is_shown(change, files, line, dollars, shown):
    """A line with no report is listed as not checked, with all of its dollars."""
    total, on_bills = sum(shown.values()), billed(files, files)[line]
    if line[1] == WITHOUT_REPORT:
        return set(shown) <= {"not_checked"} and total == on_bills
    if change in OF_BILLS:
        return "not_checked" not in shown and total == dollars
    # Where a Version is incomplete, the whole adjustment that rests on it is in the caution.
    adjusted = sum(
        each.amount
        for bill in files
        if isinstance(bill, Bill)
        for each in bill.lines
        if (each.source, each.item) == line
    )
    allowed = {abs(dollars), *([abs(adjusted)] if adjusted and "not_explained" in shown else [])}
    return "not_checked" not in shown and bool(allowed & {*map(abs, [*shown.values(), total])})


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
        lines = to_be_shown(change, files, before)
        expected |= {(account, line): (change, dollars) for line, dollars in lines.items()}
    write_files(tmp_path, inputs(loads))
    check(tmp_path, accounts, *WITH_FORMULAS, *["--inputs", "in"] * with_inputs, expect=1)

    shown = {key: Counter() for key in expected}
    for account, month, item, kind, amount in found(tmp_path, SHOWN):
        shown.get((account, (month, item)), Counter())[kind] += amount or 0
    assert len(expected) > len(ACCOUNTS) / 2
    missed = [
        f"{change.__name__} of {dollars} for {account}, {line[0]}, {line[1]}: {dict(seen)}"
        for (account, line), (change, dollars) in expected.items()
        if not is_shown(change, accounts[account], line, dollars, seen := shown[account, line])
    ]
    assert not missed, "\n".join(missed)


@pytest.mark.parametrize("seed", SEEDS)
def test_wrong_money_never_passes_however_the_files_are_obscured(tmp_path, seed):
    rng, accounts, changes = random.Random(f"wrong {seed}"), {}, {}
    for account in ACCOUNTS:
        accounts[account] = files = clean(rng)[0]
        bill = wrong_november(rng, files)
        changes[account] = obscure(rng, files, account)
        if not any(bill is each or f"{bill!r}" in repr(each) for each in files):
            files.append(bill)  # nobody pays a bill that they do not have
    check(tmp_path, accounts, *WITH_FORMULAS, expect=1)
    failing = {account for (account,) in found(tmp_path, FAILING)}
    assert {account: changes[account] for account in accounts.keys() - failing} == {}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_right_bill_is_never_disputed_whatever_is_missing(tmp_path, seed):
    rng, accounts, changes = random.Random(f"right {seed}"), {}, {}
    for account in ACCOUNTS:
        accounts[account] = files = clean(rng)[0]
        changes[account] = obscure(rng, files, account)
    check(tmp_path, accounts, *WITH_FORMULAS, expect=1)
    disputed = found(
        tmp_path,
        "select customer_id, finding_id, amount from fct_findings where dispute_number > 0",
    )
    assert [f"{changes[account]}: {name}, {amount}" for account, name, amount in disputed] == []
    assert not list(tmp_path.glob("out/dispute-*"))


def odd_december(rng, files):
    """Its reports have other places, a word for a figure, a new column or a new name."""
    for report in files:
        if isinstance(report, Report) and report.days[0] >= DECEMBER:
            if report.report == "Regulation":
                report.rows[0][1]["2340.12"] = rng.choice(("1.2345", "N/A", "007", "9" * 12))
            report.gained = rng.choice(("", "2340.77"))
            yield Edited(report, lambda text: rng.choice(("", "New ")) + text)


@pytest.mark.parametrize("seed", SEEDS)
def test_other_days_formulas_and_options_end_no_finding(tmp_path, seed):
    rng, accounts, later = random.Random(f"twice {seed}"), {}, {}
    for account in ACCOUNTS[:30]:
        files = clean(rng)[0]
        wrong_november(rng, files)
        later[account] = list(odd_december(rng, files))
        accounts[account] = [e for e in files if isinstance(e, Bill) or e.days[0] < DECEMBER]
    check(tmp_path, accounts, *WITH_FORMULAS, expect=1)
    first = {name: amount for name, _, amount in found(tmp_path, TRACKED)}
    wrong = {account for (account,) in found(tmp_path, "select customer_id from fct_findings")}
    assert len(wrong) > 10

    accounts = {account: [*files, *later[account]] for account, files in accounts.items()}
    check(tmp_path, accounts, *WITH_FORMULAS, expect=1)
    before_december = found(tmp_path, f"{TRACKED} where operating_date < '{DECEMBER}'")
    assert sorted(before_december) == sorted((n, "open", a) for n, a in first.items())

    typo = FORMULAS.replace(
        *rng.choice([(".12", ".21"), (".32 =", ".23 ="), ("= 2340.32", "= 2340.23")])
    )
    write_files(tmp_path, {"typo.txt": typo})
    others = [
        (),
        (*WITH_FORMULAS, "--tolerance", "100000"),
        (*WITH_FORMULAS, "--start", "11/15/2017"),
    ]
    for options in (("--formulas", "typo.txt"), others[seed % len(others)]):
        check(tmp_path, accounts, *options)
        states = {name: state for name, state, _ in found(tmp_path, TRACKED)}
        assert {
            name: states.get(name) for name in first if states.get(name) in (None, "cleared")
        } == {}
        start = "2017-11-15" if "--start" in options else "2017-11-01"
        assert found(tmp_path, UNSEEN.format(start)) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_clean_folder_is_quiet_even_with_a_file_twice(tmp_path, seed):
    rng = random.Random(seed)
    accounts, loads = {}, {}
    for account in ACCOUNTS[:30]:
        accounts[account], loads[account] = clean(rng)
        if account % 2:
            doubled_file(rng, accounts[account])
    write_files(tmp_path, inputs(loads))
    for options in ([], ["--inputs", "in"]):
        printed = check(tmp_path, accounts, *WITH_FORMULAS, "--strict", *options, expect=0).out
        assert printed.startswith("No findings. No cautions. Checked through 12/")
        assert "Warning" not in printed
        assert not found(tmp_path, "from fct_balances where stage <> 'paid'")
