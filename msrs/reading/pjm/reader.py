"""Recognizes each download by its contents, and lands it as a report or a bill."""

import re
from contextlib import suppress
from datetime import date
from itertools import islice
from pathlib import Path

from msrs import catalogue
from msrs.reading.containers.files import Part, parts_of, readable, unpacked
from msrs.reading.containers.grid import Grid, Row
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.headers import find_header, first_rows, is_pjm_title
from msrs.reading.inputs.report_end import cut_short, is_end_of_report
from msrs.reading.inputs.tables import land_parts
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing
from msrs.reading.pjm import not_reports, unknown_columns
from msrs.reading.pjm.bills import find_bill, land_bill
from msrs.reading.pjm.other_downloads import OtherDownloads
from msrs.reading.pjm.other_reports import Download, find_other_report
from msrs.reading.pjm.outside_days import first_row_only, lies_outside
from msrs.reading.pjm.plain_downloads import PlainDownloads
from msrs.reading.pjm.titles import HEAD_ROWS, Title, swapped_period, title_of

# A file with this part of a report's figures is that report, and must then have them all.
_RECOGNIZED = 0.75

Titles = dict[str, list[Title]]  # by file, with one for each account on its rows
Days = tuple[date | None, date | None]  # the first and the last that are checked


class Reader:
    def __init__(self, landing: Landing, named: set[str], days: Days) -> None:
        self.landing, self.days = landing, days
        self.named = named  # the files that the user named, rather than their folder
        self.plain, self.other = PlainDownloads(landing), OtherDownloads(landing)
        self.titles: Titles = {}

    def read(self, path: Path, are_bills: bool = False) -> None:
        land = self._land_given_bill if are_bills else self._land_download
        for member, file in unpacked(path, display_name(path), "downloads", self.landing):
            with self.landing.reading("bills" if are_bills else "downloads", file):
                self.titles |= land(member, file)

    def _land_download(self, path: Path, file: str) -> Titles:
        titles: Titles = {}
        with readable(path):
            try:
                for part in parts_of(path, file, "downloads", self.landing):
                    found = self._land_part(part)
                    titles |= found or {}
                    if found is None:
                        seen = not_reports.seen_in(path, file, None)
                        self.landing.issues.append(seen.at("downloads", part[0]))
            except Fault as fault:
                seen = not_reports.seen_in(path, file, fault)
                is_refused = file in self.named and seen.kind != "failed_download"
                raise (fault if is_refused or seen.kind == not_reports.UNREAD else seen) from None
        return titles

    def _land_part(self, part: Part) -> Titles | None:
        """Returns None if the part is neither a report nor a bill, and raises what hid which."""
        (name, grids), layouts = part, catalogue.checked_reports().values()
        if lies_outside(head := _head(grids), *self.days):
            grids = [first_row_only(head)]
        if download := self.other.known(grids, head):
            return self._land_other(download, name)
        header = self.plain.known_header(grids) or find_header(grids, layouts)
        if header and header.share >= _RECOGNIZED:
            with self.landing.reading(header.table.name, name):
                self.plain.land(header, name)
                unknown_columns.land(header, name, self.landing)
                if fault := swapped_period(header.above):
                    raise fault
            return {name: [_title(header.table.name, header.grid, header.above)]}
        if header is None and grids and grids[0].is_empty_report:
            # XML with no rows has no columns either. Only its wrapper can say what it covers.
            stated = (e.name for e in layouts if e.abbreviation == grids[0].title.get("report"))
            return {name: [_title(next(stated, "unknown"), grids[0], [])]}
        if grids:
            _refuse_cut_title(header.grid if header else grids[0], name)
        if download := find_other_report(grids):
            return self._land_other(download, name)
        if grid := find_bill(grids, is_given_as_one=False):
            with self.landing.reading("bills", name):
                return land_bill(grid, name, self.plain)
            return {}
        return None

    def _land_other(self, download: Download, name: str) -> Titles:
        try:
            return {name: self.other.land(download, name)}
        except Fault as fault:
            self.landing.issues.append(not_reports.as_warning(fault.at("downloads", name)))
            return {}

    def _land_given_bill(self, path: Path, file: str) -> Titles:
        """A file given with --bill is one of PJM's bills, or else a plain table of amounts."""
        titles: Titles = {}
        parts = parts_of(path, file, "bills", self.landing)
        for name, grids in parts:
            if grid := find_bill(grids, is_given_as_one=True):
                titles |= land_bill(grid, name, self.plain)
        if not titles:
            land_parts(parts, catalogue.pjm_tables()["bills"], self.landing)
        return titles


def _head(grids: list[Grid]) -> list[Row]:
    """The first rows of a CSV file: if it is as PJM sent it, its title, its header and one more."""
    with suppress(Fault):  # the search for its header names the fault
        if grids and grids[0].delimiter == ",":
            return list(islice(grids[0].rows(), HEAD_ROWS + 1))
    return []


def _title(layout: str, grid: Grid, above: list[Row]) -> Title:
    title = title_of(layout, [Row(1, list(pair)) for pair in grid.title.items()] or above)
    if "report" in grid.title:  # as in the XML that msrs exports
        title = title._replace(is_export="true")
    is_id = re.fullmatch("[0-9]{1,9}", title.customer_id)
    return title if is_id else title._replace(customer_id="")


def _refuse_cut_title(grid: Grid, name: str) -> None:
    """A download that stops in or just under its title must not pass for some other file."""
    rows = first_rows(grid)[0]
    if len(rows) > HEAD_ROWS:
        return
    has_end = any(is_end_of_report(re.sub("[,;]", "", row.text)) for row in rows)
    has_title = not_reports.has_pjms_words("\n".join(",".join(row.cells) for row in rows), name)
    if has_title and any(map(is_pjm_title, rows)) and not has_end:
        raise cut_short(rows[-1].line)
