"""The adjustments of a line: the bills that they are on, and the rows that PJM restated."""

from decimal import Decimal
from itertools import combinations_with_replacement

from msrs.dashboard import table, vocabulary, words
from msrs.dashboard.fields import ANY_ITEM, DAYS, PERIOD, PLACE, REPORT, Field, summed
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import restatements
from msrs.results import meanings
from msrs.results.explanation.restated import with_values
from msrs.sql import Record, literal
from msrs.terminal import signed_dollars

_BILLS = [
    Field(vocabulary.worded("kind", meanings.BILL_KINDS), "On the bill"),
    Field(DAYS, "For", order="from_day"),
    *(Field("created_at", "Issued", "date"), summed("amount", "Adjustment ($)", "signed"), *PLACE),
]
_ROWS = [
    *(PERIOD, summed("difference", "Change ($)", "signed")),
    *(Field("old_amount", "Old ($)", "dollars"), Field("new_amount", "New ($)", "dollars")),
    *(Field("coalesce(what, changed)", "What changed", wraps=20), *restatements.VERSIONS),
    *(REPORT, ANY_ITEM, *restatements.FILES),
]
_STEP = "concat(old_version, ' to ', new_version)"


def show(check: Stored, is_of_line: str) -> None:
    """`is_of_line` is a condition on the account, the source month and the line item."""
    adjustments = f"""
        from (
            from main_intermediate.chk_bill_lines
            where {is_of_line} and is_adjustment and not is_repeat and amount <> 0
        )
        left join (
            select
                customer_id, kind, first_date, first_date as from_day, max(last_date) as to_day,
                max(created_at) as created_at
            from main_intermediate.chk_bills where stands group by all
        ) using (customer_id, kind, first_date)
    """
    adjusted = check.row(f"select sum(amount) as amount from ({adjustments})")["amount"]
    restated = (
        f"from ({restatements.relation(check)})"
        f" where {is_of_line} and old_version is distinct from new_version"
    )
    steps = check.rows(
        f"select {_STEP} as step, sum(difference) as amount from ({restated})"
        " group by old_version, new_version order by old_version nulls first, new_version"
    )
    in_all = sum(each["amount"] for each in steps)
    if adjusted is not None:
        words.heading("Adjustments")
        table.show(Table("Adjustments", check, adjustments, _BILLS, ["file", "line"], frozen=0))
        steps = _adding_up_to(adjusted, steps) or steps
    if steps:
        words.heading("What PJM restated")
        words.say(_compared(adjusted, steps))
        if others := in_all - sum(each["amount"] for each in steps):
            moved = signed_dollars(others)
            words.say(f"Its other Versions moved the line by {moved}. See Restatements for those.")
        listed = ", ".join(literal(each["step"]) for each in steps)
        rows = with_values(f"{restated} and {_STEP} in ({listed})", check.format)
        order = "abs(difference) desc, from_day"
        table.show(Table("Restated", check, rows, _ROWS, restatements.KEY, order))
    elif adjusted is not None:
        words.say("Your downloads show no row of this line that changed between two Versions.")


def _adding_up_to(adjusted: Decimal, steps: list[Record]) -> list[Record]:
    """The Versions before the original bill, or after the last adjustment, are no part of it."""
    ends = combinations_with_replacement(range(len(steps)), 2)
    runs = (steps[first : last + 1] for first, last in ends)
    return next((run for run in runs if sum(each["amount"] for each in run) == adjusted), [])


def _compared(adjusted: Decimal | None, steps: list[Record]) -> str:
    total = sum(each["amount"] for each in steps)
    said = f"The rows that PJM changed between Versions add up to {signed_dollars(total)}"
    if adjusted is None:
        return f"{said}. No bill in this check has an adjustment of this line."
    if total == adjusted:
        return f"{said}, as the adjustments do."
    return f"{said}. The adjustments differ from that by {signed_dollars(adjusted - total)}."
