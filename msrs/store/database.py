"""Opens a stored build to read it."""

import re
import sys
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from msrs.errors import Failure, Refusal
from msrs.reading.containers.listing import display_name
from msrs.sql import Connection, literal
from msrs.store import formats
from msrs.store.formats import FORMAT_VERSION

BUILD = "msrs.duckdb"
CHECK = "check.duckdb"


class Locked(Failure):
    """Another program has the database open for writing."""


@dataclass(frozen=True)
class Stamp:
    """What a stored build says of itself."""

    path: Path
    label: str
    sequence: int
    built_at: datetime


def stamp(connection: Connection, label: str, sequence: int, inputs: Path | None) -> None:
    connection.execute(
        f"""
        create table stored_build as select
            {FORMAT_VERSION} as format_version,
            {literal(label)} as label,
            {sequence} as sequence,
            timestamp '{datetime.now(UTC):%Y-%m-%d %H:%M:%S.%f}' as built_at_utc,
            cast({literal(display_name(inputs)) if inputs else "null"} as varchar) as inputs_path;
        comment on table stored_build is 'One row: how and when msrs stored this build.';
        comment on column stored_build.format_version is 'An older msrs refuses a higher format.';
        comment on column stored_build.label is 'The label that the build is kept under.';
        comment on column stored_build.sequence is 'Counts the builds of the output folder.';
        comment on column stored_build.built_at_utc is 'When the build was made, in UTC.';
        comment on column stored_build.inputs_path is 'The inputs, as the command named them.'
        """
    )


def attach(connection: Connection, path: Path, name: str) -> Stamp:
    """Attaches a build read-only, and refuses one that is not ours or is of a newer format."""
    try:
        path.open("rb").close()
    except OSError as error:
        unread = f"{path} cannot be read: {error.strerror}."
        if sys.platform == "win32":  # which says the same of a file that another program has open
            raise Locked(f"{unread} Close any program that has it open.") from error
        raise Failure(unread) from error
    try:
        connection.execute(f"attach {literal(path.resolve())} as {name} (type duckdb, read_only)")
        cursor = connection.execute(f"from {name}.stored_build")
        names = [column[0] for column in cursor.description]
        found = dict(zip(names, cursor.fetchall()[0], strict=True))
        format_version = found["format_version"]
    except (duckdb.Error, LookupError) as error:
        raise _why_not_opened(path, error) from error
    if format_version > FORMAT_VERSION:
        raise Refusal(
            f"{path} has format {format_version}, from a newer msrs. This one reads up to"
            f" format {FORMAT_VERSION}. Upgrade pjm-msrs."
        )
    return Stamp(path, found["label"], found["sequence"], found["built_at_utc"].replace(tzinfo=UTC))


def _why_not_opened(path: Path, error: Exception) -> Failure:
    """Only what the file holds shows that it is damaged. Moving it away loses what it has kept."""
    said = str(error).replace(str(path.resolve()), path.name)
    if re.search(r"(?i)set lock|conflicting lock|another process|already open", said):
        return Locked(f"Another program has {path} open for writing. Close it.")
    if "newer version" in said:
        return Refusal(f"{path} was written by a newer DuckDB. Upgrade pjm-msrs.")
    is_its_content = re.search(
        r"(?i)not a valid|corrupt|checksum|not read (enough|all) bytes", said
    )
    if is_its_content or not isinstance(
        error, duckdb.OperationalError | duckdb.PermissionException
    ):
        return Refusal(f"{path} is damaged, or was not written by msrs. Move it away.")
    return Locked(
        f"{path} could not be opened. Close any program that has it open, and check its"
        f" permissions. DuckDB said: {said}"
    )


def connect() -> Connection:
    """A connection with no file of its own, so a build that was swapped in is never seen stale."""
    connection = duckdb.connect()
    connection.execute("set enable_progress_bar = false")
    return connection


def open_file(path: Path) -> Connection:
    connection = connect()
    try:
        attach(connection, path, "stored")
    except Failure:
        connection.close()
        raise
    connection.execute("use stored")
    formats.lay_over(connection)
    return connection


def read_stamp(path: Path) -> Stamp:
    with connect() as connection:
        return attach(connection, path, "stored")


def stamp_if_readable(path: Path) -> Stamp | None:
    """None if the file is absent or a BI tool has locked it, since neither stops a new run."""
    try:
        return read_stamp(path) if path.exists() else None
    except Locked:
        return None
