"""Runs dbt in this process, with every file that it writes inside a work folder."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner

from msrs.engines import CATALOG, SPARK_SCHEMA
from msrs.errors import Failure
from msrs.project import PROJECT
from msrs.terminal import Step

MANIFEST = "target/manifest.json"  # in the work folder

# msrs has a profile of its own, so that a checkout's profiles.yml never reaches it. On DuckDB, dbt
# only compiles, and its database is empty. It finds the Spark session already open.
_PROFILE = "pjm_msrs"
_TARGETS = {
    "duckdb": {
        "type": "duckdb",
        "database": CATALOG,
        "attach": [{"path": ":memory:", "alias": CATALOG}],
    },
    "spark": {"type": "spark", "method": "session", "host": "unused", "schema": SPARK_SCHEMA},
}
_NOT_IN_A_BUILD = ("path:models/check",)
_NOT_IN_A_CHECK = ("fct_label_months+", "fct_label_line_items+")


@contextmanager
def isolated(work: Path) -> Iterator[None]:
    """The user's own DBT_ settings are for other projects."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        with chdir(work):
            yield
    finally:
        os.environ.update(theirs)


def compile_project(work: Path, is_check: bool) -> Path:
    """Returns the manifest. A model that queries the database as it compiles is an error."""
    _invoke(["compile", "--no-introspect"], work, "duckdb", is_check, lambda event: None)
    return work / MANIFEST


def build_on_spark(work: Path, step: Step) -> Any:
    """Builds the models and runs the data tests. Returns dbt's result for each."""

    def report(event: Any) -> None:
        if event.info.name == "LogStartLine":
            step("Settling", f"{event.data.index} of {event.data.total}")

    return _invoke(["build", "--threads", "2"], work, "spark", False, report)


def _invoke(
    command: list[str], work: Path, engine: str, is_check: bool, report: Callable[[Any], None]
) -> Any:
    profile = {_PROFILE: {"target": engine, "outputs": {engine: _TARGETS[engine]}}}
    (work / "profiles.yml").write_text(json.dumps(profile), encoding="utf-8")
    target = str((work / MANIFEST).parent)
    variables = json.dumps({"msrs_landed": True, "msrs_checking": is_check})
    options = [
        *("--project-dir", str(PROJECT), "--vars", variables),
        *("--profiles-dir", str(work), "--profile", _PROFILE),
        *("--target-path", target, "--log-path", target),
        *("--log-level", "none", "--log-level-file", "none"),
        *("--no-send-anonymous-usage-stats", "--no-version-check", "--no-populate-cache"),
        *("--indirect-selection", "empty"),  # a model that is left out takes no test with it
        *("--exclude", *(_NOT_IN_A_CHECK if is_check else _NOT_IN_A_BUILD)),
    ]
    with isolated(work):
        invocation = dbtRunner(callbacks=[report]).invoke([*command, *options])
    error = invocation.exception
    if isinstance(error, KeyboardInterrupt) or isinstance(
        getattr(error, "__cause__", None), KeyboardInterrupt
    ):
        raise KeyboardInterrupt
    if invocation.result is None:
        raise Failure(f"dbt could not run: {error}")
    return invocation.result
