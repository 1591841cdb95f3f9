"""The names of time zones, in a cell, a heading or a title."""

import re
from typing import NamedTuple


class Zone(NamedTuple):
    """A zone that is prevailing changes its clocks on the days that Eastern time does."""

    hours_behind_gmt: int  # in winter, if it is prevailing
    is_prevailing: bool = False


EASTERN = Zone(5, is_prevailing=True)
ABBREVIATION = "[ecmp][sdp]t|utc|gmt"
_BEHIND = {"e": 5, "c": 6, "m": 7, "p": 8}
_PLACES = {"america/new_york": "ept", "america/detroit": "ept", "america/chicago": "cpt"}
_PLACES |= {"us/eastern": "ept", "us/central": "cpt", "etc/utc": "utc", "z": "utc"}
_PLACES |= {"et": "ept", "eastern": "ept", "eastern time": "ept", "eastern prevailing time": "ept"}
_IN_A_HEADING = re.compile(
    rf"(?i)[(\[]?(?<![a-z])((?:utc|gmt)[-+][\d:]+|{ABBREVIATION})(?![a-z])[)\]]?"
)


def zone_named(text: str) -> Zone | None:
    """Words such as "Eastern Standard Time" are not certain: Windows uses them for EPT."""
    name = " ".join(text.lower().split()).removesuffix(" (ept)")
    name = _PLACES.get(name, name)
    if name in ("utc", "gmt"):
        return Zone(0)
    if re.fullmatch(ABBREVIATION, name):
        return Zone(_BEHIND[name[0]] - (name[1] == "d"), is_prevailing=name[1] == "p")
    offset = re.fullmatch(r"(?:utc|gmt)? ?([-+](?:0?\d|1[0-4]))(?::?00)?", name)
    return Zone(-int(offset[1])) if offset else None


def split_zone(heading: str) -> tuple[str, str]:
    """Parts a heading such as "Hour Ending (EST)" into the rest and the zone, which may be ""."""
    found = _IN_A_HEADING.search(heading)
    rest = _IN_A_HEADING.sub(" ", heading, count=1)
    return " ".join(rest.split()).strip("_ "), found[1] if found else ""
