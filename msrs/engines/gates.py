"""The tables of issues in a run, which may have stopped before input_issues."""

from msrs.results.issues import COLUMNS
from msrs.sql import Connection
from msrs.store.evidence import models_in


def every_issue(connection: Connection) -> str | None:
    tables = (table for name, table in models_in(connection).items() if name.endswith("_issues"))
    selects = [f"select {', '.join(COLUMNS)} from {table}" for table in tables]
    return f"({' union all '.join(selects)})" if selects else None
