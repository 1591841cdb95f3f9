"""Opens a file, or each one that is packed in it."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msrs.errors import Refusal
from msrs.reading.containers import archives
from msrs.reading.containers.formats import open_grids
from msrs.reading.containers.grid import Grid
from msrs.reading.containers.names import is_unfinished
from msrs.reading.containers.text_bytes import encoding_of
from msrs.reading.issues import Fault
from msrs.reading.landing import Landing

Part = tuple[str, list[Grid]]  # its name for messages, and the ways in which it might be read


@contextmanager
def readable(path: Path) -> Iterator[None]:
    """Turns an error in opening or reading the file into a fault that the user can mend."""
    try:
        if path.is_dir():
            raise Fault("unreadable_folder", "This folder cannot be opened. Check its permissions.")
        if not path.is_file():
            message = "This is a broken link, a loop of links or not a regular file. Replace it."
            raise Fault("unreadable_file", message)
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):  # of the work folder's disk
            raise
        message = f"The file cannot be read: {error.strerror}. Close it, or check its permissions."
        raise Fault("unreadable_file", message) from error


def small_text(path: Path) -> str:
    """The whole of a file that the user typed, such as the formulas."""
    try:
        with readable(path):
            return path.read_text(encoding_of(path))
    except Fault as fault:
        why = "This is not plain text." if fault.kind == "unknown_format" else fault.message
        raise Refusal(f"{path}: {why}") from None


def unpacked(
    path: Path, file: str, input_name: str, landing: Landing, total: archives.Unpacked | None = None
) -> Iterator[tuple[Path, str]]:
    """Yields the file, or each file in it if it is an archive, up to the archive's first fault."""
    *folders, name = file.split("/")
    if is_unfinished(name) or (total and any(is_unfinished(each, True) for each in folders)):
        message = (
            "By its name, this is an unfinished download or a placeholder for a file, so it was not"
            " read. Let it finish, or remove it."
        )
        return landing.warn("unfinished_file", message, input_name, file)
    with landing.reading(input_name, file), readable(path):
        if not archives.is_archive(path, name):
            yield path, file
            return
        total = total or archives.Unpacked()
        for member, inner in archives.contents(path, file, landing.scratch, total):
            yield from unpacked(member, inner, input_name, landing, total)


def all_parts(path: Path, file: str, landing: Landing) -> list[Part]:
    with readable(path):
        parts = open_grids(path, landing.connection)
    return [(file + "".join(f"[{g.sheet}]" for g in grids if g.sheet), grids) for grids in parts]


def visible(parts: list[Part], input_name: str, landing: Landing) -> list[Part]:
    """Leaves out the hidden worksheets, with a warning for each one that is not empty."""
    for name, grids in parts:
        if any(grid.is_hidden and next(grid.rows(), None) for grid in grids):
            message = "This worksheet is hidden, and is ignored. Unhide it to have it read."
            landing.warn("ignored_file", message, input_name, name)
    return [part for part in parts if not any(grid.is_hidden for grid in part[1])]


def parts_of(path: Path, file: str, input_name: str, landing: Landing) -> list[Part]:
    return visible(all_parts(path, file, landing), input_name, landing)
