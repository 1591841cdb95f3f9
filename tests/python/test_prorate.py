"""The prorate macro against exact fractions."""

from decimal import Decimal
from fractions import Fraction

import duckdb
import pytest
from prorate_cases import SHAPES, as_decimals, cases, exact, render


def prorate(rows, places, scale, widths=(38, 38, 38), expression=None):
    """Runs the macro over columns, as the models do, and not over constants."""
    typed = ", ".join(
        f"{name}::decimal({width}, {p}) as {name}"
        for name, width, p in zip("abc", widths, places, strict=True)
    )
    text = "\n".join(",".join([str(n), *(x or "" for x in row)]) for n, row in enumerate(rows))
    cells = ", ".join(f"nullif(cells[{n}], '') as {name}" for n, name in enumerate("nabc", 1))
    with duckdb.connect() as connection:
        connection.execute(
            f"create table t as select n::integer as n, {typed} from (select {cells} from"
            " (select split(unnest(split(?, chr(10))), ',') as cells))",
            [text],
        )
        sql = f"select {expression or render('duckdb', places, scale)} from t order by n"
        return [value for (value,) in connection.execute(sql).fetchall()]


@pytest.mark.parametrize(("places", "scale"), SHAPES)
def test_it_is_exact_on_ties_negatives_and_the_edge_of_its_range(places, scale):
    drawn = cases(1365, places, scale, 10_000)
    for width in (38, 18):  # DuckDB holds the two in different integers
        rows = [units for units in drawn if max(map(abs, units)) < 10**width]
        assert len(rows) > 3_000
        found = prorate([as_decimals(units, places) for units in rows], places, scale, (width,) * 3)
        assert list(map(Fraction, found)) == [exact(units, places, scale) for units in rows]


def test_half_a_cent_goes_away_from_zero_where_plain_sql_is_wrong():
    rows = [("2.01", "1", "2"), ("-2.01", "1", "2"), ("2.01", "1", "-2"), ("100", "1", "3")]
    assert prorate(rows, (2, 9, 9), 2) == list(map(Decimal, ["1.01", "-1.01", "-1.01", "33.33"]))
    plain = "round(a::double * b::double / c::double, 2)::decimal(22, 2)"
    assert prorate(rows[:1], (2, 9, 9), 2, expression=plain) == [Decimal("1.00")]


def test_a_zero_total_shares_only_nothing_and_a_null_stays_null():
    rows = [("0", "0", "0"), ("0", "5", "0"), ("1", "0", "0"), ("1", "1", "0"), ("1", None, "2")]
    assert prorate([*rows, (None, "0", "2")], (2, 9, 9), 2) == [0, 0, None, None, None, None]


@pytest.mark.parametrize(
    "row",
    [
        ("10000000000000", "10000000000001", "10000000000001"),
        ("-10000000000000", "10000000000001", "3"),
        ("10000000000", "10000000000", "0.000000001"),
        ("1", "1", "100000000000000000000"),
        ("100000000000000000000", "0.000000001", "0.000000001"),
        ("100000000000000000000", "0.000000001", "7000000000000"),
    ],
)
def test_past_its_range_it_fails_loudly(row):
    with pytest.raises(duckdb.Error, match=r"prorate: .* is past the range"):
        prorate([row], (2, 9, 9), 2)


@pytest.mark.parametrize(
    "row", [("1.001", "1", "7"), ("1", "1.001", "7"), ("1", "1", "7.001"), ("1.001", "0", "7")]
)
def test_more_places_than_stated_fail_though_the_result_is_no_tie(row):
    assert prorate([row], (3, 3, 3), 2) == [Decimal("0.14") if row[1] != "0" else 0]
    with pytest.raises(duckdb.Error, match=r"prorate: .* is past the range"):
        prorate([row], (3, 3, 3), 2, expression=render("duckdb", (2, 2, 2), 2))
