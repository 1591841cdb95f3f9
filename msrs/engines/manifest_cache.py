"""Keeps dbt's parse of the project between runs. It holds nothing of a user's data."""

import hashlib
import os
import pickle
import re
import sys
import tempfile
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from dbt.contracts.graph.manifest import Manifest
from platformdirs import user_cache_path

from msrs.project import PROJECT

_KEPT = 8
_JINJA = re.compile("{[{%#]")
_PARTS = ("nodes", "sources", "macros", "metadata", "flat_graph")


def cache_file(engine: str) -> Path:
    """A name that changes with the project's files, its place and dbt's version."""
    digest = hashlib.sha256(
        repr((PROJECT, sys.version, engine, version("dbt-core"), version(f"dbt-{engine}"))).encode()
    )
    folders = (PROJECT / name for name in ("macros", "msrs_macros", "models", "tests/data"))
    files = [PROJECT / "dbt_project.yml", *(path for each in folders for path in each.rglob("*.*"))]
    for path in sorted(files):
        digest.update(path.name.encode() + path.read_bytes())
    folder = os.environ.get("MSRS_CACHE_DIR") or user_cache_path("pjm-msrs", appauthor=False)
    return Path(folder).resolve() / f"manifest-{digest.hexdigest()[:24]}.pickle"


def load(path: Path) -> Manifest | None:
    """A pickle loads five times as fast as dbt's own format. It is code, so it must be our own."""
    try:
        with path.open("rb") as file:
            if sys.platform != "win32" and os.fstat(file.fileno()).st_uid != os.geteuid():
                return None
            return Manifest(**pickle.load(file))
    except Exception:  # absent or damaged in any way, it is simply made again
        return None


def precompile(manifest: Manifest, compiled_models: dict[str, str]) -> None:
    """A model's SQL is the same in every run, so its Jinja need be rendered only once."""
    for unique_id, sql in compiled_models.items():
        if not _JINJA.search(sql):
            manifest.nodes[unique_id].raw_code = sql


def save(path: Path, manifest: Manifest) -> None:
    """A cache that cannot be written costs only time."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, prefix="manifest-", delete=False) as file:
            pickle.dump({part: getattr(manifest, part) for part in _PARTS}, file)
        Path(file.name).replace(path)
        newest_first = sorted(path.parent.glob("manifest-*"), key=lambda old: -old.stat().st_mtime)
        for old in newest_first[_KEPT:]:
            old.unlink()
