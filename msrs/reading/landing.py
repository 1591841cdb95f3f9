"""The tables that dbt's sources read: every file's rows as text, with their file and line."""

import csv
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading.inputs.header_faults import figures_of_other_inputs, header_faults
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.loading import load
from msrs.reading.inputs.shapes.steps import clean
from msrs.reading.issues import Fault, Issue
from msrs.reading.pjm.plain_downloads import PlainDownloads
from msrs.sql import Connection, create_table, file_literal, literal, read_spool, scalar

SCHEMA = "main_landing"
_PERIODS = (*HOUR_COLUMNS, "date", "month", "first_date", "last_date")
_KEPT_APART = 200_000  # rows from which a clean file is read in place rather than copied


class Landing:
    """Holds the rows in memory, from where DuckDB spills them, so no raw text is stored."""

    def __init__(self, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.issues: list[Issue] = []
        self.row_counts: Counter[str] = Counter()
        self.unread_figures: list[tuple[str, Issue]] = []  # each with the input that it belongs in
        self.plain_downloads = PlainDownloads(scratch)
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
        for name, fault in figures_of_other_inputs(header):
            self.unread_figures.append((name, fault.at(table.name, file)))

    def has_met(self, name: str) -> bool:
        """Whether a table has rows, or a file of it was refused."""
        errors = (issue.input_name for issue in self.issues if issue.severity == "error")
        return bool(self.row_counts[name]) or name in errors

    def add_clean(self, name: str, file: str, rows: Iterable[Sequence[object]]) -> None:
        """Lands rows that need no respelling. Each is its line, and then the table's columns."""
        spool = self.scratch / f"{name}.csv"
        self._spooled.setdefault(name, 0)
        with spool.open("a", encoding="utf-8", errors="backslashreplace", newline="") as text:
            writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
            for line, *cells in rows:
                self._spooled[name] += 1
                writer.writerow([file, line, self._spooled[name], *cells])

    def add_plain_downloads(self) -> None:
        """Lands the rows that `add` only gathered."""
        for header, relation in self.plain_downloads.take():
            select = _select(header.table, list(header.positions), "source_file")
            self._pool(header.table, f"{select} from {relation}")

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

    def add_run_parquet(self, name: str, file: Path) -> None:
        self.add_run_table(name, [])
        rows = f"read_parquet({file_literal(file)}, hive_partitioning = false)"
        self.connection.execute(f"insert into landing.{name} from {rows}")

    def finish(self) -> list[str]:
        """Gives each source a view, empty where nothing was landed, and returns their names."""
        self.add_run_table("loader_issues", self.issues)
        for name in self._spooled:
            types = {"source_file": "varchar", "source_line": "bigint", "source_row": "bigint"}
            types |= dict.fromkeys(catalogue.pjm_tables()[name].landed_names, "varchar")
            self._parts[name].append(f"from {read_spool(self.scratch / f'{name}.csv', types)}")
        described = catalogue.pjm_tables() | catalogue.inputs() | catalogue.reports()
        staged = [*described.values(), catalogue.notes()]
        self._parts["period_labels"] = [
            f"select unnest([{periods}]) as label from (select distinct {periods} from ({part}))"
            for table in staged
            if (periods := ", ".join(name for name in table.landed_names if name in _PERIODS))
            for part in self._parts[table.name]
        ]
        empty = {table.name: _select(table, (), "''") + " where false" for table in staged}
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
        table, raw, first_row = header.table, f"landing.file_{number}", number << 40
        if (row_count := self.plain_downloads.add(header, file, first_row)) is not None:
            self.row_counts[table.name] += row_count
            return
        rows = load(self.connection, self.scratch, header, raw, first_row, faults)
        as_loaded = rows.relation
        row_count = scalar(self.connection, f"select count(*) from {raw}")
        self.row_counts[table.name] += row_count
        accounts = " union all ".join(self._parts["customers"])
        clean(rows, f"({accounts})" if accounts else None)

        select = f"{_select(table, rows.names, literal(file))} from {rows.relation}"
        if rows.relation == as_loaded and row_count >= _KEPT_APART:
            self._parts[table.name].append(select)
            return
        self._pool(table, select)
        self.connection.execute(f"drop table {raw}")

    def _pool(self, table: Table, select: str) -> None:
        pool = f"landing.{table.name}"
        verb = f"insert into {pool}" if pool in self._pooled else f"create table {pool} as"
        self.connection.execute(f"{verb} {select}")
        if pool not in self._pooled:
            self._pooled.add(pool)
            self._parts[table.name].append(f"from {pool}")


def _select(table: Table, names: Sequence[str], file: str) -> str:
    """`file` is SQL for the name of the file."""
    columns = ", ".join(
        f"{name if name in names else 'null::varchar'} as {name}" for name in table.landed_names
    )
    place = (
        "source_line, source_row" if names else "0::bigint as source_line, 0::bigint as source_row"
    )
    return f"select {file} as source_file, {place}, {columns}"
