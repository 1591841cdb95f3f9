"""Lands the tables that the formulas name, as one run of rows for each figure that is wanted."""

import re
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS
from msrs.reading.containers.files import Part
from msrs.reading.inputs.header_faults import header_faults
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.loading import load
from msrs.reading.inputs.own_columns import DAYS, VERSION, Wanted, inner, own_header
from msrs.reading.inputs.shapes.data_miner import MINUTE
from msrs.reading.inputs.shapes.steps import clean
from msrs.reading.issues import Fault
from msrs.reading.landing import PLACE, SCHEMA, Landing
from msrs.reading.limits import MOST_DIGITS, MOST_PLACES
from msrs.sql import identifier, literal, no_rows, scalar

_AS_LANDED = ("customer_id", *HOUR_COLUMNS, MINUTE, *DAYS, VERSION)
_NULL = "null::varchar"
_NONE = f"select {_NULL} as customer_code, {_NULL} as customer_id"


class OwnFigure(NamedTuple):
    """A column of a table, with those of a formula's keys that the table has."""

    id: int
    wanted: Wanted
    period: str  # interval, hour, or date for any run of days
    has_account: bool
    digits: int  # the most before the point, of a value or a sum
    places: int


def nearest(name: str, names: Iterable[str]) -> str:
    near = get_close_matches(name, list(names), cutoff=0)
    return f" The nearest are {', '.join(near)}." if near else ""


class OwnTable:
    def __init__(self, name: str, wanted: Collection[Wanted], landing: Landing) -> None:
        self.name, self.wanted, self.landing = name, wanted, landing
        self.names: dict[str, list[str]] = {}  # of the columns, in each file
        self._shape: tuple[str, str] | None = None  # of the first file, with its name
        self._columns: dict[str, str] = {}  # the SQL for each column that all files have
        self._others: list[str] = []
        self._rows = f"scratch.{identifier(f'own_{name}')}"

    def lacks(self, column: str) -> str:
        """Says which file lacks a column, if one does."""
        for file, names in self.names.items():
            if column not in names:
                return f'{file} has no column "{column}".{nearest(column, names)}'
        return ""

    def land(self, parts: list[Part], folders: Mapping[str, str]) -> None:
        """A worksheet that lacks the figures is left out, if another has them."""
        found = [(file, *own_header(self.name, self.wanted, g, folders)) for file, g in parts]
        for file, header, names in found:
            if header or not any(each for _, each, _ in found):
                self.names[file] = names
            elif names:
                message = f"This worksheet has no header of {self.name}, and is ignored."
                self.landing.warn("ignored_file", message, self.name, file)
            if header:
                self._land_rows(header, file)

    def _land_rows(self, header: Header, file: str) -> None:
        faults = list(header_faults(header))
        try:
            if not any(fault.severity == "error" for fault in faults):
                self._copy(header, file, faults)
        except Fault as fault:
            faults.append(fault)
        for issue in (fault.at(self.name, file) for fault in faults):
            column = issue.column_name and header.heading(issue.column_name).removesuffix("_")
            message = re.sub(r"(?<=\w)_\b", "", issue.message)
            self.landing.issues.append(issue._replace(column_name=column, message=message))

    def _copy(self, header: Header, file: str, faults: list[Fault]) -> None:
        """The rows are kept on disk, since a file of prices may have many millions."""
        landing, raw = self.landing, f"scratch.file_{self.landing.first_row}"
        rows = load(header, raw, landing, faults)
        landing.count_file(self.name, scalar(landing.connection, f"select count(*) from {raw}"))
        named = [landing.rows_of(name) for name in ("customers", "download_titles")]
        accounts = (f"select customer_code, customer_id from ({each})" for each in named if each)
        clean(rows, file, f"from ({' union '.join(accounts) or _NONE}) where customer_id <> ''")

        columns = [name for name in rows.names if name in header.table.landed_names]
        self._hold_shape(columns, header, file)
        others = [c.name for c in header.table.columns if c.is_key and c.name.endswith("_")]
        if not self._columns:
            landing.connection.execute(f"create table {self._rows} as from {no_rows(PLACE)}")
            self._others = others
        self._others = [name for name in self._others if name in others]
        self._columns |= {name: name for name in columns}
        landing.connection.execute(
            "".join(f"alter table {self._rows} add if not exists {n} varchar;" for n in columns)
            + f"insert into {self._rows} by name select {literal(file)} as source_file,"
            f" source_line, source_row, {', '.join(columns)} from {rows.relation};"
            f" drop table {raw}"
        )

    def _hold_shape(self, columns: list[str], header: Header, file: str) -> None:
        days = (name.replace("start_", "end_") for name in DAYS if name in columns)
        period = "five minutes" if MINUTE in columns else header.table.period or next(days, "")
        shape = f"by {period.replace('end_date', 'start_date and end_date') or 'no time'}"
        shape += " and by account" if "customer_id" in columns else ""
        first, first_file = self._shape = self._shape or (shape, file)
        if shape != first:
            message = f"Its rows go {shape}, and those of {first_file} {first}. Use two tables."
            raise Fault("other_period", message, header.row.line)

    def take_input(self) -> None:
        """One of the inputs that msrs knows has landed already. Its blank figures are zeros."""
        table = catalogue.inputs()[self.name]
        known = [name for name in table.landed_names if name in _AS_LANDED]
        own = [name for name in table.landed_names if name not in known]
        self.names = {self.name: own}
        self._columns = {name: name for name in known} | {inner(name): name for name in own}
        self._columns |= {
            inner(name): f"coalesce(nullif({name}, ''), '0')" for name in table.figures
        }
        self._others = [inner(name) for name in own if table.by_name[name].is_key]
        self._rows = f"{SCHEMA}.{self.name}"

    def figure(self, figure_id: int, wanted: Wanted) -> OwnFigure | None:
        """Lands it, unless the table has no rows that could be read."""
        landing, columns, is_input = self.landing, self._columns, self.name in catalogue.inputs()
        has_columns = all(inner(name) in columns for name in (wanted.column, *wanted.keys))
        if not has_columns or (is_input and not landing.rows_of(self.name)):
            return None
        cell = columns[inner(wanted.column)]
        row_count, digits, places = landing.connection.execute(
            f"select count(*), max(strlen(split_part({cell}, '.', 1))),"
            f" max(strlen(rtrim(split_part({cell}, '.', 2), '0')))"
            f" from {f'({landing.rows_of(self.name)})' if is_input else self._rows}"
        ).fetchall()[0]
        digits = min((digits or 1) + 1 + len(str(row_count)) * wanted.is_sum, MOST_DIGITS)
        places = min(places or 0, MOST_PLACES)
        times = [name for name in (*HOUR_COLUMNS, *DAYS) if name in columns]
        period = "interval" if MINUTE in columns else "hour" if {*times} - {*DAYS} else "date"

        def listed(names: Iterable[str]) -> str:
            cells = (f"coalesce({columns[name]}, '')" for name in names)
            return f"[{', '.join(cells)}]::varchar[]"

        # A blank cell is empty text, and a column that the table lacks is null.
        landed = (f"concat({n}) as {n}" if n in columns else f"{_NULL} as {n}" for n in _AS_LANDED)
        landing.add_query(
            "table_rows",
            f"select {figure_id} as figure_id, {', '.join(PLACE)},"
            f" {', '.join(landed)},"
            f" {cell} as figure, {listed(map(inner, wanted.keys))} as key_cells,"
            f" {listed(self._others)} as other_cells from {self._rows}",
        )
        has_account = "customer_id" in columns
        others = [name.removesuffix("_") for name in self._others]
        described = [self.name, wanted.column, wanted.is_sum, period, is_input, places, others]
        landing.add_run_row("table_figures", [figure_id, *described])
        if not is_input:
            landing.add_labels(times, f"from {self._rows}")
        return OwnFigure(figure_id, wanted, period, has_account, digits, places)
