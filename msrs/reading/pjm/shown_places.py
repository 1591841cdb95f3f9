"""The decimal places of one download's columns. No other file bears on them."""

from collections.abc import Sequence
from typing import NamedTuple

_ROWS = 5


class Places(NamedTuple):
    by_column: tuple[int, ...]
    has_zeros: bool  # after the point. Without any, a spreadsheet may have cut them


class ShownPlaces:
    """PJM prints each column with fixed places, so a few rows show them, unless zeros were cut."""

    def __init__(self, width: int) -> None:
        self.places, self._rows, self.are_known = Places((0,) * width, False), 0, False

    def add(self, cells: Sequence[str]) -> None:
        fractions = [each * each.isdigit() for each in (cell.partition(".")[2] for cell in cells)]
        self.places = Places(
            tuple(map(max, self.places.by_column, map(len, fractions))),
            self.places.has_zeros or any(each.endswith("0") for each in fractions),
        )
        self._rows += 1
        self.are_known = self.places.has_zeros and self._rows >= _ROWS
