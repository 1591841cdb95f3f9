"""Runs the dbt project on DuckDB or on Spark."""

CATALOG = "pjm_msrs"
DATABASE = f"{CATALOG}.duckdb"  # in a run's work folder
INSTANCE = ":memory:msrs"  # DuckDB gives one instance to all in this process who ask by this name
SPARK_SCHEMA = "pjm_msrs"
