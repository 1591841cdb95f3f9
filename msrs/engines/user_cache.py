"""Keeps a plan from one run to the next. It holds nothing of a user's data.

A kept file is used only if this user wrote it, for exactly these project files, and every byte
of it is as written. Otherwise it is made again.
"""

import hashlib
import os
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from msrs.project import PROJECT

_KEPT = 8
_FOLDERS = ("macros", "models", "tests/data", "tests/generic")
_SEAL_BYTES = hashlib.sha256().digest_size


def kept(mode: str, make: Callable[[], bytes]) -> bytes:
    folder = os.environ.get("MSRS_CACHE_DIR") or user_cache_path("pjm-msrs", appauthor=False)
    path = Path(folder).absolute() / f"plan-{_project_digest(mode)}"
    if (content := _read(path)) is None:
        content = make()
        with suppress(OSError):  # a cache that cannot be written costs only time
            _write(path, content)
    return content


def _project_digest(mode: str) -> str:
    digest = hashlib.sha256(repr((mode, version("dbt-core"), version("dbt-duckdb"))).encode())
    files = (path for name in _FOLDERS for path in (PROJECT / name).rglob("*") if path.is_file())
    for path in [PROJECT / "dbt_project.yml", *sorted(files)]:
        digest.update(os.fsencode(path.relative_to(PROJECT)) + b"\0" + path.read_bytes())
    for name in ("__init__.py", "dbt_run.py", "plan.py"):  # the code that makes a plan
        digest.update(Path(__file__).with_name(name).read_bytes())
    return digest.hexdigest()[:24]


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _read(path: Path) -> bytes | None:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                if sys.platform == "win32" or os.fstat(file.fileno()).st_uid == os.geteuid():
                    seal, content = file.read(_SEAL_BYTES), file.read()
                    return content if seal == _seal(path, content) else None
    return None


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, prefix="plan-", delete=False) as file:
        file.write(_seal(path, content) + content)
    Path(file.name).replace(path)
    ours = path.parent.glob("plan-" + "[0-9a-f]" * 24)
    for old in sorted(ours, key=lambda old: -old.stat().st_mtime)[_KEPT:]:
        old.unlink()
