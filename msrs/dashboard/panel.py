"""The panel that a click opens over the page."""

from collections.abc import Callable

import streamlit as st

from msrs.dashboard import freshness, stored, table, words
from msrs.dashboard.table import Pick
from msrs.sql import Record


def show(pick: Pick | None, draw: Callable[[Record], None]) -> None:
    """It stays open until it is closed, and follows its row when the data changes."""
    if not pick:
        return
    of_page = list(table.drawn())

    def content() -> None:
        freshness.redraw_if_stale()
        freshness.tell()
        within(pick, draw)

    def close() -> None:
        table.reset(but=of_page)
        freshness.forget()

    st.dialog("Explanation", width=1000, position="right", on_dismiss=close)(content)()


def within(pick: Pick | None, draw: Callable[[Record], None]) -> None:
    """Draws what was clicked inside a panel that is open."""
    if pick and pick.row is None:
        words.notice("The row that you clicked is no longer in this selection of the data.")
    elif pick and pick.row:
        with words.failures_shown(), stored.shared_connections():
            draw(pick.row)
