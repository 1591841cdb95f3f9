"""Writes workbooks of plain tables. Numbers and dates are real cells, and text is never more."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from msrs.writing.page_layout import (
    CURRENT,
    Columns,
    Field,
    Sheet,
    Table,
    Text,
    columns_of,
    lines_in,
)

AUTHOR = "pjm-msrs"
_EXCEL_DIGITS = 15
_HIGHEST_ROW = 409  # points
_LETTER = 1
_LEFT = {"align": "left", "indent": 1, "text_wrap": True}
_KINDS: dict[str, dict[str, object]] = {
    "text": {**_LEFT, "num_format": "@"},
    "lines": _LEFT,  # as "@", Excel would show a long text as ###
    "id": {"num_format": "0"},
    "count": {"num_format": "#,##0"},
    "figure": {"num_format": "#,##0.00#######"},
    "dollars": {"num_format": "#,##0.00"},
    "signed": {"num_format": "+#,##0.00;-#,##0.00;0.00"},
    "month": {"num_format": "mmm yyyy"},
    "date": {"num_format": "mm/dd/yyyy"},
    "time": {"num_format": "mm/dd/yyyy hh:mm"},
}
_STYLES: dict[str, dict[str, Any]] = {
    "row": {"bottom": 1, "bottom_color": "#D9D9D9"},
    "total": {"bold": True, "top": 1},
    "subtotal": {"bold": True, "bg_color": "#F2F2F2", "bottom": 1, "bottom_color": "#808080"},
    "headings": {"bold": True, "bg_color": "#DDE5EE", "bottom": 1, "text_wrap": True},
    "plain": {},
    "strong": {"bold": True},
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "font_size": 12, "valign": "bottom"},
    "remark": {"bold": True, "font_color": "#9C0006"},
    "empty": {"italic": True},
}
_FONT_SIZE = 10


def write(path: Path, sheets: Iterable[Sheet]) -> None:
    book = xlsxwriter.Workbook(path, {"tmpdir": str(path.parent)})
    book.set_properties({"author": AUTHOR})
    base = {"valign": "top", "align": "right", "font_size": _FONT_SIZE}
    formats = {
        (kind, style): book.add_format(base | _KINDS[kind] | _STYLES[style])
        for kind in _KINDS
        for style in _STYLES
    }
    for sheet in sheets:
        _Page(book.add_worksheet(sheet.name), columns_of(sheet), formats).fill(sheet)
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None


class _Page:
    def __init__(self, page: Any, columns: Columns, formats: dict[tuple[str, str], Any]) -> None:
        self.page, self.columns, self.formats = page, columns, formats
        self.line = 0

    def fill(self, sheet: Sheet) -> None:
        for column, width in enumerate(self.columns.widths):
            folded = {"hidden": True, "level": 1} if column in self.columns.folded else {}
            self.page.set_column(column, column, width, None, folded)
        for part in sheet.parts:
            if isinstance(part, Text):
                self._text(part)
            else:
                self._table(part, sheet)
        self.page.hide_gridlines(2)
        self.page.set_paper(_LETTER)
        self.page.set_landscape()
        self.page.set_margins(left=0.3, right=0.3, top=0.6, bottom=0.4)
        self.page.set_header("&L&A&RPage &P of &N")
        self.page.fit_to_pages(1, int(sheet.is_one_page))

    def _text(self, text: Text) -> None:
        whole = Field("", "lines", span=len(self.columns.widths))
        self._row([whole], [text.text], text.style, spare_lines=int(text.style == "heading"))

    def _table(self, table: Table, sheet: Sheet) -> None:
        top = self.line
        # A list's headings have a line to spare, for the buttons of its filter.
        headings = [each.heading for each in table.fields]
        self._row(table.fields, headings, "headings", spare_lines=int(sheet.is_list))
        for number, row in enumerate(table.rows):
            style = "subtotal" if number in table.subtotals else "row"
            self._row(table.fields, row, style, is_hidden=number in table.earlier)
        if sheet.is_list:
            self.page.freeze_panes(top + 1, sheet.frozen_columns if table.rows else 0)
            self.page.autofilter(top, 0, self.line - 1, len(table.fields) - 1)
            self.page.repeat_rows(top)
            if table.earlier:
                self.page.filter_column_list(len(table.fields) - 1, [CURRENT])
            if not table.rows:
                self.page.hide()
        if table.total:
            self._row(table.fields, table.total, "total")
        if not table.rows:
            self._text(Text(table.if_empty, "empty"))

    def _row(
        self,
        fields: Sequence[Field],
        cells: Sequence[object],
        style: str,
        spare_lines: int = 0,
        is_hidden: bool = False,
    ) -> None:
        size, height, column = _STYLES[style].get("font_size", _FONT_SIZE), 1, 0
        for field, value in zip(fields, cells, strict=True):
            look = self.formats[field.kind, style]
            if field.span > 1:
                self.page.merge_range(
                    self.line, column, self.line, column + field.span - 1, "", look
                )
            self._put(column, value, look)
            if isinstance(value, str) and (width := self.columns.shown(column, field.span)):
                height = max(height, lines_in(value, width * _FONT_SIZE // size))
            column += field.span
        points = min((height + spare_lines) * size * 1.3 + 2, _HIGHEST_ROW)
        self.page.set_row(self.line, points, None, {"hidden": is_hidden})
        self.line += 1

    def _put(self, column: int, value: object, look: Any) -> None:
        page, place = self.page, (self.line, column)
        if value is None or value == "":
            page.write_blank(*place, None, look)
        elif isinstance(value, date):
            page.write_datetime(*place, value, look)
        elif isinstance(value, int | Decimal):
            digits = f"{Decimal(value):f}"
            if len(digits.replace(".", "").strip("-0")) <= _EXCEL_DIGITS:
                page.write_number(*place, float(value), look)
            else:  # a number cell would lose digits
                page.write_string(*place, digits, look)
        elif (text := str(value)).startswith("<r>"):  # which XlsxWriter would take for its markup
            page.write_rich_string(*place, text[:1], text[1:2], text[2:], look)
        else:
            page.write_string(*place, text, look)
