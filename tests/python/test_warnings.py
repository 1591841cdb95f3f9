"""What is doubtful but can be settled is built, printed briefly and kept in input_issues."""

from decimal import Decimal

import pytest
from saved_forms import land
from support import msrs, query, write_files

HOURS = [f"11/01/2017 {hour:02}" for hour in range(1, 25)]
LOAD = "customer_id,ept_hour_ending,rt_load\n"
FILES = {
    "customers.csv": "customer_id,customer_code\n1,ONE\n",
    "dasr_market.csv": "ept_hour_ending,dasrmcp,tot_pjm_clrd_base_dasr_mwh,1365.13,1365.18,"
    "1365.24,1365.26,1365.19\n" + "".join(f"{hour},1,10,100,10,100,0,10\n" for hour in HOURS),
    "rt_load/a.csv": LOAD + "".join(f"1,{hour},5.0000005\n" for hour in HOURS[:3]),
    "rt_load/b.csv": LOAD + "".join(f"1,{h},5.000001\n" for h in [HOURS[2], *HOURS[5:]]),
    "opres_market.csv": "date,1370.11,1370.13\n11/01/2017,100,1000\n",
    "da_load.csv": "customer_id,ept_hour_ending,da_load,meter\n"
    + "".join(f"1,{hour},5,A\n" for hour in HOURS),
    "negative_congestion.csv": "month,tot_neg_ex_cong\n2017-11,300\n",
    "registrations.csv": "registration_id,customer_id,edc_account_number,end_use_customer,subzone\n"
    "1,1,001,Mill,Atlantis\n",
    "tier2_prices.csv": "subzone,ept_hour_ending,srmcp\nATLANTIS,10/01/2022 01,3\n",
    "tier2_assignments.csv": "registration_id,ept_hour_ending,dsr_tier2_pjm_scheduled\n"
    "1,10/01/2022 01,2\n",
    "budget.csv": "year,amount\n",
}
EPT = "ept_hour_ending"
WARNINGS = {
    ("rounded", "rt_load/a.csv", 2, "rt_load", "5.0000005"): "3 cells were rounded",
    ("repeated_row", "rt_load/b.csv", 2, None, "customer_id 1, 11/01/2017 03"): "a.csv, line 4",
    ("gap_in_hours", "rt_load/a.csv", None, EPT, "11/01/2017 04"): "lacks 2 of the hours",
    ("incomplete_month", "negative_congestion.csv", 2, "month", "11/01/2017"): "1 of its 30 days",
    ("unknown_subzone", "registrations.csv", 2, "subzone", "Atlantis"): "five subzones",
    ("unknown_subzone", "tier2_prices.csv", 2, "subzone", "ATLANTIS"): "five subzones",
    ("outside_product_period", "tier2_assignments.csv", 2, EPT, None): "10/01/2022",
    ("load_without_bids", None, None, None, None): "no da_bids",
    ("ignored_column", "da_load.csv", 1, "meter", None): "absent: da_opres_exports",
    ("ignored_file", "budget.csv", None, None, None): "is ignored",
}


@pytest.fixture(scope="module")
def warned(once):
    def make(folder):
        printed = msrs("build", write_files(folder / "in", FILES), "--out", folder).out
        (folder / "printed.txt").write_text(printed, "utf-8")

    return once("warned", make)


def kept(folder):
    return {
        (row["kind"], row["file"], row["line"], row["column_name"], row["value"]): row["message"]
        for row in query(folder, "from input_issues where severity = 'warning'")
    }


@pytest.mark.parametrize("warning", WARNINGS, ids=lambda warning: warning[0])
def test_a_warning_is_kept_and_printed(warned, warning):
    message = kept(warned)[warning]
    assert WARNINGS[warning] in message
    assert message in (warned / "printed.txt").read_text("utf-8")


def test_there_is_one_line_for_each_warning_and_no_other(warned):
    assert kept(warned).keys() == WARNINGS.keys()
    assert (warned / "printed.txt").read_text("utf-8").count("Warning: ") == len(WARNINGS)


def test_the_doubtful_rows_are_settled(warned):
    loads = query(warned, "select rt_load, count(*) as hours from rpt_dasr_summary group by all")
    assert loads == [{"rt_load": Decimal("5.000001"), "hours": 22}]
    credits = query(warned, "select dsr_srmcp_cr from rpt_load_response_tier2_credits")
    assert credits == [{"dsr_srmcp_cr": 6}]


def test_data_that_is_not_read_is_named(tmp_path):
    load = FILES["rt_load/a.csv"]
    files = dict.fromkeys(["rt_load.csv", "rt_load (1).csv", "november/da_load.csv"], load)
    landed = land(write_files(tmp_path, files | {"README.txt": "Notes", "scans/a.pdf": "%PDF"}))
    assert landed.cells("rt_load", "source_file") == [("rt_load.csv",)] * 3
    assert [fault[:2] for fault in landed.faults("warning")] == [
        ("ignored_file", "november"),
        ("ignored_file", "rt_load (1).csv"),
    ]
