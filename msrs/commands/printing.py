"""What msrs build and msrs check print of their results."""

from pathlib import Path
from typing import TYPE_CHECKING

from msrs import terminal
from msrs.api.calls import Result
from msrs.writing import check_summary

if TYPE_CHECKING:
    from msrs.api.check import CheckResult


def show_check(result: "CheckResult", out: Path) -> None:
    check_summary.show(result.details, result.remarks)
    *names, last = (path.name for path in result.files)
    terminal.say(f"Wrote {', '.join(names)} and {last} to {out}.")


def show_build(result: Result) -> None:
    terminal.table(
        ["Report", "Rows", "Charges ($)", "Credits ($)"],
        (
            [
                *(each["report"], f"{each['rows']:,}"),
                *map(terminal.dollars, (each["charges"], each["credits"])),
            ]
            for each in result.summary["reports"]
        ),
    )
    terminal.say()
    for note in (*result.summary["notes"], *result.remarks):
        terminal.say(note)
    terminal.say(f'Built {result.files[-1]}, with the label "{result.summary["label"]}".')
