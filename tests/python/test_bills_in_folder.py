"""PJM's month-to-date and weekly bills, statements and adjustments, found among the downloads."""

from decimal import Decimal

import pytest
from checking import checked
from pjm_folder import (
    WHOLE_MONTH,
    adjusting,
    day,
    month_of,
    month_to_date,
    name_of,
    orch,
    other,
    report,
    statement,
    text,
    tie_out,
    warned,
)
from saved_forms import land
from support import msrs, query, write_files

from msrs import catalogue

DECEMBER = ["12/05/2017", "12/15/2017", "12/25/2017"]


def weekly(account, created, days, amounts):
    """It has no ADJ or source column."""
    labels = [day(number) for number in days]
    return text(
        [
            ["Weekly Month-to-Date Billing Summary - CSV and XML"],
            ["Customer Account:", name_of(account), "Report Creation Timestamp (EPT):", created],
            ["Billing Period Start:", labels[0], "Billing Period End:", labels[-1]],
            ["CHARGES", "BILLING LINE ITEM NAME", "BILLING PERIOD-TO-DATE AMOUNT ($)", *labels],
            *([[1370, "A line", sum(amounts), *amounts]] if amounts else []),
            ["End of Report"],
        ]
    )


def versions(account, *loads):
    """A month at each load in turn, in Versions 0, 1 and so on. None is one not downloaded."""
    return {
        f"{account} v{n}.csv": month_of(account, load, DECEMBER[n], counter=n)
        for n, load in enumerate(loads)
        if load is not None
    }


def empty(account, abbreviation):
    layout = catalogue.layouts_of(abbreviation)[0]
    columns = [c.number for c in layout.columns], [c.csv_name for c in layout.columns]
    return report(layout.meta["title"], account, WHOLE_MONTH, "12/05/2017", *columns, [])


def sync_credits(account, days):
    """$0.004 in one hour of each day."""
    layout = catalogue.layouts_of("DASyncCr")[0]
    rows = []
    for number in days:
        row = dict.fromkeys(layout.by_name, 0) | {
            "customer_id": account,
            "ept_hour_ending": f"{day(number)} 12",
            "gmt_hour_ending": "",
            "subzone": "PJM RTO",
        }
        row |= dict.fromkeys(("da_srmcp", "da_srmcp_cr"), "0.004")
        rows.append(row | dict.fromkeys(("resrc_own_share", "da_sync_self_mw"), 1))
    columns = [c.number for c in layout.columns], [c.csv_name for c in layout.columns]
    return report("Credits", account, WHOLE_MONTH, "12/05/2017", *columns, map(dict.values, rows))


@pytest.fixture
def result(once):
    """Each account is one case."""

    def prepare(folder):
        files = {f"{n}.csv": month_of(n, 10, "12/01/2017") for n in range(1, 8)}
        files |= {
            "1 bill.csv": month_to_date(1, 6, {1370: [10, 0, 13], 1200: [5], 1375: []}),
            "2 old.csv": month_to_date(2, 3, {1370: [10, 99]}),
            "2 new.csv": month_to_date(2, 4, {1370: [10, 10, 10]}),
            "2 empty.csv": month_to_date(2, 5, {}),
            "3 bill.csv": month_to_date(3, 4, {1370: [10, 12]}),
            "3 statement.csv": statement(3, 1, 30, {1370: 300}),
            "4 last days.csv": statement(4, 25, 30, {1370: 60}),
            "5 one week.csv": statement(5, 2, 8, {1370: 70}),
            "5 next week.csv": statement(5, 9, 15, {1370: 71}),
            "6 weekly.csv": weekly(6, day(9), range(2, 5), [10, 10, 10]),
            "6 empty.csv": weekly(6, day(10), range(2, 5), []),
            "7 weekly.csv": weekly(7, day(9), range(1, 4), [10, 10, 10]),
            "7 bill.csv": month_to_date(7, 3, {1370: [10]}),
            "8.csv": orch(8, (1, 2), 9, {1: 10, 2: 10}),
            "8 bill.csv": month_to_date(8, 9, {1370: [10, 10, 500]}),
            "9.csv": orch(9, (1, 1), 9, {1: 0}),
            "9 dasr.csv": empty(9, "DASRChCr"),
            "9 bill.csv": month_to_date(9, 9, {1365: [500]}),
        }
        for account, loads, amounts in (
            (11, (10, 11, 13), [60]),
            (12, (10, 11, 13), [30, 60]),
            (13, (10, 11, 13), [65]),
            (14, (10, None, 13), [60]),
            (15, (10, 11), [30, 60]),
            (16, (10, 11, 13), [30]),
            (17, (10, 11), [30]),
        ):
            files |= versions(account, *loads) | {f"{account}.csv": adjusting(account, *amounts)}
        files |= {"17 statement.csv": statement(17, 1, 30, {1370: 300})}
        files |= versions(18, 10, 11) | {"18.csv": statement(18, 1, 30, {1370: 300})}
        files |= versions(19, 10, 11) | {"19.csv": month_to_date(19, 4, {1370: [10, 10]})}
        for account, amount in ((21, "0.04"), (22, "0.00"), (23, "0.02")):
            files[f"{account}.csv"] = sync_credits(account, range(1, 11))
            files[f"{account} bill.csv"] = statement(account, 1, 30, {2366: amount}).replace(
                "Total Charges", "Total Credits"
            )
        whole = {1370: [10] * 30}
        for account in (41, 42, 43, 44):
            files |= versions(account, 10)
        files |= {
            "41.csv": month_to_date(41, "12/04/2017", whole),
            "41 later.csv": adjusting(41, 30),
            "42.csv": month_to_date(42, "12/04/2017", whole).replace(",300.00,", ",340.00,"),
            "43.csv": month_to_date(43, "12/04/2017", whole),
            "43 week.csv": statement(43, 1, 8, {1370: 80}),
            "44.csv": month_to_date(44, "12/04/2017", {1365: [0]}),
            "45 v0.csv": orch(45, (1, 10), 20, {1: 10}),
            "45 v1.csv": orch(45, (1, 10), 21, {1: 11}, counter=1),
            "45.csv": adjusting(45, 30),
            "49 v0.csv": orch(49, (1, 5), 20, dict.fromkeys(range(1, 6), 11)),
            "49 v1.csv": month_of(49, 10, DECEMBER[0], counter=1),
            "49.csv": statement(49, 1, 8, {1370: 85}),
        }
        for account, first_day in ((46, 11), (47, 10), (48, 19)):
            files |= versions(account, 10)
            files[f"{account} more.csv"] = other("More", account, (1, 1), 3, ["1370.03"], [(1, 1)])
            files[f"{account}.csv"] = month_to_date(account, 3, {1370: [first_day]})
        for account in (31, 32):
            files[f"{account}.csv"] = orch(account, (1, 1), 9, {1: 1}).replace("ny 32", "ny 31")
        files |= {f"{n} bill.csv": month_to_date(n, 9, {1370: [1]}) for n in (31, 33, 34)}
        write_files(folder / "pjm", files)
        names = f'customer_id,customer_code,customer_name\n34,A34,"{name_of(34).upper()}"\n'
        write_files(folder / "pjm/mine", {"customers.csv": names})

    return checked(once, "bills-in-folder", prepare, "--inputs", "pjm/mine")


@pytest.mark.parametrize(
    ("account", "line"),
    [
        pytest.param(1, (23, 30, "checked", True), id="a bill is tied as far as it has reached"),
        pytest.param(2, (30, 30, "checked", False), id="the newest bill with rows stands"),
        pytest.param(3, (300, 300, "checked", False), id="a statement stands over it"),
        pytest.param(4, (60, 60, "checked", False), id="a statement of the month's last days"),
        pytest.param(5, (141, 140, "checked", True), id="two weeks add up"),
        pytest.param(6, (30, 30, "checked", False), id="a weekly bill"),
        pytest.param(7, (30, 30, "checked", False), id="a week's bill adds the later days"),
        pytest.param(8, (520, 20, "partial", False), id="a day with no download is set aside"),
        pytest.param(11, (60, 60, "checked", False), id="one adjustment is the last step"),
        pytest.param(12, (90, 90, "checked", False), id="two are the last two"),
        pytest.param(13, (65, 60, "checked", True), id="a wrong adjustment"),
        pytest.param(14, (60, None, "not_checked", False), id="a Version between is missing"),
        pytest.param(15, (90, None, "not_checked", False), id="the first Version is missing"),
        pytest.param(16, (30, 60, "restated", False), id="the last adjustment is still to come"),
        pytest.param(17, (330, 330, "checked", False), id="a statement and its adjustment"),
        pytest.param(18, (300, 330, "restated", False), id="a statement of an earlier Version"),
        pytest.param(19, (20, 22, "restated", False), id="a bill of an earlier Version"),
        pytest.param(41, (330, None, "not_checked", False), id="an adjustment before its Version"),
        pytest.param(42, (340, 300, "partial", False), id="a monthly amount with no report"),
        pytest.param(43, (300, 300, "checked", False), id="a week's statement and the other days"),
        pytest.param(44, (None, 230, "checked", True), id="a line that the bill has long lacked"),
        pytest.param(45, (30, None, "not_checked", False), id="Versions of part of the month"),
        pytest.param(49, (85, 80, "restated", False), id="a day that an old Version lacks"),
        pytest.param(46, (11, 11, "checked", False), id="another report adds to the line"),
        pytest.param(47, (10, 11, "summed", False), id="or is not billed on it"),
        pytest.param(48, (19, 11, "checked", True), id="and hides no variance"),
    ],
)
def test_line_1370(result, account, line):
    assert tie_out(result, account)[1370] == line


def test_a_zero_is_checked_only_before_a_lines_last_amount(result):
    days = tie_out(result, 1, "fct_daily_tie_out")
    assert len(days) == 3 * 30
    assert {key: row for key, row in days.items() if row[2] != "not_checked"} == {
        (1, 1370): (10, 10, "checked", False),
        (2, 1370): (0, 10, "checked", True),
        (3, 1370): (13, 10, "checked", True),
    }


def test_the_days_come_from_the_newest_bill_that_has_them(result):
    assert tie_out(result, 3, "fct_daily_tie_out")[2, 1370] == (12, 10, "checked", False)
    assert tie_out(result, 7, "fct_daily_tie_out")[3, 1370] == (10, 10, "checked", False)
    assert tie_out(result, 19, "fct_daily_tie_out")[2, 1370] == (10, 11, "restated", False)


def test_a_bill_that_gives_way_to_a_shorter_one_and_has_only_days_is_no_caution(result):
    assert not result.query("from fct_cautions where customer_id = 43")
    assert tie_out(result, 43, "fct_daily_tie_out")[30, 1370] == (10, 10, "checked", False)


def test_line_2366_ties_by_the_day_or_by_the_month(result):
    assert [tie_out(result, account)[2366][1:] for account in (21, 22, 23)] == [
        (Decimal("0.04"), "checked", False),
        (0, "checked", False),
        (Decimal("0.04"), "checked", True),
    ]


def test_an_empty_download_is_matched_by_its_name_and_says_that_nothing_is_owed(result):
    assert tie_out(result, 9)[1365] == (500, 0, "checked", True)


def test_a_name_that_matches_no_account_or_several_says_what_to_add(result):
    (several, both), (none, neither) = warned(result, "unmatched_account")
    assert (several, none) == ("pjm/31 bill.csv", "pjm/33 bill.csv")
    assert both.startswith("Several accounts") and "customer_name" in both
    assert neither.startswith("No known account") and "customer_name" in neither
    assert tie_out(result, 34)[1370][0] == 1


def test_inputs_that_only_name_accounts_are_no_variance_and_no_download(result):
    assert result.variances == warned(result, "skipped_file") == []


def test_the_summary_fits_a_screen_and_leads_with_the_largest_difference(result):
    lines = result.printed.splitlines()
    assert len(lines) <= 40
    at = next(n for n, line in enumerate(lines) if line.startswith("Where the bill differs ("))
    assert lines[at + 2].split()[:5] == ["9", "2017-11", "1365", "500.00", "+500.00"]
    assert "$12.00 summed, $1,061.00 not checked." in result.printed


def test_totals_that_do_not_add_up_and_bills_that_nothing_ranks_are_cautions(tmp_path):
    bill = month_to_date(1, 6, {1370: [10, 7], 2365: [3]})
    files = {
        "report.csv": month_of(1, 10, 30),
        "line lost.csv": "".join(x for x in bill.splitlines(True) if not x.startswith("2365")),
        "day moved.csv": bill.replace("17.00,10,7,", "17.00,7,10,"),
        "total.csv": statement(2, 1, 30, {1370: 5}).replace("Charges,,5", "Charges,,6"),
        "a.csv": statement(3, 1, 30, {1370: 5}),
        "b.csv": statement(3, 1, 30, {1370: 6}),
    }
    msrs("check", write_files(tmp_path / "pjm", files), "--out", tmp_path, expect=1)
    errors = {
        (row["file"].rpartition("/")[2], row["column_name"])
        for row in query(tmp_path / "check.duckdb", "from input_issues where kind = 'wrong_total'")
    }
    assert errors == {
        ("line lost.csv", "amount"),
        ("day moved.csv", day(1)),
        ("total.csv", "amount"),
    }
    cautions = query(tmp_path / "check.duckdb", "from fct_cautions where file is not null")
    assert {(row["kind"], row["file"].rpartition("/")[2]) for row in cautions} >= {
        *(("not_read", name) for name, _ in errors),
        ("conflict", "a.csv"),
    }


STATEMENT = "Customer ID:,1\nBilling Period Start:,11/01/2017\nBilling Period End:,11/30/2017\n"


def landed(tmp_path, content):
    return land(bills=[write_files(tmp_path, {"bill.csv": content}) / "bill.csv"])


@pytest.mark.parametrize(
    "body",
    [
        "Amount ($),Source Billing Period Start,Line Item,ADJ\n1234.50,10/01/2017,1370,A\n",
        "Line Item,ADJ,Name,Source Period,Amount\n1370,A,Reserve, Day-ahead,10/1/2017,1234.50\n",
        'Line Item,ADJ,Name,Source Period,Amount,Note\n1370,A,x,10/01/2017,"$1,234.50",7\n',
        "Item,Flag,Text,For,Total\n1370,A,Reserve,10/15/2017,1234.50\n",
    ],
)
def test_a_statements_columns_are_found_by_their_header(tmp_path, body):
    lines = landed(tmp_path, STATEMENT + body)
    assert lines.cells("bill_lines", "line_item", "is_adjustment", "source_month", "amount") == [
        ("1370", "true", "10/01/2017", "1234.50")
    ]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (STATEMENT + "1370,,Reserve,,1,234.50\n", "not_a_date"),
        (STATEMENT + "Line Item,Name,Amount\n1370,Reserve,1,234.50\n", "bad_bill_line"),
        (STATEMENT + "Line Item,Amount,Prior Amount\n1370,1,2\n", "doubled_column"),
        (STATEMENT, "cut_short"),
        (STATEMENT.replace("11/30", "10/30") + "1370,,Reserve,,1\n", "not_a_date"),
        (month_to_date(1, 6, {1370: [10]}).partition("CREDITS")[0], "cut_short"),
        (month_to_date(1, 6, {1370: [10]}).replace(",11/02/2017,", ",02/11/2017,"), "not_a_date"),
        (month_to_date(1, 6, {1370: [10]}) + "1375,,Late,,5.00\n", "rows_after_end"),
    ],
)
def test_a_bill_that_could_be_misread_is_refused(tmp_path, content, kind):
    assert [fault[0] for fault in landed(tmp_path, content).faults()] == [kind]


def test_a_statement_that_stops_before_its_total_gets_a_warning(tmp_path):
    cut = statement(1, 1, 30, {1370: 5}).partition(",,Total")[0]
    assert [fault[0] for fault in landed(tmp_path, cut).faults("warning")] == ["no_total"]


def test_a_footnote_may_follow_a_bill_and_so_may_another_bill(tmp_path):
    footnote = '"1 A footnote,\n \nof three lines."\n'
    both = month_to_date(1, 6, {1370: [10]}) + footnote + weekly(2, day(9), [2], [4])
    assert landed(tmp_path, both).cells("download_titles", "layout", "customer_name") == [
        ("month_to_date", name_of(1)),
        ("weekly", name_of(2)),
    ]
