"""What is exported for one account has nothing of another's, and nothing private."""

import shutil

import duckdb
import pytest
from checking import ALDER, BIRCH, checked
from pjm_folder import no_congestion, orch, statement
from support import query, write_files

from msrs.commands.export import export
from msrs.errors import Refusal

OURS, THEIRS = 70001, 70002


def tables(folder):
    """Each exported file's rows, as dicts."""
    found = {}
    for path in folder.glob("*.parquet"):
        rows = duckdb.read_parquet(str(path))
        found[path.stem] = [dict(zip(rows.columns, row, strict=True)) for row in rows.fetchall()]
    return found


def words_in(folder, words):
    """Each word that a file has, in its name, its footer or a cell."""
    texts = {path.name: path.read_text("utf-8") for path in folder.glob("*.[cx][sm][vl]")}
    for name, rows in tables(folder).items():
        footer = duckdb.sql(f"from parquet_kv_metadata('{folder / name}.parquet')")
        cells = {str(cell) for row in rows for cell in row.values()}
        texts[name] = " ".join(cells) + str(footer.select("value").fetchall())
    assert texts
    return {(name, word) for name, text in texts.items() for word in words if word in name + text}


@pytest.mark.parametrize("file_format", ["parquet", "csv", "xml"])
def test_a_builds_export_names_no_other_account(sample, tmp_path, file_format):
    others = query(
        sample.out,
        f"""
        select unnest([customer_code, customer_name]) as word from dim_accounts
        where customer_id <> {ALDER}
        union select mrkt_resrc_name from fct_da_sync_hours where customer_id <> {ALDER}
        union select unnest([end_use_customer, edc_account_number]) from dim_registrations
        """,
    )
    export(sample.out, tmp_path, file_format, customer="ALDER")
    assert len(others) > 20
    assert words_in(tmp_path, [row["word"] for row in others]) == set()


def test_a_builds_export_keeps_the_accounts_own_rows_whole(sample, tmp_path):
    export(sample.out, tmp_path, "parquet", customer="ALDER")
    found = tables(tmp_path)
    assert [row["mrkt_resrc_name"] for row in found.pop("dim_resources")] == ["Alder Creek CC 1"]
    assert {row["line_item"] for row in found.pop("dim_line_items")} == {
        row["line_item"] for row in found["fct_billing_line_items"]
    }
    assert len(found) > 15
    for name, rows in found.items():
        own = "" if name in ("dim_hours", "dim_report_columns") else f"where customer_id = {ALDER}"
        stored = query(sample.out, f"from {name} {own}")
        assert sorted(map(repr, rows)) == sorted(map(repr, stored)), name


@pytest.fixture
def result(once):
    """Two accounts with a finding, a note and a caution each, in a folder with a telling name."""

    def prepare(folder):
        files = {
            "notes.csv": "finding_id,decision,note\n",
            "pjm/SECRET/cut.xls": b"\xd0\xcf\x11\xe0\x00",
        }
        for account, load, line in ((OURS, 10, 1400), (THEIRS, 87654, 1987)):
            report = orch(account, (1, 30), "12/04/2017", dict.fromkeys(range(1, 31), load))
            files[f"pjm/SECRET/{account}.csv"] = report
            files[f"pjm/SECRET/{account} bill.csv"] = statement(
                account, 1, 30, {1370: 30 * load + 5, line: load, 1365: load}
            )
            files[f"pjm/SECRET/{account} none.csv"] = no_congestion(account)
            files["notes.csv"] += f"bill-{account}-20171101-1370,disputed,SECRET as for {THEIRS}\n"
        write_files(folder, files)

    return checked(once, "two-accounts", prepare, "--notes", "notes.csv")


def test_a_checks_export_has_no_other_account_no_note_and_no_path(result, tmp_path):
    words = [str(THEIRS), "87654", "SECRET", "notes.csv"]
    export(result.out, tmp_path / "all", "parquet")
    assert {word for _, word in words_in(tmp_path / "all", words)} == set(words)

    export(result.out, tmp_path / "one", "parquet", customer=str(OURS))
    assert words_in(tmp_path / "one", words) == set()
    found = tables(tmp_path / "one")
    assert [(row["finding_id"], row["amount"]) for row in found["fct_findings"]] == [
        (f"bill-{OURS}-20171101-1370", 5)
    ]
    lines = {row["line_item"] for row in found["dim_line_items"]}
    assert lines & {1400, 1987} == {1400}
    assert not found.keys() & {"fct_verdict", "fct_notes", "fct_lines_to_recompute"}
    assert "follows_accepted" not in found["fct_findings"][0]


def test_a_table_or_a_text_that_is_added_later_is_left_out(result, tmp_path):
    shutil.copy(result.out / "check.duckdb", tmp_path)
    with duckdb.connect(tmp_path / "check.duckdb") as connection:
        connection.execute(
            f"create table fct_later as select {OURS} as customer_id;"
            " alter table fct_accruals add column later varchar[] default ['SECRET']"
        )
    export(tmp_path, tmp_path / "one", "parquet", customer=str(OURS))
    assert not (tmp_path / "one/fct_later.parquet").exists()
    assert "later" not in duckdb.read_parquet(str(tmp_path / "one/fct_accruals.parquet")).columns


def test_a_range_keeps_a_finding_with_a_day_in_it_and_a_caution_with_no_date(result, tmp_path):
    for name, start in (("within", "11/15/2017"), ("after", "12/01/2017")):
        export(result.out, tmp_path / name, "parquet", start=start, end="12/31/2017")
    within, after = tables(tmp_path / "within"), tables(tmp_path / "after")
    assert [len(each["fct_findings"]) for each in (within, after)] == [2, 0]
    assert [len(each["fct_opres_days"]) for each in (within, after)] == [32, 0]
    assert [row["kind"] for row in after["fct_cautions"]] == ["not_read"]


@pytest.mark.parametrize("earlier", [None, str(BIRCH)])
def test_an_export_is_not_left_among_files_of_other_accounts(sample, tmp_path, earlier):
    export(sample.out, tmp_path, "parquet", "ORCh", earlier)
    with pytest.raises(Refusal, match="may hold other accounts"):
        export(sample.out, tmp_path, "parquet", "DaORCong", "ALDER")
    export(sample.out, tmp_path, "parquet", "DaORCong", earlier)
    assert (tmp_path / "rpt_da_negative_congestion_summary.parquet").exists()


def test_a_code_of_two_accounts_is_refused(sample, tmp_path):
    shutil.copy(sample.out / "msrs.duckdb", tmp_path)
    with duckdb.connect(tmp_path / "msrs.duckdb") as connection:
        connection.execute(
            "create table twins as select * replace ('ALDER' as customer_code) from dim_accounts;"
            " create or replace view dim_accounts as from twins"
        )
    with pytest.raises(Refusal, match=f"{ALDER}, {BIRCH}.* all have the code"):
        export(tmp_path, tmp_path / "to", "parquet", customer="ALDER")
    assert not list(tmp_path.glob("to/*.parquet"))
