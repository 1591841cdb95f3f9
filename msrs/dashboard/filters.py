"""The pickers above a page. Each shows the address, and changes it.

They go by a relation with the columns customer_id, from_day and to_day.
"""

from calendar import monthrange
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from msrs.dashboard import address, words
from msrs.dashboard.fields import ACCOUNT
from msrs.dashboard.stored import Source, Stored
from msrs.errors import Refusal
from msrs.reading.cells.spell_dates import YEARS, label, parse_date
from msrs.results.report_rows import Selection
from msrs.sql import literal
from msrs.terminal import printable

_COLUMNS = {"report": "report", "line": "line_item", "state": "state", "status": "verdict"}
_ALL_MONTHS, _OTHER_DATES = "All months", "Other dates"


@dataclass(frozen=True)
class Chosen:
    selection: Selection
    condition: str


def bar() -> DeltaGenerator:
    return st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall")


def of_check(check: Stored, rows: str, *more: str) -> str:
    """Draws the pickers, with `more` of report, line, state and status. Returns their condition."""
    return choose(bar(), check, check.accounts, rows, "The check", more).condition


def choose(
    place: DeltaGenerator,
    source: Source,
    accounts: str,
    rows: str,
    whose: str,
    more: Sequence[str] = (),
    latest_month: bool = False,
) -> Chosen:
    known = source.rows(
        f"select cast(customer_id as varchar) as id, {ACCOUNT.sql} as name from {accounts}"
        f" full join (select distinct customer_id from ({rows})) using (customer_id) order by name"
    )
    names = {each["id"]: each["name"] for each in known if each["id"]}
    months = source.rows(
        f"select distinct cast(date_trunc('month', from_day) as date) as month from ({rows})"
        " where from_day is not null order by 1"
    )
    with place:
        asked = _several("account", "Accounts", names)
        typed = _dates([each["month"] for each in months], latest_month)
        terms = [_by_column(source, rows, name) for name in more]

    if lacking := [each for each in asked if each not in names]:
        said = f"{whose} has no account {', '.join(lacking)}."
        if lacking == asked:
            raise Refusal(said)
        words.notice(said)
    start, end = map(_day, typed)
    if start and end and start > end:
        raise Refusal("The start date is after the end date.")
    selection = Selection(tuple(int(each) for each in asked if each in names), start, end)
    terms += [selection.condition("customer_id"), Selection(end=end).condition(day="from_day")]
    terms += [Selection(start=start).condition(day="to_day")]
    return Chosen(selection, " and ".join(term for term in terms if term != "true") or "true")


def one_of(
    name: str, title: str, options: Mapping[str, str], default: str, width: int = 150
) -> str:
    """A choice that the options lack is returned all the same, for the page to say so."""
    chosen = address.one(name) or default
    address.pin(name, chosen)
    _widget(
        partial(st.selectbox, title, list({**options, chosen: ""}), width=width),
        *(name, chosen, lambda value: address.choose(name, [value])),
        format_func=lambda each: printable(options.get(each, each)),
    )
    return chosen


def _widget(
    draw: Callable[..., object], name: str, value: object, then: Callable[[Any], None], **more: Any
) -> None:
    key = f"picker of {name}"
    st.session_state[key] = value
    draw(key=key, on_change=lambda: then(st.session_state[key]), **more)


def _several(name: str, title: str, options: Mapping[str, str]) -> list[str]:
    chosen = address.every(name)
    _widget(
        partial(st.multiselect, title, list(dict.fromkeys([*options, *chosen])), placeholder="All"),
        *(name, chosen, partial(address.choose, name)),
        format_func=lambda each: printable(options.get(each, each)),
    )
    return chosen


def _by_column(source: Source, rows: str, name: str) -> str:
    column = _COLUMNS[name]
    values = source.values(f"select distinct {column} from ({rows}) order by 1")
    chosen = _several(name, name.capitalize(), {str(v): str(v) for v in values if v is not None})
    listed = ", ".join(literal(printable(each)) for each in chosen)
    return f"cast({column} as varchar) in ({listed})" if chosen else "true"


def _days_of(month: date) -> tuple[str, str]:
    return str(month), str(month.replace(day=monthrange(month.year, month.month)[1]))


def _dates(months: list[date], latest_month: bool) -> tuple[str, str]:
    """The month is no choice of its own: it sets the dates, and shows which month they are."""
    days = (address.one("start"), address.one("end"))
    if latest_month and months and not any(days) and not address.one("months"):
        days = _days_of(months[-1])
        address.pin("start", days[0])
        address.pin("end", days[1])
    if first := parse_date(days[0]):
        months = [*months, first] if first.day == 1 and days == _days_of(first) else months
    ranges = {f"{each:%B %Y}": _days_of(each) for each in sorted(months, reverse=True)}
    ranges[_ALL_MONTHS] = ("", "")
    shown = next((name for name, each in ranges.items() if each == days), _OTHER_DATES)
    ranges.setdefault(shown, days)

    picker = partial(st.selectbox, "Month", list(ranges), width=160)
    _widget(picker, "month", shown, lambda name: _choose_dates(*ranges[name]))
    for name, text, then in (
        ("Start", days[0], lambda typed: _choose_dates(typed, days[1])),
        ("End", days[1], lambda typed: _choose_dates(days[0], typed)),
    ):
        box = partial(st.text_input, f"{name} date", placeholder="MM/DD/YYYY", width=112)
        _widget(box, name, label(day) if (day := parse_date(text)) else text, then)
    return days


def _choose_dates(start: str, end: str) -> None:
    for name, text in (("start", start.strip()), ("end", end.strip())):
        address.choose(name, [parse_date(text) or text] if text else [])
    address.choose("months", [] if start.strip() or end.strip() else ["all"])


def _day(text: str) -> date | None:
    day = parse_date(text)
    if text and not (day and day.year in YEARS):
        raise Refusal(f'"{text}" is not a date from {YEARS[0]} to {YEARS[-1]}. Write MM/DD/YYYY.')
    return day
