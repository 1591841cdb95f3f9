"""Limits on a file, each far above real use. docs/file-forms.md states them."""

LINE_CHARACTERS = 100_000
COLUMNS = 1_000
TITLE_ROWS = 100
FAULTY_ROWS = 100_000
WORKBOOK_BYTES = 500_000_000
WORKBOOK_TEXT_BYTES = 50_000_000
WORKBOOK_ROWS = 1_048_576
XML_DEPTH = 100
XML_TAG_BYTES = 1_000_000
ZIP_BYTES = 500_000_000
ZIP_DEPTH = 4
ZIP_MEMBERS = 100_000
MOST_DIGITS, MOST_PLACES = 23, 15  # those of decimal(38, 15), in which the models hold a figure
