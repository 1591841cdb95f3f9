"""Labels are kept, compared and exported, and nothing but a good build changes them."""

import re
import shutil
from decimal import Decimal

import duckdb
import pytest
import reference
from checking import Download, sample_check
from support import msrs, query, read_csv, write_files

from msrs.commands.diff import diff
from msrs.commands.explain import explain
from msrs.commands.export import export
from msrs.errors import Refusal
from msrs.store import database, history

RESTATED = "Re/stated 2"
HOUR = "01/05/2022 08"


def inputs(folder, reconciliation, extra_day, balancing="10", congestion=""):
    """A market of two accounts, with one day in January and one in another month."""
    return write_files(
        folder,
        {
            "customers.csv": "customer_id,customer_code\n1,ONE\n2,TWO",
            "dasr_market.csv": "ept_hour_ending,dasrmcp,tot_pjm_clrd_base_dasr_mwh,"
            f"tot_pjm_clrd_additional_dasr_mwh\n{HOUR},2,60,40",
            "dasr_awards.csv": "customer_id,mrkt_resrc_id,ept_hour_ending,cleared_dasr_mwh\n"
            f"2,9,{HOUR},100",
            "rt_load.csv": "customer_id,ept_hour_ending,rt_load,dasr_load_reconciliation_energy\n"
            f"1,{HOUR},100,{reconciliation}\n2,{HOUR},100,0",
            "da_bids.csv": f"customer_id,ept_hour_ending,demand_bids\n1,{HOUR},90\n2,{HOUR},90",
            "opres_market.csv": f"date,total_pjm_da_opres_credit\n01/05/2022,50\n{extra_day},70",
            "da_load.csv": f"customer_id,ept_hour_ending,da_load\n1,{HOUR},90\n1,{extra_day} 01,5",
            "balancing_charges.csv": "customer_id,date,east_deviations_charge\n"
            + (balancing and f"2,01/05/2022,{balancing}"),
            "negative_congestion.csv": "month,tot_neg_ex_cong\n"
            + (congestion and f"01/01/2022,{congestion}"),
        },
    )


def build(source, out, *options, expect=0):
    return msrs("build", source, "--out", out, "--whole-market", *options, expect=expect)


def stored(out):
    return {path.relative_to(out): path.read_bytes() for path in out.rglob("*.duckdb")}


@pytest.fixture
def kept(once):
    """The inputs first and second, built into out as "initial" and then as RESTATED."""

    def make(folder):
        first = inputs(folder / "first", 0, "12/31/2021")
        second = inputs(folder / "second", 20, "02/01/2022", balancing="", congestion="33")
        build(first, folder / "out", "--label", "initial")
        build(second, folder / "out", "--label", RESTATED)

    return once("history", make)


@pytest.fixture
def out(kept, tmp_path):
    return shutil.copytree(kept / "out", tmp_path / "out")


MOVED = [
    "1,2022-01-01,1365,100.00,120.00,20.00",
    "1,2022-01-01,1370,50.00,83.00,33.00",
    "2,2022-01-01,1365,100.00,80.00,-20.00",
    "2,2022-01-01,1375,10.00,0.00,-10.00",
]


def test_diff_writes_the_amounts_that_moved_in_the_months_that_both_cover(out, tmp_path):
    to = tmp_path / "new" / "moved.csv"
    printed = msrs("diff", out, "initial", RESTATED, "--to", to, expect=1).out
    header = "customer_id,month,line_item,old_amount,new_amount,difference"
    assert to.read_text("utf-8").splitlines() == [header, *MOVED]
    assert "in the 1 month that both cover, 4 amounts moved" in printed
    assert re.search(r'only "initial" covers.*2021-12', printed)
    assert re.search(rf'only "{RESTATED}" covers.*2022-02', printed)
    assert re.search(r"ONE +2022-01 +1365 +100\.00 +120\.00 +\+20\.00", printed)


def test_diff_names_the_determinants_that_moved_each_amount(out, capsys):
    diff(out, "initial", RESTATED)
    section = capsys.readouterr().out.partition("What moved them:\n")[2]
    blocks = [block.splitlines() for block in re.split(r"\n(?=\S)", section)]
    assert {title: [line.split()[0] for line in lines] for title, *lines in blocks} == {
        "ONE, 2022-01, line 1365": ["3000.77", "1365.24"],
        "TWO, 2022-01, line 1365": ["1365.24"],
        "ONE, 2022-01, line 1370": ["1370.30"],
        "TWO, 2022-01, line 1375": ["1375.37"],
    }
    assert f"Load Reconciliation Energy (MWh): 0.000000 to 20.000000 at {HOUR}" in section
    assert "Congestion ($): 0.00 to 33.00" in section


def test_diff_the_other_way_changes_the_signs(out, tmp_path):
    assert diff(out, RESTATED, "initial", tmp_path / "back.csv")
    differences = [row["difference"] for row in read_csv(tmp_path / "back.csv")]
    assert differences == ["-20.00", "-33.00", "20.00", "10.00"]


def test_diff_exits_0_when_nothing_moved_and_2_for_bad_usage(out, tmp_path):
    printed = msrs("diff", out, "initial", "initial", "--to", tmp_path / "none.csv").out
    assert "no amount moved" in printed
    assert read_csv(tmp_path / "none.csv") == []
    assert f"It has: initial, {RESTATED}." in msrs("diff", out, "initial", "final", expect=2).err
    assert "holds no build" in msrs("diff", tmp_path, "a", "b", expect=2).err
    before = stored(out)
    msrs("diff", out, "initial", RESTATED, "--to", out / "msrs.duckdb", expect=2)
    assert stored(out) == before


def test_diff_refuses_a_label_that_was_copied_in_from_another_folder(out, sample):
    shutil.copy(history.label_file(sample.out, "current"), out / "history")
    for labels in (("current", RESTATED), ("initial", "current")):
        with pytest.raises(Refusal, match="not built in the same folder"):
            diff(out, *labels)


def test_the_history_can_be_queried_in_sql(kept):
    for label, source in (("initial", "first"), (RESTATED, "second")):
        found = query(
            kept / "out",
            "select * exclude (label) from fct_label_line_items where label = ? order by all",
            [label],
        )
        assert found == reference.settle(kept / source, whole_market=True)[reference.BILLING]
    moved = query(
        kept / "out",
        "select * exclude (old_label, new_label) from fct_resettlements"
        " where old_label = 'initial' order by all",
    )
    assert [",".join(map(str, row.values())) for row in moved] == MOVED
    earlier = kept / "out" / "history" / "label-initial.duckdb"
    assert query(earlier, "select format_version, label from stored_build") == [
        {"format_version": 4, "label": "initial"}
    ]


@pytest.mark.parametrize(
    ("label", "version", "charge"), [("initial", "initial", "40.00"), (None, RESTATED, "60.00")]
)
def test_export_and_explain_take_a_label(out, tmp_path, capsys, label, version, charge):
    export(out, tmp_path / "to", report="DASRChCr", customer="ONE", label=label)
    (row,) = Download(tmp_path / "to" / "DASRChCr_ONE_20220105_20220105.csv").rows
    assert (row["version"], row["additional_dasr_charge"]) == (version, charge)
    explain(out, "ONE", "1365.02", HOUR, label=label)
    assert f"Additional DASR Charge ($) = {charge}" in capsys.readouterr().out


def test_a_kept_label_takes_other_results_only_with_replace(kept, out):
    before = stored(out)
    assert "--replace" in build(kept / "second", out, "--label", "initial", expect=2).err
    assert stored(out) == before

    build(kept / "second", out, "--label", "initial", "--replace")
    assert "in the 2 months that both cover" in msrs("diff", out, RESTATED, "initial").out
    assert query(out, "select label from build_info") == [{"label": "initial"}]
    other = history.label_file(out, RESTATED)
    assert other.read_bytes() == before[other.relative_to(out)]


def test_a_kept_label_may_be_built_again_with_the_same_results(kept, out):
    build(kept / "first", out, "--label", "initial")
    assert list(history.kept_labels(out)) == [RESTATED, "initial"]
    assert diff(out, "initial", RESTATED)


def test_current_is_always_replaced(kept, sample, tmp_path):
    out = shutil.copytree(sample.out, tmp_path / "out")
    build(kept / "first", out)
    assert list(history.kept_labels(out)) == ["current"]
    for path in (out, history.label_file(out, "current")):
        total = query(path, "select sum(amount) as total from fct_label_line_items")
        assert total == [{"total": Decimal(200 + 200 + 50 + 70 + 10)}]


def test_labels_that_differ_in_case_or_punctuation_get_files_of_their_own(tmp_path):
    labels = ("a", "A", "a/b", "a_b", "a.b", "..", "É")
    files = [history.label_file(tmp_path, label) for label in labels]
    assert {path.parent for path in files} == {tmp_path / "history"}
    assert len({path.name.lower() for path in files}) == len(labels)


@pytest.mark.parametrize("label", ["", "thirteen long", " a", "a\nb"])
def test_a_label_that_cannot_fill_version_is_refused(kept, out, label):
    assert "1 to 12" in build(kept / "first", out, "--label", label, expect=2).err


def test_a_newer_format_is_refused_and_left_as_it_is(kept, out, tmp_path):
    for path in out.rglob("*.duckdb"):
        with duckdb.connect(path) as connection:
            connection.execute("update stored_build set format_version = format_version + 1")
    before = stored(out)
    for command in (
        ("build", kept / "first", "--out", out, "--whole-market"),
        ("diff", out, "initial", RESTATED),
        ("export", out, "--to", tmp_path / "to"),
        ("explain", out, "--customer", "ONE", "--column", "1365.01", "--at", HOUR),
    ):
        assert "format 5, from a newer msrs" in msrs(*command, expect=2).err
    assert stored(out) == before


@pytest.mark.parametrize(
    "sql", [None, "create table mine as select 1", "create table stored_build as select 1 as x"]
)
def test_a_database_that_is_not_ours_is_refused(tmp_path, sql):
    path = tmp_path / "msrs.duckdb"
    if sql:
        with duckdb.connect(path) as connection:
            connection.execute(sql)
    else:
        path.write_text("not a database")
    with pytest.raises(Refusal, match="was not written by msrs"):
        database.read_stamp(path)


def test_a_check_into_the_same_folder_leaves_the_history_alone(once, sample):
    after = stored(sample_check(once, sample).out)
    before = stored(sample.out)
    assert [path.name for path in after.keys() - before.keys()] == ["check.duckdb"]
    assert before.items() <= after.items()
