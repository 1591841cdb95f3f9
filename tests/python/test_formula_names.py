"""A name before a column's number is that column's, or the formula is refused."""

import pytest

from msrs.errors import Refusal
from msrs.formulas.file import read_formulas
from msrs.formulas.names import refuse_wrong_names
from msrs.reading.pjm.other_columns import Report
from msrs.reading.pjm.other_reports import Heading, Layout


def hold(tmp_path, name, *headings):
    (file := tmp_path / "f.txt").write_text(f"1200.01 = {name}(1200.11)", "utf-8")
    report = Report("Spot", "spot")
    layouts = [
        Layout(n, report, Heading(("4000.04", "1200.11"), ("Date", each), False), 1)
        for n, each in enumerate(headings)
    ]
    refuse_wrong_names(read_formulas(file), layouts)


@pytest.mark.parametrize(
    ("name", "headings"),
    [
        ("Load ", ["DA Load (MWh)"]),
        ("Day-ahead Tier 2 Price ($/MWh) ", ["DA Price"]),
        ("Real-time ", ["RT Load (MWh)"]),
        ("PJM-Assigned MW ", ["PJM Assigned Reg MW"]),
        ("30-Minute Reserve ", ["30 Min Reserve"]),
        ("Injection/Withdrawal ", ["Injection/Withdrawal (MWh)"]),
        ("Charge - East ", ["Charge – East ($)"]),
        ("Absolute Deviation ", ["Absolute Deviation (MWh)"]),
        ("Total PJM Load ", ["PJM Load"]),
        ("Peak Use ", ["Zone Peak", "Use at the Peak"]),
        ("Old Name ", ["Old Name", "Another"]),
        ("5-Minute LMP ", ["RT LMP"]),
        ("Ownership % ", ["Ownership (%)"]),
        ("Load plus Exports ", ["Load + Exports"]),
        ("RT Load ", ["Load"]),
        ("Anything ", []),
    ],
)
def test_a_name_of_the_column_is_accepted(tmp_path, name, headings):
    assert hold(tmp_path, name, *headings) is None


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        *((each, f"There is no function {each}.") for each in ("FLOOR", "SQRT", "Σ", "ln")),
        ("Price (MWh) ", "is not the name of its column"),
        ("Absolute Value ", "is not the name of its column"),
        ("Sum of RT Load ", 'has "sum"'),
        ("Hours x Load ", 'has "x"'),
        ("Gen - RT Load ", 'has "-"'),
        ("Gen-RT Load ", 'has "-"'),
        ("RT Load/12 ", 'has "/"'),
        ("RT Load less exports ", 'has "less"'),
        ("FLOOR RT Load ", 'has "floor"'),
        ("RT Load (MWh / 1000) ", 'has "mwh / 1000"'),
        ("RT Load x12 ", 'has "x"'),
        ("RT Load² ", 'has "²"'),
        ("RT Load net of Exports ", 'has "net of"'),
        ("DA Load ", 'has "da"'),
        ("RT Load % ", 'has "%"'),
    ],
)
def test_a_name_that_may_hide_arithmetic_is_refused(tmp_path, name, cause):
    with pytest.raises(Refusal, match=r'(?s)f.txt, line 1: .*headed "RT Load \(MWh\)"') as refusal:
        hold(tmp_path, name, "RT Load (MWh)")
    assert cause in str(refusal.value)


def test_a_function_is_refused_though_the_heading_has_its_word(tmp_path):
    with pytest.raises(Refusal, match="There is no function FLOOR"):
        hold(tmp_path, "FLOOR", "Price Floor")
