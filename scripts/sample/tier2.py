"""Tier 2 synchronized reserve from load response in November 2021."""

from collections import defaultdict

from .market import (
    HAZCSP,
    MAD,
    NON_MAD,
    NOVEMBER_2021,
    Dice,
    Hour,
    Row,
    Tables,
    fixed,
    hours_of,
    reserve_prices,
)

# EDC account number, end-use customer, subzone, and the most it can shed in tenths of a MW.
REGISTRATIONS = {
    3100451: ("0004417290", "Hazel Run Steel, Inc.", NON_MAD, 280),
    3100452: ("5580021346", "Juniper Cold Storage", MAD, 35),
    3100467: ("08-7731-0025", "Sumac Paper Mill, Line 2", MAD, 90),
}


def tables() -> Tables:
    dice = Dice(2360)
    out: Tables = defaultdict(list)
    out["registrations"] = [
        {
            "registration_id": registration_id,
            "customer_id": HAZCSP,
            "edc_account_number": account,
            "end_use_customer": name,
            "subzone": subzone,
        }
        for registration_id, (account, name, subzone, _) in REGISTRATIONS.items()
    ]
    for hour in hours_of(NOVEMBER_2021):
        out["tier2_prices"] += [
            {"subzone": subzone, "ept_hour_ending": hour.label, "srmcp": fixed(cents, 2)}
            for subzone, cents in reserve_prices(dice, hour).items()
        ]
        out["tier2_assignments"] += [
            _assignment(dice, hour, registration_id, capability)
            for registration_id, (_, _, _, capability) in REGISTRATIONS.items()
            if dice.chance(70)
        ]
    return out


def _assignment(dice: Dice, hour: Hour, registration_id: int, capability: int) -> Row:
    scheduled = dice.between(capability // 3, capability)
    added = dice.sometimes(10, 100, capability * 20)  # thousandths of a MWh
    # A failed response can cost more MWh than the hour's assignment.
    shortfall = dice.sometimes(4, 10, scheduled * 18)  # hundredths of a MWh
    offer = scheduled * dice.sometimes(55, 10, 250) // 10  # cents
    return {
        "registration_id": registration_id,
        "ept_hour_ending": hour.label,
        "dsr_tier2_pjm_scheduled": fixed(scheduled, 1),
        "dsr_tier2_pjm_added_mwh": fixed(added, 3),
        "dsr_tier2_self_scheduled_mwh": fixed(dice.sometimes(15, 1, capability // 4), 1),
        "dsr_tier2_shortfall": fixed(shortfall, 2),
        "dsr_synch_res_offer_amount": fixed(offer, 2),
        "dsr_synch_res_loc_cr_added": fixed(dice.sometimes(60 if added else 4, 25, 2_500), 2),
    }
