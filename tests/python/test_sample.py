"""The seeds are what their script writes, and they reach every branch of the reports."""

import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

import pytest
import reference
from reference import CONGESTION, DASR, OPRES, OPRES_LEGACY, SYNC, TIER2, Row

ROOT = Path(__file__).resolve().parents[2]
SEEDS = ROOT / "seeds"

Tables = dict[str, list[Row]]


@pytest.fixture(scope="module")
def unfiltered() -> Tables:
    return reference.Settlement(SEEDS, whole_market=True).unfiltered()


@pytest.fixture(scope="module")
def printed(unfiltered: Tables) -> Tables:
    return {
        table: [row for row in rows if reference.is_printed(table, row)]
        for table, rows in unfiltered.items()
    }


def test_the_script_reproduces_the_seeds(tmp_path: Path) -> None:
    subprocess.run([sys.executable, ROOT / "scripts" / "make_sample.py", tmp_path], check=True)
    names = sorted(path.name for path in tmp_path.iterdir())
    assert len(names) >= 18
    assert [n for n in names if (tmp_path / n).read_bytes() != (SEEDS / n).read_bytes()] == []


def test_the_sample_is_under_two_megabytes() -> None:
    assert 0 < sum(path.stat().st_size for path in SEEDS.glob("*.csv")) < 2_000_000


def half_cent(dollars: Fraction) -> bool:
    return dollars * 100 % 1 == Fraction(1, 2)


BRANCHES: dict[str, tuple[str, Callable[[Row], object]]] = {
    "additional reserve charged as base": (
        DASR,
        lambda r: (
            r["tot_pjm_clrd_additional_dasr_mwh"] > 0
            and r["total_pjm_dasr_demand_difference"] == 0
            and r["base_dasr_charge"] > 0
        ),
    ),
    "additional charge": (DASR, lambda r: r["additional_dasr_charge"] > 0),
    "obligation floored": (
        DASR,
        lambda r: 0 < r["base_dasr_obligation"] < r["bilateral_dasr_purchases"],
    ),
    "bilateral sale": (DASR, lambda r: r["bilateral_dasr_sales"] > 0),
    "negative demand": (DASR, lambda r: r["dasr_demand"] < 0),
    "negative reconciliation": (DASR, lambda r: r["dasr_load_reconciliation_energy"] < 0),
    "positive reconciliation": (DASR, lambda r: r["dasr_load_reconciliation_energy"] > 0),
    "kept for reconciliation alone": (DASR, lambda r: r["dasrmcp"] == 0),
    "DASR credit tie": (DASR, lambda r: half_cent(r["dasrmcp"] * r["cleared_dasr_mwh"])),
    "DASR charge tie": (
        DASR,
        lambda r: half_cent(
            r["total_pjm_dasr_credits"]
            * r["adjusted_base_dasr_oblig"]
            / (r["tot_pjm_base_adj_dasr_oblig"] + r["tot_pjm_additional_dasr_oblig"])
        ),
    ),
    "joint owner": (SYNC, lambda r: r["resrc_own_share"] < 1),
    "negative opportunity cost": (SYNC, lambda r: r["da_sync_res_opp_cost"] < 0),
    "exports": (OPRES, lambda r: r["da_opres_exports"] > 0),
    "balancing without load": (OPRES, lambda r: r["da_load"] == 0 and r["bal_opres_charge"] > 0),
    "local constraint": (OPRES, lambda r: r["bal_opres_local_constraint_charge"] > 0),
    "operating reserve tie": (
        OPRES,
        lambda r: half_cent(
            r["total_pjm_da_opres_credit"]
            * (r["da_load"] + r["da_opres_exports"])
            / r["total_pjm_da_load_plus_exports"]
        ),
    ),
    "earlier layout": (OPRES_LEGACY, lambda r: r["da_opres_charge"] and r["bal_opres_charge"]),
    "negative congestion": (CONGESTION, lambda r: r["neg_cong_da_opres_ch"] > 0),
    "shortfall above the assignment": (TIER2, lambda r: r["dsr_srmcp_cr"] < 0),
    "offer above the credit": (
        TIER2,
        lambda r: 0 < r["dsr_srmcp_cr"] < r["dsr_synch_res_offer_amount"],
    ),
    "offer below the credit": (
        TIER2,
        lambda r: 0 < r["dsr_synch_res_offer_amount"] < r["dsr_srmcp_cr"],
    ),
    "added credit alone": (
        TIER2,
        lambda r: r["dsr_srmcp_cr"] == r["dsr_synch_res_loc_cr_cleared"] == 0,
    ),
    "leading zeros": (TIER2, lambda r: r["edc_account_number"].startswith("00")),
    "comma in a name": (TIER2, lambda r: "," in r["end_use_customer"]),
}


@pytest.mark.parametrize("branch", BRANCHES)
def test_a_printed_row_reaches(printed: Tables, branch: str) -> None:
    table, reaches = BRANCHES[branch]
    assert any(map(reaches, printed[table]))


@pytest.mark.parametrize("table", [DASR, SYNC, CONGESTION, TIER2])
def test_each_filter_drops_rows(unfiltered: Tables, printed: Tables, table: str) -> None:
    assert 0 < len(printed[table]) < len(unfiltered[table])


def test_every_pair_of_opportunity_cost_flags_is_printed(printed: Tables) -> None:
    shown = {(str(row["mrkt_resrc_id"]), row["ept_hour_ending"]) for row in printed[SYNC]}
    flags = {
        (r["is_condenser"], r["has_secondary_reserve"])
        for r in reference.read(SEEDS, "da_sync_schedules")
        if (r["mrkt_resrc_id"], r["ept_hour_ending"]) in shown
    }
    assert len(flags) == 4


def test_a_resource_changes_hands(printed: Tables) -> None:
    sole_owners = defaultdict(set)
    for row in printed[SYNC]:
        if row["resrc_own_share"] == 1:
            sole_owners[row["mrkt_resrc_id"]].add(row["customer_id"])
    assert max(map(len, sole_owners.values())) == 2


def test_both_clock_changes_are_printed(unfiltered: Tables, printed: Tables) -> None:
    assert "11/07/2021 02*" in {row["ept_hour_ending"] for row in printed[DASR]}
    for table, day, length in ((DASR, "11/07/2021", 25), (SYNC, "03/12/2023", 23)):
        hours = {row["ept_hour_ending"] for row in unfiltered[table]}
        assert Counter(hour[:10] for hour in hours)[day] == length


def test_awards_add_up_to_the_cleared_reserve(unfiltered: Tables) -> None:
    awarded: dict[str, Fraction] = defaultdict(Fraction)
    cleared = {}
    for row in unfiltered[DASR]:
        hour = row["ept_hour_ending"]
        awarded[hour] += row["cleared_dasr_mwh"]
        cleared[hour] = row["tot_pjm_clrd_base_dasr_mwh"] + row["tot_pjm_clrd_additional_dasr_mwh"]
    assert len(cleared) == 721
    assert awarded == cleared
