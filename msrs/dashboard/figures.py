"""Whose figures the overview and the reports show: a label's, or PJM's own rows in the check."""

from dataclasses import dataclass
from pathlib import Path

from streamlit.delta_generator import DeltaGenerator

from msrs.dashboard import filters, hints, stored
from msrs.dashboard.stored import Stored
from msrs.errors import Failure, Refusal
from msrs.store import formats

_PRINTED = "pjm-downloads"  # longer than any label


@dataclass(frozen=True)
class Figures:
    source: Stored
    label: str

    @property
    def are_printed(self) -> bool:
        return self.label == _PRINTED

    @property
    def whose(self) -> str:
        return "The check" if self.are_printed else f'The label "{self.label}"'

    def amounts(self, table: str = "int_daily_amounts") -> str:
        """A query of the line items by day, or with int_billed_amounts by row of a report."""
        return (
            "select *, operating_date as from_day, operating_date as to_day"
            f" from {formats.amounts(table, self.source.format)}"
            f" where scenario = '{'pjm' if self.are_printed else 'inputs'}'"
        )


def choose(folder: Path, place: DeltaGenerator) -> Figures | None:
    """The newest label at first. With nothing to choose from, it says what to run."""
    sources = dict(reversed(stored.builds(folder).items()))
    names = {label: label for label in sources}
    if (check := stored.check(folder)) and _has_printed_rows(check, is_needed=not sources):
        sources[_PRINTED], names[_PRINTED] = check, "PJM's own rows"
    if not sources:
        hints.no_figures(folder)
        return None
    with place:
        label = filters.one_of("label", "Label", names, next(iter(sources)))
    if label not in sources:
        lacking = "check with PJM's rows" if label == _PRINTED else f'label "{label}"'
        raise Refusal(f"This folder has no {lacking}. Choose another label.")
    return Figures(sources[label], label)


def _has_printed_rows(check: Stored, is_needed: bool) -> bool:
    """A check that is damaged or locked does not stand in the way of a build."""
    try:
        return check.has("fct_restatements")
    except Failure:
        if is_needed:
            raise
        return False
