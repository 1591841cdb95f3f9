"""Reads the output folder. No connection outlives its query, so no lock is held."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from msrs.sql import Connection, Record, literal, records
from msrs.store import database, history


@dataclass(frozen=True)
class Stored:
    """A build or a check. `version` changes with the file, so no cached answer is stale."""

    path: Path
    version: tuple[int, int, int]

    @classmethod
    def at(cls, path: Path) -> "Stored":
        status = path.stat()
        return cls(path, (status.st_ino, status.st_mtime_ns, status.st_size))

    @contextmanager
    def opened(self) -> Iterator[Connection]:
        with TemporaryDirectory(prefix="msrs-") as spill, database.open_file(self.path) as opened:
            opened.execute(f"set temp_directory = {literal(spill)}")
            yield opened

    def rows(self, query: str, *parameters: object) -> list[Record]:
        """The answer to a query with few rows. It is shared, so do not change it."""
        return _rows(self, query, parameters)


@lru_cache(maxsize=128)
def _rows(stored: Stored, query: str, parameters: tuple[object, ...]) -> list[Record]:
    with stored.opened() as connection:
        return records(connection, query, parameters)


def builds(folder: Path) -> dict[str, Stored]:
    """Each label's build, oldest first."""
    paths = [folder / database.BUILD, *sorted((folder / "history").glob("label-*.duckdb"))]
    return _builds(folder, tuple(Stored.at(path) for path in paths if path.exists()))


@lru_cache(maxsize=1)
def _builds(folder: Path, _files: tuple[Stored, ...]) -> dict[str, Stored]:
    kept = history.kept_labels(folder)
    if not kept and (folder / database.BUILD).exists():
        database.read_stamp(folder / database.BUILD)  # says that another program has locked it
    return {label: Stored.at(stamp.path) for label, stamp in kept.items()}


def check(folder: Path) -> Stored | None:
    path = folder / database.CHECK
    return Stored.at(path) if path.exists() else None
