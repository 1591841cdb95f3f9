"""An explanation as lines of text."""

import re

from msrs import terminal
from msrs.catalogue import Column, Table
from msrs.errors import Refusal
from msrs.results.explanation import other_figures
from msrs.results.explanation.figures import find_column, find_figures
from msrs.results.explanation.tree import our_tree, pjm_tree
from msrs.results.report_rows import find_accounts
from msrs.sql import Connection, Record, scalar
from msrs.store.formats import has

_OTHER_ROWS = "select exists (from evidence.other_columns)"


def explanation(
    connection: Connection,
    customer: str | int,
    column_name: str,
    at: str,
    item: int | str | None = None,
    encoding: str = "utf-8",
) -> list[str]:
    """The lines that explain a figure of a build; for a check, PJM's figure and then ours.

    `customer` is an account's code as typed, or its ID. The tree is drawn in ASCII unless
    `encoding` is a Unicode one.
    """
    customer_id, code = _account(connection, customer)
    try:
        layout, column = find_column(column_name, at)
        if item is not None and not re.fullmatch("[0-9]{1,99}", str(item)):
            raise Refusal(f'--item "{item}" is not the ID of a resource or a registration.')
        item_id = None if item is None else int(item)
        return _lines(connection, customer_id, code, layout, column, at, item_id, encoding)
    except Refusal as refusal:
        if not has(connection, "formulas") or not scalar(connection, _OTHER_ROWS):
            raise
        words = "" if item is None else str(item)
        if lines := other_figures.asked_for(
            connection, customer_id, column_name, at, words, encoding
        ):
            return lines
        which = f' for "{item}"' if words else ""
        raise Refusal(
            f'{code} has no figure "{column_name}" at {at}{which} on the other reports.'
            f" Of the five reports: {refusal}"
        ) from None


def row_explanation(
    connection: Connection, layout: Table, column: Column, row: Record
) -> list[str]:
    """`row` has the customer_id, period and item_id, as a variance does."""
    place = (row["period"], row["item_id"] or None)
    account = _account(connection, row["customer_id"])
    return _lines(connection, *account, layout, column, *place, "utf-8")


def _account(connection: Connection, customer: str | int) -> tuple[int, str]:
    """Its ID and its code."""
    customer_id, *others = (
        [customer] if isinstance(customer, int) else find_accounts(connection, customer)
    )
    if others:
        raise Refusal(
            f'Several accounts have the code "{customer}". Give an ID, such as {customer_id}.'
        )
    code = scalar(
        connection, f"select min(customer_code) from dim_accounts where customer_id = {customer_id}"
    )
    return customer_id, code


def _lines(
    connection: Connection,
    customer_id: int,
    code: str,
    layout: Table,
    column: Column,
    at: str,
    item: int | None,
    encoding: str,
) -> list[str]:
    is_check, label = connection.execute("select is_check, label from build_info").fetchall()[0]

    lines: list[str] = []
    for scenario, tree, whose in (
        ("download", pjm_tree, "as PJM printed it"),
        ("inputs", our_tree, "from the inputs" if is_check else f'label "{label}"'),
    ):
        figures = find_figures(connection, scenario, customer_id, layout, column, at, item)
        if len(figures) > 1:
            items = ", ".join(str(figure.row[layout.item]) for figure in figures)
            raise Refusal(f"{code} has several rows at {at}. Choose one with --item: {items}.")
        for figure in figures:
            which = f", {layout.item} {figure.row[layout.item]}" if layout.item else ""
            place = f"{code} ({customer_id}), {figure.row['period']}{which}"
            lines += [f"{layout.abbreviation}, {place}, {whose}"]
            if scenario == "inputs" and not figure.row["is_reported"]:
                lines += [f"Not on the report, which has a row where {layout.meta['filter']}."]
            lines += [*terminal.tree_lines(tree(connection, figure), encoding), ""]
    if not lines:
        which = "" if item is None else f" for item {item}"
        raise Refusal(f"{code} has no {layout.abbreviation} row at {at}{which}.")
    return lines[:-1]
