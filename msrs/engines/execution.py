"""Runs a plan on DuckDB as `dbt build` would: each node once its parents are built."""

from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

import duckdb

from msrs.engines import CATALOG
from msrs.engines.plan import Node, Outcome
from msrs.sql import Connection, scalar
from msrs.terminal import Step


def execute(connection: Connection, plan: Sequence[Node], threads: int, step: Step) -> Outcome:
    """A node that fails stops those that depend on it. All others run, to show every fault."""
    for schema in {f"{node.database}.{node.schema}" for node in plan if node.kind != "test"}:
        connection.execute(f"create schema if not exists {schema}")
    waiting, built, outcome = list(plan), set[str](), Outcome({}, [])
    running: dict[Future[bool], tuple[Node, Connection]] = {}
    with ThreadPoolExecutor(threads) as pool:
        try:
            while True:
                ready = [node for node in waiting if built.issuperset(node.parents)]
                for node in ready[: threads - len(running)]:
                    waiting.remove(node)
                    cursor = connection.cursor()
                    running[pool.submit(_passes, cursor, node)] = node, cursor
                    step("Settling", f"{len(plan) - len(waiting)} of {len(plan)}")
                if not running:
                    return outcome
                # Windows passes Ctrl-C on only to a wait that ends.
                for future in wait(running, 1, FIRST_COMPLETED).done:
                    node, cursor = running.pop(future)
                    cursor.close()
                    try:
                        if future.result():
                            built.add(f"{node.schema}.{node.name}")
                        elif node.is_gate:
                            outcome.errors[node.name] = "The inputs are refused."
                        else:
                            outcome.failed_tests.append(node)
                    except duckdb.Error as error:
                        outcome.errors[node.name] = str(error)
        finally:
            for _, cursor in running.values():
                cursor.interrupt()


def _passes(cursor: Connection, node: Node) -> bool:
    """Builds a model or runs a test. A gate with an error does not pass, nor a test with a row."""
    cursor.execute(f"use {CATALOG}; set enable_progress_bar = false")
    if node.kind == "test":
        return not scalar(cursor, f"select count(*) from (\n{node.sql}\n)")
    create = f"create {node.kind} {node.relation} as (\n{node.sql}\n)"
    cursor.execute(";".join(["begin", create, *node.comments(node.kind, node.relation), "commit"]))
    errors = f"select count(*) from {node.relation} where severity = 'error'"
    return not (node.is_gate and scalar(cursor, errors))
