"""Tells a download that failed from a report."""

import re
from pathlib import Path

from msrs.reading.containers.formats import START_BYTES, as_text, is_web_page, start_of
from msrs.reading.issues import Fault

_XML_ERROR = re.compile(r"(?i)<[\w:.-]*(error|(?<!de)fault|exception|failure)")
_ERROR_WORD = re.compile(r"(?i)\b(error|fail(ed|ure)|denied|unauthori[sz]ed|forbidden|expired)\b")


def _failed(what: str, text: str = "") -> Fault:
    message = f"This download failed: it is {what}. Download it again, or remove it."
    return Fault("failed_download", message, value=" ".join(text.split()), severity="warning")


def by_its_start(path: Path) -> Fault | None:
    """Recognizes an empty file, a web page or an error in XML by its first bytes."""
    text = as_text(start_of(path))
    if not text and path.stat().st_size <= START_BYTES:
        return _failed("empty")
    if is_web_page(text) and re.search(r"(?i)customer.id", text):
        message = "Skipped: it is a web page, whatever its name. Download the report as CSV."
        return Fault("unread_file", message, severity="warning")
    if is_web_page(text):
        return _failed("a web page")
    if text.startswith("<") and _XML_ERROR.search(text) and "customer_id" not in text.lower():
        return _failed("an error in XML", re.sub("<[^>]*>", " ", text))
    return None


def by_its_words(path: Path, name: str) -> Fault | None:
    """Recognizes a short error message, in a file in which no report was found."""
    text = as_text(start_of(path))
    if path.stat().st_size > START_BYTES or "\0" in text:
        return None
    is_one_line = len(text.splitlines()) == 1 and not text.startswith("<")
    is_note = name.lower().endswith((".txt", ".md"))
    is_message = (is_one_line and not is_note) or _ERROR_WORD.search(text)
    return _failed("only a message", text) if is_message else None
