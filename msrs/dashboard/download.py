"""The download button: the files that msrs export writes, made only when it is pressed."""

import io
import re
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import streamlit as st

from msrs.dashboard.report_pages import Report
from msrs.writing.report_files import write_reports

MOST_ROWS = 500_000  # a download is held in memory


def button(report: Report) -> None:
    """An MSRS file is for one account, so several accounts come as a ZIP of files."""
    total, selection = report.total, report.selection
    days = f"{selection.start:%Y%m%d}_{selection.end:%Y%m%d}"
    if total["is_one_account"]:
        code = re.sub("[^A-Za-z0-9-]", "_", total["customer_code"])
        text, name, mime = "Download CSV", f"{code}_{days}.csv", "text/csv"
    else:
        text, name, mime = "Download CSVs (ZIP)", f"{days}.zip", "application/zip"
    st.download_button(
        text,
        partial(_content, report),
        file_name=f"{report.layout.abbreviation}_{name}",
        mime=mime,
        on_click="ignore",
        disabled=total["row_count"] > MOST_ROWS,
    )


def _content(report: Report) -> bytes:
    with TemporaryDirectory(prefix="msrs-") as scratch:
        work = Path(scratch)
        with report.build.opened() as connection:
            names = list(
                write_reports(
                    connection, report.layout, report.selection, "csv", work, lambda *_: None
                )
            )
        if report.total["is_one_account"]:
            return (work / names[0]).read_bytes()
        content = io.BytesIO()
        with ZipFile(content, "w", ZIP_DEFLATED) as archive:
            for name in names:
                archive.write(work / name, name)
        return content.getvalue()
