"""Whose figures the overview and the reports show: a label's, or PJM's own rows in the check."""

from dataclasses import dataclass
from pathlib import Path

from streamlit.delta_generator import DeltaGenerator

from msrs import catalogue
from msrs.dashboard import filters, hints, stored, words
from msrs.dashboard.stored import Stored
from msrs.errors import Failure, Refusal

_PRINTED = "pjm-downloads"  # longer than any label


def _spanning(amounts: str) -> str:
    """A monthly amount stands on its month's last day."""
    return f"""
        select
            * replace (if(is_monthly, last_day(operating_date), operating_date) as operating_date),
            if(is_monthly, date_trunc('month', operating_date)::date, operating_date) as from_day,
            if(is_monthly, last_day(operating_date), operating_date) as to_day
        from ({amounts})
    """


def other_amounts(condition: str = "true") -> str:
    """The billed columns of the other reports, by day."""
    return _spanning(
        "select report, customer_id, operating_date, line_item, amount, is_monthly"
        f" from evidence.other_amounts where download_rank = 1 and {condition}"
    )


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

    def amounts(self, table: str = "day_amounts") -> str:
        """A query of the line items by day, or with row_amounts by row of a report."""
        monthly = [c.abbreviation for c in catalogue.reports().values() if c.period == "month"]
        return _spanning(
            f"select *, report in {monthly} as is_monthly"
            f" from evidence.{table}"
            f" where scenario = '{'pjm' if self.are_printed else 'inputs'}'"
        )

    @property
    def has_other_reports(self) -> bool:
        return self.are_printed and self.source.has("other_amounts")

    def all_amounts(self) -> str:
        """A column that stands on two of the other reports counts once."""
        others = f" union all by name {other_amounts('counts')}"
        return self.amounts() + (others if self.has_other_reports else "")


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
    words.say(
        "These are PJM's figures, as it printed them in the downloads that stand."
        if label == _PRINTED
        else f'These are our figures, settled from your inputs under the label "{label}".'
    )
    return Figures(sources[label], label)


def _has_printed_rows(check: Stored, is_needed: bool) -> bool:
    """A check that is damaged or locked does not stand in the way of a build."""
    try:
        return check.has("fct_restatements")
    except Failure:
        if is_needed:
            raise
        return False
