"""A download must have the line End of Report, and no rows after it."""

from dataclasses import dataclass

from msrs.reading.containers.grid import Row
from msrs.reading.issues import Fault


@dataclass
class ReportEnd:
    """Watches a file's rows for End of Report, and keeps the number of its line."""

    line: int = 0

    def is_reached(self, row: Row, may_be_footnote: bool = False) -> bool:
        """Is true for End of Report and a footnote under it. Other rows under it are refused."""
        if self.line and not may_be_footnote:
            raise rows_after_end(self.line, row.line)
        if not self.line and is_end_of_report(row.text):
            self.line = row.line
        return bool(self.line)


def is_end_of_report(text: str) -> bool:
    return text.strip().lower().rstrip(".") == "end of report"


def rows_after_end(end_line: int, line: int) -> Fault:
    message = f"There are rows after End of Report on line {end_line}. Split the file there."
    return Fault("rows_after_end", message, line)


def cut_short(line: int) -> Fault:
    message = (
        "The file has PJM's title lines but no End of Report, so it may not be whole. Download it"
        " again, or add that line if you pasted all of the report."
    )
    return Fault("cut_short", message, line)
