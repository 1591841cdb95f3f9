"""The adjustments of a line: the bills that they are on, and the rows that PJM restated."""

from decimal import Decimal

from msrs.dashboard import table, words
from msrs.dashboard.fields import ANY_ITEM, DAYS, PERIOD, PLACE, REPORT, Field, fields_of, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import restatements
from msrs.results import listings, meanings
from msrs.results.explanation.restated import with_values
from msrs.terminal import signed_dollars

_BILLS = [
    Field(meanings.worded("bill_kind", meanings.BILL_KINDS), "On the bill"),
    Field(DAYS, "For", order="from_day"),
    *(Field("created_at", "Issued", "date"), summed("amount", "Adjustment ($)", "signed"), *PLACE),
]
_ROWS = [
    *(PERIOD, summed("difference", listings.RESTATEMENTS.columns["difference"].heading, "signed")),
    *fields_of(listings.RESTATEMENTS, "old_amount new_amount"),
    *(Field("coalesce(what, changed)", "What changed", wraps=20), *restatements.VERSIONS),
    *(REPORT, ANY_ITEM, *restatements.FILES),
]


def show(check: Stored, is_of_line: str) -> None:
    """`is_of_line` is a condition on the account, the source month and the line item."""
    adjustments = f"""
        select *, first_date as from_day, last_date as to_day from evidence.bill_lines
        where {is_of_line} and is_adjustment and amount <> 0
    """
    adjusted = check.row(f"select sum(amount) as amount from ({adjustments})")["amount"]
    restated = f"""
        select *, is_adjusted is true or not bool_or(is_adjusted is true) over () as is_shown
        from ({restatements.relation(check)})
        where {is_of_line} and old_version is distinct from new_version
    """
    shown, others = check.row(
        "select sum(difference) filter (is_shown), sum(difference) filter (not is_shown)"
        f" from ({restated})"
    ).values()
    if adjusted is not None:
        words.heading("Adjustments")
        table.show(Table("Adjustments", check, adjustments, _BILLS, ["file", "line"], frozen=0))
    if shown is not None:
        words.heading("What PJM restated")
        words.say(_compared(adjusted, shown))
        if others:
            moved = signed_dollars(others)
            words.say(f"Its other Versions moved the line by {moved}. See Restatements for those.")
        rows = with_values(check.has("other_columns"), f"from ({restated}) where is_shown")
        order = "abs(difference) desc, from_day"
        table.show(Table("Restated", check, rows, _ROWS, restatements.KEY, order))
    elif adjusted is not None:
        words.say("Your downloads show no row of this line that changed between two Versions.")


def _compared(adjusted: Decimal | None, total: Decimal) -> str:
    said = f"The rows that PJM changed between Versions add up to {signed_dollars(total)}"
    if adjusted is None:
        return f"{said}. No bill in this check has an adjustment of this line."
    if total == adjusted:
        return f"{said}, as the adjustments do."
    return f"{said}. The adjustments differ from that by {signed_dollars(adjusted - total)}."
