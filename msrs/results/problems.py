"""A check's findings in words: each run of them with one cause is one problem."""

from msrs import catalogue
from msrs.results.meanings import CAUSES
from msrs.sql import Connection, Record, records
from msrs.terminal import count, signed_dollars

_HOW = {"restatement": ", corrected by PJM's restatement", "adjustment": ", paid by an adjustment"}
# The new and changed first, then the cleared, the open and the accepted, largest first.
IN_ORDER = """
    coalesce(decision = 'accepted' and state <> 'cleared', false),
    case state when 'cleared' then 2 when 'open' then 3 else 1 end,
    abs(amount) desc, customer_id, first_date, line_item, cause, report, item_id, item_key
"""


def problems(connection: Connection, most: int) -> list[Record]:
    counted = "select *, count(*) over () as in_all from fct_problems"
    return records(connection, f"{counted} order by {IN_ORDER} limit {most}")


def subject(found: Record) -> str:
    """What a finding or a problem is about."""
    cause, labels = found["cause"], found.get("columns") or found.get("root_columns")
    if found["is_against_inputs"] and cause == "bill":
        return "The bill differs from our inputs on days with no download"
    if CAUSES[cause].subject:
        return CAUSES[cause].subject
    if catalogue.is_other(found["layout"]):
        return catalogue.without_units(found["root_names"] or str(labels))
    columns = catalogue.columns_labelled(labels, found["layout"])
    names = " and ".join(each.short_name for each in columns)
    return f"{names} of another account" if cause == "carried" else names


def item_of(found: Record) -> object:
    """What tells a row from the others of its period: an ID on the five reports, or else words."""
    return found["item_id"] or found["item_key"]


def describe(problem: Record) -> str:
    """Such as "RT Load, 24 hours on 11/03, +$14,181.59"."""
    item = f" for {item_of(problem)}" if item_of(problem) else ""
    was = problem["earlier_amount"]
    before = f" (was {signed_dollars(was)})" if problem["state"] == "changed" else ""
    amount, how = signed_dollars(problem["amount"]), _HOW.get(problem["cleared_by"], "")
    return f"{subject(problem)}{item}, {when(problem)}, {amount}{before}{how}"


def when(problem: Record) -> str:
    if problem["layout"]:
        period, number = catalogue.period_of(problem["layout"]), problem["finding_count"]
    else:
        period, number = "date" if problem["day_count"] else "month", problem["day_count"]
    if period == "month":
        return f"in {problem['month']:%m/%Y}"
    first, last = problem["first_date"], problem["last_date"]
    days = f"on {first:%m/%d}" if first == last else f"from {first:%m/%d} to {last:%m/%d}"
    if period == "date":
        return days if number == 1 else f"{count(number, 'day')} {days}"
    if number == 1:
        return f"{period} {problem['first_period'].partition(' ')[2]} {days}"
    return f"{count(number, period)} {days}"
