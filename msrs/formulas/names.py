"""A name before a column's number must be that column's, or it may hide what the formula means."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from msrs.formulas.file import Formula, refuse
from msrs.formulas.grammar import COLUMN_NUMBER, DASH
from msrs.reading.pjm.other_reports import Layout

_UNIT = re.compile(r"\((?:\$|[km]w[h]?|[/ -]|day|month|year|hour|hr)+\)")
_SAME = {
    rf"day(?:{DASH}| )?ahead": "da",
    rf"real(?:{DASH}| )?time": "rt",
    r"\bplus\b": "+",
    DASH: "-",
}
_FUNCTION = r"sum|total|average|avg|mean|abs|round|floor|ceiling|ceil|trunc|sqrt|max|min"
# With the two markets, since one column's name with the other's number is a mistyped number.
_OPERATOR = re.compile(
    r"(?<!\w)-|-(?!\w)|[/%+*×÷^²³\u03c3]|(?<=\()[^()]*\d[^()]*|\d*\.\d+|\bx(?=\d|\b)|\b(?:"
    rf"{_FUNCTION.replace('total|', '')}|minus|less|times|per|over|divided|multiplied|squared?|root"
    r"|half|twice|negative|absolute|rounded|excluding|net of|maximum of|minimum of|da|rt)\b"
)
_FUNCTIONS = "A formula has only + - * /, MAX, MIN, IF, ABS, ROUND(x, places) and SUM."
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
    if not headings:
        return
    stated = f'Column {number} is headed "{headings[0]}". {_REMEDY}'
    words = set(re.findall(r"\w+", _plain(name)))
    known = [each for each in map(_plain, headings) if words & set(re.findall(r"\w+", each))]
    if re.fullmatch(_FUNCTION, name.lower()) or (not known and re.fullmatch(r"\w+", name)):
        yield f"There is no function {name}. {_FUNCTIONS} {stated}"
    elif not known:
        yield f'"{name.strip()}" is not the name of its column. {stated}'
    elif all(extra := [_extra_operator(_plain(name), each) for each in known]):
        yield f'"{name.strip()}" has "{extra[0]}", which its heading lacks. {_FUNCTIONS} {stated}'


def _plain(text: str) -> str:
    text = _UNIT.sub("", text.lower())
    for spelled, short in _SAME.items():
        text = re.sub(spelled, short, text)
    return re.sub(r"\b(\d+)[- ]?min(ute)?\b", r"\1minute", text)


def _extra_operator(name: str, heading: str) -> str:
    """A hyphen inside a word is no minus if the heading has those words together."""
    together = re.sub(r"\W", "", heading)
    if any(a + b[:3] not in together for a, b in re.findall(r"(\w+)-(?=(\w+))", name)):
        return "-"
    ours, theirs = (Counter(_OPERATOR.findall(text)) for text in (name, heading))
    if not theirs["da"] and not theirs["rt"]:
        theirs.update(["da", "rt"])
    return next(iter(ours - theirs), "")
