"""What a check prints, on one screen: the differences first, then how much was checked."""

from collections.abc import Iterator
from decimal import Decimal

from msrs import terminal
from msrs.results.check_summary import LARGEST, Summary
from msrs.sql import Record
from msrs.terminal import count, dollars, table_lines

_SCREEN = 39  # lines, and one more says what was written


def show(summary: Summary) -> None:
    """Each list is cut to the same length, the longest with which all of them fit."""
    drafts = (list(_lines(summary, most)) for most in range(LARGEST, 0, -1))
    fitting = next((lines for lines in drafts if len(lines) <= _SCREEN), None)
    terminal.say("\n".join(fitting or filter(None, _lines(summary, 1))))


def _lines(summary: Summary, most: int) -> Iterator[str]:
    yield from _verdict(summary)
    for section in (
        _root_causes(summary.root_causes[:most]),
        _bill_differences(summary.bill_differences[:most]),
        _restated(summary.restated[:most]),
        _line_items(summary.line_items),
        _extent(summary),
        summary.warnings.lines(most),
    ):
        if lines := [line.replace("\n", " ") for line in section]:
            yield from ["", *lines]


def _verdict(summary: Summary) -> Iterator[str]:
    rows = dict(summary.rows)
    unchecked = rows.pop("not_checked", 0)
    variances = sum(summary.causes.values())
    causes = ", ".join(f"{number:,} {cause}" for cause, number in summary.causes.items())
    found = f"{count(variances, 'variance')} ({causes})" if variances else "no variances"
    yield f"Checked {count(sum(rows.values()), 'row')}: {found}."
    if unchecked:
        yield f"{count(unchecked, 'row')} not checked: no input or download has PJM's totals."
    if not (summary.rows or summary.other_reports or summary.bill["lines"]):
        yield "No download that stands has a row in the days that were checked."
    if (bill := summary.bill)["lines"]:
        days = f" It differs on {count(bill['days_off'], 'day')}." if bill["days_off"] else ""
        yield (
            f"The bill: {count(bill['lines'], 'line')}, {bill['lines_off']:,} with a difference,"
            f" {bill['lines_not_checked']:,} not checked.{days}"
        )
    if bill["lines_apart"]:
        yield f"Differing, but only summed or restated: {count(bill['lines_apart'], 'line')}."


def _heading(text: str, shown: list[Record], files: str) -> str:
    in_all = shown[0]["in_all"]
    return f"{text}:" if len(shown) == in_all else f"{text} ({len(shown)} of {in_all:,}; {files}):"


def _root_causes(causes: list[Record]) -> Iterator[str]:
    if causes:
        yield _heading("Largest root causes", causes, "see variances.csv")
        yield from table_lines(
            [
                *("At stake ($)", "Cause", "Report", "Account", "Period", "Item", "Column"),
                *("PJM", "Ours"),
            ],
            (
                [
                    dollars(each["dollars_at_stake"]),
                    *(each[name] for name in ("cause", "report", "customer_code", "period")),
                    each["item_id"],
                    each["column_number"] or each["column_name"],
                    *(each["pjm_value"], each["our_value"]),
                ]
                for each in causes
            ),
        )


def _bill_differences(lines: list[Record]) -> Iterator[str]:
    if not lines:
        return
    notes = list(dict.fromkeys(line["note"] for line in lines if line["note"]))
    yield _heading("Where the bill differs", lines, "see bill_tie_out.csv and daily_tie_out.csv")
    yield from table_lines(
        [
            *("Account", "Period", "Line", "Billed ($)", "Computed ($)", "Difference ($)"),
            *("Status", "Note"),
        ],
        (
            [
                *(line["customer_id"], line["period"], line["line_item"]),
                *(dollars(line["billed"]), dollars(line["computed"])),
                dollars(line["difference"], signed=True),
                line["status"],
                line["note"] and f"[{notes.index(line['note']) + 1}]",
            ]
            for line in lines
        ),
    )
    yield from (f"[{number}] {note}" for number, note in enumerate(notes, 1))


def _restated(months: list[Record]) -> Iterator[str]:
    if months:
        yield _heading("PJM restated", months, "see restatements.csv")
        yield from table_lines(
            ["Month", "Line", "Changes", "Net ($)"],
            (
                [
                    *(f"{each['month']:%Y-%m}", each["line_item"], f"{each['row_count']:,}"),
                    dollars(each["net"], signed=True),
                ]
                for each in months
            ),
        )


def _line_items(lines: list[Record]) -> Iterator[str]:
    if lines:
        yield from table_lines(
            ["Line", "Name", "PJM reports ($)", "Ours ($)", "PJM less ours ($)"],
            (
                [
                    each["line_item"],
                    f"{each['line_item_name']} {each['direction']}",
                    *(dollars(each["pjm"]), dollars(each["ours"])),
                    dollars(each["difference"], signed=True),
                ]
                for each in lines
            ),
        )


def _extent(summary: Summary) -> Iterator[str]:
    if summary.bill["lines"]:
        parts = [
            f"${dollars(summary.bill[name] or Decimal(0))} {name.replace('_', ' ')}"
            for name in ("recomputed", "partly_recomputed", "summed", "not_checked")
            if summary.bill[name] or name != "partly_recomputed"
        ]
        yield f"The bill's charges and credits: {', '.join(parts)}."
    if others := summary.other_reports:
        yield (
            f"Kept {count(sum(others.values()), 'row')} of {count(len(others), 'other report')}"
            " in fct_other_report_cells, without recomputing them."
        )
    if summary.tolerated["cells"]:
        net = dollars(summary.tolerated["net"] or Decimal(0), signed=True)
        yield (
            f"Within the tolerance: {count(summary.tolerated['cells'], 'difference')}, net {net}"
            " in the dollar columns. --tolerance 0 shows them."
        )
