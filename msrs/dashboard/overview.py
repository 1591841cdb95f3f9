"""The first page: charges and credits by line item and by day."""

from decimal import Decimal
from itertools import groupby
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import charts, controls, grid, warning_list, words
from msrs.dashboard.grid import Field
from msrs.dashboard.stored import Stored
from msrs.results.report_rows import Selection
from msrs.sql import Record
from msrs.terminal import dollars


def show(folder: Path) -> None:
    words.title("Overview")
    if not controls.has_build(folder):
        return
    with controls.filter_bar():
        _, build = controls.label(folder)
        accounts = controls.accounts(build)
        months = build.rows("select distinct month from fct_billing_line_items order by 1")
        month = controls.month([each["month"] for each in months], "overview")
    warning_list.show(build)
    if not months:
        words.hint(
            "This build has no charges or credits. Add rows to its inputs and run:",
            *("build", "INPUTS", "--out", folder),
        )
        return
    condition = Selection(accounts, month, month).condition("customer_id", month="month")
    billed = build.rows(
        f"""
        select line_item, line_item_name, direction, sum(amount) as amount
        from fct_billing_line_items join dim_line_items using (line_item)
        where {condition} group by all order by line_item
        """
    )
    if not billed:
        words.notice("These accounts have no charges or credits in this selection.")
        return

    _show_sums(billed)
    unit = "day" if month else "month"
    amounts = _by_day(build, condition) if month else _by_month(build, condition)
    line_items = build.rows("from dim_line_items order by line_item")
    for direction, side in zip(("charge", "credit"), st.columns(2, gap="large"), strict=True):
        with side:
            words.heading(f"{direction.capitalize()}s by {unit}")
            charts.bars(amounts, line_items, direction)
    _show_line_items(billed)
    _show_periods(unit, billed, amounts)


def _by_day(build: Stored, condition: str) -> list[Record]:
    return build.rows(
        f"""
        select
            strftime(operating_date, '%m/%d/%Y') as period, strftime(operating_date, '%-d') as tick,
            line_item, round(sum(amount), 2) as amount
        from fct_daily_line_items where {condition}
        group by operating_date, line_item order by operating_date, line_item
        """
    )


def _by_month(build: Stored, condition: str) -> list[Record]:
    return build.rows(
        f"""
        select strftime(month, '%Y-%m') as period, period as tick, line_item, sum(amount) as amount
        from fct_billing_line_items where {condition}
        group by month, line_item order by month, line_item
        """
    )


def _show_sums(billed: list[Record]) -> None:
    charges, credits = (
        sum((each["amount"] for each in billed if each["direction"] == direction), Decimal(0))
        for direction in ("charge", "credit")
    )
    sums = {"Charges": charges, "Credits": credits, "Charges less credits": charges - credits}
    for side, (name, amount) in zip(st.columns(3), sums.items(), strict=True):
        side.metric(f"{name} ($)", dollars(amount), border=True)


def _show_line_items(billed: list[Record]) -> None:
    words.heading("By line item")
    grid.show(
        "Line items",
        [Field("Line"), Field("Name"), Field("Report"), *grid.amounts("Charge ($)", "Credit ($)")],
        (
            [
                *(each["line_item"], each["line_item_name"], _reports(each["line_item"])),
                dollars(each["amount"]) if each["direction"] == "charge" else "",
                dollars(each["amount"]) if each["direction"] == "credit" else "",
            ]
            for each in billed
        ),
    )


def _reports(line_item: int) -> str:
    layouts = (each for each in catalogue.reports().values() if line_item in each.line_items)
    return ", ".join(dict.fromkeys(each.abbreviation for each in layouts))


def _show_periods(unit: str, billed: list[Record], amounts: list[Record]) -> None:
    words.heading(f"By {unit}")
    rows = []
    for period, group in groupby(amounts, key=lambda each: each["period"]):
        by_line = {each["line_item"]: each["amount"] for each in group}
        rows.append([period, *(dollars(by_line.get(each["line_item"])) for each in billed)])
    fields = [
        Field(f"{each['line_item_name']} {each['direction']} ($)", str(each["line_item"]), True)
        for each in billed
    ]
    grid.show("Periods", [Field(unit.capitalize()), *fields], rows)
    if unit == "day":
        st.caption(
            "A month's negative congestion charge (in 1370) falls on its last day. Line 2366 is"
            " billed rounded once a month, so its days may not add up to the cent."
        )
