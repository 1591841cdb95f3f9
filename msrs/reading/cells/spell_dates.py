"""Respells dates and months in the clean form. An unclear cell is left as it is."""

import re
from datetime import date, datetime
from functools import lru_cache

YEARS = range(1997, 2061)  # those of the macro settlement_years

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_YEAR = r"(?P<year>\d{4}|\d\d)"
_NAME = r"(?P<month>[a-z]{3,9})\.?"
_DATES = (
    rf"(?P<month>\d\d?)/(?P<day>\d\d?)/{_YEAR}",
    r"(?P<year>\d{4})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    rf"(?P<day>\d\d?)[- ]{_NAME}[- ]{_YEAR}",
    rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})",
)
_MONTH_FORMS = (
    rf"{_NAME}(?:, ?|[- ]){_YEAR}",
    r"(?P<year>\d{4})[-/](?P<month>\d\d?)",
    r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)",
    r"(?P<month>\d\d?)/(?P<year>\d{4})",
)
_MIDNIGHT = re.compile(r"[ t](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am)$")
_MOMENT = re.compile(
    r"(?P<date>.+?),?[ t](?P<hour>[01]?\d|2[0-3]):(?P<minute>[0-5]\d)"
    r"(?::(?P<second>[0-5]\d)(?:\.\d+)?)?(?: ?(?P<half>[ap]m))?(?: e[psd]t)?",
    re.ASCII,
)


def tidy(text: str) -> str:
    return " ".join(text.lower().split())


def _first_match(text: str, forms: tuple[str, ...]) -> date | None:
    found = next(filter(None, (re.fullmatch(form, text, re.ASCII) for form in forms)), None)
    if not found:
        return None
    year, month = int(found["year"]), found["month"]
    if len(found["year"]) == 2:
        year += 2000 if year < 69 else 1900
    named = (number for number, name in enumerate(_MONTHS, 1) if name.startswith(month))
    try:
        day = int(found.groupdict().get("day", 1))
        return date(year, int(month) if month.isdigit() else next(named, 0), day)
    except ValueError:
        return None


@lru_cache(1 << 12)
def parse_date(text: str) -> date | None:
    """Reads a date. One with slashes has its month first."""
    return _first_match(_MIDNIGHT.sub("", tidy(text)), _DATES)


def parse_month(text: str) -> date | None:
    """Reads a month that is written with no day, such as Nov-17, and returns its first day."""
    return _first_match(tidy(text), _MONTH_FORMS)


def parse_moment(text: str) -> datetime | None:
    """Reads a date, with or without a time of day."""
    found = _MOMENT.fullmatch(tidy(text))
    on = parse_date(found["date"] if found else text)
    if not on or on.year < 1000:
        return None
    if not found:
        return datetime(on.year, on.month, on.day)
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] == "pm" else 0)
    return datetime(
        on.year, on.month, on.day, hour, int(found["minute"]), int(found["second"] or 0)
    )


@lru_cache(1 << 12)
def label(day: date) -> str:
    return f"{day.month:02}/{day.day:02}/{day.year:04}"


def day(text: str) -> str:
    found = parse_date(text)
    return label(found) if found else text.strip()


def month(text: str) -> str:
    found = parse_month(text) or parse_date(text)
    return label(found) if found else text.strip()
