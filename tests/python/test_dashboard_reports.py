"""The dashboard's overview, reports and changes, and the selection that they share."""

import csv
import io
import re
import shutil
import zipfile
from decimal import Decimal

import duckdb
import pytest
from browsing import CODE, FOLDER, LABEL, LOAD_FILE, RESOURCE, STRAY_FILE, number, serving
from support import msrs, query, read_csv

pytestmark = pytest.mark.browser

HOUR, CHARGE, CREDIT = "EPT Hour Ending", "Base DASR Charge ($)", "DASR Credit ($)"


def exported(shown, to, *options):
    """The files of msrs export, without the line that has the time."""
    msrs("export", shown, "--to", to, *options)
    return {path.name: untimed(path.read_bytes()) for path in to.glob("*.csv")}


def untimed(content):
    first, _, *rest = csv.reader(io.StringIO(content.decode()))
    return [first, *rest]


def in_pjms_order(tab):
    tab.page.get_by_text("Columns in PJM's order").click()
    tab.expect(tab.table("Report").locator("th").first).to_contain_text("Customer ID")
    tab.settle()


def bar(tab, period, amount):
    return tab.page.locator(f'[aria-label*="Period: {period}"][aria-label*="Amount: {amount}"]')


def test_overview_has_the_billed_amounts_by_line_item_day_and_month(tab, server, shown):
    tab.open(server, "overview")
    assert [line[:4] for line in tab.column("Line items", "Line")] == ["1370", "1375", "2366"]
    tab.sees(f'These are our figures, settled from your inputs under the label "{LABEL}".')
    tab.sees("These are only the amounts on the five reports")
    tab.expect(tab.page.get_by_role("button", name="Deploy")).to_have_count(0)

    tab.choose("Label", "current")
    tab.choose("Month", "11/2021")
    tab.choose("Accounts", "ALDER (90101)")
    tab.sees("5,086,262.69")
    assert [card.split()[-1] for card in tab.cards()] == [
        *("5,086,262.69", "534,281.76", "4,551,980.93")
    ]
    assert [[row[0][:4], *row[1:]] for row in tab.rows("Line items")] == [
        ["1365", "1,423,496.92", ""],
        ["1370", "1,462,952.68", ""],
        ["1375", "2,199,813.09", ""],
        ["2365", "", "534,281.76"],
    ]
    days = tab.rows("Periods")
    assert (len(days), days[14][0], days[14][2]) == (30, "11/15/2021", "44,811.33")
    tab.expect(bar(tab, "11/15/2021", "44,811.33")).to_have_count(1)

    tab.open(server, "overview?months=all")
    tab.sees("Charges by month")
    assert tab.column("Periods", "Month") == ["11/2008", "11/2021", "03/2023"]
    billed = query(
        shown,
        "select sum(amount) from fct_billing_line_items group by line_item order by line_item",
    )
    assert [number(row[1] + row[2]) for row in tab.rows("Line items")] == [
        amount for row in billed for amount in row.values()
    ]


def test_pages_follow_each_other_and_the_total_covers_them_all(tab, server, shown):
    stored = query(shown, "from rpt_dasr_summary order by gmt_hour_ending, customer_id")
    expected = [
        [f"{v:,f}" if isinstance(v, Decimal) else str(v) for v in r.values()] for r in stored
    ]
    tab.open(server, "DASRChCr")
    tab.sees(f"Rows 1 to 100 of {len(stored):,}")
    assert all(heading in tab.in_view("Report") for heading in (HOUR, CHARGE, CREDIT))
    in_pjms_order(tab)
    assert tab.rows("Report") == expected[:100]
    total = tab.total()
    assert total[CHARGE] == f"{sum(row['base_dasr_charge'] for row in stored):,}"
    assert total["RT Load (MWh)"] == f"{sum(row['rt_load'] for row in stored):,}"
    assert [name for name, value in total.items() if not value] == [
        name for name in total if re.search("Total PJM|DASRMCP|Hour|Code|Version", name)
    ]

    for page in (2, 3, -(-len(stored) // 100)):
        tab.turn_to(page)
        assert tab.rows("Report") == expected[page * 100 - 100 : page * 100]
        assert tab.total() == total

    tab.choose("Accounts", "ALDER (90101)")
    tab.sees("Rows 1 to 100 of")


def test_a_report_sorts_and_filters_all_of_its_rows_and_charts_its_hours(tab, server, shown):
    stored = query(shown, "from rpt_dasr_summary order by base_dasr_charge desc")
    costliest = stored[0]
    tab.open(server, "DASRChCr")
    tab.sort("Report", CHARGE, "descending")
    assert list(map(number, tab.column("Report", CHARGE))) == [
        row["base_dasr_charge"] for row in stored[:100]
    ]
    hour = [row for row in stored if row["ept_hour_ending"] == costliest["ept_hour_ending"]]
    charged = sum(row["base_dasr_charge"] + row["additional_dasr_charge"] for row in hour)
    tab.expect(bar(tab, costliest["ept_hour_ending"], f"{charged:,}").first).to_be_attached()

    tab.filter("Report", CHARGE, ">= 20,000")
    tab.filter("Report", "Customer Code", "ced")
    kept = [r for r in stored if r["customer_code"] == "CEDAR" and r["base_dasr_charge"] >= 20_000]
    tab.has_rows("Report", len(kept))
    assert number(tab.total()[CHARGE]) == sum(row["base_dasr_charge"] for row in kept)
    tab.click("Report", 0, CHARGE)
    tab.explains(f"CEDAR (90103), {kept[0]['ept_hour_ending']}")
    tab.close_panel()

    tab.filter("Report", "Customer Code", "' or 1=1 --")
    tab.sees("No row fits the filters under the headings.")
    tab.filter("Report", CHARGE, "much")
    tab.sees('The filter "much" on Base DASR Charge ($) must be a number')


def test_the_address_holds_the_selection_and_it_follows_the_user(tab, server):
    tab.open(server, "DASRChCr")
    pinned = {"label": [LABEL], "start": ["2021-11-01"], "end": ["2021-11-30"]}
    assert tab.address() == pinned | {"defaults": list(pinned)}
    tab.choose("Label", "current")
    tab.choose("Accounts", "ALDER (90101)")
    tab.type_date("Start date", "11/07/2021")
    tab.type_date("End date", "11/07/2021")
    tab.sees("13 of the 25 hours in these dates have a row. PJM's report has one only where")
    rows, address = tab.rows("Report"), tab.address()
    assert address == {
        **{"label": ["current"], "account": ["90101"]},
        **{"start": ["2021-11-07"], "end": ["2021-11-07"]},
    }
    tab.page.reload()
    tab.sees("13 rows")
    assert tab.rows("Report") == rows

    tab.go("Operating Reserve Charge Summary")
    tab.has_rows("Report", 1)
    assert tab.rows("Report")[0][:2] == ["ALDER", "11/07/2021"]
    assert tab.address() == address

    tab.choose("Month", "11/2021")
    tab.has_rows("Report", 30)
    tab.type_date("End date", "11/02/2021")
    tab.has_rows("Report", 2)
    tab.choose("Month", "11/2021")
    tab.expect(tab.box("End date")).to_have_text("11/30/2021")


def test_a_pages_default_month_stays_behind_and_back_is_one_step(tab, server):
    tab.open(server, "overview")
    tab.choose("Accounts", "ALDER (90101)")
    tab.page.reload()
    tab.expect(tab.box("Start date")).to_have_text("03/01/2023")
    tab.go("Findings")
    tab.has_rows("Findings", 3)
    assert tab.address() == {"account": ["90101"]}
    tab.page.go_back()
    tab.expect(tab.title).to_have_text("Overview")
    tab.expect(tab.box("Start date")).to_have_text("03/01/2023")


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("overview?label=current&account=7", 'The label "current" has no account 7.'),
        ("ORCh?label=**gone**", 'This folder has no label "**gone**".'),
        ("ORCh?start=soon", '"soon" is not a date'),
        ("ORCh?start=2021-11-09&end=2021-11-08", "The start date is after the end date."),
        ("DASyncCr?start=2021-11-01&end=2021-11-30", "this page has rows from 03/01/2023"),
    ],
)
def test_a_selection_that_the_data_lacks_is_named(tab, server, address, said):
    tab.open(server, address)
    tab.sees(said)
    tab.expect(tab.page.locator("table[aria-label=Report], [data-testid=stMetric]")).to_have_count(
        0
    )


def test_a_filtered_report_and_its_download_match_the_export(tab, server, shown, tmp_path):
    days = ("--report", "DASRChCr", "--start", "11/07/2021", "--end", "11/08/2021")
    files = exported(shown, tmp_path, *days)
    tab.open(server, "DASRChCr?start=2021-11-07&end=2021-11-08")
    name, content = tab.download("Download CSVs (ZIP)")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert {each: untimed(archive.read(each)) for each in archive.namelist()} == files
    assert name == "DASRChCr_20211107_20211108.zip"

    tab.choose("Accounts", "ALDER (90101)")
    in_pjms_order(tab)
    name, content = tab.download(re.compile("^Download CSV$"))
    lines = files["DASRChCr_ALDER_20211107_20211108.csv"]
    assert (name, untimed(content)) == ("DASRChCr_ALDER_20211107_20211108.csv", lines)
    plain = [[cell.replace(",", "") for cell in row] for row in tab.rows("Report")]
    assert [tab.headings("Report"), *plain] == lines[3:-1]


def test_a_long_report_is_paged_to_its_end_and_left_to_the_export(tab, sample, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    with duckdb.connect(shutil.copy(sample.out / "msrs.duckdb", folder)) as writer:
        writer.execute("create table few as from rpt_dasr_summary")
        writer.execute(
            "create or replace view rpt_dasr_summary as"
            " select few.* replace (customer_id + 1000 * range as customer_id) from few, range(200)"
        )
    few = query(folder, "from few order by gmt_hour_ending, customer_id")
    rows, last = len(few) * 200, few[-1]
    with serving(folder) as server:
        tab.open(server, "DASRChCr")
        tab.sees("msrs export out --to FOLDER --report DASRChCr --start 2021-11-01")
        tab.expect(tab.page.get_by_test_id("stDownloadButton").locator("button")).to_be_disabled()
        assert number(tab.total()[CREDIT]) == sum(row["dasr_credit"] for row in few) * 200
        tab.turn_to(rows // 100)
        row = tab.records("Report")[-1]
        assert (int(row["Customer ID"]), row[HOUR]) == (
            last["customer_id"] + 199_000,
            last["ept_hour_ending"],
        )


def test_orch_has_the_layout_of_its_dates_and_cannot_span_the_cutover(tab, server):
    tab.open(server, "ORCh")
    assert "Bal Operating Reserve for Reliability Charge ($)" in tab.headings("Report")
    tab.choose("Month", "11/2008")
    tab.sees("14 rows")
    assert "Bal Operating Reserve for Reliability Charge ($)" not in tab.headings("Report")
    tab.click("Report", 0, "Generator Deviation")
    tab.explains("ORCh, ALDER (90101), 11/29/2008", "[legacy_balancing_charges.csv, line 2]")
    tab.close_panel()

    tab.type_date("End date", "12/01/2008")
    tab.sees("ORCh changed its layout on 12/01/2008, so a range cannot span that day.")
    tab.expect(tab.table("Report")).to_have_count(0)


def test_hyperlinks_open_the_input_rows_with_their_total(tab, server, sample):
    tab.open(server, "ORCh")
    load = tab.column("Report", "DA Load (MWh)")[0]
    tab.click("Report", 0, "DA Load (MWh)")
    assert tab.rows("Detail") == [
        [row["ept_hour_ending"], f"{Decimal(row['da_load']):,.3f}", "da_load.csv", str(line)]
        for line, row in enumerate(read_csv(sample.inputs / "da_load.csv"), 2)
        if row["customer_id"] == "90101" and row["ept_hour_ending"].startswith("03/01/2023")
    ]
    assert tab.total("Detail")["DA Load (MWh)"] == load
    tab.close_panel()

    tab.choose("Month", "11/2021")
    tab.click("Report", 0, "Bal Operating Reserve for Deviations Charge ($)")
    assert tab.rows("Detail") == [
        ["11/01/2021", "3,512.10", "20,370.18", "17,911.71", "balancing_charges.csv", "2"]
    ]
    tab.close_panel()

    tab.go("DASR Summary")
    tab.sees(CREDIT)
    tab.click("Report", 0, CREDIT)
    tab.explains("= 2365.18 × 2365.19")
    assert tab.rows("Detail") == [
        ["11/01/2021 01", "51001", "711.700", "0.100", "71.170000", "dasr_awards.csv", "2"]
    ]


def test_a_jointly_owned_unit_counts_once_in_the_total(tab, server):
    tab.open(server, "DASyncCr")
    assert tab.total()["DA SRMCP Credit ($)"] == "399,480.84"


@pytest.mark.parametrize(
    ("report", "heading", "column", "period", "item"),
    [
        ("DASyncCr", "DA SRMCP ($/MWh)", "da_srmcp", HOUR, "Market Resource ID"),
        ("LRTier2Cr", "DSR SRMCP Credit ($)", "2360.44", HOUR, "Registration ID"),
        ("DaORCong", "DA Operating Reserve Charge ($)", "1370.01", "Month", None),
    ],
)
def test_a_figure_has_the_explanation_that_the_command_gives(
    tab, server, shown, report, heading, column, period, item
):
    tab.open(server, f"{report}?label=current")
    row = tab.records("Report")[1]
    tab.click("Report", 1, heading)
    at = f"{row[period][3:]}-{row[period][:2]}" if period == "Month" else row[period]
    printed = msrs(
        *("explain", shown, "--label", "current", "--customer", row["Customer Code"]),
        *("--column", column, "--at", at, *(("--item", row[item]) if item else ())),
    ).out
    assert printed.startswith(report)
    tab.expect(tab.panel.locator("code")).to_have_text(printed)


def test_a_change_is_traced_to_the_rows_that_moved_the_money(tab, server):
    tab.open(server, "changes")
    tab.sees(f'From "current" to "{LABEL}", in the 3 months that both cover')
    rows = tab.records("Changes")
    sizes = [abs(number(row["Change ($)"])) for row in rows]
    assert sizes == sorted(sizes, reverse=True)
    assert (rows[0]["Line"][:4], rows[0]["New ($)"]) == ("2360", "0.00")

    tab.click("Changes", 0)
    moved = list(map(number, tab.column("Rows", "Change ($)")))
    assert moved == sorted(moved, reverse=True)  # a credit that fell adds to the net
    assert tab.total("Rows")["Change ($)"] == rows[0]["Change ($)"]
    tab.close_panel()

    # The load also differs in an earlier hour, which cost nothing.
    tab.click("Changes", [row["Account"] for row in rows].index("ALDER (90101)"))
    ((_, period, change, old, new, what),) = tab.rows("Rows")
    assert (period, change, old, new) == ("11/09/2021 18", "+14.47", "957.92", "972.39")
    assert what.startswith("RT Load from 36921.323706 to 37821.323706; Total PJM RT Load")
    tab.click("Rows", 0)
    tab.explains("36921.323706 [rt_load.csv, line", f"37821.323706 [rt_load/{LOAD_FILE}, line")
    tab.close_panel()

    tab.choose("Old label", LABEL)
    tab.sees("Choose two different labels.")


def test_users_text_stays_text(tab, server):
    tab.open(server, "overview")
    tab.sees(f"Folder: {FOLDER}")
    tab.page.get_by_text("about the files").click()
    assert STRAY_FILE in tab.column("Warnings", "File")

    tab.go("Day-Ahead Synchronized Reserve Credits")
    tab.sees("Market Resource Name")
    assert {RESOURCE, LABEL} <= {cell for row in tab.rows("Report") for cell in row}

    tab.go("DASR Summary")
    tab.sees("RT Load (MWh)")
    tab.choose("Accounts", f"{CODE} (90102)")
    tab.sees(f"{CODE} (90102)")
    tab.expect(tab.table("Report")).not_to_contain_text("ALDER")
    tab.click("Report", 0, "RT Load (MWh)")
    tab.explains(f'DASRChCr, {CODE} (90102), 11/01/2021 01, label "{LABEL}"', LOAD_FILE)
    tab.close_panel()

    tab.go("Load Response Tier 2 Credits")
    tab.sees(f'The label "{LABEL}" has no row of this report. Its inputs are customers,')
    tab.sees("registrations, tier2_assignments, tier2_prices.")
    tab.sees(f"msrs build INPUTS --out '{FOLDER}' --label '{LABEL}'")
