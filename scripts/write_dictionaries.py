"""Writes the column dictionaries in docs/inputs.md and docs/reports.md from the models' YAML.

Each page keeps its own text, down to the marker line. Usage: python scripts/write_dictionaries.py
"""

import re
from collections.abc import Iterator

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.project import PROJECT

MARKER = "<!-- `make docs` writes the rest of this page from the YAML beside the models. -->\n"


def meanings() -> dict[str, str]:
    text = "".join(path.read_text(encoding="utf-8") for path in (PROJECT / "models").rglob("*.md"))
    return dict(re.findall(r"{% docs msrs_(\w+) %}\n(.*)\n", text))


def row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def input_lines(table: Table) -> Iterator[str]:
    yield from (f"### {table.name}", "", table.description, "")
    yield from (row("Column", "Type", "Rule", "Meaning"), row(*["---"] * 4))
    if table.period == "hour":
        yield row("[the hour](#the-hour)", "", "key", "")
    rules = {"key": "key", "optional": "optional", "published": "published total"}
    for column in table.columns:
        rule = [word for key, word in rules.items() if column.meta.get(key)]
        rule += ["may be blank"] if column.meta.get("nullable") else []
        yield row(f"`{column.name}`", column.data_type, ", ".join(rule), meanings()[column.name])


def derivation(layout: Table, column: Column) -> str:
    meta = column.meta
    if "formulas" in meta:
        if len({each["formula"] for each in meta["formulas"]}) == 1:
            return f"`{meta['formulas'][0]['formula']}`"
        return "<br>".join(f"{each['branch']}: `{each['formula']}`" for each in meta["formulas"])
    for key, over in (("total_of", "all accounts"), ("month_of", "the month's days")):
        if key in meta:
            daily = layout.meta["sums_days_of"] if key == "month_of" else layout.abbreviation
            by_name = catalogue.layouts_of(daily)[0].by_name
            summed = " + ".join(by_name[name].number for name in meta[key])
            return f"{'published, or ' if 'from' in meta else ''}the sum of `{summed}` over {over}"
    if "from" not in meta:
        return ""
    formula = meta["from"].get("formula")
    return (f"`{formula}` of " if formula else "") + f"input `{meta['from']['input']}`"


def report_lines(layout: Table) -> Iterator[str]:
    yield from (f"## {catalogue.layout_title(layout)}", "")
    yield f"{layout.meta['title']}: `{layout.meta['table']}`."
    yield from (f"It has a row where {layout.meta['filter']}.", "")
    yield from (row("Number", "Column", "PJM's name", "Type", "From"), row(*["---"] * 5))
    for column in layout.columns:
        yield row(
            *(column.number, f"`{column.name}`", column.csv_name.replace("$", "\\$")),
            *(column.data_type, derivation(layout, column)),
        )


def pages() -> dict[str, str]:
    """Each page's name, and what it should hold."""
    written = {}
    for name, tables, lines in (
        ("inputs.md", catalogue.inputs(), input_lines),
        ("reports.md", catalogue.reports(), report_lines),
    ):
        own_text = (PROJECT / "docs" / name).read_text(encoding="utf-8").partition(MARKER)[0]
        sections = ("\n" + "\n".join(lines(table)) + "\n" for table in tables.values())
        written[name] = own_text + MARKER + "".join(sections)
    return written


if __name__ == "__main__":
    for page, content in pages().items():
        (PROJECT / "docs" / page).write_text(content, encoding="utf-8")
