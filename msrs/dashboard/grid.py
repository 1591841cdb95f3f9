"""Draws a table of text, and reports clicks. Nothing in it is read as a number or as markup."""

import json
from collections.abc import Callable, Sequence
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


def reveal(table: str, row: Sequence[str | None]) -> None:
    """Scrolls to the top of the container that it ends, once for each row that is clicked."""
    _revealer()(key=f"reveal {table}", data=json.dumps(row))


@cache
def _revealer() -> Any:
    script = Path(__file__).with_name("reveal.js").read_text("utf-8")
    return st.components.v2.component("msrs_reveal", js=script, isolate_styles=False)


@cache
def _component() -> Any:
    css, js = (Path(__file__).with_suffix(end).read_text("utf-8") for end in (".css", ".js"))
    return st.components.v2.component("msrs_grid", html='<div class="grid"></div>', css=css, js=js)
