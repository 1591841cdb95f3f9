"""The decimal places of one download's columns. No other file bears on them."""

from collections.abc import Sequence

LOST = -1  # of a column of whole numbers, in a file that has lost its trailing zeros
_ROWS = 5


class ShownPlaces:
    """PJM prints each column with fixed places, so a few rows show them, unless zeros were cut."""

    def __init__(self, width: int) -> None:
        self._most, self._rows, self._has_zeros = [0] * width, 0, False
        self.are_known = False

    def add(self, cells: Sequence[str]) -> None:
        fractions = [cell.partition(".")[2] for cell in cells]
        lengths = (len(each) * each.isdigit() for each in fractions)
        self._most, self._rows = list(map(max, self._most, lengths)), self._rows + 1
        self._has_zeros |= any(each.isdigit() and each[-1] == "0" for each in fractions)
        self.are_known = self._has_zeros and self._rows >= _ROWS

    def by_column(self) -> tuple[int, ...]:
        """It is empty for a download with no rows."""
        places = (each if each or self._has_zeros else LOST for each in self._most)
        return tuple(places) if self._rows else ()
