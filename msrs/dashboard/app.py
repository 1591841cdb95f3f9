"""The script that Streamlit runs for each view. Its one argument is the output folder."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import address, freshness, stored, table, words
from msrs.dashboard.views import (
    bill,
    changes,
    daily,
    findings,
    other_reports,
    overview,
    report,
    restatements,
    variances,
)


def main(folder: Path) -> None:
    st.set_page_config(page_title="msrs", layout="wide", initial_sidebar_state=220)
    st.html(Path(__file__).with_name("page.css"))

    def page(show: Callable[[Path], None], title: str, path: str) -> st.Page:
        return st.Page(partial(show, folder), title=title, url_path=path)

    def report_page(name: str) -> st.Page:
        title = catalogue.layouts_of(name)[0].meta["short_name"]
        return page(partial(report.show, abbreviation=name), title, name)

    # The first page has an address of its own, so that a link to it outlasts the first check.
    first = [
        page(findings.show, "Findings", "findings"),
        page(overview.show, "Overview", "overview"),
    ]
    start = partial(st.switch_page, first[0] if stored.check(folder) else first[1])
    chosen = st.navigation(
        {
            "": [st.Page(start, title="msrs", default=True, visibility="hidden"), *first],
            "Audit": [
                page(bill.show, "Bill tie-out", "bill"),
                page(daily.show, "Daily tie-out", "daily"),
                page(variances.show, "Variances", "variances"),
                page(restatements.show, "Restatements", "restatements"),
                page(changes.show, "Changes", "changes"),
            ],
            "Reports": [
                *map(report_page, catalogue.abbreviations()),
                page(other_reports.show, "Other reports", "other"),
            ],
        },
        expanded=True,
    )
    with st.sidebar:
        script = Path(__file__).with_name("history.js").read_text("utf-8")
        st.html(f"<script>{script}</script>", unsafe_allow_javascript=True)
        words.say(f"Folder: {folder}")

    is_new_page = st.session_state.get("page") != chosen.url_path
    st.session_state["page"] = chosen.url_path
    address.read(is_new_page)
    freshness.watch(folder)
    if is_new_page:
        table.reset()
        freshness.forget()
    with st.container():
        freshness.tell()
    with words.failures_shown():
        chosen.run()
    address.write()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
