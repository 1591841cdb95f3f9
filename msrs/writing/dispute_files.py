"""One workbook for each account that has something to dispute, to be sent to PJM as it is."""

import re
from collections.abc import Iterator
from datetime import UTC, date
from decimal import Decimal
from pathlib import Path

from msrs import terminal
from msrs.results.disputes import Dispute, disputes
from msrs.results.meanings import report_name
from msrs.results.problems import item_of
from msrs.sql import Connection, scalar
from msrs.writing import workbooks
from msrs.writing.page_layout import Field, Sheet, Table, Text
from msrs.writing.sheets import lists
from msrs.writing.sheets.lists import LINE_ITEM, MONTH, dollars, table_of

# With the names that one has when it could not take the place of another.
NAME = re.compile(r"(new-)?dispute-\d+(-\d+)?\.xlsx")

_SIGN = (
    "In every amount, a plus is money that PJM would refund or pay to us, and a minus is money that"
    " we would owe."
)
_CONSEQUENCE = (
    "A consequence is no error on this account. It is what follows here, through PJM's totals, if a"
    " difference on another of our accounts is corrected."
)
_NOT_ASKED = "We do not ask for what an adjustment has paid, or for what no bill has had so far."
_FIGURES = {
    "pjm_figure": Field("PJM's figure", "figure"),
    "our_figure": Field("Our figure", "figure"),
    "in_favour": dollars("In our favour", "signed"),
}


def write(connection: Connection, work: Path) -> list[str]:
    names = []
    checked_at = scalar(connection, "select checked_at from evidence.settings")
    day = checked_at.replace(tzinfo=UTC).astimezone().date()
    for dispute in disputes(connection, lists.MOST_ROWS):
        names.append(f"dispute-{dispute.account['customer_id']}.xlsx")
        letter = Sheet("Dispute", list(_letter(dispute, day)), is_list=False)
        workbooks.write(work / names[-1], [letter, _rows(dispute)])
    return names


def _letter(dispute: Dispute, day: date) -> Iterator[Text | Table]:
    account, asked = dispute.account, sum(line["asked"] for line in dispute.lines)
    ids = [account["customer_code"], f"Customer ID {account['customer_id']}"]
    months = dict.fromkeys(f"{line['month']:%B %Y}" for line in dispute.lines)
    items = sorted({line["line_item"] for line in dispute.lines})
    yield Text("Billing dispute", "title")
    yield Text(", ".join(filter(None, [account["customer_name"], *ids])), "strong")
    yield Text(f"Date: {day:%m/%d/%Y}")
    yield Text(f"Months: {', '.join(months)}. Billing line items: {', '.join(map(str, items))}.")
    yield Text(_request(asked), "strong")
    yield Text(_SIGN)
    if any(each["cause"] == "carried" for each in dispute.problems):
        yield Text(_CONSEQUENCE)
    yield Text("The amount, by month and line", "heading")
    yield _lines(dispute, asked)
    if any(line["settled"] for line in dispute.lines):
        yield Text(_NOT_ASKED)
    yield Text("The problems", "heading")
    yield _problems(dispute)
    yield Text("The figures are those of each problem's largest row. The next sheet has the rows.")


def _request(asked: Decimal) -> str:
    correct = "We ask PJM to correct what is set out below"
    if asked > 0:
        return f"{correct}, and to refund or pay ${terminal.dollars(asked)}."
    if asked < 0:
        return f"{correct}. We ask for no refund: we would owe ${terminal.dollars(-asked)} more."
    return f"{correct}. We ask for no money, since it comes to $0.00."


def _lines(dispute: Dispute, asked: Decimal) -> Table:
    fields = {
        "month": MONTH["month"]._replace(span=2),
        **LINE_ITEM,
        "name": Field("Name", "lines", 40),
        "invoices": Field("Invoice", "lines", 30, span=2),
        "in_favour": dollars("The problems", "signed"),
        "settled": dollars("Paid, or not billed", "signed"),
        "asked": dollars("Asked for", "signed"),
    }
    sums = [sum(line[name] for line in dispute.lines) for name in ("in_favour", "settled")]
    return table_of(fields, dispute.lines)._replace(total=[None, None, "Total", None, *sums, asked])


def _problems(dispute: Dispute) -> Table:
    fields = {
        "problem": Field("No.", "id"),
        **MONTH, **LINE_ITEM,
        "sentence": Field("Problem", "lines", 42),
        "formulas": Field("Formula", "lines", 42),
        "figure": Field("Figure", "lines", 16),
        **_FIGURES,
    }  # fmt: skip
    rows = [
        each | {"figure": f"{each['column']}, {each['period']}" if each["column"] else "The line"}
        for each in dispute.problems
    ]
    return table_of(fields, rows)


def _rows(dispute: Dispute) -> Sheet:
    fields = {
        "problem": Field("Problem", "id"),
        "report": Field("Report", "lines", 14),
        "pjm_version": Field("Version", "text"),
        "period": Field("Period (EPT)", "text", 10),
        "item": Field("Item", "lines", 14),
        **LINE_ITEM,
        "column": Field("Column", "lines", 14),
        **_FIGURES,
        "operands": Field("Operands", "lines", 62),
    }
    rows = [
        row
        | {
            "report": report_name(row["report"] or "The bill"),
            "item": str(item_of(row) or ""),
            "operands": row["operands"].replace("\n", "; "),
        }
        for row in dispute.rows
    ]
    total = sum(each["row_count"] for each in dispute.problems)
    remark = lists.left_out(len(rows), total, "The amounts on the first sheet include them all.")
    return Sheet("Rows", [*remark, table_of(fields, rows)])
