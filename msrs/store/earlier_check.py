"""What the last check of an output folder passes on to the next."""

import shutil
from pathlib import Path

from msrs import catalogue
from msrs.sql import literal, scalar
from msrs.store import database


def tracked_findings(out: Path, work: Path) -> Path | None:
    """A Parquet file of them. There is none if there was no check, or only one of format 1."""
    path = out / database.CHECK
    if not path.exists():
        return None
    try:
        connection = database.open_file(path)
    except database.Locked as locked:
        try:
            copy = Path(shutil.copyfile(path, work / "earlier.duckdb"))
        except PermissionError:
            raise locked from None
        connection = database.open_file(copy)
    with connection:
        is_tracked = (
            "select count(*) from duckdb_tables() where table_name = 'fct_tracked_findings'"
        )
        if not scalar(connection, is_tracked):
            return None
        # An earlier format lacks the later columns.
        stored = connection.table("fct_tracked_findings").columns
        wanted = catalogue.run_tables()["earlier_findings"].by_name
        names = ", ".join(name if name in stored else f"null as {name}" for name in wanted)
        file = work / "earlier_findings.parquet"
        connection.execute(f"copy (select {names} from fct_tracked_findings) to {literal(file)}")
        return file
