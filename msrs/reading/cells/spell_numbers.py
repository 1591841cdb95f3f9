"""Respells numbers, IDs and flags in the clean form. An unclear cell is left as it is."""

import re
from decimal import Decimal

_MINUS = str.maketrans("\u2212\u2010\u2011\u2012\u2013\u2014", "------")
_SIGNED = re.compile(r"(?P<before>[-+$( ]*)(?P<figure>[\d.,].*?)(?P<after>[-$) ]*)", re.ASCII)
_LONGEST = 200
_SIGNS = {"": "", "+": "", "-": "-", "()": "-"}
_FLAGS = dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "1,0"), "true") | dict.fromkeys(
    ("false", "f", "no", "n", "0", "0.0", "0,0"), "false"
)


def _figure(mark: str, group: str) -> re.Pattern[str]:
    return re.compile(
        rf"(?P<whole>[1-9]\d{{0,2}}(?P<group>[{group} '’])\d{{3}}(?:(?P=group)\d{{3}})*|\d*)"
        rf"(?:[{mark}](?P<places>\d*))?(?:[eE](?P<exponent>[-+]?\d{{1,2}}))?",
        re.ASCII,
    )


_FIGURES = {".": _figure(".", ","), ",": _figure(",", ".")}


def parse_number(text: str, mark: str = ".") -> Decimal | None:
    """Reads the number in a cell. `mark` is the file's decimal mark."""
    cell = " ".join(text.translate(_MINUS).split())
    if cell.replace(" ", "") in ("$-", "-"):  # zero, in a spreadsheet's accounting formats
        return Decimal(0)
    signed = _SIGNED.fullmatch(cell) if len(cell) <= _LONGEST else None
    if not signed:
        return None
    sign = _SIGNS.get(re.sub("[$ ]", "", signed["before"] + signed["after"]))
    figure = _FIGURES[mark].fullmatch(signed["figure"])
    if sign is None or not figure or not (figure["whole"] or figure["places"]):
        return None
    if ("(" in signed["before"]) != (")" in signed["after"]):
        return None
    whole = re.sub(r"\D", "", figure["whole"]) or "0"
    return Decimal(f"{sign}{whole}.{figure['places'] or ''}e{figure['exponent'] or 0}")


def number(text: str, mark: str = ".") -> str:
    value = parse_number(text, mark)
    return text.strip() if value is None else f"{value:f}"


def share(text: str, mark: str = ".") -> str:
    cell = text.strip()
    percent = parse_number(cell[:-1], mark) if cell.endswith("%") else None
    return number(text, mark) if percent is None else f"{percent.scaleb(-2):f}"


def whole_id(text: str, mark: str = ".") -> str:
    cell = text.strip()
    if saved_as_decimal := re.fullmatch(r"(\d+)[.,]00?", cell, re.ASCII):
        return saved_as_decimal[1]
    value = parse_number(cell, mark) if re.search("[0-9]", cell) else None
    # An exponent that stands for digits, as in 1E+14, means that they were lost.
    if value is None or value < 0 or value != int(value) or int(value.as_tuple().exponent) > 0:
        return cell
    return str(int(value))


def flag(text: str) -> str:
    return _FLAGS.get(text.strip().lower(), text.strip())
