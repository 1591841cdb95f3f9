"""msrs dashboard in headless Chromium. Run with: pytest -m browser"""

import csv
import http.client
import io
import re
import shutil
import signal
import socket
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest
from releases import RELEASES, released
from support import msrs, query, read_csv, run

from msrs import catalogue

pytestmark = pytest.mark.browser

# Each of these would change, or run, if it were read as Markdown or HTML.
FOLDER = "__out__ $a$ `b` [c](d) &amp;"
LABEL = "**v2** <i>"
CODE = "*B*<i>"
RESOURCE = "<img src=x onerror=alert(1)> **Creek**"
LOAD_FILE = "__load__ $x$.csv"
STRAY_FILE = "__notes__ &lt;.csv"

CHROMIUM_FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture(scope="module")
def out(sample, once):
    """The sample as "current", its check, and as LABEL a copy with more load and no Tier 2."""

    def make(folder):
        inputs = shutil.copytree(sample.inputs, folder / "inputs")
        shutil.copytree(sample.out, folder / FOLDER)
        msrs(
            *("check", "inputs/from_pjm/reports", "--inputs", "inputs"),
            *("--bill", "inputs/from_pjm/bill", "--out", FOLDER),
            cwd=folder,
            expect=1,
        )
        edit(inputs / "customers.csv", "BIRCH", CODE)
        edit(inputs / "resources.csv", "Alder Creek CC 1", RESOURCE)
        edit(inputs / "rt_load.csv", "11/09/2021 18,36921.323706", "11/09/2021 18,37821.323706")
        (inputs / "rt_load").mkdir()
        (inputs / "rt_load.csv").rename(inputs / "rt_load" / LOAD_FILE)
        (inputs / "tier2_assignments.csv").unlink()
        (inputs / STRAY_FILE).write_text("a,b\n1,2\n")
        msrs("build", "inputs", "--out", FOLDER, "--label", LABEL, "--whole-market", cwd=folder)

    return once("dashboard", make) / FOLDER


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(folder):
    port = free_port()
    command = [sys.executable, "-m", "msrs", "dashboard", folder.name, "--port", str(port)]
    with subprocess.Popen(
        command, cwd=folder.parent, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        try:
            process.port, process.url = port, f"http://127.0.0.1:{port}"
            assert process.stdout.readline().endswith(f" is at {process.url}\n")
            yield process
        finally:
            process.terminate()
            printed = process.communicate(timeout=30)[0]
    assert "Traceback" not in printed, printed


@pytest.fixture(scope="module")
def server(out):
    with serving(out) as process:
        yield process


@pytest.fixture(scope="module")
def browser():
    """One context for all tests, so that Streamlit's scripts are fetched once."""
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=20_000)
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "These tests need chromium on PATH."
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        yield launched.new_context(viewport={"width": 1440, "height": 900})
        launched.close()


class Tab:
    """What a user does and sees. It avoids get_by_role, which is slow on a page of figures."""

    def __init__(self, page):
        from playwright.sync_api import expect

        self.page, self.expect = page, expect
        self.title = page.get_by_test_id("stMain").locator("h2")
        self.panel = page.locator('[role=dialog]:has(h2:has-text("Explanation"))')

    def open(self, server, path=""):
        self.page.goto(f"{server.url}/{path}")
        self.expect(self.title).to_be_visible()
        self.settle()

    def go(self, name):
        self.page.get_by_test_id("stSidebarNavLink").filter(has_text=name).click()
        self.settle()

    def settle(self):
        self.page.wait_for_timeout(200)
        self.page.locator("[data-test-script-state=notRunning]").wait_for()

    def choose(self, name, option):
        self.page.locator(f'input[aria-label$="{name}"]').click()
        self.page.locator("[role=option]").filter(has_text=option).click()
        self.page.keyboard.press("Escape")
        self.settle()

    def type_date(self, name, digits):
        self.page.locator(f'[aria-label="month, {name}"]').click()
        self.page.keyboard.type(digits)
        self.title.click()
        self.settle()

    def turn_to(self, page):
        self.page.get_by_test_id("stPagination").get_by_text(str(page), exact=True).click()
        self.sees(f"Rows {page * 100 - 99:,} to")
        self.settle()

    def sees(self, text):
        self.expect(self.page.locator("body")).to_contain_text(text)

    def table(self, name):
        return self.page.locator(f'table[aria-label="{name}"]')

    def rows(self, name, part="tbody"):
        self.table(name).wait_for()
        cells = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
        return self.table(name).locator(f"{part} tr").evaluate_all(cells)

    def headings(self, name):
        self.table(name).wait_for()
        return self.table(name).locator("th span").all_text_contents()

    def total(self):
        return dict(zip(self.headings("Report"), self.rows("Report", "tfoot")[0], strict=True))

    def click(self, name, row, heading=""):
        cells = self.table(name).locator("tbody tr").nth(row).locator("td")
        cells.nth(self.headings(name).index(heading)).locator("button").click()

    def explains(self, *texts):
        for text in texts:
            self.expect(self.panel).to_contain_text(text)

    def close_panel(self):
        self.panel.get_by_role("button", name="Close").click()
        self.expect(self.panel).to_have_count(0)

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.get_by_test_id("stDownloadButton").filter(has_text=name).locator(
                "button"
            ).click()
        return started.value.suggested_filename, Path(started.value.path()).read_bytes()


@pytest.fixture
def tab(browser):
    """Fails a test whose page raises, shows an alert, or asks another host for anything."""
    page, faults = browser.new_page(), []
    local = re.compile(r"data:|(blob:)?http://127\.0\.0\.1:")
    page.on("request", lambda request: local.match(request.url) or faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    yield Tab(page)
    exceptions = page.get_by_test_id("stException").count()
    page.close()
    assert (faults, exceptions) == ([], 0)


def exported(out, to, *options):
    """The files of msrs export, without the line that has the time."""
    msrs("export", out, "--to", to, *options)
    return {path.name: untimed(path.read_bytes()) for path in to.glob("*.csv")}


def untimed(content):
    first, _, *rest = csv.reader(io.StringIO(content.decode()))
    return [first, *rest]


def test_overview_has_the_billed_amounts_by_line_item_and_day(tab, server):
    tab.open(server)
    assert [row[0] for row in tab.rows("Line items")] == ["1370", "1375", "2366"]  # March 2023
    tab.expect(tab.page.get_by_role("button", name="Deploy")).to_have_count(0)

    tab.choose("Label", "current")
    tab.choose("Month", "November 2021")
    tab.choose("Accounts", "ALDER (90101)")
    tab.sees("5,086,262.69")
    assert tab.page.get_by_test_id("stMetricValue").all_inner_texts() == [
        *("5,086,262.69", "534,281.76", "4,551,980.93")
    ]
    assert [[row[0], *row[3:]] for row in tab.rows("Line items")] == [
        ["1365", "1,423,496.92", ""],
        ["1370", "1,462,952.68", ""],
        ["1375", "2,199,813.09", ""],
        ["2365", "", "534,281.76"],
    ]
    days = tab.rows("Periods")
    assert (len(days), days[14][0], days[14][2]) == (30, "11/15/2021", "44,811.33")
    bar = tab.page.locator('[aria-label*="Period: 11/15/2021"][aria-label*="Amount: 44,811.33"]')
    tab.expect(bar).to_have_count(1)

    tab.choose("Month", "All months")
    tab.sees("Charges by month")
    assert [row[0] for row in tab.rows("Periods")] == ["2008-11", "2021-11", "2023-03"]


def test_pages_follow_each_other_and_the_total_covers_them_all(tab, server, out):
    stored = query(out, "from rpt_dasr_summary order by gmt_hour_ending, customer_id")
    expected = [
        [f"{v:f}" if isinstance(v, Decimal) else str(v) for v in r.values()] for r in stored
    ]
    tab.open(server, "DASRChCr")
    tab.sees(f"Rows 1 to 100 of {len(stored):,}")
    assert tab.rows("Report") == expected[:100]
    total = tab.total()
    assert total["Base DASR Charge ($)"] == str(sum(row["base_dasr_charge"] for row in stored))
    assert total["RT Load (MWh)"] == str(sum(row["rt_load"] for row in stored))
    assert [name for name, value in total.items() if not value] == [
        name for name in total if re.search("Total PJM|DASRMCP|Hour|Code|Version", name)
    ]

    for page in (2, 3, -(-len(stored) // 100)):
        tab.turn_to(page)
        assert tab.rows("Report") == expected[page * 100 - 100 : page * 100]
        assert tab.total() == total

    tab.choose("Accounts", "ALDER (90101)")
    tab.sees("Rows 1 to 100 of")


def test_a_filtered_report_and_its_download_match_the_export(tab, server, out, tmp_path):
    days = ("--report", "DASRChCr", "--start", "11/07/2021", "--end", "11/08/2021")
    files = exported(out, tmp_path, *days)
    tab.open(server, "DASRChCr")
    tab.type_date("Start date", "11072021")
    tab.type_date("End date", "11082021")
    name, content = tab.download("Download CSVs (ZIP)")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert {each: untimed(archive.read(each)) for each in archive.namelist()} == files
    assert name == "DASRChCr_20211107_20211108.zip"

    tab.choose("Accounts", "ALDER (90101)")
    name, content = tab.download(re.compile("^Download CSV$"))
    lines = files["DASRChCr_ALDER_20211107_20211108.csv"]
    assert (name, untimed(content)) == ("DASRChCr_ALDER_20211107_20211108.csv", lines)
    assert [tab.headings("Report"), *tab.rows("Report")] == lines[3:-1]
    assert Decimal(tab.total()["DASR Credit ($)"]) == sum(Decimal(row[-2]) for row in lines[4:-1])

    tab.type_date("Start date", "11092021")
    tab.sees("The start date is after the end date.")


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
        assert tab.total()["DASR Credit ($)"] == str(sum(row["dasr_credit"] for row in few) * 200)
        tab.turn_to(rows // 100)
        assert tab.rows("Report")[-1][:3] == [
            *(str(last["customer_id"] + 199_000), last["customer_code"], last["ept_hour_ending"])
        ]


def test_orch_has_the_layout_of_its_dates_and_cannot_span_the_cutover(tab, server):
    tab.open(server, "ORCh")
    assert "Bal Operating Reserve for Reliability Charge ($)" in tab.headings("Report")
    tab.choose("Month", "November 2008")
    tab.sees("14 rows")
    assert "Bal Operating Reserve for Reliability Charge ($)" not in tab.headings("Report")
    tab.click("Report", 0, "Generator Deviation")
    tab.explains("ORCh, ALDER (90101), 11/29/2008", "[legacy_balancing_charges.csv, line 2]")
    tab.close_panel()

    tab.type_date("End date", "12012008")
    tab.sees("ORCh changed its layout on 12/01/2008, so a range cannot span that day.")
    tab.expect(tab.table("Report")).to_have_count(0)


def test_hyperlinks_open_the_input_rows(tab, server, sample):
    tab.open(server, "ORCh")
    tab.click("Report", 0, "DA Load (MWh)")
    assert tab.rows("Detail") == [
        [row["ept_hour_ending"], f"{Decimal(row['da_load']):.3f}", "da_load.csv", str(line)]
        for line, row in enumerate(read_csv(sample.inputs / "da_load.csv"), 2)
        if row["customer_id"] == "90101" and row["ept_hour_ending"].startswith("03/01/2023")
    ]
    tab.close_panel()

    tab.choose("Month", "November 2021")
    tab.click("Report", 0, "Bal Operating Reserve for Deviations Charge ($)")
    assert tab.rows("Detail") == [["3512.10", "20370.18", "17911.71", "balancing_charges.csv", "2"]]
    tab.close_panel()

    tab.go("DASRChCr")
    tab.sees("DASR Credit ($)")
    tab.click("Report", 0, "DASR Credit ($)")
    tab.explains("= 2365.18 × 2365.19")
    assert tab.rows("Detail") == [["11/01/2021 01", "51001", "711.700", "dasr_awards.csv", "2"]]


@pytest.mark.parametrize(
    ("report", "heading", "number", "item", "not_summed"),
    [
        ("DASyncCr", "DA SRMCP Credit ($)", "2366.13", 4, "Resource Ownership Share"),
        ("LRTier2Cr", "DSR SRMCP Credit ($)", "2360.44", 4, "SRMCP ($/MWh)"),
        (
            *("DaORCong", "DA Operating Reserve Charge ($)", "1370.01", None),
            "Total Negative Excess Congestion ($)",
        ),
    ],
)
def test_a_figure_has_the_explanation_that_the_command_gives(
    tab, server, out, report, heading, number, item, not_summed
):
    tab.open(server, report)
    tab.choose("Label", "current")
    tab.expect(tab.table("Report")).to_contain_text("current")
    total, row = tab.total(), tab.rows("Report")[1]
    assert Decimal(total[heading]) > 0
    assert total[not_summed] == ""

    tab.click("Report", 1, heading)
    at = f"{row[2][6:]}-{row[2][:2]}" if report == "DaORCong" else row[2]
    printed = msrs(
        *("explain", out, "--label", "current", "--customer", row[1], "--column", number),
        *("--at", at, *(("--item", row[item]) if item else ())),
    ).out
    assert printed.startswith(report)
    tab.expect(tab.panel.locator("code")).to_have_text(printed)


def test_variances_come_largest_first_and_are_explained(tab, server):
    tab.open(server, "variances")
    tab.sees("Checked 430 rows: 9 variances.")
    rows = tab.rows("Variances")
    assert [row[1] for row in rows] == ["90.00", *["14.47"] * 7, "0.00"]
    assert rows[0][2:] == [
        *("formula", "ORCh", "ALDER (90101)", "11/15/2021", ""),
        *("1370.01 DA Operating Reserve Charge ($)", "44901.33", "44811.33", "+90.00"),
    ]
    tab.click("Variances", 0)
    tab.explains("but PJM's own operands give 44811.33", "[opres_market.csv, line 18]")
    tab.close_panel()
    tab.click("Variances", 8)
    tab.explains("DaORCong, ALDER (90101)", "= the sum of 1370.01 over 30 days")
    tab.close_panel()

    tab.page.get_by_text("Root causes only").click()
    tab.expect(tab.table("Variances").locator("tbody tr")).to_have_count(2)
    tab.choose("Reports", "DASRChCr")
    tab.expect(tab.table("Variances").locator("tbody tr")).to_have_count(1)
    assert tab.rows("Variances")[0][-3:] == ["37821.323706", "36921.323706", "+900.000000"]


def test_a_bill_line_leads_to_the_variances_behind_it(tab, server):
    tab.open(server, "bill")
    tab.sees("The bill: 6 lines, 3 with a difference, 2 not checked.")
    rows = tab.rows("Bill")
    assert [row[6] for row in rows] == ["+250.00", "+90.00", "+14.47", "0.00", "", ""]
    assert rows[0][3:6] == ["1375 Balancing Operating Reserve", "2,200,063.09", "2,199,813.09"]

    tab.click("Bill", 0)
    tab.explains("No variance in the downloaded reports touches this line.")
    assert [row[2] for row in tab.rows("Amounts")] == ["0.00", "+250.00", "+250.00"]
    tab.close_panel()

    tab.click("Bill", 2)
    assert {row[5] for row in tab.rows("Variances")} == {"11/09/2021 18"}
    assert [row[2] for row in tab.rows("Amounts")] == ["0.00", "0.00", "+14.47"]
    tab.click("Variances", 0)
    tab.explains("1365.12 RT Load (MWh) = 37821.323706", "1365.12 RT Load (MWh) = 36921.323706")


def test_changes_come_largest_first_with_what_moved_them(tab, server):
    tab.open(server, "changes")
    tab.sees(f'From "current" to "{LABEL}", in the 3 months that both cover')
    rows = tab.rows("Changes")
    sizes = [abs(Decimal(row[-1].replace(",", ""))) for row in rows]
    assert sizes == sorted(sizes, reverse=True)
    assert (rows[0][3][:4], rows[0][5]) == ("2360", "0.00")
    alder = [row[1] for row in rows].index("ALDER (90101)")
    assert rows[alder][4:] == ["1,423,496.92", "1,423,511.39", "+14.47"]

    tab.click("Changes", alder)
    assert tab.rows("Determinants")[0][1] == (
        "1365.12 RT Load (MWh): 36921.323706 to 37821.323706 at 11/09/2021 18"
    )
    tab.click("Determinants", 0)
    tab.explains("36921.323706 [rt_load.csv, line", f"37821.323706 [rt_load/{LOAD_FILE}, line")
    tab.close_panel()

    tab.choose("Old label", LABEL)
    tab.sees("Choose two different labels.")


def test_users_text_stays_text(tab, server):
    tab.open(server)
    tab.sees(f"Folder: {FOLDER}")
    tab.page.get_by_text("about the inputs").click()
    assert STRAY_FILE in [row[0] for row in tab.rows("Warnings")]

    tab.go("DASyncCr")
    tab.sees("Market Resource Name")
    assert {RESOURCE, LABEL} <= {cell for row in tab.rows("Report") for cell in row}

    tab.go("DASRChCr")
    tab.sees("RT Load (MWh)")
    tab.choose("Accounts", f"{CODE} (90102)")
    tab.sees(f"{CODE} (90102)")
    tab.expect(tab.table("Report")).not_to_contain_text("ALDER")
    tab.click("Report", 0, "RT Load (MWh)")
    tab.explains(f'DASRChCr, {CODE} (90102), 11/01/2021 01, label "{LABEL}"', LOAD_FILE)
    tab.close_panel()

    tab.go("LRTier2Cr")
    tab.sees(f'The label "{LABEL}" has no LRTier2Cr rows. Add its inputs (tier2_assignments,')
    tab.sees(f"msrs build INPUTS --out '{FOLDER}'")


def test_an_empty_folder_says_what_to_run_and_a_new_build_appears(tab, sample, tmp_path):
    folder = tmp_path / FOLDER
    folder.mkdir()
    with serving(folder) as server:
        tab.open(server)
        tab.sees(f"msrs build INPUTS --out '{FOLDER}'")
        for page, command in (
            ("Variances", f"msrs check DOWNLOADS --inputs INPUTS --out '{FOLDER}'"),
            ("ORCh", f"msrs build INPUTS --out '{FOLDER}'"),
            ("Bill tie-out", f"msrs check DOWNLOADS --out '{FOLDER}'"),
            ("Changes", "--label LABEL"),
        ):
            tab.go(page)
            tab.sees(command)
        assert list(tmp_path.rglob("*")) == [folder]

        (folder / "check.duckdb").write_text("not a database")
        tab.go("Variances")
        tab.sees(f"{FOLDER}/check.duckdb is damaged")

        shutil.copy(sample.out / "msrs.duckdb", folder)
        with duckdb.connect(folder / "msrs.duckdb"):
            tab.go("Overview")
            tab.sees(f"Another program has {FOLDER}/msrs.duckdb open for writing.")
        tab.go("DaORCong")
        tab.sees("4 rows")

        server.send_signal(signal.SIGINT)
        assert server.wait(timeout=30) == 0


def test_no_lock_is_held_and_no_answer_is_stale(tab, out, tmp_path):
    folder = shutil.copytree(out, tmp_path / "out")
    with serving(folder) as server:
        tab.open(server, "changes")
        tab.click("Changes", 0)
        tab.rows("Determinants")
        tab.close_panel()
        tab.go("Bill tie-out")
        tab.sees("6 lines")
        tab.go("ORCh")
        tab.click("Report", 0, "DA Load (MWh)")
        tab.rows("Detail")
        tab.settle()

        files = list(folder.rglob("*.duckdb"))
        assert len(files) == 4
        for path in files:
            duckdb.connect(path).close()
        with duckdb.connect(folder / "check.duckdb") as writer:
            writer.execute("delete from fct_bill_tie_out where status = 'not_checked'")
        tab.close_panel()
        tab.go("Bill tie-out")
        tab.sees("4 lines")

        server.terminate()
        assert server.wait(timeout=30) == 0
    with socket.socket() as probe:
        assert probe.connect_ex(("127.0.0.1", server.port)) != 0


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_it_listens_on_the_loopback_address_only(server):
    sockets = [
        line.split()
        for table in Path("/proc/net").glob("tcp*")
        for line in table.read_text().splitlines()[1:]
    ]
    port, listens = f":{server.port:04X}", "0A"
    listening = [each[1] for each in sockets if each[1].endswith(port) and each[3] == listens]
    assert listening == [f"0100007F{port}"]


@pytest.mark.parametrize(("host", "status"), [("localhost", 101), ("rebound.invalid", 403)])
def test_it_gives_data_under_its_own_names_only(server, host, status):
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=20)
    headers = {
        "Host": f"{host}:{server.port}",
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "A" * 22 + "==",
    }
    connection.request("GET", "/_stcore/stream", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_refusals(server, out, tmp_path):
    assert "does not exist" in msrs("dashboard", tmp_path / "absent", expect=2).err
    assert "is not a folder" in msrs("dashboard", out / "msrs.duckdb", expect=2).err
    taken = msrs("dashboard", out, "--port", server.port, expect=2).err
    assert f"Port {server.port} cannot be used" in taken

    without = "import sys; sys.modules['streamlit'] = None; from msrs.cli import main; main()"
    refused = run(sys.executable, "-c", without, "dashboard", out, "--port", server.port, expect=2)
    assert 'pip install ".[dashboard]"' in refused.err


@pytest.mark.parametrize("commit", RELEASES.values())
def test_every_page_opens_a_released_folder(tab, once, commit):
    with serving(released(once, commit).folder / "out") as server:
        tab.open(server)
        assert tab.rows("Line items")
        for report in catalogue.abbreviations():
            tab.open(server, report)
            figure = next(
                c for c in catalogue.layouts_of(report)[0].columns if "formulas" in c.meta
            )
            tab.click("Report", 0, figure.csv_name)
            tab.explains(f"{figure.number} {figure.csv_name} =", ".csv, line")

        tab.open(server, "variances")
        tab.click("Variances", 0)
        tab.explains("but PJM's own operands give 44811.33")
        tab.open(server, "bill")
        tab.click("Bill", 1)
        tab.explains("Variances behind this line", "1370.01")
        tab.open(server, "changes")
        tab.click("Changes", 0)
        assert "1365.12" in tab.rows("Determinants")[0][1]
