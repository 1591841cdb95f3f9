"""The dashboard's last changes to the decisions, so that Undo outlasts a restart."""

import json
import shutil
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from msrs.store import decisions, rights
from msrs.store.decisions import Decision

Change = dict[str, tuple[Decision, Decision]]  # each finding's decision, before and after

_NAME = ".msrs-undo"
_MOST_CHANGES = 100


def _decision(word: str, amount: str | None, note: str) -> Decision:
    return Decision(word, "any" if amount == "any" else Decimal(amount) if amount else None, note)


def read(folder: Path) -> list[Change]:
    """Oldest first. The decisions do not rest on this file, so a damaged one has no changes."""
    with suppress(OSError, ValueError, TypeError, AttributeError, ArithmeticError):
        return [
            {name: (_decision(*old), _decision(*new)) for name, (old, new) in change.items()}
            for change in json.loads((folder / _NAME).read_bytes())
        ]
    return []


def write(folder: Path, changes: list[Change]) -> None:
    kept = list(filter(None, changes))[-_MOST_CHANGES:]
    with suppress(OSError):  # the decision itself is saved
        (path := folder / _NAME).unlink(missing_ok=True)  # which may be another user's
        path.write_text(json.dumps(kept, default=str), "utf-8")
        shutil.copymode(folder / decisions.NAME, path)  # it has the same notes
        rights.share(path, folder)
