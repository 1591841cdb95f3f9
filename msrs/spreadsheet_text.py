"""Keeps users' text from becoming a formula when a spreadsheet opens a CSV that msrs wrote."""

import re

_LIVE = re.compile(r"'*(?:\s*[=+\-@]|[\t\r])")


def guarded(text: str) -> str:
    """Puts an apostrophe before text that would be live, and before text that looks guarded."""
    return "'" + text if _LIVE.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _LIVE.match(text) else text
