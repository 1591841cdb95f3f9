"""Figures that each fit their column, and overflow it once they are added up."""

import re

from msrs import catalogue
from msrs.errors import Refusal
from msrs.sql import Connection

_OVERFLOW = re.compile(r"(?i)Overflow in|Could not cast value \S+ to DECIMAL|value is out of range")


def refuse_overflow(connection: Connection, message: str) -> None:
    """If a database's error is one, names the largest figure in the files."""
    if not _OVERFLOW.search(message):
        return
    staged = connection.execute("select table_name from duckdb_tables()").fetchall()
    tables = (catalogue.inputs() | catalogue.reports() | catalogue.pjm_tables()).values()
    largest = " union all ".join(
        f"(select abs({name})::double, {name}::varchar, '{name}', source_file, source_line"
        f" from main_staging.stg_{table.name} order by 1 desc nulls last limit 1)"
        for table in tables
        for name in table.figures
        if (f"stg_{table.name}",) in staged
    )
    found = connection.execute(f"{largest} order by 1 desc nulls last limit 1").fetchall()
    for _, value, column, file, line in found:
        raise Refusal(
            "Some figures add up to more than their column can hold. The largest is in"
            f' {file}, line {line}, column {column}, value "{value}". Check it, and its unit.'
            " Nothing was changed."
        )
