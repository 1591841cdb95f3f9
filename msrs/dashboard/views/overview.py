"""Charges and credits by line item, and by day or month."""

from pathlib import Path

import streamlit as st

from msrs.dashboard import charts, figures, filters, hints, table, warning_list, words
from msrs.dashboard.fields import LINE, Field, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.terminal import dollars


def show(folder: Path) -> None:
    words.title("Overview")
    bar = filters.bar()
    if not (chosen := figures.choose(folder, bar)):
        return
    source, every = chosen.source, chosen.amounts()
    if not source.rows(f"{every} limit 1"):
        if chosen.are_printed:
            hints.not_downloaded(folder, "row of the five reports")
        else:
            text = f"{chosen.whose} has no charges or credits. Add rows to its inputs, and run:"
            hints.show(text, ("build", "INPUTS", "--out", folder, "--label", chosen.label))
        return
    choice = filters.choose(bar, source, source.accounts, every, chosen.whose, ["line"], True)
    warning_list.show(source)
    amounts = f"from ({every}) where {choice.condition}"
    if not source.rows(f"{amounts} limit 1"):
        words.notice(f"{chosen.whose} has no charges or credits for these accounts and dates.")
        return

    billed = f"""
        select
            line_item, line_item_name,
            sum(amount) filter (direction = 'charge') as charge,
            sum(amount) filter (direction = 'credit') as credit
        from ({charts.by_period(amounts, "month")}) join dim_line_items using (line_item)
        group by all
    """
    _show_sums(source, billed)
    unit = charts.unit_for(source, amounts, "day")
    periods = charts.by_period(amounts, unit)
    for direction, side in zip(("charge", "credit"), st.columns(2, gap="large"), strict=True):
        with side:
            words.heading(f"{direction.capitalize()}s by {unit}")
            charts.bars(source, periods, direction)

    words.heading("By line item")
    fields = [LINE, Field("line_item_name", "Name")]
    fields += [summed("charge", "Charge ($)"), summed("credit", "Credit ($)")]
    table.show(Table("Line items", source, billed, fields, ["line_item"]))
    _show_periods(source, billed, periods, unit)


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
    fields = [Field("period", unit.capitalize(), order="place")]
    columns = []
    for each in lines:
        number, heading = each["line_item"], f"{each['line_item_name']} {each['direction']} ($)"
        fields.append(Field(f"line_{number}", heading, "dollars", str(number)))
        columns.append(f"sum(amount) filter (line_item = {number}) as line_{number}")
    rows = f"select place, period, {', '.join(columns)} from ({periods}) group by all"
    table.show(Table("Periods", source, rows, fields, ["place"]))
    if unit == "day":
        st.caption(
            "A month's negative congestion charge (in 1370) falls on its last day. Line 2366 is"
            " rounded once a month, so its days may not add up to the cent."
        )
