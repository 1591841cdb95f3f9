"""Runs the models on Spark, and brings their tables back into the run's DuckDB database."""

import os
import shutil
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from msrs.engines import SPARK_SCHEMA, dbt_run
from msrs.engines.plan import Node, Outcome, nodes_in
from msrs.errors import Failure, Refusal
from msrs.reading.landing import SCHEMA
from msrs.sql import Connection, file_literal, literal
from msrs.terminal import Step


def session_settings() -> dict[str, str]:
    """As in the spark target of profiles.yml, which says why, but with no metastore."""
    address = os.environ.get("SPARK_LOCAL_IP", "127.0.0.1")
    return {
        "spark.master": os.environ.get("MSRS_SPARK_MASTER", "local[2]"),
        "spark.driver.host": address,
        "spark.driver.bindAddress": address,
        "spark.driver.memory": os.environ.get("MSRS_SPARK_MEMORY", "3g"),
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.log.level": "OFF",
        "spark.sql.ansi.enabled": "true",
        "spark.sql.decimalOperations.allowPrecisionLoss": "true",
        "spark.sql.session.timeZone": "UTC",
        "spark.sql.legacy.timeParserPolicy": "CORRECTED",
        "spark.sql.variable.substitute": "false",
        "spark.sql.shuffle.partitions": os.environ.get("MSRS_SPARK_PARTITIONS", "4"),
    }


def check_available() -> None:
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise Refusal('--engine spark needs the spark extra: pip install ".[spark]"')
    if not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        raise Refusal("--engine spark needs Java 17. Install it, or set JAVA_HOME.")
    shared = os.environ.get("MSRS_SPARK_STORAGE")
    if shared and not Path(shared).is_dir():
        raise Refusal(f"MSRS_SPARK_STORAGE is {shared}, which is not a folder on this machine.")
    if not shared and not os.environ.get("MSRS_SPARK_MASTER", "local").startswith("local"):
        raise Refusal("A cluster needs MSRS_SPARK_STORAGE: a folder that every node has mounted.")


def build(connection: Connection, sources: list[str], work: Path, step: Step) -> Outcome:
    with _storage(work) as storage:
        step("Starting Spark", "")
        (storage / "landing").mkdir()
        for name in sources:
            file = literal(storage / "landing" / f"{name}.parquet")
            connection.execute(f"copy {SCHEMA}.{name} to {file} (format parquet)")

        with dbt_run.isolated(work), _session(storage, work) as session:
            session.sql(f"create database {SPARK_SCHEMA}_landing")
            for name in sources:
                file = str(storage / "landing" / f"{name}.parquet")
                session.catalog.createTable(f"{SPARK_SCHEMA}_landing.{name}", file, "parquet")
            results = dbt_run.build_on_spark(work, step)

            nodes = {node.name: node for node in nodes_in(work / dbt_run.MANIFEST)}
            outcome = Outcome(
                {each.node.name: each.message for each in results if each.status == "error"},
                [nodes[each.node.name] for each in results if each.status == "fail"],
            )
            for node in (node for node in nodes.values() if node.kind != "test"):
                # A table of issues is stored before its errors fail the model.
                if not any(outcome) or (
                    node.is_gate and session.catalog.tableExists(f"{node.schema}.{node.name}")
                ):
                    step("Fetching the tables", node.name)
                    _fetch(session, connection, node, storage)
    return outcome


@contextmanager
def _storage(work: Path) -> Iterator[Path]:
    """A folder that Spark and this process both reach, under a name that Hadoop reads as it is."""
    shared = os.environ.get("MSRS_SPARK_STORAGE")
    folder = Path(shared).resolve() / f"msrs-{uuid.uuid4().hex}" if shared else work / "spark"
    if any(character in str(folder) for character in "*?[]{}\\%:" if os.name != "nt"):
        raise Refusal(
            f"Spark cannot use {folder.parent}, whose path has one of * ? [ ] {{ }} \\ % or :."
            " Choose another --out, or name a folder in MSRS_SPARK_STORAGE."
        )
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _session(storage: Path, work: Path) -> Iterator[Any]:
    """The session that dbt-spark then finds."""
    from pyspark.sql import SparkSession

    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    # Nothing outlives the run, so the catalog stays in memory and no metastore is made.
    builder = SparkSession.builder.appName("msrs")
    settings = session_settings()
    settings["spark.sql.catalogImplementation"] = "in-memory"
    settings["spark.sql.warehouse.dir"] = str(storage / "warehouse")
    settings["spark.local.dir"] = str(work / "spark-local")
    for name, value in settings.items():
        builder = builder.config(name, value)
    log = work / "spark.log"
    try:
        with _errors_to(log):
            session = builder.getOrCreate()
    except Exception as error:  # whatever the Java side throws
        last_lines = log.read_text(errors="replace")[-1500:]
        raise Failure(f"Spark did not start: {error}\n{last_lines}") from error
    try:
        yield session
    finally:
        session.stop()


@contextmanager
def _errors_to(log: Path) -> Iterator[None]:
    """A Java process that starts meanwhile keeps this file as its standard error."""
    sys.stderr.flush()
    saved = os.dup(2)
    try:
        with log.open("wb") as file:
            os.dup2(file.fileno(), 2)
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)


def _fetch(session: Any, connection: Connection, node: Node, storage: Path) -> None:
    """Copies one model, with its descriptions, to where a DuckDB build would have it."""
    schema = node.schema.replace(SPARK_SCHEMA, "main", 1)
    if node.kind == "table":
        folder = storage / "warehouse" / f"{node.schema}.db" / node.name
    elif schema == "main" or node.name == "int_billed_amounts":  # which is evidence
        folder = storage / "views" / node.name
        session.table(f"{node.schema}.{node.name}").write.parquet(str(folder))
    else:
        return  # a step on the way, which nothing reads afterwards
    files = ", ".join(file_literal(file) for file in sorted(folder.glob("*.parquet")))
    table = f"{schema}.{node.name}"
    statements = [
        f"create schema if not exists {schema}",
        f"create table {table} as from read_parquet([{files}], hive_partitioning = false)",
        *node.comments("table", table),
    ]
    connection.execute("; ".join(statements))
