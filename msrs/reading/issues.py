"""Faults that the readers find in a file. The dbt models add the faults of its rows."""

from typing import NamedTuple


class Issue(NamedTuple):
    """A row of the table loader_issues."""

    severity: str
    kind: str
    input_name: str
    file: str | None
    line: int | None
    column_name: str | None
    value: str | None
    message: str


class Fault(Exception):
    """A fault in a file, before it is known which input or file it will be reported under."""

    def __init__(
        self,
        kind: str,
        message: str,
        line: int | None = None,
        column: str | None = None,
        value: str | None = None,
        severity: str = "error",
    ) -> None:
        super().__init__(message)
        self.kind, self.message, self.severity = kind, message, severity
        self.line, self.column, self.value = line, column, value

    def at(self, input_name: str, file: str | None) -> Issue:
        value = self.value and self.value[:200]
        return Issue(
            self.severity, self.kind, input_name, file, self.line, self.column, value, self.message
        )
