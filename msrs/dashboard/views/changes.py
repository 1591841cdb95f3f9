"""The page of the billed amounts that moved between two labels."""

from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import explained, filters, hints, panel, stored, table, words
from msrs.dashboard.fields import (
    ACCOUNT,
    EXPLAIN,
    ITEM,
    LINE,
    MONTH,
    MONTH_FORM,
    PERIOD,
    Field,
    Kind,
    netted,
)
from msrs.dashboard.stored import Compared
from msrs.dashboard.table import Table
from msrs.errors import Refusal
from msrs.results import resettlement
from msrs.sql import Record, literal
from msrs.terminal import count, dollars

_ACCOUNTS = """(
    select customer_id, arg_max(customer_code, is_new) as account_code
    from (
        select customer_id, customer_code, false as is_new from old_build.dim_accounts
        union all select customer_id, customer_code, true from new_build.dim_accounts
    )
    group by customer_id
)"""
_AMOUNTS: list[tuple[str, str, Kind]] = [
    *(("difference", "Change ($)", "signed"), ("old_amount", "Old ($)", "dollars")),
    ("new_amount", "New ($)", "dollars"),
]


def show(folder: Path) -> None:
    words.title("Changes between labels")
    builds = stored.builds(folder)
    labels = {label: label for label in builds}
    if len(labels) < 2:
        hints.show(
            f"Comparing takes two labels, and this folder has {count(len(labels), 'label')}."
            " Build each version of the inputs under its own:",
            ("build", "INPUTS", "--out", folder, "--label", "initial"),
            ("build", "RESTATED_INPUTS", "--out", folder, "--label", "restated"),
        )
        return
    with (bar := filters.bar()):
        old = filters.one_of("old", "Old label", labels, list(labels)[-2], 125)
        new = filters.one_of("new", "New label", labels, list(labels)[-1], 125)
    for label in (label for label in (old, new) if label not in builds):
        raise Refusal(f'This folder has no label "{label}". Choose another.')
    if old == new:
        raise Refusal("Choose two different labels.")

    pair = Compared(folder, (old, new), (builds[old], builds[new]))
    rows = f"""
        select *, month as from_day, last_day(month) as to_day
        from fct_resettlements
        left join dim_line_items using (line_item)
        left join {_ACCOUNTS} using (customer_id)
        where old_label = {literal(old)} and new_label = {literal(new)}
    """
    choice = filters.choose(bar, pair, _ACCOUNTS, rows, "This comparison", ["line"])
    chosen = f"from ({rows}) where {choice.condition}"
    _say_what_is_compared(pair, chosen)
    filters.tell_of_cut_rows(pair, rows, choice, "shown whole")
    fields = [EXPLAIN, ACCOUNT, MONTH, LINE, *(netted(*each) for each in _AMOUNTS)]
    key = ["customer_id", "month", "line_item"]
    order, if_empty = "abs(difference) desc", "No billed amount differs in the months compared."
    shown = table.show(Table("Changes", pair, chosen, fields, key, order, if_empty=if_empty))
    panel.show(shown.pick, partial(_trace, pair))


def _say_what_is_compared(pair: Compared, chosen: str) -> None:
    old, new = (
        set(pair.values(f"select month from fct_label_months where label = {literal(label)}"))
        for label in pair.labels
    )
    moved = pair.row(f"select count(*) as amounts from ({chosen})")["amounts"]
    words.say(
        f'From "{pair.labels[0]}" to "{pair.labels[1]}", in the {count(len(old & new), "month")}'
        f" that both cover, {count(moved, 'amount') if moved else 'no amount'} moved."
        " Both are our figures, settled from your inputs."
    )
    for label, alone in zip(pair.labels, (old - new, new - old), strict=True):
        if alone:
            months = ", ".join(f"{month:{MONTH_FORM}}" for month in sorted(alone, key=str))
            words.say(f'Not compared, as only "{label}" covers them: {months}.')


def _trace(pair: Compared, amount: Record) -> None:
    words.say(
        f"{amount['account_code']}, {amount['month']:{MONTH_FORM}}, line {amount['line_item']}"
        f" {amount['line_item_name']}: from {dollars(amount['old_amount'])}"
        f" to {dollars(amount['new_amount'])}. These rows moved it:"
    )
    rows = resettlement.moved_rows(amount["customer_id"], amount["month"], amount["line_item"])
    fields = [
        *(Field("'Trace'", "", click="link"), PERIOD),
        *(netted(*each) for each in _AMOUNTS),
        *(Field("what", "What changed", wraps=14), ITEM),
    ]
    key = ["layout", "period", "item_id"]
    shown = table.show(Table("Rows", pair, rows, fields, key, "abs(difference) desc, from_day"))
    st.caption("On a line that is rounded once a month, the rows may not add up to the cent.")
    panel.within(shown.pick, partial(_explain, pair))


def _explain(pair: Compared, row: Record) -> None:
    layout = catalogue.reports()[row["layout"]]
    billed = [c for c in layout.line_items[row["line_item"]] if c.meta["unit"] == "dollars"]
    for label, build in zip(pair.labels, pair.builds, strict=True):
        words.say(f'Under "{label}":')
        for column in billed:
            explained.figure(build, layout, column, row)
