"""`msrs explain` shows stored figures, down to the lines that they came from."""

import re
import sys
from decimal import Decimal

import pytest
from checking import ALDER, line_of, sample_check
from support import SEEDS, msrs, query, read_csv, run

from msrs import catalogue
from msrs.commands.explain import explain
from msrs.errors import Refusal
from msrs.results.explanation.lines import explanation, row_explanation
from msrs.results.explanation.sources import places
from msrs.store.history import open_build

HOUR = "11/09/2021 18"
FIGURES = [
    pytest.param(layout, column, id=f"{layout.name}.{column.name}")
    for layout in catalogue.reports().values()
    for column in layout.columns
    if column.meta.get("unit")
]


@pytest.fixture(scope="module")
def built(sample):
    with open_build(sample.out) as connection:
        yield connection


def first_row(sample, table, where="true", order="all"):
    (row,) = query(sample.out, f"from {table} where {where} order by {order} limit 1")
    return row


def explained(built, row, column):
    """The explanation of a column on a report's row, with the heading first."""
    at = row.get("ept_hour_ending") or (
        f"{row['date']:%m/%d/%Y}" if "date" in row else f"{row['month']:%Y-%m}"
    )
    item = row.get("mrkt_resrc_id") or row.get("registration_id")
    return explanation(built, row["customer_code"], column, at, item and int(item))


def node(lines, number):
    return next(line for line in lines if re.match(rf"\W*{re.escape(number)} [A-Z]", line))


@pytest.mark.parametrize(("layout", "column"), FIGURES)
def test_every_figure_is_shown_as_stored_and_every_leaf_has_a_source(built, sample, layout, column):
    row = first_row(sample, layout.meta["table"], order=f"abs({column.name}) desc, customer_id")
    heading, *lines = explained(built, row, column.number or column.name)
    assert heading.startswith(f"{layout.abbreviation}, {row['customer_code']}")
    assert lines[0].startswith(f"{column.number} {column.csv_name} = {row[column.name]:f}".strip())
    for name in (column.name, column.csv_name):
        assert explained(built, row, name) == [heading, *lines]
    period = row.get("ept_hour_ending") or f"{row[layout.period]:%m/%d/%Y}"
    clicked = row | {"period": period, "item_id": row.get(layout.item)}
    assert row_explanation(built, layout, column, clicked) == [heading, *lines]

    for line, below in zip(lines, [*lines[1:], ""], strict=True):
        if re.match(r"\W*(= |branch: )", line):
            continue
        assert re.match(r"\W*= ", below) or re.search(
            r"\[(\w+\.csv, line \d+|sum o.*|no row in \w+)\]$", line
        ), line
    if "formulas" in column.meta:
        by_number = {each.number: each for each in layout.columns}
        for number in re.findall(r"\d{4}\.\d\d", lines[1]):
            shown = re.search(r" = (-?[\d.]+)", node(lines[2:], number))[1]
            assert Decimal(shown) == row[by_number[number].name]


@pytest.mark.parametrize(
    ("table", "where", "column", "branch", "formula"),
    [
        ("dasr", "total_pjm_dasr_demand_difference = 0", "1365.14", "no account", "(1365.11 + 1"),
        ("dasr", "total_pjm_dasr_demand_difference > 0", "1365.14", "some account", "1365.11 ×"),
        ("dasr", "total_pjm_dasr_demand_difference = 0", "1365.25", "no account", "0"),
        ("dasr", "additional_dasr_obligation > 0", "1365.25", "some account", "1365.21 ×"),
        (
            "dasr",
            "bilateral_dasr_purchases > base_dasr_obligation + bilateral_dasr_sales",
            *("1365.17", "at the floor", "max("),
        ),
        ("dasr", "adjusted_base_dasr_oblig > 0", "1365.17", "above the floor", "max("),
        ("dasr", "dasr_demand_difference = 0", "1365.23", "at the floor", "max("),
        ("dasr", "dasr_demand_difference > 0", "1365.23", "above the floor", "max("),
        ("tier2", "dsr_srmcp_cr > dsr_synch_res_offer_amount", "2360.46", "at the floor", "max("),
        ("tier2", "dsr_synch_res_loc_cr_cleared > 0", "2360.46", "above the floor", "max("),
    ],
)
def test_the_branch_that_was_taken(built, sample, table, where, column, branch, formula):
    lines = explained(
        built, first_row(sample, f"fct_{table}_hours", f"is_reported and {where}"), column
    )
    assert lines[2].startswith(f"│ = {formula}")
    assert lines[3].startswith(f"│ branch: {branch}")


@pytest.mark.parametrize(
    ("flags", "branch", "operands"),
    [
        ("is_condenser", "a synchronous condenser", ["3001.96", "3001.97"]),
        (
            "has_secondary_reserve and not is_condenser",
            "with a secondary reserve assignment",
            ["3000.24", "2366.12", "3001.87"],
        ),
        (
            "not has_secondary_reserve and not is_condenser",
            "with no secondary reserve assignment",
            ["3000.24", "3001.85", "3001.86", "3001.87"],
        ),
    ],
)
def test_each_branch_of_the_opportunity_cost(built, sample, flags, branch, operands):
    scheduled = f"select (mrkt_resrc_id, hour_id) from evidence.da_sync_schedules where {flags}"
    row = first_row(
        sample, "fct_da_sync_hours", f"is_reported and (mrkt_resrc_id, hour_id) in ({scheduled})"
    )
    lines = explained(built, row, "2366.15")
    line = line_of(
        SEEDS / "da_sync_schedules.csv",
        mrkt_resrc_id=str(row["mrkt_resrc_id"]),
        ept_hour_ending=row["ept_hour_ending"],
    )
    assert lines[3] == f"│ branch: {branch}"
    assert [each.split()[1] for each in lines[4:]] == operands
    assert all(each.endswith(f"[da_sync_schedules.csv, line {line}]") for each in lines[4:])


@pytest.mark.parametrize("hour", ["11/07/2021 02", "11/07/2021 02*", "11/30/2021 24"])
def test_an_input_has_its_file_and_line(built, hour):
    lines = explanation(built, "ALDER", "1365.01", hour)
    load = line_of(SEEDS / "rt_load.csv", customer_id=str(ALDER), ept_hour_ending=hour)
    market = line_of(SEEDS / "dasr_market.csv", ept_hour_ending=hour)
    assert node(lines, "1365.12").endswith(f"[rt_load.csv, line {load}]")
    assert node(lines, "1365.11").endswith(f"[dasr_market.csv, line {market}]")


def test_a_days_load_names_the_line_of_each_hour(built):
    rows = enumerate(read_csv(SEEDS / "da_load.csv"), 2)
    wanted = [
        n
        for n, row in rows
        if row["customer_id"] == str(ALDER) and row["ept_hour_ending"].startswith("11/07/2021")
    ]
    shown = node(explanation(built, "ALDER", "1370.01", "11/07/2021"), "3000.37")
    lines = f"{wanted[0]}, {wanted[1]}, ..., {wanted[-1]}"
    assert shown.endswith(f"[sum of 25 hours: da_load.csv, lines {lines}]")


@pytest.mark.parametrize(
    ("lines", "shown"),
    [
        ([6, 2, 3, 4, 5], "2-6"),
        ([2, 3, 4, 9, 11], "2-4, 9, 11"),
        ([2, 4, 6, 8, 11], "2, 4, 6, 8, 11"),
    ],
)
def test_lines_are_listed_in_full_unless_their_steps_are_even(lines, shown):
    rows = [{"file": "a.csv", "line": line} for line in lines]
    other = {"file": "b.csv", "line": 7}
    assert places([other, *rows]) == f"a.csv, lines {shown}; b.csv, line 7"


def test_a_summed_total_stops_at_the_number_of_accounts(built):
    accounts = {
        row[column]
        for name in ("rt_load", "da_bids", "dasr_awards", "dasr_bilaterals")
        for row in read_csv(SEEDS / f"{name}.csv")
        for column in row
        if column.endswith("customer_id") and row["ept_hour_ending"] == HOUR
    }
    _, total = explanation(built, "ALDER", "1365.13", HOUR)
    assert total.endswith(f"[sum over {len(accounts)} accounts]")


def test_a_month_opens_into_its_days(built):
    lines = explanation(built, "ALDER", "1370.01", "November, 2021")
    days = [Decimal(line.split(" = ")[1]) for line in lines if re.match(r"[├└]─ 11/", line)]
    assert lines[0] == 'DaORCong, ALDER (90101), 11/01/2021, label "current"'
    assert (len(days), sum(days)) == (30, Decimal(lines[1].split(" = ")[1]))


def test_a_row_that_the_report_filters_out_says_so(built, sample):
    lines = explained(built, first_row(sample, "fct_dasr_hours", "not is_reported"), "1365.01")
    assert lines[1].startswith("Not on the report")
    assert lines[2].endswith("= 0.00")


def test_several_rows_in_an_hour_need_an_item(sample):
    options = ("--customer", "HAZCSP", "--column", "2360.40", "--at", "11/01/2021 01")
    assert "--item: 3100451, 3100452" in msrs("explain", sample.out, *options, expect=2).err
    printed = msrs("explain", sample.out, *options, "--item", "3100452").out
    assert "= 3.300  [tier2_assignments.csv, line 3]" in printed


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        (("OAK", "1365.01", HOUR), 'no account "OAK"'),
        (("ALDER", "9999.01", HOUR), 'No report has a figure "9999.01"'),
        (("ALDER", "1365.01", "11/09/2021"), "Give an EPT hour ending"),
        (("ALDER", "1365.01", "11/09/2021 02*"), "Give an EPT hour ending"),
        (("ALDER", "1375.01", "soon"), '"soon" is not a date'),
        (("ALDER", "1370.01", HOUR), "is not a date"),
        (("ALDER", "1375.36", "11/30/2008"), "its layout changed on 12/01/2008"),
        (("ALDER", "1365.01", HOUR, 5), "Drop --item"),
        (("ALDER", "2360.44", HOUR), f"ALDER has no LRTier2Cr row at {HOUR}"),
        (("HAZCSP", "2360.44", HOUR, 10**40), "no LRTier2Cr row .* for item 1000"),
        (("ALDER", "1365.01", HOUR, None, None, True), "holds no check"),
        (("ALDER", "1365.01", HOUR, None, "current", True), "--check or --label, not both"),
    ],
)
def test_a_request_that_names_no_figure_is_refused(sample, request_, message):
    with pytest.raises(Refusal, match=message):
        explain(sample.out, *request_)


def test_a_check_shows_pjms_figure_and_then_ours(once, sample):
    out = sample_check(once, sample).out
    options = ("--customer", "ALDER", "--column", "1370.01", "--at", "11/15/2021")
    theirs, ours = msrs("explain", out, *options, "--check").out.split("\n\n")
    assert "= 44901.33  [pjm/ORCh_ALDER_20211101_20211130.csv, line 20]" in theirs
    assert "but PJM's own operands give 44811.33" in theirs
    assert node(theirs.splitlines(), "1370.13").endswith("[published]")
    assert node(ours.splitlines(), "1370.01").endswith("= 44811.33")
    assert "44901.33" not in msrs("explain", out, *options).out


def test_dbt_is_never_imported(sample):
    options = ("--customer", "ALDER", "--column", "1365.01", "--at", HOUR)
    done = run(sys.executable, "-X", "importtime", "-m", "msrs", "explain", sample.out, *options)
    imported = {line.rpartition("|")[2].strip().split(".")[0] for line in done.err.splitlines()}
    assert "duckdb" in imported
    assert not {name for name in imported if name.startswith("dbt")}
