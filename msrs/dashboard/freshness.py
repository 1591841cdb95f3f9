"""Draws the page again when the folder changes. If a build or a check changed it, it says so."""

from datetime import UTC, datetime
from pathlib import Path

import streamlit as st

from msrs.dashboard import stored, words

_SECONDS = 3


def watch(folder: Path) -> None:
    files = stored.files(folder)
    if st.session_state.setdefault("files", files) != files:
        st.session_state["files"] = files
        st.session_state["changed at"] = datetime.now(UTC)
    st.session_state["folder"] = folder
    st.session_state["decisions"] = stored.decisions_file(folder)
    with st.sidebar:
        st.fragment(redraw_if_stale, run_every=_SECONDS)()


def redraw_if_stale() -> None:
    state = st.session_state
    now = (stored.files(state["folder"]), stored.decisions_file(state["folder"]))
    if now != (state["files"], state["decisions"]):
        st.rerun()


def tell() -> None:
    if changed_at := st.session_state.get("changed at"):
        words.notice(f"The data changed at {changed_at:%H:%M:%S} UTC. These are the new figures.")


def forget() -> None:
    st.session_state.pop("changed at", None)
