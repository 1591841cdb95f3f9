"""Work is done in a hidden folder, and moved into place only when it is whole."""

import errno
import os
import secrets
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from msrs.errors import Refusal
from msrs.store import rights

_WORK = ".msrs-work"
_EXPORT = ".msrs-export-"
_ELSEWHERE = "msrs-elsewhere-"

published: list[Path] = []  # by this process, so that a failure can say what it leaves changed


def _make_folder(folder: Path) -> None:
    try:
        new = [each for each in (folder, *folder.parents) if not each.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        for each in reversed(new):
            rights.share(each, each.parent)
    except OSError as error:
        if error.errno not in (errno.EEXIST, errno.ENOTDIR, errno.ELOOP):
            raise
        is_link = any(each.is_symlink() for each in (folder, *folder.parents) if not each.exists())
        what = "a broken link or a loop of links" if is_link else "a file"
        raise Refusal(f"{folder} cannot be a folder: {what} is in the way.") from error


@contextmanager
def output_workspace(folder: Path) -> Iterator[Path]:
    """An empty work folder, for one build or check at a time. The lock ends with the process."""
    _make_folder(folder)
    with ExitStack() as stack:
        try:
            stack.enter_context(rights.locked(folder / ".msrs.lock", seconds=0))
        except Timeout as error:
            message = f"Another msrs is writing to {folder}. Wait for it, or choose another --out."
            raise Refusal(message) from error
        for leftover in (folder / _WORK, *folder.glob(f"{_WORK}-[0-9]")):
            shutil.rmtree(leftover, ignore_errors=True)  # another user's may have to wait for them
        work = unused(folder.resolve() / _WORK)
        if "?" in str(work):  # DuckDB takes it for the start of a URL's query, and cannot write
            work = Path(tempfile.mkdtemp(prefix=_ELSEWHERE)).resolve()
        stack.callback(shutil.rmtree, work, ignore_errors=True)
        _make_folder(work)
        yield work


@contextmanager
def export_workspace(folder: Path) -> Iterator[Path]:
    """An empty work folder whose lock is inside it, so that nothing of ours stays behind."""
    _make_folder(folder)
    for leftover in folder.glob(_EXPORT + "?" * 8):
        if leftover.is_dir() and not leftover.is_symlink():
            with suppress(OSError):  # which a lock that is held raises too
                with FileLock(leftover / ".lock", timeout=0):
                    pass
                shutil.rmtree(leftover)
    # On Windows, a file that is made in a folder of mkdtemp's stays its owner's alone.
    (work := folder / f"{_EXPORT}{secrets.token_hex(4)}").mkdir()
    try:
        with FileLock(work / ".lock"):
            yield work
    finally:
        shutil.rmtree(work, ignore_errors=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    signals = (signal.SIGINT, signal.SIGTERM)
    handlers = [signal.signal(number, signal.SIG_IGN) for number in signals]
    try:
        yield
    finally:
        for number, handler in zip(signals, handlers, strict=True):
            signal.signal(number, handler)


def publish(moves: list[tuple[Path, Path]]) -> dict[Path, Path]:
    """Moves finished files into place, in order. A reader of an old file keeps reading it.

    A file that cannot be replaced costs nothing else: the new one is put beside it. Returns where
    each of those went.
    """
    spares = {}
    with ExitStack() as stack:
        ready = [(_beside(finished, target, stack), target) for finished, target in moves]
        with _uninterrupted():
            for finished, target in ready:
                try:
                    if rights.are_lacking(target):  # a rename would lose what could not be read
                        raise PermissionError
                    with _log_set_aside(target):
                        published.append(finished.replace(target))
                except PermissionError:
                    spares[target] = finished.replace(spare_for(target))
                    published.append(spares[target])
    return spares


def warnings_of(spares: dict[Path, Path]) -> list[str]:
    return [
        f"Warning: {target} could not be replaced, so it is still the old one."
        f" {rights.remedy(target)} The new one is {spare}."
        for target, spare in spares.items()
    ]


def spare_for(target: Path) -> Path:
    return unused(target.with_name(f"new-{target.name}"))


def _beside(finished: Path, target: Path, stack: ExitStack) -> Path:
    """The file, whole on the disk of its target, from where one rename puts it in place."""
    if target.is_dir():
        raise Refusal(f"{target} is a folder, where a file must go. Move it away.")
    _make_folder(target.parent)
    if not os.access(target.parent, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(target.parent))
    is_private = finished.parent.name.startswith(_ELSEWHERE)  # a copy gets its folder's rights
    if is_private or finished.stat().st_dev != target.parent.stat().st_dev:
        work = stack.enter_context(export_workspace(target.parent))
        finished = Path(shutil.copyfile(finished, work / "copy"))
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    rights.share(finished, target.parent)
    return finished


@contextmanager
def _log_set_aside(database: Path) -> Iterator[None]:
    """Another program's write-ahead log belongs to the old file, and must not meet the new one."""
    log = database.with_name(database.name + ".wal")
    aside = None
    with suppress(FileNotFoundError):
        aside = log.rename(unused(log.with_name(log.name + ".old")))
    try:
        yield
    except OSError:
        if aside:  # the old file stays, so it needs its log back
            aside.rename(log)
        raise


def unused(path: Path) -> Path:
    """The path, or the first numbered one like it that no file has."""
    candidate, number = path, 1
    while candidate.exists():
        number += 1
        candidate = path.with_stem(f"{path.stem}-{number}")
    return candidate
