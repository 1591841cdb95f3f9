"""Lists the files under a path that may be data, and names them."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from msrs.errors import Refusal
from msrs.reading.containers.names import is_passed_over, is_unfinished, worth_opening


def entries_of(folder: Path) -> list[Path]:
    return [folder / name for name in worth_opening(sorted(e.name for e in folder.iterdir()))]


def files_under(path: Path, within: tuple[Path, ...] = ()) -> Iterator[Path]:
    """Yields each file in a folder and its subfolders, and whatever cannot be entered."""
    try:
        children = None if is_unfinished(path.name, is_folder=True) else entries_of(path)
    except OSError:
        children = None
    if children is None:
        yield path
    elif (real := real_path(path)) not in within:  # a link can lead back up
        for child in children:
            yield from files_under(child, (*within, real))


def distinct_files(paths: Sequence[Path], others: Sequence[Path]) -> dict[Path, Path]:
    """Lists each file once, by its real path. Any of `others` inside a folder is left out."""
    files: dict[Path, Path] = {}
    for given in paths:
        # Among several paths, a shell's * may have named the recycle bin. It names no hidden file.
        if len(paths) > 1 and is_passed_over(given.name) and not given.name.startswith("."):
            continue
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
