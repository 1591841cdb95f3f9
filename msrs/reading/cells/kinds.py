"""Says for each kind of column which cells are already clean, and how to respell the others."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from msrs.errors import Failure
from msrs.reading.cells import spell_dates, spell_hours, spell_numbers

_DAY = "[0-9]{2}/[0-9]{2}/[0-9]{4}"
_LETTER = r"[!#-+\--~]"  # printable ASCII, less the space, the quote and the comma
# Words with one space between them. A spreadsheet's ' or = in front is not part of the text.
_WORDS = rf"[!#-&(-+\--<>-~]{_LETTER}*(?: {_LETTER}+)*"


class Kind(NamedTuple):
    clean: str  # a pattern for both Python and DuckDB
    spell: Callable[[str], str]


def kind_named(name: str, mark: str = ".") -> Kind:
    """`mark` is the file's decimal mark. PJM prints no zero before it."""
    figure = f"-?(?:[0-9]+(?:[{mark}][0-9]*)?|[{mark}][0-9]+)"
    kinds = {
        "id": Kind("[0-9]+", partial(spell_numbers.whole_id, mark=mark)),
        "number": Kind(figure, partial(spell_numbers.number, mark=mark)),
        "share": Kind(figure, partial(spell_numbers.share, mark=mark)),
        "flag": Kind("true|false", spell_numbers.flag),
        "date": Kind(_DAY, spell_dates.day),
        "month": Kind(_DAY, spell_dates.month),
        "ept_hour_ending": Kind(f"{_DAY} [0-9]{{2}}[*]?", spell_hours.ept_hour),
        "gmt_hour_ending": Kind(f"{_DAY} (?:[01][0-9]|2[0-3])", spell_hours.gmt_hour),
        "datetime_beginning_utc": Kind("[0-9-]{10}T[0-9]{2}:00:00", spell_hours.utc_start),
        "hour_start": Kind("", spell_hours.ept_start),  # each becomes an hour ending
        "subzone": Kind(_WORDS, lambda cell: " ".join(cell.split())),
        "account_number": Kind(_WORDS, _account_number),
        "text": Kind(_WORDS, _text),
        "zone": Kind(_WORDS, _text),
    }
    if name not in kinds:
        raise Failure(f'A column is described as of kind "{name}", which msrs cannot read.')
    return kinds[name]


def _text(cell: str) -> str:
    return cell.replace("\r\n", "\n").replace("\r", "\n").strip()


def _account_number(cell: str) -> str:
    kept_as_text = re.fullmatch(r'="(\d+)"', _text(cell))
    return kept_as_text[1] if kept_as_text else _text(cell)
