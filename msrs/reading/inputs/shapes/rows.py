"""A file's rows on their way to the clean form."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from msrs.catalogue import HOUR_COLUMNS
from msrs.reading.cells.time_zones import Zone
from msrs.reading.inputs.column_names import code_column
from msrs.reading.inputs.headers import Header
from msrs.reading.issues import Fault
from msrs.sql import Connection


@dataclass
class Rows:
    """A relation of text columns, with source_line and source_row. Each step builds on it."""

    connection: Connection
    scratch: Path
    header: Header
    relation: str
    names: list[str]
    faults: list[Fault]
    has_plain_numbers: bool = False
    odd_dates: dict[str, list[str]] = field(default_factory=dict)  # as written, by column
    zones: dict[str, Zone] = field(default_factory=dict)  # the stated time zones, by their text

    @property
    def has_fixed_zone(self) -> bool:
        """In a zone that never changes its clocks, every day has the hours 01 to 24."""
        return any(not zone.is_prevailing for zone in self.zones.values())

    @property
    def keys(self) -> list[str]:
        """The columns that tell one hour's rows apart."""
        keys = [column.name for column in self.header.table.columns if column.is_key]
        return [
            name for name in (*keys, *filter(None, map(code_column, keys))) if name in self.names
        ]

    @property
    def hours(self) -> list[str]:
        return [name for name in HOUR_COLUMNS if name in self.names]

    def put(self, joins: str = "", **columns: str) -> None:
        """Adds or replaces columns, each given as SQL."""
        kept = [name for name in self.names if name not in columns]
        selected = [f"raw.{name}" for name in ("source_line", "source_row", *kept)]
        selected += [f"{sql} as {name}" for name, sql in columns.items()]
        self.relation = f"(select {', '.join(selected)} from {self.relation} as raw {joins})"
        self.names = [*kept, *columns]

    def keep(self, condition: str) -> None:
        self.relation = f"(from {self.relation} where {condition})"

    def fetch(self, select: str, rest: str = "", *parameters: object) -> list[Any]:
        query = f"select {select} from {self.relation} {rest}"
        return self.connection.execute(query, parameters).fetchall()

    def lacks(self, *names: str) -> bool:
        """Tells whether some row has none of these columns filled in."""
        cells = ", ".join(name for name in names if name in self.names)
        return not cells or bool(self.fetch("1", f"where trim(concat({cells})) = '' limit 1"))

    def line_of(self, name: str, cell: str) -> int:
        return int(self.fetch("min(source_line)", f"where {name} = ?", cell)[0][0])

    def refuse(self, kind: str, message: str, line: int, name: str, value: str | None) -> None:
        self.faults.append(Fault(kind, message, line, name, value))

    def warn(self, kind: str, message: str, line: int, name: str, value: str | None) -> None:
        self.faults.append(Fault(kind, message, line, name, value, "warning"))
