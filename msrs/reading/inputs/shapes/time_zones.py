"""Moves the hours of an input that states another time zone, and refuses one that only hints."""

import re
from datetime import datetime, timedelta

from msrs.reading.cells.spell_dates import label, parse_date
from msrs.reading.cells.time_zones import EASTERN, Zone, split_zone, zone_named
from msrs.reading.inputs.column_names import TIME_ZONE
from msrs.reading.inputs.header_faults import unread_headings
from msrs.reading.inputs.headers import Header, is_pjm_title
from msrs.reading.inputs.shapes.clock_changes import starts_in_daylight
from msrs.reading.inputs.shapes.hours import EPT, GMT, UTC
from msrs.reading.inputs.shapes.rows import Rows
from msrs.reading.inputs.statements import how_to_state, stated
from msrs.reading.issues import Fault
from msrs.sql import create_table

_STANDARD, _DAYLIGHT = Zone(5), Zone(4)
_IN_HEADING = "put EST in place of the EPT in the hour's heading, as in est_hour_ending"
_DISAGREES = (
    "This names another time zone than the hour's heading. If this zone is right, put it in place"
    " of the heading's EPT, as in est_hour_ending. If the heading is right, write EPT here, or"
    " remove this line, column or folder."
)
_UNKNOWN = (
    "This time zone is not certain. In its place write EST for standard time all year, EPT for"
    " Eastern prevailing time, or another such as CST, CPT, UTC or UTC-5. If it is in a column, you"
    ' may instead rename the column, and add a line such as "Time zone: EST" above the header.'
)
# The zone of a time stamp, such as that of the export, says nothing of the hours.
_STAMP = r"(creat|export|generat|print|run|updat|as of).*?\d:\d\d[:\d apm]*\(?[a-z]{3}\b"
_PREVAILING = r"\b(est ?/ ?edt|edt ?/ ?est)\b"
# With no word of time beside it, "Est" in small letters is an estimate.
_ESTIMATE = r"(?<![A-Za-z])[Ee]st(?![a-z])"
_OF_TIME = r"(?i)hour|time|date|zone|interval|(?<![a-z])he(?![a-z])"
_HINT = (
    r"(?<![a-z])[ecmp][sd]t(?![a-z])|\b[cmp]pt\b|standard time"
    r"|(central|mountain|pacific) (\w+ )?time|(no|without|not observ\w+) (dst|daylight)"
    r"|time ?zone(?!\W*(ept|eastern|america/new_york|$))"
)


def find(rows: Rows) -> None:
    """Notes the zone of each cell of the column time_zone. That of "" is the whole file's."""
    header = rows.header
    if not header.table.is_input or EPT not in rows.names or not rows.lacks(GMT, UTC):
        return
    # Spark moves a time to UTC as it writes an INT96 timestamp, whatever the column is called.
    local = [name for name in header.hour_names if name not in (GMT, UTC)]
    stamped = [name for name in local if _is_int96(header, name)]
    named = {name: zone_named(split_zone(header.heading(name))[1]) for name in local}
    headed = [z for name, z in named.items() if z and (name not in stamped or z == Zone(0))]
    of_file, of_rows = dict(stated(header, TIME_ZONE, "tz")), dict(_of_rows(rows))
    lines = of_file | of_rows
    zones = {text: zone for text in lines if (zone := zone_named(text))}
    if stamped and not of_file and {*headed, *zones.values()} != {Zone(0)}:
        message = (
            "A timestamp of this type, INT96, does not say its zone. If it is in UTC, as Spark"
            f" writes it, {how_to_state(header, TIME_ZONE, 'UTC')}. If it is Eastern prevailing"
            f" time, {how_to_state(header, TIME_ZONE, 'EPT')}."
        )
        raise Fault("timestamp_without_zone", message, 1, header.heading(stamped[0]))
    if EASTERN in headed:
        # Rows that are marked EST in winter and EDT in summer are in prevailing time.
        both = {_STANDARD, _DAYLIGHT}
        eastern = both if both <= set(zones.values()) or not lines else _season(rows)
        if other := next((t for t in lines if zones.get(t) not in {EASTERN, *eastern}), None):
            raise Fault("time_zone", _DISAGREES, lines[other], value=other)
    elif unknown := next((text for text in lines if text not in zones), None):
        raise Fault("time_zone", _UNKNOWN, lines[unknown], value=unknown)
    elif whole_file := [*headed, *(zones[text] for text in of_file)]:
        if len({*whole_file, *zones.values()}) > 1:
            message = "The file states two different time zones for its hours. Correct one."
            raise Fault("time_zone", message, header.row.line)
        rows.zones = zones | {"": whole_file[0]}
    else:
        rows.zones = zones
    if not lines and not rows.zones:
        _refuse_hints(rows, is_headed=EASTERN in headed)


def _is_int96(header: Header, name: str) -> bool:
    types = header.grid.types
    return bool(types) and name in header.places and types[header.places[name][0]] == "INT96"


def _season(rows: Rows) -> set[Zone]:
    """Returns EST or EDT if every hour is the same in it as in prevailing time, or else nothing."""
    hours = rows.fetch(f"distinct {EPT}", f"where {EPT} is not null")
    seasons = {starts_in_daylight(hour) for (hour,) in hours} - {None}
    return set() if len(seasons) > 1 else {_DAYLIGHT if True in seasons else _STANDARD}


def _of_rows(rows: Rows) -> list[tuple[str, int]]:
    if TIME_ZONE not in rows.names:
        return []
    cells = f"trim({TIME_ZONE}), min(source_line)"
    return rows.fetch(cells, f"where trim({TIME_ZONE}) <> '' group by 1 order by 2")


def move_to_gmt(rows: Rows) -> None:
    """A label that is no hour of its zone is left where it is, and staging names it."""
    if set(rows.zones.values()) <= {EASTERN}:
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
            GMT: f"coalesce({GMT}, gmt)" if GMT in rows.names else "gmt",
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


def _refuse_hints(rows: Rows, is_headed: bool) -> None:
    header = rows.header
    titles = (
        row for row in filter(None, [*header.above, header.units_below]) if not is_pjm_title(row)
    )
    texts = [(row.line, " ".join(row.filled).strip(), f"{_HINT}|\\b(utc|gmt)\\b") for row in titles]
    texts += [(header.row.line, heading, _HINT) for heading in unread_headings(header).values()]
    if "zone" in rows.names:
        cells = rows.fetch("min(source_line), zone", "where zone is not null group by 2 order by 1")
        texts += [(line, cell, "^(e[sd]t|cst|cdt|utc|gmt)$") for line, cell in cells]
    for line, text, hint in texts:
        is_of_time = re.search(_OF_TIME, text) or text.isalpha()
        said = text if is_of_time else re.sub(_ESTIMATE, "", text)
        said = re.sub(f"{_STAMP}|{_PREVAILING}", "", said.lower())
        words = re.finditer(hint, said.replace("eastern standard time", "est"))
        if (hinted := {zone_named(each[0]) for each in words}) and hinted != _season(rows):
            standard, prevailing = (how_to_state(header, TIME_ZONE, z) for z in ("EST", "EPT"))
            message = (
                "This speaks of standard time or of another time zone. If the hours are in standard"
                f" time all year, {_IN_HEADING if is_headed else standard}. Another zone, such as"
                " CPT or UTC, is stated in the same way. If they are Eastern prevailing time,"
                f" {prevailing}."
            )
            raise Fault("time_zone", message, line, value=text)
