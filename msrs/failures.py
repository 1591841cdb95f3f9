"""Says why a command failed, and what it had changed by then."""

import errno
import re

import duckdb

from msrs.errors import Failure, Refusal
from msrs.store.workspace import published

_NO_ROOM = re.compile("No space left on device|not enough space on the disk|Disk quota exceeded")
_NAMED = 8


def what_changed() -> str:
    if not published:
        return "Nothing was changed."
    names = [str(path) for path in published[:_NAMED]]
    more = f" and {len(published) - _NAMED:,} more" if len(published) > _NAMED else ""
    return f"These were already written, and are whole: {', '.join(names)}{more}."


def explained(error: BaseException) -> Failure | None:
    """A failure of the machine in plain words. None for one that msrs did not foresee."""
    if _NO_ROOM.search(str(error)):
        return Failure(f"The disk is full. Make room, or write elsewhere. {what_changed()}")
    if isinstance(error, Failure):
        return error
    if isinstance(error, KeyboardInterrupt) or "interrupted" in str(error).lower():
        return Failure(f"Interrupted. {what_changed()}")
    if getattr(error, "errno", None) == errno.ELOOP or str(error).startswith("Symlink loop"):
        path = getattr(error, "filename", None) or str(error).partition(" from ")[2]
        return Refusal(f"{path} is a loop of links. Replace it. {what_changed()}")
    if isinstance(error, OSError):
        reason = ": ".join(str(each) for each in (error.filename, error.strerror or error) if each)
        if isinstance(error, PermissionError):
            reason += ". Check your rights to it and to its folder"
        return Failure(f"msrs could not finish: {reason}. {what_changed()}")
    if isinstance(error, MemoryError | duckdb.OutOfMemoryException):
        return Failure(
            f"Memory ran out. Raise --memory-limit, or do less at once. {what_changed()}"
        )
    if isinstance(error, duckdb.IOException):
        return Failure(f"msrs could not finish: {error}\n{what_changed()}")
    return None
