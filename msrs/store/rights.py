"""Whoever may write to a folder may use what msrs puts there, whatever its maker's umask."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from msrs.errors import Failure


def share(path: Path, folder: Path) -> None:
    """Opens something new, which is or will be in the folder, to the folder's other writers."""
    status = folder.stat()
    classes = sum(bits for bits in (stat.S_IRWXG, stat.S_IRWXO) if status.st_mode & bits == bits)
    # In a sticky folder, such as /tmp, each user's files are their own.
    if sys.platform == "win32" or not classes or status.st_mode & stat.S_ISVTX:
        return
    try:
        os.chown(path, -1, status.st_gid)
    except OSError:  # the file stays in another group, which must gain nothing over the others
        classes = classes if classes & stat.S_IRWXO else 0
    with suppress(OSError):  # some file systems keep no modes
        path.chmod(path.stat().st_mode | classes & (0o777 if path.is_dir() else 0o666))


def are_lacking(path: Path) -> bool:
    """Whether this user lacks the rights to read or replace a file. Windows does not tell."""
    if not os.access(path.parent, os.W_OK | os.X_OK):
        return True
    if sys.platform == "win32" or not path.exists():
        return False
    folder = path.parent.stat()
    is_owner = os.geteuid() in (0, folder.st_uid, path.stat().st_uid)
    return not os.access(path, os.R_OK) or bool(folder.st_mode & stat.S_ISVTX and not is_owner)


def remedy(path: Path) -> str:
    """For a file that could not be replaced."""
    if are_lacking(path):
        return (
            "You lack the rights to it or to its folder. Its owner can share the folder with a"
            " group of yours, with chgrp -R and chmod -R g+rwX,-t."
        )
    return "If a program such as Excel has it open, close that. Otherwise check your rights to it."


@contextmanager
def locked(path: Path, seconds: float) -> Iterator[None]:
    """The lock's file is empty and stays, so every user may open it. Raises filelock.Timeout."""
    try:
        held = FileLock(path, mode=0o666).acquire(timeout=seconds)
    except PermissionError as error:
        advice = (
            remedy(path)
            if are_lacking(path)
            else "You lack the rights to this lock file. Delete it while no msrs is running."
        )
        raise Failure(f"{path} cannot be opened for writing. {advice}") from error
    with held:
        yield
