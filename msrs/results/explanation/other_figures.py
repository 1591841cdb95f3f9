"""A figure of another report in words: its formula, its operands, and where each is from."""

from msrs import catalogue, terminal
from msrs.errors import Refusal
from msrs.reading.inputs.column_names import spelling
from msrs.reading.pjm.other_reports import PERIODS, period_label
from msrs.results.explanation.other_rows import OtherRow, keys_beside, other_rows, shown
from msrs.results.explanation.sources import operands_named, places
from msrs.sql import Connection, Record, literal, records
from msrs.terminal import Node, count

AS_PRINTED = "PJM's totals and prices stay as printed, although your quantity may be part of them."
_FAULTS = {
    "blank_operand": "an operand is blank",
    "zero_divisor": "a divisor is zero",
    "too_large": "the result is too large",
}
_LISTED = 10


def asked_for(
    connection: Connection, customer_id: int, name: str, at: str, item: str, encoding: str
) -> list[str]:
    """Explains a column, by its number or its name, on each report that has it in that period."""
    periods = ", ".join(f"('{kind}', {literal(period_label(kind, at))})" for kind in PERIODS)
    rows = other_rows(
        connection,
        f"select file, line from evidence.other_rows where customer_id = {customer_id}"
        f" and (period_kind, period) in ({periods})",
    )
    by_report: dict[str, list[tuple[OtherRow, str]]] = {}
    for row in rows.values():
        for number, column in row.columns.items():
            names = (number, column["column_name"] or "", column["column_key"])
            if column["column_use"] in ("figure", "either") and spelling(name) in map(
                spelling, names
            ):
                by_report.setdefault(row.stored["report"], []).append((row, number))
    lines: list[str] = []
    for report, found in by_report.items():
        beside = keys_beside(connection, found[0][0])
        keys = {row: beside[row.stored["source_row"]]["item_key"] for row, _ in found}
        chosen = [each for each in found if not item or item == (keys[each[0]] or "1")]
        chosen = chosen or [each for each in found if item in _key_cells(each[0])]
        if len(chosen) > 1:
            listed = ", ".join(f'"{keys[row] or 1}"' for row, _ in chosen[:_LISTED])
            raise Refusal(
                f"{report} has {count(len(chosen), 'row')} at {at}. Choose one with --item, such"
                f" as {listed}."
            )
        for row, number in chosen:
            lines += [*explained(connection, row, number, encoding), ""]
    return lines[:-1]


def _key_cells(row: OtherRow) -> list[str]:
    return [row.text(c) for c in row.columns.values() if c["column_use"] in ("key", "either")]


def of_cell(connection: Connection, place: Record, number: str) -> list[str]:
    """`place` has the file and the line, as a finding and a variance do."""
    query = f"select {literal(place['file'])} as file, {place['line']} as line"
    (row,) = other_rows(connection, query).values()
    return explained(connection, row, number, "utf-8")


def explained(connection: Connection, row: OtherRow, number: str, encoding: str) -> list[str]:
    stored = row.stored
    (account,) = records(
        connection, "from dim_accounts where customer_id = ?", [stored["customer_id"]]
    )
    whose = f"{account['customer_code'] or 'Account'} ({stored['customer_id']})"
    period = catalogue.spelled(f"other_{stored['period_kind']}", stored["period"])
    words = keys_beside(connection, row)[stored["source_row"]]["words"]
    heading = ", ".join(filter(None, [stored["report"], whose, period, words]))
    lines = [f"{heading}, as PJM printed it"]
    lines += terminal.tree_lines(_printed(row, number, set()), encoding)
    held = (each for each in row.under([number]) if each in row.inputs)
    loads = {each: cited for each in held if (cited := _own_load(connection, row, each))}
    if loads:
        lines += ["", f"{heading}, from the inputs"]
        lines += [*terminal.tree_lines(_ours(row, number, loads, set()), encoding), AS_PRINTED]
    return lines


def _node(row: OtherRow, number: str, side: str) -> Node:
    return Node(f"{number} {row.name(number)} = {shown(row.figure(number, side))}")


def _cited(formula: Record) -> str:
    return f"{formula['formula']}  [{formula['file']}, line {formula['line']}]"


def _printed(row: OtherRow, number: str, seen: set[str]) -> Node:
    node = _node(row, number, "pjm")
    node.text += f"  [{row.stored['file']}, line {row.stored['line']}]"
    if number not in row.formulas or number in seen:
        node.notes += [] if seen else ["No formula was given for it, so it was not recomputed."]
        return node
    seen.add(number)
    operands = row.operands(number)
    node.notes = [_cited(row.formulas[number])]
    node.children = [_printed(row, each, seen) for each in operands]
    if fault := row.results.get(number, {}).get("fault"):
        node.notes.append(f"It was not recomputed, since {_FAULTS[fault]}.")
    elif (recomputed := row.figure(number, "recomputed")) != row.figure(number):
        basis = operands_named(bool(row.results[number]["has_corrected_operand"]))
        node.notes.append(f"but {basis} give {shown(recomputed)}")
    return node


def _ours(row: OtherRow, number: str, loads: dict[str, str], seen: set[str]) -> Node:
    node = _node(row, number, "our")
    if number in loads:
        node.text += f"  [{loads[number]}]"
        node.notes = [_cited(row.inputs[number])]
    elif number not in row.formulas:
        node.text += "  [as printed]"
    elif number not in seen:
        seen.add(number)
        node.notes = [_cited(row.formulas[number])]
        node.children = [_ours(row, each, loads, seen) for each in row.operands(number)]
    return node


def _own_load(connection: Connection, row: OtherRow, number: str) -> str:
    """Where the member's own quantity is from, or "" if that period was not compared."""
    name, stored = row.inputs[number]["input_name"], row.stored
    if not records(
        connection,
        "from evidence.own_loads"
        " where (input_name, customer_id, period_kind, period) = (?, ?, ?, ?)",
        [name, stored["customer_id"], stored["period_kind"], stored["period"]],
    ):
        return ""
    column = {"hour": "ept_hour_ending", "date": "operating_date"}.get(
        stored["period_kind"], "month"
    )
    hours = records(
        connection,
        f"select file, line from evidence.{name} join dim_hours using (hour_id)"
        f" where customer_id = ? and {column} = ?",
        [stored["customer_id"], stored["period" if column.startswith("ept") else "operating_date"]],
    )
    return places(hours) or f"no row in {name}"
