"""Reads a path as a shell would, since no shell sees msrs.toml or a call from Python."""

import glob
import os
import re
from pathlib import Path

from msrs.errors import Refusal

_VARIABLE = re.compile(r"\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})", re.ASCII)


def expanded(given: Path) -> Path:
    """Fills in ~, ~user, $NAME and ${NAME}. A name that exists, such as $RECYCLE.BIN, stays.

    But ~, and a name that is one whole variable, are filled in even if a folder has that name.
    """
    path = Path()
    for place, part in enumerate(given.parts):
        try:
            filled = _filled(part, is_first=place == 0)
        except LookupError as lacking:
            if not os.path.lexists(path / part):
                raise Refusal(f"{given} cannot be used: {lacking}") from None
            filled = part
        is_whole = part == "~" or _VARIABLE.fullmatch(part)
        if not is_whole and os.path.lexists(path / part):
            filled = part
        path = Path(path, filled.lstrip("/") if place else filled)
    return path


def _filled(part: str, is_first: bool) -> str:
    def value(found: re.Match[str]) -> str:
        if text := os.environ.get(name := found[1] or found[2]):
            return text
        raise LookupError(f"the variable {name} is not set. Set it, or write the path in full.")

    if not (is_first and part.startswith("~")):
        return _VARIABLE.sub(value, part)
    home = os.path.expanduser(part)  # noqa: PTH111, since Path's own raises for an unknown user
    if home == part or not Path(home).is_dir():
        raise LookupError(f"{part} names no home folder. Write the path in full.")
    return home


def matches(path: Path) -> list[Path]:
    """What *, ? and [...] match, in order. They are no wildcards in a name that exists."""
    base = next((each for each in (path, *path.parents) if os.path.lexists(each)), path)
    pattern = str(path.relative_to(base))
    if glob.escape(pattern) == pattern:
        return [path]
    names = glob.glob(pattern, root_dir=base)  # noqa: PTH207, since Path.glob matches hidden files
    if not names:
        raise Refusal(f"{path} matches no file or folder.")
    return [base / name for name in sorted(names)]
