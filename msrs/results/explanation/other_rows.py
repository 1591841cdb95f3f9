"""Rows of the other reports, with the user's formulas and their stored results."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from msrs import catalogue, macros
from msrs.reading.cells.spell_numbers import parse_number
from msrs.reading.pjm.other_downloads import SEPARATOR
from msrs.sql import Connection, Record, records

_ROWS = "from evidence.other_rows where stands union all by name from evidence.absent_rows"
_MOST_SUMMED = 20


@dataclass(eq=False)
class OtherRow:
    """Each dict goes by column number."""

    stored: Record
    columns: dict[str, Record]
    formulas: dict[str, Record]
    inputs: dict[str, Record]
    results: dict[str, Record]  # none, if each formula gives what PJM printed
    summed: dict[str, list["OtherRow"]]  # the first differing rows of the report that it sums

    @property
    def is_printed(self) -> bool:
        return bool(self.stored["source_row"] >= 0)

    @property
    def words(self) -> str:
        """Which row it is, where it differs."""
        key = next(iter(self.results.values()))["item_key"]
        period = catalogue.spelled(f"other_{self.stored['period_kind']}", self.stored["period"])
        return ", ".join(filter(None, [self.stored["report"], period, key]))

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
        held = (each[number] for each in (self.formulas, self.inputs) if number in each)
        return list(dict.fromkeys(n for each in held for n in (each["operands"] or "").split()))

    def under(self, numbers: list[str], seen: set[str] | None = None) -> Iterator[str]:
        """These columns and all that their formulas rest on, each once and after its operands."""
        seen = set() if seen is None else seen
        for number in numbers:
            if number not in seen:
                seen.add(number)
                yield from self.under(self.operands(number), seen)
                yield number


def with_row_line(listed: str) -> str:
    """A query of findings or variances, with a `row_line` even where PJM's report has no row."""
    return f"""
        select listed.*, coalesce(listed.line, absent.line) as row_line from ({listed}) as listed
        left join (
            select distinct file, line, customer_id, period, item_key from evidence.formula_results
            where line < 0
        ) as absent
            on (listed.file, listed.customer_id, listed.period, coalesce(listed.item_key, ''))
                = (absent.file, absent.customer_id, absent.period, absent.item_key)
    """


def other_rows(
    connection: Connection, places: str, with_summed: bool = True
) -> dict[tuple[str, int], OtherRow]:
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
    rows = f"from ({_ROWS}) {chosen}"
    held = f"from evidence.row_conditions semi join ({rows}) using (source_row)"
    conditions = set(connection.execute(held).fetchall())
    parts = f"""
        select file, line from evidence.formula_results where source_row in (
            select unnest(list_sort(summed_rows)[:{_MOST_SUMMED}])
            from evidence.formula_results {chosen}
        )
    """
    has_parts = with_summed and any(e["summed_rows"] for row in results.values() for e in row)
    summed = other_rows(connection, parts, with_summed=False).values() if has_parts else ()
    by_source = {each.stored["source_row"]: each for each in summed}
    found = {}
    for row in records(connection, f"{rows} order by source_row"):
        holding = [
            each
            for each in formulas[row["layout_id"],]
            if each["first_date"] <= row["operating_date"] <= each["last_date"]
            and (not each["has_condition"] or (row["source_row"], each["line"]) in conditions)
        ]
        own = by_number(results[row["file"], row["line"]])
        found[row["file"], row["line"]] = OtherRow(
            row,
            by_number(columns[row["file"],]),
            by_number([each for each in holding if not each["input_name"]]),
            by_number([each for each in holding if each["input_name"]]),
            own,
            {
                number: [by_source[n] for n in sorted(each["summed_rows"] or ()) if n in by_source]
                for number, each in own.items()
            },
        )
    return found


def cells_of(rows: str) -> str:
    """Each cell of a query's rows of evidence.other_rows."""
    text = macros.sql("cell_at", "cells", "column_position")
    return f"select *, {text} as text from ({rows}) join evidence.other_columns using (file)"


def keys_beside(connection: Connection, row: OtherRow) -> dict[int, Record]:
    """The `words` and the `item_key` of each row in this one's period, by its source_row."""
    period = ("file", "customer_id", "period")
    rows = f"from ({_ROWS}) where ({', '.join(period)}) = (?, ?, ?)"
    keys = macros.sql("item_keys", "listed", "file")
    query = f"with listed as ({cells_of(rows)}) {keys}"
    found = records(connection, query, [row.stored[name] for name in period])
    return {each["source_row"]: each for each in found}


def shown(figure: Decimal | None) -> str:
    return "blank" if figure is None else f"{figure:f}"
