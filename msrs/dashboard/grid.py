"""A table of text whose cells can be clicked. Nothing in it is read as a number or as markup."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, Literal

import streamlit as st

from msrs.terminal import printable


@dataclass(frozen=True)
class Field:
    """A column. A `link` looks like one, and a `figure` only under the pointer."""

    name: str
    number: str = ""
    is_numeric: bool = False
    click: Literal["", "figure", "link"] = ""


EXPLAIN = Field("", click="link")


def amounts(*names: str) -> list[Field]:
    return [Field(name, is_numeric=True) for name in names]


def show(
    key: str,
    fields: Sequence[Field],
    rows: Iterable[Iterable[object]],
    total: Iterable[object] = (),
    frozen: int = 0,
) -> tuple[int, int] | None:
    """Returns the row and column that were just clicked. `frozen` columns do not scroll away."""
    cells = [[_text(cell) for cell in row] for row in rows]
    data = {
        "name": key,
        "fields": [asdict(field) for field in fields],
        "rows": cells,
        "total": [_text(cell) for cell in total],
        "frozen": frozen,
    }
    clicked = _component()(key=key, data=data, on_clicked_change=lambda: None).clicked
    if clicked and clicked["row"] < len(cells) and clicked["column"] < len(fields):
        return clicked["row"], clicked["column"]
    return None


def _text(cell: object) -> str:
    if cell is None:
        return ""
    return f"{cell:f}" if isinstance(cell, Decimal) else printable(str(cell))


@cache
def _component() -> Any:
    css, js = (Path(__file__).with_suffix(end).read_text("utf-8") for end in (".css", ".js"))
    return st.components.v2.component("msrs_grid", html='<div class="grid"></div>', css=css, js=js)
