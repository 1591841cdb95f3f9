"""Lands PJM's own reports, each recognized by its columns."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading import spell_dates
from msrs.reading.body import cut_short
from msrs.reading.files import display_name, files_under, parts_of
from msrs.reading.grid import Grid, is_end_of_report
from msrs.reading.headers import Header, find_header, first_rows, is_pjm_title, spelling
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.spreadsheet_text import unguarded
from msrs.terminal import Step

# A file with this part of a report's figures is that report, and must then have them all.
_RECOGNIZED = 0.75
_PJM_TITLE_ROWS = 5
_LONGEST_TITLE_RANGE = 100 * 366


class Title(NamedTuple):
    """A row of the table download_titles."""

    layout: str
    file: str
    customer_code: str | None
    first_date: date | None
    last_date: date | None


def land_downloads(
    paths: Sequence[Path], others: Sequence[Path], landing: Landing, step: Step
) -> None:
    """`others` are the bills and the output folder, which may lie inside a folder of downloads."""
    files: dict[Path, Path] = {}
    for given in paths:
        if not given.exists():
            raise Refusal(f"{given} does not exist.")
        inside = [each.resolve() for each in others if given.resolve() in each.resolve().parents]
        for path in files_under(given):
            if not any(path.resolve().is_relative_to(each) for each in inside):
                files.setdefault(path.resolve(), path)

    titles: list[Title] = []
    for path in files.values():
        file = display_name(path)
        step("Reading the files", file)
        with landing.reading("downloads", file):
            try:
                parts = parts_of(path, file, landing.connection)
            except Fault as fault:
                if fault.kind != "unknown_format" or path in paths:
                    raise
                parts = [(file, [])]
            for name, grids in parts:
                titles += _land_part(name, grids, landing)

    if not titles and not any(issue.severity == "error" for issue in landing.issues):
        skipped = "".join(f"\n  {issue.file}" for issue in landing.issues)
        known = ", ".join(catalogue.abbreviations())
        raise Refusal(
            f"No file is one of the reports {known}." + (skipped and f" Skipped:{skipped}")
        )
    landing.add_run_table("download_titles", titles)


def _land_part(name: str, grids: list[Grid], landing: Landing) -> list[Title]:
    header = find_header(grids, catalogue.reports().values())
    if header and header.share >= _RECOGNIZED:
        with landing.reading(header.table.name, name):
            landing.add(header, name)
        return [_title(header.table.name, name, header.grid.title or _title_lines(header))]
    if header is None and grids and "rowset" in grids[0].title:
        # XML with no rows has no columns either. Only its wrapper can say what it covers.
        stated = grids[0].title
        layouts = [
            e for e in catalogue.reports().values() if e.abbreviation == stated.get("report")
        ]
        return [_title(layouts[0].name if layouts else "unknown", name, stated)]
    if grids:
        _refuse_cut_title(header.grid if header else grids[0])
    message = "Skipped: its columns are not those of any report that msrs computes."
    landing.issues.append(Fault("skipped_file", message, severity="warning").at("downloads", name))
    return []


def _refuse_cut_title(grid: Grid) -> None:
    """A download that stops in or just under its title must not pass for some other report."""
    rows = first_rows(grid)[0]
    has_end = any(is_end_of_report(re.sub("[,;]", "", "".join(row.cells))) for row in rows)
    if len(rows) <= _PJM_TITLE_ROWS and any(map(is_pjm_title, rows)) and not has_end:
        raise cut_short(rows[-1].line)


def _title_lines(header: Header) -> dict[str, str]:
    """The label,value pairs above a header. A value may also follow a colon in its label's cell."""
    pairs: dict[str, str] = {}
    for row in header.above:
        for cell, following in zip(row.cells, [*row.cells[1:], ""], strict=False):
            label, _, value = cell.partition(":")
            pairs.setdefault(label, value.strip() or following.strip())
    return pairs


def _title(layout: str, file: str, pairs: dict[str, str]) -> Title:
    def stated(pattern: str) -> str:
        return next((v for k, v in pairs.items() if re.fullmatch(pattern, spelling(k))), "")

    first = spell_dates.parse_date(stated("(report)?start(date)?"))
    last = spell_dates.parse_date(stated("(report)?end(date)?"))
    if not first or not last or (last - first).days > _LONGEST_TITLE_RANGE:
        first = last = None
    code = unguarded(stated("customer(code|account)"))
    return Title(layout, file, code or None, first, last)
