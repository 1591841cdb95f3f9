"""Figures that each fit their column, and overflow it once they are multiplied or added up."""

import re

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.issues import Issue
from msrs.results.issues import describe
from msrs.sql import Connection

_OVERFLOW = re.compile(
    r"(?i)Overflow in|Could not cast value \S+ to DECIMAL|value is out of range|is past the range"
)
_ABSURD = 1e9
_OF_OTHER_REPORTS = """
    select size, value, column_name, file, line from (
        select file, line, unnest(cells) as value, generate_subscripts(cells, 1) as column_position,
            abs(try_cast(value as double)) as size
        from (
            select file, line, split(coalesce(figures, cells), chr(31)) as cells
            from main_intermediate.chk_other_rows
        )
    ) join (select source_file as file, * from main_staging.stg_other_columns)
        using (file, column_position)
    where column_use in ('figure', 'either') and isfinite(size)
"""


def is_overflow(message: str) -> bool:
    return bool(_OVERFLOW.search(message))


def absurd_figure(connection: Connection) -> list[Issue]:
    """The largest figure in the files, if it is large enough to be the cause."""
    stored = connection.execute("select table_name from duckdb_tables()").fetchall()
    tables = (catalogue.inputs() | catalogue.reports() | catalogue.pjm_tables()).values()
    queries = [
        f"select abs({name})::double, {name}::varchar, '{name}', source_file, source_line"
        f" from main_staging.stg_{table.name}"
        for table in tables
        for name in table.figures
        if (f"stg_{table.name}",) in stored
    ] + [_OF_OTHER_REPORTS] * (("chk_other_rows",) in stored)
    largest = "order by 1 desc nulls last limit 1"
    each_largest = " union all ".join(f"({query} {largest})" for query in queries)
    message = "This figure is too large to compute with. Check it, and its unit."
    return [
        Issue("error", "too_large", "downloads", file, line, column, value, message)
        for size, value, column, file, line in connection.execute(
            f"{each_largest} {largest}"
        ).fetchall()
        if (size or 0) >= _ABSURD
    ]


def refuse_overflow(connection: Connection, message: str) -> None:
    """If a database's error is one, names its cause."""
    if is_overflow(message):
        named = [describe(each._asdict()) for each in absurd_figure(connection)]
        cause = named[0] if named else f"{message.strip()}. Check the figures' sizes and units."
        raise Refusal(
            f"Some figures give more than a column can hold. {cause} Nothing was changed."
        )
