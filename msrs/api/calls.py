"""What every call has in common: its paths, its failures and its result."""

import logging
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from msrs import failures
from msrs.errors import Refusal
from msrs.paths import expanded, matches
from msrs.sql import Connection
from msrs.store import database, history, workspace

PathName = str | PathLike[str]

_ONE_AT_A_TIME = threading.Lock()  # dbt's state is the process's, and so is `published`


@dataclass(frozen=True)
class Result:
    """What a build or a check gave. Amounts in `summary` are Decimals."""

    exit_status: int
    summary: dict[str, Any]
    database: Path
    files: list[Path] = field(repr=False)  # all that were written, the database last
    remarks: list[str] = field(repr=False)  # on files that were held open, or that the user changed

    def connect(self) -> Connection:
        """A read-only DuckDB connection to the database, which a later run does not disturb."""
        connection = database.open_file(history.newest(self.database))
        connection.execute("detach memory")  # where a cursor, such as pandas makes, would start
        return connection


def quiet(stage: str, detail: str) -> None:
    """Progress that nobody is told of."""


def path_of(given: PathName, option: str) -> Path:
    if not isinstance(given, str | PathLike) or given == "":
        raise Refusal(f"{option} must be a path, and is {given!r}.")
    return expanded(Path(given))


def optional_path(given: PathName | None, option: str) -> Path | None:
    return None if given is None else path_of(given, option)


def paths_of(given: PathName | Iterable[PathName], option: str) -> list[Path]:
    names = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return [path for name in names for path in matches(path_of(name, option))]


@contextmanager
def one_call() -> Iterator[None]:
    """A failure of the machine leaves as a Failure, which says what this call had changed."""
    with _ONE_AT_A_TIME:
        workspace.published.clear()
        handlers = logging.root.handlers[:]
        try:
            yield
        except Exception as error:
            if (failure := failures.explained(error)) and failure is not error:
                raise failure from error
            raise
        finally:  # one of dbt's libraries adds its own, after which basicConfig would do nothing
            logging.root.handlers[:] = handlers
