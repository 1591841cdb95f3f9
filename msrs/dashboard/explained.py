"""A figure's explanation on the page."""

from msrs.catalogue import Column, Table
from msrs.dashboard import words
from msrs.dashboard.stored import Stored
from msrs.results.explanation.lines import row_explanation
from msrs.sql import Record


def figure(source: Stored, layout: Table, column: Column, row: Record) -> None:
    """`row` has the customer_id, period and item_id."""
    with words.failures_shown():
        with source.opened() as connection:
            lines = row_explanation(connection, layout, column, row)
        words.listing(lines)
