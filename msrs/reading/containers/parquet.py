"""Parquet files. Their column names count as line 1, and each row as a line."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from msrs.reading.containers.grid import Bulk, Grid, Row, check_width
from msrs.reading.issues import Fault
from msrs.sql import Connection, file_literal, scalar, stream


def grid(path: Path, connection: Connection) -> Grid:
    source = f"read_parquet({file_literal(path)}, hive_partitioning = false)"
    try:
        columns = connection.execute(f"describe from {source}").fetchall()
        physical = connection.execute(
            f"select name, type from parquet_schema({file_literal(path)})"
        )
        types = dict(physical.fetchall())
        row_count = scalar(connection, f"select count(*) from {source}")
    except duckdb.Error as error:
        raise _damaged() from error
    check_width(len(columns), 1)
    texts = ", ".join(
        f"{_as_text(f'#{index + 1}', column[1])} as c{index}"
        for index, column in enumerate(columns)
    )
    relation = f"(select {texts} from {source})"

    def rows() -> Iterator[Row]:
        yield Row(1, [column[0] for column in columns])
        try:
            with connection.cursor() as cursor:
                for line, cells in enumerate(stream(cursor, f"from {relation}"), 2):
                    yield Row(line, [cell or "" for cell in cells])
        except duckdb.Error as error:
            raise _damaged() from error

    return Grid(
        rows,
        lambda header: Bulk(relation, row_count) if header.line == 1 else None,
        types=[types.get(column[0]) or "" for column in columns],
    )


def _as_text(column: str, data_type: str) -> str:
    text = f"cast({column} as varchar)"
    if data_type == "DOUBLE":  # whose digits past the fifteenth are noise, as in a spreadsheet
        is_noisy = f"length({text}) > 16 and {column} <> round({column})"
        text = f"if({is_noisy}, printf('%.15g', {column}), {text})"
    return f"regexp_replace({text}, '[.]0$', '')" if data_type in ("DOUBLE", "FLOAT") else text


def _damaged() -> Fault:
    return Fault("unreadable_file", "This Parquet file is damaged or cut short. Write it again.")
