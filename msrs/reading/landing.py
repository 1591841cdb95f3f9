"""The tables that dbt's sources read: every file's rows as text, with their file and line."""

import csv
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from msrs import catalogue
from msrs.catalogue import HOUR_COLUMNS, Table
from msrs.reading.issues import Fault, Issue
from msrs.sql import Connection, create_table, file_literal, literal, no_rows, read_spool

SCHEMA = "main_landing"
PLACE = {"source_file": "varchar", "source_line": "bigint", "source_row": "bigint"}
ROW_STEP = 32  # from one row's source_row to the next, which leaves room for a wide day's hours
_PERIODS = (*HOUR_COLUMNS, "date", "month", "first_date", "last_date")


class Landed(NamedTuple):
    """What another process has landed."""

    files: dict[str, Path]  # of Parquet, by table
    issues: list[Issue]
    row_counts: Counter[str]
    unread_figures: list[tuple[str, Issue]]
    next_row: int


class Landing:
    """Holds the rows in memory, from where DuckDB spills them, so no raw text is stored."""

    def __init__(self, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.issues: list[Issue] = []
        self.row_counts: Counter[str] = Counter()
        self.unread_figures: list[tuple[str, Issue]] = []  # each with the input that it belongs in
        self.first_row = 0  # the source_row at which the next file starts
        self.definitions: list[str] = []  # statements that add functions to SCHEMA
        self.found_in_folders: set[str] = set()  # the downloads that the user did not name
        self._parts: defaultdict[str, list[str]] = defaultdict(list)
        connection.execute(
            "attach ':memory:' as landing; set enable_progress_bar = false;"
            f" set global TimeZone = 'UTC'; set temp_directory = {literal(scratch / 'spill')}"
        )

    @contextmanager
    def reading(self, input_name: str, file: str) -> Iterator[None]:
        """Notes a fault that ends the reading of one file, so that the next is read too."""
        try:
            yield
        except Fault as fault:
            self.issues.append(fault.at(input_name, file))

    def warn(
        self, kind: str, message: str, input_name: str, file: str, line: int | None = None
    ) -> None:
        self.issues.append(Issue("warning", kind, input_name, file, line, None, None, message))

    def count_file(self, name: str, row_count: int) -> None:
        self.row_counts[name] += row_count
        self.first_row += 1 << 40

    def has_met(self, name: str) -> bool:
        """Tells whether a table has rows, or had a file that was refused."""
        errors = (issue.input_name for issue in self.issues if issue.severity == "error")
        return bool(self.row_counts[name]) or name in errors

    def rows_of(self, name: str) -> str:
        """Returns a query of the rows that have landed in a table, or "" if there are none."""
        return " union all ".join(self._parts[name])

    def add_in_place(self, table: Table, names: Sequence[str], relation: str) -> None:
        """Lands a relation that will stay. It has the columns of PLACE, and those in `names`."""
        self._parts[table.name].append(_select(table, names, relation))

    def add_query(self, name: str, query: str) -> None:
        """Lands a query that has all of a table's columns, and that will stay valid."""
        self._parts[name].append(query)

    def add_copy(self, table: Table, names: Sequence[str], relation: str) -> None:
        """Copies the rows of a temporary relation. All copies for one table are kept together."""
        pool = f"landing.{table.name}"
        is_new = f"from {pool}" not in self._parts[table.name]
        verb = f"create table {pool} as" if is_new else f"insert into {pool}"
        self.connection.execute(f"{verb} {_select(table, names, relation)}")
        if is_new:
            self._parts[table.name].append(f"from {pool}")

    def add_clean(self, name: str, rows: Iterable[Sequence[object]]) -> None:
        """Lands rows that need no respelling. Each is its file, its line and then its cells."""
        spool = self.scratch / f"{name}.csv"
        if not spool.exists():
            types = PLACE | dict.fromkeys(catalogue.pjm_tables()[name].landed_names, "varchar")
            self.add_query(name, f"from {read_spool(spool, types)}")
        first_row = self.first_row
        self.count_file(name, 0)
        with spool.open("a", encoding="utf-8", errors="backslashreplace", newline="") as text:
            csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(
                [file, line, row, *cells]
                for row, (file, line, *cells) in enumerate(rows, first_row)
            )

    def handed_over(self) -> Landed:
        files = {
            name: self.scratch / f"{name}.parquet" for name in self._parts if self._parts[name]
        }
        for name, file in files.items():
            self.connection.execute(f"copy ({self.rows_of(name)}) to {literal(file)}")
        return Landed(files, self.issues, self.row_counts, self.unread_figures, self.first_row)

    def join(self, landed: Landed) -> None:
        """Takes over what another process landed, as if it had been read next."""
        for name, file in landed.files.items():
            moved_on = f"* replace (source_row + {self.first_row} as source_row)"
            self.add_query(name, f"select {moved_on} from {_parquet(file)}")
        self.issues += landed.issues
        self.row_counts.update(landed.row_counts)
        self.unread_figures += landed.unread_figures
        self.first_row += landed.next_row

    def add_run_table(self, name: str, rows: Iterable[Sequence[object]]) -> None:
        types = {column.name: column.data_type for column in catalogue.run_tables()[name].columns}
        create_table(self.connection, f"landing.{name}", types, rows, self.scratch)
        self._parts[name] = [f"from landing.{name}"]

    def add_run_row(self, name: str, row: Sequence[object]) -> None:
        if not self._parts[name]:
            self.add_run_table(name, [])
        self.connection.execute(f"insert into landing.{name} values ({'?,' * len(row)})", row)

    def add_labels(self, names: Iterable[str], rows: str) -> None:
        """The calendar has only the years of the hours and days that a query's columns hold."""
        if periods := ", ".join(name for name in names if name in _PERIODS):
            distinct = f"(select distinct {periods} from ({rows}))"
            self.add_query("period_labels", f"select unnest([{periods}]) as label from {distinct}")

    def add_run_parquet(self, name: str, file: Path) -> None:
        self.add_run_table(name, [])
        self.connection.execute(f"insert into landing.{name} from {_parquet(file)}")

    def finish(self) -> list[str]:
        """Gives each source a view, empty where nothing was landed, and returns their names."""
        self.add_run_table("loader_issues", self.issues)
        described = catalogue.pjm_tables() | catalogue.inputs() | catalogue.checked_reports()
        staged = [*described.values(), catalogue.notes()]
        for table in staged:
            for part in self._parts[table.name]:
                self.add_labels(table.landed_names, part)
        empty = {table.name: _select(table, (), no_rows(PLACE)) for table in staged}
        for table in catalogue.run_tables().values():
            empty[table.name] = f"from {no_rows({c.name: c.data_type for c in table.columns})}"
        views = [
            f"create view {SCHEMA}.{name} as {self.rows_of(name) or nothing}"
            for name, nothing in empty.items()
        ]
        statements = ["begin", f"create schema {SCHEMA}", *views, *self.definitions, "commit"]
        self.connection.execute("; ".join(statements))
        return list(empty)

    def leave_out(self, rows: str) -> None:
        """Hides some rows from the views. The query gives each one's input_name and source_row."""
        self.connection.execute(f"create table landing.left_out as {rows}")
        for name in filter(self._parts.get, catalogue.inputs()):
            self.connection.execute(
                f"create or replace view {SCHEMA}.{name} as"
                f" from ({self.rows_of(name)}) where source_row not in"
                f" (select source_row from landing.left_out where input_name = '{name}')"
            )

    def leave_out_files(self, files: Collection[str]) -> None:
        """Hides every row of some downloads, before or after the views are made."""
        names = filter(self._parts.get, catalogue.checked_reports() | catalogue.pjm_tables())
        for name in names if files else ():
            listed = ", ".join(map(literal, files))
            self._parts[name] = [f"from ({self.rows_of(name)}) where source_file not in ({listed})"]
            if "loader_issues" in self._parts:
                view = f"create or replace view {SCHEMA}.{name} as {self.rows_of(name)}"
                self.connection.execute(view)

    def release(self) -> None:
        self.connection.execute(f"drop schema if exists {SCHEMA} cascade; detach landing")


def _select(table: Table, names: Sequence[str], relation: str) -> str:
    cells = (name if name in names else f"null::varchar as {name}" for name in table.landed_names)
    return f"select {', '.join([*PLACE, *cells])} from {relation}"


def _parquet(file: Path) -> str:
    return f"read_parquet({file_literal(file)}, hive_partitioning = false)"
