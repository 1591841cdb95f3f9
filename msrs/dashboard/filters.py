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
from msrs.dashboard.fields import ACCOUNT, DAY_FORM, LINE, MONTH_FORM, REPORT
from msrs.dashboard.stored import Source, Stored
from msrs.errors import Refusal
from msrs.reading.cells.spell_dates import YEARS, parse_date
from msrs.results.report_rows import Selection
from msrs.sql import literal
from msrs.terminal import printable

# For a picker whose values have names: its column, and the name. Any other is a column of words.
_NAMED = {"report": ("report", REPORT.sql), "line": ("line_item", LINE.sql)}
_ALL_MONTHS, _OTHER_DATES = "All months", "Other dates"


@dataclass(frozen=True)
class Chosen:
    selection: Selection
    condition: str  # of the rows with any day in the dates
    is_cut: str  # of those, whether one also has days outside them


def bar() -> DeltaGenerator:
    return st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall")


def of_check(check: Stored, rows: str, *more: str) -> str:
    """Draws the pickers, with `more` such as line or state. Returns their condition."""
    chosen = choose(bar(), check, check.accounts, rows, "The check", more)
    tell_of_cut_rows(check, rows, chosen, "shown whole")
    return chosen.condition


def tell_of_cut_rows(source: Source, rows: str, chosen: Chosen, fate: str) -> None:
    span = source.row(
        f"select min(from_day) as first, max(to_day) as last from ({rows})"
        f" where {chosen.condition} and {chosen.is_cut}"
    )
    if span["first"]:
        words.say(
            "Some amounts are for a whole month or period, and cannot be divided among your dates."
            f" Those from {span['first']:{DAY_FORM}} to {span['last']:{DAY_FORM}} are {fate}."
        )


def choose(
    place: DeltaGenerator,
    source: Source,
    accounts: str,
    rows: str,
    whose: str,
    more: Sequence[str] = (),
    latest_month: bool = False,
) -> Chosen:
    """If the pickers leave none of the rows, it says what they are set to, and ends the page."""
    known = source.rows(
        f"select cast(customer_id as varchar) as id, {ACCOUNT.sql} as name from {accounts}"
        f" full join (select distinct customer_id from ({rows})) using (customer_id) order by name"
    )
    names = {each["id"]: each["name"] for each in known if each["id"]}
    months = source.rows(
        f"select distinct cast(date_trunc('month', from_day) as date) as month from ({rows})"
        " where from_day is not null order by 1"
    )
    options = {"account": names} | {name: _options(source, rows, name) for name in more}
    with place:
        asked = _several("account", "Accounts", names)
        typed = _dates([each["month"] for each in months], latest_month)
        terms = [_by_column(name, options[name]) for name in more]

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
    condition = " and ".join(term for term in terms if term != "true") or "true"
    if months and not source.rows(f"select 1 from ({rows}) where {condition} limit 1"):
        _stop_at_no_rows(source, rows, selection, options)
    within = (
        Selection(start=start).condition(day="from_day"),
        Selection(end=end).condition(day="to_day"),
    )
    return Chosen(selection, condition, f"not ({' and '.join(within)})")


def _stop_at_no_rows(
    source: Source, rows: str, selection: Selection, options: Mapping[str, Mapping[str, str]]
) -> None:
    def show_all() -> None:
        for name in options:
            address.choose(name, [])
        _choose_dates(None, None)

    parts = [
        f"{name} {' or '.join(named.get(each, each) for each in chosen)}"
        for name, named in options.items()
        if (chosen := address.every(name))
    ]
    ends = (("from", selection.start), ("to", selection.end))
    parts += filter(None, [" ".join(f"{word} {day:{DAY_FORM}}" for word, day in ends if day)])
    span = source.row(f"select min(from_day) as first, max(to_day) as last from ({rows})")
    words.notice(
        f"Nothing fits this selection: {'; '.join(parts)}. Without it, this page has rows from"
        f" {span['first']:{DAY_FORM}} to {span['last']:{DAY_FORM}}."
    )
    st.button("Show all", on_click=show_all)
    st.stop()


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


def switch(name: str, title: str) -> bool:
    is_on = bool(address.one(name))
    _widget(partial(st.toggle, title), name, is_on, lambda on: address.choose(name, ["on"] * on))
    return is_on


def unit(units: Sequence[str], default: str) -> str:
    """The period that a chart's bars are of."""
    chosen = address.one("by") if address.one("by") in units else default
    if len(units) > 1:
        _widget(
            partial(st.segmented_control, "Chart", units, label_visibility="collapsed"),
            *("by", chosen, lambda value: address.choose("by", [value])),
            format_func=lambda each: f"By {each}",
            required=True,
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


def _options(source: Source, rows: str, name: str) -> dict[str, str]:
    column, named = _NAMED.get(name, (name, name))
    found = source.rows(
        f"select {column} as value, {named} as name"
        f" from (select distinct {column} from ({rows}) where {column} is not null) order by 1"
    )
    return {str(each["value"]): each["name"] for each in found}


def _by_column(name: str, options: Mapping[str, str]) -> str:
    column, _ = _NAMED.get(name, (name, name))
    chosen = _several(name, name.capitalize(), options)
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
    ranges = {f"{each:{MONTH_FORM}}": _days_of(each) for each in sorted(months, reverse=True)}
    ranges[_ALL_MONTHS] = ("", "")
    shown = next((name for name, each in ranges.items() if each == days), _OTHER_DATES)
    ranges.setdefault(shown, days)

    picker = partial(st.selectbox, "Month", list(ranges), width=128)
    _widget(picker, "month", shown, lambda name: _choose_dates(*ranges[name]))
    limits = (date(YEARS[0], 1, 1), date(YEARS[-1], 12, 31))
    for name, text, then in (
        ("Start", days[0], lambda day: _choose_dates(day, days[1])),
        ("End", days[1], lambda day: _choose_dates(days[0], day)),
    ):
        box = partial(st.date_input, f"{name} date", None, *limits, format="MM/DD/YYYY", width=132)
        day = parse_date(text)
        _widget(box, name, day if day and day.year in YEARS else None, then)
    return days


def _choose_dates(start: date | str | None, end: date | str | None) -> None:
    address.choose("start", filter(None, [start]))
    address.choose("end", filter(None, [end]))
    address.choose("months", [] if start or end else ["all"])


def _day(text: str) -> date | None:
    day = parse_date(text)
    if text and not (day and day.year in YEARS):
        raise Refusal(f'"{text}" is not a date from {YEARS[0]} to {YEARS[-1]}. Choose another.')
    return day
