"""Shows text. Streamlit reads most strings as Markdown, so users' text goes through here."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import duckdb
import streamlit as st

from msrs.dashboard import vocabulary
from msrs.dashboard.stored import Replaced
from msrs.errors import Failure
from msrs.terminal import printable


def title(text: str) -> None:
    """A page's heading, which must be our own text."""
    st.header(text, anchor=False)


def heading(text: str) -> None:
    """A section's heading, which must be our own text."""
    st.subheader(text, anchor=False)


def say(text: str) -> None:
    st.text(printable(text))


def notice(text: str) -> None:
    with st.container(border=True):
        say(text)
        name_reports([text])


def listing(lines: Iterable[str]) -> None:
    text = "\n".join(printable(line).replace("\n", " ") for line in lines)
    st.code(text, language=None, wrap_lines=True)
    name_reports([text])


def name_reports(texts: Iterable[str]) -> None:
    """The check's own messages call a report by its abbreviation."""
    if sentences := vocabulary.named_reports(texts):
        st.caption(" ".join(sentences))


@contextmanager
def failures_shown() -> Iterator[None]:
    try:
        yield
    except Replaced:
        st.rerun()
    except Failure as failure:
        notice(str(failure))
    except (duckdb.Error, OSError) as error:
        notice(f"The data could not be read: {error}")
