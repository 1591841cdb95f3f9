"""The script that Streamlit runs for each view. Its one argument is the output folder."""

import sys
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import bill, changes, overview, report, variances, words


def main(folder: Path) -> None:
    st.set_page_config(page_title="msrs", layout="wide", initial_sidebar_state=220)
    st.html("<style>.stMainBlockContainer { padding: 2.5rem 2.5rem 3rem }</style>")
    page = st.navigation(
        {
            "": [st.Page(partial(overview.show, folder), title="Overview", url_path="overview")],
            "Reports": [
                st.Page(partial(report.show, folder, name), title=name, url_path=name)
                for name in catalogue.abbreviations()
            ],
            "Audit": [
                st.Page(partial(variances.show, folder), title="Variances", url_path="variances"),
                st.Page(partial(bill.show, folder), title="Bill tie-out", url_path="bill"),
                st.Page(partial(changes.show, folder), title="Changes", url_path="changes"),
            ],
        },
        expanded=True,
    )
    with st.sidebar:
        words.say(f"Folder: {folder}")
    with words.failures_shown():
        page.run()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
