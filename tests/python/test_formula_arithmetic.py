"""The SQL that a formula becomes, against exact fractions."""

import operator
import os
from decimal import Decimal
from fractions import Fraction
from random import Random

import duckdb
import pytest
from pjm_folder import other
from reference import rounded
from support import write_files

from msrs.engines import CATALOG
from msrs.errors import Refusal
from msrs.formulas.file import read_formulas
from msrs.formulas.landing import land_formulas
from msrs.reading.landing import SCHEMA, Landing
from msrs.reading.pjm.downloads import land_downloads

OPERANDS = ["1200.11", "1200.12", "1200.13", "1200.14"]
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
COMPARISONS = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, ">=": operator.ge}
NEVER_RIGHT = "987654.3210987"  # printed as each result, so that every row is listed


def recomputed(folder, formulas, rows, places):
    """{(row, column): (result, fault)}. `places` has the places of each column with a formula."""
    printed = [NEVER_RIGHT[: 7 + each].rstrip(".") for each in places.values()]
    download = other("Spot", 1, (1, 1), 3, [*OPERANDS, *places], [(1, *r, *printed) for r in rows])
    write_files(folder, {"pjm/spot.csv": download, "formulas.txt": formulas})
    with duckdb.connect() as connection:
        connection.execute(f"attach ':memory:' as {CATALOG}; use {CATALOG}")
        landing = Landing(connection, folder)
        layouts = land_downloads([folder / "pjm"], [], [], landing, lambda *_: None)
        land_formulas(read_formulas(folder / "formulas.txt"), layouts, {}, landing)
        landing.finish()
        assert landing.issues == []
        found = connection.execute(
            f"""
            create table kept as
            select *, false as is_absent, true as is_covered, false as is_watched,
                date '2017-11-01' as operating_date
            from {SCHEMA}.other_rows;
            select source_line - 6, column_number, recomputed_number, fault
            from {SCHEMA}.recomputed('kept', '', '', '', '') join kept using (source_row)
            where row_count is null
            """
        ).fetchall()
    return {(row, number): (None if fault else value, fault) for row, number, value, fault in found}


def expression(random, columns, depth):
    """Its text, and a function that gives its exact value on a row. That fails on a blank."""
    choice = random.choice([*ARITHMETIC, "*", "/", "MAX", "MIN", "IF", "negative"]) if depth else ""
    if not choice or random.random() < 0.15:
        if random.random() < 0.8:
            number = random.choice(columns)
            return number, lambda row: +row[number]
        constant = random.choice(["12", "0", ".5", "0.005", "3", "1000000000000.000000001"])
        return constant, lambda _: Fraction(constant)
    (a, one), (b, two), (c, three), (d, four) = (
        expression(random, columns, depth - 1) for _ in range(4)
    )
    if choice in ARITHMETIC:
        return f"({a} {choice} {b})", lambda row: ARITHMETIC[choice](one(row), two(row))
    if choice == "IF":
        sign, holds = random.choice(list(COMPARISONS.items()))
        return (
            f"IF({a} {sign} {b}, {c}, {d})",
            lambda row: three(row) if holds(one(row), two(row)) else four(row),
        )
    if choice == "negative":
        return f"-[{a}]", lambda row: -one(row)
    pick = max if choice == "MAX" else min
    return f"{choice}[{a}, {b}, {c}]", lambda row: pick(one(row), two(row), three(row))


def cell(random, digits, places):
    if random.random() < 0.25:
        return random.choice(["", "0", "1", "-1", "2", "8", "5", ".5" if places else "4"])
    whole = random.randrange(10 ** random.randint(1, digits))
    fraction = "".join(random.choices("0123456789", k=places))
    return f"{random.choice(['', '', '-'])}{whole}.{fraction}".rstrip(".")


def expected_on(cells, equations, places):
    row = {n: Fraction(text) if text else None for n, text in zip(OPERANDS, cells, strict=True)}
    for number, value in equations.items():
        try:
            result = rounded(value(row), places[number])
        except (TypeError, ZeroDivisionError):
            result = None
        result = result if result is not None and abs(result) < 10**23 else None
        row[number] = Fraction(NEVER_RIGHT[: 7 + places[number]] if result is None else result)
        yield number, result


@pytest.mark.parametrize("seed", range(int(os.environ.get("MSRS_SEEDS", "20"))))
def test_random_formulas_give_what_exact_fractions_give(tmp_path, seed):
    random = Random(seed)
    most = (3, 3) if seed % 2 else (23, 15)
    shapes = [(random.randint(1, most[0]), random.randint(0, most[1])) for _ in OPERANDS]
    rows = [[cell(random, *shape) for shape in shapes] for _ in range(60)]
    places = {f"1200.{n}": random.choice([0, 2, 2, 6]) for n in (21, 22, 23)}
    lines, equations = [], {}
    for number in places:
        text, value = expression(random, [*OPERANDS, *equations], 2)
        lines.append(f"{number} = {text}")
        equations[number] = value
    found = recomputed(tmp_path, "\n".join(lines), rows, places)
    expected = {
        (at, number): result
        for at, cells in enumerate(rows)
        for number, result in expected_on(cells, equations, places)
    }
    assert {key: value for key, (value, _) in found.items()} == expected, lines


@pytest.mark.parametrize("digits", [4, 21], ids=["small", "very large products"])
def test_a_half_cent_goes_away_from_zero_and_a_hair_less_does_not(tmp_path, digits):
    random, rows, expected = Random(digits), [], []
    for _ in range(100):
        dollars, total = (random.randrange(10 ** (digits - 1), 10**digits) for _ in "ab")
        sign, is_half = random.choice(["", "-"]), random.random() < 0.5
        share = f"{total}.000000007" if is_half else f"{total}.000000006"
        # A hair is what the share lacks, so the amount is small enough to keep that under a cent.
        amount = f"{dollars // 100}.125"
        rows.append([sign + amount, share, f"{total}.000000007", "3"])
        expected.append(Decimal(f"{sign}{dollars // 100}.{13 if is_half else 12}"))
    formula = "1200.21 = 1200.11 / 1200.14 * (1200.12 / 1200.13) * 1200.14"
    found = recomputed(tmp_path, formula, rows, {"1200.21": 2})
    assert [found[at, "1200.21"][0] for at in range(100)] == expected


def test_each_reason_for_no_result_is_told_apart_and_stays_on_its_row(tmp_path):
    big = "9" * 20
    rows = [["1", "0", "1", ""], ["", "2", "1", ""], ["N/A", "2", "1", ""], [big, "1", big, ""]]
    formula = "1200.21 = 1200.11 / 1200.12 * 1200.13"
    found = recomputed(tmp_path, formula, [*rows, ["1", "8", "1", ""]], {"1200.21": 2})
    assert [found[at, "1200.21"] for at in range(5)] == [
        *((None, "zero_divisor"), (None, "blank_operand"), (None, "blank_operand")),
        *((None, "too_large"), (Decimal("0.13"), None)),
    ]


def test_the_deepest_formula_that_is_accepted_runs(tmp_path):
    nested = "1200.11"
    for _ in range(49):
        nested = f"MAX({nested} + 1200.12, 1200.13)"
    found = recomputed(tmp_path, f"1200.21 = {nested}", [["1", "2", "0", ""]], {"1200.21": 2})
    assert found[0, "1200.21"] == (99, None)


def squares(count):
    numbers = [f"1200.{20 + n}" for n in range(count)]
    steps = zip(["1200.11", *numbers], numbers, strict=False)
    return "\n".join(f"{new} = {old} * {old}" for old, new in steps), dict.fromkeys(numbers, 3)


def test_a_long_chain_of_squares_ends(tmp_path):
    formulas, places = squares(20)
    assert recomputed(tmp_path, formulas, [["1", "", "", ""]], places)[0, "1200.39"] == (1, None)


@pytest.mark.parametrize(
    ("formulas", "places"),
    [
        squares(49),
        (
            "\n".join(f"1200.20 = {n} from 1/1/{n} before 2/1/{n}" for n in range(1700, 2050)),
            {"1200.20": 2},
        ),
    ],
    ids=["deep", "dated"],
)
def test_more_arithmetic_than_can_be_planned_is_refused(tmp_path, formulas, places):
    with pytest.raises(Refusal, match=r"formulas.txt, line \d+: .* too many steps"):
        recomputed(tmp_path, formulas, [["1", "", "", ""]], places)
