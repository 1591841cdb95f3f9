"""What the sheets share: their common columns, and the limit on their rows."""

from collections.abc import Callable
from typing import NamedTuple

from msrs.results.listings import Listing
from msrs.sql import Connection, Record, records, scalar
from msrs.store import formats
from msrs.writing.page_layout import CURRENT, Field, Sheet, Table, Text

MOST_ROWS = 10_000  # of one sheet

ACCOUNT = {
    "customer_code": Field("Account", "text", 12),
    "customer_id": Field("Customer ID", "id"),
}
MONTH = {"month": Field("Month", "month")}
LINE_ITEM = {"line_item": Field("Line item", "id")}
NAME = {"name": Field("Name", "lines", 30)}
LINE = {**ACCOUNT, **MONTH, **LINE_ITEM, **NAME}
MEANING = {"meaning": Field("Meaning", "lines", 20)}
DECIDED = {
    "decision": Field("Decision", "text", 8, "typed"),
    "note": Field("Note", "lines", 18, "typed"),
}
PLACE = {
    "file": Field("File", "lines", 30, "reference"),
    "line": Field("Line in file", "id", use="reference"),
}


# An account's current months start with that of its latest statement. With none, they are its last
# two with published amounts.
_CURRENT_FROM = """
    select customer_id as account, coalesce(billed, published - interval 1 month) as since
    from (
        select customer_id, date_trunc('month', max(first_date)) as billed from fct_invoices
        where bill_kind in ('statement', 'table') group by all
    )
    full join (
        select customer_id, max(month) as published from fct_line_costs
        where source = 'published' group by all
    ) using (customer_id)
"""
_STILL_OPEN = f"""
    select customer_id, month, line_item from fct_findings where is_outstanding or state = 'cleared'
    union select customer_id, month, line_item from fct_cautions where is_outstanding
    union select customer_id, month, line_item from fct_balances where owed <> 0
    union select customer_id, month, line_item from fct_invoice_lines
        join ({_CURRENT_FROM}) on customer_id = account where first_date >= since
"""


class Rows(NamedTuple):
    """A sheet's name, its query, its order, what makes a row large, and the file with every row."""

    name: str
    query: str
    order: str
    size: str
    elsewhere: str

    def fitting(self) -> str:
        largest = f"from ({self.query}) order by {self.size} desc, {self.order} limit {MOST_ROWS}"
        return f"from ({largest}) order by {self.order}"


def with_current(connection: Connection, rows: Rows, month: str = "") -> Rows:
    """Marks the rows of earlier months. By default it leaves those of a line that is still open."""
    if not formats.has(connection, "fct_invoices"):
        return rows
    is_open = "false" if month else f"(customer_id, month, line_item) in ({_STILL_OPEN})"
    is_current = f"coalesce({month or 'month'} >= current.since, true) or {is_open} is true"
    query = f"""
        select listed.*, not ({is_current}) as is_earlier
        from ({rows.query}) as listed
        left join ({_CURRENT_FROM}) as current on customer_id = account
    """
    return rows._replace(query=query, size=f"not is_earlier desc, {rows.size}")


def dollars(heading: str, kind: str = "dollars") -> Field:
    return Field(f"{heading} ($)", kind)


def rows_of(listing: Listing, order: str) -> Rows:
    return Rows(listing.name, listing.query, order, listing.size, listing.file)


def fields_of(listing: Listing, **widths: int) -> dict[str, Field]:
    fields = {key: Field(each.heading, each.kind) for key, each in listing.columns.items()}
    return fields | {key: fields[key]._replace(width=width) for key, width in widths.items()}


def table_of(fields: dict[str, Field], rows: list[Record], if_empty: str = "") -> Table:
    return Table(list(fields.values()), [[row[key] for key in fields] for row in rows], if_empty)


def list_sheet(
    connection: Connection,
    fields: dict[str, Field],
    rows: Rows,
    if_empty: str,
    worded: Callable[[Record], Record] = lambda row: {},
    frozen: int = 0,
) -> Sheet:
    """`worded` gives the cells that a row of the query does not have as they are shown."""
    shown = [row | worded(row) for row in records(connection, rows.fitting())]
    for row in shown:  # the column of IDs may be folded away
        row["customer_code"] = row["customer_code"] or row["customer_id"]
    total = scalar(connection, f"select count(*) from ({rows.query})")
    remark = left_out(len(shown), total, f"All are in {rows.elsewhere}.")
    subtotals, earlier = (
        {n for n, row in enumerate(shown) if row.get(mark)} for mark in ("level", "is_earlier")
    )
    if earlier:
        fields = fields | {"shown": Field("Shown", "text")}
        shown = [row | {"shown": "Earlier" if row["is_earlier"] else CURRENT} for row in shown]
    table = table_of(fields, shown, if_empty)._replace(subtotals=subtotals, earlier=earlier)
    return Sheet(rows.name, [*remark, table], frozen_columns=frozen)


def left_out(shown: int, total: int, rest: str) -> list[Text]:
    """The remark above a list that does not have every row."""
    some = f"These are the largest {shown:,} of {total:,} rows."
    return [Text(f"{some} {rest}", "remark")] if total > shown else []


def spaced(code: str | None) -> str | None:
    return code and code.replace("_", " ")
