"""Rows of the other reports, with the user's formulas and their stored results."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from msrs import macros
from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.pjm.other_downloads import SEPARATOR
from msrs.sql import Connection, Record, records


@dataclass(eq=False)
class OtherRow:
    """Each dict goes by column number."""

    stored: Record
    columns: dict[str, Record]
    formulas: dict[str, Record]
    inputs: dict[str, Record]
    results: dict[str, Record]  # none, if each formula gives what PJM printed

    def name(self, number: str) -> str:
        return str(self.columns[number]["column_name"] or "")

    def text(self, column: Record) -> str:
        return str(self.stored["cells"].split(SEPARATOR)[column["column_position"] - 1])

    def figure(self, number: str, side: str = "pjm") -> Decimal | None:
        """`side` is pjm, recomputed or our."""
        printed = parse_number(self.text(self.columns[number]))
        result = self.results.get(number)
        if not result or result[f"{side}_number"] == result["pjm_number"]:
            return printed
        whole, _, places = f"{result[f'{side}_number']:f}".partition(".")
        return Decimal(f"{whole}.{places.rstrip('0').ljust(result['places'], '0')}")

    def operands(self, number: str) -> list[str]:
        return str(self.formulas.get(number, {}).get("operands") or "").split()

    def under(self, numbers: list[str], seen: set[str] | None = None) -> Iterator[str]:
        """These columns and all that their formulas rest on, each once and after its operands."""
        seen = set() if seen is None else seen
        for number in numbers:
            if number not in seen:
                seen.add(number)
                yield from self.under(self.operands(number), seen)
                yield number


def other_rows(connection: Connection, places: str) -> dict[tuple[str, int], OtherRow]:
    """By file and line, for a query that gives those."""

    def grouped(query: str, *key: str) -> defaultdict[tuple[object, ...], list[Record]]:
        found = defaultdict(list)
        for row in records(connection, query):
            found[tuple(row[name] for name in key)].append(row)
        return found

    def by_number(rows: list[Record]) -> dict[str, Record]:
        return {row["column_number"] or row["column_key"]: row for row in rows}

    chosen = f"semi join ({places}) using (file, line)"
    columns = grouped(
        f"from evidence.other_columns semi join ({places}) using (file) order by column_position",
        "file",
    )
    formulas = grouped("from evidence.formulas", "layout_id")
    corrected = "select file, line, column_number, has_corrected_operand from fct_differences"
    results = grouped(
        f"from evidence.formula_results {chosen} left join ({corrected})"
        " using (file, line, column_number)",
        *("file", "line"),
    )
    found = {}
    for row in records(
        connection, f"from evidence.other_rows {chosen} where stands order by source_row"
    ):
        holding = [
            each
            for each in formulas[row["layout_id"],]
            if each["first_date"] <= row["operating_date"] <= each["last_date"]
        ]
        found[row["file"], row["line"]] = OtherRow(
            row,
            by_number(columns[row["file"],]),
            by_number([each for each in holding if not each["input_name"]]),
            by_number([each for each in holding if each["input_name"]]),
            by_number(results[row["file"], row["line"]]),
        )
    return found


def cells_of(rows: str) -> str:
    """Each cell of a query's rows of evidence.other_rows."""
    text = macros.sql("cell_at", "cells", "column_position")
    return f"select *, {text} as text from ({rows}) join evidence.other_columns using (file)"


def keys_beside(connection: Connection, row: OtherRow) -> dict[int, Record]:
    """The `words` and the `item_key` of each row in this one's period, by its source_row."""
    period = ("file", "customer_id", "period")
    rows = f"from evidence.other_rows where ({', '.join(period)}) = (?, ?, ?)"
    keys = macros.sql("item_keys", "listed", "file")
    query = f"with listed as ({cells_of(rows)}) {keys}"
    found = records(connection, query, [row.stored[name] for name in period])
    return {each["source_row"]: each for each in found}


def shown(figure: Decimal | None) -> str:
    return "blank" if figure is None else f"{figure:f}"
