"""Day-ahead synchronized reserve in March 2023."""

from collections import defaultdict

from .market import (
    ALDER,
    ELMGEN,
    FIRGEN,
    MAD,
    MARCH_2023,
    NON_MAD,
    Dice,
    Hour,
    Row,
    Tables,
    fixed,
    hours_of,
    reserve_prices,
)

CONDENSER = 51003
# Name, subzone, capacity in MW, and the percentage of hours with a schedule.
RESOURCES = {
    51001: ("Alder Creek CC 1", MAD, 620, 70),
    51002: ("Twin Forks Station, Unit 2", NON_MAD, 850, 100),
    CONDENSER: ("Fir Hollow Hydro 3", MAD, 240, 60),
    51004: ("Elm Prairie CC 1", NON_MAD, 710, 50),
    51005: ("Larch Point CT 4", MAD, 180, 60),
}
OWNERS = (
    (51001, ALDER, "", "", "1"),
    (51002, ELMGEN, "", "", "0.6"),
    (51002, FIRGEN, "", "", "0.4"),
    (CONDENSER, FIRGEN, "", "", "1"),
    (51004, ELMGEN, "", "", "1"),
    (51005, ELMGEN, "", "03/15/2023", "1"),
    (51005, FIRGEN, "03/16/2023", "", "1"),
)


def tables() -> Tables:
    dice = Dice(2366)
    out: Tables = defaultdict(list)
    out["resources"] = [
        {
            "mrkt_resrc_id": resource_id,
            "mrkt_resrc_name": name,
            "mrkt_resrc_type": "GEN",
            "subzone": subzone,
        }
        for resource_id, (name, subzone, _, _) in RESOURCES.items()
    ]
    out["resource_owners"] = [
        {
            "mrkt_resrc_id": resource_id,
            "customer_id": customer_id,
            "start_date": start,
            "end_date": end,
            "resrc_own_share": share,
        }
        for resource_id, customer_id, start, end, share in OWNERS
    ]
    for hour in hours_of(MARCH_2023):
        out["da_sync_prices"] += [
            {"subzone": subzone, "ept_hour_ending": hour.label, "da_srmcp": fixed(cents, 2)}
            for subzone, cents in reserve_prices(dice, hour).items()
        ]
        out["da_sync_schedules"] += [
            _schedule(dice, hour, resource_id, capacity)
            for resource_id, (_, _, capacity, percent) in RESOURCES.items()
            if dice.chance(percent)
        ]
    return out


def _schedule(dice: Dice, hour: Hour, resource_id: int, capacity: int) -> Row:
    condensing = resource_id == CONDENSER and dice.chance(75)
    secondary = dice.chance(20)
    lmp = dice.vary((hour.rto_load - 50_000) * 750, 150)  # millionths of a dollar
    reserve = dice.between(capacity // 2, capacity * 3 // 2)  # tenths of a MW
    desired = dice.between(capacity * 8, capacity * 10)
    backed_down = reserve if secondary else dice.between(0, reserve)
    # The energy given up was offered around the LMP, so the opportunity cost has either sign.
    energy_offer = lmp * backed_down * dice.between(70, 106) // 10_000_000  # cents
    energy_use = dice.between(1_500, 3_200) if condensing else 0  # thousandths of a MWh
    if condensing:
        desired = backed_down = energy_offer = 0
    return {
        "mrkt_resrc_id": resource_id,
        "ept_hour_ending": hour.label,
        "is_condenser": str(condensing).lower(),
        "has_secondary_reserve": str(secondary).lower(),
        "da_sync_self_mw": fixed(dice.sometimes(20, 20, 250), 1),
        "da_sync_pjm_mw": fixed(reserve, 1),
        "da_lmp": fixed(lmp, 6),
        "da_lmp_des_mw": fixed(desired, 1),
        "da_sched_energy_mw": fixed(desired - backed_down, 1),
        "da_sync_offer_amt": fixed(reserve * dice.sometimes(60, 1, 4) // 10, 2),
        "da_energy_offer_amt": fixed(energy_offer, 2),
        "da_cond_energy_mw": fixed(energy_use, 3),
        "da_cond_energy_cost": fixed(energy_use * lmp // 10_000_000, 2),
        "da_cond_startup_cost": fixed(dice.sometimes(25, 9_000, 30_000) if condensing else 0, 2),
    }
