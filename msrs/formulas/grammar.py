"""Parses one line of a formulas file."""

import re
from functools import cache

from lark import Lark, Token, Tree, UnexpectedInput

MOST_CHARACTERS = 2_000
MOST_DIGITS = 30  # of a constant
COLUMN_NUMBER = r"[0-9]{4}\.[0-9]{2}(?![0-9])"

_LETTER = r"[^\W\d_]"
DASH = "[-\u2010-\u2014−]"
# A name starts with a word, or as in "5 Min" and "30-Minute". Inside it, only a hyphen before a
# word may have spaces around it. So "12 - Load (1200.11)" is a subtraction.
_NAME = (
    rf"(?:[0-9]+(?:{DASH}| )?(?=(?i:min|minute|hour|hr|day|month|year|second)s?\b)|(?={_LETTER}))"
    rf"(?:(?!{COLUMN_NUMBER})(?:[\w&'’%$.:]|(?<=\w)(?:{DASH}|\/)(?=\w)|- +(?={_LETTER})| "
    rf"|\((?:(?!{COLUMN_NUMBER})[^(),])*\)))++"
)
_GRAMMAR = rf"""
    ?start: column "=" sum dates                -> formula
          | column "=" INPUT dates              -> input
          | "line"i LINE "=" billed dates       -> line
    billed: [MINUS] column ((PLUS | MINUS) column)*
    dates: ["from"i DATE] ["before"i DATE]

    ?sum: product | sum PLUS product -> add | sum MINUS product -> subtract
    ?product: signed | product _TIMES signed -> multiply | product _OVER signed -> divide
    ?signed: value | MINUS signed -> negate
    ?value: column
          | CONSTANT                            -> constant
          | _inside{{sum}}
          | "max"i _inside{{_several}}          -> max
          | "min"i _inside{{_several}}          -> min
          | "if"i _inside{{_choice}}            -> if
    _inside{{what}}: "(" what ")" | "[" what "]"
    _several: sum ("," sum)+
    _choice: sum _comparison sum "," sum "," sum
    !_comparison: "=" | "<>" | "!=" | "≠" | "<" | "<=" | "≤" | ">" | ">=" | "≥"
    column: NAMED | NUMBERED

    NAMED.3: /{_NAME}[(\[] *{COLUMN_NUMBER} *[)\]]/
    NUMBERED.2: /{COLUMN_NUMBER}/
    INPUT: "da_load"i | "rt_load"i
    LINE: /[12][0-9]{{3}}/
    DATE: /[0-9][-0-9\/]*/
    CONSTANT: /[0-9]+\.?[0-9]*|\.[0-9]+/
    PLUS: "+"
    MINUS: /{DASH}/
    _TIMES: /[*×]/
    _OVER: /[\/÷]/
    %ignore " "
"""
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


def parse(text: str) -> Tree[Token]:
    if len(text) > MOST_CHARACTERS:
        raise Unreadable(f"The line has over {MOST_CHARACTERS:,} characters. Split the formula.")
    if _PJM_BRANCH.match(text):
        raise Unreadable(_HOW_TO_BRANCH)
    try:
        tree = _parser().parse(text)
    except UnexpectedInput as error:
        raise Unreadable(_why(text, error)) from None
    if found := _THOUSANDS.search(text.partition("=")[2]):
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
    return tree


def _why(text: str, error: UnexpectedInput) -> str:
    for opening, closing in (("(", ")"), ("[", "]")):
        if text.count(opening) != text.count(closing):
            counts = f"{text.count(opening)} of {opening} and {text.count(closing)} of {closing}"
            return f"The brackets do not match: the line has {counts}."
    if getattr(getattr(error, "token", None), "type", "") == "$END":
        return "The line ends before its formula does."
    return (
        f'The formula cannot be read from "{text[error.column - 1 :][:40]}" on. Write each column'
        " as its number, such as 1200.11 or DA Net Interchange (1200.11), and join the columns"
        " with + - * or /."
    )


def number_of(column: Tree[Token]) -> str:
    return str(re.findall(COLUMN_NUMBER, str(column.children[0]))[-1])


def branches(tree: Tree[Token]) -> list[Tree[Token]]:
    return [child for child in tree.children if isinstance(child, Tree)]
