"""The script that Streamlit runs for each view. Its one argument is the output folder."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import address, freshness, stored, table, words
from msrs.dashboard.views import (
    accruals,
    balances,
    bill,
    changes,
    costs,
    daily,
    findings,
    invoices,
    other_reports,
    overview,
    report,
    restatements,
    variances,
)


def _menu(folder: Path) -> dict[str, list[st.Page]]:
    def page(show: Callable[[Path], None], title: str, path: str) -> st.Page:
        return st.Page(partial(show, folder), title=title, url_path=path)

    def report_page(name: str) -> st.Page:
        title = catalogue.layouts_of(name)[0].meta["short_name"]
        return page(partial(report.show, abbreviation=name), title, name)

    return {
        "": [
            page(findings.show, "Findings", "findings"),
            page(overview.show, "Overview", "overview"),
        ],
        "Audit": [
            page(bill.show, "Bill tie-out", "bill"),
            page(daily.show, "Daily tie-out", "daily"),
            page(variances.show, "Variances", "variances"),
            page(restatements.show, "Restatements", "restatements"),
            page(changes.show, "Changes", "changes"),
        ],
        "Month end": [
            page(balances.show, "Balances", "balances"),
            page(invoices.show, "Invoices", "invoices"),
            page(accruals.show, "Accrual", "accrual"),
            page(costs.show, "Costs", "costs"),
        ],
        "Reports": [
            *map(report_page, catalogue.abbreviations()),
            page(other_reports.show, "Other reports", "other"),
        ],
    }


def main(folder: Path) -> None:
    st.set_page_config(page_title="msrs", layout="wide", initial_sidebar_state=220)
    st.html(Path(__file__).with_name("page.css"))
    menu = _menu(folder)
    # The first page has an address of its own, so that a link to it outlasts the first check.
    start = partial(st.switch_page, menu[""][0 if stored.check(folder) else 1])
    pages = [page for section in menu.values() for page in section]
    chosen = st.navigation([st.Page(start, title="msrs", default=True), *pages], position="hidden")
    with st.sidebar:
        script = Path(__file__).with_name("page.js").read_text("utf-8")
        st.html(f"<script>{script}</script>", unsafe_allow_javascript=True)
        for title, section in menu.items():
            if title:
                st.caption(title)
            for page in section:
                st.page_link(page, query_params=address.carried(), width="stretch")
        words.say(f"Folder: {folder}")

    table.drawn().clear()
    freshness.watch(folder)
    if st.session_state.get("page") != chosen.url_path:
        st.session_state["page"] = chosen.url_path
        freshness.forget()
    with st.container():
        freshness.tell()
    with words.failures_shown(), stored.shared_connections():
        chosen.run()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
