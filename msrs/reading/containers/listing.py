"""Lists the files under a path that may be data, and names them."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from msrs.errors import Refusal

_CLUTTER = {"thumbs.db", "desktop.ini", "__macosx", "_success"}


def is_hidden(path: Path) -> bool:
    """Office's lock files count as hidden, as do those that file managers and Spark leave."""
    return path.name.startswith((".", "~$")) or path.name.lower() in _CLUTTER


def files_under(path: Path, within: tuple[Path, ...] = ()) -> Iterator[Path]:
    """Yields the path if it is a file, or else each file in the folder and its subfolders."""
    if not path.is_dir():
        yield path
    elif real_path(path) not in within:  # a link can lead back up
        for child in sorted(path.iterdir()):
            if not is_hidden(child):
                yield from files_under(child, (*within, real_path(path)))


def distinct_files(paths: Sequence[Path], others: Sequence[Path]) -> dict[Path, Path]:
    """Lists each file once, by its real path. Any of `others` inside a folder is left out."""
    files: dict[Path, Path] = {}
    for given in paths:
        if not given.exists():
            what = "is a broken link or a loop of links" if given.is_symlink() else "does not exist"
            raise Refusal(f"{given} {what}.")
        inside = [each for each in map(real_path, others) if real_path(given) in each.parents]
        for path in files_under(given):
            real = real_path(path)
            if not any(map(real.is_relative_to, inside)):
                files.setdefault(real, path)
    return files


def display_name(path: Path) -> str:
    return os.fsencode(path.as_posix()).decode("utf-8", "replace")


def real_path(path: Path) -> Path:
    """Unlike Path.resolve, this does not fail at a loop of links."""
    return Path(os.path.realpath(path))
