"""Handles a worksheet's merged cells, and its formulas that were never calculated."""

from collections.abc import Iterator

from msrs.reading.containers.grid import MaybeUncalculated, Merged, Row, Uncalculated
from msrs.reading.inputs.headers import Header
from msrs.reading.issues import Fault

_CALCULATE = (
    "Open the workbook, calculate every formula with Ctrl+Alt+F9 in Excel or Ctrl+Shift+F9 in"
    " LibreOffice, and save it. Saving alone may keep the placeholders."
)


def calculated(rows: Iterator[Row], header: Header, faults: list[Fault]) -> Iterator[Row]:
    """Refuses an uncalculated formula in a column that is read. A doubtful 0 gets a warning."""
    doubted, positions = set(), header.positions
    for row in rows:
        for name, at in positions.items():
            cell = row.cells[at] if at < len(row.cells) else ""
            if isinstance(cell, Uncalculated):
                message = (
                    "This formula was never calculated. Any 0 or blank saved with it is only a"
                    f" placeholder. {_CALCULATE}"
                )
                raise Fault(
                    "uncalculated_formula", message, row.line, name, cell.split(" (never")[0]
                )
            if isinstance(cell, MaybeUncalculated) and name not in doubted:
                doubted.add(name)
                message = (
                    "The workbook asks to be calculated again, so this formula's 0 or blank may be"
                    f" only a placeholder. It was read as it stands. {_CALCULATE}"
                )
                faults.append(
                    Fault("uncalculated_formula", message, row.line, name, cell, "warning")
                )
        yield row


def unmerged(rows: Iterator[Row], header: Header, faults: list[Fault]) -> Iterator[Row]:
    """A merged key, name or flag holds for each of its rows. A merged figure counts once."""
    starting: dict[int, list[Merged]] = {}
    for merged in header.grid.merged:
        starting.setdefault(merged.lines.start, []).append(merged)
    figures = {at: name for name, at in header.positions.items() if header.is_figure(name)}
    filling: dict[int, tuple[Merged, str]] = {}

    for line, cells in rows:
        for merged in starting.get(line, ()):
            first = merged.columns.start
            value = cells[first] if first < len(cells) else ""
            if first not in figures:
                filling[first] = merged, value
            elif value.strip():
                message = (
                    f"The cells {merged.name} are merged, and their figure was counted once. If it"
                    " holds for each of them, unmerge them and fill it in."
                )
                faults.append(
                    Fault("merged_cells", message, line, figures[first], value, "warning")
                )
        if "".join(cells).strip():
            for column, (merged, value) in filling.items():
                if line in merged.lines and column < len(header.row.cells):
                    cells = cells + [""] * (column + 1 - len(cells))
                    cells[column] = value
        yield Row(line, cells)
