"""The CSV files of a check."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from msrs.macros import net
from msrs.sql import Connection, identifier, stream
from msrs.writing.csv_files import Figure, write_csv

FINDINGS = "findings.csv"
VARIANCES = "variances.csv"
TIE_OUT = "bill_tie_out.csv"


class _File(NamedTuple):
    table: str
    columns: list[str]
    order: str

    def query(self, *more: str) -> str:
        selected = ", ".join([*map(identifier, self.columns), *more])
        return f"select {selected} from {self.table} order by {self.order}"


_ROW = "customer_id, operating_date, period_id, item_id, item_key"
_TIED = ["line_item", "billed", "computed", "difference", "status"]
_FILES = {
    FINDINGS: _File(
        "fct_findings",
        [
            *("finding_id", "state", "report", "customer_id", "customer_code", "period", "item_id"),
            *("line_item", "cause", "columns", "amount", "pjm_version", "file", "line"),
            *("first_seen", "decision", "note", "item_key", "cleared_by"),
        ],
        f"report nulls last, {_ROW}, line_item, cause",
    ),
    VARIANCES: _File(
        "fct_variances",
        [
            *("report", "customer_id", "period", "item_id", "column_number", "column_name"),
            *("pjm_value", "our_value", "difference", "cause", "file", "line", "item_key"),
        ],
        f"report, {_ROW}, column_position",
    ),
    "restatements.csv": _File(
        "fct_restatements",
        [
            *("report", "customer_id", "period", "item_id", "line_item", "columns"),
            *("old_version", "new_version", "old_amount", "new_amount", "difference"),
            *("old_file", "new_file", "item_key"),
        ],
        f"report, {_ROW}, line_item, step desc",
    ),
    TIE_OUT: _File("fct_bill_tie_out", ["customer_id", "month", *_TIED], "1, 2, 3"),
    "daily_tie_out.csv": _File("fct_daily_tie_out", ["customer_id", "date", *_TIED], "1, 2, 3"),
    "cautions.csv": _File(
        "fct_cautions",
        [
            *("kind", "customer_id", "month", "line_item", "amount", "message"),
            *("caution_id", "decision", "note"),
        ],
        "all",
    ),
    "balances.csv": _File(
        "fct_balances",
        [
            *("customer_id", "month", "line_item", "billed", "reported", "ours"),
            *("owed", "stage", "since"),
        ],
        "1, 2, 3",
    ),
    "invoices.csv": _File(
        "fct_invoices",
        [
            *("customer_id", "bill_kind", "first_date", "last_date", "invoice_number", "issued"),
            *("due_date", "net_total", "previous_weekly", "total_due", "in_findings"),
            *("in_cautions", "verified", "recomputed", "summed", "not_checked"),
        ],
        "customer_id, first_date",
    ),
    "invoice_lines.csv": _File(
        "fct_invoice_lines",
        [
            *("customer_id", "bill_kind", "first_date", "last_date", "invoice_number", "line_item"),
            *("line_item_name", "is_adjustment", "month", "amount", "net_amount", "ledger_account"),
        ],
        "customer_id, first_date, file, line, line_item",
    ),
    "accruals.csv": _File(
        "fct_accruals",
        [
            *("customer_id", "month", "line_item", "published_through", "published", "estimated"),
            *("total", "method", "days_left", "net_total", "ledger_account"),
        ],
        "1, 2, 3",
    ),
}
NAMES = tuple(_FILES)


def columns_of(name: str) -> list[str]:
    return _FILES[name].columns


def write(connection: Connection, work: Path, with_tie_out: bool) -> list[str]:
    """Returns the names of the files."""
    files = {name: file for name, file in _FILES.items() if with_tie_out or name != TIE_OUT}
    for name, file in files.items():
        rows = _variances(connection) if name == VARIANCES else stream(connection, file.query())
        write_csv(work / name, file.columns, rows)
    return list(files)


def write_findings(connection: Connection, work: Path, chosen: str) -> None:
    """Only those that a query has the IDs of, in its order, and each with its part in their net."""
    places = f"(select finding_id, row_number() over () as place from ({chosen}))"
    netted = f"(select *, {net('amount * is_outstanding::int')} as net_amount from fct_findings)"
    file = _FILES[FINDINGS]._replace(
        table=f"{netted} join {places} using (finding_id)",
        columns=[*_FILES[FINDINGS].columns, "net_amount"],
        order="place",
    )
    write_csv(work / FINDINGS, file.columns, stream(connection, file.query()))


def _variances(connection: Connection) -> Iterator[list[object]]:
    for *row, is_figure in stream(connection, _FILES[VARIANCES].query("unit is not null")):
        if is_figure:
            row[6:8] = [value and Figure(value) for value in row[6:8]]
            if row[8] is not None:
                places = max(len((value or "").partition(".")[2]) for value in row[6:8])
                row[8] = Figure(f"{row[8]:.{places}f}")
        yield row
