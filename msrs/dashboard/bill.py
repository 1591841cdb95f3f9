"""The page that ties each line of the bill to our amount."""

from decimal import Decimal
from functools import partial
from pathlib import Path

import streamlit as st

from msrs import catalogue
from msrs.dashboard import controls, explained, grid, stored, variances, words
from msrs.dashboard.grid import Field
from msrs.dashboard.stored import Stored
from msrs.results.report_rows import Selection
from msrs.sql import Record, literal
from msrs.terminal import count, dollars

# A check without inputs knows the codes from the downloads alone.
_LINES = """(
    from fct_bill_tie_out
    left join dim_line_items using (line_item)
    left join (
        select customer_id, min(customer_code) as customer_code
        from (
            select customer_id, customer_code from dim_accounts
            union select customer_id, customer_code from fct_checked_rows
        )
        group by customer_id
    ) using (customer_id)
)"""


def show(folder: Path) -> None:
    words.title("Bill tie-out")
    check = stored.check(folder)
    if check is None or not check.rows("select 1 from fct_bill_tie_out limit 1"):
        words.hint(
            "No bill has been checked. Download your bill into the folder of downloads, and run:",
            *("check", "DOWNLOADS", "--out", folder),
        )
        return
    condition = Selection(controls.accounts(check, _LINES)).condition("customer_id")
    (tally,) = check.rows(
        "select count(*) as lines, count(*) filter (is_variance) as differing,"
        " count(*) filter (status = 'not_checked') as unchecked"
        f" from fct_bill_tie_out where {condition}"
    )
    words.say(
        f"The bill: {count(tally['lines'], 'line')}, {tally['differing']:,} with a difference,"
        f" {tally['unchecked']:,} not checked."
    )
    offset = controls.page_offset(tally["lines"], f"bill {condition}")
    lines = check.rows(
        f"from {_LINES} where {condition}"
        " order by abs(difference) desc nulls last, customer_id, month, line_item"
        f" limit {controls.PAGE_SIZE} offset {offset}"
    )
    fields = [
        grid.EXPLAIN,
        *map(Field, ("Account", "Month", "Line")),
        *grid.amounts("Billed ($)", "Computed ($)", "Difference ($)"),
        *map(Field, ("Status", "Note")),
    ]
    if clicked := grid.show("Bill", fields, map(_cells, lines), frozen=1):
        explained.panel("Explanation", partial(_explain, check, lines[clicked[0]]))
    st.caption("Largest first. The difference is billed less computed.")


def _names(line: Record) -> list[str]:
    return [
        controls.account_name(line["customer_id"], line["customer_code"]),
        f"{line['month']:%Y-%m}",
        f"{line['line_item']} {line['line_item_name'] or ''}".strip(),
    ]


def _cells(line: Record) -> list[object]:
    return [
        "" if line["status"] == "not_checked" else "Explain",
        *_names(line),
        *(dollars(line["billed"]), dollars(line["computed"])),
        *(dollars(line["difference"], signed=True), line["status"], line["note"]),
    ]


def _explain(check: Stored, line: Record) -> None:
    words.say(", ".join(_names(line)))
    if line["note"]:
        words.notice(line["note"])
    reported = check.rows(
        "select pjm_amount from fct_checked_line_items"
        " where customer_id = ? and month = ? and line_item = ?",
        *(line["customer_id"], line["month"], line["line_item"]),
    )
    billed = line["billed"] or Decimal(0)
    amounts = {
        "The bill": billed,
        "PJM's reports, over the days downloaded": reported[0]["pjm_amount"] if reported else None,
        "Computed": line["computed"],
    }
    grid.show(
        "Amounts",
        [Field("According to"), *grid.amounts("Amount ($)", "The bill less this ($)")],
        (
            [name, dollars(amount), dollars(billed - amount, signed=True)]
            for name, amount in amounts.items()
            if amount is not None
        ),
    )
    if not reported:
        words.notice("No report for this line was downloaded, so no row could be compared.")
        return
    words.heading("Variances behind this line")
    if_none = "No variance in the downloaded reports touches this line."
    if clicked := variances.table(check, _variances_behind(line), if_none):
        variances.explain(check, clicked)


def _variances_behind(line: Record) -> str:
    """A condition for the variances of the report rows whose part of this line differs."""
    columns = ", ".join(
        f"({literal(layout.name)}, {literal(column.name)})"
        for layout in catalogue.reports().values()
        for column in layout.line_items.get(line["line_item"], [])
    )
    row = "(layout, customer_id, period_id, coalesce(item_id, 0))"
    return f"""
        {row} in (
            select {row}
            from fct_variances
            join (values {columns}) as billed (layout, billed_column) using (layout)
            where
                customer_id = {line["customer_id"]}
                and date_trunc('month', operating_date) = date '{line["month"]}'
                and (column_name = billed_column or cause like 'missing%')
        )
    """
