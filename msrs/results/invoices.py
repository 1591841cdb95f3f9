"""Each account's latest invoice, in a sentence that a clerk can act on."""

from msrs.results.listings import CASH_DUE
from msrs.sql import Record
from msrs.terminal import count, money

# The month's statement is still to be paid when the next month's weekly bills have begun.
LATEST = f"""
    select *, count(*) over () as in_all, customer_id in (
        select customer_id from fct_cautions
        where is_outstanding and kind = 'not_read' and month is null
    ) as has_unread
    from (
        from ({CASH_DUE.query}) where bill_kind in ('statement', 'weekly')
        window account as (partition by customer_id)
        qualify last_date in (
            max(last_date) over account,
            max(last_date) filter (bill_kind = 'statement' and day(last_date + 1) = 1) over account
        )
    )
    order by last_date desc, abs(coalesce(total_due, net_total)) desc, customer_id
"""


def sentence(invoice: Record) -> str:
    whose = invoice["customer_code"] or f"account {invoice['customer_id']}"
    name = f"Invoice {invoice['invoice_number']}" if invoice["invoice_number"] else "The invoice"
    days = f"{invoice['first_date']:%m/%d} to {invoice['last_date']:%m/%d/%Y}"
    return " ".join([f"{name} of {whose}, {days}:", _due(invoice), *_checked(invoice)])


def _due(invoice: Record) -> str:
    due, net, weekly = (invoice[name] for name in ("total_due", "net_total", "previous_weekly"))
    day = f" on {invoice['due_date']:%m/%d/%Y}" if invoice["due_date"] else ""
    basis = f"net total of {money(net)}" + (
        f" less {money(weekly)} billed weekly" if weekly else ""
    )
    if due is None:
        left = f"net total is {money(net)}, before any weekly bills"
        left = left if weekly is None else f"{basis} leaves {money(net - weekly)}"
        said = "it states no total due"
        if invoice["verified"] is None:
            said = "an earlier msrs did not read its total due"
        return f"{said}. Its {left}." + f" It falls due{day}." * bool(day)
    asked = f"{money(abs(due))} is due {'from' if due < 0 else 'to'} PJM{day}"
    if gap := invoice["due_difference"]:
        way = "more" if (gap > 0) == (due >= 0) else "less"
        return f"{asked}, which is {money(abs(gap))} {way} than its {basis}."
    return f"{asked}, which is its {basis}."


def _checked(invoice: Record) -> list[str]:
    if invoice["verified"] is None:  # an earlier release did not store the shares
        return []
    if invoice.get("is_outdated"):
        return ["A decision has changed, so check again for its findings and cautions."]
    doubts = [
        f"{count(invoice[f'{noun}s'], noun)} ({money(invoice[f'in_{noun}s'])})"
        for noun in ("finding", "caution")
        if invoice[f"{noun}s"]
    ]
    return [
        f"It has {' and '.join(doubts) or 'no outstanding finding or caution'}.",
        f"Of its charges and credits, {money(invoice['verified'])} is verified and"
        f" {money(invoice['not_checked'])} not checked.",
        *["A bill of this account was not read in full."] * bool(invoice.get("has_unread")),
    ]
