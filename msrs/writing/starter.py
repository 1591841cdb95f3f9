"""A file from which to start one's formulas. It lists columns, and guesses no formula."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from msrs.reading.pjm.other_columns import Column, Report
from msrs.reading.pjm.other_reports import Layout
from msrs.sql import Connection, Record, records
from msrs.terminal import dollars

NAME = "formulas-starter.txt"
_OPENING = """\
These reports have dollars that msrs has not recomputed or verified, with the largest dollars first.
Copy this file, and paste each report's equations from its PJM format document under its columns.
Then say which columns each line of the bill adds up, and pass the copy to msrs check --formulas.
An equation and a line look like these, without the # in front:
    Charge (NNNN.01) = Quantity (NNNN.11) * Price (NNNN.12)
    line NNNN = NNNN.01
That checks PJM's arithmetic. To verify its figures, put your own tables in --inputs and name them:
    Price (NNNN.12) = prices.lmp by pnode_id
    Quantity (NNNN.11) = SUM(meter.mwh)
The first looks up the column lmp of prices.csv, and the second adds up meter.csv. Rows match by
account and time, and by the columns after "by"."""
_LINES = """
    select report, line_item, line_item_name, amount
    from fct_lines_to_recompute join evidence.line_reports using (line_item)
    order by amount desc, line_item, report
"""


def write(
    connection: Connection, layouts: Sequence[Layout], work: Path, out: Path, formulas: Path | None
) -> list[str]:
    """Returns the file's name, if it was written. One that the user has made their own stays."""
    kept = out / NAME
    if not (layouts or kept.exists()) or _is_the_users(kept, formulas):
        return []
    lines = records(connection, _LINES)
    begun = connection.execute("select distinct report from evidence.formulas")
    reports = {layout.report.title: layout.report for layout in layouts}
    untouched = sorted(reports.keys() - {title for (title,) in begun.fetchall()})
    trusted = records(connection, "from fct_taken_on_trust order by amount desc, column_number")
    named = (each["report"] for each in (*lines, *trusted) if each["report"] in reports)
    paragraphs = [_OPENING.splitlines()]
    for title in dict.fromkeys([*named, *untouched]):
        hours = [e.columns[at] for e in layouts if e.report.title == title for at in e.hours]
        paragraphs.append(list(_listed(reports[title], lines, trusted, hours)))
    comments = ("".join(f"# {line}\n" for line in paragraph) for paragraph in paragraphs)
    (work / NAME).write_text("\n".join(comments), encoding="utf-8")
    return [NAME]


def _is_the_users(path: Path, formulas: Path | None) -> bool:
    if not path.is_file():
        return path.exists()
    lines = [line.strip() for line in path.read_text("utf-8-sig", "replace").split("\n")]
    is_given = bool(formulas and formulas.samefile(path))
    return is_given or any(line and not line.startswith("#") for line in lines)


def _listed(
    report: Report, lines: list[Record], trusted: list[Record], hours: list[Column]
) -> Iterator[str]:
    yield report.title
    for line in (each for each in lines if each["report"] == report.title):
        name = _on_one_line(f"Line {line['line_item']} {line['line_item_name'] or ''}")
        yield f"{name} has ${dollars(line['amount'])} that was not recomputed."
    on_trust = {
        each["column_number"]: f", with ${dollars(each['amount'])} taken on trust"
        for each in trusted
        if each["report"] == report.title
    }
    for column in report.columns.values():
        if column in hours[:1]:
            yield f"    A column for each hour, which SUM(hours) adds up{on_trust.get(None, '')}"
        elif column.kind == "figure" and column not in hours:
            name = f"{_on_one_line(column.name)} ({column.number})"
            yield f"    {name}{on_trust.get(column.number, '')}"


def _on_one_line(text: str) -> str:
    return " ".join(text.split())
