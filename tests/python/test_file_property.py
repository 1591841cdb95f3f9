"""Random tables in random mixes of forms read back as they were, by either of the two readers."""

import random
import tempfile
from datetime import date
from decimal import Decimal
from pathlib import Path
from unittest import mock

import pytest
import reference
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from saved_forms import CONTAINERS, gmt_of, land, save, utc_start_of
from support import write_files

from msrs import catalogue
from msrs.reading.inputs import loading

seeded = settings(
    max_examples=40,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

DAYS = st.sampled_from([date(2017, 3, 12), date(2017, 11, 5)]) | st.dates(
    date(2000, 1, 1), date(2040, 12, 31)
)
WORDS = st.text("abZ09é€,;\t\n\"'$(.", min_size=1, max_size=12).map(str.strip).filter(bool)
TEXTS = WORDS | st.sampled_from(["NULL", "NA", "0012345678", "1.50"])
NUMBERS = st.builds(
    lambda units, places: f"{Decimal(units).scaleb(-places):f}",
    st.integers(-(10**16), 10**16),
    st.integers(0, 6),
)
CELLS = {
    "id": st.integers(0, 10**15 - 1).map(str),
    "number": NUMBERS,
    "share": NUMBERS,
    "flag": st.sampled_from(["true", "false"]),
    "date": DAYS.map(lambda day: f"{day:%m/%d/%Y}"),
    "month": DAYS.map(lambda day: f"{day:%m/01/%Y}"),
    "subzone": st.sampled_from(["PJM RTO", "PJM Mid Atlantic Dominion (MAD)"]),
    "text": TEXTS,
    "zone": TEXTS,
    "account_number": TEXTS,
}
HOURS = DAYS.flatmap(lambda day: st.sampled_from(list(reference.hours_of(day))))


@st.composite
def tables(draw):
    table = draw(st.sampled_from(list(catalogue.inputs().values())))
    cells = {
        column.name: CELLS[column.kind] | st.just("")
        if column.may_be_absent
        else CELLS[column.kind]
        for column in table.columns
    }
    if table.period == "hour":
        cells["ept_hour_ending"] = HOURS
    rows = draw(st.lists(st.fixed_dictionaries(cells), min_size=1, max_size=6))
    for column in table.columns:  # the first row will show the decimal mark
        if column.kind == "number":
            rows[0][column.name] = rows[0][column.name] or "0"
    return table, rows


def values(table, row):
    return {
        name: Decimal(row[name]) if name in figures(table) else row[name]
        for name in table.landed_names
        if row.get(name)
    }


def figures(table):
    return {column.name for column in table.columns if column.kind in ("number", "share")}


def with_hours(row, form):
    label = row.get("ept_hour_ending")
    if label and form == "gmt":
        return row | {"ept_hour_ending": label.rstrip("*"), "gmt_hour_ending": gmt_of(label)}
    if label and form == "utc":
        start = utc_start_of(label).isoformat()
        return row | {"ept_hour_ending": "", "datetime_beginning_utc": start}
    return row


@seeded
@given(tables(), st.integers(0, 2**32))
def test_a_table_reads_back_from_every_container(drawn, seed):
    (table, rows), rng = drawn, random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        # The dates are in a mix of forms and in no order, and a row may be drawn twice.
        stated = Path(folder, table.name, "dates=as_written", "repeated_rows=count_once")
        expected = []
        for container in sorted(CONTAINERS):
            form = save(table.name, rows, stated / container, rng, container)
            expected += [values(table, with_hours(row, form)) for row in rows]
        landed = land(Path(folder))
    assert landed.faults() == []
    assert [values(table, row) for row in landed.tables[table.name]] == expected


HEADER = "customer_id,ept_hour_ending,rt_load,zz"
TITLES = ["", "", "Load\n", "\n\n", '"two\nlines",x\n', "\ufeff", ",,,\n", "sep=,\n", "# note\n"]
ODD_CELLS = [
    *("", " ", '""', "1 234.5", "12.50-", " 5 ", '"1,234.5"', '"5" ', ' "5"', '"12"34', '1"2'),
    *('"a\nb"', '"a""b"', '"open', "\t5", "NULL", "\\N", "#5", "1,5", "\xa0", "é"),
]
ODD_LINES = ["", " ", ",,,", "\t,\xa0,,", "End of Report,,,", HEADER, "1,2", "1,2,3,4,5,6"]
PLAIN = ["7", "11/05/2017 02*", "1.5", "0"]
LINES = st.one_of(
    st.just(",".join(PLAIN)),
    st.builds(
        lambda at, cell: ",".join([*PLAIN[:at], cell, *PLAIN[at + 1 :]]),
        st.integers(0, 3),
        st.sampled_from(ODD_CELLS),
    ),
    st.sampled_from(ODD_LINES),
)


def both_ways(folder):
    with mock.patch.object(loading, "_in_bulk", return_value=None):
        by_rows = land(folder)
    return land(folder), by_rows


@settings(seeded, max_examples=15)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(TITLES),
            st.lists(LINES, min_size=1, max_size=3),
            st.sampled_from(["", "\n", "\n\n"]),
            st.sampled_from(["\n", "\r\n"]),
        ),
        min_size=8,
        max_size=8,
    )
)
def test_the_two_readers_agree_on_rows_lines_and_faults(files):
    texts = {
        f"rt_load/{number}.csv": (title + "\n".join([HEADER, *lines]) + end).replace("\n", newline)
        for number, (title, lines, end, newline) in enumerate(files)
    }
    with tempfile.TemporaryDirectory() as folder:
        either, by_rows = both_ways(write_files(Path(folder), texts))
    assert either == by_rows


def test_the_two_readers_agree_on_each_odd_cell(tmp_path):
    texts = {
        f"rt_load/{number}.csv": f"{HEADER}\n7,11/05/2017 01,{cell},0\n8,11/05/2017 01,1,0\n"
        for number, cell in enumerate(ODD_CELLS)
    }
    either, by_rows = both_ways(write_files(tmp_path, texts))
    assert either == by_rows


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_large_clean_file_goes_through_duckdb_as_text(tmp_path, monkeypatch, newline):
    count = 210_000
    lines = (f"{number:07},11/05/2017 02*,{number}.10{newline}" for number in range(count))
    header = f"customer_id,ept_hour_ending,rt_load{newline}"
    write_files(tmp_path, {"rt_load.csv": header + "".join(lines)})
    monkeypatch.setattr(loading, "data_rows", lambda *_: pytest.fail("It was read row by row."))
    rows = land(tmp_path).cells("rt_load", "source_line", "customer_id", "rt_load")
    assert rows == [(number + 2, f"{number:07}", f"{number}.10") for number in range(count)]
