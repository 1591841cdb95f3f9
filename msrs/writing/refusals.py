"""The list of faults that a refused run leaves, and the message that sums it up."""

from contextlib import suppress
from itertools import groupby
from pathlib import Path

from msrs import terminal
from msrs.errors import Refusal
from msrs.results import issues
from msrs.sql import Connection, stream
from msrs.store.workspace import publish, unused
from msrs.writing.csv_files import has_header, write_csv

FILE = "input_issues.csv"


def refuse_errors(connection: Connection, relation: str | None, work: Path, out: Path) -> None:
    """If there is an error, writes every issue to the output folder and refuses the run."""
    examples = relation and issues.examples(connection, relation, "error", most=5)
    if not examples:
        return
    query = f"from {relation} order by severity, file, line, column_name"
    write_csv(work / FILE, issues.COLUMNS, stream(connection, query))
    clear_old_list(out)
    listed = unused(out / FILE)  # the name may be a user's own file, or a list that is still open
    publish([(work / FILE, listed)])

    lines, total = [], 0
    for kind, group in groupby(examples, key=lambda issue: issue["kind"]):
        shown = list(group)
        like_it = shown[0]["like_it"]
        total += like_it
        lines += ["", f"{kind.replace('_', ' ').capitalize()} ({like_it:,}):"]
        lines += [f"  {issues.describe(issue)}" for issue in shown]
        if like_it > len(shown):
            lines.append(f"  and {like_it - len(shown):,} more")
    heading = f"The input is refused, with {terminal.count(total, 'error')}. Nothing was changed."
    raise Refusal("\n".join([heading, *lines, "", f"The full list is in {listed}."]))


def clear_old_list(out: Path) -> None:
    """Removes the lists that refused runs left, which a later run makes untrue."""
    for path in (out / FILE, *out.glob(FILE.replace(".", "-[0-9]."))):
        with suppress(OSError):  # absent, or open in a spreadsheet
            if has_header(path, issues.COLUMNS):
                path.unlink()
