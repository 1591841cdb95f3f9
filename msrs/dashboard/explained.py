"""The panel that opens on a click, and a figure's explanation in it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import streamlit as st

from msrs.catalogue import Column, Table
from msrs.dashboard import words
from msrs.dashboard.stored import Stored
from msrs.results.explanation.lines import explanation


@dataclass(frozen=True)
class Place:
    """A row of a report. `period` is its EPT hour, date or month, as the report prints it."""

    layout: Table
    customer_id: int
    customer_code: str
    period: str
    item: int | None

    @property
    def at(self) -> str:
        """The period as msrs explain takes it, where a date would mean the day."""
        if self.layout.period != "month":
            return self.period
        month, day, year = map(int, self.period.split("/"))
        return f"{date(year, month, day):%Y-%m}"


def panel(title: str, draw: Callable[[], None]) -> None:
    """Opens a panel over the page. The title must be our own text."""

    def content() -> None:
        with words.failures_shown():
            draw()

    st.dialog(title, width=1000, position="right")(content)()


def figure(source: Stored, place: Place, column: Column) -> None:
    with words.failures_shown():
        with source.opened() as connection:
            lines = explanation(connection, place.customer_id, column.name, place.at, place.item)
        words.listing(lines)
