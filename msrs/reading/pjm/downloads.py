"""Lands the reports and bills that a member downloaded. Each is recognized by its contents."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.files import Part, parts_of, readable, unpacked
from msrs.reading.containers.grid import Grid, Row, printable_cell
from msrs.reading.containers.listing import display_name, distinct_files
from msrs.reading.inputs.headers import find_header, first_rows, is_pjm_title
from msrs.reading.inputs.report_end import cut_short, is_end_of_report
from msrs.reading.inputs.tables import land_parts
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.reading.pjm import not_reports, unknown_columns
from msrs.reading.pjm.bills import find_bill, land_bill
from msrs.reading.pjm.other_downloads import OtherDownloads
from msrs.reading.pjm.other_reports import Download, Layout, find_other_report
from msrs.reading.pjm.outside_days import first_row_only, lies_outside
from msrs.reading.pjm.plain_downloads import PlainDownloads
from msrs.reading.pjm.titles import HEAD_ROWS, Title, swapped_period, title_of
from msrs.terminal import Step

# A file with this part of a report's figures is that report, and must then have them all.
_RECOGNIZED = 0.75
_NAMED_IN_REFUSAL = 20

Titles = dict[str, list[Title]]  # by file, with one for each account on its rows
Days = tuple[date | None, date | None]  # the first and the last that are checked


class _Readers(NamedTuple):
    plain: PlainDownloads
    other: OtherDownloads
    days: Days


def land_downloads(
    downloads: Sequence[Path],
    bills: Sequence[Path],
    others: Sequence[Path],
    landing: Landing,
    step: Step,
    days: Days = (None, None),
) -> list[Layout]:
    """Returns the layouts of the other reports.

    `others` are the inputs and the output folder, which may lie inside a folder of downloads.
    """
    files = distinct_files(downloads, [*bills, *others])
    plain = PlainDownloads(landing)
    readers = _Readers(plain, OtherDownloads(landing), days)
    titles: Titles = {}
    named = {display_name(path) for path in downloads}
    for path, file in _unpacked(files, landing, step):
        with landing.reading("downloads", file), readable(path):
            titles |= _land_download(path, file, file in named, readers)
    if downloads and not titles and not any(issue.severity == "error" for issue in landing.issues):
        raise _nothing_to_check(landing)
    faulty = _leave_out_faulty(titles, named, landing)
    landing.found_in_folders = titles.keys() - named

    given = {key: path for key, path in distinct_files(bills, []).items() if key not in files}
    for path, file in _unpacked(given, landing, step):
        with landing.reading("bills", file):
            titles |= _land_given_bill(path, file, plain)

    plain.finish()
    readers.other.finish()
    landing.leave_out_files(faulty)
    for file, accounts in _accounts_on_rows(landing).items():
        titles[file] = [
            title._replace(customer_id=number, customer_code=printable_cell(code))
            for title in titles.get(file, [])
            for number, code in accounts
        ]
    for file, each in titles.items():
        landing.add_clean("download_titles", file, [[1, *title] for title in each])
    return readers.other.layouts


def _leave_out_faulty(titles: Titles, named: set[str], landing: Landing) -> set[str]:
    """Drops each file with an error, so that no other is faulted for the rows that it lacks.

    If any file is left, the errors of those that the user did not name become warnings. Returns
    the names that were dropped. An archive or a file of several bills goes as a whole.
    """
    first = {each.file or "": each for each in reversed(landing.issues) if each.severity == "error"}
    faulty = {*first, *(name for name in titles for file in first if _is_in(name, file, "[/"))}
    for name in faulty:
        titles.pop(name, None)
    if titles:
        found = {file for file in faulty if not any(_is_in(file, name, "[") for name in named)}
        landing.issues[:] = [each for each in landing.issues if each.file not in found]
        landing.issues += (not_reports.as_warning(e) for file, e in first.items() if file in found)
    return faulty


def _is_in(name: str, file: str, joints: str) -> bool:
    return name == file or name.startswith(tuple(file + joint for joint in joints))


def _accounts_on_rows(landing: Landing) -> dict[str, list[tuple[str, str]]]:
    """Returns the account IDs and codes on the rows of each download of a computed report."""
    accounts: dict[str, list[tuple[str, str]]] = {}
    for rows in filter(None, map(landing.rows_of, catalogue.checked_reports())):
        for file, number, code in landing.connection.execute(
            f"select distinct source_file, customer_id, coalesce(customer_code, '')"
            f" from ({rows}) where regexp_full_match(customer_id, '[0-9]+')"
            " and try_cast(customer_id as integer) is not null order by all"
        ).fetchall():
            accounts.setdefault(file, []).append((number, code))
    return accounts


def _unpacked(files: dict[Path, Path], landing: Landing, step: Step) -> Iterator[tuple[Path, str]]:
    for number, path in enumerate(files.values(), 1):
        for member, name in unpacked(path, display_name(path), "downloads", landing):
            step("Reading the files", f"{number:,} of {len(files):,}: {name}")
            yield member, name


def _land_download(path: Path, file: str, is_named: bool, readers: _Readers) -> Titles:
    landing = readers.plain.landing
    titles: Titles = {}
    try:
        for part in parts_of(path, file, "downloads", landing):
            found = _land_part(part, readers)
            titles |= found or {}
            if found is None:
                landing.issues.append(
                    not_reports.seen_in(path, file, None).at("downloads", part[0])
                )
    except Fault as fault:
        seen = not_reports.seen_in(path, file, fault)
        is_refused = is_named and seen.kind != "failed_download"
        raise (fault if is_refused or seen.kind == not_reports.UNREAD else seen) from None
    return titles


def _land_part(part: Part, readers: _Readers) -> Titles | None:
    """Returns None if the part is neither a report nor a bill, and raises what hid which it is."""
    (name, grids), plain = part, readers.plain
    landing, head = plain.landing, _head(grids)
    if lies_outside(head, *readers.days):
        grids = [first_row_only(head)]
    if download := readers.other.known(grids, head):
        return _land_other(download, name, readers.other)
    header = plain.known_header(grids) or find_header(grids, catalogue.checked_reports().values())
    if header and header.share >= _RECOGNIZED:
        with landing.reading(header.table.name, name):
            plain.land(header, name)
            unknown_columns.land(header, name, landing)
            if fault := swapped_period(header.above):
                raise fault
        return {name: [_title(header.table.name, header.grid, header.above)]}
    if header is None and grids and grids[0].is_empty_report:
        # XML with no rows has no columns either. Only its wrapper can say what it covers.
        stated = grids[0].title.get("report")
        layouts = (e.name for e in catalogue.checked_reports().values() if e.abbreviation == stated)
        return {name: [_title(next(layouts, "unknown"), grids[0], [])]}
    if grids:
        _refuse_cut_title(header.grid if header else grids[0], name)
    if download := find_other_report(grids):
        return _land_other(download, name, readers.other)
    if grid := find_bill(grids, is_given_as_one=False):
        with landing.reading("bills", name):
            return land_bill(grid, name, plain)
        return {}
    return None


def _head(grids: list[Grid]) -> list[Row]:
    """The first rows of a CSV file: if it is as PJM sent it, its title, its header and one more."""
    with suppress(Fault):  # the search for its header names the fault
        if grids and grids[0].delimiter == ",":
            return list(islice(grids[0].rows(), HEAD_ROWS + 1))
    return []


def _land_other(download: Download, name: str, other: OtherDownloads) -> Titles:
    try:
        return {name: other.land(download, name)}
    except Fault as fault:
        other.landing.issues.append(not_reports.as_warning(fault.at("downloads", name)))
        return {}


def _land_given_bill(path: Path, file: str, plain: PlainDownloads) -> Titles:
    """A file given with --bill is one of PJM's bills, or else a plain table of amounts."""
    titles: Titles = {}
    parts = parts_of(path, file, "bills", plain.landing)
    for name, grids in parts:
        if grid := find_bill(grids, is_given_as_one=True):
            titles |= land_bill(grid, name, plain)
    if not titles:
        land_parts(parts, catalogue.pjm_tables()["bills"], plain.landing)
    return titles


def _title(layout: str, grid: Grid, above: list[Row]) -> Title:
    title = title_of(layout, [Row(1, list(pair)) for pair in grid.title.items()] or above)
    is_id = re.fullmatch("[0-9]{1,9}", title.customer_id)
    return title if is_id else title._replace(customer_id="")


def _refuse_cut_title(grid: Grid, name: str) -> None:
    """A download that stops in or just under its title must not pass for some other file."""
    rows = first_rows(grid)[0]
    has_end = any(is_end_of_report(re.sub("[,;]", "", row.text)) for row in rows)
    has_title = not_reports.has_pjms_words("\n".join(",".join(row.cells) for row in rows), name)
    if len(rows) <= HEAD_ROWS and has_title and any(map(is_pjm_title, rows)) and not has_end:
        raise cut_short(rows[-1].line)


def _nothing_to_check(landing: Landing) -> Refusal:
    lines = [f"  {issue.file}: {issue.message}" for issue in landing.issues]
    if len(lines) > _NAMED_IN_REFUSAL:
        lines[_NAMED_IN_REFUSAL:] = [f"  and {len(lines) - _NAMED_IN_REFUSAL:,} more"]
    return Refusal("\n".join(["No file is an MSRS report or a bill.", *lines]))
