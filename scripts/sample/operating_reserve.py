"""Operating reserve in all three periods, and negative congestion in the two whole months."""

from collections import defaultdict
from datetime import date

from .market import (
    ALDER,
    BIRCH,
    CEDAR,
    DOGWD,
    ELMGEN,
    FIRGEN,
    GUMVRT,
    LEGACY_DAYS,
    LOAD_SHARES,
    MARCH_2023,
    NOVEMBER_2021,
    Dice,
    Hour,
    Row,
    Tables,
    fixed,
    hours_of,
)

# Load splits exactly by LOAD_SHARES, and ALDER's three eighths of the credit end in half a cent.
ROUND_DAY, ROUND_DAY_CENTS = date(2023, 3, 8), 8_412_604
NO_CREDIT_DAY = date(2023, 3, 19)
# Each account's deviations on an ordinary day, in MWh.
DEVIATIONS = {
    ALDER: 42_000,
    BIRCH: 26_000,
    CEDAR: 23_000,
    DOGWD: 15_000,
    ELMGEN: 19_000,
    FIRGEN: 14_000,
    GUMVRT: 38_000,
}
GENERATORS = (ALDER, ELMGEN, FIRGEN)


def tables() -> Tables:
    dice = Dice(1370)
    out: Tables = defaultdict(list)
    for day in LEGACY_DAYS + NOVEMBER_2021 + MARCH_2023:
        credit = dice.between(800_000, 14_000_000) + dice.sometimes(8, 10_000_000, 35_000_000)
        credit = {ROUND_DAY: ROUND_DAY_CENTS, NO_CREDIT_DAY: 0}.get(day, credit)
        out["opres_market"].append(
            {
                "date": f"{day:%m/%d/%Y}",
                "total_pjm_da_opres_credit": fixed(credit, 2),
                "total_pjm_da_load_plus_exports": "",
            }
        )
        out["da_load"] += [
            _da_load(dice, hour, customer_id)
            for hour in hours_of([day])
            for customer_id in LOAD_SHARES
        ]
        if day in LEGACY_DAYS:
            out["legacy_balancing_charges"] += _legacy_balancing(dice, day)
        else:
            out["balancing_charges"] += _balancing(dice, day)
    out["negative_congestion"] = [
        {"month": month, "tot_neg_ex_cong": amount, "mth_total_pjm_load_plus_exports": ""}
        for month, amount in (("11/01/2021", "1284377.19"), ("03/01/2023", "463920.55"))
    ]
    return out


def _da_load(dice: Dice, hour: Hour, customer_id: int) -> Row:
    load = hour.rto_load * LOAD_SHARES[customer_id]  # thousandths of a MWh
    exports = 0
    if hour.day != ROUND_DAY:
        load = dice.vary(load, 20)
        if customer_id in (ALDER, CEDAR):
            exports = dice.sometimes(60, 50_000_000, 1_800_000_000)
    return {
        "customer_id": customer_id,
        "ept_hour_ending": hour.label,
        "da_load": fixed(load, 3),
        "da_opres_exports": fixed(exports, 6),
    }


def _balancing(dice: Dice, day: date) -> list[Row]:
    """Reliability charges follow load and deviation charges follow deviations."""
    regions = {"rto": 100, "east": 45, "west": 30}  # percentage of days with a charge
    reliability = {name: dice.sometimes(often, 900, 16_000) for name, often in regions.items()}
    deviation_rate = {name: dice.sometimes(often, 4, 70) for name, often in regions.items()}
    rows = []
    for customer_id, usual in DEVIATIONS.items():
        share, deviations = LOAD_SHARES.get(customer_id, 0), dice.vary(usual, 400)
        row: Row = {"customer_id": customer_id, "date": f"{day:%m/%d/%Y}"}
        for region in regions:
            cents = dice.vary(reliability[region] * share, 15)
            row[f"{region}_reliability_charge"] = fixed(cents, 2)
        for region in regions:
            row[f"{region}_deviations_charge"] = fixed(deviation_rate[region] * deviations, 2)
        local = dice.sometimes(12, 40_000, 900_000) if customer_id in (BIRCH, DOGWD) else 0
        row["bal_opres_local_constraint_charge"] = fixed(local, 2)
        rows.append(row)
    return rows


def _legacy_balancing(dice: Dice, day: date) -> list[Row]:
    """One pool, shared by deviations."""
    credit = dice.between(45_000_000, 95_000_000)
    deviations = {
        customer_id: (
            dice.vary(usual * 600, 300) if customer_id in GENERATORS else 0,
            dice.vary(usual * 500, 300) if customer_id == GUMVRT else 0,
            dice.vary(usual * 700, 300) if customer_id not in (ELMGEN, FIRGEN) else 0,
        )
        for customer_id, usual in DEVIATIONS.items()
    }
    total = sum(sum(parts) for parts in deviations.values())
    return [
        {
            "customer_id": customer_id,
            "date": f"{day:%m/%d/%Y}",
            "total_pjm_bal_opres_credit": fixed(credit, 2),
            "generator_deviation": fixed(parts[0], 3),
            "injection_deviation": fixed(parts[1], 3),
            "withdrawal_deviation": fixed(parts[2], 3),
            "total_pjm_deviations": fixed(total, 3),
            "bal_opres_charge": fixed((2 * credit * sum(parts) + total) // (2 * total), 2),
            "bal_opres_local_constraint_charge": fixed(
                dice.between(40_000, 900_000) if customer_id == BIRCH else 0, 2
            ),
        }
        for customer_id, parts in deviations.items()
    ]
