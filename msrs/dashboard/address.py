"""The page's web address, which holds all that the user has chosen.

So Back, Forward, a reload and a link each show the page as it was. The menu's links carry the
selection on. What belongs to one table, under TABLE.NAME, stays behind. So do the defaults that a
page has pinned, or one page's latest month would hide another page's rows.
"""

from collections.abc import Callable, Iterable

import streamlit as st

_DEFAULTS = "defaults"


def every(name: str) -> list[str]:
    return list(dict.fromkeys(st.query_params.get_all(name)))


def one(name: str) -> str:
    return next(iter(every(name)), "")


def carried() -> dict[str, list[str]]:
    left = (_DEFAULTS, *every(_DEFAULTS))
    return {name: every(name) for name in st.query_params if "." not in name and name not in left}


def choose(name: str, values: Iterable[object]) -> None:
    """A new selection has other rows, so each table goes back to its first page."""
    put(name, values)
    put(_DEFAULTS, (each for each in every(_DEFAULTS) if each != name))
    drop(lambda each: each.endswith(".page"))


def pin(name: str, default: object) -> None:
    if not every(name):
        put(name, [default])
        put(_DEFAULTS, [*every(_DEFAULTS), name])


def put(name: str, values: Iterable[object]) -> None:
    if texts := [str(each) for each in values]:
        st.query_params[name] = texts
    elif name in st.query_params:
        del st.query_params[name]


def drop(is_unwanted: Callable[[str], bool]) -> None:
    for name in list(filter(is_unwanted, st.query_params)):
        del st.query_params[name]
