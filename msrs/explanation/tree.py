"""A figure as a tree of its operands, down to the files and lines that they came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.explanation.figures import Figure, stored_rows
from msrs.explanation.sources import input_columns, input_rows, places
from msrs.sql import Connection, Record, records, scalar
from msrs.terminal import count


@dataclass
class Node:
    text: str
    notes: list[str] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)

    def lines(self) -> Iterator[str]:
        yield self.text
        for note in self.notes:
            yield ("│ " if self.children else "  ") + note
        for child in self.children:
            is_last = child is self.children[-1]
            first, *rest = child.lines()
            yield ("└─ " if is_last else "├─ ") + first
            yield from (("   " if is_last else "│  ") + line for line in rest)


def _titled(column: Column, value: object) -> str:
    shown = "blank" if value is None else f"{value:f}"
    return f"{column.number} {column.csv_name} = {shown}".strip()


def _formula(column: Column, row: Record) -> tuple[list[str], list[str]]:
    """The caption and branch of the formula that fits a stored row, and its operands."""
    formula = next(
        each
        for each in column.meta["formulas"]
        if all(row[name] == value for name, value in each.get("when", {}).items())
    )
    branch = [f"branch: {formula['branch']}"] if "branch" in formula else []
    return [f"= {formula['formula']}", *branch], formula["operands"]


def our_tree(connection: Connection, figure: Figure) -> Node:
    """A figure that was computed from the inputs."""
    layout, column, row = figure.layout, figure.column, figure.row
    node = Node(_titled(column, row[column.name]))
    is_published = row.get(f"{column.name}_is_published")

    if "formulas" in column.meta:
        node.notes, operands = _formula(column, row)
        node.children = [
            our_tree(connection, Figure(layout, layout.by_name[name], row)) for name in operands
        ]
    elif is_published:
        given = [r for r in input_rows(connection, column, row) if r[column.name] is not None]
        node.text += f"  [published: {places(given) or 'taken from the downloads'}]"
    elif "total_of" in column.meta:
        period = "hour_id" if layout.period == "hour" else layout.period
        accounts = scalar(
            connection,
            f"select count(*) from main_intermediate.{layout.meta['computed_in']}"
            f" where origin = 'inputs' and {period} = ?",
            [row[period]],
        )
        node.text += f"  [sum over {count(accounts, 'account')}]"
    elif "month_of" in column.meta:
        _add_days(connection, node, figure)
    else:
        _add_inputs(connection, node, figure)
    return node


def _add_days(connection: Connection, node: Node, figure: Figure) -> None:
    column, row = figure.column, figure.row
    daily = catalogue.layouts_of("ORCh")[0]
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
        is_borrowed = table.name.endswith("_market")
        node.text += (
            "  [taken from the downloads]" if is_borrowed else f"  [no row in {table.name}]"
        )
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


def pjm_tree(connection: Connection, figure: Figure) -> Node:
    """A figure of a download: as PJM printed it, and as PJM's own operands give it."""
    layout, row = figure.layout, figure.row
    keys = ["customer_id", "hour_id" if layout.period == "hour" else layout.period]
    keys += [layout.item] if layout.item else []
    (printed,) = records(
        connection,
        f"from main_staging.stg_{layout.name} where is_usable"
        + "".join(f" and {key} = ?" for key in keys),
        [row[key] for key in keys],
    )
    root = _printed_node(layout, figure.column, row, printed)
    root.text += f"  [{places([printed])}]"
    return root


def _printed_node(layout: Table, column: Column, row: Record, printed: Record) -> Node:
    node = Node(_titled(column, printed[column.name]))
    if "formulas" in column.meta:
        node.notes, operands = _formula(column, row)
        node.children = [_printed_node(layout, layout.by_name[n], row, printed) for n in operands]
    elif "total_of" in column.meta:
        node.text += "  [published]"
    if row[column.name] != printed[column.name]:
        value = "no value" if row[column.name] is None else f"{row[column.name]:f}"
        basis = "PJM's own operands" if "formulas" in column.meta else "PJM's ORCh rows"
        node.notes.append(f"but {basis} give {value}")
    return node
