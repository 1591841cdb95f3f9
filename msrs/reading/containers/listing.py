"""Lists the files under a path, and names them."""

import os
from collections.abc import Iterator
from pathlib import Path

_CLUTTER = {"thumbs.db", "desktop.ini", "__macosx", "_success"}


def is_hidden(path: Path) -> bool:
    """Hidden files, Office's lock files, and what file managers and Spark leave behind."""
    return path.name.startswith((".", "~$")) or path.name.lower() in _CLUTTER


def files_under(path: Path, within: tuple[Path, ...] = ()) -> Iterator[Path]:
    """The path itself, or each file in the folder and its subfolders."""
    if not path.is_dir():
        yield path
    elif real_path(path) not in within:  # a link can lead back up
        for child in sorted(path.iterdir()):
            if not is_hidden(child):
                yield from files_under(child, (*within, real_path(path)))


def display_name(path: Path) -> str:
    return os.fsencode(path.as_posix()).decode("utf-8", "replace")


def real_path(path: Path) -> Path:
    """Unlike Path.resolve, this does not fail at a loop of links."""
    return Path(os.path.realpath(path))
