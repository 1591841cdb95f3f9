"""Small helpers for DuckDB. Users' text enters a query as a parameter or through `literal`."""

import csv
import glob
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

Connection = duckdb.DuckDBPyConnection
Record = dict[str, Any]

_LARGE_BYTES = 5_000_000


def literal(value: object) -> str:
    """A value as a SQL string literal, for the places that take no parameter."""
    return "'" + str(value).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def no_rows(types: Mapping[str, str]) -> str:
    """A relation with these columns and no rows."""
    nulls = ", ".join(f"null::{data_type} as {identifier(n)}" for n, data_type in types.items())
    return f"(select {nulls} where false)"


def file_literal(path: Path) -> str:
    """A path for DuckDB to read, which would take *, ? and [ as a pattern."""
    return literal(glob.escape(str(path)))


def records(connection: Connection, query: str, parameters: Sequence[object] = ()) -> list[Record]:
    cursor = connection.execute(query, parameters)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def scalar(connection: Connection, query: str, parameters: Sequence[object] = ()) -> Any:
    return connection.execute(query, parameters).fetchall()[0][0]


def stream(connection: Connection, query: str, parameters: Sequence[object] = ()) -> Iterable[Any]:
    """The rows of a query that may be too many to hold."""
    cursor = connection.execute(query, parameters)
    while batch := cursor.fetchmany(10_000):
        yield from batch


def read_csv(
    path: Path,
    types: Mapping[str, str],
    delimiter: str = ",",
    skip: int = 0,
    more: str = "auto_detect = false",
) -> str:
    """DuckDB's reader, told everything so that it guesses nothing."""
    columns = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in types.items())
    return (
        f"read_csv({file_literal(path)}, columns = {{{columns}}}, delim = {literal(delimiter)},"
        f" skip = {skip}, header = false, quote = '\"', escape = '\"',"
        f" strict_mode = true, compression = 'none', hive_partitioning = false, {more})"
    )


def read_spool(path: Path, types: Mapping[str, str], is_joined: bool = False) -> str:
    """For a CSV file of our own. DuckDB would take a carriage return in a cell for a line end.

    Unless it may look at a file, DuckDB takes it for small, and may hold it all for a join.
    """
    is_large = is_joined and path.stat().st_size > _LARGE_BYTES
    looks = f"auto_detect = {is_large}, sample_size = 1, comment = ''"
    return read_csv(path, types, more=rf"new_line = '\n', {looks}")


def create_table(
    connection: Connection,
    name: str,
    types: Mapping[str, str],
    rows: Iterable[Sequence[object]],
    scratch: Path,
) -> None:
    """Makes a table from Python rows by way of a file, which is far quicker than INSERT."""
    spool = scratch / "rows.csv"
    with spool.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
        csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(rows)
    connection.execute(f"create or replace table {name} as from {read_spool(spool, types)}")
    spool.unlink()
