"""A member's findings add up to what settling the whole market again gives."""

import random
import shutil
from collections import Counter
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest
import random_market
import reference
from checking import add, edit_input
from pjm_folder import text
from support import SHARED, msrs, needs_shared, query, read_csv

from msrs import catalogue

OURS = ("101", "102", "106")  # two load servers and a virtual trader
DAYS = (date(2008, 11, 30), date(2021, 3, 14), date(2021, 11, 7), date(2021, 12, 31))
MARKET_FILES = ("dasr_market.csv", "opres_market.csv", "negative_congestion.csv")
REPORTS = (reference.DASR, reference.OPRES, reference.OPRES_LEGACY, reference.CONGESTION)


def amounts(findings):
    sums = Counter()
    for each in findings:
        sums[int(each["customer_id"]), int(each["line_item"])] += Decimal(each["amount"])
    return {key: amount for key, amount in sums.items() if amount}


def write_downloads(tables, folder):
    """Each of our accounts' reports, with a title that covers every day."""
    folder.mkdir()
    for layout in catalogue.reports().values():
        start, end = max(layout.starts_on, DAYS[0]), min(layout.ends_before, date(2022, 1, 1))
        for account in OURS if layout.meta["table"] in REPORTS else ():
            rows = [
                [
                    f"{cell:%m/%d/%Y}" if isinstance(cell, date) else format(cell, "f")
                    if isinstance(cell, Decimal) else cell
                    for cell in (row[name] for name in layout.by_name)
                ]
                for row in tables[layout.meta["table"]]
                if row["customer_id"] == int(account)
            ]  # fmt: skip
            last = date.fromordinal(end.toordinal() - 1)
            title = [["Customer ID:", account], ["Start Date:", start, "End Date:", last]]
            names = [column.csv_name for column in layout.columns]
            (folder / f"{layout.name}-{account}.csv").write_text(text([*title, names, *rows]))


def misstate(market, chance, hours, hidden):
    """Alters our accounts' loads, bids, awards, purchases and exports in some of these hours."""

    def now_and_then(change, odds, account="customer_id"):
        def maybe(row):
            hour = row["ept_hour_ending"]
            is_seen = row[account] in OURS and (int(row[account]), hour) not in hidden
            if is_seen and hour in hours and chance.random() < odds:
                change(row)

        return maybe

    def scale(column):
        def change(row):
            factor = Decimal(chance.randint(700, 1300)) / 1000
            if Decimal(row[column]) >= 1:
                row[column] = f"{Decimal(row[column]) * factor:.3f}"

        return change

    edit_input(market / "rt_load.csv", now_and_then(scale("rt_load"), 0.3))
    edit_input(market / "da_bids.csv", now_and_then(scale("demand_bids"), 0.7))
    edit_input(market / "dasr_awards.csv", now_and_then(scale("cleared_dasr_mwh"), 0.3))
    edit_input(market / "dasr_bilaterals.csv", now_and_then(scale("mwh"), 0.3, "buyer_customer_id"))
    exports = now_and_then(lambda row: add(row, "da_opres_exports", "123.456789"), 0.1)
    edit_input(market / "da_load.csv", exports)


def zero_hours(tables):
    rows = tables[reference.DASR]
    priced = [row for row in rows if row["tot_pjm_clrd_additional_dasr_mwh"]]
    return {r["ept_hour_ending"]: r["total_pjm_dasr_demand_difference"] == 0 for r in priced}


@pytest.mark.parametrize(("seed", "totals"), [(5, "printed"), (2, "absent"), (3, "absent")])
def test_findings_add_up_to_the_whole_market_settled_again(tmp_path, seed, totals):
    """PJM has some hours wrong and we have others, so 1365.24 both reaches and leaves zero."""
    pjms, truth, inputs = tmp_path / "pjms", tmp_path / "truth", tmp_path / "in"
    random_market.write_market(pjms, seed, days=DAYS)
    # A member cannot see another's obligation on its floor.
    edit_input(pjms / "dasr_bilaterals.csv", lambda row: row["buyer_customer_id"] in OURS)
    shutil.copytree(pjms, truth)
    chance = random.Random(seed)
    rows = list(reference.Settlement(pjms, whole_market=True).dasr())
    # Nor can it see what PJM had for an account of its own that is on its floor and has no row.
    hidden = {
        (row["customer_id"], row["ept_hour_ending"])
        for row in rows
        if row["bilateral_dasr_purchases"] and not row["dasr_credit"]
    }
    # The last place of PJM's 1365.18 would decide a half cent, so PJM has the hours of ties right.
    tied = {r["ept_hour_ending"] for r in rows if r["total_pjm_rt_load"] % 1 < Fraction(1, 1000)}
    hours = [hour for day in DAYS for hour in reference.hours_of(day)]
    theirs = {hour for hour in hours if hour not in tied and chance.random() < 0.5}
    misstate(pjms, chance, theirs, hidden)
    misstate(truth, chance, set(hours) - theirs, hidden)

    printed, right = (reference.settle(each, whole_market=True) for each in (pjms, truth))
    was, now = zero_hours(printed), zero_hours(right)
    assert {(was[hour], now[hour]) for hour in was.keys() & now} >= {(True, False), (False, True)}
    write_downloads(printed, tmp_path / "pjm")
    random_market.write_member(truth, inputs, map(int, OURS))
    random_market.write_member(pjms, tmp_path / "as_printed", map(int, OURS))
    for name in MARKET_FILES:
        (inputs / name).unlink()
        if totals == "printed":
            shutil.copy(tmp_path / "as_printed" / name, inputs)

    msrs("check", "pjm", "--inputs", "in", "--out", "out", cwd=tmp_path, expect=1)
    signed = [
        {**row, "amount": sign * row["amount"]}
        for sign, tables in ((1, printed), (-1, right))
        for row in tables[reference.BILLING]
        if str(row["customer_id"]) in OURS
    ]
    findings = read_csv(tmp_path / "out/findings.csv")
    assert amounts(findings) == amounts(signed)
    assert {"input", "carried"} <= {each["cause"] for each in findings}
    assert "formula" not in {each["cause"] for each in findings}
    assert not query(
        tmp_path / "out/check.duckdb",
        "select report, period from fct_variances where cause = 'carried' and report <> 'DaORCong'"
        " except select report, period from fct_variances where cause <> 'carried'",
    )


@needs_shared
@pytest.mark.cases
def test_the_worked_meter_error(tmp_path):
    case = SHARED / "cases/desk/meter-error"
    options = ("--inputs", case / "inputs", "--out", tmp_path)
    printed = msrs("check", case / "downloads", *options, expect=1).out
    findings = read_csv(tmp_path / "findings.csv")
    assert amounts(findings) == {
        (7001, 1365): Decimal("14181.59"),
        (7001, 1370): Decimal("4146.95"),
        (7002, 1365): Decimal("-1503.20"),
        (7002, 1370): Decimal("-646.31"),
    }
    assert {(each["customer_id"], each["cause"], each["columns"]) for each in findings} == {
        ("7001", "input", "1365.12"),
        ("7001", "input", "3000.37"),
        ("7002", "carried", "1365.12"),
        ("7002", "carried", "3000.37"),
    }
    assert "RT Load, 20 hours on 11/03, +$14,181.59" in printed


@needs_shared
@pytest.mark.cases
def test_the_worked_upstream_error(tmp_path):
    msrs("check", SHARED / "cases/desk/upstream-error", "--out", tmp_path, expect=1)
    (found,) = read_csv(tmp_path / "findings.csv")
    named = ("cause", "customer_id", "period", "columns", "line_item", "amount")
    assert [found[name] for name in named] == [
        *("formula", "7002", "11/01/2017 01", "1365.14", "1365", "1768.00")
    ]
