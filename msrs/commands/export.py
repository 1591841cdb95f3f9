"""msrs export: the reports as MSRS-style CSV or XML, or the marts as Parquet."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import groupby
from pathlib import Path

from msrs import catalogue, report_files, terminal
from msrs.catalogue import Table
from msrs.errors import Refusal
from msrs.report_rows import (
    Selection,
    date_option,
    find_accounts,
    refuse_range_over_cutover,
    selected_rows,
    time_order,
)
from msrs.sql import Connection, identifier, literal, stream
from msrs.store import history
from msrs.store.workspace import export_workspace, publish
from msrs.terminal import Step


def export(
    folder: Path,
    to: Path,
    file_format: str = "csv",
    report: str | None = None,
    customer: str | None = None,
    start: str | None = None,
    end: str | None = None,
    label: str | None = None,
) -> None:
    layouts = catalogue.layouts_of(report)
    first, last = date_option(start, "--start"), date_option(end, "--end")
    if first and last and first > last:
        raise Refusal(f"--start {start} is after --end {end}.")

    with history.open_build(folder, label) as connection:
        accounts = () if customer is None else tuple(find_accounts(connection, customer))
        selection = Selection(accounts, first, last)
        if (first or last) and any(layout.abbreviation == "ORCh" for layout in layouts):
            _check_opres_range(connection, selection)
        with export_workspace(to) as work, terminal.progress() as step:
            connection.execute(f"set temp_directory = {literal(work / 'spill')}")
            if file_format == "parquet":
                names = list(_write_parquet(connection, layouts, selection, work, step))
            else:
                names = [
                    name
                    for layout in layouts
                    for name in write_reports(
                        connection, layout, selection, file_format, work, step
                    )
                ]
            for name in names:
                _refuse_to_replace_foreign(to / name)
            publish([(work / name, to / name) for name in names])
    if names:
        terminal.say(f"Wrote {terminal.count(len(names), 'file')} to {to}.")
    else:
        terminal.say("No report has a row for these accounts and dates, so no file was written.")


def _refuse_to_replace_foreign(path: Path) -> None:
    """A download of PJM's may well have the name that an export would take."""
    if path.is_file() and not report_files.is_an_export(path):
        raise Refusal(f"{path} exists, and msrs did not write it. Move it, or choose another --to.")


def _check_opres_range(connection: Connection, selection: Selection) -> None:
    """An end that is left open is that of the data."""
    first, last = connection.execute(
        "select min(operating_date), max(operating_date) from fct_opres_days"
        f" where {selection.condition('customer_id', 'operating_date')}"
    ).fetchall()[0]
    start, end = selection.start or first, selection.end or last
    if start and end:
        refuse_range_over_cutover(start, end)


def _file_codes(connection: Connection) -> dict[int, str]:
    """Each account's code as part of a file name, with its ID where two would be alike."""
    accounts = connection.execute("select customer_id, customer_code from dim_accounts").fetchall()
    safe = {number: re.sub("[^A-Za-z0-9-]", "_", code) for number, code in accounts}
    uses = Counter(code.lower() for code in safe.values())
    return {n: code if uses[code.lower()] == 1 else f"{code}.{n}" for n, code in safe.items()}


def write_reports(
    connection: Connection,
    layout: Table,
    selection: Selection,
    file_format: str,
    work: Path,
    step: Step,
) -> Iterator[str]:
    rows = selected_rows(layout, selection)
    codes = _file_codes(connection)
    headings = {
        str(number): (codes[number], _heading(layout, code, selection, first, last))
        for number, code, first, last in connection.execute(
            f"select customer_id, customer_code, min(row_date), max(row_date)"
            f" from {rows} group by all"
        ).fetchall()
    }
    printed = report_files.printed_columns(layout, file_format)
    query = (
        f"select {printed} from {rows} as chosen order by chosen.customer_id, {time_order(layout)}"
    )
    for number, account_rows in groupby(stream(connection, query), key=lambda row: row[0]):
        code, heading = headings[number]
        days = "_".join(day.isoformat().replace("-", "") for day in (heading.start, heading.end))
        name = f"{layout.abbreviation}_{code}_{days}.{file_format}"
        step("Exporting", name)
        with (work / name).open("w", encoding="utf-8", newline="") as file:
            report_files.WRITERS[file_format](file, heading, account_rows)
        yield name


def _heading(
    layout: Table, code: str, selection: Selection, first: date, last: date
) -> report_files.Heading:
    if layout.period == "month":
        last = (last + timedelta(days=31)).replace(day=1) - timedelta(days=1)
    return report_files.Heading(layout, code, selection.start or first, selection.end or last)


def _write_parquet(
    connection: Connection, layouts: list[Table], selection: Selection, work: Path, step: Step
) -> Iterator[str]:
    queries = {
        layout.meta["table"]: (
            f"select * exclude (row_date, row_order) from {selected_rows(layout, selection)}"
            f" order by {time_order(layout)}"
        )
        for layout in layouts
    }
    facts = {layout.meta["fact"] for layout in layouts}
    other_facts = {layout.meta["fact"] for layout in catalogue.reports().values()} - facts
    for table, columns in connection.execute(
        "select table_name, list(column_name) from information_schema.columns"
        " where table_catalog = current_database() and table_schema = 'main'"
        " and (table_name like 'fct_%' or table_name like 'dim_%') group by all order by all"
    ).fetchall():
        if table not in other_facts:
            filters = (
                name if name in columns else ""
                for name in ("customer_id", "operating_date", "month")
            )
            queries[table] = f"from {identifier(table)} where {selection.condition(*filters)}"
    options = f"format parquet, kv_metadata {{{report_files.PARQUET_MARK}: 'true'}}"
    for table, query in queries.items():
        name = f"{re.sub('[^a-z0-9_]', '_', table)}.parquet"
        step("Exporting", name)
        connection.execute(f"copy ({query}) to {literal(work / name)} ({options})")
        yield name
