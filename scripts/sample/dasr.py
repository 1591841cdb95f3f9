"""Day-ahead scheduling reserve in November 2021."""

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
    HAZCSP,
    LOAD_SHARES,
    NOVEMBER_2021,
    Dice,
    Hour,
    Row,
    Tables,
    fixed,
    hours_of,
)

# PJM clears additional reserve on these cold days.
COLD_DAYS = {date(2021, 11, day) for day in (22, 23, 24, 29)}
# Every account bid above its load that morning, so the additional reserve is charged as base.
OVERBID_HOURS = {Hour(date(2021, 11, 24), ending) for ending in (7, 8, 9)}
# Load splits exactly by LOAD_SHARES and the pool is 4 cents times an odd number of MWh, so
# ALDER's three eighths of it end in half a cent.
ROUND_HOUR = Hour(date(2021, 11, 10), 14)


def tables() -> Tables:
    dice = Dice(1365)
    out: Tables = defaultdict(list)
    for hour in hours_of(NOVEMBER_2021):
        base = dice.vary(23_000 + hour.rto_load * 2 // 5, 10)  # tenths of a MWh
        additional = 0
        if hour.day in COLD_DAYS and 7 <= hour.ending <= 21:
            additional = dice.between(4_000, 14_000)
        price = _price(dice, hour)
        if hour == ROUND_HOUR:
            base, price = 58_010, 4
        out["dasr_market"].append(
            {
                "ept_hour_ending": hour.label,
                "dasrmcp": fixed(price, 2),
                "tot_pjm_clrd_base_dasr_mwh": fixed(base, 1),
                "tot_pjm_clrd_additional_dasr_mwh": fixed(additional, 1),
                "total_pjm_rt_load": "",
                "tot_pjm_base_adj_dasr_oblig": "",
                "total_pjm_dasr_demand_difference": "",
                "tot_pjm_additional_dasr_oblig": "",
                "total_pjm_dasr_credits": "",
            }
        )
        for customer_id in LOAD_SHARES:
            load, bids = _load_and_bids(dice, hour, customer_id)
            out["rt_load"].append(load)
            out["da_bids"].append(bids)
        if hour in OVERBID_HOURS:
            out["da_bids"].append(_bids(hour, GUMVRT, 0, dice.between(2_000, 9_000), 0))
        elif dice.chance(80):
            decrements, increments = dice.between(0, 24_000), dice.between(1, 20_000)
            out["da_bids"].append(_bids(hour, GUMVRT, 0, decrements, increments))
        out["dasr_awards"] += _awards(dice, hour, base + additional)
        out["dasr_bilaterals"] += _bilaterals(hour)
    return out


def _price(dice: Dice, hour: Hour) -> int:
    """Cents per MWh."""
    if hour.day in COLD_DAYS and hour.is_peak:
        return dice.between(300, 2_800)
    if hour.is_peak:
        return dice.sometimes(90, 5, 180) + dice.sometimes(3, 500, 1_500)
    return dice.sometimes(45, 1, 30)


def _load_and_bids(dice: Dice, hour: Hour, customer_id: int) -> tuple[Row, Row]:
    load = hour.rto_load * LOAD_SHARES[customer_id] * 1_000  # millionths of a MWh
    if hour != ROUND_HOUR:
        load = dice.vary(load, 12)
    reconciliation = 0
    if customer_id in (CEDAR, DOGWD):
        reconciliation = dice.sometimes(30, -40_000_000, 40_000_000)
    demand = dice.vary(load // 100_000, 25)  # tenths of a MWh
    decrements = dice.sometimes(25, 100, 3_000)
    increments = dice.sometimes(15, 100, 2_000)
    if hour in OVERBID_HOURS:
        demand, increments = load // 100_000 + dice.between(1_000, 6_000), 0
    row: Row = {
        "customer_id": customer_id,
        "ept_hour_ending": hour.label,
        "rt_load": fixed(load, 6),
        "dasr_load_reconciliation_energy": fixed(reconciliation, 6),
    }
    return row, _bids(hour, customer_id, demand, decrements, increments)


def _bids(hour: Hour, customer_id: int, demand: int, decrements: int, increments: int) -> Row:
    return {
        "customer_id": customer_id,
        "ept_hour_ending": hour.label,
        "demand_bids": fixed(demand, 1),
        "decrement_bids": fixed(decrements, 1),
        "increment_offers": fixed(increments, 1),
    }


def _awards(dice: Dice, hour: Hour, cleared: int) -> list[Row]:
    """Split the cleared tenths of a MWh among resources, leaving nothing over."""
    joint = dice.between(160, 240) * 50
    awards = {
        (ALDER, 51001): dice.between(7_000, 12_000),
        (ELMGEN, 51002): joint * 3 // 5,
        (FIRGEN, 51002): joint * 2 // 5,
        (FIRGEN, 51003): dice.between(9_000, 15_000),
    }
    if 7 <= hour.ending <= 21:
        awards[HAZCSP, 59001] = dice.between(200, 900)
    if hour == ROUND_HOUR:
        awards = {key: tenths // 50 * 50 for key, tenths in awards.items()}
    awards[ELMGEN, 51004] = cleared - sum(awards.values())
    return [
        {
            "customer_id": customer_id,
            "mrkt_resrc_id": resource_id,
            "ept_hour_ending": hour.label,
            "cleared_dasr_mwh": fixed(tenths, 1),
        }
        for (customer_id, resource_id), tenths in awards.items()
    ]


def _bilaterals(hour: Hour) -> list[Row]:
    deals = []
    if hour.day.weekday() < 5 and 8 <= hour.ending <= 23 and hour != ROUND_HOUR:
        deals.append((7001, ELMGEN, BIRCH, "400"))
    if 15 <= hour.day.day <= 19:
        # More than DOGWD's obligation at night, which takes it to the floor of zero.
        deals.append((7002, FIRGEN, DOGWD, "725.5"))
    if hour.day in COLD_DAYS and hour.is_peak:
        deals.append((7003, BIRCH, CEDAR, "112.125"))
    return [
        {
            "transaction_id": transaction_id,
            "ept_hour_ending": hour.label,
            "seller_customer_id": seller,
            "buyer_customer_id": buyer,
            "mwh": mwh,
        }
        for transaction_id, seller, buyer, mwh in deals
    ]
