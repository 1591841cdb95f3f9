"""Each listing's rows, columns and words, which the terminal, workbook and dashboard draw."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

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
        """Each row also has its account's code, and its line's name."""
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
BALANCES = Listing(
    "Balances",
    "fct_balances",
    {
        "billed": Column("Billed, with adjustments ($)", "dollars"),
        "reported": Column("PJM's reports ($)", "dollars"),
        "ours": Column("Ours ($)", "dollars"),
        "owed": Column("Owed to us ($)", "signed", "sum"),
        "standing": Column("Stage"),
        "since": Column("Since", "date"),
        "meaning": Column("Meaning", "lines"),
    },
    "abs(owed)",
    "balances.csv",
    {"standing": capitalized("stage"), "meaning": worded("stage", meanings.STAGES)},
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
        "net_total": Column("Owed to PJM ($)", "dollars", "sum"),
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
        "amount": Column("Amount ($)", "dollars", "net"),
        "days": Column("Days", "count"),
        "mwh": Column("Day-ahead load (MWh)", "figure"),
        "per_mwh": Column("$ per MWh", "figure"),
        "change": Column("Change from the month before ($)", "signed", "net"),
        "from_volume": Column("From volume ($)", "signed", "net"),
        "from_rate": Column("From rate ($)", "signed", "net"),
        "basis": Column("The amount is from", "lines"),
    },
    "abs(amount)",
    "check.duckdb",
    {"basis": worded("source", meanings.COST_SOURCES)},
)
INVOICE = Listing(
    "Invoice",
    "fct_invoice_lines",
    {
        "bill": Column("Bill"),
        "first_date": Column("From", "date"),
        "last_date": Column("Through", "date"),
        "invoice_number": Column("Invoice number"),
        "line_item_name": Column("Name", "lines"),
        "part": Column("Part"),
        "month": Column("For the month", "month"),
        **_LEDGER,
        "net_amount": Column("Owed to PJM ($)", "dollars", "sum"),
    },
    "abs(net_amount)",
    "invoice_lines.csv",
    {
        "bill": worded("bill_kind", meanings.BILL_KINDS),
        "part": "if(is_adjustment, 'Adjustment', 'Original')",
    },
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
