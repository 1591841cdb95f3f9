"""Says what was seen in a file among the downloads that gave no report and no bill.

It may be one all the same, which is a caution. It may be what a failed download leaves. Or it is
plainly something else, and is skipped.
"""

import re
from pathlib import Path

from msrs.reading.containers.formats import START_BYTES, as_text, is_web_page, start_of
from msrs.reading.issues import Fault, Issue

UNREAD = "unread_file"
LEFT_OUT = "Nothing in this file was checked."
_SKIPPED = "Skipped: no MSRS report or bill was found in it."
_DOWNLOADED = ("", "csv", "xml", "zip", "gz", "xls", "xlsx")
_OF_TABLES = (*_DOWNLOADED, "tsv", "xlsm", "xlsb", "ods", "parquet", "7z", "rar")
_PJMS_WORDS = re.compile(
    r"""(?imx) \b4000[.,]0[1-7]\W+4000 | report\ creation\ time | billing\ period\ start
    | ^\W*customer\ account\W*[:,;\t] | <[^<>]*customer_id | <rowset[^<>]*>\s*<row\b
    | >\s*customer\ id\s*< | customer\ id\W+customer\ code\W+(?:date|month|ept)"""
)
_XML_ERROR = re.compile(r"(?i)<[\w:.-]*(error|(?<!de)fault|exception|failure)")
_ERROR_WORD = re.compile(r"(?i)\b(error|fail(ed|ure)|denied|unauthori[sz]ed|forbidden|expired)\b")


def _ending(name: str) -> str:
    found = re.search(r"\.([a-z]\w*|7z)$", name.lower())
    return found[1] if found else ""


def has_pjms_words(text: str, name: str) -> bool:
    """A note or a log may quote one of them, so a file that is not named as a table needs two."""
    found = {each.lower().strip() for each in _PJMS_WORDS.findall(text)}
    return len(found) >= (1 if _ending(name) in _OF_TABLES else 2)


def seen_in(path: Path, name: str, fault: Fault | None) -> Fault:
    """A warning. `fault` is what stopped the search for a report, if anything did."""
    text = as_text(start_of(path))
    is_text = "\0" not in text
    if has_pjms_words(text, name) or (fault and not is_text and _ending(name) in _OF_TABLES):
        message = (
            "It has words of PJM's reports, but no columns that msrs can read. Save it as CSV."
        )
        fault = fault or Fault(UNREAD, message)
        return Fault(UNREAD, f"{fault.message} {LEFT_OUT}", fault.line, severity="warning")
    is_short = path.stat().st_size <= START_BYTES
    if is_text and _ending(name) in _DOWNLOADED and (seen := _in_place_of_a_report(text, is_short)):
        message = f"The file {seen[0]}. If it is a download that failed, fetch it again."
        return Fault(
            "failed_download", message, value=" ".join(seen[1].split()), severity="warning"
        )
    return Fault("skipped_file", _SKIPPED, severity="warning")


def _in_place_of_a_report(text: str, is_short: bool) -> tuple[str, str] | None:
    if is_web_page(text):
        return "is a web page with no report", ""
    if text.startswith("<"):
        words = re.sub("<[^>]*>", " ", text)
        return ("holds an error in XML", words) if _XML_ERROR.search(text) else None
    if is_short and (len(text.splitlines()) <= 1 or _ERROR_WORD.search(text)):
        return "holds only this text" if text else "is empty", text
    return None


def as_warning(error: Issue) -> Issue:
    """An error in a file that was only found in a folder leaves it out, and stops nothing."""
    if error.kind == "unreadable_file" and _ending(error.file or "") not in _OF_TABLES:
        return error._replace(severity="warning", kind="skipped_file", message=_SKIPPED)
    return error._replace(severity="warning", kind=UNREAD, message=f"{error.message} {LEFT_OUT}")
