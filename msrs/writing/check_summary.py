"""What a check prints: dollars first, then the causes."""

from decimal import Decimal

from msrs import terminal
from msrs.results.check_summary import Summary
from msrs.sql import Record
from msrs.terminal import count, dollars, say


def show(summary: Summary) -> None:
    rows = dict(summary.rows)
    unchecked = rows.pop("not_checked", 0)
    variances = sum(summary.causes.values())
    causes = ", ".join(f"{number:,} {cause}" for cause, number in summary.causes.items())
    found = f"{count(variances, 'variance')} ({causes})" if variances else "no variances"
    say(f"Checked {count(sum(rows.values()), 'row')}: {found}.")
    if unchecked:
        say(f"{count(unchecked, 'row')} not checked: no input or download has PJM's totals.")

    if summary.line_items:
        say()
        terminal.table(
            ["Line", "Name", "PJM reports ($)", "Ours ($)", "PJM less ours ($)"],
            (
                [
                    each["line_item"],
                    f"{each['line_item_name']} {each['direction']}",
                    *(dollars(each["pjm"]), dollars(each["ours"])),
                    dollars(each["difference"], signed=True),
                ]
                for each in summary.line_items
            ),
        )
    if summary.root_causes:
        say("\nLargest root causes:")
        terminal.table(
            [
                "At stake ($)",
                "Cause",
                "Report",
                "Account",
                "Period",
                "Item",
                "Column",
                "PJM",
                "Ours",
            ],
            (
                [
                    dollars(each["dollars_at_stake"]),
                    *(each[name] for name in ("cause", "report", "customer_code", "period")),
                    each["item_id"],
                    each["column_number"] or each["column_name"],
                    *(each["pjm_value"], each["our_value"]),
                ]
                for each in summary.root_causes
            ),
        )
    if summary.tolerated["cells"]:
        net = dollars(summary.tolerated["net"] or Decimal(0), signed=True)
        say(
            f"\nWithin the tolerance: {count(summary.tolerated['cells'], 'difference')}, net {net}"
            " in the dollar columns. --tolerance 0 shows them."
        )
    if summary.bill:
        _show_bill(summary.bill)
    say()
    for warning in summary.warnings:
        say(warning)


def _show_bill(lines: list[Record]) -> None:
    differing = sum(line["is_variance"] for line in lines)
    unchecked = sum(line["status"] == "not_checked" for line in lines)
    say(
        f"\nThe bill: {count(len(lines), 'line')}, {differing} with a difference,"
        f" {unchecked} not checked."
    )
    notes = list(dict.fromkeys(line["note"] for line in lines if line["note"]))
    terminal.table(
        [
            "Account",
            "Month",
            "Line",
            "Billed ($)",
            "Computed ($)",
            "Difference ($)",
            "Status",
            "Note",
        ],
        (
            [
                *(line["customer_id"], f"{line['month']:%Y-%m}", line["line_item"]),
                *(dollars(line["billed"]), dollars(line["computed"])),
                dollars(line["difference"], signed=True),
                line["status"],
                line["note"] and f"[{notes.index(line['note']) + 1}]",
            ]
            for line in lines
        ),
    )
    for number, note in enumerate(notes, 1):
        say(f"[{number}] {note}")
