"""What the last check of an output folder passes on to the next."""

import shutil
from pathlib import Path

from msrs import catalogue
from msrs.sql import literal
from msrs.store import database, formats, history

_TABLES = {"earlier_findings": "fct_tracked_findings", "earlier_acceptances": "fct_acceptances"}


def passed_on(out: Path, work: Path) -> dict[str, Path]:
    """A Parquet file for each table that is landed from it. An earlier release kept fewer."""
    path = history.newest(out / database.CHECK)
    if not path.exists():
        return {}
    try:
        connection = database.open_file(path)
    except database.Locked as locked:
        try:
            copy = Path(shutil.copyfile(path, work / "earlier.duckdb"))
        except PermissionError:
            raise locked from None
        connection = database.open_file(copy)
    with connection:
        files = {n: work / f"{n}.parquet" for n in _TABLES if formats.has(connection, _TABLES[n])}
        for name, file in files.items():
            columns = ", ".join(catalogue.run_tables()[name].by_name)
            connection.execute(f"copy (select {columns} from {_TABLES[name]}) to {literal(file)}")
        return files
