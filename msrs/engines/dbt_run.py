"""Runs the dbt project in this process, with every file that dbt writes inside a work folder."""

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner

from msrs.engines import CATALOG, DATABASE, INSTANCE, SPARK_SCHEMA
from msrs.engines.user_cache import kept_parse
from msrs.errors import Failure
from msrs.project import PROJECT
from msrs.terminal import Step

# msrs has a profile of its own, so that a checkout's profiles.yml never reaches it. dbt finds the
# database, or the Spark session, already open in this process.
_PROFILE = "pjm_msrs"
_TARGETS = {
    "duckdb": {
        "type": "duckdb",
        "path": INSTANCE,
        "keep_open": False,
        "database": CATALOG,
        "attach": [{"path": DATABASE, "alias": CATALOG}],
    },
    "spark": {"type": "spark", "method": "session", "host": "unused", "schema": SPARK_SCHEMA},
}


@dataclass
class Outcome:
    models: list[Any]  # the nodes of those that ran, well or not
    errors: dict[str, str]
    failed_tests: dict[str, str]  # each with its SQL


@contextmanager
def isolated(work: Path) -> Iterator[None]:
    """The profile's path is relative, so no path of the user's passes through Jinja. The
    user's own DBT_ settings are for other projects."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        with chdir(work):
            yield
    finally:
        os.environ.update(theirs)


def build(
    work: Path, engine: str, is_check: bool, excluded: Sequence[str], threads: int, step: Step
) -> Outcome:
    """Builds the models and runs the data tests. A user's run has no seeds or unit tests."""
    profile = {_PROFILE: {"target": engine, "outputs": {engine: _TARGETS[engine]}}}
    (work / "profiles.yml").write_text(json.dumps(profile), encoding="utf-8")
    target = work / "target"
    variables = json.dumps({"msrs_landed": True, "msrs_checking": is_check})
    command = [
        *("build", "--project-dir", str(PROJECT), "--vars", variables),
        *("--profiles-dir", str(work), "--profile", _PROFILE, "--threads", str(threads)),
        *("--target-path", str(target), "--log-path", str(target)),
        *("--log-level", "none", "--log-level-file", "none", "--no-write-json"),
        *("--no-send-anonymous-usage-stats", "--no-version-check", "--no-populate-cache"),
        *("--indirect-selection", "empty"),  # a model that is left out takes no test with it
        *("--resource-type", "model", "--resource-type", "test", "--exclude", *excluded),
    ]

    def report(event: Any) -> None:
        if event.info.name == "LogStartLine":
            step("Settling", f"{event.data.index} of {event.data.total}")

    with kept_parse(target, engine, variables) as is_parsed, isolated(work):
        if not is_parsed:
            step("Preparing the models. Later runs skip this step", "")
        invocation = dbtRunner(callbacks=[report]).invoke(command)

    error = invocation.exception
    if isinstance(error, KeyboardInterrupt) or isinstance(
        getattr(error, "__cause__", None), KeyboardInterrupt
    ):
        raise KeyboardInterrupt
    if invocation.result is None:
        raise Failure(f"dbt could not run: {error}")
    results: Any = invocation.result
    ran = (each.node for each in results if each.status in ("success", "error"))
    return Outcome(
        [node for node in ran if node.resource_type == "model"],
        {each.node.name: each.message for each in results if each.status == "error"},
        {each.node.name: each.node.compiled_code for each in results if each.status == "fail"},
    )
