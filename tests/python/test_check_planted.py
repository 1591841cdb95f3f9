"""An error in every computed column and every determinant, each on a row of its own.

Each is planted as PJM would make it: whatever is computed from the wrong figure follows it.
The inputs are the whole market, whose totals never move, so no error reaches another row.
"""

from collections import defaultdict
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import pytest
from checking import Download, checked, exported, period
from reference import rounded, to_decimal
from support import SEEDS, read_csv

from msrs import catalogue


def base_obligation(r):
    shared = 0 if r.total_pjm_dasr_demand_difference else r.tot_pjm_clrd_additional_dasr_mwh
    return (r.tot_pjm_clrd_base_dasr_mwh + shared) * r.rt_load / r.total_pjm_rt_load


def additional_obligation(r):
    total = r.total_pjm_dasr_demand_difference
    return total and r.tot_pjm_clrd_additional_dasr_mwh * r.dasr_demand_difference / total


def dasr_rate(r):
    total = r.tot_pjm_base_adj_dasr_oblig + r.tot_pjm_additional_dasr_oblig
    return r.total_pjm_dasr_credits / total


def opres_charge(r):
    share = (r.da_load + r.da_opres_exports) / r.total_pjm_da_load_plus_exports
    return r.total_pjm_da_opres_credit * share


def tier2_credit(r):
    assigned = r.dsr_tier2_pjm_scheduled + r.dsr_tier2_pjm_added_mwh
    return r.srmcp * (assigned + r.dsr_tier2_self_scheduled_mwh - r.dsr_tier2_shortfall)


# By layout, with each formula after those of its operands. A list holds a formula's branches.
FORMULAS = {
    "pjm_dasr_summary": {
        "base_dasr_obligation": [base_obligation],
        "adjusted_base_dasr_oblig": [
            lambda r: max(
                r.base_dasr_obligation + r.bilateral_dasr_sales - r.bilateral_dasr_purchases, 0
            )
        ],
        "dasr_demand_difference": [
            lambda r: max(r.rt_load + r.dasr_load_reconciliation_energy - r.dasr_demand, 0)
        ],
        "additional_dasr_obligation": [additional_obligation],
        "base_dasr_charge": [lambda r: dasr_rate(r) * r.adjusted_base_dasr_oblig],
        "additional_dasr_charge": [lambda r: dasr_rate(r) * r.additional_dasr_obligation],
        "dasr_credit": [lambda r: r.dasrmcp * r.cleared_dasr_mwh],
    },
    "pjm_da_sync_reserve_credits": {
        "da_srmcp_cr": [lambda r: r.da_srmcp * (r.da_sync_self_mw + r.da_sync_pjm_mw)],
        "da_sync_res_opp_cost": [
            lambda r: r.da_cond_energy_cost + r.da_cond_startup_cost,
            lambda r: r.da_lmp * r.da_sync_pjm_mw - r.da_energy_offer_amt,
            lambda r: r.da_lmp * (r.da_lmp_des_mw - r.da_sched_energy_mw) - r.da_energy_offer_amt,
        ],
    },
    "pjm_operating_reserve_charge_summary": {
        "da_opres_charge": [opres_charge],
        "bal_opres_charge": [lambda r: r.bal_opres_for_rel_charge + r.bal_opres_for_dev_charge],
    },
    "pjm_operating_reserve_charge_summary_legacy": {"da_opres_charge": [opres_charge]},
    "pjm_da_negative_congestion_summary": {
        "neg_cong_da_opres_ch": [
            lambda r: (
                r.tot_neg_ex_cong * r.mth_load_plus_exports / r.mth_total_pjm_load_plus_exports
            )
        ]
    },
    "pjm_load_response_tier2_credits": {
        "dsr_srmcp_cr": [tier2_credit],
        "dsr_synch_res_loc_cr_cleared": [
            lambda r: max(r.dsr_synch_res_offer_amount - r.dsr_srmcp_cr, 0)
        ],
    },
}
# An account's figure above its PJM total would be a second error.
TOTALS = {
    "adjusted_base_dasr_oblig": "tot_pjm_base_adj_dasr_oblig",
    "dasr_demand_difference": "total_pjm_dasr_demand_difference",
    "additional_dasr_obligation": "tot_pjm_additional_dasr_oblig",
    "dasr_credit": "total_pjm_dasr_credits",
}
# No account has both ORCh and DaORCong for a month, since the one is checked against the other.
FILES = (
    *("DASRChCr_ALDER", "DASRChCr_BIRCH", "DASyncCr_ALDER", "DASyncCr_ELMGEN", "LRTier2Cr"),
    *("ORCh_ALDER", "ORCh_BIRCH_2008", "ORCh_CEDAR_2008", "ORCh_DOGWD_2008", "ORCh_ELMGEN"),
    *("ORCh_FIRGEN_2008", "ORCh_GUMVRT", "DaORCong_BIRCH", "DaORCong_CEDAR", "DaORCong_DOGWD"),
)
KEYS = ("customer_id", "ept_hour_ending", "gmt_hour_ending", "date", "month", "version")
COLUMNS = [
    (layout, column)
    for layout in catalogue.reports().values()
    for column in layout.columns
    if column.name not in (*KEYS, layout.item)
]


def is_within_totals(row):
    return all(Decimal(row[n]) <= Decimal(row[total]) for n, total in TOTALS.items() if n in row)


def planted_row(layout, row, column):
    """The row with an error in one column, and the names of the columns that follow it."""
    if column.is_text:
        return {**row, column.name: "OTHER"}, []
    figures = [each.name for each in layout.columns if each.meta.get("unit")]
    true, wrong = (SimpleNamespace(**{n: Fraction(row[n]) for n in figures}) for _ in range(2))
    vars(wrong)[column.name] += Fraction(-1, 8) if column.name == "resrc_own_share" else 3
    followers = []
    for name, branches in FORMULAS[layout.name].items():
        scale, was = layout.by_name[name].scale, vars(true)[name]
        branch = next(each for each in branches if rounded(each(true), scale) == was)
        if name != column.name:
            vars(wrong)[name] = rounded(branch(wrong), scale)
            is_dollars = layout.by_name[name].meta["unit"] == "dollars"
            if abs(vars(wrong)[name] - was) > Fraction(1, 100 if is_dollars else 10**scale):
                followers.append(name)
    return {**row, **{n: f"{to_decimal(v):f}" for n, v in vars(wrong).items()}}, followers


def may_plant(layout, column, index):
    """A day's wrong total would be put down to another account's wrong load on that day."""
    is_summed = any(column.name in each.meta.get("total_of", []) for each in layout.columns)
    return layout.period != "date" or not (is_summed if index % 2 else "total_of" in column.meta)


def plant(once, sample, folder):
    """Writes the downloads, and returns the variances that each error should give."""
    paths = [path for name in FILES for path in exported(once, sample).glob(f"{name}*")]
    downloads = [Download(path) for path in paths]
    taken, expected = set(), defaultdict(list)
    for layout, column in sorted(COLUMNS, key=lambda each: each[1].is_text):
        candidates = [
            (each, index, *planted_row(layout, row, column))
            for each in downloads
            if each.layout is layout
            for index, row in list(enumerate(each.rows))[:: 1 + len(each.rows) // 150]
            if (each.name, index) not in taken and may_plant(layout, column, index)
        ]
        file, index, wrong, followers = max(
            (each for each in candidates if is_within_totals(each[2])),
            key=lambda each: len(each[3]),
        )
        true, file.rows[index] = file.rows[index], wrong
        taken.add((file.name, index))
        root = "formula" if column.name in FORMULAS[layout.name] else "input"
        for name in layout.by_name:
            if name == column.name or name in followers:
                expected[f"{layout.name}.{column.name}"].append(
                    {
                        "report": layout.abbreviation,
                        "customer_id": true["customer_id"],
                        "period": period(true),
                        "item_id": true.get(layout.item, ""),
                        "column_number": layout.by_name[name].number,
                        "column_name": name,
                        "pjm_value": wrong[name],
                        "our_value": true[name],
                        "difference": ""
                        if column.is_text
                        else f"{Decimal(wrong[name]) - Decimal(true[name]):f}",
                        "cause": root if name == column.name else "carried",
                        "file": f"pjm/{file.name}",
                        "line": str(6 + index),
                        "item_key": "",
                    }
                )
    for each in downloads:
        each.save(folder / "pjm")
    return expected


@pytest.fixture(scope="module", params=["alone", "inputs"])
def run(request, once, sample):
    """The check, and what it should find. With no inputs, only a broken formula shows,
    with all that it carries."""
    options = ["--inputs", SEEDS, "--whole-market"] if request.param == "inputs" else []
    result = checked(
        once, f"planted-{request.param}", lambda folder: plant(once, sample, folder), *options
    )
    expected = {
        name: variances if options or "formula" in [each["cause"] for each in variances] else []
        for name, variances in result.notes.items()
    }
    return result, expected


def by_value(variance):
    figures = ("pjm_value", "our_value", "difference") if variance["difference"] else ()
    return {**variance, **{name: Decimal(variance[name]) for name in figures}}


@pytest.mark.parametrize("name", [f"{layout.name}.{column.name}" for layout, column in COLUMNS])
def test_an_error_gives_exactly_its_variances(run, name):
    result, expected = run
    place = [result.notes[name][0][key] for key in ("file", "line")]
    found = [each for each in result.variances if [each["file"], each["line"]] == place]
    assert list(map(by_value, found)) == list(map(by_value, expected[name]))


def test_no_other_row_has_a_variance(run):
    result, expected = run
    assert result.code == 1
    assert {(each["file"], each["line"]) for each in result.variances} == {
        (each["file"], each["line"]) for variances in expected.values() for each in variances
    }


def test_each_error_is_a_finding_that_names_its_column(run):
    result, expected = run
    named = {
        (each["file"], each["line"], each["cause"], each["columns"])
        for each in read_csv(result.out / "findings.csv")
    }
    assert named == {
        (each["file"], each["line"], each["cause"], each["column_number"] or each["column_name"])
        for variances in expected.values()
        for each in variances
        if each["cause"] != "carried"
    }
