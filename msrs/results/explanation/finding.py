"""One finding as lines of text: its dollars, what it rests on, and where the figures came from."""

from msrs import catalogue
from msrs.results.evidence import WITH_BILL_NOTES, evidence
from msrs.results.explanation import other_figures
from msrs.results.explanation.lines import row_explanation
from msrs.results.problems import item_of, subject
from msrs.sql import Connection, Record, literal, records
from msrs.terminal import dollars, money, signed_dollars

_CLEARED = {"restatement": "PJM restated the row", "adjustment": "An adjustment paid it"}


def finding_explanation(connection: Connection, finding_id: str) -> list[str]:
    query = f"from ({WITH_BILL_NOTES}) where finding_id = {literal(finding_id)}"
    (finding,) = records(connection, query)
    lines = _heading(connection, finding)
    if finding["state"] == "cleared":
        how = _CLEARED.get(finding["cleared_by"], "Our figure now agrees with PJM's")
        return [*lines, f"It has cleared. {how}. These are the dollars that it last had."]

    found = evidence(connection, query)[finding_id]
    lines += ["", "Formulas:", *(f"  {each}" for each in found.formulas)]
    lines += ["", "Figures:", *(f"  {each}" for each in found.operands)]
    if finding["day_count"] and finding["cause"] == "bill":
        lines += _wrong_days(connection, finding)
    if found.column and catalogue.is_other(finding["layout"]):
        lines += ["", *other_figures.of_cell(connection, finding, found.number_on_row)]
    elif found.column and "unit" in found.column.meta:
        layout = catalogue.reports()[finding["layout"]]
        lines += ["", *row_explanation(connection, layout, found.column, finding)]
    return lines


def _wrong_days(connection: Connection, finding: Record) -> list[str]:
    days = records(
        connection,
        """
        select date, billed, computed, difference
        from fct_daily_tie_out join fct_tracked_findings using (customer_id, line_item)
        where finding_id = ? and contains(day_labels, strftime(date, '%m/%d/%Y')) order by date
        """,
        [finding["finding_id"]],
    )
    return [
        f"  {day['date']:%m/%d/%Y}: billed {dollars(day['billed'])}, computed"
        f" {dollars(day['computed'])}, difference {dollars(day['difference'], signed=True)}"
        for day in days
    ]


def _heading(connection: Connection, finding: Record) -> list[str]:
    amount = finding["amount"]
    named = records(connection, "from dim_line_items where line_item = ?", [finding["line_item"]])
    line = "".join(f" {each['line_item_name']} {each['direction']}" for each in named)
    period = f"{finding['month']:%m/%Y}"
    if finding["report"]:
        period = catalogue.spelled(finding["layout"], finding["period"])
    row = [finding["report"] or "The bill", finding["customer_code"], period]
    row += [f"item {item_of(finding)}"] if item_of(finding) else []
    place = [finding["file"], finding["line"] and f"line {finding['line']}"]
    place += [f"Version {finding['pjm_version']}"] if finding["pjm_version"] else []
    return [
        f"Finding {finding['finding_id']}: {subject(finding)}",
        ", ".join(filter(None, row)),
        f"Line {finding['line_item']}{line}: PJM's {money(finding['pjm_amount'])}"
        f" less our {money(finding['our_amount'])} is {signed_dollars(amount)}",
        f"Source: {', '.join(filter(None, place))}",
    ]
