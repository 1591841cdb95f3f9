"""The selection. The address holds it, and it follows the user from page to page.

A page also pins its defaults in the address, so that a link shows the same rows later. Only what
the user chose follows them, or one page's latest month would hide another page's rows.
"""

from collections.abc import Iterable

import streamlit as st

Values = dict[str, list[str]]


def _in_address() -> Values:
    return {name: st.query_params.get_all(name) for name in st.query_params}


def _chosen() -> Values:
    chosen: Values = st.session_state.setdefault("chosen", {})
    return chosen


def read() -> None:
    """The menu's links have no selection. An address with another than ours is a link, or Back."""
    given = _in_address()
    if given and given != st.session_state.get("written"):
        st.session_state["chosen"] = given
    st.session_state["pinned"] = {}


def write() -> None:
    values = {name: each for name, each in (st.session_state["pinned"] | _chosen()).items() if each}
    st.session_state["written"] = values
    if values != _in_address():
        st.query_params.from_dict(values)


def every(name: str) -> list[str]:
    return list(dict.fromkeys(_chosen().get(name, [])))


def one(name: str) -> str:
    return next(iter(every(name)), "")


def choose(name: str, values: Iterable[object]) -> None:
    if chosen := [str(each) for each in values]:
        _chosen()[name] = chosen
    else:
        _chosen().pop(name, None)


def pin(name: str, value: object) -> None:
    st.session_state["pinned"][name] = [str(value)]
