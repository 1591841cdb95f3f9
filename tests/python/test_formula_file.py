"""What a formulas file may say, and what is refused with its line and its cause."""

from datetime import date

import pytest
from support import write_files

from msrs.errors import Refusal
from msrs.formulas.file import MOST_BYTES, read_formulas
from msrs.formulas.grammar import branches, number_of


def read(tmp_path, content):
    return read_formulas(write_files(tmp_path, {"f.txt": content}) / "f.txt")


def shape(node):
    if node.data in ("column", "constant"):
        return number_of(node) if node.data == "column" else str(node.children[0])
    return f"{node.data}({', '.join(map(shape, branches(node)))})"


@pytest.mark.parametrize(
    ("expression", "read_as"),
    [
        ("Day-ahead Tier 2 Price (1200.11) - Load (1200.12)", "subtract(1200.11, 1200.12)"),
        ("Charge - East (1200.11)-West (1200.12)", "subtract(1200.11, 1200.12)"),
        ("12 - Load (1200.12)", "subtract(12, 1200.12)"),
        ("1-Loss Factor (1200.12)", "subtract(1, 1200.12)"),
        ("(1-Hourly Loss (1200.12)) * 2", "multiply(subtract(1, 1200.12), 2)"),
        ("MIN(1200.11,100)", "min(1200.11, 100)"),
        ("30-Minute Reserve (1200.11) / 5 Min Price (1200.12)", "divide(1200.11, 1200.12)"),
        ("Price ($/MWh) (1200.11) × Injection/Withdrawal [1200.12]", "multiply(1200.11, 1200.12)"),
        ("Owner’s % Share (1200.11) − 1200.12 – .5", "subtract(subtract(1200.11, 1200.12), .5)"),
        ("MAX [Max Output (1200.11) – 2, 0]", "max(subtract(1200.11, 2), 0)"),
        ("min(Load (1200.11),(1200.12), -1)", "min(1200.11, 1200.12, negate(1))"),
        ("MAX (Load (1200.11), 0)", "max(1200.11, 0)"),
        ("1200.11 + 1200.12 * 3 / 4", "add(1200.11, divide(multiply(1200.12, 3), 4))"),
        ("[1200.11 + 1000]\u00a0*\t1200.125", "multiply(add(1200.11, 1000), 1200.125)"),
        ("IF(Load (1200.11) <> 0, 1, 2) # why", "if(compare(1200.11, 0), 1, 2)"),
        (
            "ABS(1200.11) / DAYS_IN_YEAR where Zone (4000.32) = “#1,000 (”",
            "divide(abs(1200.11), days())",
        ),
        ("SUM(meter.mwh) - Load (1200.11) by zone", "subtract(table_sum(), 1200.11)"),
        ('lmp.price where Code (4000.02) = "A" and (1200.11 > 0 or 1 = 2)', "lookup()"),
        ("Avg.Price (1200.12) * da_load (3000.37)", "multiply(1200.12, 3000.37)"),
        ("ROUND[SUM(Charge ($) (1210.23) / 12), 2]", "round(report_sum(divide(1210.23, 12)))"),
        ("Line Loss from Imports (1200.11) from 04/01/2018", "1200.11"),
    ],
)
def test_an_equation_is_read_as_pjm_types_it(tmp_path, expression, read_as):
    (formula,) = read(tmp_path, f"Line 2 Charge ($) (1200.01) = {expression}")
    assert (formula.subject, shape(formula.right)) == ("1200.01", read_as)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_is_read_however_it_was_saved(tmp_path, encoding, line_end):
    lines = [
        "# Spot",
        "",
        "Line 1200 = –1200.02 + Charge (1200.01)",
        "1200.11 = DA_LOAD before 2019-01-01",
    ]
    line, load = read(tmp_path, line_end.join(lines).encode(encoding))
    assert (line.line, line.subject, line.billed) == (3, "1200", [("1200.02", -1), ("1200.01", 1)])
    assert (load.kind, load.ends_before) == ("input", date(2019, 1, 1))


CHAIN = "\n".join(f"{1200 + n}.11 = {1201 + n}.11 + 1" for n in range(60))


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("1200.01 = 1200.11 *", 1, "ends before its formula does"),
        ("#\n1200.01 = MAX [1200.11), 0]", 2, "the line has 0 of ( and 1 of )"),
        ("1200.01 = Load * Price (1200.12)", 1, 'from "Load * Price (1200.12)" on'),
        ("1200.01 = 1200.11 1200.12", 1, 'from "1200.12" on'),
        ("1200.01 = __import__('os').getcwd()", 1, "cannot be read from"),
        ("1200.01 = 1200.11; drop table fct_findings", 1, 'from "; drop table fct_findings" on'),
        ("1200.01 = 1200.11 ** 2", 1, 'from "* 2" on'),
        ("1200.01 = DA Load – DA Exports (1200.11)", 1, 'from "DA Load – DA Exports'),
        ("1200.01 = 1–Day-ahead Share (1200.11)", 1, "may be a name or a subtraction"),
        ("1200.01 = MIN(1200.11, 1,000)", 1, '"1,000" may be one number or two'),
        ("If Load (1200.11) = 0", 1, "IF(1200.13 = 0,"),
        ("Else Charge (1200.01) = 1200.11", 1, "Write them as one formula"),
        ("1200.01 = 1 from 13/01/2018", 1, '"13/01/2018" is not a date'),
        ("1200.01 = 1 from 02/01/2018 before 02/01/2018", 1, "must be later"),
        ("line 1200 = 1200.01 * 2", 1, 'from "* 2" on'),
        ("line 1200 = 1200.01 + 1200.01", 1, "name it once"),
        ("line 1200 = 1200.01\nline 1205 = 1200.01", 2, "1200.01 is already billed"),
        ("line 1200 = 1200.01\nline 1200 = 1200.02", 2, "already has its columns"),
        ("1200.01 = 1 before 02/02/2018\n\n1200.01 = 2 from 02/01/2018", 3, "dates, on line 1"),
        ("1200.11 = da_load\n1200.11 = rt_load", 2, "already has a formula"),
        ("1200.01 = 1\n1200.01 = 2 where 1200.11 > 0", 2, "already has a formula"),
        ("1200.01 = SUM(1200.11)\n1200.11 = SUM(1200.01)", 1, "circle: 1200.01 needs 1200.11"),
        ("1200.01 = SUM(meter.mwh * 2)", 1, "SUM takes one column of a table"),
        ("1200.01 = ROUND(1200.11, 1.5)", 1, "whole number of places"),
        ('1200.01 = 1 where 4000.02 > "A"', 1, "Text is compared only with a column"),
        ('1200.01 = 1 where 4000.02 = "A', 1, "A quote is not closed"),
        ("1200.01 = 1 where 4000.02 = EAST", 1, "text in double quotes"),
        ("1200.01 = 1 where meter.mwh > 0", 1, "name only the columns of the row"),
        ("1200.01 = 1200.11 by zone", 1, '"by" needs a table'),
        ("1200.01 = 1200.01 + 1", 1, "circle: 1200.01 needs 1200.01"),
        (
            "1200.01 = 1200.11\n1200.11 = 1200.12\n1200.12 = 1200.01",
            1,
            "1200.01 needs 1200.11 needs",
        ),
        ("1200.01 = " + "1 + " * 600 + "1", 1, "over 2,000 characters"),
        ("1200.01 = " + "-" * 900 + "1", 1, "over 100 operations deep"),
        ("1200.01 = " + "9" * 31, 1, "at most 30 digits"),
        (CHAIN, 10, "over 100 operations deep"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_refusal_gives_the_line_and_the_cause(tmp_path, content, line, cause):
    with pytest.raises(Refusal) as refusal:
        read(tmp_path, content)
    _, fault = str(refusal.value).splitlines()
    assert f"f.txt, line {line}: " in fault
    assert cause in fault


def test_formulas_of_different_dates_may_depend_on_each_other_either_way(tmp_path):
    lines = "1200.01 = 1200.11 before 02/01/2018\n1200.11 = 1200.01 from 02/01/2018"
    assert len(read(tmp_path, lines)) == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("#" * (MOST_BYTES + 1), "over 200,000 bytes"),
        (b"PK\x03\x04\0\0" + b"x" * 99, "not plain text"),
    ],
    ids=["large", "a document"],
)
def test_what_is_no_formulas_file_is_refused(tmp_path, content, cause):
    with pytest.raises(Refusal, match=cause):
        read(tmp_path, content)
