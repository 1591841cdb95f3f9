"""Checks that could pass in silence, or raise a false alarm."""

import re
import shutil
from decimal import Decimal

from checking import ALDER, add, download, edit_input, exported, under_verdict, write_member
from support import msrs, query, read_csv, write_files

ORCH = "ORCh_ALDER_2021"
NOVEMBER = ("11/01/2021", "11/30/2021")


def xml_rows(once, sample):
    (path,) = exported(once, sample, "xml").glob(f"{ORCH}*")
    return [
        row for row in re.findall("<ROW>.*</ROW>", path.read_text("utf-8")) if ">2021-11" in row
    ]


def rowset(*rows):
    return f"<ROWSET>{''.join(rows)}</ROWSET>"


def test_repeats_count_once_where_rows_share_a_line(once, sample, tmp_path):
    rows = xml_rows(once, sample)
    rows[14] = re.sub("<DA_OPRES_CHARGE>", "<DA_OPRES_CHARGE>1", rows[14])
    no_local_charge = [re.sub("<(BAL_OPRES_LOCAL[A-Z_]*)>.*</\\1>", "", row) for row in rows]
    write_files(tmp_path / "pjm", {"one_line.xml": rowset(*no_local_charge, no_local_charge[0])})
    nothing = download(once, sample, "DASRChCr_ALDER").keep(*NOVEMBER)
    nothing.rows.clear()
    nothing.save(tmp_path / "pjm")
    (bill,) = (sample.inputs / "from_pjm/bill").iterdir()

    twice = ("--bill", bill, "--bill", bill)
    printed = msrs("check", tmp_path / "pjm", *twice, "--out", tmp_path / "out", expect=1).out
    assert "Checked 30 rows: 1 variance (1 formula)." in printed
    assert "column bal_opres_local_constraint_charge: No row has this element" in printed
    tie_out = read_csv(tmp_path / "out/bill_tie_out.csv")
    assert len(tie_out) == 7
    # The empty DASRChCr says that ALDER owed nothing on this line.
    (line,) = (row for row in tie_out if (row["month"], row["line_item"]) == ("2021-11-01", "1365"))
    assert (line["billed"], line["computed"]) == ("1423511.39", "0.00")


def test_what_would_be_misread_is_refused(once, sample, tmp_path):
    first, second = xml_rows(once, sample)[:2]
    (bill,) = (sample.inputs / "from_pjm/bill").iterdir()
    write_files(
        tmp_path,
        {
            "no_account.xml": rowset(first, re.sub("<CUSTOMER_ID>.*</CUSTOMER_ID>", "", second)),
            "bill.csv": bill.read_text("utf-8").replace("11/30/2021", "30/11/2021"),
            "other.xml": rowset("<ROW><BLI_ID>1</BLI_ID></ROW>"),
            "theirs/variances.csv": "my own notes\n",
        },
    )
    options = {"cwd": tmp_path, "expect": 2}
    printed = msrs("check", "no_account.xml", "--bill", "bill.csv", "--out", "out", **options).err
    assert "no_account.xml, line 1, column customer_id: This cell is required" in printed
    assert "bill.csv, line 7, column billing period end" in printed
    assert "other.xml" in msrs("check", "other.xml", "--out", "out", **options).err
    assert "variances.csv" in msrs("check", "other.xml", "--out", "theirs", **options).err
    assert (tmp_path / "theirs/variances.csv").read_text() == "my own notes\n"


def test_a_month_that_the_inputs_cannot_total_raises_no_false_alarm(once, sample, tmp_path):
    """In November ALDER's load starts on the 16th. In March only its DaORCong was downloaded."""
    inputs = write_member(tmp_path / "inputs", ALDER)
    (inputs / "opres_market.csv").unlink()
    (inputs / "balancing_charges.csv").unlink()
    edit_input(inputs / "da_load.csv", lambda row: not "11/01" <= row["ept_hour_ending"] < "11/16")
    edit_input(
        inputs / "negative_congestion.csv",
        lambda row: row.update(mth_total_pjm_load_plus_exports=""),
    )

    days = download(once, sample, ORCH).keep("11/16/2021", "11/30/2021")
    for row in days.rows:
        row.update({name: "0" for name in row if name.startswith("bal_opres")})
    days.save(tmp_path / "pjm")
    months = download(once, sample, "DaORCong_ALDER")
    november = months.at("11/01/2021")
    load = round(sum(Decimal(r["da_load"]) + Decimal(r["da_opres_exports"]) for r in days.rows), 3)
    pool, total = (
        Decimal(november["tot_neg_ex_cong"]),
        Decimal(november["mth_total_pjm_load_plus_exports"]),
    )
    november.update(
        mth_load_plus_exports=load,
        da_opres_charge=sum(Decimal(row["da_opres_charge"]) for row in days.rows),
        neg_cong_da_opres_ch=round(pool * load / total, 2),
    )
    months.save(tmp_path / "pjm")

    printed = msrs("check", "pjm", "--inputs", inputs, "--out", "out", cwd=tmp_path).out
    assert under_verdict(printed).startswith("Checked 16 rows: no variances.\n1 row not checked")
    lines = query(tmp_path / "out/check.duckdb", "from fct_checked_line_items")
    assert {(line["month"].year, line["difference"]) for line in lines} == {(2021, 0)}


def test_a_total_is_not_blamed_on_a_difference_within_tolerance(once, sample, tmp_path):
    report = download(once, sample, "DASRChCr_ALDER").keep("11/09/2021", "11/09/2021")
    add(report.at("11/09/2021 18"), "rt_load", "0.000001")
    add(report.at("11/09/2021 18"), "total_pjm_rt_load", "5000")
    report.save(tmp_path / "pjm")
    inputs = shutil.copytree(sample.inputs, tmp_path / "inputs")
    # Thirds that add up to 1, and to 1.000001 once they are rounded.
    with (inputs / "resource_owners.csv").open("a") as file:
        header = list(read_csv(inputs / "resource_owners.csv")[0])
        for owner, share in ((90101, "0.66666666"), (90102, "0.16666667"), (90103, "0.16666667")):
            cells = {"mrkt_resrc_id": "7", "customer_id": str(owner), "resrc_own_share": share}
            file.write(",".join(cells.get(name, "") for name in header) + "\n")

    command = ("check", "pjm", "--inputs", inputs, "--whole-market", "--out", "out")
    msrs(*command, cwd=tmp_path, expect=1)
    causes = {
        row["column_number"]: row["cause"] for row in read_csv(tmp_path / "out/variances.csv")
    }
    assert causes["1365.13"] == "input"

    (inputs / "dasr_market.csv").unlink()
    edit_input(inputs / "dasr_awards.csv", lambda row: row["customer_id"] == str(ALDER))
    assert "this is not the whole market" in msrs(*command, cwd=tmp_path, expect=2).err
