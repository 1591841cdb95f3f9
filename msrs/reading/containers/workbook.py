"""Excel workbooks. A row's number is its line."""

import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any

from msrs.reading import limits
from msrs.reading.containers.grid import Grid, MaybeUncalculated, Row, Uncalculated, check_width
from msrs.reading.containers.workbook_parts import Parts, inspect
from msrs.reading.issues import Fault

_DAY_ONE = (date(1900, 1, 1), date(1904, 1, 2))  # of Excel's two calendars


class NotText(str):
    """A cell that holds anything but text. Only a number that was typed has a number format."""

    number_format = ""


def grids(path: Path) -> list[Grid]:
    """Returns one grid for each worksheet."""
    with _reading():
        parts = inspect(path)
        with _opened(path, values=True) as book:
            states = {sheet.title: sheet.sheet_state for sheet in book.worksheets}
    return [
        Grid(
            partial(_rows, path, name, parts),
            sheet=name if len(states) > 1 else "",
            worksheet=name,
            is_hidden=state != "visible",
            merged=parts.merged.get(name, []),
        )
        for name, state in states.items()
    ]


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (Fault, MemoryError):
        raise
    # A damaged workbook fails with whatever error the zip or XML parser meets.
    except Exception as error:
        message = "This is not a readable .xlsx workbook. Save it again, or save it as CSV."
        raise Fault("unreadable_file", message) from error


@contextmanager
def _opened(path: Path, values: bool) -> Iterator[Any]:
    import openpyxl  # which is slow to import, and most runs have no workbook

    with path.open("rb") as file:
        yield openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)


def _rows(path: Path, name: str, parts: Parts) -> Iterator[Row]:
    with ExitStack() as stack:

        def cells(values: bool) -> Iterator[Any]:
            sheet = stack.enter_context(_opened(path, values))[name]
            sheet.reset_dimensions()  # a stated size may be too small, which would drop rows
            return iter(sheet.iter_rows())

        with _reading():
            formulas = cells(False) if parts.has_formulas else repeat(())
            rows = zip(cells(True), formulas, strict=False)
        for line in range(1, limits.WORKBOOK_ROWS + 2):
            with _reading():
                saved, written = next(rows, (None, ()))
                if saved is None:
                    return
                texts = [_marked(cell) for cell in saved]
            for index, cell in enumerate(written):
                if cell.data_type == "f":
                    texts[index] = _result(str(cell.value), saved[index], texts[index], parts)
            while texts and not texts[-1] and type(texts[-1]) is str:
                texts.pop()
            check_width(len(texts), line)
            yield Row(line, texts)
    raise Fault("past_limit", f"The sheet has over {limits.WORKBOOK_ROWS:,} rows. Save it as CSV.")


def _result(formula: str, saved: Any, text: str, parts: Parts) -> str:
    """A program that does not calculate formulas saves no value, an empty text or a 0 for one."""
    uncalculated = Uncalculated(f"{formula} (never calculated)")
    if saved.value is None and saved.data_type == "n":
        return uncalculated
    if not text:
        if parts.asks_for_calculation:
            return MaybeUncalculated(text) if '""' in formula else uncalculated
        return text if '""' in formula or parts.is_from_a_spreadsheet else uncalculated
    if parts.asks_for_calculation and saved.value in (0, "0", time()):
        return MaybeUncalculated(text) if parts.has_results else uncalculated
    return NotText(text) if isinstance(text, NotText) else text  # without its number format


def _marked(cell: Any) -> str:
    if cell.value is None or (isinstance(cell.value, str) and cell.data_type != "e"):
        return _text(cell)
    text = NotText(_text(cell))
    if cell.data_type == "n":
        text.number_format = cell.number_format or ""
    return text


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        moment = (value + timedelta(milliseconds=500)).replace(microsecond=0)
        if moment.date() in _DAY_ONE:  # a time of day from 24:00 on
            return f"{24 + moment.hour}:{moment:%M:%S}"
        # A bare date must not pass for hour 24.
        is_day = moment.time() == time() and "h" not in cell.number_format.lower()
        return str(moment.date() if is_day else moment)
    if isinstance(value, timedelta):  # such as 24:00
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, str):  # openpyxl leaves Excel's escape for a carriage return as it is
        return value.replace("_x000D_\n", "\n").replace("_x000D_", "\n")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 10**15:
        # Excel keeps 15 digits. The exponent shows an ID or account number that lost the rest.
        return str(Decimal(str(value)).normalize())
    if value == int(value):
        zeros = cell.number_format or ""
        return str(int(value)).zfill(len(zeros) if set(zeros) == {"0"} else 0)
    # Excel takes 15 digits, so 1.005 × 9 is 9.045 and not the 9.044999999999998 that it stores.
    return f"{value:.15g}"
