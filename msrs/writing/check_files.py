"""The CSV files of a check."""

from collections.abc import Iterator
from pathlib import Path

from msrs.errors import Refusal
from msrs.sql import Connection, stream
from msrs.writing.csv_files import Figure, is_foreign, write_csv

VARIANCES = "variances.csv"
TIE_OUT = "bill_tie_out.csv"
_VARIANCE_COLUMNS = (
    *("report", "customer_id", "period", "item_id", "column_number", "column_name"),
    *("pjm_value", "our_value", "difference", "cause", "file", "line"),
)
_TIE_OUT_COLUMNS = (
    "customer_id",
    "month",
    "line_item",
    "billed",
    "computed",
    "difference",
    "status",
)


def refuse_to_replace_foreign(out: Path) -> None:
    for name, columns in {VARIANCES: _VARIANCE_COLUMNS, TIE_OUT: _TIE_OUT_COLUMNS}.items():
        if is_foreign(out / name, columns):
            raise Refusal(
                f"{out / name} is not as msrs wrote it. Move it, or choose another --out."
            )


def write(connection: Connection, work: Path, with_tie_out: bool) -> list[str]:
    """Returns the names of the files."""
    write_csv(work / VARIANCES, _VARIANCE_COLUMNS, _variances(connection))
    if not with_tie_out:
        return [VARIANCES]
    query = f"select {', '.join(_TIE_OUT_COLUMNS)} from fct_bill_tie_out order by 1, 2, 3"
    write_csv(work / TIE_OUT, _TIE_OUT_COLUMNS, stream(connection, query))
    return [VARIANCES, TIE_OUT]


def _variances(connection: Connection) -> Iterator[list[object]]:
    query = (
        f"select {', '.join(_VARIANCE_COLUMNS)}, unit is not null from fct_variances"
        " order by report, customer_id, operating_date, period_id, item_id, column_position"
    )
    for *row, is_figure in stream(connection, query):
        if is_figure:
            row[6:8] = [value and Figure(value) for value in row[6:8]]
            if row[8] is not None:
                places = len((row[6] or row[7]).partition(".")[2])
                row[8] = Figure(f"{row[8]:.{places}f}")
        yield row
