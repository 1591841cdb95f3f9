"""The panel that a click opens over the page."""

from collections.abc import Callable, Sequence

import streamlit as st

from msrs.dashboard import freshness, grid, stored, table, words
from msrs.dashboard.table import Pick
from msrs.sql import Record

_OPEN = "a panel"


def show(pick: Pick | None, draw: Callable[[Record], None], to_come: Sequence[str] = ()) -> None:
    """It stays open until it is closed, and follows its row when the data changes.

    `to_come` names the tables that the page draws after it.
    """
    if not pick or _OPEN in table.drawn():  # an address may name two rows
        return
    table.drawn().append(_OPEN)
    of_page = [*table.drawn(), *to_come]

    def content() -> None:
        freshness.redraw_if_stale()
        freshness.tell()
        _draw(pick, draw)

    def close() -> None:
        table.reset(but=of_page)
        freshness.forget()

    st.dialog("Explanation", width=1000, position="right", on_dismiss=close)(content)()


def within(pick: Pick | None, draw: Callable[[Record], None]) -> None:
    """Draws what was clicked inside a panel that is open, and brings it into view."""
    if pick:
        with st.container():
            _draw(pick, draw)
            grid.reveal(pick.table, pick.key)


def _draw(pick: Pick, draw: Callable[[Record], None]) -> None:
    if pick.row is None:
        words.notice("The row that you clicked is no longer in this selection of the data.")
    else:
        with words.failures_shown(), stored.shared_connections():
            draw(pick.row)
