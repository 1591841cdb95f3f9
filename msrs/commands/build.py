"""msrs build: runs a build, and prints what it holds."""

from pathlib import Path
from typing import Literal

import msrs
from msrs import terminal
from msrs.store import history


def build(
    inputs: Path,
    out: Path,
    whole_market: bool = False,
    label: str = history.CURRENT,
    replace: bool = False,
    engine: Literal["duckdb", "spark"] = "duckdb",
    memory_limit: str | None = None,
) -> None:
    with terminal.progress() as step:
        result = msrs.build(
            inputs,
            out,
            whole_market=whole_market,
            label=label,
            replace=replace,
            engine=engine,
            memory_limit=memory_limit,
            progress=step,
        )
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
    terminal.say(f'Built {result.files[-1]}, with the label "{label}".')
