"""The download buttons. A file is made only when its button is pressed."""

import io
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import streamlit as st

from msrs.catalogue import Table
from msrs.dashboard import decided, words
from msrs.dashboard.fields import ACCOUNT, Field
from msrs.dashboard.stored import Source, Stored
from msrs.results.check_summary import gather
from msrs.results.evidence import FOR_PJM
from msrs.results.report_rows import Selection
from msrs.spreadsheet_text import guarded
from msrs.sql import Connection, Record, stream
from msrs.writing import check_files, check_workbook, dispute_files
from msrs.writing.csv_files import write_csv
from msrs.writing.report_files import write_reports

MOST_ROWS = 500_000  # a download is held in memory
_HELD_BACK = (
    "This {} is held back, since you have changed what is accepted in it. Check"
    " again for a new one, and do not send the one in the output folder."
)


def _button(
    text: str,
    name: str,
    source: Source,
    write: Callable[[Connection, Path], object],
    disabled: bool = False,
) -> None:
    """`write` fills a folder with one file, or with several for a ZIP."""

    def content() -> bytes:
        with TemporaryDirectory(prefix="msrs-") as scratch:
            with source.opened() as connection:
                write(connection, Path(scratch))
            files = sorted(Path(scratch).iterdir())
            if not name.endswith(".zip"):
                return files[0].read_bytes()
            packed = io.BytesIO()
            with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
                for file in files:
                    archive.write(file, file.name)
            return packed.getvalue()

    st.download_button(text, content, name, on_click="ignore", disabled=disabled)


def table(name: str, source: Source, fields: Sequence[Field], rows: str, row_count: int) -> None:
    """Every row that passes the filters, in the table's order and with its columns."""
    columns = [each for each in fields if each.name]
    file = f"{name.lower().replace(' ', '_')}_selection.csv"

    def write(connection: Connection, work: Path) -> None:
        found = stream(connection, f"select {', '.join(each.sql for each in columns)} {rows}")
        written = ([c.written(v) for c, v in zip(columns, row, strict=True)] for row in found)
        write_csv(work / file, [guarded(each.name) for each in columns], written)

    if row_count > MOST_ROWS:
        st.caption(f"A download has at most {MOST_ROWS:,} rows.", width="content")
    else:
        _button("Download these rows", file, source, write)


def workbook(check: Stored) -> None:
    """It is written from the check, since check.xlsx stays old while a spreadsheet has it open."""

    def write(connection: Connection, work: Path) -> None:
        check_workbook.write(connection, gather(connection), work)

    if check.rows(f"from ({decided.outdated(check)}) limit 1"):
        with st.popover("Download workbook"):
            words.say(_HELD_BACK.format("workbook"))
    else:
        _button("Download workbook", check_workbook.NAME, check, write)


def disputes(check: Stored) -> None:
    """Each is written from the check. One that a decision has since outdated is held back."""

    def write(name: str, connection: Connection, work: Path) -> None:
        for other in set(dispute_files.write(connection, work)) - {name}:
            (work / other).unlink()

    if not check.has("fct_invoice_lines"):
        return
    accounts = check.rows(
        f"""
        select customer_id, {ACCOUNT.sql} as name, is_stale from (
            select customer_id, bool_or(is_stale) as is_stale
            from ({decided.findings(check)}) where is_stale or ({FOR_PJM}) group by all
        ) left join {check.accounts} using (customer_id) order by name
        """
    )
    if accounts:
        with st.popover("Download a dispute"):
            for each in accounts:
                name = f"dispute-{each['customer_id']}.xlsx"
                words.say(each["name"])
                if each["is_stale"]:
                    words.say(_HELD_BACK.format("dispute"))
                else:
                    _button(name, name, check, partial(write, name))


def findings(check: Stored, rows: str) -> None:
    """With the decisions that were made since the check."""
    today = decided.findings(check)

    def write(connection: Connection, work: Path) -> None:
        connection.execute(f"create temporary table chosen as {rows}")
        connection.execute(f"create temporary table decided as {today}")
        connection.execute("create or replace temporary view fct_findings as from decided")
        check_files.write_findings(connection, work, "from chosen")

    _button("Download these findings", check_files.FINDINGS, check, write)


def text(label: str, name: str, lines: list[str]) -> None:
    st.download_button(label, "\n".join([*lines, ""]), file_name=name, on_click="ignore")


def report(build: Stored, layout: Table, selection: Selection, tally: Record) -> None:
    """The files of msrs export. Each is for one account, so several accounts come as a ZIP."""

    def write(connection: Connection, work: Path) -> None:
        list(write_reports(connection, layout, selection, "csv", work, lambda *_: None))

    days = f"{selection.start:%Y%m%d}_{selection.end:%Y%m%d}"
    label, name = "Download CSVs (ZIP)", f"{days}.zip"
    if tally["is_one_account"]:
        code = re.sub("[^A-Za-z0-9-]", "_", tally["customer_code"])
        label, name = "Download CSV", f"{code}_{days}.csv"
    _button(label, f"{layout.abbreviation}_{name}", build, write, tally["row_count"] > MOST_ROWS)
