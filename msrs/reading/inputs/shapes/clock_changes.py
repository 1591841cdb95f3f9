"""The hours around a change of the clocks, where local times do not label them as PJM does.

In autumn PJM has 01, 02, 02* and 03. Those hours start at 0:00, 1:00, 1:00 and 2:00, and end at
1:00, 1:00, 2:00 and 3:00. In spring its 02 starts at 1:00 and ends at 3:00.
"""

from collections import Counter, defaultdict
from datetime import date
from functools import cache
from typing import NamedTuple

import duckdb

from msrs.reading.cells.spell_dates import YEARS, parse_date
from msrs.reading.inputs.column_names import DST_FLAG, END, START, spelling
from msrs.reading.inputs.shapes.hours import EPT, SPLIT, as_written
from msrs.reading.inputs.shapes.rows import Rows
from msrs.sql import create_table

_UNCLEAR = (
    "This time came twice when the clocks went back, and the order of the rows does not show which"
    " is meant. Give the times their UTC offsets, or add a column dst_flag with Y on the second."
)


class _Hour(NamedTuple):
    source_row: int
    line: int
    hour: str  # such as 02*
    is_clock_time: bool
    flag: str | None
    elsewhere: str  # the hour in GMT or UTC, if the row has it


@cache
def days_of_change() -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Returns the days on which the clocks change, in spring and in autumn, as MM/DD/YYYY."""
    with duckdb.connect() as connection:
        days = connection.execute(
            f"""
            select strftime(day, '%m/%d/%Y'), month(day)
            from range(date '{YEARS[0]}-01-01', date '{YEARS.stop}-01-01', interval 1 day) t (day)
            where isodow(day) = 7 and epoch(timezone('America/New_York', day + interval 1 day))
                - epoch(timezone('America/New_York', day)) <> 86400
            order by day
            """
        ).fetchall()
    return tuple(d for d, month in days if month < 7), tuple(d for d, month in days if month > 7)


def part_the_repeated_hour(rows: Rows) -> None:
    if EPT not in rows.names or not rows.header.table.is_input or rows.header.day_hours:
        return
    if rows.has_fixed_zone:
        return
    second = _flag_of_the_second(rows) if DST_FLAG in rows.names else ""
    spring, autumn = days_of_change()
    written = [as_written(name) for name in (EPT, SPLIT, END) if as_written(name) in rows.names]
    is_clock_time = f"contains(concat({', '.join(written) or 'null'}), ':')"
    flag = DST_FLAG if second else "null"
    elsewhere = f"concat({', '.join(name for name in rows.hours if name != EPT) or 'null'})"
    days: dict[tuple[str, ...], list[_Hour]] = defaultdict(list)
    for key, source_row, line, label, *more in rows.fetch(
        f"[{', '.join(rows.keys)}], source_row, source_line, {EPT},"
        f" {is_clock_time}, {flag}, {elsewhere}",
        f"where {EPT}[:10] in (select unnest(?)) order by source_row",
        [*spring, *autumn],
    ):
        days[label[:10], *key].append(_Hour(source_row, line, label[11:], *more))

    repeats_01 = {key[0] for key, hours in days.items() if key[0] in autumn and _repeats_01(hours)}
    labels = []
    for (day, *_), hours in days.items():
        moved: list[tuple[_Hour, str]] = []
        if day in spring:
            moved = _spring(hours) if START not in rows.names else []
        elif _at(hours, "02*"):
            continue
        elif day in repeats_01 and START not in rows.names:
            moved = [(each, "02") for each in _second("01", hours, second, rows)]
            moved += [(each, "02*") for each in _at(hours, "02")]
        elif _are_flagged(_at(hours, "02")) or {START, END} & set(rows.names):
            moved = [(each, "02*") for each in _second("02", hours, second, rows)]
        labels += [(each.source_row, f"{day} {hour}") for each, hour in moved]
    if labels:
        types = {"source_row": "bigint", "label": "varchar"}
        create_table(rows.connection, "landing.relabelled", types, labels, rows.scratch)
        rows.put(
            "left join landing.relabelled using (source_row)", **{EPT: f"coalesce(label, {EPT})"}
        )


def _at(hours: list[_Hour], label: str) -> list[_Hour]:
    return [each for each in hours if each.hour == label]


def _spring(hours: list[_Hour]) -> list[tuple[_Hour, str]]:
    ends_at_3 = [each for each in _at(hours, "03") if each.is_clock_time]
    return [] if _at(hours, "02") else [(each, "02") for each in ends_at_3]


def _repeats_01(hours: list[_Hour]) -> bool:
    """Tells whether two rows that end at 1:00 are two hours, and not one row given twice."""
    alike = [each for each in _at(hours, "01") if each.is_clock_time]
    others = [each.hour for each in hours if each.hour != "01"]
    if len(alike) != 2 or "" != alike[0].elsewhere == alike[1].elsewhere:
        return False
    return "02*" not in others and len(set(others)) == len(others)


def _are_flagged(alike: list[_Hour]) -> bool:
    """Two rows that both lack the flag prove nothing, since their file may never set it."""
    flags = [each.flag for each in alike]
    return "true" in flags or flags == ["false"]


def _second(label: str, hours: list[_Hour], flag: str, rows: Rows) -> list[_Hour]:
    """Finds the later of two rows with one time, by its flag or by the order of the day's rows."""
    alike = _at(hours, label)
    if _are_flagged(alike):
        return [each for each in alike if (each.flag or "false") == flag]
    labels = [each.hour for each in hours]
    if len(alike) == 2 and labels == sorted(labels):
        return alike[1:]
    if len(alike) == 2 and labels == sorted(labels, reverse=True):
        return alike[:1]
    if alike:
        column = next(name for name in rows.header.hour_names if name != "date")
        rows.refuse(
            "unclear_autumn_hour", _UNCLEAR, alike[0].line, rows.header.heading(column), None
        )
    return []


def _flag_of_the_second(rows: Rows) -> str:
    """A flag marks either the repeated hour or daylight time. The other hours show which."""
    autumn = days_of_change()[1]
    flags = rows.fetch(f"distinct {EPT}, {DST_FLAG}", f"where {EPT} is not null")
    repeated = {f"{day} 02{star}" for day in autumn for star in ("", "*")}
    flag_counts = Counter(label for label, _ in flags)
    repeated |= {f"{day} 01" for day in autumn if flag_counts[f"{day} 01"] > 1}
    others = [(label, flag == "true") for label, flag in flags if label not in repeated]
    if len(others) == len(flags) or not any(flag for _, flag in flags):
        return ""
    is_repeat = not any(is_set for _, is_set in others)
    is_daylight = all(_is_daylight(label) in (is_set, None) for label, is_set in others)
    heading = rows.header.heading(DST_FLAG)
    if not (is_repeat or is_daylight) or {flag for _, flag in flags} - {"true", "false", None}:
        message = "This flag marks neither the repeated hour nor daylight time, and was ignored."
        rows.warn("ignored_column", message, rows.header.row.line, heading, None)
        return ""
    if is_repeat and is_daylight:
        is_repeat = spelling(heading) not in ("dst", "isdst")
    return str(is_repeat).lower()


def _is_daylight(label: str) -> bool | None:
    """Returns None for the hour in which the clocks go forward, and for text that is no hour."""
    day = parse_date(label[:10])
    if not day or day.year not in YEARS:
        return None
    start, end = (parse_date(days[day.year - YEARS[0]]) or date.min for days in days_of_change())
    hour = (day, label[11:13])
    return None if hour == (start, "02") else (start, "02") < hour < (end, "02")


def starts_in_daylight(label: str) -> bool | None:
    """Of one of PJM's hours. Returns None for a label that prevailing time does not have."""
    spring, autumn = days_of_change()
    day, hour = label[:10], label[11:]
    if (day in spring and hour == "03") or (
        hour.endswith("*") and not (day in autumn and hour == "02*")
    ):
        return None
    if hour == "02" and day in (*spring, *autumn):
        return day in autumn
    return _is_daylight(label)
