"""The codes in a check's tables, in plain words."""

from msrs import catalogue

CAUSES = {
    "formula": "PJM's figure does not follow from its own operands",
    "input": "PJM used another value than our inputs",
    "carried": "It follows from a difference on another of our accounts",
    "missing_from_pjm": "We have a row that PJM's report lacks",
    "missing_from_ours": "PJM's report has a row that we lack",
    "bill": "The bill differs from what it should add up to",
    "not_downloaded": "Some days of the statement have no download",
    "unpaid": "PJM restated the line, and has not paid",
}
STATUSES = {
    "checked": "Compared with our amount",
    "partial": "Compared on some days only",
    "restated": "PJM has still to adjust it",
    "summed": "Compared with the sum of PJM's report",
    "not_checked": "Nothing to compare it with",
}
STAGES = {
    "to_dispute": "It has a finding that we have not decided on",
    "disputed": "We have disputed it",
    "accepted": "We have accepted it, and nothing is owed",
    "restated": "PJM agrees, and its adjustment is to come",
    "overdue": "PJM agrees, but two statements since then lack the adjustment",
    "paid": "It was adjusted, and nothing is owed",
}
CAUTIONS = {
    "sum_differs": "The bill differs from the sum of PJM's report",
    "not_downloaded": "A download is missing",
    "not_explained": "No report explains an amount",
    "not_compared": "Days were not compared with our inputs",
    "not_read": "A file or a column was not read",
    "stale": "The downloads have stopped",
}
METHODS = {
    "inputs": "Settled from our own inputs",
    "recent_days": "The mean of the last seven published days, for each day left",
    "last_month": "The last statement's amount, less what is published",
}
BILL_KINDS = {
    "statement": "Statement",
    "month_to_date": "Month to date",
    "weekly": "Weekly",
    "table": "Our own table",
}
COST_SOURCES = {
    "statement": "The statement, with any adjustments",
    "published": "What is published, with no statement",
    "adjustments": "Adjustments only",
}

# SQL for a line's name from dim_line_items. PJM gives a charge and its credit the same one.
LINE_NAME = "line_item_name || if(dim_line_items.report is null, '', ' ' || direction)"


def method_of(method: str | None, days_left: int) -> str:
    if method:
        return METHODS[method]
    return "Nothing to estimate from" if days_left else "The whole month is published"


def report_name(report: str) -> str:
    """One of the five goes by its abbreviation in the tables, and any other by its name."""
    is_known = report in catalogue.abbreviations()
    return str(catalogue.layouts_of(report)[0].meta["title"]) if is_known else report
