"""Does all that test_spark.py looks at, in one Java process, which is slow until it has warmed up.

A script, so that Java ends with it. It runs in the folder that the fixture `market` has filled.
"""

import gc
import json
import os
import sys
from contextlib import chdir
from fractions import Fraction
from pathlib import Path

from dbt.cli.main import dbtRunner
from prorate_cases import SHAPES, as_decimals, cases, exact, render
from pyspark.sql import SparkSession

from msrs.cli import app

gc.set_threshold(500_000)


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


def wrong_prorates(session):
    wrong = 0
    for places, scale in SHAPES:
        drawn = cases(2365, places, scale, 3_000)
        found = prorate(session, [as_decimals(units, places) for units in drawn], places, scale)
        pairs = zip(drawn, found, strict=True)
        wrong += sum(Fraction(value) != exact(units, places, scale) for units, value in pairs)
    return wrong


def error_of(call, *arguments):
    try:
        call(*arguments)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


def build(*arguments):
    assert not app(["build", *arguments, "--engine", "spark"], standalone_mode=False)


def main(label):
    with chdir("project"):  # which stays Java's working folder
        dbtRunner().invoke(["build", "--target", "spark", "--no-use-colors"])
    session = SparkSession.builder.getOrCreate()  # dbt's, with the settings of profiles.yml
    too_large = [("10000000000000", "10000000000001", "3")]
    seen = {
        "wrong prorates": wrong_prorates(session),
        "past the range": error_of(prorate, session, too_large, (2, 9, 9), 2),
    }
    session.stop()

    seen["bad input"] = error_of(build, "bad", "--out", "bad by spark")
    os.environ["MSRS_SPARK_MASTER"] = "local-cluster[2,1,1024]"
    build("inputs", "--out", "by spark", "--whole-market", "--label", label)
    Path("seen.json").write_text(json.dumps(seen), "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
