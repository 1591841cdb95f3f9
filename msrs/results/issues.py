"""The errors and warnings that the loader and the models found."""

from dataclasses import dataclass

from msrs.sql import Connection, Record, records

COLUMNS = ("severity", "kind", "input_name", "file", "line", "column_name", "value", "message")
MOST = 100  # examples of warnings
_UNREAD = [
    *("failed_download", "unfinished_file", "unmatched_account"),
    *("days_not_covered", "skipped_file"),
]
_NAMED = 5  # files of one kind of warning
_TRUSTED = "market_rows_from_downloads"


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


@dataclass
class Warnings:
    counts: dict[str, int]  # by kind
    first: list[Record]  # one of each kind in turn, the files that were not checked ahead

    def lines(self, most: int) -> list[str]:
        shown = sorted(self.first[:most], key=lambda issue: issue["kind"] not in _UNREAD)
        lines = [f"Warning: {describe(issue)}" for issue in shown]
        if (total := sum(self.counts.values())) > len(shown):
            kinds = ", ".join(f"{number:,} {kind}" for kind, number in self.counts.items())
            lines.append(f"All {total:,} warnings are in the table input_issues: {kinds}.")
        return lines

    def one_for_each_kind(self, most: int) -> list[str]:
        kinds = list(dict.fromkeys(issue["kind"] for issue in self.first))
        lines = [self._of_kind(kind) for kind in kinds[:most]]
        if kinds[most:]:
            rest = ", ".join(f"{self.counts[kind]:,} {kind}" for kind in kinds[most:])
            lines.append(f"More warnings are in the table input_issues: {rest}.")
        return lines

    def _of_kind(self, kind: str) -> str:
        first, *others = (issue for issue in self.first if issue["kind"] == kind)
        if self.counts[kind] == 1:
            return f"Warning: {describe(first)}"
        files = [
            *dict.fromkeys(i["file"] for i in others if i["file"] not in (None, first["file"]))
        ]
        named = f" Among the others: {', '.join(files[:_NAMED])}." if files else ""
        return (
            f"Warning: {describe(first)} There are {self.counts[kind]:,} of this kind, in the table"
            f" input_issues.{named}"
        )


def taken_on_trust(connection: Connection) -> list[str]:
    """The inputs for which a check took figures from the downloads."""
    query = f"select distinct input_name from input_issues where kind = '{_TRUSTED}' order by 1"
    return [name for (name,) in connection.execute(query).fetchall()]


def warnings(connection: Connection, condition: str = "true") -> Warnings:
    """Two examples of each kind, and every file that was not checked. Trust is told apart."""
    listed = f"(from input_issues as i where kind <> '{_TRUSTED}' and {condition})"
    counts = connection.execute(f"select kind, count(*) from {listed} group by 1 order by 1")
    return Warnings(
        dict(counts.fetchall()),
        records(
            connection,
            f"""
            select
                *,
                list_position(?, kind) as urgency,
                row_number() over (partition by kind order by nth, file, line, message) as turn
            from (
                select *, row_number() over (
                    partition by kind, file, column_name order by line, message
                ) as nth
                from {listed}
            )
            qualify turn <= 2 or urgency is not null
            order by turn, urgency nulls last, kind
            limit {MOST}
            """,
            [_UNREAD],
        ),
    )
