"""Runs the prorate cases on Spark. A script, so that its Java process ends with it."""

from fractions import Fraction
from pathlib import Path

from prorate_cases import SHAPES, as_decimals, cases, exact, render


def prorate(session, rows, places, scale):
    path = Path(f"cases-{len(list(Path().glob('cases-*')))}.csv").resolve()
    path.write_text("".join(f"{n},{','.join(row)}\n" for n, row in enumerate(rows)))
    typed = ", ".join(
        f"{name} decimal({21 + p}, {p})" for name, p in zip("abc", places, strict=True)
    )
    table = session.read.csv(str(path), schema=f"n int, {typed}")
    return [
        row[1] for row in sorted(table.selectExpr("n", render("spark", places, scale)).collect())
    ]


def main():
    from pyspark.sql import SparkSession

    builder = SparkSession.builder.master("local[1]")
    for name, value in {
        "spark.ui.enabled": "false",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.sql.ansi.enabled": "true",
    }.items():
        builder = builder.config(name, value)
    session = builder.getOrCreate()

    wrong = 0
    for places, scale in SHAPES:
        drawn = cases(2365, places, scale, 3_000)
        found = prorate(session, [as_decimals(units, places) for units in drawn], places, scale)
        pairs = zip(drawn, found, strict=True)
        wrong += sum(Fraction(value) != exact(units, places, scale) for units, value in pairs)
    print(f"{wrong} wrong")
    try:
        prorate(session, [("10000000000000", "10000000000001", "3")], (2, 9, 9), 2)
    except Exception as error:
        if "is past the range" in str(error):
            print("failed loudly past the range")


if __name__ == "__main__":
    main()
