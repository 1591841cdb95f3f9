"""One quick pass over a text file's bytes: its encoding, and a count of its structure."""

import codecs
import re
from collections import Counter
from pathlib import Path

from msrs.reading import limits
from msrs.reading.containers.grid import line_too_long
from msrs.reading.issues import Fault

_CHUNK = 4 << 20
_FIGURES = b"0123456789./- *:"
_STRUCTURE = (b"\n", b"\r", b",", b";", b"\t", b'"', b"\0")
_STRETCH = 1 << 15  # a line past the limit holds a whole stretch, wherever it starts
LONG_LINES = b"long"
# Pairs beyond Latin letters are left out: Windows-1252 has one in "CAFÉ’S".
_MULTIBYTE = re.compile(
    rb"[\xc2-\xc5][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}"
)


def census(data: bytes) -> Counter[bytes]:
    """Counts each structural byte, and under b"" all that no plain number or date would hold."""
    rest = data.translate(None, _FIGURES)
    counts = Counter({byte: rest.count(byte) for byte in _STRUCTURE})
    counts[b""] = len(rest)
    if counts[b'"']:
        counts[b' "'] = data.count(b' "')
    return counts


def survey(path: Path) -> tuple[str, Counter[bytes]]:
    """The file's encoding, and its census if that encoding has single-byte structure."""
    counts: Counter[bytes] = Counter()
    decoder = codecs.getincrementaldecoder("utf-8")()
    is_utf8, has_multibyte = True, False
    with path.open("rb") as file:
        start = file.read(400)
        if wide := _wide_encoding(start):
            return wide, counts
        file.seek(0)
        while chunk := file.read(_CHUNK):
            found = census(chunk)
            if len(chunk) > 4 * limits.LINE_CHARACTERS and not found[b"\n"] + found[b"\r"]:
                raise line_too_long(max(counts[b"\n"], counts[b"\r"]) + 1)
            counts.update(found)
            counts[LONG_LINES] += any(
                chunk.find(b"\n", at, at + _STRETCH) < 0
                for at in range(0, len(chunk) - _STRETCH + 1, _STRETCH)
            )
            if counts[b"\0"]:
                raise Fault("unknown_format", "This is not a text file. Save it as CSV or .xlsx.")
            if not chunk.isascii() or decoder.getstate()[0]:
                has_multibyte = has_multibyte or bool(_MULTIBYTE.search(chunk))
                try:
                    decoder.decode(chunk)
                except UnicodeDecodeError:
                    is_utf8 = False
    if is_utf8 and not decoder.getstate()[0]:
        return "utf-8-sig", counts
    if has_multibyte:
        message = "The file mixes UTF-8 with another encoding. Save it again as UTF-8."
        raise Fault("bad_encoding", message, _first_line_not_utf8(path))
    return "cp1252", counts


def _wide_encoding(start: bytes) -> str | None:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4 and not min(even, odd):
        return "utf-16-be" if even else "utf-16-le"
    return None


def _first_line_not_utf8(path: Path) -> int | None:
    with path.open(encoding="utf-8", errors="surrogateescape") as file:
        lines = iter(lambda: file.readline(limits.LINE_CHARACTERS), "")
        bad = (n for n, line in enumerate(lines, 1) if re.search("[\udc80-\udcff]", line))
        return next(bad, None)
