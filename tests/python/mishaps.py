"""Runs that are killed or run out of disk, and other programs that hold a file."""

import subprocess
import sys
from contextlib import contextmanager

from support import python

# Each of these runs before the command line does, in its process.
SMALL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({0}, {0}))"
AT_THE_SWAP = """
import os, pathlib, signal
replace = pathlib.Path.replace
def swap(source, target):
    if pathlib.Path(target).match({!r}):
        {}
    return replace(source, target)
pathlib.Path.replace = swap
"""
KILL = "os.kill(os.getpid(), signal.SIGKILL)"


def msrs_after(setup, *arguments, expect, cwd=None):
    script = (
        f"import sys; sys.dont_write_bytecode = True\n{setup}\nfrom msrs.cli import main; main()"
    )
    result = python(script, *arguments, expect=expect, cwd=cwd)
    assert "Traceback" not in result.text
    return result


@contextmanager
def started(*command, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
    with subprocess.Popen([sys.executable, *map(str, command)], **options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def held_open(database, read_only):
    """Another program with the database open. Yields a function that runs a query there."""
    script = (
        "import duckdb, sys\n"
        f"connection = duckdb.connect(sys.argv[1], read_only={read_only})\n"
        "for sql in sys.stdin: print(connection.execute(sql).fetchall(), flush=True)"
    )
    with started("-c", script, database, stdin=subprocess.PIPE) as process:

        def ask(sql):
            print(sql, file=process.stdin, flush=True)
            return process.stdout.readline().strip()

        assert ask("select 1") == "[(1,)]"
        yield ask
