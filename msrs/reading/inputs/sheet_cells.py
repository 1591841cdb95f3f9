"""Handles a worksheet's merged cells, and its formulas that were never calculated."""

from collections.abc import Iterator

from msrs.reading.containers.grid import MaybeUncalculated, Merged, Row, Uncalculated
from msrs.reading.inputs.headers import Header
from msrs.reading.inputs.statements import FORMULAS, how_to_state, states
from msrs.reading.issues import Fault

_UNCALCULATED = (
    "This formula seems to be one that was never calculated, so its 0 or blank may be only a"
    " placeholder. Open the workbook, calculate every formula with Ctrl+Alt+F9 in Excel or"
    " Ctrl+Shift+F9 in LibreOffice, and save it. Saving alone may keep the placeholders. If the 0"
    " or blank is its real result, {}."
)


def calculated(rows: Iterator[Row], header: Header) -> Iterator[Row]:
    """Refuses a formula in a column that is read, if its saved value may be a placeholder."""
    positions, is_stated = header.positions, states(header, FORMULAS, "calculated")
    for row in rows:
        for name, at in positions.items():
            cell = row.cells[at] if at < len(row.cells) else ""
            is_in_doubt = isinstance(cell, MaybeUncalculated) and not is_stated
            if is_in_doubt or isinstance(cell, Uncalculated):
                how = how_to_state(header, FORMULAS, "calculated")
                message = _UNCALCULATED.format(
                    how if is_in_doubt else "put it in the formula's place"
                )
                formula = cell.split(" (never")[0]
                raise Fault("uncalculated_formula", message, row.line, name, formula)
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
