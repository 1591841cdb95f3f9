"""A name before a column's number must be that column's, or it may hide what the formula means."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from msrs.formulas.file import Formula, refuse
from msrs.formulas.grammar import COLUMN_NUMBER, DASH
from msrs.reading.pjm.other_reports import Layout

_UNIT = re.compile(r"\([^()]*(?:\$|%|[km]w)[^()]*\)")
_MARKETS = {rf"day(?:{DASH}| )?ahead": "da", rf"real(?:{DASH}| )?time": "rt"}
_OPERATOR = re.compile(
    rf"(?<=\w){DASH}(?=\w)|(?P<sign>{DASH}|[/%+*×÷^\u03c3]|\b(?:x|plus|minus|less|times|per|over"
    r"|divided|multiplied|squared|half|twice|negative|sum|total(?= *\()|average|avg|mean|abs"
    r"|absolute|round(?:ed)?|floor|ceiling|sqrt|max|min(?= *\())\b)"
)
_FUNCTIONS = "A formula has only + - * /, MAX, MIN and IF, over the columns of one row."
_REMEDY = "If it is the column's name, write the number alone."


def refuse_wrong_names(formulas: Sequence[Formula], layouts: Sequence[Layout]) -> None:
    headings = defaultdict[str, set[str]](set)
    for layout in layouts:
        for column, name in zip(layout.columns, layout.heading.names, strict=False):
            headings[column.number].add(name.strip())
    refuse(
        (formula.file, formula.line, why)
        for formula in formulas
        for name, number in map(_parts, formula.named)
        for why in _faults(name, number, sorted(headings[number]))
    )


def _parts(named: str) -> tuple[str, str]:
    *_, number = re.finditer(COLUMN_NUMBER, named)
    return named[: number.start()].rstrip()[:-1], number[0]


def _faults(name: str, number: str, headings: list[str]) -> Iterator[str]:
    """PJM may rename a column, so any one of its headings will do."""
    stated = f'Column {number} is headed "{"".join(headings[:1])}".'
    words = set(re.findall(r"\w+", _plain(name)))
    known = [each for each in map(_plain, headings) if words & set(re.findall(r"\w+", each))]
    if headings and not known and re.fullmatch(r"\w+", name):
        yield f"There is no function {name}. {_FUNCTIONS} {stated} {_REMEDY}"
    elif headings and not known:
        yield f'"{name.strip()}" is not the name of its column. {stated} {_REMEDY}'
    elif known and all(extra := [_extra_operator(_plain(name), each) for each in known]):
        hidden = f'"{extra[0]}" in "{name.strip()}" would not be computed.'
        yield f"{hidden} {_FUNCTIONS} {stated} {_REMEDY}"


def _plain(text: str) -> str:
    text = _UNIT.sub("", text.lower())
    for spelled, short in _MARKETS.items():
        text = re.sub(spelled, short, text)
    return re.sub(DASH, "-", text)


def _extra_operator(name: str, heading: str) -> str:
    """A hyphen inside a word is no minus if the heading has those words together."""
    together = re.sub(r"\W", "", heading)
    for left, right in re.findall(r"(\w+)-(?=(\w+))", name):
        if left + right[:3] not in together:
            return "-"
    signs = [[each["sign"] for each in _OPERATOR.finditer(text)] for text in (name, heading)]
    return next((e for e in signs[0] if e and signs[0].count(e) > signs[1].count(e)), "")
