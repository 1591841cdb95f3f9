"""The headings that a table's columns answer to."""

import re
from difflib import SequenceMatcher
from functools import cache, lru_cache

from msrs import catalogue
from msrs.catalogue import Table
from msrs.reading.cells.time_zones import split_zone

COLUMN_NUMBER = re.compile(r"(\d{4})(?:[.,](\d\d?))")
_UNIT = re.compile(r"\(\s*(?:\$|mwh?|\$\s*/\s*mwh)\s*\)")
ANY_UNIT = re.compile(r"(?i)\([^()]*(\$|%|[km]w)[^()]*\)")
_ENERGY = re.compile(r"(?P<stem>.*?)(?:in)?(?P<unit>[kmg]wh?|wh)")
_DAY_HOUR = re.compile(
    r"(?:he|hr|h|hour(?:[ _]*end(?:ing)?)?)?[ _]*(?P<hour>\d\d?)(?::00){0,2}"
    r" ?(?P<star>[*x])?(?:[ _]*\(?(?P<unit>[kmg]wh?|wh)\)?)?"
)

# Columns that are read on the way to the clean form, and are not landed.
START, END, DST_FLAG, UNIT, DAY_TOTAL = "hour_start", "hour_end", "dst_flag", "unit", "day_total"
TIME_ZONE = "time_zone"
_OF_HOURLY_INPUTS = {
    TIME_ZONE: ("time_zone", "tz"),
    START: (
        *("datetime_beginning_ept", "interval_start", "interval_start_local", "interval_begin"),
        *("interval_beginning", "hour_beginning", "ept_hour_beginning"),
    ),
    END: ("datetime_ending_ept", "interval_end", "interval_end_local", "interval_ending"),
    DST_FLAG: ("dst_flag", "dst", "is_dst", "repeated_hour", "repeated_hour_flag"),
    DAY_TOTAL: ("total", "daily_total", "day_total", "grand_total", "row_total", "totals", "sum"),
    "hour_ending": ("he",),
}


@lru_cache(100_000)
def spelling(name: str) -> str:
    """Drops a name's case, spacing and unit, and restores the last 0 of a number like 2365.20."""
    if number := COLUMN_NUMBER.fullmatch(name.strip()):
        return f"{number[1]}.{number[2]:0<2}"
    return re.sub(r"[\W_]+", "", _UNIT.sub("", name.lower()))


def snake_case(name: str, noun: str) -> str:
    """ "EPT HE 02*" is ept_he_02x, and "5 Min Price ($)" is column_5_min_price."""
    words = re.findall(r"[^\W_]+", ANY_UNIT.sub("", name).lower().replace("*", "x"))
    return "_".join(words if words and words[0][0].isalpha() else [noun, *words])[:100]


def likeness(one: str, other: str) -> float:
    """Scores how alike two spellings are, from 0 to 1. One that holds the other scores high."""
    ratio = SequenceMatcher(None, one[:100], other[:100]).ratio()
    contained = min(len(one), len(other)) >= 5 and (one in other or other in one)
    return max(ratio, 0.8) if contained else ratio


def code_column(name: str) -> str | None:
    """Names the column of account codes that may be given in place of a column of IDs."""
    return name.removesuffix("id") + "code" if name.endswith("customer_id") else None


@cache
def aliases(table: Table) -> dict[str, str]:
    """Maps the spelling of each accepted heading to the name of its column."""
    names = [*table.landed_names, *(("date", "hour_ending") if table.period == "hour" else ())]
    found = {spelling(name): name for name in names}
    described = (c for each in (table, *catalogue.reports().values()) for c in each.columns)
    for column in (column for column in described if column.name in names):
        for alias in filter(None, (column.csv_name, column.number)):
            found.setdefault(spelling(alias), column.name)
    if table.is_input:
        codes = filter(None, map(code_column, names))
        more: dict[str, tuple[str, ...]] = {code: (code,) for code in codes}
        more[UNIT] = ("unit", "units", "uom", "unit_of_measure")
        for name, headings in (
            more | (_OF_HOURLY_INPUTS if table.period == "hour" else {})
        ).items():
            for heading in headings:
                found.setdefault(spelling(heading), name)
    return found


def unit_in(heading: str) -> str:
    """Returns the unit of energy or power that a heading ends in, such as kwh."""
    found = _ENERGY.fullmatch(re.sub(r"[\W_]+", "", heading[:200].lower()))
    return found["unit"] if found else ""


def column_named(heading: str, table: Table) -> str | None:
    """A title's label, such as "Customer ID:", names no column."""
    is_label = heading.rstrip().endswith(":")
    return None if is_label else aliases(table).get(spelling(heading[:200]))


def figure_named(heading: str, table: Table) -> str | None:
    """Returns the input's figure that a heading names with a unit, as in RT Load (kWh)."""
    found = _ENERGY.fullmatch(spelling(heading[:200])) if table.is_input else None
    for ending in ("", "mwh", "mw") if found else ():
        name = found and aliases(table).get(found["stem"] + ending)
        if name == DAY_TOTAL or name in table.figures:
            return name
    return None


def time_named(heading: str, table: Table) -> str | None:
    """Returns the column of times that a heading names with a zone, as in Hour Ending (EST)."""
    rest, zone = split_zone(heading[:200])
    name = zone and (column_named(rest, table) or column_named(f"{rest} ept", table))
    return name if name in ("date", "hour_ending", START, END) else None


def day_hour(heading: str) -> str | None:
    """Names the column of a wide day that a heading stands for, such as he_02x for HE 02*."""
    found = _DAY_HOUR.fullmatch(split_zone(heading[:200])[0].lower().removeprefix("ept"))
    if not found or int(found["hour"]) > 25:
        return None
    return f"he_{int(found['hour']):02}{'x' if found['star'] else ''}"
