"""The pickers that several pages share."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from msrs.dashboard import stored, words
from msrs.dashboard.stored import Stored
from msrs.terminal import printable

PAGE_SIZE = 100


def filter_bar() -> DeltaGenerator:
    return st.container(horizontal=True, vertical_alignment="bottom")


def has_build(folder: Path) -> bool:
    """Says what to run if there is none."""
    if stored.builds(folder):
        return True
    words.hint("This folder holds no build. Run:", "build", "INPUTS", "--out", folder)
    return False


def label(folder: Path) -> tuple[str, Stored]:
    builds = stored.builds(folder)
    chosen = st.selectbox(
        "Label", list(reversed(builds)), key="label", persist_state="session", width=160
    )
    return chosen, builds[chosen]


def accounts(source: Stored, table: str = "dim_accounts") -> tuple[int, ...]:
    """No accounts means all of them."""
    names = {
        each["customer_id"]: account_name(each["customer_id"], each["code"])
        for each in source.rows(
            f"select customer_id, min(customer_code) as code from {table} group by 1 order by 2, 1"
        )
    }
    return tuple(
        st.multiselect(
            "Accounts",
            list(names),
            format_func=lambda number: names.get(number, str(number)),
            placeholder="All accounts",
            key=f"accounts in {table}",
            persist_state="session",
        )
    )


def account_name(customer_id: int, code: str | None) -> str:
    return printable(f"{code} ({customer_id})") if code else str(customer_id)


def month(months: Sequence[date], key: str) -> date | None:
    """The latest month at first. None stands for all months."""
    names = {f"{each:%B %Y}": each for each in sorted(months, reverse=True)}
    chosen = st.selectbox(
        "Month", [*names, "All months"], key=f"month of {key}", persist_state="session", width=180
    )
    return names.get(chosen)


def page_offset(rows: int, key: str) -> int:
    """The rows before the chosen page. A new key, as for a new filter, goes back to page 1."""
    if rows <= PAGE_SIZE:
        return 0
    with st.container(horizontal=True, vertical_alignment="center"):
        pages = -(-rows // PAGE_SIZE)
        page = int(st.pagination(pages, key=f"page of {key} {rows}"))
        offset = (page - 1) * PAGE_SIZE
        words.say(f"Rows {offset + 1:,} to {min(offset + PAGE_SIZE, rows):,} of {rows:,}")
    return offset
