"""What the tests share: running msrs as a user does, and reading what it wrote."""

import csv
import os
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb
import forked
import pytest

ROOT = Path(__file__).resolve().parents[2]
SEEDS = ROOT / "seeds"
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def text(self):
        return self.out + self.err


def run(*command, expect=0, cwd=None, env=None):
    """Runs a command, and checks its exit status unless `expect` is None."""
    done = subprocess.run(
        [str(part) for part in command],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        cwd=cwd,
        env={**os.environ, "PYTHONIOENCODING": "utf-8", **(env or {})},
    )
    return _expected(Run(done.returncode, done.stdout, done.stderr), expect)


def _expected(result, code):
    assert code in (None, result.code), f"exit {result.code}\n{result.text}"
    return result


def python(script, *arguments, expect=0, cwd=None, env=None):
    """Only a new interpreter heeds every variable of the environment."""
    if env or not forked.IS_AVAILABLE:
        return run(sys.executable, "-c", script, *arguments, expect=expect, cwd=cwd, env=env)
    return _expected(Run(*forked.run_script(script, arguments, cwd)), expect)


def msrs(*arguments, **options):
    result = python("import msrs.__main__", *arguments, **options)
    assert "Traceback" not in result.text, result.text
    return result


def dbt(*arguments, **options):
    """dbt makes millions of lasting objects, and collecting them takes a third of its time."""
    script = "import gc; gc.set_threshold(500_000); from dbt.cli.main import cli; cli()"
    return python(script, *arguments, **options)


def opened(database):
    """A .duckdb file, or an output folder's msrs.duckdb. While it is open, query() is quick."""
    path = database / "msrs.duckdb" if database.is_dir() else database
    return duckdb.connect(path, read_only=True)


def query(database, sql, parameters=()):
    """Rows as dicts."""
    with opened(database) as connection:
        cursor = connection.execute(sql, parameters)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def assert_tables(database, expected):
    """Each table has exactly the expected rows and column order. Numbers compare by value."""
    with opened(database):
        for table, rows in expected.items():
            found = Counter(tuple(row.items()) for row in query(database, f"from {table}"))
            wanted = Counter(tuple(row.items()) for row in rows)
            assert found == wanted, (table, list(found - wanted)[:1], list(wanted - found)[:1])


def rows_of(connection, sql):
    """Each row with its count."""
    return Counter(connection.execute(sql).fetchall())


def read_csv(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def write_files(folder, files):
    """Writes {relative name: text or bytes}, and returns the folder."""
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder
