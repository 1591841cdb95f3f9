"""A line of the bill: its findings, what is within tolerance, and the bill's own error."""

from functools import partial

from msrs import catalogue
from msrs.dashboard import decided, panel, table, words
from msrs.dashboard.fields import (
    ANY_ITEM,
    DAY_FORM,
    EXPLAIN,
    MONTH_FORM,
    PERIOD,
    REPORT,
    summed,
)
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.dashboard.views import about_check, adjustments, findings, variances
from msrs.macros import net
from msrs.results.listings import OWED
from msrs.sql import Record
from msrs.terminal import dollars, signed_dollars

_TOLERATED = "within tolerance"
_SET_ASIDE = {"unchecked": "Not checked", "to_adjust": "To adjust", "settled": "Paid or accepted"}
_FIELDS = [
    *(EXPLAIN, summed("amount", "Amount ($)", "signed"), findings.ABOUT, findings.PERIOD),
    *(findings.CAUSE, findings.STATE, *findings.DECISION, REPORT, ANY_ITEM),
]


def show(check: Stored, line: Record) -> None:
    account = line["account_code"] or line["customer_id"]
    words.say(
        f"{account}, {line['month']:{MONTH_FORM}}, line {line['named_line']}"
        + f"\nBilled: {dollars(line['billed']) or 'nothing'}."
        + (f" Computed: {dollars(line['computed'])}." if line["computed"] is not None else "")
        + "".join(f" {title}: {dollars(line[n])}." for n, title in _SET_ASIDE.items() if line[n])
    )
    if check.values(f"select {net('1')} from (select {line['line_item']} as line_item)") == [-1]:
        words.say("This line is a credit. Here its figures have the bill's own signs.")
    _show_balance(check, line)
    if line["note"]:
        words.notice(line["note"])
    if line["in_bill"] is not None:
        _show_bridge(check, line)
    elif not check.has("fct_findings"):
        words.notice("An earlier msrs made this check, and kept no bridge. Check again for one.")
        _show_cells(check, line, "fct_variances", "true")
    elif line["lacks_days"]:
        words.notice(
            "A statement has no daily amounts, so its difference cannot be split until you download"
            " all of its days. The computed amount covers only the downloaded days."
        )
        _show_parts(check, line, _findings(check, line), "This line has no finding.")
    if check.has("fct_cautions"):
        _show_rest(check, line)


def show_unbilled(check: Stored, line: Record) -> None:
    words.say(f"No bill in this check has line {line['line_item']} for this account and month.")
    _show_balance(check, line)
    _show_parts(check, line, _findings(check, line), "This line has no finding.")
    _show_rest(check, line)


def _show_balance(check: Stored, line: Record) -> None:
    if not check.has("fct_balances"):
        return
    is_of_line = f"{_is_of(line)} and line_item = {line['line_item']}"
    moved = decided.outdated(check, "decision is distinct from checked_decision")
    if check.rows(f"from ({moved}) where {is_of_line}"):
        return words.notice("A decision on this line has changed. Check again for what is owed.")
    for each in check.rows(f"from ({OWED}) where {is_of_line}"):
        whom = "you" if each["owed"] > 0 else "PJM"
        since = f", since {each['since']:{DAY_FORM}}" if each["since"] else ""
        said = f"{each['standing']}: ${dollars(abs(each['owed']))} is owed to {whom}{since}."
        said += f" {each['meaning']}."
        if each["stage"] == "overdue" and each["since"]:
            months = check.values(
                f"select strftime(first_date, '{MONTH_FORM}') from evidence.bill_lines"
                f" where customer_id = {line['customer_id']} and bill_kind = 'statement'"
                f" and last_date >= '{each['since']}' group by first_date order by first_date"
            )
            said += f" It is not paid on the statements of {', '.join(map(str, months))}." * bool(
                months
            )
        words.notice(said)


def _show_rest(check: Stored, line: Record) -> None:
    """What is no part of the difference."""
    is_of_line = f"{_is_of(line)} and line_item = {line['line_item']}"
    if check.rows(f"from fct_cautions where {is_of_line}"):
        about_check.show_cautions(check, is_of_line)
    for each in check.rows(f"from fct_bill_bridge where {is_of_line} and restated <> 0"):
        words.say(
            f"The bill has {signed_dollars(each['restated'])} that PJM has since restated, and has"
            " still to adjust. It is followed under Balances."
        )
    adjustments.show(check, is_of_line)


def _is_of(line: Record) -> str:
    return f"customer_id = {line['customer_id']} and month = '{line['month']}'"


def _findings(check: Stored, line: Record) -> str:
    return (
        f"from ({findings.relation(check)}) where {_is_of(line)}"
        f" and line_item = {line['line_item']} and state <> 'Cleared'"
    )


def _show_bridge(check: Stored, line: Record) -> None:
    """A finding on a day that the bill has not reached is no part of it."""
    found = _findings(check, line)
    parts = f"""
        select *, 1 as part from ({found}) where is_billed
        union all by name
        select
            2 as part, '{_TOLERATED}' as finding_id, 'Within tolerance' as about,
            {line["within_tolerance"]} as amount
        where amount <> 0
        union all by name
        select * replace ({line["in_bill"]} as amount), 3 as part
        from ({found}) where cause = 'bill'
    """
    other = "other " * bool(line["to_adjust"] or line["settled"])
    agrees = f"What was checked of this line has no {other}difference."
    _show_parts(check, line, parts, agrees, "part desc, ", "Difference")


def _show_parts(
    check: Stored, line: Record, parts: str, if_empty: str, first: str = "", total: str = "Total"
) -> None:
    def explain(part: Record) -> None:
        if part["finding_id"] == _TOLERATED:
            words.say(
                "This amount comes from any cells below, which differ by no more than the"
                " tolerance, and from rounding the line."
            )
            _show_cells(check, line, "fct_differences", "cause = 'within_tolerance'")
        else:
            findings.explain(check, part)

    order = f"{first}abs(amount) desc, from_day"
    listed = Table("Bridge", check, parts, _FIELDS, ["finding_id"], order, 1, total, if_empty)
    panel.within(table.show(listed).pick, explain)


def _show_cells(check: Stored, line: Record, name: str, condition: str) -> None:
    """The differences in the columns that are billed on the line."""
    billed = [
        f"{layout.name} {column.name}"
        for layout in catalogue.reports().values()
        for column in layout.line_items.get(line["line_item"], [])
    ]
    cells = f"""
        from (
            select *, cast(date_trunc('month', operating_date) as date) as month
            from ({variances.with_lines(check, name)})
        )
        where {_is_of(line)} and {condition} and line_item = {line["line_item"]} and if(
            layout like 'other%', unit = 'dollars', layout || ' ' || column_name in {billed or [""]}
        )
    """
    difference = summed("difference", "PJM less ours", "trimmed")
    fields = [EXPLAIN, PERIOD, variances.COLUMN, difference, *variances.SIDES, ANY_ITEM]
    order, if_empty = "abs(difference) desc", "No billed cell of this line differs."
    shown = table.show(
        Table("Cells", check, cells, fields, variances.KEY, order, if_empty=if_empty)
    )
    panel.within(shown.pick, partial(variances.explain, check))
