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
_ABSURD = 1e18  # of a row's largest figure, squared, over the smallest of its totals
# Only a column that is billed, or that a formula names, is computed with.
_OF_OTHER_REPORTS = """
    select abs(try_cast(value as double)) ** 2 as size, value, file, line from (
        select split(coalesce(figures, cells), chr(31))[column_position] as value, file, line
        from main_intermediate.chk_other_rows
        join main_staging.stg_other_columns as listed on file = source_file
        where column_number in (select column_number from main_intermediate.chk_billed_columns)
            or exists (
                from main_intermediate.chk_formulas as f
                where contains(concat(f.operands, f.column_number), listed.column_number)
            )
    ) where isfinite(size)
"""


def is_overflow(message: str) -> bool:
    return bool(_OVERFLOW.search(message))


def _sizes(table: catalogue.Table) -> str:
    figures = [f"abs({name})" for name in table.figures]
    totals = ["1", *(f"nullif({each}::double, 0)" for each in figures if "tot" in each)]
    largest = f"greatest({', '.join(f'{each}::double' for each in figures)})"
    shown = " ".join(
        f"when {f}::double then {n}::varchar" for f, n in zip(figures, table.figures, strict=True)
    )
    return (
        f"select {largest} ** 2 / least({', '.join(totals)}), case {largest} {shown} end,"
        f" source_file, source_line from main_staging.stg_{table.name}"
    )


def absurd_figure(connection: Connection) -> list[Issue]:
    """The row whose figures can give the largest result, if that is enough to be the cause."""
    stored = connection.execute("select table_name from duckdb_tables()").fetchall()
    tables = (catalogue.inputs() | catalogue.reports() | catalogue.pjm_tables()).values()
    queries = [_sizes(t) for t in tables if t.figures and (f"stg_{t.name}",) in stored]
    queries += [_OF_OTHER_REPORTS] * ({("chk_other_rows",), ("chk_billed_columns",)} <= {*stored})
    largest = "order by 1 desc nulls last limit 1"
    found = connection.execute(
        f"{' union all '.join(f'({q} {largest})' for q in queries)} {largest}"
    )
    message = "This row's figures are too large to compute with. Check them, and their units."
    return [
        Issue("error", "too_large", "downloads", file, line, None, value, message)
        for size, value, file, line in found.fetchall()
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
