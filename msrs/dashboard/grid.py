"""Draws a table of text, and reports clicks. Nothing in it is read as a number or as markup."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from msrs.sql import Record


def show(data: Record, on_event: Callable[[Record], None]) -> None:
    """grid.js describes the data and the events. An event is handled before the page is drawn."""
    key = f"grid {data['name']}"

    def handle() -> None:
        if event := st.session_state[key].get("event"):
            on_event(event)

    _component()(key=key, data=data, on_event_change=handle)


@cache
def _component() -> Any:
    css, js = (Path(__file__).with_suffix(end).read_text("utf-8") for end in (".css", ".js"))
    return st.components.v2.component("msrs_grid", html='<div class="grid"></div>', css=css, js=js)
