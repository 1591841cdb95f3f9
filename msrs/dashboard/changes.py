"""The page of the billed amounts that moved between two labels."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache, partial
from pathlib import Path

import streamlit as st

from msrs.dashboard import controls, explained, grid, stored, words
from msrs.dashboard.explained import Place
from msrs.dashboard.grid import Field
from msrs.dashboard.stored import Stored
from msrs.results import resettlement
from msrs.sql import Record
from msrs.terminal import count, dollars


@dataclass(frozen=True)
class _Pair:
    folder: Path
    labels: tuple[str, str]
    builds: tuple[Stored, Stored]


def show(folder: Path) -> None:
    words.title("Changes between labels")
    builds = stored.builds(folder)
    labels = list(builds)
    if len(labels) < 2:
        words.hint(
            f"Comparing takes two labels, and this folder has {count(len(labels), 'label')}."
            " Build each version of the inputs under its own:",
            *("build", "INPUTS", "--out", folder, "--label", "LABEL"),
        )
        return
    with controls.filter_bar():
        old = st.selectbox("Old label", labels, index=len(labels) - 2, width=160)
        new = st.selectbox("New label", labels, index=len(labels) - 1, width=160)
        accounts = controls.accounts(builds[new])
    if old == new:
        words.notice("Choose two different labels.")
        return

    pair = _Pair(folder, (old, new), (builds[old], builds[new]))
    moved, old_months, new_months = _compared(pair)
    moved = [each for each in moved if not accounts or each["customer_id"] in accounts]
    words.say(
        f'From "{old}" to "{new}", in the {count(len(old_months & new_months), "month")} that both'
        f" cover, {count(len(moved), 'amount') if moved else 'no amount'} moved."
    )
    for label, alone in ((old, old_months - new_months), (new, new_months - old_months)):
        if alone:
            months = ", ".join(f"{month:%Y-%m}" for month in sorted(alone))
            words.say(f'Not compared, as only "{label}" covers them: {months}.')
    if moved:
        _show_amounts(pair, moved, f"changes {pair.labels} {accounts}")


@lru_cache(maxsize=4)
def _compared(pair: _Pair) -> tuple[list[Record], set[date], set[date]]:
    """The amounts that moved, largest first, and the months of each label."""
    with resettlement.compare(pair.folder, *pair.labels) as comparison:
        moved = sorted(comparison.amounts(), key=lambda each: -abs(each["difference"]))
        return moved, comparison.months(pair.labels[0]), comparison.months(pair.labels[1])


def _show_amounts(pair: _Pair, moved: list[Record], key: str) -> None:
    offset = controls.page_offset(len(moved), key)
    shown = moved[offset : offset + controls.PAGE_SIZE]
    fields = [
        grid.EXPLAIN,
        *map(Field, ("Account", "Month", "Line")),
        *grid.amounts("Old ($)", "New ($)", "Difference ($)"),
    ]
    rows = (
        [
            *("Explain", *_names(pair, each)),
            *(dollars(each["old_amount"]), dollars(each["new_amount"])),
            dollars(each["difference"], signed=True),
        ]
        for each in shown
    )
    if clicked := grid.show("Changes", fields, rows, frozen=1):
        explained.panel("Explanation", partial(_explain, pair, shown[clicked[0]]))
    st.caption("Largest first. The difference is new less old.")


def _names(pair: _Pair, amount: Record) -> list[str]:
    query = "select line_item_name from dim_line_items where line_item = ?"
    (line,) = pair.builds[1].rows(query, amount["line_item"])
    return [
        controls.account_name(amount["customer_id"], amount["customer_code"]),
        f"{amount['month']:%Y-%m}",
        f"{amount['line_item']} {line['line_item_name']}",
    ]


def _explain(pair: _Pair, amount: Record) -> None:
    words.say(
        f"{', '.join(_names(pair, amount))}: from {dollars(amount['old_amount'])}"
        f" to {dollars(amount['new_amount'])}"
    )
    with resettlement.compare(pair.folder, *pair.labels) as comparison:
        (changes,) = comparison.determinants([amount]).values()
    clicked = grid.show(
        "Determinants",
        [grid.EXPLAIN, Field("What moved it")],
        (["Trace", resettlement.describe(change)] for change in changes),
    )
    if not clicked:
        return
    change = changes[clicked[0]]
    first = change["first"]
    item = None if first["item"] is None else int(first["item"])
    place = Place(
        change["layout"], amount["customer_id"], amount["customer_code"], first["period"], item
    )
    for label, build in zip(pair.labels, pair.builds, strict=True):
        words.say(f'Under "{label}":')
        explained.figure(build, place, change["column"])
