"""A figure as a tree of its operands, down to the files and lines that they came from."""

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.results import issues
from msrs.results.explanation.figures import Figure, stored_rows
from msrs.results.explanation.sources import (
    input_columns,
    input_rows,
    operands_named,
    places,
)
from msrs.sql import Connection, Record, records, scalar
from msrs.store.evidence import figures_of
from msrs.terminal import Node, count


def _titled(column: Column, value: object) -> str:
    shown = "blank" if value is None else f"{value:f}"
    return f"{column.number} {column.csv_name} = {shown}".strip()


def _formula(layout: Table, column: Column, row: Record) -> tuple[list[str], list[Column]]:
    """The caption and branch of the formula that fits a stored row, and its operands."""
    formula = column.formula_on(row)
    branch = [f"branch: {formula['branch']}"] if "branch" in formula else []
    return [f"= {formula['formula']}", *branch], layout.operands(formula)


def our_tree(connection: Connection, figure: Figure) -> Node:
    """A figure that was computed from the inputs."""
    layout, column, row = figure.layout, figure.column, figure.row
    node = Node(_titled(column, row[column.name]))
    is_published = row.get(f"{column.name}_is_published")

    if "formulas" in column.meta:
        node.notes, operands = _formula(layout, column, row)
        node.children = [our_tree(connection, Figure(layout, each, row)) for each in operands]
    elif is_published:
        given = [r for r in input_rows(connection, column, row) if r[column.name] is not None]
        node.text += f"  [published: {places(given) or 'taken from the downloads'}]"
    elif "total_of" in column.meta:
        period = "hour_id" if layout.period == "hour" else layout.period
        accounts = scalar(
            connection,
            f"select count(*) from {figures_of(layout)} where scenario = 'inputs' and {period} = ?",
            [row[period]],
        )
        node.text += f"  [sum over {count(accounts, 'account')}]"
    elif "month_of" in column.meta:
        _add_days(connection, node, figure)
    else:
        _add_inputs(connection, node, figure)
    if row.get(f"{column.name}_is_moved"):
        node.notes.append("moved by the differences of your accounts")
    return node


def _add_days(connection: Connection, node: Node, figure: Figure) -> None:
    column, row = figure.column, figure.row
    daily = catalogue.layouts_of(figure.layout.meta["sums_days_of"])[0]
    parts = [daily.by_name[name] for name in column.meta["month_of"]]
    summed = " + ".join(part.number for part in parts)
    if column.meta.get("pjm_wide"):
        node.text += f"  [sum of {summed} over {count(row['days_with_totals'], 'day')}]"
        return
    terms = {"customer_id = ?": row["customer_id"], "date_trunc('month', date) = ?": row["month"]}
    days = stored_rows(connection, daily, "inputs", terms)
    node.notes = [f"= the sum of {summed} over {count(len(days), 'day')}"]
    for day in days:
        for part in parts:
            child = our_tree(connection, Figure(daily, part, day))
            child.text = f"{day['period']}: {child.text}"
            node.children.append(child)


def _add_inputs(connection: Connection, node: Node, figure: Figure) -> None:
    table, names = input_columns(figure.column)
    rows = input_rows(connection, figure.column, figure.row)
    formula = figure.column.meta["from"].get("formula")
    if not rows:
        is_borrowed = table.meta.get("pjm_wide") or table.name in issues.taken_on_trust(connection)
        node.text += (
            "  [taken from the downloads]" if is_borrowed else f"  [no row in {table.name}]"
        )
    elif any(row.get("zone") for row in rows):
        _add_zones(node, figure, rows)
    elif formula:
        node.notes = [f"= {formula}"]
        node.children = [
            Node(f"{_titled(table.by_name[name], rows[0][name])}  [{places(rows)}]")
            for name in names
        ]
    elif len(rows) == 1:
        node.text += f"  [{places(rows)}]"
    elif "hour_id" not in figure.row:
        node.text += f"  [sum of {count(len(rows), 'hour')}: {places(rows)}]"
    else:
        node.notes = [f"= the sum of {count(len(rows), 'row')} of {table.name}"]
        node.children = [Node(f"{names[0]} = {row[names[0]]:f}  [{places([row])}]") for row in rows]


def _add_zones(node: Node, figure: Figure, rows: list[Record]) -> None:
    table, names = input_columns(figure.column)
    zones: dict[str, list[Record]] = {}
    for row in rows:
        zones.setdefault((row["zone"] or "").upper(), []).append(row)
    formula = figure.column.meta["from"].get("formula")
    summed = f"the sum of {count(len(zones), 'zone')}"
    node.notes = [f"= {formula}, each {summed}" if formula else f"= {summed}"]
    for _, parts in sorted(zones.items()):
        zone = parts[0]["zone"] or "no zone"
        if "hour_id" not in figure.row:
            node.children.append(Node(f"{zone}: {count(len(parts), 'hour')}  [{places(parts)}]"))
            continue
        figures = ", ".join(_titled(table.by_name[name], parts[0][name]) for name in names)
        node.children.append(Node(f"{zone}: {figures}  [{places(parts)}]"))


def pjm_tree(connection: Connection, figure: Figure) -> Node:
    """A figure of a download: as PJM printed it, and as PJM's own determinants give it."""
    layout, row = figure.layout, figure.row
    keys = ["customer_id", "hour_id" if layout.period == "hour" else layout.period]
    keys += [layout.item] if layout.item else []
    where = f"where {' and '.join(f'{key} = ?' for key in keys)}"
    (printed,) = records(connection, f"from {layout.name} {where}", [row[key] for key in keys])
    corrected = connection.execute(
        "select column_name from fct_differences where has_corrected_operand"
        " and (layout, customer_id, period, coalesce(item_id, 0)) = (?, ?, ?, ?)",
        [layout.name, row["customer_id"], row["period"], row.get(layout.item, 0)],
    ).fetchall()
    root = _printed_node(figure, printed, {name for (name,) in corrected})
    root.text += f"  [{places([printed])}]"
    return root


def _printed_node(figure: Figure, printed: Record, corrected: set[str]) -> Node:
    layout, column, row = figure.layout, figure.column, figure.row
    node = Node(_titled(column, printed[column.name]))
    basis = f"PJM's {column.meta.get('held_to') or layout.meta.get('sums_days_of')} rows"
    if "formulas" in column.meta:
        node.notes, operands = _formula(layout, column, row)
        node.children = [
            _printed_node(Figure(layout, each, row), printed, corrected) for each in operands
        ]
        basis = operands_named(column.name in corrected)
    elif "total_of" in column.meta:
        node.text += "  [published]"
    if row[column.name] != printed[column.name]:
        value = "no value" if row[column.name] is None else f"{row[column.name]:f}"
        node.notes.append(f"but {basis} give {value}")
    return node
