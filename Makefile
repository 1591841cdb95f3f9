PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile -c constraints.txt

# Python compiles only the modules that are used, and must be free to keep them.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: build test lint lint-python lint-sql test-extras benchmark docs clean

## Load the sample, and build and test every model into pjm_msrs.duckdb.
build: .venv/installed
	$(BIN)/dbt build

## The main tests, which need only Python. They include a dbt build.
test: .venv/installed
	$(BIN)/pytest -n 2 --dist worksteal

lint: lint-python lint-sql

lint-python: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-sql: .venv/installed
	$(BIN)/python scripts/lint_sql.py

## The browser, install, release and Spark tests, the worked cases, and the builds of an altered project.
## They need Chromium, Java 17 and the git history.
test-extras: .venv/installed-extras
	$(BIN)/pytest -n 2 -rfEs --dist loadfile -m "browser or cases or install or rebuilds or released or spark"

benchmark: .venv/installed-extras
	$(BIN)/python -m benchmarks.run

## Write the column dictionaries under docs/ again from the models' YAML.
docs: .venv/installed
	$(BIN)/python scripts/write_dictionaries.py

clean:
	rm -rf target logs pjm_msrs.duckdb

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) -e ".[dev]"
	touch $@

.venv/installed-extras: .venv/installed
	$(INSTALL) -e ".[dev,ci,dashboard,spark]"
	touch $@
