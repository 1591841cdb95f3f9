"""The tables that dbt's sources read: every file's rows as text, with their file and line."""

import csv
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import duckdb

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading.body import data_rows
from msrs.reading.decimal_mark import decimal_mark
from msrs.reading.grid import Bulk
from msrs.reading.headers import Header, header_faults
from msrs.reading.issues import Fault, Issue
from msrs.reading.limits import LINE_CHARACTERS
from msrs.reading.respell import respelled
from msrs.reading.spell_dates import SPLIT_HOUR
from msrs.sql import Connection, create_table, literal, read_csv, scalar

SCHEMA = "main_landing"
_KEPT_APART = 200_000  # rows from which a clean file is read in place rather than copied
_SAMPLED = 100_000
_DIGIT_KEYS = ("id", "date", "month")


class Landing:
    """Holds the rows in memory, from where DuckDB spills them, so no raw text is stored."""

    def __init__(self, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.issues: list[Issue] = []
        self.row_counts: Counter[str] = Counter()
        self._parts: defaultdict[str, list[str]] = defaultdict(list)
        self._pooled: set[str] = set()
        self._spooled: Counter[str] = Counter()
        self._numbers = count()
        connection.execute("attach ':memory:' as landing")

    @contextmanager
    def reading(self, input_name: str, file: str) -> Iterator[None]:
        """Notes a fault that ends the reading of one file, so that the next is read too."""
        try:
            yield
        except Fault as fault:
            self.issues.append(fault.at(input_name, file))

    def add(self, header: Header, file: str) -> None:
        """Lands the rows under a header."""
        table = header.table
        faults = list(header_faults(header))
        try:
            if not any(fault.severity == "error" for fault in faults):
                self._add(header, file, faults)
        finally:
            self.issues.extend(fault.at(table.name, file) for fault in faults)

    def add_clean(self, name: str, file: str, rows: Iterable[Sequence[object]]) -> None:
        """Lands rows that need no respelling. Each is its line, and then the table's columns."""
        spool = self.scratch / f"{name}.csv"
        with spool.open("a", encoding="utf-8", errors="backslashreplace", newline="") as text:
            writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
            for line, *cells in rows:
                self._spooled[name] += 1
                writer.writerow([file, line, self._spooled[name], *cells])

    def accounts_on_rows(self) -> dict[str, list[tuple[str, str]]]:
        """The IDs and codes on the rows of each download of a report that we compute."""
        accounts = defaultdict(list)
        for part in (part for name in catalogue.reports() for part in self._parts[name]):
            for file, number, code in self.connection.execute(
                f"select distinct source_file, customer_id, coalesce(customer_code, '')"
                f" from ({part}) where regexp_full_match(customer_id, '[0-9]+')"
                " and try_cast(customer_id as integer) is not null order by all"
            ).fetchall():
                accounts[file].append((number, code))
        return accounts

    def add_run_table(self, name: str, rows: Iterable[Sequence[object]]) -> None:
        types = {column.name: column.data_type for column in catalogue.run_tables()[name].columns}
        create_table(self.connection, f"landing.{name}", types, rows, self.scratch)
        self._parts[name] = [f"from landing.{name}"]

    def finish(self) -> list[str]:
        """Gives each source a view, empty where nothing was landed, and returns their names."""
        self.add_run_table("loader_issues", self.issues)
        for name in self._spooled:
            types = {"source_file": "varchar", "source_line": "bigint", "source_row": "bigint"}
            types |= dict.fromkeys(catalogue.pjm_tables()[name].landed_names, "varchar")
            self._parts[name].append(f"from {read_csv(self.scratch / f'{name}.csv', types)}")
        described = catalogue.pjm_tables() | catalogue.inputs() | catalogue.reports()
        staged = [*described.values(), catalogue.notes()]
        hours = ", ".join(HOUR_COLUMNS)
        self._parts["hour_labels"] = [
            f"select unnest([{hours}]) as label from (select distinct {hours} from ({part}))"
            for table in staged
            if table.period == "hour"
            for part in self._parts[table.name]
        ]
        empty = {table.name: _select(table, {}, "") + " where false" for table in staged}
        for table in catalogue.run_tables().values():
            nulls = ", ".join(f'null::{c.data_type} as "{c.name}"' for c in table.columns)
            empty[table.name] = f"select {nulls} where false"
        views = [
            f"create view {SCHEMA}.{name} as {' union all '.join(self._parts[name]) or nothing}"
            for name, nothing in empty.items()
        ]
        self.connection.execute("; ".join(["begin", f"create schema {SCHEMA}", *views, "commit"]))
        return list(empty)

    def leave_out(self, rows: str) -> None:
        """Takes the rows of a query, each an input_name and a source_row, out of the views."""
        self.connection.execute(f"create table landing.left_out as {rows}")
        for name in filter(self._parts.get, catalogue.inputs()):
            self.connection.execute(
                f"create or replace view {SCHEMA}.{name} as"
                f" from ({' union all '.join(self._parts[name])}) where source_row not in"
                f" (select source_row from landing.left_out where input_name = '{name}')"
            )

    def release(self) -> None:
        self.connection.execute(f"drop schema if exists {SCHEMA} cascade; detach landing")

    def _add(self, header: Header, file: str, faults: list[Fault]) -> None:
        number = next(self._numbers)
        table, raw = header.table, f"landing.file_{number}"
        source_row = f"rowid + {number << 40} as source_row"
        bulk = self._load_in_bulk(header, raw)
        if bulk:
            rows = (
                f"(select *, rowid + {header.row.line + 1} as source_line, {source_row} from {raw})"
            )
        else:
            types = {"source_line": "bigint"} | dict.fromkeys(header.positions, "varchar")
            create_table(self.connection, raw, types, data_rows(header, faults), self.scratch)
            rows = f"(select *, {source_row} from {raw})"
        row_count = scalar(self.connection, f"select count(*) from {raw}")
        self.row_counts[table.name] += row_count

        kinds = {
            name: name if name in HOUR_COLUMNS else table.by_name[name].kind
            for name in header.positions
            if name in table.landed_names
        }
        cells = {name: name for name in kinds}
        if "hour_ending" in header.positions:
            # The joint stays if one side is blank, or a date at midnight would pass for hour 24.
            joined = f"concat(trim(date), '{SPLIT_HOUR}', trim(hour_ending))"
            rows = f"(select *, nullif({joined}, '{SPLIT_HOUR}') as split_hour from {rows})"
            kinds["split_hour"] = "ept_hour_ending"
            cells["ept_hour_ending"] = (
                f"coalesce({cells.get('ept_hour_ending', 'null')}, split_hour)"
            )
        figures = [name for name, kind in kinds.items() if kind in ("number", "share")]
        if bulk and bulk.has_plain_numbers:
            kinds, figures = {n: kind for n, kind in kinds.items() if n not in figures}, []

        mark = decimal_mark(self.connection, rows, figures, header.grid.delimiter)
        may_be_ours = table.abbreviation or table.meta.get("guarded")
        is_guarded = bool(may_be_ours and (header.grid.delimiter or header.grid.sheet))
        clean = respelled(self.connection, rows, kinds, mark, is_guarded, self.scratch)
        if {"split_hour", "ept_hour_ending"} <= kinds.keys():
            faults.extend(self._split_hour_faults(clean or rows))
        select = f"{_select(table, cells, file)} from {clean or rows}"
        if not clean and row_count >= _KEPT_APART:
            self._parts[table.name].append(select)
            return
        pool = f"landing.{table.name}"
        verb = f"insert into {pool}" if pool in self._pooled else f"create table {pool} as"
        self.connection.execute(f"{verb} {select}; drop table {raw}")
        if pool not in self._pooled:
            self._pooled.add(pool)
            self._parts[table.name].append(f"from {pool}")

    def _load_in_bulk(self, header: Header, raw: str) -> Bulk | None:
        """Lets DuckDB read the file, and keeps the result if each line gave one row with a key."""
        is_padded = not header.row.cells[-1].strip()
        bulk = None if header.has_pjm_title or is_padded else header.grid.bulk(header.row)
        if not bulk:
            return None
        columns = ", ".join(f"c{at} as {name}" for name, at in header.positions.items())
        try:
            self.connection.execute(f"create table {raw} as select {columns} from {bulk.relation}")
        except (duckdb.InterruptException, duckdb.OutOfMemoryException):
            raise
        except (duckdb.Error, UnicodeError):  # the slower reader names the fault, if there is one
            return None
        # A row of bare commas, a repeated header and End of Report are no rows, which the slower
        # reader knows. Each has a blank key or a word for one.
        keys = [c.name for c in header.table.columns if c.is_key and c.kind in _DIGIT_KEYS]
        key = next(
            (n for n in (*keys, *HOUR_COLUMNS, "hour_ending") if n in header.positions), None
        )
        if key is None:
            return None
        is_odd = f"coalesce({key}, '') not between '0' and ':'"
        if not header.grid.delimiter:  # a text file's lines were measured before
            is_odd += f" or strlen(concat({', '.join(header.positions)})) > {LINE_CHARACTERS}"
        figures = [c.name for c in header.table.columns if c.kind in ("number", "share")]
        # Plain bytes can still spell 1 234.50 or 12.50-. A file that writes numbers so shows it
        # early, and staging refuses a stray one further down.
        is_spaced = [
            f"contains({figure}, ' ') or suffix({figure}, '-')"
            for figure in figures
            if bulk.has_plain_numbers and figure in header.positions
        ]
        rows, odd, spaced = self.connection.execute(
            f"select count(*), bool_or({is_odd}), (select bool_or("
            f"{' or '.join(is_spaced) or 'false'}) from (from {raw} limit {_SAMPLED})) from {raw}"
        ).fetchall()[0]
        if rows != bulk.row_count or odd:
            return None
        return bulk._replace(has_plain_numbers=False) if spaced else bulk

    def _split_hour_faults(self, rows: str) -> Iterator[Fault]:
        for line, label, split in self.connection.execute(
            f"select source_line, ept_hour_ending, split_hour from {rows}"
            " where split_hour not in (ept_hour_ending, rtrim(ept_hour_ending, '*'))"
        ).fetchall():
            message = f"The columns date and hour_ending disagree: they give {split}. Correct one."
            yield Fault("hours_disagree", message, line, "ept_hour_ending", label)


def _select(table: Table, cells: dict[str, str], file: str) -> str:
    columns = ", ".join(
        f"{cells.get(name, 'null::varchar')} as {name}" for name in table.landed_names
    )
    place = (
        "source_line, source_row" if cells else "0::bigint as source_line, 0::bigint as source_row"
    )
    return f"select {literal(file)} as source_file, {place}, {columns}"
