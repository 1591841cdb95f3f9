"""Parses one line of a formulas file."""

import re
from collections.abc import Iterator
from functools import cache

from lark import Lark, Token, Tree, UnexpectedInput

from msrs.reading.limits import MOST_PLACES

MOST_CHARACTERS = 2_000
MOST_DIGITS = 30  # of a constant
COLUMN_NUMBER = r"[0-9]{4}\.[0-9]{2}(?![0-9])"

_LETTER = r"[^\W\d_]"
DASH = "[-\u2010-\u2014−]"
# A name starts with a word, or as in "5 Min" and "30-Minute". Inside it, only a hyphen before a
# word may have spaces around it. So "12 - Load (1200.11)" is a subtraction.
_NAME = (
    rf"(?:[0-9]+(?:{DASH}| )?(?=(?i:min|minute|hour|hr|day|month|year|second)s?\b)|(?={_LETTER}))"
    rf"(?>(?:(?!{COLUMN_NUMBER})(?:[\w&'’%$.:]|(?<=\w)(?:{DASH}|\/)(?=\w)|- +(?={_LETTER})| "
    rf"|\((?:(?!{COLUMN_NUMBER})[^(),])*\)))+)"
)
# A word of the language is one only where no column's name goes on after it.
_ENDS = rf"(?= *(?:$|[+*×\/÷,)\]=<>!≠≤≥]|{DASH}|(?:by|where|from|before|and|or)\b))"
_TEXT = '["“”][^"“”]*["“”]'
_GRAMMAR = rf"""
    ?start: column "=" sum clauses              -> formula
          | "line"i LINE "=" billed clauses     -> line
          | "volume"i LINE "=" billed clauses   -> volume
    billed: [MINUS] column ((PLUS | MINUS) column)*
    clauses: _clause*
    _clause: by | where | first | end
    by: "by"i key ("," key)*
    key: WORD ["=" column]
    where: "where"i either
    first: "from"i DATE
    end: "before"i DATE

    ?either: both | either "or"i both -> or
    ?both: test | both "and"i test -> and
    ?test: sum _comparison sum                  -> compare
         | sum _comparison TEXT                 -> is_text
         | TEXT _comparison sum                 -> is_text
         | _inside{{either}}
    !_comparison: "=" | "<>" | "!=" | "≠" | "<" | "<=" | "≤" | ">" | ">=" | "≥"

    ?sum: product | sum PLUS product -> add | sum MINUS product -> subtract
    ?product: signed | product _TIMES signed -> multiply | product _OVER signed -> divide
    ?signed: value | MINUS signed -> negate
    ?value: column
          | CONSTANT                            -> constant
          | TABLE                               -> lookup
          | LOAD                                -> load
          | HOURS                               -> hours
          | DAYS                                -> days
          | _inside{{sum}}
          | _SUM _inside{{sum}}                 -> report_sum
          | _ABS _inside{{sum}}                 -> abs
          | "round"i _inside{{_rounded}}        -> round
          | "max"i _inside{{_several}}          -> max
          | "min"i _inside{{_several}}          -> min
          | "if"i _inside{{_choice}}            -> if
    _inside{{what}}: "(" what ")" | "[" what "]"
    _rounded: sum "," CONSTANT
    _several: sum ("," sum)+
    _choice: either "," sum "," sum
    column: NAMED | NUMBERED

    HOURS.5: /sum *[(\[] *hours *[)\]]/i
    _SUM.4: /sum(?= *[(\[])/i
    _ABS.4: /abs(?= *[(\[])/i
    TABLE.4: /\w*{_LETTER}\w*\.(?={_LETTER})\w+{_ENDS}/i
    LOAD.4: /(?:da|rt)_load{_ENDS}/i
    DAYS.4: /days_in_(?:month|year){_ENDS}/i
    NAMED.3: /{_NAME}[(\[] *{COLUMN_NUMBER} *[)\]]/
    NUMBERED.2: /{COLUMN_NUMBER}/
    WORD: /\w+/
    TEXT: /{_TEXT}/
    LINE: /[12][0-9]{{3}}/
    DATE: /[0-9][-0-9\/]*/
    CONSTANT: /[0-9]+\.?[0-9]*|\.[0-9]+/
    PLUS: "+"
    MINUS: /{DASH}/
    _TIMES: /[*×]/
    _OVER: /[\/÷]/
    %ignore " "
"""
COMPARISONS = {"!=": "<>", "≠": "<>", "≤": "<=", "≥": ">="} | {
    each: each for each in ("=", "<>", "<", "<=", ">", ">=")
}
OF_TABLES = ("lookup", "table_sum")
SOURCES = (*OF_TABLES, "report_sum")  # the nodes whose figures are on other rows
_PLACES = [str(each) for each in range(MOST_PLACES + 1)]
_PJM_BRANCH = re.compile(r"(?i)(if|then|else)\b|.*\b(then|else)\b")
_MAYBE_A_MINUS = re.compile(rf"(?i)(?!(5|10|15|30|60)-min)[0-9]+{DASH}")
_THOUSANDS = re.compile(r"(?<![0-9.])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")
_HOW_TO_BRANCH = (
    "PJM's If, Then and Else cannot be read as they stand. Write them as one formula, such as"
    " 1200.01 = IF(1200.13 = 0, 1200.11, 1200.11 * 1200.12)."
)


class Unreadable(Exception):
    """A line that is not a formula. Its text says why."""


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


def without_comment(line: str) -> str:
    found = re.match(f"(?:{_TEXT}|[^#])*", line)
    return " ".join(found[0].split()) if found else ""


def parse(text: str) -> Tree[Token]:
    if len(text) > MOST_CHARACTERS:
        raise Unreadable(f"The line has over {MOST_CHARACTERS:,} characters. Split the formula.")
    unquoted = re.sub(_TEXT, lambda found: " " * len(found[0]), text)
    if _PJM_BRANCH.match(unquoted):
        raise Unreadable(_HOW_TO_BRANCH)
    try:
        tree = _parser().parse(text)
    except UnexpectedInput as error:
        raise Unreadable(_why(text, unquoted, error)) from None
    if found := _THOUSANDS.search(unquoted.partition("=")[2]):
        raise Unreadable(
            f'"{found[0]}" may be one number or two. Leave the comma out, or put a space after it.'
        )
    _, *right = tree.scan_values(lambda each: isinstance(each, Token))
    for token in right:
        if token.type == "NAMED" and _MAYBE_A_MINUS.match(token):
            raise Unreadable(
                f'"{token}" may be a name or a subtraction. Put spaces around the minus, or write'
                " the column's number alone."
            )
        if token.type == "CONSTANT" and len(token) > MOST_DIGITS:
            raise Unreadable(f"A constant may have at most {MOST_DIGITS} digits.")
    for node in tree.iter_subtrees():
        _name_table_sum(node)
        if why := _misused(node):
            raise Unreadable(why)
    return tree


def _name_table_sum(node: Tree[Token]) -> None:
    """da_load is short for SUM(da_load.da_load)."""
    if node.data == "load":
        name = str(node.children[0])
        node.set("table_sum", [Token("TABLE", f"{name}.{name}")])
    elif node.data == "report_sum" and branches(node)[0].data == "lookup":
        node.set("table_sum", branches(node)[0].children)


def _misused(node: Tree[Token]) -> str:
    if node.data == "report_sum":
        inner = {each.data for each in branches(node)[0].iter_subtrees()}
        if "column" not in inner or inner & {*SOURCES, "hours"}:
            return (
                "SUM takes one column of a table, as in SUM(meter.mwh), or an expression over the"
                " columns of one other report. Put the rest of the arithmetic outside it."
            )
    if node.data == "round" and str(node.children[1]) not in _PLACES:
        return f"ROUND takes a whole number of places, from 0 to {MOST_PLACES}."
    if node.data == "is_text" and (
        branches(node)[0].data != "column" or COMPARISONS[str(node.children[1])] not in ("=", "<>")
    ):
        return 'Text is compared only with a column, by = or <>, as in 4000.02 = "EAST".'
    if node.data == "where" and any(each.data in SOURCES for each in node.iter_subtrees()):
        return 'After "where", name only the columns of the row. To test a table, use IF.'
    return ""


def _why(text: str, unquoted: str, error: UnexpectedInput) -> str:
    if re.search('["“”]', unquoted):
        return "A quote is not closed."
    for opening, closing in (("(", ")"), ("[", "]")):
        if (opened := unquoted.count(opening)) != (closed := unquoted.count(closing)):
            counts = f"{opened} of {opening} and {closed} of {closing}"
            return f"The brackets do not match: the line has {counts}."
    if getattr(getattr(error, "token", None), "type", "") == "$END":
        return "The line ends before its formula does."
    return (
        f'The formula cannot be read from "{text[error.column - 1 :][:40]}" on. Write each column'
        " as its number, such as 1200.11 or DA Net Interchange (1200.11), a table's column as"
        " prices.lmp, and text in double quotes. Join them with + - * or /."
    )


def number_of(column: Tree[Token]) -> str:
    return str(re.findall(COLUMN_NUMBER, str(column.children[0]))[-1])


def branches(tree: Tree[Token]) -> list[Tree[Token]]:
    return [child for child in tree.children if isinstance(child, Tree)]


def nodes_of_row(tree: Tree[Token] | None) -> Iterator[Tree[Token]]:
    """In the order in which they are written, and without what a sum over another report holds."""
    waiting = [tree] if tree else []
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(branches(node)) if node.data != "report_sum" else ()


def columns_in(tree: Tree[Token] | None) -> list[str]:
    return list(dict.fromkeys(number_of(e) for e in nodes_of_row(tree) if e.data == "column"))
