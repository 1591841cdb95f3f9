"""Lands the reports and bills that a member downloaded, and leaves out those with a fault."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.grid import printable_cell
from msrs.reading.containers.listing import display_name, distinct_files
from msrs.reading.landing import Landing
from msrs.reading.pjm import not_reports, shares
from msrs.reading.pjm.other_reports import Layout
from msrs.reading.pjm.reader import Days, Reader, Titles
from msrs.terminal import Step

_NAMED_IN_REFUSAL = 20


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
    reader = Reader(landing, {display_name(path) for path in downloads}, days)
    shares.read_all(list(files.values()), reader, step)
    titles = reader.titles
    if downloads and not titles and not any(issue.severity == "error" for issue in landing.issues):
        raise _nothing_to_check(landing)
    faulty = _leave_out_faulty(titles, reader.named, landing)
    landing.found_in_folders = titles.keys() - reader.named

    for key, path in distinct_files(bills, []).items():
        if key not in files:
            reader.read(path, are_bills=True)

    reader.plain.finish()
    reader.other.finish()
    landing.leave_out_files(faulty)
    for file, accounts in _accounts_on_rows(landing).items():
        titles[file] = [
            title._replace(customer_id=number, customer_code=printable_cell(code))
            for title in titles.get(file, [])
            for number, code in accounts
        ]
    rows = ([file, 1, *title] for file, each in titles.items() for title in each)
    landing.add_clean("download_titles", rows)
    landing.add_run_table("file_digests", _digests(files.values(), landing))
    return reader.other.layouts


def _digests(paths: Iterable[Path], landing: Landing) -> Iterator[tuple[str, str]]:
    """Of each file that holds something which was not read."""
    unread = [each.file or "" for each in landing.issues if each.kind == not_reports.UNREAD]
    names = {file[: end.start()] for file in unread for end in re.finditer(r"[\[/]|$", file)}
    for path in paths if names else ():
        if display_name(path) in names:
            with suppress(OSError), path.open("rb") as file:
                yield display_name(path), hashlib.file_digest(file, "sha256").hexdigest()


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


def _nothing_to_check(landing: Landing) -> Refusal:
    lines = [f"  {issue.file}: {issue.message}" for issue in landing.issues]
    if len(lines) > _NAMED_IN_REFUSAL:
        lines[_NAMED_IN_REFUSAL:] = [f"  and {len(lines) - _NAMED_IN_REFUSAL:,} more"]
    return Refusal("\n".join(["No file is an MSRS report or a bill.", *lines]))
