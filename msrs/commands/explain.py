"""msrs explain: one figure, down to the input lines. It reads stored values, and starts no dbt."""

import sys
from pathlib import Path

from msrs import terminal
from msrs.errors import Refusal
from msrs.results.explanation.lines import explanation
from msrs.store import history


def explain(
    folder: Path,
    customer: str,
    column: str,
    at: str,
    item: str | None = None,
    label: str | None = None,
    of_check: bool = False,
) -> None:
    if of_check and label is not None:
        raise Refusal("A check has no label. Give --check or --label, not both.")
    opened = history.open_check(folder) if of_check else history.open_build_or_check(folder, label)
    with opened as connection:
        lines = explanation(connection, customer, column, at, item, sys.stdout.encoding or "utf-8")
    for line in lines:
        terminal.say(line.replace("\n", " "))
