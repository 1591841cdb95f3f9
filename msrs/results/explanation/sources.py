"""Finds the stored rows behind a report's row."""

from itertools import groupby, pairwise

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.sql import Connection, Record, literal, records


def input_rows(connection: Connection, column: Column, row: Record) -> list[Record]:
    return records(connection, input_query(column, row))


def input_query(column: Column, row: Record) -> str:
    """The rows that give a column its value on a report's row, in time order."""
    source = column.meta["from"]
    table = catalogue.inputs()[source["input"]]
    terms: dict[str, object] = {}
    if "account" in source:
        terms[f"staged.{source['account']} = ?"] = row["customer_id"]
    for key in (each.name for each in table.columns if each.is_key):
        if key == "subzone":
            terms["upper(subzone) = upper(?)"] = row[key]
        elif key == "start_date":
            terms["coalesce(start_date <= ?, true)"] = row["operating_date"]
            terms["coalesce(end_date >= ?, true)"] = row["operating_date"]
        elif key in row:
            terms[f"staged.{key} = ?"] = row[key]

    select, order = f"staged.* from evidence.{table.name} as staged", ""
    if table.period == "hour":
        select, order = (
            f"hours.ept_hour_ending, {select} join dim_hours as hours using (hour_id)",
            "hour_id, ",
        )
        when = "hour_id" if "hour_id" in row else "operating_date"
        terms[f"{when} = ?"] = row[when]
    conditions = " and ".join(term.replace("?", literal(value)) for term, value in terms.items())
    return f"select {select} where {conditions} order by {order}file, line"


def input_columns(column: Column) -> tuple[Table, list[str]]:
    source = column.meta["from"]
    return catalogue.inputs()[source["input"]], list(source.get("columns", [column.name]))


def places(rows: list[Record]) -> str:
    """Such as "da_load.csv, lines 2-25, 31"."""
    parts = []
    ordered = sorted({(row["file"], row["line"]) for row in rows})
    for file, group in groupby(ordered, key=lambda place: place[0]):
        lines = [line for _, line in group]
        parts.append(f"{file}, line{'s' if len(lines) > 1 else ''} {_spans(lines)}")
    return "; ".join(parts)


def _spans(lines: list[int]) -> str:
    """In a file that is in time order, one account's lines come at even steps."""
    steps = {later - earlier for earlier, later in pairwise(lines)}
    if len(lines) > 4 and len(steps) == 1 and steps != {1}:
        return f"{lines[0]}, {lines[1]}, ..., {lines[-1]}"
    runs = [[n for _, n in run] for _, run in groupby(enumerate(lines), lambda p: p[1] - p[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def operands_named(has_corrected_operand: bool) -> str:
    return "the corrected operands" if has_corrected_operand else "PJM's own operands"
