"""Compares every public table and output file that two commits make of the same inputs.

Each commit runs its own tests, with the worked cases and the long run of the fooling test, and
what they write is compared. Usage: python scripts/compare_commits.py OLD_COMMIT NEW_COMMIT

The results are kept in target/compared, and a folder of those may stand in place of a commit.
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

import duckdb
import openpyxl
import pytest

from msrs.sql import literal

ROOT = Path(__file__).resolve().parents[1]
KEPT = ROOT / "target" / "compared"
TESTS = "not (browser or install or rebuilds or released or spark)"
CLOCK = re.compile(r"(?<=[ T])\d\d:\d\d(:\d\d)?(?=[,;'.\r\n]| UTC| [AP]M|$)")
COLUMNS = """
    select table_schema || '.' || table_name, list((column_name, data_type) order by ordinal_position)
    from information_schema.columns where table_schema in ('main', 'other_reports') group by 1
"""  # noqa: E501


@pytest.fixture
def tmp_path(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """This file is also a plugin of pytest, which gives a test the same folder in each run."""
    digest = hashlib.sha256(request.node.nodeid.encode()).hexdigest()[:8]
    path = tmp_path_factory.getbasetemp().parent / f"{request.node.originalname[:40]}-{digest}"
    path.mkdir()
    return path


def results_of(commit: str) -> Path:
    if Path(commit).is_dir():
        return Path(commit)
    name = subprocess.check_output(["git", "rev-parse", commit], cwd=ROOT, text=True).strip()
    if not (KEPT / name).exists():
        shutil.rmtree(code := KEPT / "code", ignore_errors=True)
        subprocess.run(["git", "clone", "--quiet", ROOT, code], check=True)
        subprocess.run(["git", "checkout", "--quiet", name], cwd=code, check=True)
        if not (KEPT / "shared").is_symlink():
            (KEPT / "shared").symlink_to(ROOT.parent / "shared")
        plugin = Path(shutil.copy(__file__, code)).stem
        options = ("-n", "2", "-p", plugin, "-m", TESTS, "--basetemp", KEPT / "run")
        settings = os.environ | {"PYTHONPATH": str(code), "MSRS_SEEDS": "20"}
        subprocess.run([sys.executable, "-m", "pytest", *options], cwd=code, env=settings)
        (KEPT / "run").rename(KEPT / name)
    return KEPT / name


def rows(connection: duckdb.DuckDBPyConnection, select: str, path: Path) -> list[object]:
    """A time within a day of the file's own comes from the clock, and differs in each run."""
    written = datetime.fromtimestamp(path.stat().st_mtime)
    return [
        [None if isinstance(v, datetime) and abs(v - written) < timedelta(1) else v for v in row]
        for row in connection.execute(select).fetchall()
    ]


def tables(old: Path, new: Path) -> Iterator[tuple[str, list[object], list[object]]]:
    """A table or a column that was added is given by its name, and has no rows to compare."""
    with duckdb.connect(old, read_only=True) as one, duckdb.connect(new, read_only=True) as other:
        before, after = (dict(each.execute(COLUMNS).fetchall()) for each in (one, other))
        yield "the tables", list(before), list(after)
        for name in before.keys() & after.keys():
            yield f"the columns of {name}", before[name], after[name]
            shared = [
                n for n, _ in before[name] if n in dict(after[name]) and n != "format_version"
            ]
            quoted = ", ".join('"{}"'.format(each.replace('"', '""')) for each in shared)
            select = f"select {quoted} from {name}"
            yield name, rows(one, select, old), rows(other, select, new)


def lines(path: Path) -> list[object]:
    if path.suffix == ".parquet":
        return rows(duckdb.connect(), f"from read_parquet({literal(path)})", path)
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        texts = [", ".join(map(str, [page.title, *row])) for page in book for row in page.values]
    elif b"\0" in path.read_bytes():  # an input in a binary form
        texts = []
    else:
        texts = path.read_text("utf-8", "replace").replace("\\n", "\n").splitlines()
    return [CLOCK.sub("TIME", text) for text in texts]


def contents(old: Path, new: Path) -> Iterator[tuple[str, list[object], list[object]]]:
    if not new.is_file():
        yield "files that are gone", [old.name], []
    elif old.stat().st_size != new.stat().st_size or old.read_bytes() != new.read_bytes():
        try:
            if old.suffix == ".duckdb":
                yield from tables(old, new)
            else:
                yield re.sub(r"\d+", "N", old.name), lines(old), lines(new)
        except Exception as error:  # some tests damage a file on purpose
            yield "files that could not be read", [], [f"{old.name}: {error}"]


def main(old: Path, new: Path) -> bool:
    """Prints each kind of difference with a few examples, and returns whether there was one."""
    found: defaultdict[str, dict[str, Path]] = defaultdict(dict)
    suffixes = {".csv", ".duckdb", ".json", ".parquet", ".txt", ".xlsx", ".xml"}
    files = [p.relative_to(old) for p in old.rglob("*") if p.suffix in suffixes and p.is_file()]
    files = [p for p in files if (new / p.parts[0]).exists() and "target" not in p.parts]
    for file in sorted(files):
        for name, before, after in contents(old / file, new / file):
            for sign, one, other in (("-", before, after), ("+", after, before)):
                for row in Counter(map(str, one)) - Counter(map(str, other)):
                    found[name].setdefault(f"{sign} {row}", file)
    print(f"Compared {len(files):,} files.")
    for name, listed in sorted(found.items()):
        print(f"\n{name}: {len(listed):,} rows differ")
        for row, file in list(listed.items())[: int(os.environ.get("MSRS_EXAMPLES", "6"))]:
            print(f"  {row[:400]}  [{file}]")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(*map(results_of, sys.argv[1:3])))
