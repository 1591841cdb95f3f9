"""Which download stands, what PJM restated, and the marts that downloads alone fill."""

import random
import shutil
from collections import Counter
from datetime import date, datetime
from decimal import Decimal

import pytest
from checking import ALDER, add, checked, download, exported, under_verdict
from pjm_folder import day, orch, version, warned
from support import SHARED, msrs, needs_shared, query, read_csv, write_files

from msrs import catalogue

ORCH = "pjm_operating_reserve_charge_summary"


def standing(result, account):
    rows = result.query(f"from {ORCH} where customer_id = {account}")
    return {row["date"].day: row["da_opres_charge"] for row in rows}


class TestRanks:
    """Each account is one case."""

    @pytest.fixture
    def result(self, once):
        def prepare(folder):
            files = {
                "1 old.csv": orch(1, (1, 3), 4, {1: 10, 2: 20, 3: 30}),
                "1 new.csv": orch(1, (2, 4), 5, {2: 21, 4: 40}),
                "2 resettled.csv": orch(2, (1, 1), 4, {1: 11}, counter=10),
                "2 fetched later.csv": orch(2, (1, 1), 9, {1: 10}, counter=2),
                "3 old.csv": orch(3, (1, 3), 2, {1: 10, 2: 20, 3: 30}),
                "3 new.csv": orch(3, (1, 30), 3, {1: 10, 2: 20}),
                "4 old.csv": orch(4, (1, 1), 4, {1: 10}),
                "4 empty.csv": orch(4, (1, 1), 5, {}),
                "5 resettled.csv": orch(5, (1, 1), 4, {1: 11}, counter=1),
                "5 original.csv": orch(5, (1, 1), 3, {1: 10}),
                "5 empty.csv": orch(5, (1, 1), 5, {}),
                "6 early.csv": orch(6, (1, 2), 9, {1: 10}),
                "6 late.csv": orch(6, (6, 7), 9, {7: 10}),
                "7 one.csv": orch(7, (1, 1), 4, {1: 10}),
                "7 copy.csv": orch(7, (1, 1), 4, {1: 10}),
                "8.csv": orch(8, (1, 1), 4, {1: 10}).replace("Company 8", "Company 7"),
            }
            write_files(folder / "pjm", files)

        return checked(once, "ranks", prepare)

    @pytest.mark.parametrize(
        ("account", "days"),
        [
            pytest.param(1, {1: 10, 2: 21, 4: 40}, id="a later download stands whole"),
            pytest.param(2, {1: 11}, id="the Version comes before the time"),
            pytest.param(3, {1: 10, 2: 20, 3: 30}, id="no day from the creation date on"),
            pytest.param(4, {}, id="an empty download withdraws"),
            pytest.param(5, {1: 11}, id="no Version is the lowest one"),
            pytest.param(7, {1: 10}, id="a copy counts once"),
            pytest.param(8, {1: 10}, id="a row's ID decides its account"),
        ],
    )
    def test_what_stands(self, result, account, days):
        assert standing(result, account) == days

    def test_a_withdrawal_that_has_only_a_name_is_the_one_caution(self, result):
        (caution,) = result.query("from fct_cautions")
        assert (caution["kind"], caution["file"], caution["amount"]) == (
            "conflict",
            "pjm/4 empty.csv",
            10,
        )

    def test_a_restatement_names_its_determinants_and_its_dollars(self, result):
        rows = [r for r in read_csv(result.out / "restatements.csv") if r["customer_id"] in "12"]
        first, resettled, tenth = version(0), version(2), version(10)
        assert [list(row.values())[1:11] for row in rows] == [
            ["1", day(2), "", "1370", "3000.37", first, first, "20.00", "21.00", "1.00"],
            ["1", day(3), "", "1370", "", first, first, "30.00", "0.00", "-30.00"],
            ["2", day(1), "", "1370", "3000.37", resettled, tenth, "10.00", "11.00", "1.00"],
        ]
        assert (rows[0]["old_file"], rows[0]["new_file"]) == ("pjm/1 old.csv", "pjm/1 new.csv")
        assert ["2017-11", "1370", "6", "-37.00"] in map(str.split, result.printed.splitlines())

    def test_the_days_that_no_download_covers_are_named(self, result):
        assert warned(result, "days_not_covered") == [
            (None, "No ORCh download covers account 6 from 11/03/2017 to 11/05/2017.")
        ]

    def test_a_printed_row_says_where_and_when_it_came(self, result):
        (row,) = result.query(f"from {ORCH} where customer_id = 1 and date = '2017-11-04'")
        assert (row["file"], row["line"]) == ("pjm/1 new.csv", 7)
        assert row["created_at"] == datetime(2017, 11, 5, 9)

    def test_explain_cites_the_download_that_stands(self, result):
        figure = ("--customer", "A1", "--column", "1370.01", "--at", day(2))
        assert "= 21.00  [pjm/1 new.csv, line 6]" in msrs("explain", result.out, *figure).out


def test_downloads_that_cannot_be_ranked_must_agree_within_the_checked_days(tmp_path):
    files = {
        "a.csv": orch(1, (1, 4), 9, {1: 10, 2: 20, 3: 30, 4: "n/a"}),
        "b.csv": orch(1, (1, 4), 9, {1: 11, 2: 20, 4: "n/a"}),
    }
    write_files(tmp_path / "pjm", files)
    msrs("check", "pjm", "--out", "out", "--end", day(3), cwd=tmp_path, expect=1)
    cautions = read_csv(tmp_path / "out/cautions.csv")
    assert [(row["kind"], row["line_item"], row["amount"]) for row in cautions] == [
        ("conflict", "1370", "40.00"),
        ("conflict", "1375", "0.00"),
    ]
    assert cautions[0]["message"].startswith("pjm/a.csv, line 6: pjm/b.csv covers the same day")
    one_day = ("--start", "2017-11-02", "--end", day(2))
    printed = msrs("check", "pjm", "--out", "out", *one_day, cwd=tmp_path).out
    assert under_verdict(printed).startswith("Checked 1 row: no variances.")


def random_pile(rng):
    """Downloads as (days, created, counter, loads), no two of them made on one day."""
    pile = []
    for created in rng.sample(range(2, 31), rng.randint(1, 8)):
        first = rng.randint(1, min(created, 12))
        days = range(first, rng.randint(first, 14) + 1)
        settled = [n for n in days if n < created + rng.choice((0, 0, 1))]
        loads = {n: rng.choice((n, n, 50 + n)) for n in settled if rng.random() < 0.75}
        pile.append((days, created, rng.choice((0, 0, 1, 2, 10, None)), loads))
    return pile


def by_the_rule(pile):
    """Each day's loads, from the download that stands to the one that ranks last."""
    seen = [counter for _, _, counter, loads in pile if loads and counter is not None]

    def rank(each):
        _, created, counter, loads = each
        return counter if loads and counter is not None else min(seen, default=0), created

    return {
        n: [
            loads.get(n)
            for days, created, _, loads in sorted(pile, key=rank, reverse=True)
            if n in loads or (n in days and n < created - 3 * (n > max(loads, default=0)))
        ]
        for n in range(1, 15)
    }


def test_random_piles_give_what_their_standing_versions_give(tmp_path):
    rng, files, expected, restated = random.Random(10), [], {}, Counter()
    for account in range(1, 41):
        pile = random_pile(rng)
        if any(loads for *_, loads in pile):
            files += [orch(account, days, at, loads, n) for days, at, n, loads in pile]
            for n, loads in by_the_rule(pile).items():
                if loads and loads[0]:
                    expected[account, date(2017, 11, n)] = loads[0]
                restated[account] += (loads[0] or 0) - (loads[-1] or 0) if loads else 0
    files += rng.sample(files, 5)
    rng.shuffle(files)
    names = (
        f"{rng.choice('abc')}/{rng.getrandbits(40):x}{rng.choice(('.csv', ''))}" for _ in files
    )
    write_files(tmp_path / "pjm", dict(zip(names, files, strict=True)))

    msrs("check", "pjm", "--out", "out", cwd=tmp_path, expect=None)
    check = tmp_path / "out/check.duckdb"
    assert len(expected) > 150
    assert not query(check, "from fct_cautions where caution_id not like '%-name'")
    assert not query(check, "from fct_findings")
    # Daily reports name no hour, and the calendar still has their year.
    assert len(query(check, "from dim_hours where year(operating_date) = 2017")) == 8760
    for table in (ORCH, ORCH.replace("pjm_", "rpt_")):
        rows = query(check, f"select customer_id, date, da_opres_charge from {table}")
        assert sorted(tuple(row.values()) for row in rows) == sorted(
            (*key, load) for key, load in expected.items()
        )
    nets = query(
        check, "select customer_id, sum(difference) as net from fct_restatements group by 1"
    )
    assert {r["customer_id"]: r["net"] for r in nets if r["net"]} == {
        account: net for account, net in restated.items() if net
    }


class TestMartsFromDownloads:
    """All of the sample's reports, with one charge misprinted."""

    @pytest.fixture
    def result(self, once, sample):
        def prepare(folder):
            shutil.copytree(exported(once, sample), folder / "pjm")
            report = download(once, sample, "DASRChCr_ALDER")
            add(report.at("11/09/2021 18"), "base_dasr_charge", 100)
            report.save(folder / "pjm")

        return checked(once, "marts-alone", prepare)

    def test_the_reports_and_the_line_items_are_recomputed(self, result, sample):
        tables = [layout.meta["table"] for layout in catalogue.reports().values()]
        for table in (*tables, "fct_billing_line_items", "fct_daily_line_items", "dim_accounts"):
            everything = f"from {table} order by all"
            assert result.query(everything) == query(sample.out, everything), table
        for table, key in (
            ("dim_resources", "mrkt_resrc_name"),
            ("dim_registrations", "customer_id"),
        ):
            named = f"select distinct {key} from {table} order by all"
            assert result.query(named) == query(sample.out, named)

    def test_the_printed_rows_keep_the_misprint(self, result):
        (row,) = result.query(
            f"from pjm_dasr_summary where customer_id = {ALDER} and hour_ending = 18"
            " and operating_date = '2021-11-09'"
        )
        assert (row["base_dasr_charge"], row["utc_end"]) == (
            Decimal("1057.92"),
            datetime(2021, 11, 9, 23),
        )

    def test_export_uses_the_check(self, result, once, sample, tmp_path):
        def body(path):
            title, account, *rest = path.read_text("utf-8").splitlines()
            return title, account.partition("Report Creation")[0], rest

        msrs("export", result.out, "--to", tmp_path / "csv")
        ours, built = (
            sorted(each.iterdir()) for each in (tmp_path / "csv", exported(once, sample))
        )
        assert list(map(body, ours)) == list(map(body, built))
        assert body(ours[0])[1] == "Customer Account:,Alder Power,"

        msrs("export", result.out, "--to", tmp_path, "--format", "parquet", "--report", "DASRChCr")
        assert [path.stem for path in tmp_path.glob("pjm_*")] == ["pjm_dasr_summary"]
        assert (tmp_path / "fct_restatements.parquet").exists()


@needs_shared
@pytest.mark.cases
def test_the_worked_mornings(tmp_path):
    printed = msrs("check", SHARED / "cases/desk/mornings", "--out", tmp_path, expect=1).out
    check = tmp_path / "check.duckdb"
    assert len(query(check, "from pjm_dasr_summary")) == 297
    assert read_csv(tmp_path / "variances.csv") == []
    lines = query(check, "from fct_billing_line_items where amount <> 0")
    assert {(r["customer_id"], r["line_item"]): str(r["amount"]) for r in lines} == {
        (7001, 1365): "1296841.15",
        (7001, 2365): "1227755.38",
        (7001, 1370): "251238.01",
        (7002, 1365): "417054.99",
        (7002, 1370): "227604.55",
        (7002, 1375): "15932.15",
    }
    for name, period in (("bill_tie_out.csv", "2017-11-01"), ("daily_tie_out.csv", "2017-11-05")):
        (row,) = (r for r in read_csv(tmp_path / name) if r["difference"] not in ("", "0.00"))
        assert [*list(row.values())[:3], row["difference"]] == ["7001", period, "1370", "30.00"]
    assert printed.count("If it is a download that failed") == 1


@needs_shared
@pytest.mark.cases
def test_the_worked_resettlement(tmp_path):
    msrs("check", SHARED / "cases/desk/resettled", "--out", tmp_path, expect=1)
    check = tmp_path / "check.duckdb"
    assert all("/first/" in row["file"] for row in query(check, "from pjm_dasr_summary"))
    nets = "select customer_id, line_item, sum(difference)::text from fct_restatements group by all"
    assert {tuple(row.values()) for row in query(check, nets)} == {
        (7001, 1365, "-6742.72"),
        (7002, 1365, "-718.78"),
    }
    tied = read_csv(tmp_path / "bill_tie_out.csv")
    assert [(row["customer_id"], row["difference"], row["status"]) for row in tied] == [
        ("7001", "0.00", "checked"),
        ("7002", "-8.00", "checked"),
    ]
