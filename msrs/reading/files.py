"""Lists the files under a path, and opens one."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msrs.reading.containers import open_grids
from msrs.reading.grid import Grid
from msrs.reading.issues import Fault
from msrs.sql import Connection

_CLUTTER = {"thumbs.db", "desktop.ini", "__macosx", "_success"}


def is_hidden(path: Path) -> bool:
    """Hidden files, Office's lock files, and what file managers and Spark leave behind."""
    return path.name.startswith((".", "~$")) or path.name.lower() in _CLUTTER


def files_under(path: Path, within: tuple[Path, ...] = ()) -> Iterator[Path]:
    """The path itself, or each file in the folder and its subfolders."""
    if not path.is_dir():
        yield path
    elif path.resolve() not in within:  # a link can lead back up
        for child in sorted(path.iterdir()):
            if not is_hidden(child):
                yield from files_under(child, (*within, path.resolve()))


def display_name(path: Path) -> str:
    return os.fsencode(path.as_posix()).decode("utf-8", "replace")


@contextmanager
def readable(path: Path) -> Iterator[None]:
    """Makes a fault of a file that cannot be read."""
    if not path.is_file():
        raise Fault("unreadable_file", "This is a broken link or not a regular file. Replace it.")
    try:
        yield
    except OSError as error:
        if error.errno == errno.ENOSPC:  # of the work folder's disk
            raise
        message = f"The file cannot be read: {error.strerror}. Close it, or check its permissions."
        raise Fault("unreadable_file", message) from error


def parts_of(path: Path, name: str, connection: Connection) -> list[tuple[str, list[Grid]]]:
    """Each part of a file, with its name for messages and the ways in which it might be read."""
    with readable(path):
        parts = open_grids(path, connection)
    return [(name + "".join(f"[{g.sheet}]" for g in grids if g.sheet), grids) for grids in parts]
