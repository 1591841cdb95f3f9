"""A run that skips the models with no rows leaves just what a run of them all does."""

import os
import shutil
from collections import Counter
from contextlib import suppress
from pathlib import Path

import duckdb
import pjm_folder
import pytest
from checking import download
from support import msrs, query, write_files

CUSTOMERS = {"inputs/customers.csv": "customer_id,customer_code\n7,A7\n90101,ALDER\n"}
EMPTY_XML = (
    '<ROWSET report="DASyncCr" customer_code="A7" start_date="2022-11-01" end_date="2022-11-02"/>'
)


def one_report(folder, once, sample):
    download(once, sample, "DASRChCr_ALDER").save(folder / "pjm")


def downloads_with_no_rows(folder, once, sample):
    files = {
        "orch.csv": pjm_folder.orch(7, [1, 2], 3, {}),
        "sync.xml": EMPTY_XML,
        "other.csv": pjm_folder.other("Another Report", 7, [1, 2], 3, ["1380.01"], []),
        "bill.csv": pjm_folder.month_to_date(7, 3, {}),
    }
    write_files(folder / "pjm", files)


def contents(database):
    """Every table and view, internal or not, but for the time of the check."""
    cells = "columns(lambda c: c not in ('checked_at', 'first_seen'))::varchar"
    with duckdb.connect(database, read_only=True) as connection:
        columns = connection.execute(
            "select schema_name || '.' || table_name as name, column_name, data_type, comment"
            " from duckdb_columns() where not internal order by name, column_index"
        ).fetchall()
        rows = {}
        for name in {name for name, *_ in columns} - {"main.stored_build"}:
            # A few internal views read tables that are not published.
            with suppress(duckdb.CatalogException, duckdb.BinderException):
                rows[name] = Counter(connection.execute(f"select {cells} from {name}").fetchall())
    return columns, rows


@pytest.mark.parametrize("prepare", [one_report, downloads_with_no_rows])
@pytest.mark.rebuilds
def test_skipping_changes_no_table(prepare, once, sample, tmp_path):
    prepare(write_files(tmp_path, CUSTOMERS), once, sample)
    only_parses = shutil.ignore_patterns("models-*")
    cache = shutil.copytree(Path(os.environ["MSRS_CACHE_DIR"]), tmp_path / "c", ignore=only_parses)
    options = {"cwd": tmp_path, "env": {"MSRS_CACHE_DIR": str(cache)}}
    for out in ("whole", "skipping"):
        msrs("check", "pjm", "--inputs", "inputs", "--whole-market", "--out", out, **options)
    whole, skipping = (tmp_path / out / "check.duckdb" for out in ("whole", "skipping"))

    (columns, rows), (our_columns, our_rows) = contents(whole), contents(skipping)
    assert our_columns == columns
    assert len(rows) > 160
    assert {name: our_rows[name] for name in rows} == rows
    # A view that was skipped has a table in its place.
    is_view = "select count(*) as n from duckdb_views() where view_name = 'int_tier2_line_items'"
    assert [query(each, is_view) for each in (whole, skipping)] == [[{"n": 1}], [{"n": 0}]]
