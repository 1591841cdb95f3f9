"""The errors and warnings that the loader and the models found."""

from msrs.sql import Connection, Record, records, scalar

COLUMNS = ("severity", "kind", "input_name", "file", "line", "column_name", "value", "message")


def of_every_subject(connection: Connection) -> str | None:
    """A relation of all the issues in a run, which may have stopped before input_issues."""
    tables = connection.execute(
        "select table_name from duckdb_tables()"
        " where schema_name = 'main_intermediate' and ends_with(table_name, '_issues')"
    ).fetchall()
    selects = [f"select {', '.join(COLUMNS)} from main_intermediate.{name}" for (name,) in tables]
    return f"({' union all '.join(selects)})" if selects else None


def examples(connection: Connection, relation: str, severity: str, most: int) -> list[Record]:
    """A few issues of each kind, from as many files and columns as there are."""
    return records(
        connection,
        f"""
        with ranked as (
            select
                *,
                count(*) over (partition by kind) as like_it,
                row_number() over (partition by kind, file, column_name order by line) as nth
            from {relation}
            where severity = '{severity}'
        )
        from ranked
        qualify row_number() over (partition by kind order by nth, file, line) <= {most}
        order by kind, file, line, column_name
        """,
    )


def describe(issue: Record) -> str:
    place = [issue["file"] or issue["input_name"]]
    if issue["line"] is not None:
        place.append(f"line {issue['line']}")
    if issue["column_name"]:
        place.append(f"column {issue['column_name']}")
    if issue["value"]:
        value = issue["value"].replace("\n", "\\n")
        place.append(f'value "{value if len(value) <= 100 else value[:100] + "..."}"')
    return f"{', '.join(place)}: {issue['message']}"


def warning_lines(connection: Connection) -> list[str]:
    """The warnings in brief. Every skipped download is named."""
    shown = [
        issue
        for issue in examples(connection, "input_issues", "warning", most=2)
        if issue["kind"] != "skipped_file"
    ]
    shown += records(connection, "from input_issues where kind = 'skipped_file' order by file")
    lines = [f"Warning: {describe(issue)}" for issue in shown]
    total = scalar(connection, "select count(*) from input_issues")
    if total > len(shown):
        lines.append(f"All {total:,} warnings are in the table input_issues.")
    return lines
