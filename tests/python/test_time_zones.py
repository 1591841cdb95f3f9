"""An input that states its time zone is believed, and one that only hints at it is refused."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from saved_forms import gmt_of, land
from support import msrs, query, write_files

SPLIT = "customer_id,date,hour_ending,da_load\n1,07/10/2017,24,5\n"
HOURS = ",".join(f"HE {hour}" for hour in range(1, 25))


def in_gmt(tmp_path, content, name="da_load.csv"):
    found = land(write_files(tmp_path, {name: content}))
    hours = found.cells("da_load", "ept_hour_ending", "gmt_hour_ending")
    kinds = [f[0] for f in found.faults("warning") if f[0] != "ignored_column"]
    return [gmt or gmt_of(ept) for ept, gmt in hours], kinds


def with_column(zone):
    return SPLIT.replace("load\n", "load,Time Zone\n").replace(",5\n", f",5,{zone}\n")


@pytest.mark.parametrize(
    ("content", "gmt"),
    [
        (SPLIT, "04"),
        ("Time zone:,EST\n" + SPLIT, "05"),
        ("Timezone: UTC-6\n" + SPLIT, "06"),
        ("Time zone:,EPT\nStandard time is not used\n" + SPLIT, "04"),
        ("Exported 12/01/2017 09:00 EST\n" + SPLIT, "04"),
        *((with_column(zone), "04") for zone in ("EDT", "America/New_York", "-04:00")),
        *((with_column(zone), "05") for zone in ("est", "CPT", "America/Chicago")),
        (with_column("UTC"), "00"),
        ("Time Zone:,\n" + SPLIT, "04"),
        ("Time zone:,EST,Unit:,MWh\n" + SPLIT, "05"),
        ("Time Zone: Eastern Prevailing Time (EPT)\n" + SPLIT, "04"),
        (SPLIT.replace("hour_ending", "Hour Ending (UTC-5)"), "05"),
        (SPLIT.replace("hour_ending", "Hour Ending (EST)"), "05"),
        ("customer_id,Hour Ending EST,da_load\n1,07/11/2017 00:00,5\n", "05"),
        ("customer_id,datetime_beginning_est,da_load\n1,07/10/2017 23:00,5\n", "05"),
        ("customer_id,Interval Start (UTC),da_load\n1,2017-07-11 04:00,5\n", "05"),
        ("customer_id,Interval Start,da_load\n1,07/10/2017 11:00 PM EST,5\n", "05"),
        ("customer_id,Interval Start,Interval Start UTC,da_load\n1,07/10/2017 23:00,x,5\n", "04"),
    ],
)
def test_the_stated_zone_is_used(tmp_path, content, gmt):
    assert in_gmt(tmp_path, content) == ([f"07/11/2017 {gmt}"], [])


@pytest.mark.parametrize("content", [SPLIT, with_column("")])
def test_a_folder_states_the_zone_of_files_that_cannot_be_edited(tmp_path, content):
    assert in_gmt(tmp_path, content, "da_load/time_zone=EST/a.csv") == (["07/11/2017 05"], [])


@pytest.mark.parametrize(
    "content",
    [
        "Hours ending in Eastern Standard Time all year\n" + SPLIT,
        "All times are Central Time\n" + SPLIT,
        "Meter 7 (no DST)\n" + SPLIT,
        "Meter time zone: America/Chicago\n" + SPLIT,
        "Period 07/10/2017 00:00 EST to 07/11/2017 00:00 EST\n" + SPLIT,
        with_column("Eastern Standard Time"),
        SPLIT.replace("load\n", "load,Notes (times in EST)\n").replace(",5\n", ",5,\n"),
        SPLIT.replace("load\n", "load,zone\n").replace(",5\n", ",5,EST\n"),
        "Time zone:,EST\ncustomer_id,ept_hour_ending,da_load\n1,07/10/2017 24,5\n",
        "Times are EST, not EDT\n" + SPLIT,
        "Standard time (Central)\n" + SPLIT.replace("07/10", "12/10"),
        "customer_id,ept_hour_ending,da_load,tz\n1,07/10/2017 23,5,EDT\n1,07/10/2017 24,5,CST\n",
        "customer_id,ept_hour_ending,da_load,tz\n1,12/10/2017 23,5,EDT\n",
        "Hours in EST\ncustomer_id,ept_hour_ending,gmt_hour_ending,da_load\n1,07/10/2017 24,,5\n",
        with_column("EST") + "1,07/10/2017,23,5,Mars\n",
        "Time zone:,EST\n" + with_column("CST"),
        with_column("EST") + "1,07/10/2017,23,5,\n",
        "Time zone:,EST\n" + SPLIT + "1,11/05/2017,02,5\n1,11/05/2017,02*,5\n",
    ],
)
def test_a_hint_or_an_unclear_zone_is_refused(tmp_path, content):
    faults = land(write_files(tmp_path, {"da_load.csv": content})).faults()
    assert [fault[0] for fault in faults] == ["time_zone"]


@pytest.mark.parametrize("stated", ["EST", "CPT", "by the row"])
def test_no_hour_of_a_year_is_lost_or_moved(tmp_path, stated):
    zone = ZoneInfo({"EST": "Etc/GMT+5", "CPT": "America/Chicago"}.get(stated, "America/New_York"))
    first = datetime(2017, 1, 1, tzinfo=zone).astimezone(ZoneInfo("UTC"))
    starts = [first + timedelta(hours=n) for n in range(8760)]
    rows = (
        f"1,{local:%m/%d/%Y %H:%M},{local.tzname() if stated == 'by the row' else stated},1\n"
        for local in (each.astimezone(zone) for each in starts)
    )
    content = "customer_id,Interval Start,tz,da_load\n" + "".join(rows)
    ends = [f"{each + timedelta(hours=1):%m/%d/%Y %H}" for each in starts]
    assert in_gmt(tmp_path, content) == (ends, [])


def test_wide_days_in_standard_time_have_24_hours_and_settle_on_pjms_days(tmp_path):
    days = {
        "03/12/2017": "1," * 23 + "1",
        "07/10/2017": "0," * 23 + "1000",
        "11/05/2017": "1," * 23 + "1",
    }
    market = ("03/12", "03/13", "07/10", "07/11", "11/05")
    files = {
        "customers.csv": "customer_id,customer_code\n1,A\n",
        "da_load.csv": f"Time zone:,EST\ncustomer_id,date,{HOURS}\n"
        + "".join(f"1,{day},{loads}\n" for day, loads in days.items()),
        "opres_market.csv": "date,1370.11,1370.13\n"
        + "".join(f"{d}/2017,1,2000\n" for d in market),
    }
    msrs("build", write_files(tmp_path / "in", files), "--out", tmp_path)
    rows = query(tmp_path, "select operating_date, da_load from fct_opres_days order by 1")
    assert {f"{row['operating_date']:%m/%d}": row["da_load"] for row in rows} == dict(
        zip(market, (23, 1, 0, 1000, 24), strict=True)
    )
