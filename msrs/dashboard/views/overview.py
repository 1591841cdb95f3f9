"""Charges and credits by line item, and by day or month."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, figures, filters, hints, table, warning_list, words
from msrs.dashboard.fields import LINE, Field, summed
from msrs.dashboard.figures import Figures
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.terminal import dollars


def show(folder: Path) -> None:
    words.title("Overview")
    bar = filters.bar()
    if not (chosen := figures.choose(folder, bar)):
        return
    source, every = chosen.source, chosen.all_amounts()
    if not source.rows(f"from ({every}) limit 1"):
        if chosen.are_printed:
            hints.nothing(folder, f"This check has no amount {_scope(chosen)}.", "your reports")
        else:
            text = f"{chosen.whose} has no charges or credits. Add rows to its inputs, and run:"
            hints.show(text, ("build", "INPUTS", "--out", folder, "--label", chosen.label))
        return
    choice = filters.choose(bar, source, source.accounts, every, chosen.whose, ["line"], True)
    warning_list.show(source)
    filters.tell_of_cut_rows(source, every, choice, "left out")
    amounts = f"from ({every}) where {choice.condition} and not {choice.is_cut}"
    if not source.rows(f"{amounts} limit 1"):
        return
    billed = f"""
        select
            line_item,
            sum(amount) filter (direction = 'charge') as charge,
            sum(amount) filter (direction = 'credit') as credit
        from ({charts.by_period(amounts, "month")}) join dim_line_items using (line_item)
        group by all
    """
    _show_sums(source, billed)
    st.caption(f"These are only the amounts {_scope(chosen)}. Your bill may have other lines.")
    unit = charts.choose_unit(source, amounts, "day")
    periods = charts.by_period(amounts, unit)
    for direction, side in zip(("charge", "credit"), st.columns(2, gap="large"), strict=True):
        with side:
            words.heading(f"{direction.capitalize()}s by {unit}")
            charts.bars(source, periods, direction, 200)

    words.heading("By line item")
    fields = [LINE, summed("charge", "Charge ($)"), summed("credit", "Credit ($)")]
    table.show(Table("Line items", source, billed, fields, ["line_item"]))
    _show_periods(source, billed, periods, unit)


def _scope(chosen: Figures) -> str:
    if chosen.has_other_reports:
        return "in the billed columns of the reports that you downloaded"
    return "on the five reports that msrs settles"


def _show_sums(source: Stored, billed: str) -> None:
    sums = source.row(
        """select coalesce(sum(charge), 0) as "Charges", coalesce(sum(credit), 0) as "Credits","""
        f""" "Charges" - "Credits" as "Charges less credits" from ({billed})"""
    )
    for side, (name, amount) in zip(st.columns(3), sums.items(), strict=True):
        side.metric(f"{name} ($)", dollars(amount), border=True)


def _show_periods(source: Stored, billed: str, periods: str, unit: str) -> None:
    words.heading(f"By {unit}")
    lines = source.rows(
        f"from dim_line_items semi join ({billed}) using (line_item) order by line_item"
    )
    fields = [Field("period", unit.capitalize(), order="place"), Field("days", "Days, if not all")]
    columns = []
    for each in lines:
        number = each["line_item"]
        heading = f"{each['line_item_name'] or 'The'} {each['direction']} ($)"
        fields.append(summed(f"line_{number}", heading, number=str(number)))
        columns.append(f"sum(amount) filter (line_item = {number}) as line_{number}")
    rows = f"select place, period, days, {', '.join(columns)} from ({periods}) group by all"
    table.show(Table("Periods", source, rows, fields, ["place"]))
    if unit == "day":
        st.caption(
            "A monthly amount falls on its month's last day. A line that is rounded once a month"
            " may differ from the total of its days by some cents."
        )
