"""A figure of another report in words: its formula, its operands, and where each is from."""

from collections.abc import Iterator

from msrs import catalogue, terminal
from msrs.errors import Refusal
from msrs.reading.inputs.column_names import spelling
from msrs.reading.pjm.other_reports import PERIODS, period_label
from msrs.results.explanation.other_rows import (
    OtherRow,
    keys_beside,
    other_rows,
    shown,
    with_row_line,
)
from msrs.results.explanation.sources import operands_named, places
from msrs.sql import Connection, Record, literal, records
from msrs.terminal import Node, count

AS_PRINTED = (
    "A figure that was not compared stays as printed, although your quantity may be part of it."
)
_FAULTS = {
    "blank_operand": "an operand is blank",
    "zero_divisor": "a divisor is zero",
    "too_large": "the result is too large",
    "no_day": "the report that it sums was not downloaded",
    "shared": "several rows would each be given the same quantity",
}
_LISTED = 10
_TRUSTED = "  [as printed]"


def asked_for(
    connection: Connection, customer_id: int, name: str, at: str, item: str, encoding: str
) -> list[str]:
    """Explains a column, by its number or its name, on each report that has it in that period."""
    periods = ", ".join(f"('{kind}', {literal(period_label(kind, at))})" for kind in PERIODS)
    rows = other_rows(
        connection,
        "select file, line from (from evidence.other_rows union all by name"
        " from evidence.absent_rows semi join evidence.formula_results using (file, line))"
        f" where customer_id = {customer_id} and (period_kind, period) in ({periods})",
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
    """`place` has the file and the line. With no line, it is a finding or a variance."""
    query = f"select {literal(place['file'])} as file, {place['line'] or 'null::bigint'} as line"
    if not place["line"]:
        keys = (f"{literal(place[name] or '')} as {name}" for name in ("period", "item_key"))
        located = with_row_line(
            f"{query}, {place['customer_id']} as customer_id, {', '.join(keys)}"
        )
        query = f"select file, row_line as line from ({located})"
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
    lines = [f"{heading}, has no row in {stored['file']}"]
    if row.is_printed:
        lines = [f"{heading}, as PJM printed it"]
        lines += terminal.tree_lines(_printed(row, number, set()), encoding)
    if not row.is_printed or _is_compared(connection, row, number):
        lines += ["", f"{heading}, from the inputs"]
        lines += terminal.tree_lines(_ours(connection, row, number, set()), encoding)
        lines += [AS_PRINTED] * any(line.endswith(_TRUSTED) for line in lines)
    return lines


def _node(row: OtherRow, number: str, side: str) -> Node:
    return Node(f"{number} {row.name(number)} = {shown(row.figure(number, side))}")


def _cited(formula: Record) -> str:
    return f"{formula['formula']}  [{formula['file']}, line {formula['line']}]"


def _summed(row: OtherRow, number: str) -> Iterator[tuple[OtherRow, str]]:
    """The differing rows in a column's sum over another report, each with each summed column."""
    for part in row.summed.get(number, ()):
        held = (each[number] for each in (row.formulas, row.inputs) if number in each)
        numbers = dict.fromkeys(n for each in held for n in (each["summed"] or "").split())
        yield from ((part, each) for each in numbers if each in part.columns)


def _of_part(part: OtherRow, node: Node) -> Node:
    node.notes.insert(0, f"on {part.words}" + ", which PJM's report lacks" * (not part.is_printed))
    return node


def _printed(row: OtherRow, number: str, seen: set[str]) -> Node:
    node = _node(row, number, "pjm")
    node.text += f"  [{row.stored['file']}, line {row.stored['line']}]"
    if number not in row.formulas or number in seen:
        has_none = not seen and number not in row.inputs
        node.notes += ["No formula was given for it, so it was not recomputed."] * has_none
        return node
    seen.add(number)
    node.notes = [_cited(row.formulas[number])]
    operands = (row.formulas[number]["operands"] or "").split()
    node.children = [_printed(row, each, seen) for each in operands]
    for part, each in _summed(row, number):
        if part.is_printed and part.figure(each, "recomputed") != part.figure(each):
            node.children.append(_of_part(part, _printed(part, each, set())))
    if fault := row.results.get(number, {}).get("fault"):
        node.notes.append(f"It was not recomputed, since {_FAULTS[fault]}.")
    elif (recomputed := row.figure(number, "recomputed")) != row.figure(number):
        basis = operands_named(bool(row.results[number]["has_corrected_operand"]))
        node.notes.append(f"but {basis} give {shown(recomputed)}")
    return node


def _is_compared(connection: Connection, row: OtherRow, number: str) -> bool:
    is_moved = row.figure(number, "our") != row.figure(number, "recomputed")
    return is_moved or any(_found(connection, row, each) for each in row.under([number]))


def _ours(connection: Connection, row: OtherRow, number: str, seen: set[str]) -> Node:
    node, found = _node(row, number, "our"), _found(connection, row, number)
    formula = row.inputs[number] if found else row.formulas.get(number)
    if not formula:
        node.text += _TRUSTED
    elif number not in seen:
        seen.add(number)
        node.notes = [_cited(formula)]
        operands = (formula["operands"] or "").split()
        node.children = [_ours(connection, row, each, seen) for each in operands]
        node.children += [
            _of_part(part, _ours(connection, part, each, set()))
            for part, each in _summed(row, number)
            if part.figure(each, "our") != part.figure(each)
        ]
        cited = [f"  [{places(each['places'] or []) or 'no row'}]" for each in found]
        if len(found) == 1 and found[0]["figure"] == row.figure(number, "our"):
            node.text += cited[0]
        else:
            for each, place in zip(found, cited, strict=True):
                figure = f"{each['figure']:f}".rstrip("0").rstrip(".")
                node.children.append(Node(f"{each['figure_name']} = {figure}{place}"))
    return node


def _found(connection: Connection, row: OtherRow, number: str) -> list[Record]:
    """What a column's comparison found in the user's tables for this row."""
    if number not in row.inputs:
        return []
    return records(
        connection,
        "select distinct * from evidence.own_figures"
        " where file = ? and line = ? and formula_line = ? order by figure_name",
        [row.stored["file"], row.stored["line"], row.inputs[number]["line"]],
    )
