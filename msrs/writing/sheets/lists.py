"""What the sheets share: their common columns, and the limit on their rows."""

from collections.abc import Callable
from typing import NamedTuple

from msrs.results.meanings import LINE_NAME
from msrs.sql import Connection, Record, records, scalar
from msrs.writing.page_layout import Field, Sheet, Table, Text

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
PLACE = {
    "file": Field("File", "lines", 30, "reference"),
    "line": Field("Line in file", "id", use="reference"),
}


class Rows(NamedTuple):
    """A sheet's query, its order, what makes a row large, and the file that has every row."""

    query: str
    order: str
    size: str
    elsewhere: str

    def fitting(self) -> str:
        largest = f"from ({self.query}) order by {self.size} desc, {self.order} limit {MOST_ROWS}"
        return f"from ({largest}) order by {self.order}"


def dollars(heading: str, kind: str = "dollars") -> Field:
    return Field(f"{heading} ($)", kind)


def named(rows: str) -> str:
    """Some rows of a line and an account, with the name of the one and the code of the other."""
    return f"""
        select listed.*, customer_code, {LINE_NAME} as name
        from ({rows}) as listed
        left join dim_accounts using (customer_id)
        left join dim_line_items using (line_item)
    """


def table_of(fields: dict[str, Field], rows: list[Record], if_empty: str = "") -> Table:
    return Table(list(fields.values()), [[row[key] for key in fields] for row in rows], if_empty)


def list_sheet(
    connection: Connection,
    name: str,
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
    return Sheet(name, [*remark, table_of(fields, shown, if_empty)], frozen_columns=frozen)


def left_out(shown: int, total: int, rest: str) -> list[Text]:
    """The remark above a list that does not have every row."""
    some = f"These are the largest {shown:,} of {total:,} rows."
    return [Text(f"{some} {rest}", "remark")] if total > shown else []


def spaced(code: str | None) -> str | None:
    return code and code.replace("_", " ")
