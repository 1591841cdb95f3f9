"""Runs a script as `python -c` does, in a new process that has its libraries imported already.

dbt takes seconds to import, and the tests run over a hundred commands.
"""

import gc
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

IS_AVAILABLE = "forkserver" in multiprocessing.get_all_start_methods()
_IMPORTED = ["dbt.cli.main", "dbt.task.build", "dbt.adapters.duckdb"]
_IMPORTED += ["msrs.cli", "msrs.api.build", "msrs.api.check"]


def run_script(script, arguments, cwd):
    """Returns the exit status, and what it printed to stdout and to stderr."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_IMPORTED)
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in ("out", "err")]
        where = Path(cwd or ".").absolute()
        command = (script, list(map(str, arguments)), where, dict(os.environ), files)
        process = context.Process(target=_as_a_command, args=command)
        process.start()
        process.join()
        return process.exitcode, *(file.read_text("utf-8", "replace") for file in files)


def _as_a_command(script, arguments, cwd, environment, files):
    gc.freeze()  # or each collection goes through the libraries, and copies their memory
    for stream, file in zip((sys.stdout, sys.stderr), files, strict=True):
        os.dup2(os.open(file, os.O_WRONLY | os.O_CREAT), stream.fileno())
        stream.reconfigure(encoding="utf-8")
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(cwd)
    sys.path.insert(0, str(cwd))
    sys.argv = ["-c", *arguments]
    exec(script, {"__name__": "__main__"})
