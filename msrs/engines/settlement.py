"""One run of the models: a new database, the landed files, dbt, and the verdict."""

import re
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from msrs.engines import CATALOG, DATABASE, INSTANCE, unchecked_faults, unread_downloads
from msrs.engines.overflow import refuse_overflow
from msrs.errors import Failure, Refusal
from msrs.reading.landing import SCHEMA, Landing
from msrs.sql import Connection, literal
from msrs.terminal import Step
from msrs.writing import refusals

if TYPE_CHECKING:
    from msrs.engines.dbt_run import Outcome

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


@cache
def _import_dbt() -> Future[object]:
    """dbt takes seconds to import, which need not wait for the files to be read."""
    return ThreadPoolExecutor(1).submit(import_module, "msrs.engines.dbt_run")


@contextmanager
def new_database(work: Path, memory_limit: str | None = None) -> Iterator[Landing]:
    """dbt, in this process, shares this instance and so sees the tables landed in its memory."""
    _import_dbt()
    with duckdb.connect(INSTANCE) as connection:
        # A run that stops is thrown away whole, so it needs no write-ahead log.
        options = f"storage_version '{_STORAGE_VERSION}', recovery_mode 'no_wal_writes'"
        for name, file in ((CATALOG, DATABASE), ("scratch", "scratch.duckdb")):
            connection.execute(f"attach {literal(work / file)} as {name} ({options})")
        connection.execute(f"use {CATALOG}")
        connection.execute("set enable_progress_bar = false; set global TimeZone = 'UTC'")
        # The large tables' texts are a few names over and over, on which trying FSST is wasted.
        connection.execute("set disabled_compression_methods = 'fsst'")
        connection.execute(f"set temp_directory = {literal(work / 'spill')}")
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
    excluded: Sequence[str],
    out: Path,
    step: Step,
    engine: str = "duckdb",
) -> None:
    """Builds every model but the excluded ones, or raises with the reason why not."""
    # Without the flag the declaration is unset, not false: the sample is then a whole market.
    row = [settings.label, settings.whole_market or None, settings.is_check, settings.has_inputs]
    limits = [f"{settings.tolerance:f}", settings.first_date, settings.last_date]
    landing.add_run_table("settings", [[*row, *limits, settings.checked_at]])
    sources = landing.finish()
    connection, work = landing.connection, landing.scratch

    step("Settling", "")
    _import_dbt().result()
    if engine == "spark":
        from msrs.engines import spark

        outcome = spark.build(connection, sources, work, excluded, step)
    else:
        outcome = _build_on_duckdb(landing, settings, excluded, step)
        for faults in (unread_downloads, unchecked_faults) if settings.is_check else ():
            if outcome.errors and faults.set_aside(landing):
                _drop_models(connection)
                outcome = _build_on_duckdb(landing, settings, excluded, step)

    refusals.refuse_errors(connection, work, out)
    for model, message in outcome.errors.items():
        if past_range := re.search(r"prorate: [-\d. x/]+is past the range[a-z ]*", message):
            raise Refusal(f"{past_range[0]}, in {model}. Check the inputs' sizes and units.")
        refuse_overflow(connection, message)
        if "Out of Memory" in message:
            raise Failure(
                f"Memory ran out in {model}. Raise --memory-limit, or build less at once."
            )
        raise Failure(f"The model {model} failed, so nothing was changed.\n{message}")
    if outcome.failed_tests:
        found = [
            f"  {name}: {_failures(connection, sql) if engine == 'duckdb' else 'failed'}"
            for name, sql in outcome.failed_tests.items()
        ]
        raise Failure("\n".join(["A data test failed, so nothing was changed.", *found]))
    landing.release()


def _build_on_duckdb(
    landing: Landing, settings: Settings, excluded: Sequence[str], step: Step
) -> "Outcome":
    from msrs.engines import dbt_run

    # dbt's own work overlaps with DuckDB's, but two large models at once need more memory.
    threads = 1 if settings.memory_limit else 2
    return dbt_run.build(landing.scratch, "duckdb", settings.is_check, excluded, threads, step)


def _drop_models(connection: Connection) -> None:
    for database, schema, name, kind in connection.execute(
        "select table_catalog, table_schema, table_name, if(table_type = 'VIEW', 'view', 'table')"
        f" from information_schema.tables where table_catalog in ('{CATALOG}', 'scratch')"
        f" and table_schema <> '{SCHEMA}'"
    ).fetchall():
        connection.execute(f"drop {kind} {database}.{schema}.{name}")


def _failures(connection: Connection, test_sql: str) -> str:
    rows = connection.execute(test_sql).fetchmany(5)
    return "; ".join(", ".join(map(str, row)) for row in rows)
