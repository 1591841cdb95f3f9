"""msrs export: the reports as MSRS-style CSV or XML, or the marts as Parquet."""

from pathlib import Path

from msrs import catalogue, terminal
from msrs.catalogue import Table
from msrs.errors import Refusal
from msrs.results.report_rows import Selection, date_range, find_accounts, refuse_range_over_change
from msrs.sql import Connection, literal
from msrs.store import history
from msrs.store.workspace import export_workspace, publish, warnings_of
from msrs.writing import report_files
from msrs.writing.parquet import has_same_accounts, write_parquet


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
    first, last = date_range(start, end)

    with history.open_build_or_check(folder, label) as connection:
        accounts = () if customer is None else tuple(find_accounts(connection, customer))
        if len(accounts) > 1 and file_format == "parquet":
            ids = ", ".join(map(str, accounts))
            raise Refusal(f'The accounts {ids} all have the code "{customer}". Give one ID.')
        selection = Selection(accounts, first, last)
        for layout in layouts:
            if (first or last) and "starts_on" in layout.meta:
                _refuse_range_over_layouts(connection, layout, selection)
        with export_workspace(to) as work, terminal.progress() as step:
            connection.execute(f"set temp_directory = {literal(work / 'spill')}")
            if file_format == "parquet":
                names = list(write_parquet(connection, layouts, selection, work, step))
                _refuse_to_mix_accounts(connection, to, names, selection)
            else:
                names = [
                    name
                    for layout in layouts
                    for name in report_files.write_reports(
                        connection, layout, selection, file_format, work, step
                    )
                ]
            for name in names:
                _refuse_to_replace_foreign(to / name)
            spares = publish([(work / name, to / name) for name in names])
    for warning in warnings_of(spares):
        terminal.say(warning)
    if names:
        terminal.say(f"Wrote {terminal.count(len(names), 'file')} to {to}.")
    else:
        terminal.say("No report has a row for these accounts and dates, so no file was written.")


def _refuse_to_replace_foreign(path: Path) -> None:
    """A download of PJM's may well have the name that an export would take."""
    if path.is_file() and not report_files.is_an_export(path):
        raise Refusal(f"{path} exists, and msrs did not write it. Move it, or choose another --to.")


def _refuse_to_mix_accounts(
    connection: Connection, to: Path, names: list[str], selection: Selection
) -> None:
    """A Parquet file's name does not say whose it is, so it would be sent on with the rest."""
    for path in sorted(to.glob("*.parquet")) if selection.customer_ids else ():
        stays = path.name not in names and path.is_file() and report_files.is_an_export(path)
        if stays and not has_same_accounts(connection, path, selection):
            raise Refusal(
                f"{path} is of an earlier export, and may hold other accounts. Remove that export,"
                " or choose another --to."
            )


def _refuse_range_over_layouts(connection: Connection, layout: Table, selection: Selection) -> None:
    """An end that is left open is that of the data."""
    first, last = connection.execute(
        f"select min(operating_date), max(operating_date) from {layout.meta['fact']}"
        f" where {selection.condition('customer_id', 'operating_date')}"
    ).fetchall()[0]
    start, end = selection.start or first, selection.end or last
    if start and end:
        refuse_range_over_change(layout, start, end)
