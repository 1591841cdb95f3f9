"""Each listing's rows, columns and words, which the terminal, workbook and dashboard draw."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from msrs.macros import net
from msrs.results import meanings
from msrs.results.meanings import LINE_NAME, capitalized, worded


class Column(NamedTuple):
    """A `net` total is the charges less the credits, and an `unsigned` one ignores signs."""

    heading: str
    kind: Literal["text", "lines", "date", "month", "count", "figure", "dollars", "signed"] = "text"
    total: Literal["", "sum", "net", "unsigned"] = ""


class Listing(NamedTuple):
    """`words` are SQL for the columns that a table lacks. `size` says which rows are large."""

    name: str
    table: str
    columns: dict[str, Column]
    size: str
    file: str
    words: Mapping[str, str] = {}

    @property
    def query(self) -> str:
        """Each row also has its account's code, and its line's name if it has a line."""
        words = "".join(f", {sql} as {name}" for name, sql in self.words.items())
        return named(f"select *{words} from {self.table}")


def named(rows: str) -> str:
    return f"""
        select listed.*, customer_code, {LINE_NAME} as name
        from ({rows}) as listed
        left join dim_accounts using (customer_id)
        left join dim_line_items using (line_item)
    """


CAUTIONS = Listing(
    "Cautions",
    "fct_cautions",
    {
        "caution": Column("Caution", "lines"),
        "amount": Column("Amount ($)", "signed", "unsigned"),
        "message": Column("What was seen, and what to do", "lines"),
    },
    "abs(amount)",
    "cautions.csv",
    {"caution": worded("kind", meanings.CAUTIONS)},
)
TRUSTED = Listing(
    "Taken on trust",
    "fct_taken_on_trust",
    {
        "figure": Column("Figure"),
        "amount": Column("Resting on it ($)", "dollars"),
        "line_items": Column("Lines"),
        "report_name": Column("Report", "lines"),
    },
    "amount",
    "check.duckdb",
    {
        "figure": "concat_ws(' ', nullif(column_number, ''), column_name)",
        "report_name": worded("report", meanings.REPORTS, "report"),
        **dict.fromkeys(("customer_id", "line_item"), "null::integer"),
    },
)
_ON_BILLS = """(
    select sum(tied.billed) from fct_bill_tie_out as tied
    where (tied.customer_id, tied.month, tied.line_item)
        = (fct_balances.customer_id, fct_balances.month, fct_balances.line_item)
)"""
BALANCES = Listing(
    "Balances",
    "fct_balances",
    {
        "on_bills": Column("Billed, with adjustments ($)", "dollars"),
        "unbilled": Column("First reported, and on no bill here ($)", "dollars"),
        "reported": Column("PJM's reports ($)", "dollars"),
        "ours": Column("Ours ($)", "dollars"),
        "owed": Column("Owed to us ($)", "signed", "sum"),
        "standing": Column("Stage"),
        "since": Column("Since", "date"),
        "meaning": Column("Meaning", "lines"),
    },
    "abs(owed)",
    "balances.csv",
    {
        "standing": capitalized("stage"),
        "meaning": worded("stage", meanings.STAGES),
        "on_bills": _ON_BILLS,
        "unbilled": f"nullif(billed - coalesce({_ON_BILLS}, 0), 0)",
    },
)
OWED = f"from ({BALANCES.query}) where owed <> 0"
MOST_PRESSING = "stage <> 'overdue', abs(owed) desc, customer_id, month, line_item"

_ESTIMATE = {
    "published_through": Column("Published through", "date"),
    "published": Column("Published ($)", "dollars", "net"),
    "days_left": Column("Days left", "count"),
    "estimated": Column("Estimated ($)", "dollars", "net"),
    "how": Column("How it was estimated", "lines"),
}
_NO_METHOD = "if(days_left = 0, 'The whole month is published', 'Nothing to estimate from')"
_HOW = {"how": worded("method", meanings.METHODS, _NO_METHOD)}
_LEDGER = {"ledger_account": Column("Ledger account")}
ACCRUAL = Listing(
    "Accrual",
    "fct_accruals",
    {
        **_ESTIMATE,
        "total": Column("Total ($)", "dollars", "net"),
        "net_total": Column("Net cost ($)", "dollars", "sum"),
        **_LEDGER,
    },
    "abs(total)",
    "accruals.csv",
    _HOW,
)
PAST_ACCRUALS = Listing(
    "Past accruals",
    "fct_past_accruals",
    {
        **_ESTIMATE,
        "total": Column("Would have accrued ($)", "dollars", "net"),
        "billed": Column("On the statement ($)", "dollars", "net"),
        "difference": Column("Accrued less billed ($)", "signed", "net"),
    },
    "abs(difference)",
    "check.duckdb",
    _HOW,
)
COSTS = Listing(
    "Costs",
    "fct_line_costs",
    {
        "net_amount": Column("Net cost ($)", "dollars", "sum"),
        "net_change": Column("Change from the month before ($)", "signed", "sum"),
        "by_volume": Column("From volume ($)", "signed", "sum"),
        "by_rate": Column("From rate ($)", "signed", "sum"),
        "not_split": Column("Not split ($)", "signed", "sum"),
        "volume": Column("Its own volume", "figure"),
        "days": Column("Days", "count"),
        "mwh": Column("Day-ahead load (MWh)", "figure"),
        "net_per_mwh": Column("$ per MWh of load", "figure"),
        "basis": Column("The amount is from", "lines"),
    },
    "abs(amount)",
    "check.duckdb",
    {
        "basis": worded("source", meanings.COST_SOURCES),
        "net_amount": net("amount"),
        "net_per_mwh": net("per_mwh"),
        "by_volume": net("from_volume"),
        "by_rate": net("from_rate"),
        "not_split": "if(from_volume is null, net_change, null)",
    },
)
_OF_BILL = {
    "bill": Column("Bill"),
    "first_date": Column("From", "date"),
    "last_date": Column("Through", "date"),
    "invoice_number": Column("Invoice number"),
}
_BILL = {"bill": worded("bill_kind", meanings.BILL_KINDS)}
CASH_DUE = Listing(
    "Cash due",
    "fct_invoices",
    {
        **_OF_BILL,
        "issued": Column("Issued", "date"),
        "due_date": Column("Due on", "date"),
        "total_due": Column("Total due ($)", "dollars", "sum"),
        "net_total": Column("Net total ($)", "dollars", "sum"),
        "previous_weekly": Column("Billed weekly ($)", "dollars", "sum"),
        "in_findings": Column("In findings ($)", "signed", "sum"),
        "in_cautions": Column("In cautions ($)", "dollars", "sum"),
        "recomputed": Column("Recomputed ($)", "dollars", "sum"),
        "verified": Column("Verified ($)", "dollars", "sum"),
        "summed": Column("Summed ($)", "dollars", "sum"),
        "not_checked": Column("Not checked ($)", "dollars", "sum"),
    },
    "abs(net_total)",
    "invoices.csv",
    {**_BILL, "line_item": "null::integer"},
)
INVOICE = Listing(
    "Invoice",
    "fct_invoice_lines",
    {
        **_OF_BILL,
        "line_item_name": Column("Name", "lines"),
        "part": Column("Part"),
        "month": Column("For the month", "month"),
        **_LEDGER,
        "net_amount": Column("Net amount ($)", "dollars", "sum"),
    },
    "abs(net_amount)",
    "invoice_lines.csv",
    {**_BILL, "part": "if(is_adjustment, 'Adjustment', 'Original')"},
)
RESTATEMENTS = Listing(
    "Restatements",
    "fct_restatements",
    {
        "change": Column("Change"),
        "columns": Column("Columns", "lines"),
        "old_amount": Column("Old amount ($)", "dollars"),
        "new_amount": Column("New amount ($)", "dollars"),
        "difference": Column("New less old ($)", "signed", "net"),
        "old_version": Column("Old Version"),
        "new_version": Column("New Version"),
        "old_file": Column("Old file", "lines"),
        "new_file": Column("New file", "lines"),
    },
    "abs(difference)",
    "restatements.csv",
)
