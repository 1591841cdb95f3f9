"""The selection. The address holds it, and it follows the user from page to page.

A page also pins its defaults there, so that a link shows the same rows later. They are listed
under `defaults`, and stay behind, or one page's latest month would hide another page's rows.
"""

from collections.abc import Iterable

import streamlit as st

_DEFAULTS = "defaults"


def _in_address() -> dict[str, list[str]]:
    return {name: st.query_params.get_all(name) for name in st.query_params}


def _selection() -> dict[str, list[str]]:
    selection: dict[str, list[str]] = st.session_state.setdefault("selection", {})
    return selection


def read(is_new_page: bool) -> None:
    """A link or Back comes with a selection of its own, and the menu does not."""
    if is_new_page and (given := _in_address()):
        st.session_state["selection"] = given
    elif is_new_page:
        for name in (*every(_DEFAULTS), _DEFAULTS):
            _selection().pop(name, None)


def write() -> None:
    if _selection() != _in_address():
        st.query_params.from_dict(_selection())


def every(name: str) -> list[str]:
    return list(dict.fromkeys(_selection().get(name, [])))


def one(name: str) -> str:
    return next(iter(every(name)), "")


def choose(name: str, values: Iterable[object]) -> None:
    _set(name, values)
    _set(_DEFAULTS, (each for each in every(_DEFAULTS) if each != name))


def pin(name: str, default: object) -> None:
    if not every(name):
        _set(name, [default])
        _set(_DEFAULTS, [*every(_DEFAULTS), name])


def _set(name: str, values: Iterable[object]) -> None:
    _selection()[name] = [str(each) for each in values]
    if not _selection()[name]:
        del _selection()[name]
