"""msrs dashboard in headless Chromium: what the tests of `pytest -m browser` share."""

import os
import re
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from dbt_copy import edit
from support import msrs, query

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


@pytest.fixture(scope="module")
def shown(sample, once):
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
        free = next(
            row
            for row in query(
                sample.out, "from fct_dasr_hours where customer_id = 90101 order by hour_id"
            )
            if not row["total_pjm_dasr_credits"]
        )
        edit(
            inputs / "rt_load.csv",
            f"90101,{free['ept_hour_ending']},",
            f"90101,{free['ept_hour_ending']},1",
        )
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
def serving(folder, env=None):
    port = free_port()
    command = [sys.executable, "-m", "msrs", "dashboard", folder.name, "--port", str(port)]
    with subprocess.Popen(
        command,
        cwd=folder.parent,
        env=os.environ | (env or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        try:
            process.port, process.url = port, f"http://127.0.0.1:{port}"
            said, _, process.token = process.stdout.readline().strip().partition("/?token=")
            assert said.endswith(f" is at {process.url}")
            process.cookie = {"Cookie": f"msrs-{port}={process.token}"}
            yield process
        finally:
            process.terminate()
            printed = process.communicate(timeout=30)[0]
    assert "Traceback" not in printed, printed


@pytest.fixture(scope="module")
def server(shown):
    with serving(shown) as process:
        yield process


@pytest.fixture(scope="module")
def browser():
    """One context for all tests, so that Streamlit's scripts are fetched once."""
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=20_000)
    names = ("chromium-headless-shell", "chromium", "chromium-browser")  # the first is the lightest
    chromium = next(filter(None, map(shutil.which, names)), None)
    assert chromium, "These tests need chromium on PATH."
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        # The layout is the same with fewer pixels and frames, and no test looks at a picture.
        cheap = {"device_scale_factor": 0.25, "reduced_motion": "reduce"}
        yield launched.new_context(viewport={"width": 1280, "height": 800}, **cheap)
        launched.close()


class Tab:
    """What a user does and sees. It avoids get_by_role, which is slow on a page of figures."""

    def __init__(self, page):
        from playwright.sync_api import expect

        self.page, self.expect = page, expect
        self.title = page.get_by_test_id("stMain").locator("h2")
        self.panel = page.locator('[role=dialog]:has(h2:has-text("Explanation"))')

    def open(self, server, path=""):
        self.page.goto(f"{server.url}/{path}{'&' if '?' in path else '?'}token={server.token}")
        self.expect(self.title).to_be_visible()
        self.settle()

    def go(self, name):
        links, before = self.page.get_by_test_id("stPageLink-NavLink"), self.title.inner_text()
        links.filter(has=self.page.get_by_text(name, exact=True)).click()
        self.expect(self.title).not_to_have_text(before)
        self.settle()

    def settle(self):
        self.page.wait_for_timeout(200)
        self.page.locator("[data-test-script-state=notRunning]").wait_for()
        # A skeleton stands in for an element whose script the browser is still loading.
        self.expect(self.page.get_by_test_id("stSkeleton")).to_have_count(0)

    def choose(self, name, option):
        self.title.click()  # a list of options closes if the page still has to scroll
        before = self.page.url
        self.page.locator(f'[role=combobox][aria-label$="{name}"]').click()
        self.page.locator("[role=option]").filter(has_text=option).click()
        self.expect(self.page).not_to_have_url(before)
        self.page.keyboard.press("Escape")
        self.settle()

    def type_date(self, name, text):
        self.box(name).locator("[data-type=month]").click()
        self.page.keyboard.type(text.replace("/", ""))
        self.page.keyboard.press("Enter")
        self.title.click()
        self.settle()

    def box(self, name):
        return self.page.locator(f'[role=group][aria-label="{name}"]')

    def press(self, name, within=None):
        (within or self.page).locator("button:visible").filter(has_text=name).last.click()
        self.settle()

    def verdict(self):
        return self.page.locator(".st-key-verdict").inner_text()

    def text(self):
        """All that the page says. The tables are in a tree of their own."""
        tables = self.page.locator("table").all_inner_texts()
        return "\n".join([self.page.get_by_test_id("stMain").inner_text(), *tables])

    def address(self):
        return parse_qs(urlsplit(self.page.url).query)

    def sort(self, name, heading, order):
        cell = self.table(name).locator("th").nth(self.headings(name).index(heading))
        cell.locator("button").click()
        self.expect(cell).to_have_attribute("aria-sort", order)
        self.settle()

    def filter(self, name, heading, text):
        box = self.table(name).locator(f'input[aria-label="Filter {heading}"]')
        box.fill(text)
        box.press("Enter")
        self.settle()

    def has_rows(self, name, number):
        self.expect(self.table(name).locator("tbody tr")).to_have_count(number)

    def cards(self):
        return [" ".join(t.split()) for t in self.page.get_by_test_id("stMetric").all_inner_texts()]

    def in_view(self, name):
        """The headings that need no scrolling."""
        fits = """table => [...table.querySelectorAll("th")]
            .filter(th => th.offsetLeft + th.offsetWidth <= table.parentElement.offsetWidth)
            .map(th => th.textContent)"""
        return " | ".join(self.table(name).evaluate(fits))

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
        texts = "cells => cells.map(cell => cell.querySelector('span')?.textContent ?? '')"
        return self.table(name).locator("th").evaluate_all(texts)

    def records(self, name, part="tbody"):
        headings = self.headings(name)
        return [dict(zip(headings, row, strict=True)) for row in self.rows(name, part)]

    def column(self, name, heading):
        place = self.headings(name).index(heading)
        return [row[place] for row in self.rows(name)]

    def total(self, name="Report"):
        return self.records(name, "tfoot")[0]

    def click(self, name, row, heading=""):
        cells = self.table(name).locator("tbody tr").nth(row).locator("td")
        cells.nth(self.headings(name).index(heading)).locator("button").click()

    def explains(self, *texts):
        for text in texts:
            self.expect(self.panel).to_contain_text(text)

    def close_panel(self):
        self.panel.get_by_role("button", name="Close").click()
        self.expect(self.panel).to_have_count(0)
        self.settle()

    def download(self, name, nth=0):
        buttons = self.page.get_by_test_id("stDownloadButton").filter(has_text=name)
        with self.page.expect_download() as started:
            buttons.locator("button:visible").nth(nth).click()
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


def number(text):
    return Decimal(text.replace(",", ""))
