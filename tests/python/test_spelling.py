"""One cell at a time: what is respelled, and what is left as it is for staging to refuse."""

import pytest

from msrs.reading.cells import spell_dates, spell_hours, spell_numbers
from msrs.reading.inputs.column_names import spelling

CLEAN = {
    spell_numbers.number: {
        ".58": "0.58",
        "1,234.50": "1234.50",
        "$1,234.50": "1234.50",
        "(12.50)": "-12.50",
        "($1,234.50)": "-1234.50",
        "$ (12.50)": "-12.50",
        "-$3": "-3",
        "12.50-": "-12.50",
        "1.5E+03": "1500",
        "1e-07": "0.0000001",
        "\u221212.5": "-12.5",
        "\xa0 7.25 ": "7.25",
        "1\u202f234.5": "1234.5",
        " $ -  ": "0",
        " -   ": "0",
        "1,234,567,890,123,456,789,012.123456789": "1234567890123456789012.123456789",
    },
    spell_numbers.whole_id: {"7001.0": "7001", " 7001 ": "7001", "90,101": "90101"},
    spell_numbers.share: {"50%": "0.50", ".5": "0.5", "50": "50"},
    spell_numbers.flag: dict.fromkeys(["TRUE", "Y", "yes", " 1"], "true")
    | dict.fromkeys(["False", "n", "NO", "0"], "false"),
    spell_dates.day: dict.fromkeys(
        ["3/5/2017", "03/05/17", "2017-03-05", "5-Mar-2017", "March 5, 2017", "3/5/2017 0:00"],
        "03/05/2017",
    )
    | {"9999-12-31": "12/31/9999", "1/2/99": "01/02/1999"},
    spell_dates.month: dict.fromkeys(
        ["November, 2017", "Nov-17", "2017-11", "11/2017", "11/1/2017"], "11/01/2017"
    ),
    spell_hours.ept_hour: {
        "11/5/2017 2*": "11/05/2017 02*",
        "11/30/2017 24": "11/30/2017 24",
        "2017-12-01 00:00:00": "11/30/2017 24",
        "11/5/2017 1:00 PM": "11/05/2017 13",
        "11/5/17 HE 7": "11/05/2017 07",
        "11/5/2017 0": "11/05/2017 00",
        "2017-12-01 01:59:59.405": "12/01/2017 02",
        "2017-12-01 23:59:59": "12/01/2017 24",
        "12/01/2017 hour 1/1/1900 0:00": "12/01/2017 24",
        "2017-11-05T06:00Z": "GMT 11/05/2017 06",
        "2017-11-05 20:00:00-05:00": "GMT 11/06/2017 01",
        "2017-11-05 11:30:00+0530": "GMT 11/05/2017 06",
    },
    spell_hours.ept_start: {
        "11/5/2017 12:00:00 AM": "11/05/2017 01",
        "11/5/2017 11:00:00 PM": "11/05/2017 24",
        "2017-11-05 01:00:00-05:00": "GMT 11/05/2017 07",
        "11/5/2017 24": "",
    },
    spell_hours.gmt_hour: {"11/5/2017 6": "11/05/2017 06", "12/31/2017 24": "01/01/2018 00"},
    spell_hours.utc_start: {
        "11/5/2017 6:00:00 AM": "2017-11-05T06:00:00",
        "11/5/2017 12:00:00 AM": "2017-11-05T00:00:00",
        "11/5/2017 12:00:00 PM": "2017-11-05T12:00:00",
        "2017-11-05T06:00:00.000Z": "2017-11-05T06:00:00",
        "2017-11-05T06:00:00-05:00": "2017-11-05T11:00:00",
    },
}
UNCLEAR = {
    spell_numbers.number: [
        *("#N/A", "NaN", "inf", "1,23", "0,123", "12,34.5", "1.2.3", "(5", "-(5)", "--5"),
        *("5%", "1E+999", "12 MWh", "1_000", "0x10", "\uff11\uff12"),
    ],
    spell_numbers.whole_id: ["12.5", "-", "-3", "1.91431E+18", "1E+14", "1" + ",000" * 2000],
    spell_numbers.flag: ["maybe", "2"],
    spell_dates.day: ["25/03/2017", "2/30/2017", "05.03.2017", "43044", "3/5/2017 13:00"],
    spell_dates.month: ["17-Nov", "2017-13"],
    spell_hours.ept_hour: ["11/5/2017", "11/5/2017 1:30", "11/5/2017 1:02", "11/5/2017 13 PM"],
    spell_hours.utc_start: ["11/5/2017 24", "11/5/2017 6:05:00 AM"],
}


@pytest.mark.parametrize("speller", CLEAN, ids=lambda speller: speller.__name__)
def test_a_clear_cell_is_respelled(speller):
    assert {cell: speller(cell) for cell in CLEAN[speller]} == CLEAN[speller]


@pytest.mark.parametrize("speller", UNCLEAR, ids=lambda speller: speller.__name__)
def test_an_unclear_cell_is_left_as_it_is(speller):
    assert [speller(cell) for cell in UNCLEAR[speller]] == UNCLEAR[speller]


def test_a_decimal_comma_swaps_the_marks():
    cells = ["12,5", "1.234,50", "(1.234)", "1,5E+03", "1,234.50"]
    spelt = [spell_numbers.number(cell, ",") for cell in cells]
    assert spelt == ["12.5", "1234.50", "-1234", "1500", "1,234.50"]


def test_a_heading_loses_its_case_spacing_and_unit_but_not_another_unit():
    assert {spelling(name) for name in ("RT  Load (MWh)", "RT_LOAD", " rt-load")} == {"rtload"}
    assert spelling("RT Load (kWh)") != "rtload"
    assert spelling("2365.2") == "2365.20"
