"""Runs the dbt project on DuckDB or on Spark."""

CATALOG = "pjm_msrs"
DATABASE = f"{CATALOG}.duckdb"  # in a run's work folder
SPARK_SCHEMA = "pjm_msrs"
