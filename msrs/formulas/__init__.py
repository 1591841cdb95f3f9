"""The user's own formulas: read as data, and turned into exact SQL for DuckDB to run."""
