"""msrs check: holds PJM's reports and bills against their own operands and the user's inputs."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from msrs import input_issues, terminal
from msrs.commands import check_summary
from msrs.engines.settlement import DATABASE, Settings, new_database, settle
from msrs.errors import Refusal
from msrs.reading.bills import land_bills
from msrs.reading.downloads import land_downloads
from msrs.reading.inputs import check_folders, land_inputs
from msrs.sql import Connection, scalar, stream
from msrs.store import database
from msrs.store.csv_files import Figure, is_foreign, write_csv
from msrs.store.workspace import output_workspace, publish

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
_HISTORY_MODELS = ("fct_label_months+", "fct_label_line_items+")


def check(
    downloads: Sequence[Path],
    out: Path,
    inputs: Path | None = None,
    whole_market: bool = False,
    bills: Sequence[Path] = (),
    tolerance: str = "0.01",
) -> bool:
    """Returns whether anything differs."""
    if not re.fullmatch(r"\d{1,12}(\.\d{0,9})?|\.\d{1,9}", tolerance, re.ASCII):
        raise Refusal(f'The tolerance "{tolerance}" is not an amount. Write one such as 0.01.')
    if inputs:
        check_folders(inputs, out)
    settings = Settings("check", whole_market, True, inputs is not None, Decimal(tolerance))
    # The data tests are of the reports from the inputs.
    excluded = _HISTORY_MODELS if inputs else (*_HISTORY_MODELS, "resource_type:test")

    with output_workspace(out) as work, terminal.progress() as step:
        database.stamp_if_readable(out / database.CHECK)  # refuses a file that is not ours
        files = {VARIANCES: _VARIANCE_COLUMNS, TIE_OUT: _TIE_OUT_COLUMNS}
        for name, columns in files.items():
            if is_foreign(out / name, columns):
                raise Refusal(
                    f"{out / name} is not as msrs wrote it. Move it, or choose another --out."
                )
        with new_database(work) as landing:
            land_downloads(downloads, [out, *bills], landing, step)
            land_bills(bills, landing)
            if inputs:
                land_inputs(inputs, landing, step)
            settle(landing, settings, excluded, out, step)

            connection = landing.connection
            database.stamp(connection, settings.label, 0)
            written = [VARIANCES]
            write_csv(work / VARIANCES, _VARIANCE_COLUMNS, _variances(connection))
            # An earlier check's tie-out must not pass for this one's.
            if bills or (out / TIE_OUT).exists():
                written.append(TIE_OUT)
                query = (
                    f"select {', '.join(_TIE_OUT_COLUMNS)} from fct_bill_tie_out order by 1, 2, 3"
                )
                write_csv(work / TIE_OUT, _TIE_OUT_COLUMNS, stream(connection, query))
            differs = scalar(
                connection,
                "select exists (from fct_variances)"
                " or exists (from fct_bill_tie_out where is_variance)",
            )
        publish([*((work / n, out / n) for n in written), (work / DATABASE, out / database.CHECK)])
        input_issues.clear_old_list(out)

        with database.open_file(out / database.CHECK) as connection:
            summary = check_summary.gather(connection)
    check_summary.show(summary)
    terminal.say(f"Wrote {' and '.join(str(out / name) for name in written)}.")
    return bool(differs)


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
