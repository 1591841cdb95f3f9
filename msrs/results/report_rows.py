"""Selects a report's rows by account and date, for exports and for the dashboard."""

from dataclasses import dataclass
from datetime import date, timedelta

from msrs.catalogue import Table
from msrs.errors import Refusal
from msrs.reading.cells.spell_dates import label, parse_date
from msrs.sql import Connection, records


@dataclass(frozen=True)
class Selection:
    """No accounts means all of them, and no date means no limit."""

    customer_ids: tuple[int, ...] = ()
    start: date | None = None
    end: date | None = None

    def condition(self, customer: str = "", day: str = "", month: str = "") -> str:
        """SQL on whichever of these columns a table has. A month counts if any of its days does."""
        terms = ["true"]
        if customer and self.customer_ids:
            terms.append(f"{customer} in ({', '.join(str(int(n)) for n in self.customer_ids)})")
        if self.start and (day or month):
            terms.append(
                f"{day or month} >= date '{self.start if day else self.start.replace(day=1)}'"
            )
        if self.end and (day or month):
            terms.append(f"{day or month} <= date '{self.end}'")
        return " and ".join(terms)


def _date_option(text: str | None, option: str) -> date | None:
    day = None if text is None else parse_date(text)
    if text is not None and day is None:
        raise Refusal(f'{option} "{text}" is not a date. Write MM/DD/YYYY or YYYY-MM-DD.')
    return day


def date_range(start: str | None, end: str | None) -> tuple[date | None, date | None]:
    """The days that --start and --end name."""
    first, last = _date_option(start, "--start"), _date_option(end, "--end")
    if first and last and first > last:
        raise Refusal(f"--start {start} is after --end {end}.")
    return first, last


def find_accounts(connection: Connection, code: str) -> list[int]:
    """The accounts with this code, or failing that with this code in any case, or this ID."""
    known = records(connection, "select customer_id, customer_code from dim_accounts order by 1")
    for spelling in (
        lambda each: each["customer_code"] == code,
        lambda each: (each["customer_code"] or "").upper() == code.upper(),
        lambda each: str(each["customer_id"]) == code,
    ):
        if found := list(dict.fromkeys(each["customer_id"] for each in filter(spelling, known))):
            return found
    codes = ", ".join(str(each["customer_code"]) for each in known[:20])
    more = " and more" if len(known) > 20 else ""
    raise Refusal(f'There is no account "{code}". The accounts are: {codes or "none"}{more}.')


def selected_rows(layout: Table, selection: Selection, as_printed: bool = False) -> str:
    """A relation of our selected rows, or of PJM's, with `row_date` and `row_order` added."""
    table = layout.name if as_printed else layout.meta["table"]
    if layout.period == "hour" and as_printed:
        rows = f"select *, operating_date as row_date, hour_id as row_order from {table}"
    elif layout.period == "hour":
        rows = (
            f"select report.*, operating_date as row_date, hour_id as row_order"
            f" from {table} as report"
            " join (select gmt_hour_ending, operating_date, hour_id from dim_hours)"
            " using (gmt_hour_ending)"
        )
    else:
        rows = f"select *, {layout.period} as row_date, {layout.period} as row_order from {table}"
    by_date = {"month" if layout.period == "month" else "day": "row_date"}
    return f"(from ({rows}) where {selection.condition('customer_id', **by_date)})"


def time_order(layout: Table) -> str:
    return ", ".join(filter(None, ("row_order", "customer_id", layout.item)))


def refuse_range_over_change(layout: Table, start: date, end: date) -> None:
    if start < layout.starts_on <= end:
        first, day_before = label(layout.starts_on), label(layout.starts_on - timedelta(days=1))
        raise Refusal(
            f"{layout.abbreviation} changed its layout on {first}, so a range cannot span that day."
            f" End it on {day_before}, or start it on {first}."
        )
