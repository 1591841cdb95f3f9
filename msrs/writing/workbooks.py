"""Writes workbooks of plain tables. Numbers and dates are real cells, and text is never more."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

AUTHOR = "pjm-msrs"
_EXCEL_DIGITS = 15
_POINTS_A_LINE = 15
_LEFT = {"align": "left", "indent": 1}
_FORMATS: dict[str, dict[str, object]] = {
    "text": {**_LEFT, "num_format": "@"},
    "lines": {**_LEFT, "text_wrap": True},  # as "@", Excel would show a long text as ###
    "id": {"num_format": "0"},
    "count": {"num_format": "#,##0"},
    "figure": {"num_format": "#,##0.00#######"},
    "dollars": {"num_format": "#,##0.00"},
    "signed": {"num_format": "+#,##0.00;-#,##0.00;0.00"},
    "month": {"num_format": "mmm yyyy"},
    "date": {"num_format": "mm/dd/yyyy"},
    "time": {"num_format": "mm/dd/yyyy hh:mm"},
}


class Field(NamedTuple):
    heading: str
    kind: str
    width: int  # in characters


@dataclass
class Sheet:
    name: str
    fields: Sequence[Field]
    rows: Iterable[Sequence[object]]
    remark: str = ""  # stands above the headings
    frozen_columns: int = 0


def write(path: Path, sheets: Iterable[Sheet]) -> None:
    book = xlsxwriter.Workbook(path, {"tmpdir": str(path.parent)})
    book.set_properties({"author": AUTHOR})
    formats = {kind: book.add_format({**each, "valign": "top"}) for kind, each in _FORMATS.items()}
    heading = {"bold": True, "bg_color": "#DDE5EE", "bottom": 1, "text_wrap": True, "valign": "top"}
    for kind, each in _FORMATS.items():
        alignment = _LEFT if "align" in each else {"align": "right"}
        formats[f"{kind} heading"] = book.add_format({**heading, **alignment})
    formats["remark"] = book.add_format({"bold": True, "font_color": "#9C0006"})
    for sheet in sheets:
        _fill(book.add_worksheet(sheet.name), sheet, formats)
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None


def _fill(page: Any, sheet: Sheet, formats: dict[str, Any]) -> None:
    top = 1 if sheet.remark else 0
    if sheet.remark:
        page.write_string(0, 0, sheet.remark, formats["remark"])
    for column, field in enumerate(sheet.fields):
        page.set_column(column, column, field.width)
        page.write_string(top, column, field.heading, formats[f"{field.kind} heading"])
    page.set_row(top, 2 * _POINTS_A_LINE + 2)

    line = top
    for line, row in enumerate(sheet.rows, top + 1):
        height = 1
        for column, (field, value) in enumerate(zip(sheet.fields, row, strict=True)):
            if value is not None and value != "":
                _put(page, line, column, value, formats[field.kind])
            if field.kind == "lines" and value:
                wrapped = (1 + len(part) // field.width for part in str(value).split("\n"))
                height = max(height, sum(wrapped))
        if height > 1:
            page.set_row(line, min(height * _POINTS_A_LINE, 409))

    page.freeze_panes(top + 1, sheet.frozen_columns)
    page.autofilter(top, 0, line, len(sheet.fields) - 1)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(top)


def _put(page: Any, line: int, column: int, value: object, style: Any) -> None:
    if isinstance(value, date):
        page.write_datetime(line, column, value, style)
    elif isinstance(value, int | Decimal):
        number = Decimal(value)
        if len("".join(map(str, number.as_tuple().digits)).rstrip("0")) <= _EXCEL_DIGITS:
            page.write_number(line, column, float(number), style)
        else:  # a number cell would lose digits
            page.write_string(line, column, f"{number:f}", style)
    elif (text := str(value)).startswith("<r>"):  # which XlsxWriter would take for its own markup
        page.write_rich_string(line, column, text[:1], text[1:2], text[2:], style)
    else:
        page.write_string(line, column, text, style)
