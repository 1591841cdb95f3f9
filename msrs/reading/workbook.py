"""Excel workbooks. A row's number is its line."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime, time, timedelta
from decimal import Decimal
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any

import openpyxl

from msrs.reading import limits
from msrs.reading.grid import Grid, Row, check_width
from msrs.reading.issues import Fault

_CELL = re.compile(rb"<(?:\w+:)?c[ >/]")
_MEGABYTE = 1 << 20
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


def grids(path: Path) -> list[Grid]:
    """One grid for each worksheet."""
    with _reading():
        has_formulas = _inspect(path)
        with _opened(path, values=True) as book:
            states = {sheet.title: sheet.sheet_state for sheet in book.worksheets}
    return [
        Grid(
            partial(_rows, path, name, has_formulas),
            sheet=name if len(states) > 1 else "",
            is_hidden=state != "visible",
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
    with path.open("rb") as file:
        yield openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)


def _inspect(path: Path) -> bool:
    """Refuses a workbook that unpacks too large, and tells whether it has a formula."""
    with zipfile.ZipFile(path) as archive:
        sheets = [part for part in archive.infolist() if "worksheets/" in part.filename]
        total = sum(part.file_size for part in archive.infolist())
        held_in_memory = total - sum(part.file_size for part in sheets)
        if total > limits.WORKBOOK_BYTES or held_in_memory > limits.WORKBOOK_TEXT_BYTES:
            raise Fault(
                "past_limit",
                f"The workbook unpacks to {total:,} bytes. The limit is"
                f" {limits.WORKBOOK_BYTES:,}, with {limits.WORKBOOK_TEXT_BYTES:,} outside its"
                " worksheets. Save it as CSV.",
            )
        has_formulas = False
        for sheet in sheets:
            with archive.open(sheet) as file:
                seam = b""
                while chunk := file.read(_MEGABYTE):
                    # openpyxl holds a whole row in memory.
                    is_in_one_row = len(chunk) == _MEGABYTE and b"row>" not in chunk
                    if is_in_one_row and (b"<" not in chunk or _CELL.search(chunk)):
                        raise Fault("past_limit", "A row is over a megabyte. Remove it.")
                    has_formulas = has_formulas or bool(_FORMULA.search(seam + chunk))
                    seam = chunk[-16:]
    return has_formulas


def _rows(path: Path, name: str, has_formulas: bool) -> Iterator[Row]:
    with ExitStack() as stack:

        def cells(values: bool) -> Iterator[Any]:
            sheet = stack.enter_context(_opened(path, values))[name]
            sheet.reset_dimensions()  # a stated size may be too small, which would drop rows
            return iter(sheet.iter_rows())

        with _reading():
            rows = zip(cells(True), cells(False) if has_formulas else repeat(()), strict=False)
        for line in range(1, limits.WORKBOOK_ROWS + 2):
            with _reading():
                saved, written = next(rows, (None, ()))
                if saved is None:
                    return
                texts = [_text(cell) for cell in saved]
            for index, cell in enumerate(written):
                # A formula that was never calculated has no value, and must not count as blank.
                if cell.data_type == "f" and not texts[index] and saved[index].data_type == "n":
                    texts[index] = f"{cell.value} (a formula with no saved value)"
            while texts and not texts[-1]:
                texts.pop()
            check_width(len(texts), line)
            yield Row(line, texts)
    raise Fault("past_limit", f"The sheet has over {limits.WORKBOOK_ROWS:,} rows. Save it as CSV.")


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        # Hours filled down a column drift by milliseconds. A bare date must not pass for hour 24.
        moment = (value + timedelta(milliseconds=500)).replace(microsecond=0)
        is_day = moment.time() == time() and "h" not in cell.number_format.lower()
        return str(moment.date() if is_day else moment)
    if isinstance(value, timedelta):  # such as 24:00
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 10**15:
        # Excel keeps 15 digits. The exponent shows an ID or account number that lost the rest.
        return str(Decimal(str(value)).normalize())
    if value == int(value):
        zeros = cell.number_format or ""
        return str(int(value)).zfill(len(zeros) if set(zeros) == {"0"} else 0)
    # Only arithmetic leaves 17 digits, and Excel shows such a result to 15.
    return repr(value) if float(f"{value:.16g}") == value else f"{value:.15g}"
