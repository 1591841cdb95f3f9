"""Respells a file's columns in the clean form. Python sees each distinct odd cell once."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from msrs.reading import spell_dates, spell_numbers
from msrs.spreadsheet_text import unguarded
from msrs.sql import Connection, create_table, stream

_DAY = "[0-9]{2}/[0-9]{2}/[0-9]{4}"
_TRIMMED = r"[^\s\pZ''=]([^\r]*[^\s\pZ])?"


def _text(cell: str) -> str:
    return cell.replace("\r\n", "\n").replace("\r", "\n").strip()


def _account_number(cell: str) -> str:
    kept_as_text = re.fullmatch(r'="(\d+)"', _text(cell))
    return kept_as_text[1] if kept_as_text else _text(cell)


def _spellers(mark: str) -> dict[str, tuple[str, Callable[[str], str]]]:
    """For each kind of column: the pattern of a cell that needs nothing, and its speller."""
    figure = f"-?[0-9]+([{mark}][0-9]+)?"
    return {
        "id": ("[0-9]+", partial(spell_numbers.whole_id, mark=mark)),
        "number": (figure, partial(spell_numbers.number, mark=mark)),
        "share": (figure, partial(spell_numbers.share, mark=mark)),
        "flag": ("true|false", spell_numbers.flag),
        "date": (_DAY, spell_dates.day),
        "month": (_DAY, spell_dates.month),
        "ept_hour_ending": (f"{_DAY} [0-9]{{2}}[*]?", spell_dates.ept_hour),
        "gmt_hour_ending": (f"{_DAY} ([01][0-9]|2[0-3])", spell_dates.gmt_hour),
        "datetime_beginning_utc": ("[0-9-]{10}T[0-9]{2}:00:00", spell_dates.utc_start),
        "subzone": ("[!-~]+( [!-~]+)*", lambda cell: " ".join(cell.split())),
        "account_number": (_TRIMMED, _account_number),
        "text": (_TRIMMED, _text),
    }


def respelled(
    connection: Connection,
    rows: str,
    kinds: dict[str, str],
    mark: str,
    is_guarded: bool,
    scratch: Path,
) -> str | None:
    """A query of the relation `rows` with these columns respelled, or None if all are clean."""
    spellers = _spellers(mark)
    if is_guarded:
        spellers["subzone"] = (f"[^'']{spellers['subzone'][0]}", spellers["subzone"][1])
    figures = {name for name, kind in kinds.items() if kind in ("number", "share")}

    def odd_cells(name: str) -> str:
        # Hours and IDs repeat, so each is tested once. Figures seldom do.
        # The offset keeps DuckDB from moving the test to before the distinct.
        distinct = f"(select distinct {name} as cell from {rows} offset 0)"
        cells = f"(select {name} as cell from {rows})" if name in figures else distinct
        pattern = spellers[kinds[name]][0]
        is_clean = f"regexp_full_match(cell, '{pattern}')"
        return f"select distinct '{name}', cell from {cells} where not {is_clean}"

    changed: set[str] = set()

    def spellings() -> Iterator[tuple[str, str, str]]:
        for name, cell in stream(connection, " union all ".join(map(odd_cells, kinds))):
            changed.add(name)
            has_guard = is_guarded and kinds[name] in ("text", "subzone", "account_number")
            yield name, cell, spellers[kinds[name]][1](unguarded(cell) if has_guard else cell)

    types = {"name": "varchar", "cell": "varchar", "clean": "varchar"}
    create_table(connection, "landing.spellings", types, spellings(), scratch)
    commas = figures if mark == "," else set()
    if not changed | commas:
        return None

    replacements, joins = [], []
    for name in sorted(changed | commas):
        clean = f"replace(raw.{name}, ',', '.')" if name in commas else f"raw.{name}"
        replacements.append(f"if(by_{name}.name is null, {clean}, by_{name}.clean) as {name}")
        joins.append(
            f"left join (from landing.spellings where name = '{name}') as by_{name}"
            f" on raw.{name} = by_{name}.cell"
        )
    return (
        f"(select raw.* replace ({', '.join(replacements)}) from {rows} as raw {' '.join(joins)})"
    )
