"""Shows the errors and warnings that the loader and the models found."""

from contextlib import suppress
from itertools import groupby
from pathlib import Path

from msrs import terminal
from msrs.errors import Refusal
from msrs.sql import Connection, Record, records, scalar, stream
from msrs.store.csv_files import write_csv
from msrs.store.workspace import publish, unused

FILE = "input_issues.csv"
_COLUMNS = ("severity", "kind", "input_name", "file", "line", "column_name", "value", "message")


def _examples(connection: Connection, table: str, severity: str, most: int) -> list[Record]:
    """A few issues of each kind, from as many files and columns as there are."""
    return records(
        connection,
        f"""
        with ranked as (
            select
                *,
                count(*) over (partition by kind) as like_it,
                row_number() over (partition by kind, file, column_name order by line) as nth
            from {table}
            where severity = '{severity}'
        )
        from ranked
        qualify row_number() over (partition by kind order by nth, file, line) <= {most}
        order by kind, file, line, column_name
        """,
    )


def _describe(issue: Record) -> str:
    place = [issue["file"] or issue["input_name"]]
    if issue["line"] is not None:
        place.append(f"line {issue['line']}")
    if issue["column_name"]:
        place.append(f"column {issue['column_name']}")
    if issue["value"]:
        value = issue["value"].replace("\n", "\\n")
        place.append(f'value "{value if len(value) <= 100 else value[:100] + "..."}"')
    return f"{', '.join(place)}: {issue['message']}"


def refuse_errors(connection: Connection, table: str, work: Path, out: Path) -> None:
    """If there is an error, writes every issue to the output folder and refuses the run."""
    examples = _examples(connection, table, "error", most=5)
    if not examples:
        return
    query = f"select {', '.join(_COLUMNS)} from {table} order by severity, file, line, column_name"
    write_csv(work / FILE, _COLUMNS, stream(connection, query))
    clear_old_list(out)
    listed = unused(out / FILE)  # the name may be a user's own file, or a list that is still open
    publish([(work / FILE, listed)])

    lines, total = [], 0
    for kind, group in groupby(examples, key=lambda issue: issue["kind"]):
        shown = list(group)
        like_it = shown[0]["like_it"]
        total += like_it
        lines += ["", f"{kind.replace('_', ' ').capitalize()} ({like_it:,}):"]
        lines += [f"  {_describe(issue)}" for issue in shown]
        if like_it > len(shown):
            lines.append(f"  and {like_it - len(shown):,} more")
    heading = f"The input is refused, with {terminal.count(total, 'error')}. Nothing was changed."
    raise Refusal("\n".join([heading, *lines, "", f"The full list is in {listed}."]))


def clear_old_list(out: Path) -> None:
    """Removes the lists that refused runs left, which a later run makes untrue."""
    for path in (out / FILE, *out.glob(FILE.replace(".", "-[0-9]."))):
        with suppress(OSError):  # absent, or open in a spreadsheet
            with path.open("rb") as file:
                is_ours = file.readline(1000).strip() == ",".join(_COLUMNS).encode()
            if is_ours:
                path.unlink()


def warning_lines(connection: Connection) -> list[str]:
    """The warnings in brief. Every skipped download is named."""
    examples = [
        issue
        for issue in _examples(connection, "input_issues", "warning", most=2)
        if issue["kind"] != "skipped_file"
    ]
    examples += records(connection, "from input_issues where kind = 'skipped_file' order by file")
    lines = [f"Warning: {_describe(issue)}" for issue in examples]
    total = scalar(connection, "select count(*) from input_issues")
    if total > len(examples):
        lines.append(f"All {total:,} warnings are in the table input_issues.")
    return lines
