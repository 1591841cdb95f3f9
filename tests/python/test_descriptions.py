"""The reports' YAML, against PJM's specifications and against the rows that are built."""

import operator
import re
from collections import Counter
from fractions import Fraction
from random import Random

import pytest
from reference import rounded
from support import ROOT, SHARED, needs_shared, query

from msrs import catalogue

LAYOUTS = catalogue.reports().values()
NUMBER = r"\d{4}\.\d\d"
CAPTIONS = [
    pytest.param(layout, column, formula, id=f"{layout.name}.{column.number}.{index}")
    for layout in LAYOUTS
    for column in layout.columns
    for index, formula in enumerate(column.meta.get("formulas", []))
]
# Our readings, where a specification gives no places or no one type. docs/decisions.md has them.
READ_AS = {"VERSION": "varchar(12)", "REGISTRATION_ID": "bigint"}
BARE_NUMBERS = {"quantity": 3, "price": 6, "dollars": 6, "ratio": 6}


def specified(abbreviation):
    """Each column of a specification's table: its name, XML name, number and type."""
    text = (SHARED / "specs" / f"{abbreviation}.txt").read_text("utf-8")
    table = text.partition("Data Type")[2].partition("6 CSV Report Example")[0]
    cells = [" ".join(line.split()) for line in table.splitlines() if line.strip()]
    return [cells[at - 2 : at + 2] for at, cell in enumerate(cells) if re.fullmatch(NUMBER, cell)]


def our_type(xml_name, specified_type, column):
    if xml_name in READ_AS:
        return READ_AS[xml_name]
    if specified_type == "NUMBER":
        return (
            f"decimal(22,{9 if 'formulas' in column.meta else BARE_NUMBERS[column.meta['unit']]})"
        )
    return specified_type.split()[0].lower().replace("number", "decimal").replace("char2", "char")


@needs_shared
@pytest.mark.parametrize("report", catalogue.abbreviations())
def test_every_column_is_as_specified(report):
    if not (SHARED / "specs" / f"{report}.txt").exists():
        pytest.skip(f"../shared has no specification of {report}.")
    layout, *replaced = catalogue.layouts_of(report)
    spec = (SHARED / "specs" / f"{report}.txt").read_text(encoding="utf-8")
    assert re.search(r"User Interface: (.*)", spec)[1].strip() == layout.meta["short_name"]
    rows = specified(report)
    assert [(c.csv_name, c.name.upper(), c.number, c.data_type) for c in layout.columns] == [
        (name, xml_name, number, our_type(xml_name, kind, column))
        for (name, xml_name, number, kind), column in zip(rows, layout.columns, strict=True)
    ]
    for column in (column for each in replaced for column in each.columns if column.number):
        present = layout.by_name[column.name]
        for field in ("csv_name", "number", "data_type"):
            assert getattr(column, field) == getattr(present, field)


def evaluate(caption, by_number):
    python = re.sub(NUMBER, lambda found: f"figures[{found[0]!r}]", caption)
    return eval(python.replace("×", "*").replace("MAX", "max"), {"figures": by_number})


def settled(sample, layout):
    rows = query(sample.out, f"from {layout.meta['fact']}")
    return [row for row in rows if layout.is_in_use(row.get("operating_date") or row["month"])]


def figures(layout, row):
    return {c.number: Fraction(row[c.name]) for c in layout.columns if "unit" in c.meta}


@pytest.mark.parametrize(("layout", "column", "formula"), CAPTIONS)
def test_a_caption_gives_the_built_figure(sample, layout, column, formula):
    def taken(row):
        return next(
            each for each in column.meta["formulas"] if each.get("when", {}).items() <= row.items()
        )

    rows = [row for row in settled(sample, layout) if taken(row) is formula]
    assert rows
    for row in rows:
        exact = evaluate(formula["formula"], figures(layout, row))
        assert rounded(Fraction(exact), column.scale) == row[column.name]


@pytest.mark.parametrize(("layout", "column", "formula"), CAPTIONS)
def test_a_caption_stands_above_its_expression(layout, column, formula):
    """Two equations are the same if they agree on random operands."""
    if formula["formula"] == "0":
        pytest.skip("PJM gives no equation for this branch.")
    sql = "".join(path.read_text("utf-8") for path in ROOT.glob("models/intermediate/*/*.sql"))
    comments = re.findall(rf"-- .*{column.number}\)? = ([-+*/().,\dMAX ]+)\n", sql)
    random = Random(1)
    draws = [
        {c.number: Fraction(random.randrange(1, 10**9)) for c in layout.columns} for _ in "x" * 20
    ]
    assert any(
        all(evaluate(comment, each) == evaluate(formula["formula"], each) for each in draws)
        for comment in comments
    )


@pytest.mark.parametrize("layout", LAYOUTS, ids=operator.attrgetter("name"))
def test_the_totals_and_the_lines_are_made_of_the_columns_that_are_named(sample, layout):
    rows = settled(sample, layout)
    for column in (each for each in layout.columns if "total_of" in each.meta):
        period = "hour_id" if layout.period == "hour" else "operating_date"
        sums = Counter()
        for row in rows:
            sums[row[period]] += sum(row[name] for name in column.meta["total_of"])
        assert all(row[column.name] == sums[row[period]] for row in rows), column.name

    billed = Counter()
    for row in (each for each in rows if each.get("is_reported", True)):
        for line_item, columns in layout.line_items.items():
            by_unit = Counter()
            for column in columns:
                by_unit[column.meta["unit"]] += Fraction(row[column.name])
            key = (row["customer_id"], row["month"], line_item)
            billed[key] += by_unit["dollars"] * by_unit.get("ratio", 1)
    built = query(sample.out, "from fct_report_line_items where layout = ?", [layout.name])
    assert billed
    assert {(r["customer_id"], r["month"], r["line_item"]): r["amount"] for r in built} == {
        key: rounded(amount, 2) for key, amount in billed.items()
    }
