"""Runs the dbt project in this process, with every file that dbt writes inside a work folder."""

import os
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner, dbtRunnerResult
from dbt.config.profile import read_profile
from dbt.config.renderer import ProfileRenderer
from dbt.contracts.graph.manifest import Manifest
from dbt_common.context import set_invocation_context

from msrs.engines import manifest_cache
from msrs.errors import Failure
from msrs.project import PROJECT
from msrs.terminal import Step


@dataclass
class Outcome:
    manifest: Manifest
    built: set[str]
    errors: dict[str, str]
    failed_tests: dict[str, str]  # each with its SQL


@contextmanager
def isolated(work: Path) -> Iterator[None]:
    """The profile's paths are relative, so no path of the user's passes through Jinja. The
    user's own DBT_ settings are for other projects."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        with chdir(work):
            yield
    finally:
        os.environ.update(theirs)


def profile(target: str) -> dict[str, Any]:
    """A target of the project's profiles.yml, with its settings from the environment filled in."""
    set_invocation_context(os.environ)
    outputs = read_profile(str(PROJECT))["pjm_msrs"]["outputs"]
    return dict(ProfileRenderer({}).render_data(outputs[target]))


def build(work: Path, engine: str, excluded: Sequence[str], threads: int, step: Step) -> Outcome:
    """Builds the models and runs the data tests. A user's run has no seeds or unit tests."""
    options = [
        *("--project-dir", str(PROJECT), "--profiles-dir", str(PROJECT), "--target", engine),
        *("--target-path", str(work / "target"), "--log-path", str(work / "target")),
        *("--vars", "{msrs_landed: true}", "--log-level", "none", "--log-level-file", "none"),
        *("--no-write-json", "--no-send-anonymous-usage-stats", "--no-version-check"),
    ]
    cache = manifest_cache.cache_file(engine)

    def report(event: Any) -> None:
        if event.info.name == "LogStartLine":
            step("Settling", f"{event.data.index} of {event.data.total}")

    with isolated(work):
        manifest = manifest_cache.load(cache)
        if manifest is None:
            step("Preparing the models, which later runs need not do", "")
            manifest = _result(dbtRunner().invoke(["parse", *options]))
            models = ["--select", "resource_type:model", "--indirect-selection", "empty"]
            compiled = _result(dbtRunner(manifest).invoke(["compile", *options, *models])).results
            sql = {each.node.unique_id: each.node.compiled_code for each in compiled}
            manifest_cache.precompile(manifest, sql)
            manifest_cache.save(cache, manifest)
        selection = ["--resource-type", "model", "--resource-type", "test", "--exclude", *excluded]
        selection += ["--threads", str(threads)]
        runner = dbtRunner(manifest, callbacks=[report])
        results = _result(runner.invoke(["build", *options, *selection])).results

    return Outcome(
        manifest,
        {each.node.name for each in results if each.status == "success"},
        {each.node.name: each.message for each in results if each.status == "error"},
        {each.node.name: each.node.compiled_code for each in results if each.status == "fail"},
    )


def _result(invocation: dbtRunnerResult) -> Any:
    if isinstance(invocation.exception, KeyboardInterrupt) or isinstance(
        getattr(invocation.exception, "__cause__", None), KeyboardInterrupt
    ):
        raise KeyboardInterrupt
    if invocation.result is None:
        raise Failure(f"dbt could not run: {invocation.exception}")
    return invocation.result
