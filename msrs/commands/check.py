"""msrs check: runs a check, and prints its summary."""

from collections.abc import Sequence
from pathlib import Path

import msrs
from msrs import terminal
from msrs.writing import check_summary


def check(
    downloads: Sequence[Path],
    out: Path,
    inputs: Path | None = None,
    whole_market: bool = False,
    bills: Sequence[Path] = (),
    tolerance: str = "0.01",
    start: str | None = None,
    end: str | None = None,
    memory_limit: str | None = None,
    notes: Path | None = None,
    formulas: Path | None = None,
    strict: bool = False,
    max_age: int | None = None,
    ledger: Path | None = None,
) -> bool:
    """Returns whether the exit status is 1."""
    with terminal.progress() as step:
        result = msrs.check(
            downloads,
            out,
            inputs=inputs,
            whole_market=whole_market,
            bill=bills,
            tolerance=tolerance,
            start=start,
            end=end,
            notes=notes,
            formulas=formulas,
            ledger=ledger,
            strict=strict,
            max_age=max_age,
            memory_limit=memory_limit,
            progress=step,
        )
    check_summary.show(result.details, result.remarks)
    *names, last = (path.name for path in result.files)
    terminal.say(f"Wrote {', '.join(names)} and {last} to {out}.")
    return bool(result.exit_status)
