"""Each account's latest invoice, in a sentence that a clerk can act on."""

from decimal import Decimal

from msrs.results.listings import CASH_DUE
from msrs.sql import Record
from msrs.terminal import dollars

# The month's statement is still to be paid when the next month's weekly bills have begun.
LATEST = f"""
    select *, count(*) over () as in_all from (
        from ({CASH_DUE.query}) where bill_kind in ('statement', 'weekly')
        qualify row_number() over (partition by customer_id order by bill_kind, last_date desc) = 1
    )
    order by last_date desc, abs(coalesce(total_due, net_total)) desc, customer_id
"""


def _money(amount: Decimal) -> str:
    return f"{'-' * (amount < 0)}${dollars(abs(amount))}"


def sentence(invoice: Record) -> str:
    whose = invoice["customer_code"] or f"account {invoice['customer_id']}"
    name = f"Invoice {invoice['invoice_number']}" if invoice["invoice_number"] else "The invoice"
    days = f"{invoice['first_date']:%m/%d} to {invoice['last_date']:%m/%d/%Y}"
    return " ".join([f"{name} of {whose}, {days}:", _due(invoice), *_checked(invoice)])


def _due(invoice: Record) -> str:
    due, net, weekly = (invoice[name] for name in ("total_due", "net_total", "previous_weekly"))
    day = f" on {invoice['due_date']:%m/%d/%Y}" if invoice["due_date"] else ""
    basis = f"net total of {_money(net)}" + (
        f" less {_money(weekly)} billed weekly" if weekly else ""
    )
    if due is None and weekly is None:
        falls = f" It falls due{day}." * bool(day)
        return f"it states no total due. Its net total is {_money(net)}, before any weekly bills.{falls}"
    if due is None:
        return f"it states no total due. Its {basis} leaves {_money(net - weekly)}{day and ', due' + day}."
    asked = f"{_money(abs(due))} is due {'from' if due < 0 else 'to'} PJM{day}"
    if gap := due - net + (weekly or 0):
        way = "more" if (gap > 0) == (due >= 0) else "less"
        return f"{asked}, which is {_money(abs(gap))} {way} than its {basis}."
    return f"{asked}, which is its {basis}."


def _checked(invoice: Record) -> list[str]:
    if invoice["verified"] is None:  # an earlier release did not store the shares
        return []
    doubts = [
        f"{_money(invoice[f'in_{n}'])} in {n}"
        for n in ("findings", "cautions")
        if invoice[f"in_{n}"]
    ]
    return [
        f"It has {' and '.join(doubts) or 'no dollars in findings or cautions'}.",
        f"Of its lines, {_money(invoice['verified'])} is verified and"
        f" {_money(invoice['not_checked'])} not checked.",
    ]
