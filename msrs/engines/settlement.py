"""One run of the models: a new database, the landed files, the plan, and the verdict."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import duckdb

from msrs.engines import CATALOG, DATABASE, unchecked_faults, unread_downloads
from msrs.engines.execution import execute
from msrs.engines.gates import every_issue
from msrs.engines.overflow import refuse_overflow
from msrs.engines.plan import Node, Outcome, plan_of
from msrs.errors import Failure, Refusal
from msrs.reading.landing import SCHEMA, Landing
from msrs.sql import Connection, identifier, literal, scalar
from msrs.store import evidence
from msrs.terminal import Step
from msrs.writing import refusals

_STORAGE_VERSION = "v1.4.0"  # BI tools' drivers lag, and cannot open a file of a later DuckDB


@dataclass(frozen=True)
class Settings:
    label: str = "current"
    whole_market: bool = False
    is_check: bool = False
    has_inputs: bool = True
    tolerance: Decimal = Decimal("0.01")
    first_date: date | None = None
    last_date: date | None = None
    memory_limit: str | None = None
    checked_at: datetime | None = None  # in UTC


def check_memory_limit(limit: str | None) -> None:
    if limit is not None and not re.fullmatch(r"(?i)\d+(\.\d+)? ?[MGT]i?B", str(limit)):
        raise Refusal(f'The memory limit "{limit}" is not a size. Write one such as 2GB.')


@contextmanager
def new_database(work: Path, memory_limit: str | None = None) -> Iterator[Landing]:
    with duckdb.connect() as connection:
        # A run that stops is thrown away whole, so it needs no write-ahead log.
        options = f"storage_version '{_STORAGE_VERSION}', recovery_mode 'no_wal_writes'"
        for name, file in ((CATALOG, DATABASE), ("scratch", "scratch.duckdb")):
            connection.execute(f"attach {literal(work / file)} as {name} ({options})")
        connection.execute(f"use {CATALOG}")
        # No row is ever deleted, so a checkpoint gains nothing by compressing the tables again.
        connection.execute("set max_vacuum_tasks = 0")
        # This one takes seconds over the formulas of many reports, and gains nothing.
        slow = "select max(name) from duckdb_optimizers() where name = 'projection_pullup'"
        connection.execute(f"set disabled_optimizers = '{scalar(connection, slow) or ''}'")
        if memory_limit:
            connection.execute(f"set memory_limit = {literal(memory_limit)}")
        try:
            yield Landing(connection, work)
        except duckdb.DataError as error:  # a view's sums are worked out only when it is read
            refuse_overflow(connection, str(error))
            raise
        connection.execute(f"checkpoint; use memory; detach {CATALOG}; detach scratch")


def settle(
    landing: Landing,
    settings: Settings,
    out: Path,
    step: Step,
    engine: str = "duckdb",
    more: Sequence[Node] = (),
) -> None:
    """Builds the models and any `more` nodes, or raises with the reason why not."""
    # Without the flag the declaration is unset, not false: the sample is then a whole market.
    row = [settings.label, settings.whole_market or None, settings.is_check, settings.has_inputs]
    limits = [f"{settings.tolerance:f}", settings.first_date, settings.last_date]
    landing.add_run_table("settings", [[*row, *limits, settings.checked_at]])
    sources = landing.finish()
    connection, work = landing.connection, landing.scratch

    if engine == "spark":
        from msrs.engines import spark

        outcome = spark.build(connection, sources, work, step)
    else:
        outcome = _build_on_duckdb(landing, settings, more, step)

    refusals.refuse_errors(connection, every_issue(connection), work, out)
    for model, message in sorted(outcome.errors.items()):
        refuse_overflow(connection, message)
        if "Out of Memory" in message:
            raise Failure(
                f"Memory ran out in {model}. Raise --memory-limit, or build less at once."
            )
        raise Failure(f"The model {model} failed, so nothing was changed.\n{message}")
    if outcome.failed_tests:
        found = [
            f"  {test.name}: {_failures(connection, test.sql) if engine == 'duckdb' else 'failed'}"
            for test in sorted(outcome.failed_tests)
        ]
        raise Failure("\n".join(["A data test failed, so nothing was changed.", *found]))
    landing.release()
    evidence.create(connection)
    evidence.drop_unread(connection)


def _build_on_duckdb(
    landing: Landing, settings: Settings, more: Sequence[Node], step: Step
) -> Outcome:
    plan = [*plan_of(settings.is_check, landing.scratch, step), *more]
    plan = [node for node in plan if settings.has_inputs or not node.tests_inputs]
    # DuckDB plans a query on one core, but two large models at once need more memory.
    threads = 1 if settings.memory_limit else 2
    has_all_inputs = True
    while (
        outcome := execute(landing.connection, plan, threads, step)
    ).errors and settings.is_check:
        if not unread_downloads.set_aside(landing, outcome):
            if not (has_all_inputs and unchecked_faults.set_aside(landing)):
                break
            has_all_inputs = False
        _drop_models(landing.connection)
    return outcome


def _drop_models(connection: Connection) -> None:
    for database, schema, name, kind in connection.execute(
        "select table_catalog, table_schema, table_name, if(table_type = 'VIEW', 'view', 'table')"
        f" from information_schema.tables where table_catalog in ('{CATALOG}', 'scratch')"
        f" and table_schema <> '{SCHEMA}'"
    ).fetchall():
        connection.execute(f"drop {kind} {database}.{schema}.{identifier(name)}")


def _failures(connection: Connection, test_sql: str) -> str:
    rows = connection.execute(test_sql).fetchmany(5)
    return "; ".join(", ".join(map(str, row)) for row in rows)
