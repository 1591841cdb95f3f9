"""Keeps dbt's parse of the project from one run to the next. It holds nothing of a user's data.

A kept file is used only if this user wrote it, for exactly these project files, and every byte
of it is as written. Otherwise the run does without, which costs a few seconds.
"""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from msrs.project import PROJECT

_KEPT = 8
_FOLDERS = ("macros", "msrs_macros", "models", "tests/data", "tests/generic")
_SEAL_BYTES = hashlib.sha256().digest_size


@contextmanager
def kept_parse(target: Path, engine: str, variables: str) -> Iterator[bool]:
    """Puts the last parse where dbt looks for it, and keeps a new one. Yields if there was one."""
    folder = os.environ.get("MSRS_CACHE_DIR") or user_cache_path("pjm-msrs", appauthor=False)
    kept = Path(folder).absolute() / f"parse-{_project_digest(engine, variables)}"
    parse, before = target / "partial_parse.msgpack", _read(kept)
    if before:
        target.mkdir(exist_ok=True)
        parse.write_bytes(before)
    yield bool(before)
    with suppress(OSError):  # a cache that cannot be written costs only time
        if (after := parse.read_bytes()) != before:
            _write(kept, after)


def _project_digest(engine: str, variables: str) -> str:
    versions = [version(name) for name in ("dbt-core", f"dbt-{engine}", "duckdb")]
    digest = hashlib.sha256(repr((PROJECT, sys.version, engine, variables, versions)).encode())
    files = (path for name in _FOLDERS for path in (PROJECT / name).rglob("*") if path.is_file())
    writers = Path(__file__).parent.glob("*.py")  # the code that fills the kept files
    for path in [PROJECT / "dbt_project.yml", *sorted(files), *sorted(writers)]:
        digest.update(os.fsencode(path) + b"\0" + path.read_bytes())
    return digest.hexdigest()[:24]


def _seal(kept: Path, content: bytes) -> bytes:
    return hashlib.sha256(kept.name.encode() + content).digest()


def _read(kept: Path) -> bytes | None:
    with suppress(OSError):
        if kept.is_file():
            with kept.open("rb") as file:
                if sys.platform == "win32" or os.fstat(file.fileno()).st_uid == os.geteuid():
                    seal, content = file.read(_SEAL_BYTES), file.read()
                    return content if seal == _seal(kept, content) else None
    return None


def _write(kept: Path, content: bytes) -> None:
    kept.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=kept.parent, prefix="parse-", delete=False) as file:
        file.write(_seal(kept, content) + content)
    Path(file.name).replace(kept)
    ours = kept.parent.glob("parse-" + "[0-9a-f]" * 24)
    for old in sorted(ours, key=lambda old: -old.stat().st_mtime)[_KEPT:]:
        old.unlink()
