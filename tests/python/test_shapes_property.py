"""Meter data in any mix of shapes and containers reads back as the same hours and MWh."""

import gzip
import random
import tempfile
from collections import defaultdict
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import reference
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pjm_folder import text
from saved_forms import land, parquet, utc_start_of, workbook, zipped
from support import write_files

CODES = {7001: "OAK", 7002: "Elm"}
DAYS = [date(2017, 3, 12), date(2017, 11, 4), date(2017, 11, 5), date(2006, 10, 29)]
HOUR_FORMS = ("wide", "offsets", "intervals", "starts", "flagged starts", "ends", "flag", "drift")
CONTAINERS = ("csv", "gz", "zip", "xlsx", "sheet", "parquet", "partitions")


def hour_cells(label, form):
    start = utc_start_of(label).replace(tzinfo=UTC)
    local, end = (
        each.astimezone(reference.EASTERN) for each in (start, start + timedelta(hours=1))
    )
    bare_start, is_second = local.replace(tzinfo=None), "Y" if label.endswith("*") else "N"
    return {
        "offsets": {"ept_hour_ending": end.isoformat()},
        "intervals": {
            "Interval Start": str(local),
            "Interval End": f"{end.astimezone(UTC):%FT%TZ}",
        },
        "starts": {"datetime_beginning_ept": f"{local:%m/%d/%Y %I:%M:%S %p}"},
        "flagged starts": {"Interval Start": str(bare_start), "is_dst": str(bool(local.dst()))},
        "ends": {"ept_hour_ending": f"{end:%m/%d/%Y %H:%M}"},
        "flag": {"Date": label[:10], "Hour Ending": f"{label[11:13]}:00", "DSTFlag": is_second},
        "drift": {"datetime_beginning_utc": str(utc_start_of(label) - timedelta(seconds=0.6))},
    }[form]


def shaped(loads, form, rng):
    """Rows as dicts, and the row of units to put beside their header, if any."""
    unit = rng.choice(["MWh", "heading", "row", "column"])
    account, name = rng.choice(
        [("Customer ID", str), ("Customer Code", lambda n: CODES[n].upper())]
    )
    suffix = " (kWh)" if unit == "heading" else ""
    prefix, rows = rng.choice(["EPT HE ", "HE", "Hour ", ""]), {}
    for (customer, zone, label), load in loads.items():
        key = {account: name(customer), "Zone": zone} | ({"UOM": "kWh"} if unit == "column" else {})
        cell = f"{load * (1 if unit == 'MWh' else 1000):f}" if load else rng.choice(["0", "-"])
        if form == "wide":
            hours = [*(f"{n:02}" for n in range(1, 25)), "02*"]
            blank = {f"{prefix}{hour}{suffix}": rng.choice(["", "0"]) for hour in hours}
            row = rows.setdefault((customer, zone, label[:10]), key | {"Date": label[:10]} | blank)
            row[f"{prefix}{label[11:]}{suffix}"] = cell
        else:
            rows[customer, zone, label] = key | hour_cells(label, form) | {f"RT Load{suffix}": cell}
    rows = list(rows.values())
    if rng.random() < 0.5:
        rows.reverse()
    is_figure = [each.startswith("RT") or each.rstrip("*")[-2:].isdigit() for each in rows[0]]
    return rows, ["kWh" if each else "" for each in is_figure] if unit == "row" else None


def saved(rows, units, container, rng):
    def lines(rows, without=None):
        kept = [at for at, name in enumerate(rows[0]) if name != without]
        head = [list(rows[0])]
        if units:
            head.insert(rng.choice([0, 1]), units)
        return [[line[at] for at in kept] for line in [*head, *(list(r.values()) for r in rows)]]

    if container == "partitions":
        zones = defaultdict(list)
        for row in rows:
            zones[row["Zone"]].append(row)
        return {f"rt_load/zone={z}/part.csv": text(lines(own, "Zone")) for z, own in zones.items()}
    if container == "parquet" and not units:
        columns = ", ".join(f'unnest(?) as "{name}"' for name in rows[0])
        cells = [[row[name] for row in rows] for name in rows[0]]
        return {"rt_load.parquet": parquet(f"select {columns}", cells)}
    plain = text(lines(rows))
    return {
        "gz": lambda: {"rt_load.csv.gz": gzip.compress(plain.encode())},
        "zip": lambda: {"RT_Load.zip": zipped({"meters/a.csv": plain})},
        "xlsx": lambda: {"rt_load.xlsx": workbook(data=lines(rows))},
        "sheet": lambda: {"November.xlsx": workbook(**{"RT Load": lines(rows)})},
    }.get(container, lambda: {"rt_load.csv": plain})()


def start_of(row):
    if row["ept_hour_ending"]:
        return utc_start_of(row["ept_hour_ending"])
    if row["gmt_hour_ending"]:
        return datetime.strptime(row["gmt_hour_ending"], "%m/%d/%Y %H") - timedelta(hours=1)
    return datetime.fromisoformat(row["datetime_beginning_utc"])


@settings(
    max_examples=80,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(st.sampled_from(HOUR_FORMS), st.sampled_from(CONTAINERS), st.integers(0, 2**32))
def test_meter_data_reads_back_from_every_shape(form, container, seed):
    rng = random.Random(seed)
    loads = {
        (customer, zone, label): Decimal(rng.choice([0, rng.randint(1, 10**9)])).scaleb(-6)
        for day in sorted(rng.sample(DAYS, 2))
        for label in reference.hours_of(day)
        for customer, zone in [(7001, "PECO"), (7001, "PPL"), (7002, "PPL")]
    }
    files = saved(*shaped(loads, form, rng), container, rng)
    files["customers.csv"] = text([["customer_id", "customer_code"], *CODES.items()])
    with tempfile.TemporaryDirectory() as folder:
        landed = land(write_files(Path(folder), files))
    assert [each.kind for each in landed.issues] == ["worksheet_read"] * (container == "sheet")
    rows = landed.tables["rt_load"]
    assert len(rows) == len({row["source_row"] for row in rows}) == len(loads)
    assert {
        (int(row["customer_id"]), row["zone"], start_of(row)): Decimal(row["rt_load"])
        for row in rows
    } == {
        (customer, zone, utc_start_of(label)): mwh for (customer, zone, label), mwh in loads.items()
    }
