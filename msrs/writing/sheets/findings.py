"""The sheets of the reports' rows: the findings, their evidence, and what PJM restated."""

from msrs.results.evidence import FOR_PJM, WITH_BILL_NOTES, evidence
from msrs.results.listings import RESTATEMENTS
from msrs.results.meanings import CAUSES
from msrs.results.problems import subject, when
from msrs.sql import Connection, Record
from msrs.writing.page_layout import Field, Sheet
from msrs.writing.sheets.lists import (
    ACCOUNT,
    DECIDED,
    LINE_ITEM,
    MEANING,
    PLACE,
    Rows,
    dollars,
    fields_of,
    list_sheet,
    rows_of,
    spaced,
    with_current,
)

_IN_TIME = "customer_id, operating_date, report, period_id, item_id"
_DATED = "operating_date as date, nullif(period[12:], '') as hour"

_ROW = {
    "report": Field("Report", "lines", 10),
    **ACCOUNT,
    "customer_id": ACCOUNT["customer_id"]._replace(use="reference"),
    "date": Field("Date", "date"),
    "hour": Field("EPT hour ending", "text"),
    "item_id": Field("Item ID", "id"),
}
_ITEM_KEY = {"item_key": Field("Item", "lines", 12)}
_CAUSE = {"cause": Field("Cause", "text", 10)}
_AMOUNT = {"amount": dollars("Amount", "signed")}
_VERSION = {"pjm_version": Field("Version", "text", use="reference")}


def _findings_where(name: str, condition: str) -> Rows:
    query = f"select *, {_DATED} from ({WITH_BILL_NOTES}) where {condition}"
    return Rows(
        name, query, f"{_IN_TIME}, item_key, line_item, cause", "abs(amount)", "findings.csv"
    )


def _worded(finding: Record) -> Record:
    about = subject(finding)
    if not finding["report"]:
        about += f", {when(finding)}. {finding['bill_note'] or ''}".rstrip()
    return {
        "about": about,
        "cause": spaced(finding["cause"]),
        "meaning": CAUSES[finding["cause"]].meaning,
    }


def findings(connection: Connection) -> Sheet:
    fields = {
        "finding_id": Field("Finding ID", "text", 15),
        "state": Field("State", "text"),
        **_AMOUNT, **LINE_ITEM, **_CAUSE,
        "about": Field("About", "lines", 20),
        "columns": Field("Columns", "lines", 8, "reference"),
        **_ROW, **_VERSION, **PLACE,
        "first_seen": Field("First seen (UTC)", "time", use="reference"),
        **DECIDED, **_ITEM_KEY, **MEANING,
    }  # fmt: skip
    empty = "This check has no findings. The Overview says how much it could check."
    return list_sheet(connection, fields, _findings_where("Findings", "true"), empty, _worded, 1)


def restatements(connection: Connection) -> Sheet:
    own = fields_of(RESTATEMENTS, columns=16, old_file=30, new_file=30)
    own |= {name: own[name]._replace(use="reference") for name in ("old_file", "new_file")}
    fields = _ROW | LINE_ITEM | own | _ITEM_KEY
    rows = rows_of(RESTATEMENTS, f"{_IN_TIME}, item_key, line_item, step desc")
    rows = rows._replace(query=f"select *, {_DATED} from ({rows.query})")
    empty = "No row changed from one download of its day to the next."
    return list_sheet(connection, fields, with_current(connection, rows), empty)


def dispute(connection: Connection) -> Sheet:
    """It has only findings that PJM can answer, and none of the notes."""
    fields = {
        "finding_id": Field("Finding ID", "text", 15, "reference"),
        **_AMOUNT, **LINE_ITEM, **_ROW, **_CAUSE,
        "column": Field("Column", "lines", 11),
        "pjm_figure": Field("PJM's figure", "figure"),
        "our_figure": Field("Our figure", "figure"),
        "formulas": Field("Formula", "lines", 20),
        "operands": Field("Operands", "lines", 42),
        "pjm_amount": dollars("PJM's amount")._replace(use="reference"),
        "our_amount": dollars("Our amount")._replace(use="reference"),
        **_VERSION, **PLACE, **_ITEM_KEY,
        "meaning": MEANING["meaning"]._replace(width=11),
    }  # fmt: skip
    rows = _findings_where("Dispute", FOR_PJM)
    found = evidence(connection, rows.fitting())
    empty = "There is nothing to dispute: no finding that PJM could answer is outstanding."
    return list_sheet(
        *(connection, fields, rows, empty),
        lambda finding: _worded(finding) | found[finding["finding_id"]].cells(),
    )


def unpriced(connection: Connection) -> Sheet:
    fields = {**_ROW, "unpriced_mwh": Field("MWh", "figure"), "file": Field("File", "lines", 90)}
    query = f"select *, {_DATED} from fct_unpriced_rows"
    rows = Rows("Unpriced", query, _IN_TIME, "abs(unpriced_mwh)", "check.duckdb")
    empty = "No MWh of our own inputs were left without a price."
    return list_sheet(connection, fields, rows, empty)
