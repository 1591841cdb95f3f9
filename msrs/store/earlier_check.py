"""What the last check of an output folder passes on to the next."""

import shutil
from pathlib import Path

from msrs import catalogue
from msrs.sql import literal
from msrs.store import database, formats, history


def tracked_findings(out: Path, work: Path) -> Path | None:
    """A Parquet file of them. There is none if no check has kept findings."""
    path = history.newest(out / database.CHECK)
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
        if not formats.has(connection, "fct_tracked_findings"):
            return None
        names = ", ".join(catalogue.run_tables()["earlier_findings"].by_name)
        file = work / "earlier_findings.parquet"
        connection.execute(f"copy (select {names} from fct_tracked_findings) to {literal(file)}")
        return file
