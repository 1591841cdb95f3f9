"""The path that docs/bi-tools.md gives for tools that connect through SQLAlchemy."""

import sys
from datetime import datetime
from decimal import Decimal

import pytest
import reference
from checking import sample_folder_check
from support import SEEDS, run

pytestmark = pytest.mark.install


def test_a_sqlalchemy_client_reflects_the_marts_and_reads_them_exactly(sample):
    import sqlalchemy as sa

    engine = sa.create_engine(
        f"duckdb:///{sample.out / 'msrs.duckdb'}",
        connect_args={"read_only": True},
        poolclass=sa.NullPool,
    )
    assert "rpt_dasr_summary" in sa.inspect(engine).get_view_names()
    hours = sa.Table("fct_dasr_hours", sa.MetaData(), autoload_with=engine)
    assert (hours.c.base_dasr_charge.type.precision, hours.c.base_dasr_charge.type.scale) == (22, 2)

    with engine.connect() as connection:
        total = connection.scalar(
            sa.select(sa.func.sum(hours.c.base_dasr_obligation)).where(hours.c.is_reported)
        )
        start = connection.scalar(
            sa.select(hours.c.utc_start).where(hours.c.ept_hour_ending == "11/07/2021 02*")
        )
    rows = reference.settle(SEEDS, whole_market=True)["rpt_dasr_summary"]
    assert isinstance(total, Decimal)
    assert total == sum(row["base_dasr_obligation"] for row in rows)
    assert start == datetime(2021, 11, 7, 6)


EVERY_VIEW = """
import duckdb, sys
assert duckdb.__version__.startswith("1.4.")
for file in sys.argv[1:]:
    connection = duckdb.connect(file, read_only=True)
    views = "select schema_name, view_name from duckdb_views() where not internal"
    for schema, name in connection.execute(views).fetchall():
        print(name, len(connection.execute(f"from {schema}.{name}").fetchall()))
"""


def test_every_stored_view_gives_the_same_rows_in_duckdb_1_4(once, sample, tmp_path):
    run(sys.executable, "-m", "pip", "install", "--quiet", "--target", tmp_path, "duckdb==1.4.*")
    files = (sample.out / "msrs.duckdb", sample_folder_check(once, sample).out / "check.duckdb")
    old = run(sys.executable, "-c", EVERY_VIEW, *files, env={"PYTHONPATH": str(tmp_path)}).out
    new = run(sys.executable, "-c", EVERY_VIEW.replace("1.4.", ""), *files).out
    assert "fct_differences" in old
    assert sorted(old.splitlines()) == sorted(new.splitlines())
