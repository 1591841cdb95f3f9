"""The databases of an output folder. Each label is a whole build, kept as one file under history/.

One that could not be replaced has a spare beside it, new-NAME, and the newest of them is read.
"""

import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from msrs import catalogue
from msrs.errors import Failure, Refusal
from msrs.sql import Connection, scalar
from msrs.store import database
from msrs.store.database import BUILD, CHECK, Locked, Stamp
from msrs.terminal import argument

CURRENT = "current"


def check_label(label: str) -> None:
    if not 1 <= len(label) <= 12 or not label.isprintable() or label != label.strip():
        raise Refusal(
            f'The label "{label}" cannot be used. It fills the Version column, so it must have'
            " 1 to 12 printable characters, with no space at either end."
        )


def label_file(folder: Path, label: str) -> Path:
    """A name that any file system takes, and that no other label has even if case is ignored."""
    slug = re.sub("[^a-z0-9_-]", "_", label.lower())
    if slug != label:
        slug += "." + hashlib.sha256(label.encode(errors="replace")).hexdigest()[:12]
    return folder / "history" / f"label-{slug}.duckdb"


def label_files(folder: Path) -> list[Path]:
    history = folder / "history"
    return sorted([*history.glob("label-*.duckdb"), *history.glob("new-label-*.duckdb")])


def _spares(path: Path) -> list[Path]:
    name = re.compile(rf"new-{re.escape(path.stem)}(-\d+)?\.duckdb")
    return sorted(each for each in path.parent.glob("new-*.duckdb") if name.fullmatch(each.name))


def with_spares(path: Path) -> list[Path]:
    """Those that exist, of BUILD or CHECK and its spares."""
    return [each for each in (path, *_spares(path)) if each.exists()]


def newest(path: Path) -> Path:
    """Of BUILD or CHECK and its spares, given any one of them."""
    path = path.with_name(re.sub(r"^new-|-\d+(?=\.duckdb$)", "", path.name))
    found = with_spares(path) or [path]
    return max(found, key=_made_by) if len(found) > 1 else found[0]


def _made_by(path: Path) -> float:
    """One that cannot be opened goes by its last change: it is passed over only if surely older."""
    try:
        return database.read_stamp(path).built_at.timestamp()
    except Failure:
        return path.stat().st_mtime


def drop_old_spares(targets: Iterable[Path], written: dict[Path, Path]) -> None:
    """After a run has published each target, or else the spare that `written` has for it."""
    for target in targets:
        for spare in set(_spares(target)) - {written.get(target)}:
            with suppress(Failure, OSError):  # not ours, or held open
                label = database.read_stamp(spare).label
                # new-label-a-2 may be a spare of the label a, or of the label a-2.
                if target.name in (BUILD, CHECK, label_file(Path(), label).name):
                    spare.unlink()


def kept_labels(folder: Path) -> dict[str, Stamp]:
    """Each label's build, oldest first. An msrs.duckdb that was copied here alone counts too."""
    stamps = [database.read_stamp(path) for path in label_files(folder)]
    stamps.sort(key=lambda stamp: (stamp.sequence, stamp.built_at))
    kept = {stamp.label: stamp for stamp in stamps}
    if latest := database.stamp_if_readable(newest(folder / BUILD)):
        kept.setdefault(latest.label, latest)
    return kept


def find_label(folder: Path, label: str) -> Stamp:
    """A label's own file is tried first, so that a damaged one beside it does no harm."""
    if (path := label_file(folder, label)).exists() and not _spares(path):
        stamp = database.read_stamp(path)
        if stamp.label == label:
            return stamp
    kept = kept_labels(folder)
    if not kept:
        raise no_build(folder)
    if label not in kept:
        raise Refusal(f'{folder} has no label "{label}". It has: {", ".join(kept)}.')
    return kept[label]


def no_build(folder: Path) -> Refusal:
    return Refusal(f"{folder} holds no build. Run: msrs build INPUTS --out {argument(folder)}")


def open_build(folder: Path, label: str | None = None) -> Connection:
    """The build of a label, or else the last one. Close it soon: it holds a read lock."""
    if label is not None:
        return database.open_file(find_label(folder, label).path)
    if (path := newest(folder / BUILD)).exists():
        try:
            return database.open_file(path)
        except Locked:
            if not (folder / "history").exists():  # where the newest label is the same build
                raise
    kept = kept_labels(folder)
    if not kept:
        raise no_build(folder)
    return database.open_file(max(kept.values(), key=lambda stamp: stamp.sequence).path)


def open_check(folder: Path) -> Connection:
    if not (path := newest(folder / CHECK)).exists():
        raise Refusal(
            f"{folder} holds no check. Run: msrs check DOWNLOAD... --out {argument(folder)}"
        )
    return database.open_file(path)


def open_build_or_check(folder: Path, label: str | None = None) -> Connection:
    """The check serves in a folder that has no build."""
    has_build = with_spares(folder / BUILD) or label_files(folder)
    if label is None and not has_build and with_spares(folder / CHECK):
        return open_check(folder)
    return open_build(folder, label)


def own_rows(stamp: Stamp, table: str) -> list[tuple[object, ...]]:
    """A kept build's own rows of one of the tables that span the labels."""
    with database.open_file(stamp.path) as connection:
        return connection.execute(f"from {table} where label = ?", [stamp.label]).fetchall()


def has_same_results(connection: Connection, stamp: Stamp) -> bool:
    """Whether the connection's build has exactly the reports of a kept one."""
    database.attach(connection, stamp.path, "kept")
    try:
        for layout in catalogue.reports().values():
            new, old = layout.meta["table"], f"kept.{layout.meta['table']}"
            for one, other in ((new, old), (old, new)):
                if scalar(connection, f"select exists (from {one} except all from {other})"):
                    return False
        return True
    finally:
        connection.execute("detach kept")
