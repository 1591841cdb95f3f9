"""Findings that are disputed and accepted on the dashboard."""

import csv
import io
import json
import shutil

import pytest
from browsing import Tab, serving
from pjm_folder import month_to_date
from support import msrs, read_csv, write_files
from test_decisions import finding, overcharged

pytestmark = pytest.mark.browser

NOTE = "=1+1 <img src=x onerror=alert(1)> **$x$** it's"
FOLLOWS = "the exit status and the files follow at the next check."


@pytest.fixture
def folder(once, tmp_path):
    """One problem of 30, 20 and 10 on consecutive days, and one of 5."""

    def make(folder):
        bill = month_to_date(1, 8, {1370: [130, 120, 110, 100, 105, 100]})
        files = {"orch.csv": overcharged({1: 30, 2: 20, 3: 10, 5: 5}), "bill.csv": bill}
        write_files(folder / "pjm", files)
        msrs("check", "pjm", "--out", "out", cwd=folder, expect=1)

    return shutil.copytree(once("deciding", make), tmp_path / "desk")


def decide(tab, button, note=""):
    tab.settle()
    tab.panel.locator("[data-testid=stForm] input").last.fill(note)
    tab.press(button, tab.panel)


def decided(tab, table="Findings"):
    return [
        (r.get("Amount ($)") or r["Cleared or accepted ($)"], r["State"], r["Decision"], r["Note"])
        for r in tab.records(table)
    ]


def test_a_decision_shows_at_once_and_the_next_check_follows_it(tab, folder):
    with serving(folder / "out") as server:
        tab.open(server, "findings")
        tab.click("Findings", 3)
        decide(tab, "Dispute", NOTE)
        tab.explains("This finding is disputed.", f"Note: {NOTE}", FOLLOWS)
        tab.close_panel()
        tab.click("Problems", 0)
        decide(tab, "Accept", "Small")
        tab.explains("3 of these 3 findings are accepted.")
        tab.close_panel()

        expected = [
            ("+5.00", "New", "Disputed", NOTE),
            *((f"+{each}.00", "Accepted", "Accepted", "Small") for each in (30, 20, 10)),
        ]
        assert decided(tab) == expected
        assert decided(tab, "Problems") == [expected[0], ("+60.00", *expected[1][1:])]
        assert [card for card in tab.cards() if "0 findings" not in card] == [
            *("New: 1 finding +$5.00", "Of those, disputed: 1 finding +$5.00"),
            "Accepted: 3 findings +$60.00",
        ]
        assert tab.verdict().startswith("1 finding (+$5.00 on charges)")
        assert tab.total("Findings")["Amount ($)"] == tab.total("Problems")["Amount ($)"] == "+5.00"
        tab.sees("the decision on 4 findings has changed. The balances, the exit")
        tab.choose("Decision", "Disputed")
        tab.has_rows("Findings", 1)
        (row,) = csv.DictReader(io.StringIO(tab.download("Download these findings")[1].decode()))
        assert (row["decision"], row["note"]) == ("disputed", f"'{NOTE}")

        tab.go("Bill tie-out")
        tab.click("Bill", 0)
        assert sorted(decided(tab, "Bridge")) == sorted(expected)
        tab.click("Bridge", 2)
        decide(tab, "Undo")
        tab.explains("This finding is not decided.")
        tab.click("Bridge", 3)
        tab.explains("This finding is disputed.")
        decide(tab, "Accept")
        tab.explains("This finding is accepted.", f"Note: {NOTE}")
        assert [list(row.values()) for row in read_csv(folder / "out/decisions.csv")] == [
            [finding(5), "accepted", "5.00", f"'{NOTE}"],
            *([finding(day), "accepted", f"{40 - 10 * day}.00", "Small"] for day in (1, 2)),
        ]

        write_files(folder, {"notes.csv": f"finding_id,decision\n{finding(3)},accepted\n"})
        msrs("check", "pjm", "--out", "out", "--notes", "notes.csv", cwd=folder, expect=0)
        tab.open(server, "findings")
        assert tab.verdict() == json.loads((folder / "out/summary.json").read_text())["headline"]
        assert tab.verdict().startswith("No outstanding findings.")
        assert FOLLOWS not in tab.text()
        tab.click("Findings", 2)
        tab.explains("This finding is in notes.csv, which wins over this page.")
        tab.expect(tab.panel.get_by_test_id("stForm")).to_have_count(0)


def test_a_problem_decides_only_what_was_read_and_keeps_each_note(tab, folder):
    def saved():
        return [(r["decision"], r["note"]) for r in read_csv(folder / "out/decisions.csv")]

    with serving(folder / "out") as server:
        tab.open(server, "findings")
        tab.click("Problems", 0)
        tab.click("Problem", 0)
        tab.explains("This finding is not decided.")
        tab.expect(tab.table("Problem").locator("tr.picked")).to_contain_text("+30.00")
        whole, one = tab.panel.get_by_test_id("stForm").all()
        tab.expect(one).to_be_in_viewport(ratio=1)
        tab.expect(whole).not_to_be_in_viewport()
        decide(tab, "Accept", "Mine.")
        tab.explains("1 of these 3 findings is accepted.", "Each keeps its own.")

        whole.locator("input").fill("Ticket 7")
        tab.press("Dispute all 3")
        tab.explains("3 of these 3 findings are disputed.")
        notes = ["Mine. Ticket 7", "Ticket 7", "Ticket 7"]
        assert saved() == [("disputed", each) for each in notes]

    with serving(folder / "out") as server:  # Undo outlasts a restart
        tab.open(server, "findings")
        tab.click("Problems", 0)
        tab.click("Problem", 0)
        tab.press("Undo all 3")
        tab.explains("2 of these 3 findings are not decided.", "This finding is accepted.")
        assert saved() == [("accepted", "Mine.")]

        msrs("check", "pjm", "--out", "out", cwd=folder, expect=1)
        tab.explains("The row that you clicked is no longer in this selection of the data.")
        tab.expect(tab.panel.get_by_test_id("stForm")).to_have_count(0)


def test_a_dispute_and_the_headline_do_not_outlast_a_decision(tab, folder):
    with serving(folder / "out") as server:
        tab.open(server, "findings")
        for row in range(2):
            tab.click("Problems", 0)
            decide(tab, "Accept")
            tab.close_panel()
            tab.press("Download a dispute")
            tab.sees("This dispute is held back")
            assert "dispute-1.xlsx" not in tab.page.locator("body").inner_text(), row
            tab.page.keyboard.press("Escape")
        tab.press("Download workbook")
        tab.sees("This workbook is held back")
        tab.page.keyboard.press("Escape")
        tab.go("Balances")
        tab.click("Balances", 0)
        tab.explains("A decision on this line has changed. Check again for what is owed.")
        assert "is owed to you, since" not in tab.panel.inner_text()
        msrs("check", "pjm", "--out", "out", cwd=folder, expect=0)
        tab.open(server, "findings")
        assert tab.verdict().startswith("No outstanding findings.")
        tab.click("Findings", 3)
        tab.download("Download this explanation")
        decide(tab, "Undo")
        tab.explains("This finding is not decided.")
        tab.download("Download this explanation")
        tab.page.evaluate("document.activeElement.blur()")
        tab.page.keyboard.press("Escape")
        tab.expect(tab.panel).to_have_count(0)
        assert tab.verdict().startswith("1 finding (+$5.00 on charges)")


def test_the_panel_stays_when_its_decision_takes_the_row_out_of_the_selection(tab, folder):
    with serving(folder / "out") as server:
        tab.open(server, "findings?decision=Undecided&start=2017-11-05&Findings.sort=size+amount")
        tab.click("Findings", 0)
        decide(tab, "Accept")
        tab.sees("Nothing fits this selection: decision Undecided")
        tab.explains("This finding is accepted.")
        decide(tab, "Undo")
        tab.explains("This finding is not decided.")
        tab.close_panel()
        tab.has_rows("Findings", 1)
        assert set(tab.address()) == {"decision", "start", "Findings.sort"}


def test_a_refusal_to_save_stands_beside_its_own_button(tab, folder):
    with serving(folder / "out") as server:
        tab.open(server, "findings")
        tab.click("Problems", 0)
        tab.click("Problem", 2)
        tab.explains("This finding is not decided.")
        decide(tab, "Accept", "A bell: \a")
        refusal = tab.panel.get_by_text("Nothing was saved. A note may have at most")
        tab.expect(refusal).to_be_in_viewport(ratio=1)
        whole, one = tab.panel.get_by_test_id("stForm").all()
        tab.expect(one).to_be_in_viewport()
        tab.expect(whole).not_to_be_in_viewport()
        assert not (folder / "out/decisions.csv").exists()


def test_an_acceptance_in_notes_that_has_lapsed_is_in_view(tab, folder):
    write_files(folder, {"notes.csv": f"finding_id,decision,amount\n{finding(1)},accepted,25\n"})
    msrs("check", "pjm", "--out", "out", "--notes", "notes.csv", cwd=folder, expect=1)
    with serving(folder / "out") as server:
        tab.open(server, "findings")
        assert "was accepted at +$25.00, and is now +$30.00." in tab.text()
        tab.click("Findings", 0)
        tab.explains(f"You accepted {finding(1)} at +$25.00, and it is now +$30.00.")


def test_two_pages_see_each_other_and_a_damaged_file_is_left_alone(tab, browser, folder):
    with serving(folder / "out") as server, browser.new_page() as page:
        other = Tab(page)
        for each, row in ((tab, 0), (other, 1)):
            each.open(server, "findings")
            each.click("Findings", row)
            each.panel.locator("[data-testid=stForm] input").fill(f"Page {row}")
        other.press("Accept")
        tab.expect(tab.table("Findings")).to_contain_text("Page 1")
        tab.press("Dispute")
        other.expect(other.table("Findings")).to_contain_text("Page 0")
        other.close_panel()
        assert other.column("Problems", "Decision")[0] == "Accepted, Disputed, Undecided"

        saved = (folder / "out/decisions.csv").read_text().replace("20.00", "19.00")
        write_files(folder, {"out/decisions.csv": saved})
        other.expect(other.table("Findings")).not_to_contain_text("Accepted")
        other.click("Findings", 1)
        other.explains("at +$19.00, and it is now +$20.00.")

        write_files(folder, {"out/decisions.csv": f"{saved}x,perhaps,,\n"})
        tab.explains("decisions.csv, line 4: A decision is disputed, accepted or blank.")
        tab.expect(tab.panel.get_by_test_id("stForm")).to_have_count(0)


def test_another_page_cannot_show_the_dashboard_in_a_frame(browser, folder):
    with serving(folder / "out") as server, browser.new_page() as page:
        page.goto(f"{server.url}/_stcore/health?token={server.token}")
        page.set_content(f'<iframe src="{server.url}/findings" width=1200 height=700></iframe>')
        framed = page.frame_locator("iframe").locator("body")
        Tab(page).expect(framed).to_have_text("Open the dashboard in a tab of its own.")
