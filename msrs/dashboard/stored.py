"""Reads the output folder. No connection outlives the drawing of a page, so no lock is held."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from msrs import catalogue
from msrs.results import resettlement
from msrs.sql import Connection, Record, literal, records
from msrs.store import database, decisions, formats, history


class Replaced(Exception):
    """A build or a check has replaced the file that a page was drawn from."""


class Source(ABC):
    """What can be queried. It stands for one version of its files, so no answer mixes two."""

    @abstractmethod
    def opened(self) -> AbstractContextManager[Connection]: ...

    def rows(self, query: str) -> list[Record]:
        """The answer to a query with few rows. It is shared, so do not change it."""
        return _rows(self, query)

    def row(self, query: str) -> Record:
        return self.rows(query)[0]

    def values(self, query: str) -> list[object]:
        return [next(iter(each.values())) for each in self.rows(query)]


_shared: ContextVar[Callable[[Source], Connection] | None] = ContextVar("shared", default=None)


@contextmanager
def shared_connections() -> Iterator[None]:
    """Opening a database takes longer than most queries, so a page opens each only once."""
    with ExitStack() as stack:
        token = _shared.set(cache(lambda source: stack.enter_context(source.opened())))
        stack.callback(_shared.reset, token)
        yield


@lru_cache(maxsize=256)
def _rows(source: Source, query: str) -> list[Record]:
    if connection_to := _shared.get():
        return records(connection_to(source), query)
    with source.opened() as connection:
        return records(connection, query)


@dataclass(frozen=True)
class Stored(Source):
    """A build or a check."""

    path: Path
    version: tuple[int, int, int]

    @classmethod
    def at(cls, path: Path) -> "Stored":
        status = path.stat()
        return cls(path, (status.st_ino, status.st_mtime_ns, status.st_size))

    @contextmanager
    def opened(self) -> Iterator[Connection]:
        with database.open_file(self.path) as connection, _reading(connection, self):
            yield connection

    def has(self, table: str) -> bool:
        return table in self.values(formats.TABLES)

    @property
    def other_columns(self) -> dict[str, str]:
        """PJM's name for each column number of the other reports."""
        if not self.has("other_columns"):
            return {}
        named = self.rows(
            "select column_number, min(column_name) as name from evidence.other_columns"
            " where column_number is not null and column_name is not null group by 1 order by 1"
        )
        return {each["column_number"]: catalogue.without_units(each["name"]) for each in named}

    @property
    def accounts(self) -> str:
        return "(select customer_id, customer_code as account_code from dim_accounts)"


@dataclass(frozen=True)
class Compared(Source):
    """Two labels, as old_build and new_build."""

    folder: Path
    labels: tuple[str, str]
    builds: tuple[Stored, Stored]

    @contextmanager
    def opened(self) -> Iterator[Connection]:
        with (
            resettlement.compare(self.folder, *self.labels) as comparison,
            _reading(comparison.connection, *self.builds),
        ):
            comparison.connection.execute(f"use {comparison.later}")
            comparison.add_row_amounts()
            yield comparison.connection


@contextmanager
def _reading(connection: Connection, *files: Stored) -> Iterator[None]:
    if any(Stored.at(each.path) != each for each in files):
        raise Replaced
    with TemporaryDirectory(prefix="msrs-") as spill:
        connection.execute(f"set temp_directory = {literal(spill)}")
        yield


def files(folder: Path) -> tuple[Stored, ...]:
    checks, last = (history.with_spares(folder / n) for n in (database.CHECK, database.BUILD))
    paths = [*checks, *last, *history.label_files(folder)]
    return tuple(Stored.at(path) for path in paths if path.exists())


def builds(folder: Path) -> dict[str, Stored]:
    """Each label's build, oldest first."""
    return _builds(folder, files(folder))


@lru_cache(maxsize=1)
def _builds(folder: Path, _files: tuple[Stored, ...]) -> dict[str, Stored]:
    kept = history.kept_labels(folder)
    if not kept and (folder / database.BUILD).exists():
        database.read_stamp(folder / database.BUILD)  # says that another program has locked it
    return {label: Stored.at(stamp.path) for label, stamp in kept.items()}


def check(folder: Path) -> Stored | None:
    path = history.newest(folder / database.CHECK)
    return Stored.at(path) if path.exists() else None


def decisions_file(folder: Path) -> tuple[int, int, int] | None:
    """Its version, which changes with each decision."""
    path = folder / decisions.NAME
    return Stored.at(path).version if path.exists() else None
