"""The oracle and the random markets are themselves right."""

import csv
from collections import Counter
from datetime import date
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
import random_market
import reference
from reference import BILLING, DASR, OPRES, TIER2, Row

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases"


def bag(rows: list[Row]) -> Counter[tuple[object, ...]]:
    return Counter(tuple(row.values()) for row in rows)


def like(example: object, text: str) -> object:
    if isinstance(example, date):
        return date.fromisoformat(text)
    return text if isinstance(example, str) else Decimal(text)


@pytest.mark.skipif(not CASES.is_dir(), reason="the worked cases are not at ../shared/cases")
@pytest.mark.parametrize("case", ["market", "member"])
def test_reference_gives_the_worked_cases(case: str) -> None:
    tables = reference.settle(CASES / case / "inputs", whole_market=case == "market")
    files = sorted((CASES / case / "expected").glob("*.csv"))
    assert {path.stem for path in files} == {t for t, rows in tables.items() if rows} - {BILLING}
    for path in files:
        rows = tables[path.stem]
        with path.open(encoding="utf-8", newline="") as file:
            header, *lines = csv.reader(file)
        assert list(rows[0]) == header
        expected = Counter(tuple(map(like, rows[0].values(), line)) for line in lines)
        assert bag(rows) == expected, path.stem


@pytest.fixture(scope="module")
def market(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("market")
    random_market.write_market(folder, seed=1)
    return folder


def test_billing_lines_of_a_small_market(tmp_path: Path) -> None:
    hours = ("01/31/2023 23", "01/31/2023 24")  # both in February by GMT
    files = {
        "customers": "customer_id,customer_code\n1,A\n2,B",
        "resources": "mrkt_resrc_id,mrkt_resrc_name,mrkt_resrc_type,subzone\n9,Unit,GEN,PJM RTO",
        "resource_owners": "mrkt_resrc_id,customer_id,resrc_own_share\n9,2,0.5",
        "da_sync_prices": "subzone,ept_hour_ending,da_srmcp"
        + "".join(f"\nPJM RTO,{hour},2.01" for hour in hours),
        "da_sync_schedules": "mrkt_resrc_id,ept_hour_ending,da_sync_pjm_mw,da_lmp"
        + "".join(f"\n9,{hour},1,30" for hour in hours),
        "opres_market": "date,total_pjm_da_opres_credit\n01/31/2023,2.01",
        "da_load": f"customer_id,ept_hour_ending,da_load\n1,{hours[0]},5\n2,{hours[1]},5",
        "balancing_charges": "customer_id,date,east_deviations_charge,"
        "bal_opres_local_constraint_charge\n1,01/31/2023,3,4",
        "negative_congestion": "month,tot_neg_ex_cong\n01/01/2023,100",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    january = date(2023, 1, 1)
    assert list(bag(reference.settle(tmp_path, whole_market=True)[BILLING])) == [
        (1, january, 1370, Decimal("51.01")),
        (1, january, 1375, Decimal(7)),
        (2, january, 1370, Decimal("51.01")),
        (2, january, 1375, Decimal(0)),
        (2, january, 2366, Decimal("2.01")),  # rounding each hour would give 2.02
    ]


def test_a_market_without_totals_is_refused_as_a_member(market: Path) -> None:
    with pytest.raises(ValueError, match="not published"):
        reference.settle(market, whole_market=False)


@pytest.mark.parametrize("customer_ids", [(101,), (102, 106)])
def test_a_member_gets_its_rows_of_the_market(
    market: Path, tmp_path: Path, customer_ids: tuple[int, ...]
) -> None:
    random_market.write_member(market, tmp_path, customer_ids)
    member = reference.settle(tmp_path, whole_market=False)
    for table, rows in reference.settle(market, whole_market=True).items():
        assert rows, table
        own_rows = [row for row in rows if row["customer_id"] in customer_ids]
        assert bag(member[table]) == bag(own_rows), table


def test_a_random_market_has_ties_in_each_kind_of_rounding(market: Path) -> None:
    tables = reference.Settlement(market, whole_market=True).unfiltered()

    def ties(table: str, places: int, pool: str, part: str, *whole: str) -> int:
        return sum(
            row[pool] * row[part] / total * 10**places % 1 == Fraction(1, 2)
            for row in tables[table]
            if (total := sum(row[column] for column in whole) if whole else 1)
        )

    obligations = ("tot_pjm_base_adj_dasr_oblig", "tot_pjm_additional_dasr_oblig")
    differences = ("dasr_demand_difference", "total_pjm_dasr_demand_difference")
    assert ties(DASR, 9, "tot_pjm_clrd_base_dasr_mwh", "rt_load", "total_pjm_rt_load")
    assert ties(DASR, 6, "tot_pjm_clrd_additional_dasr_mwh", *differences)
    assert ties(DASR, 2, "total_pjm_dasr_credits", "adjusted_base_dasr_oblig", *obligations)
    assert ties(DASR, 2, "dasrmcp", "cleared_dasr_mwh")
    assert ties(OPRES, 2, "total_pjm_da_opres_credit", "da_load", "total_pjm_da_load_plus_exports")
    assert ties(TIER2, 2, "srmcp", "dsr_tier2_pjm_scheduled")
