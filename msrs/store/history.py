"""The labels of an output folder. Each is a whole build, kept as one file under history/."""

import hashlib
import re
from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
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


def kept_labels(folder: Path) -> dict[str, Stamp]:
    """Each label's build, oldest first. An msrs.duckdb that was copied here alone counts too."""
    stamps = [database.read_stamp(path) for path in (folder / "history").glob("label-*.duckdb")]
    kept = {stamp.label: stamp for stamp in sorted(stamps, key=lambda stamp: stamp.sequence)}
    if latest := database.stamp_if_readable(folder / BUILD):
        kept.setdefault(latest.label, latest)
    return kept


def find_label(folder: Path, label: str) -> Stamp:
    """A label's own file is tried first, so that a damaged one beside it does no harm."""
    if (path := label_file(folder, label)).exists():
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
    # After a build that could not replace msrs.duckdb, the newest label is the last build.
    if (folder / BUILD).exists() and not (folder / f"new-{BUILD}").exists():
        try:
            return database.open_file(folder / BUILD)
        except Locked:
            if not (folder / "history").exists():  # where the newest label is the same build
                raise
    kept = kept_labels(folder)
    if not kept:
        raise no_build(folder)
    return database.open_file(max(kept.values(), key=lambda stamp: stamp.sequence).path)


def open_check(folder: Path) -> Connection:
    if not (folder / CHECK).exists():
        raise Refusal(
            f"{folder} holds no check. Run: msrs check DOWNLOAD... --out {argument(folder)}"
        )
    return database.open_file(folder / CHECK)


def open_build_or_check(folder: Path, label: str | None = None) -> Connection:
    """The check serves in a folder that has no build."""
    has_build = (folder / BUILD).exists() or any((folder / "history").glob("label-*.duckdb"))
    if label is None and not has_build and (folder / CHECK).exists():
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
