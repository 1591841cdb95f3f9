"""The check's verdict, in the command's own words, and with the decisions made since."""

from collections.abc import Callable, Iterable
from functools import lru_cache

import streamlit as st

from msrs.dashboard import decided, words
from msrs.dashboard.stored import Stored
from msrs.results.check_summary import Summary, gather
from msrs.writing import check_summary
from msrs.writing.verdict import headline


@lru_cache(maxsize=1)
def summary(check: Stored) -> Summary:
    """Only a check that has findings has one."""
    with check.opened() as connection:
        return gather(connection)


def show(check: Stored, more: Callable[[Summary], Iterable[str]] | None = None) -> None:
    """The headline comes first, since the summary that `more` reads takes many queries.

    It is one block, so that a sentence more does not have the rest of the page drawn anew.
    """
    sentences: list[str] = []
    with st.container():
        if check.has("fct_verdict"):
            stored = decided.verdict(check)
            with st.container(key="verdict"):
                words.say(headline(stored))
            sentences += () if stored["is_stale"] else check_summary.owed(stored)
        else:
            words.say("An earlier msrs made this check, and kept no verdict. Check again for one.")
        if not check.has("fct_findings"):
            return
        if sentences := [*sentences, *filter(None, more(summary(check)) if more else ())]:
            words.say(" ".join(sentences))
        decided.tell(check)
