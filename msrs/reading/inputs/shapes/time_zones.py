"""Moves the hours of an input that states another time zone, and warns of one that only hints."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import pairwise

from msrs.reading.cells.spell_dates import label, parse_date
from msrs.reading.cells.time_zones import EASTERN, Zone, split_zone, zone_named
from msrs.reading.inputs.column_names import TIME_ZONE
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import is_pjm_title
from msrs.reading.inputs.shapes.clock_changes import starts_in_daylight
from msrs.reading.inputs.shapes.hours import EPT, GMT
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.issues import Fault
from msrs.sql import create_table

_HOW = (
    "To state the zone, add a line such as Time zone:,EST above the header, or a column time_zone,"
    " or put the file in a folder time_zone=EST. EST is standard time all year, and EPT is Eastern"
    " prevailing time."
)
_DISAGREES = (
    "This names another time zone than the hour's heading, so the hours were read as Eastern"
    " prevailing time. If the heading is wrong, put this zone in place of its EPT."
)
_UNKNOWN = "This time zone is not certain. Give one such as EST, EPT, CST, CPT, UTC or UTC-5."
_STATED = re.compile(r"(?i)\s*(?:time[ _]?zone|tz)\b[\s:=]*(.*?)\s*")
# The zone of a time stamp, such as that of the export, says nothing of the hours.
_STAMP = re.compile(
    r"(creat|export|generat|print|run|updat|as of).*?\d:\d\d[:\d apm]*\(?[a-z]{3}\b"
)
_HINT = (
    r"(?<![a-z])[ecmp][sd]t(?![a-z])|\b[cmp]pt\b|standard time"
    r"|(central|mountain|pacific) (\w+ )?time|(no|without|not observ\w+) (dst|daylight)"
    r"|time ?zone(?!\W*(ept|eastern|america/new_york|$))"
)


def find(rows: Rows) -> None:
    """Notes the zone of each cell of the column time_zone. That of "" is the whole file's."""
    header = rows.header
    local = [name for name in header.hour_names if name not in (GMT, "datetime_beginning_utc")]
    if not header.table.is_input or header.table.period != "hour" or local != header.hour_names:
        return
    headed = [zone for name in local if (zone := zone_named(split_zone(header.heading(name))[1]))]
    of_file, of_rows = dict(_of_whole_file(rows)), dict(_of_rows(rows))
    stated = of_file | of_rows
    zones = {text: zone for text in stated if (zone := zone_named(text))}
    if EASTERN in headed:
        # Rows that are marked EST in winter and EDT in summer are in prevailing time.
        eastern = (EASTERN, Zone(4), Zone(5)) if Zone(4) in zones.values() else (EASTERN,)
        if other := next((text for text in stated if zones.get(text) not in eastern), None):
            rows.warn("time_zone", _DISAGREES, stated[other], "", other)
    elif unknown := next((text for text in stated if text not in zones), None):
        if headed or zones:
            raise Fault("time_zone", _UNKNOWN, stated[unknown], value=unknown)
        message = f"{_UNKNOWN} The hours were read as Eastern prevailing time."
        rows.warn("time_zone", message, stated[unknown], "", unknown)
    elif whole_file := [*headed, *(zones[text] for text in of_file)]:
        if len({*whole_file, *zones.values()}) > 1:
            message = "The file states two different time zones for its hours. Correct one."
            raise Fault("time_zone", message, header.row.line)
        rows.zones = zones | {"": whole_file[0]}
    else:
        rows.zones = zones


def _of_whole_file(rows: Rows) -> Iterator[tuple[str, int]]:
    """A title's label has its zone in the same cell or the next."""
    header = rows.header
    if folder := header.folder_cells.get(TIME_ZONE):
        yield folder, header.row.line
    for row in header.above:
        for cell, following in pairwise([*filter(None, row.filled), ""]):
            if (found := _STATED.fullmatch(cell)) and (text := found[1] or following):
                yield text, row.line


def _of_rows(rows: Rows) -> list[tuple[str, int]]:
    if TIME_ZONE not in rows.names:
        return []
    cells = f"trim({TIME_ZONE}), min(source_line)"
    return rows.fetch(cells, f"where trim({TIME_ZONE}) <> '' group by 1 order by 2")


def move_to_gmt(rows: Rows) -> None:
    """A label that is no hour of its zone is left where it is, and staging names it."""
    if not rows.zones:
        return _doubt(rows)
    if set(rows.zones.values()) == {EASTERN}:
        return
    cell = f"coalesce(trim({TIME_ZONE}), '')" if TIME_ZONE in rows.names else "''"
    moved: dict[tuple[str, str], list[str]] = {}
    for hour, text, line in rows.fetch(
        f"{EPT}, {cell}, min(source_line)", f"where {EPT} is not null group by all order by 1"
    ):
        zone = rows.zones.get(text)
        if not zone:
            raise Fault(
                "time_zone", "This row has no time zone, though others do.", line, TIME_ZONE
            )
        gmt = _in_gmt(hour, zone)
        if gmt and moved.setdefault((gmt, text), [hour, f"in {text}", gmt])[0] != hour:
            message = "This zone repeats no hour. If the clocks did change, state EPT or CPT."
            raise Fault("time_zone", message, line, value=hour)
    types = dict.fromkeys(("local_hour", "stated", "gmt"), "varchar")
    create_table(rows.connection, "landing.in_gmt", types, moved.values(), rows.scratch)
    rows.put(
        f"left join landing.in_gmt on {EPT} = local_hour and 'in ' || {cell} = stated",
        **{
            GMT: f"coalesce(gmt, {GMT})" if GMT in rows.names else "gmt",
            EPT: f"if(gmt is null, {EPT}, null)",
        },
    )


def _in_gmt(hour: str, zone: Zone) -> str | None:
    found = re.fullmatch(r"(.{10}) (0[1-9]|1\d|2[0-4])\*?", hour)
    day = parse_date(found[1]) if found else None
    is_daylight = starts_in_daylight(hour) if zone.is_prevailing or "*" in hour else False
    if not found or not day or day.year == 9999 or is_daylight is None:
        return None
    hours = int(found[2]) + zone.hours_behind_gmt - is_daylight
    end = datetime.combine(day, datetime.min.time()) + timedelta(hours=hours)
    return f"{label(end.date())} {end.hour:02}"


def _doubt(rows: Rows) -> None:
    header = rows.header
    if (
        not header.table.is_input
        or rows.hours != [EPT]
        or any(f.kind == "time_zone" for f in rows.faults)
    ):
        return
    titles = (
        row for row in filter(None, [*header.above, header.units_below]) if not is_pjm_title(row)
    )
    texts = [(row.line, " ".join(row.filled).strip(), f"{_HINT}|\\b(utc|gmt)\\b") for row in titles]
    texts += [(header.row.line, heading, _HINT) for heading in unread_headings(header).values()]
    if "zone" in rows.names:
        cells = rows.fetch("min(source_line), zone", "where zone is not null group by 2 order by 1")
        texts += [(line, cell, "^(e[sd]t|cst|cdt|utc|gmt)$") for line, cell in cells]
    for line, text, hint in texts:
        if re.search(hint, _STAMP.sub("", text.lower())):
            message = (
                "This speaks of standard time or of another time zone, but the hours were read as"
                f" Eastern prevailing time. {_HOW}"
            )
            return rows.warn("time_zone", message, line, "", text)
