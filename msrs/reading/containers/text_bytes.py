"""Finds a text file's encoding, and counts its delimiters and line ends."""

import math
import re
from collections import Counter
from pathlib import Path

from charset_normalizer import CharsetMatch, from_bytes

from msrs.reading import limits
from msrs.reading.containers.grid import line_too_long
from msrs.reading.issues import Fault

_CHUNK = 4 << 20
_FIGURES = b"0123456789./- *:"
_STRUCTURE = (b"\n", b"\r", b",", b";", b"\t", b'"')
_STRETCH = 1 << 15  # a line past the limit holds a whole stretch, wherever it starts
LONG_LINES = b"long"
_NARROW = ["utf_8", "cp1252"]
_WIDE = ["utf_16", "utf_16_le", "utf_16_be", "utf_32"]  # the first and the last only with a BOM
# Pairs beyond Latin letters are left out: Windows-1252 has one in "CAFÉ’S".
_MULTIBYTE = re.compile(
    rb"[\xc2-\xc5][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}"
)


def census(data: bytes) -> Counter[bytes]:
    """Counts each delimiter, quote and line end. b"" counts all bytes but those of figures."""
    rest = data.translate(None, _FIGURES)
    counts = Counter({byte: rest.count(byte) for byte in _STRUCTURE})
    counts[b""] = len(rest)
    if counts[b'"']:
        counts[b' "'] = data.count(b' "')
    return counts


def census_of(path: Path, end: float = math.inf) -> Counter[bytes]:
    """That of a file up to `end`, with the stretches that have no line end."""
    counts: Counter[bytes] = Counter()
    with path.open("rb") as file:
        while file.tell() < end and (chunk := file.read(_CHUNK)):
            counts.update(census(chunk))
            counts[LONG_LINES] += any(
                chunk.find(b"\n", at, at + _STRETCH) < 0
                for at in range(0, len(chunk) - _STRETCH + 1, _STRETCH)
            )
    return counts


def encoding_of(path: Path) -> str:
    sample, has_zero = b"", False  # the first chunk that is not plain ASCII, to the end of its line
    with path.open("rb") as file:
        while not has_zero and (chunk := file.read(_CHUNK)):
            if len(chunk) > 4 * limits.LINE_CHARACTERS and not (b"\n" in chunk or b"\r" in chunk):
                before = census_of(path, file.tell())
                raise line_too_long(max(before[b"\n"], before[b"\r"]) + 1)
            if not sample and (not chunk.isascii() or b"\0" in chunk):
                sample = chunk = chunk + file.readline(limits.LINE_CHARACTERS)
            has_zero = b"\0" in chunk
    is_wide = sample.count(0) > len(sample) // 8  # UTF-16 has a zero byte in each digit and comma
    # An odd last byte is half of a line end of UTF-16.
    match = _best_match(sample.removesuffix(b"\n") if len(sample) % 2 else sample, is_wide)
    if has_zero and not (is_wide and match and "\0" not in str(match)):
        raise Fault("unknown_format", "This is not a text file. Save it as CSV or .xlsx.")
    # Files of two encodings that were joined would be read with garbled names.
    if not match or (match.encoding == "cp1252" and _MULTIBYTE.search(sample)):
        raise bad_encoding(path)
    return match.encoding.replace("utf_8", "utf-8-sig")


def _best_match(sample: bytes, is_wide: bool) -> CharsetMatch | None:
    """Figures and names are not prose, so no text is too messy, and valid UTF-8 comes first."""
    matches = from_bytes(sample, cp_isolation=_WIDE if is_wide else _NARROW, threshold=math.inf)
    return min(matches, key=lambda match: match.encoding != "utf_8", default=None)


def bad_encoding(path: Path) -> Fault:
    """The fault cites the first line that is not UTF-8."""
    message = "The file is not all UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8."
    with path.open(encoding="utf-8", errors="surrogateescape") as file:
        lines = iter(lambda: file.readline(limits.LINE_CHARACTERS), "")
        bad = (n for n, line in enumerate(lines, 1) if re.search("[\udc80-\udcff]", line))
        return Fault("bad_encoding", message, next(bad, None))
