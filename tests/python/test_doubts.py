"""A doubt about an input is refused, and each piece of its advice gives the right figures."""

import base64
import io
import re
import zlib
from datetime import date, datetime
from decimal import Decimal

import pytest
import xlsxwriter
from pjm_folder import orch
from saved_forms import gmt_of, land, workbook
from support import msrs, query, write_files

HEADER = "customer_id,ept_hour_ending,da_load"
HOUR = "07/10/2017 14"
PLAIN = f"{HEADER}\n1,{HOUR},5\n"
SPLIT = "customer_id,date,hour_ending,da_load\n1,07/10/2017,14,5\n"
DAY = f"{HEADER}\n1,7/10/17 0:00,1\n1,7/10/17 23:00,2\n"
NIGHT = f"{HEADER}\n1,7/10/17 23:00,1\n1,7/10/17 0:00,2\n"
METERS = f"{HEADER},meter\n1,{HOUR},5,A\n1,{HOUR},5,B\n"
PRICE = f"subzone,ept_hour_ending,srmcp\nPJM RTO,{HOUR},5\n"
MONTHLY = [[1, datetime(2017, month, 11, 1), 5] for month in (10, 11, 12)]
# The columns of HEADER, with one row: 1, 2017-07-10 18:00 as an INT96 timestamp, and 5.
SPARK = zlib.decompress(
    base64.b64decode(
        "eNoLcAwyFGUQlRGV0RFlAjLYRNlkGBgYmECYkZEBAoDiKqIqWBQwOPzOeW/FwBDZqMqA0xRWmCkskj6mDBJsxckZ"
        "qbmJomxAAVUmCe7k0uKS/NzUovjMFKBGoAh/akFJfEZ+aVF8al5KZl46RB17SmJ8Tn5iCoMYk6SMpI0agwzQPFU2"
        "BkkUE0SB0mJOYk5qHJ4yoiAnMTHYaLJJqoGdAtLDBtGDbgdYn5eYl5oXDn1Qu2CugNszhRGLBrFzjGJMahxAikFD"
        "oSCxqLA0tUQ3uaBAN7GoKL9coSy1qDgzP0/ByEzPQM9Q0gYYVBDEoAwM8QBgjAAAPU1CxQ=="
    )
)


def column(content, heading, cell):
    header, *rows = content.splitlines()
    return "".join([f"{header},{heading}\n", *(f"{row},{cell}\n" for row in rows)])


def formulas(*titles):
    """Results of 2 and 0, in a workbook that asks to be calculated again."""
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for line, cells in enumerate([*([title] for title in titles), HEADER.split(",")]):
            sheet.write_row(line, 0, cells)
        for line, value in enumerate((2, 0), len(titles) + 1):
            sheet.write_row(line, 0, [1, f"07/10/2017 {14 - value}"])
            sheet.write_formula(line, 2, f"={value}*1", None, value)
    return saved.getvalue()


def monthly(*titles):
    return workbook(data=[*([title] for title in titles), HEADER.split(","), *MONTHLY])


def saved(folder, name, content, *titles):
    """`content` is a text, the bytes of a Parquet file, or a function that makes a workbook."""
    if callable(content):
        files = {f"{name}.xlsx": content(*titles)}
    elif isinstance(content, bytes):
        files = {f"{name}.parquet": content}
    else:
        files = {f"{name}.csv": "\n".join([*titles, content])}
    return land(write_files(folder, files))


def loads(landed):
    cells = landed.cells("da_load", "ept_hour_ending", "gmt_hour_ending", "da_load")
    return [(gmt or gmt_of(ept), Decimal(mwh)) for ept, gmt, mwh in cells]


def at(*hours):
    """Of each of PJM's hours in 2017, followed by its MWh."""
    return [(gmt_of(f"{each[:5]}/2017 {each[6:8]}"), Decimal(each[9:])) for each in hours]


def refusal(folder, kind, content, name="da_load"):
    landed = saved(folder / "refused", name, content)
    assert [fault[0] for fault in landed.faults()] == [kind]
    return next(issue.message for issue in landed.issues if issue.kind == kind)


# The kind, the file, the words that start a meaning in the message, and the loads that it gives.
STATED = [
    ("unit_in_title", "Usage in kWh\n" + PLAIN, "If it is in kWh", at("07/10 14 0.005")),
    ("unit_in_title", "Usage in kWh\n" + PLAIN, "If it is in MWh", at("07/10 14 5")),
    ("time_zone", "Standard time\n" + SPLIT, "standard time all year", at("07/10 15 5")),
    ("time_zone", "Standard time\n" + SPLIT, "Eastern prevailing", at("07/10 14 5")),
    ("time_zone", "Standard time\n" + PLAIN, "Eastern prevailing", at("07/10 14 5")),
    ("time_zone", column(SPLIT, "zone", "EST"), "standard time all year", at("07/10 15 5")),
    ("timestamp_without_zone", SPARK, "If it is in UTC", at("07/10 14 5")),
    ("timestamp_without_zone", SPARK, "Eastern prevailing", at("07/10 18 5")),
    ("hours_beginning", DAY, "ends the day before", at("07/09 24 1", "07/10 23 2")),
    ("hours_beginning", DAY, "ends its own date", at("07/10 24 1", "07/10 23 2")),
    ("midnight_of_same_date", NIGHT, "ends the day before", at("07/10 23 1", "07/09 24 2")),
    ("midnight_of_same_date", NIGHT, "ends its own date", at("07/10 23 1", "07/10 24 2")),
    (
        *("midnight_of_same_date", NIGHT.replace("ept_hour_ending", "Interval End")),
        *("ends its own date", at("07/10 23 1", "07/10 24 2")),
    ),
    ("swapped_dates", monthly, "dates are right", at("10/11 01 5", "11/11 01 5", "12/11 01 5")),
    (
        *("swapped_dates", f"{HEADER}\n1,2017-06-07 01,1\n1,07/13/2017 01,2\n"),
        *("dates are right", at("06/07 01 1", "07/13 01 2")),
    ),
    (
        *("swapped_dates", "\n".join(["Dates: autumn", HEADER, *(f"1,{m[1]},5" for m in MONTHLY)])),
        *("dates are right", at("10/11 01 5", "11/11 01 5", "12/11 01 5")),
    ),
    ("unit_in_title", column(PLAIN, "Unit Code", "KWH"), "If it is in kWh", at("07/10 14 0.005")),
    ("uncalculated_formula", formulas, "real result", at("07/10 12 2", "07/10 14 0")),
    # Staging counts identical rows once.
    ("rows_differ_in_unread_column", METERS, "was repeated", at("07/10 14 5") * 2),
]


@pytest.mark.parametrize(
    ("kind", "content", "meaning", "expected"), STATED, ids=[f"{s[0]}: {s[2]}" for s in STATED]
)
def test_the_line_and_the_folder_that_a_message_gives_are_accepted(
    tmp_path, kind, content, meaning, expected
):
    advice = refusal(tmp_path, kind, content).partition(meaning)[2].partition(". ")[0]
    (folder,) = re.findall(r"put the file in a folder (\S+/)", advice)
    assert loads(saved(tmp_path / "moved", f"{folder}a", content)) == expected
    lines = re.findall('add the line "(.+)" above the header', advice)
    assert len(lines) == (0 if content is SPARK else 1)
    for line in lines:
        assert loads(saved(tmp_path / "titled", "da_load", content, line)) == expected


IN_MWH = column(PLAIN.replace("da_load", "DA Load (MWh)"), "UOM", "kWh")
UNDER_MWH = "Unit: kWh\n" + PLAIN.replace("da_load", "DA Load MWh")
WINDOWS = column(SPLIT, "tz", "Eastern Standard Time")
AS_KWH, AS_IT_IS, IN_EST = at("07/10 14 0.005"), at("07/10 14 5"), at("07/10 15 5")
STARTS = at("07/10 01 1", "07/10 24 2")
# The kind, the file, words of the advice, the text to replace and its replacement, and the loads.
EDITED = [
    ("unit_in_title", "In kWh\n" + PLAIN, "with (kWh)", "da_load", "da_load (kWh)", AS_KWH),
    ("unit_in_title", "In kWh\n" + PLAIN, "or (MWh)", "da_load", "da_load (MWh)", AS_IT_IS),
    ("units_disagree", IN_MWH, "both say kWh", "(MWh)", "(kWh)", AS_KWH),
    ("units_disagree", IN_MWH, "remove the wrong one", " (MWh)", "", AS_KWH),
    ("units_disagree", IN_MWH, "rename it", "UOM", "old_unit", AS_IT_IS),
    ("units_disagree", UNDER_MWH, "both say MWh", "kWh", "MWh", AS_IT_IS),
    ("time_zone", "No DST\n" + PLAIN, "as in est_hour_ending", "ept_", "est_", IN_EST),
    ("time_zone", "tz: EST\n" + PLAIN, "as in est_hour_ending", "ept_", "est_", IN_EST),
    ("time_zone", "tz: EST\n" + PLAIN, "write EPT here", "EST", "EPT", AS_IT_IS),
    ("time_zone", WINDOWS, "write EST for", "Eastern Standard Time", "EST", IN_EST),
    ("time_zone", WINDOWS, "EPT for", "Eastern Standard Time", "EPT", AS_IT_IS),
    ("time_zone", WINDOWS, "rename the column", "^(.*)tz", r"Time zone: EST\n\1old", IN_EST),
    (
        *("hours_beginning", DAY, "call the column datetime_beginning_ept."),
        *("ept_hour_ending", "datetime_beginning_ept", STARTS),
    ),
    (
        *("hours_beginning", DAY.replace("ept_hour_ending", "Interval End")),
        *("call the column hour_beginning.", "Interval End", "hour_beginning", STARTS),
    ),
    (
        *("hours_beginning", DAY.replace("ept_", "est_"), "column datetime_beginning_est."),
        *("est_hour_ending", "datetime_beginning_est", at("07/10 02 1", "07/11 01 2")),
    ),
    (
        *("midnight_of_same_date", NIGHT, "write 24:00"),
        *(" 0:00", " 24:00", at("07/10 23 1", "07/10 24 2")),
    ),
]


@pytest.mark.parametrize(
    ("kind", "content", "advice", "old", "new", "expected"),
    EDITED,
    ids=[f"{each[0]}: {each[2]}" for each in EDITED],
)
def test_the_edit_that_a_message_gives_is_accepted(
    tmp_path, kind, content, advice, old, new, expected
):
    assert advice in refusal(tmp_path, kind, content)
    edited = re.sub(old if old.startswith("^") else re.escape(old), new, content)
    assert loads(saved(tmp_path / "edited", "da_load", edited)) == expected


def test_a_folder_against_its_file_gives_way_to_either(tmp_path):
    inside = "da_load/customer_id=2/a"
    message = refusal(tmp_path, "folder_disagrees", PLAIN, inside)
    assert "move the file out of that folder" in message and "rename it" in message
    moved = saved(tmp_path / "moved", "da_load/a", PLAIN)
    renamed = saved(tmp_path / "renamed", inside, PLAIN.replace("customer_id", "old_id"))
    assert [each.cells("da_load", "customer_id") for each in (moved, renamed)] == [
        [("1",)],
        [("2",)],
    ]


def test_a_price_under_a_title_in_kwh_needs_its_unit(tmp_path):
    content = "Prices in $/kWh\n" + PRICE
    assert "heading with ($/MWh)" in refusal(tmp_path, "unit_in_title", content, "tier2_prices")
    stated = saved(tmp_path / "stated", "tier2_prices", content.replace("mcp", "mcp ($/MWh)"))
    assert stated.cells("tier2_prices", "srmcp") == [("5",)]


@pytest.mark.parametrize(
    ("kind", "content"),
    [
        (
            "unit_in_title",
            "kW\n" + column(PLAIN.replace("load", "load (kWh)"), "da_opres_exports", 7),
        ),
        *(("unit_in_title", f"Usage in {unit}\n{PLAIN}") for unit in ("kWhr", "KWHs", "Wh", "GWh")),
        ("hours_beginning", DAY + "1,7/11/17 0:00,1\n1,7/11/17 6:00,1\n"),
        ("hours_beginning", DAY.replace("7/10/17 0:00", "7/09/17 9:00,1\n1,7/10/17 0:00")),
        ("time_zone", "All times are est.\n" + PLAIN),
        ("swapped_dates", f"{HEADER}\n1,10/31/2017 01,5\n1,11-Jan-17 01,5\n"),
        ("midnight_of_same_date", "Midnight: same day\nMidnight: day before\n" + NIGHT),
        ("midnight_of_same_date", column(NIGHT, "gmt_hour_ending", "")),
        ("rows_differ_in_unread_column", "Repeated rows: add\n" + METERS),
        (
            "rows_differ_in_unread_column",
            f"{HEADER},zone,n\n1,{HOUR},5,PPL,1\n1,{HOUR},5.0,ppl,2\n",
        ),
    ],
)
def test_a_doubt_stays_if_the_file_does_not_settle_it(tmp_path, kind, content):
    assert [fault[0] for fault in saved(tmp_path, "da_load", content).faults()] == [kind]


WINTER = PLAIN.replace("07/10", "12/10")
OWNERS = ["mrkt_resrc_id", "customer_id", "resrc_own_share", "start_date"]
CERTAIN = {
    "MWh that were converted": ("da_load", "Units: MWh (converted from kWh)\n" + PLAIN),
    "MWh in a heading": ("da_load", "Metered in kWh\n" + PLAIN.replace("load", "load_mwh")),
    "zeros in any unit": ("da_load", "In kWh\n" + PLAIN.replace(",5", ",0")),
    "dollars under kWh": (
        "balancing_charges",
        "Allocated by kWh\ncustomer_id,date,rto_reliability_charge\n1,07/10/2017,5\n",
    ),
    "a price beside kWh": (
        "dasr_market",
        f"Load in kWh\nept_hour_ending,dasrmcp,tot_pjm_clrd_base_dasr_kwh\n{HOUR},1,5\n",
    ),
    "a title of EST in winter": ("da_load", "Eastern Standard Time (EST)\n" + WINTER),
    "a column of EST in winter": ("da_load", column(WINTER, "tz", "EST")),
    "a title of EDT in summer": ("da_load", "From 07/10/2017 00:00 EDT\n" + PLAIN),
    "both seasons": ("da_load", "Times in EST/EDT\n" + PLAIN),
    "offsets beside an unclear zone": (
        "da_load",
        column(PLAIN.replace(HOUR, "2017-07-10T14:00-04:00"), "tz", "Eastern Standard Time"),
    ),
    "midnight beside its start in UTC": (
        "da_load",
        f"{HEADER},datetime_beginning_utc\n1,7/10/17 0:00,1,2017-07-10 03:00\n"
        "1,7/10/17 23:00,2,2017-07-11 02:00\n",
    ),
    "an estimate": ("da_load", "Load forecast (est.)\n" + column(PLAIN, "Est. Cost", 7)),
    "a hub": ("da_load", "Load at WH, in megawatt hours\n" + PLAIN),
    "a month by its name": ("da_load", f"{HEADER}\n1,03/14/21 01,5\n1,6-Nov-2022 01,5\n"),
    "owners until the first of each month": (
        "resource_owners",
        f"{','.join(OWNERS)},end_date\n"
        + "".join(f"{n},1,1,01/01/2016,2017-0{n}-01\n" for n in (2, 3, 4)),
    ),
    "owners from the first of each month": (
        "resource_owners",
        lambda: workbook(data=[OWNERS, *([n, 1, 1, date(2017, n, 1)] for n in (2, 3, 4))]),
    ),
    "a folder in another spelling": (
        "resource_owners/start_date=2017-07-01/resrc_own_share=0.5/a",
        f"{','.join(OWNERS)}\n1,1,50%,7/1/2017\n",
    ),
    "a folder with another name of the zone": (
        "da_load/time_zone=EPT/a",
        column(SPLIT, "tz", "America/New_York"),
    ),
    "repeated zeros": ("da_load", METERS.replace(",5,", ",0,")),
    "a repeated price": ("tier2_prices", column(PRICE, "n", 1) + f"PJM RTO,{HOUR},5,2\n"),
}


@pytest.mark.parametrize("case", CERTAIN)
def test_a_file_with_one_meaning_is_not_doubted(tmp_path, case):
    name, content = CERTAIN[case]
    landed = saved(tmp_path, name, content)
    assert landed.faults() == []
    assert landed.tables[name.partition("/")[0]]


@pytest.mark.parametrize(
    ("files", "column_name"),
    [
        ({name: column(PLAIN, "feeder", name) for name in ("north", "south")}, "feeder"),
        ({"meter=A/load": PLAIN, "meter=B/load": PLAIN}, "meter"),
        ({name: column(PLAIN, "feeder", "north") for name in ("week", "month")}, None),
    ],
)
def test_equal_rows_of_two_files_may_be_two_meters(tmp_path, files, column_name):
    landed = land(write_files(tmp_path, {f"da_load/{n}.csv": text for n, text in files.items()}))
    doubted = [each.column_name for each in landed.issues if each.kind.startswith("rows_differ")]
    assert doubted == ([column_name] if column_name else [])


def test_two_autumn_hours_are_not_offered_as_parts_of_one(tmp_path):
    landed = saved(tmp_path, "da_load", METERS.replace(HOUR, "11/05/2017 02"))
    assert landed.cells("da_load", "ept_hour_ending") == [("11/05/2017 02",)] * 2


def test_a_download_may_state_that_its_dates_are_right(tmp_path):
    report = orch(1, range(12, 14), 20, {12: 1, 13: 1})
    report = re.sub(r"(?m)^(1,\w+),11/12/2017", r"\1,2017-06-11", report)
    (issue,) = land(downloads=[write_files(tmp_path, {"a.csv": report})]).issues
    assert issue.message.endswith('add the line "Dates: as written" above the header.')
    write_files(tmp_path, {"a.csv": report.replace("\n", "\nDates: as written\n", 1)})
    dates = land(downloads=[tmp_path]).cells("pjm_operating_reserve_charge_summary", "date")
    assert dates == [("06/11/2017",), ("11/13/2017",)]


def test_parts_are_added_up_and_a_repeated_row_is_counted_once(tmp_path):
    def build(content, expect=0):
        files = {
            "customers.csv": "customer_id,customer_code\n1,OAK\n",
            "opres_market.csv": "date,1370.11,1370.13\n07/10/2017,100,100\n",
            "da_load.csv": content,
        }
        return msrs("build", write_files(tmp_path / "in", files), "--out", tmp_path, expect=expect)

    printed = build(METERS, expect=2).err
    assert "call the column that names the parts zone" in printed
    assert 'add the line "Repeated rows: count once"' in printed
    stated = {METERS.replace("meter", "zone"): 10, "Repeated rows: count once\n" + METERS: 5}
    for content, amount in stated.items():
        build(content)
        (billed,) = query(tmp_path, "select sum(amount) as amount from fct_billing_line_items")
        assert billed["amount"] == amount
