"""Respells hours in the clean form. An unclear cell is left as it is."""

import re
from datetime import date, datetime, timedelta
from typing import NamedTuple

from msrs.reading.cells.spell_dates import label, parse_date, tidy
from msrs.reading.cells.time_zones import zone_named

SPLIT_HOUR = " hour "  # joins the cells of separate date and hour columns
IN_GMT = "GMT "  # stands before the GMT hour ending that a time with a zone comes to

_A_MOMENT = timedelta(minutes=1)  # times drift as they are filled down, and may end at 00:59:59
_HOUR = re.compile(
    rf"(?P<date>.+?)(?:(?P<split>{SPLIT_HOUR})|[ t])(?:he ?)?(?P<hour>\d\d?)"
    r"(?::(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d+)?))?)?(?: ?(?P<half>[ap]m))?(?:[.,]0+)?"
    r" ?(?P<star>\*)?"
    r"(?P<zone>z| ?(?P<name>utc|gmt|[ecmp][sd]t)"
    r"|(?P<sign>[-+])(?P<hours>[01]\d)(?::?(?P<minutes>[0-5]\d))?)?",
    re.ASCII,
)
_MIDNIGHT_CELL = re.compile(rf"(?<={SPLIT_HOUR})(0?1/0?1/1900|1900-01-01) 0?0:00(:00)?$")


class Clock(NamedTuple):
    """A date and a time of it, which may be 24:00. With a zone, both are in UTC."""

    on: date
    time: timedelta
    has_zone: bool
    has_minutes: bool
    is_split: bool
    star: str

    @property
    def hour(self) -> int:
        return round(self.time / timedelta(hours=1))

    @property
    def is_on_the_hour(self) -> bool:
        return abs(self.time - timedelta(hours=self.hour)) <= _A_MOMENT

    def moment(self, later: int = 0) -> datetime:
        """Returns the nearest whole hour, moved on by `later` hours."""
        return datetime.combine(self.on, datetime.min.time()) + timedelta(hours=self.hour + later)


def parse_clock(text: str) -> Clock | None:
    # A spreadsheet keeps the time 24:00 as the first day of its calendar.
    found = _HOUR.fullmatch(_MIDNIGHT_CELL.sub("24:00", tidy(text)))
    on = parse_date(found["date"]) if found else None
    if not found or not on or not 1 < on.year < 9999:
        return None
    hour = int(found["hour"])
    if found["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + (12 if found["half"] == "pm" else 0)
    if (found["zone"] and (found["star"] or hour > 24)) or (found["sign"] and not found["minute"]):
        return None
    minutes, seconds = int(found["minute"] or 0), float(found["second"] or 0)
    time = timedelta(hours=hour, minutes=minutes, seconds=seconds)
    offset = timedelta(hours=int(found["hours"] or 0), minutes=int(found["minutes"] or 0))
    behind = offset if found["sign"] == "-" else -offset
    if found["name"] and (zone := zone_named(found["name"])):
        behind = timedelta(hours=zone.hours_behind_gmt)
    if behind or found["sign"]:
        days, time = divmod(time + behind, timedelta(days=1))
        on += timedelta(days=days)
    has_zone, has_minutes, is_split = (bool(found[name]) for name in ("zone", "minute", "split"))
    return Clock(on, time, has_zone, has_minutes, is_split, found["star"] or "")


def _whole_hour(text: str) -> Clock | None:
    clock = parse_clock(text)
    return clock if clock and clock.is_on_the_hour else None


def _labelled(moment: datetime) -> str:
    return f"{label(moment.date())} {moment.hour:02}"


def ept_hour(text: str) -> str:
    clock = _whole_hour(text)
    if not clock:
        return text.strip()
    if clock.has_zone:
        return IN_GMT + _labelled(clock.moment())
    # A spreadsheet turns hour 24 into the next day's midnight.
    if clock.hour == 0 and clock.has_minutes and not clock.is_split:
        return f"{label(clock.on - timedelta(days=1))} 24{clock.star}"
    return f"{label(clock.on)} {clock.hour:02}{clock.star}"


def ept_start(text: str) -> str:
    """Turns the start of an hour into its hour ending, or into "" if it cannot be read."""
    clock = _whole_hour(text)
    if not clock or clock.time >= timedelta(days=1):
        return ""
    if clock.has_zone:
        return IN_GMT + _labelled(clock.moment(later=1))
    start = clock.moment()
    return f"{label(start.date())} {start.hour + 1:02}{clock.star}"


def gmt_hour(text: str) -> str:
    clock = _whole_hour(text)
    if not clock:
        return text.strip()
    if clock.hour > 24:
        return f"{label(clock.on)} {clock.hour}"
    return _labelled(clock.moment()) + clock.star


def utc_start(text: str) -> str:
    clock = _whole_hour(text)
    if not clock or clock.time >= timedelta(days=1) or clock.star:
        return text.strip()
    return clock.moment().isoformat()
