"""Seeded random markets that aim at what is easy to get wrong, and a member's view of one.

Every market is valid input. It covers only a few days of each month, so a build warns that the
negative congestion charge is an estimate.
"""

import csv
import random
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import reference
from reference import Record

DAYS = (
    date(2008, 11, 30),  # the last day of the earlier operating reserve layout
    date(2008, 12, 1),
    date(2021, 3, 14),  # 23 hours
    date(2021, 11, 7),  # 25 hours
    date(2021, 12, 31),  # ends in the next GMT year
    date(2022, 9, 30),  # the last day of DASR and Tier 2
    date(2022, 10, 1),  # the first of day-ahead synchronized reserve
    date(2022, 11, 6),  # 25 hours
    date(2024, 2, 29),
    date(2024, 3, 10),  # 23 hours
)
RESERVE_REFORM = date(2022, 10, 1)

SUBZONES = (
    "PJM RTO",
    "PJM Mid Atlantic Dominion (MAD)",
    "Non PJM Mid Atlantic Dominion (MAD)",
    "PJM Baltimore Pepco Dominion (BPD)",
    "Non PJM Baltimore Pepco Dominion (BPD)",
)
NAMES = (
    'Pier "9", North',
    "O'Hara & Sons <East>",
    "Crème Brûlée Müller Ñandú",
    "50% Line \\ {{ spare }}; --",
    "É" * 40,  # as long as an end-use customer may be, and twice that in bytes
)
EDC_ACCOUNTS = ("0000731", "9" * 25, "12E3", "04-118/B", "1.50")


def _fixed(units: int, places: int) -> str:
    return f"{Decimal(units).scaleb(-places):f}"


def _write(folder: Path, tables: dict[str, list[Record]]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, records in tables.items():
        if records:
            with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, list(records[0]), lineterminator="\n")
                writer.writeheader()
                writer.writerows(records)


class _Market:
    def __init__(self, seed: int, accounts: int) -> None:
        self.random = random.Random(seed)
        self.tables: dict[str, list[Record]] = defaultdict(list)
        self.accounts = list(range(101, 101 + accounts))
        self.load_servers = self.accounts[:-2]
        self.trader = self.accounts[-1]
        self.resources = [1, 40_002, 40_003, 2**31 + 4, 10**15 - 1]
        self.registrations = [1, 70_002, 70_003, 2**31 + 4, 10**12 + 5]

    def add(self, name: str, **cells: object) -> None:
        self.tables[name].append({column: str(value) for column, value in cells.items()})

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def amount(self, low: int, high: int, places: int) -> str:
        """Zero, a round number (products of those tie often), or one that uses every place."""
        if self.chance(0.15):
            return "0"
        if self.chance(0.5):
            return _fixed(self.random.randint(low * 2, high * 2) * 5, 1)
        return _fixed(self.random.randint(low * 10**places, high * 10**places), places)

    def optional(self, low: int, high: int, places: int) -> str:
        return "" if self.chance(0.4) else self.amount(low, high, places)

    def split(self, total: int, parts: int) -> list[int]:
        cuts = sorted(self.random.randint(0, total) for _ in range(parts - 1))
        return [high - low for low, high in pairwise([0, *cuts, total])]

    def parties(self, days: Sequence[date]) -> None:
        for customer_id in self.accounts:
            code = f"{customer_id:06}" if customer_id == self.trader else f"R{customer_id}"
            self.add("customers", customer_id=customer_id, customer_code=code)
        for resource_id, name, subzone in zip(self.resources, NAMES, SUBZONES, strict=True):
            self.add(
                "resources",
                mrkt_resrc_id=resource_id,
                mrkt_resrc_name=name,
                mrkt_resrc_type=self.random.choice(("GEN", "LOADRESP")),
                subzone=subzone,
            )
            # Each resource changes hands overnight, just before or after one of the days.
            sold = self.random.choice([day for day in days if day >= RESERVE_REFORM] or days)
            sold += timedelta(days=self.random.randint(0, 1))
            last_day = sold - timedelta(days=1)
            for start, end in (("", f"{last_day:%m/%d/%Y}"), (f"{sold:%m/%d/%Y}", "")):
                shares = self.random.choice(
                    (("1",), ("0.5", "0.5"), ("0.333333", "0.333333", "0.333334"))
                )
                owners = self.random.sample(self.accounts, len(shares))
                for customer_id, share in zip(owners, shares, strict=True):
                    self.add(
                        "resource_owners",
                        mrkt_resrc_id=resource_id,
                        customer_id=customer_id,
                        start_date=start,
                        end_date=end,
                        resrc_own_share=share,
                    )
        for registration_id, account, name, subzone in zip(
            self.registrations, EDC_ACCOUNTS, NAMES, SUBZONES, strict=True
        ):
            self.add(
                "registrations",
                registration_id=registration_id,
                customer_id=self.random.choice((self.accounts[0], *self.accounts[-2:])),
                edc_account_number=account,
                end_use_customer=name,
                subzone=subzone,
            )

    def dasr(self, hour: str) -> None:
        """One hour of a random kind.

        Shares in halves to eighths tie at the cent, in 16ths at the sixth place and in 128ths at
        the ninth. A `near` hour misses such a tie by a millionth of a MWh of load.
        """
        kind = self.random.choice(("tie", "tie", "tie", "near", "overbid", "any", "any", "empty"))
        servers = len(self.load_servers)
        if kind in ("tie", "near"):
            whole = self.random.choice((2, 2, 4, 8, 128))
            unit = self.random.randint(70_000, 150_000) // whole * 10**6
            loads = [part * unit for part in self.split(whole, servers)]
            loads[0] += kind == "near"
        else:
            total = 0 if kind == "empty" else self.random.randint(10**9, 160 * 10**9)
            loads = self.split(total, servers)
        underbids = self.split(16, servers)
        for customer_id, load, underbid in zip(self.load_servers, loads, underbids, strict=True):
            reconciliation, decrements, increments = "", "", ""
            demand = load // 1000 - underbid * 1000
            if kind == "overbid":
                demand = load // 1000 + self.random.randint(1, 500_000)
            elif kind == "any":
                demand += self.random.randint(-500_000, 500_000)
                reconciliation = self.optional(-50, 50, 6)
                decrements, increments = self.optional(0, 300, 3), self.optional(0, 300, 3)
            self.add(
                "rt_load",
                customer_id=customer_id,
                ept_hour_ending=hour,
                rt_load=_fixed(load, 6),
                dasr_load_reconciliation_energy=reconciliation,
            )
            self.bids(customer_id, hour, _fixed(max(demand, 0), 3), decrements, increments)
        if kind == "any":
            self.bids(self.trader, hour, "0", self.optional(0, 900, 3), self.amount(0, 900, 3))
        if kind in ("any", "overbid", "empty"):
            self.bilaterals(hour)

        base = additional = 0
        if kind != "empty":
            base = self.random.randint(4_000_000, 9_000_000)
            if kind == "overbid" or self.chance(0.4):
                additional = self.random.randint(1, 2_000_000)
            self.awards(hour, base + additional)
        self.add(
            "dasr_market",
            ept_hour_ending=hour,
            dasrmcp=self.amount(0, self.random.choice((2, 40, 900)), 3),
            tot_pjm_clrd_base_dasr_mwh=_fixed(base, 3),
            tot_pjm_clrd_additional_dasr_mwh=_fixed(additional, 3) if additional else "",
        )

    def bids(self, customer_id: int, hour: str, demand: str, decs: str, incs: str) -> None:
        self.add(
            "da_bids",
            customer_id=customer_id,
            ept_hour_ending=hour,
            demand_bids=demand,
            decrement_bids=decs,
            increment_offers=incs,
        )

    def bilaterals(self, hour: str) -> None:
        for transaction_id in range(1, self.random.randint(1, 4)):
            seller, buyer = self.random.sample(self.accounts, 2)
            self.add(
                "dasr_bilaterals",
                transaction_id=transaction_id,
                ept_hour_ending=hour,
                seller_customer_id=seller,
                buyer_customer_id=buyer,
                mwh=self.amount(1, 3000, 3),
            )

    def awards(self, hour: str, cleared: int) -> None:
        # All but the first are whole hundredths of a MWh, so that credits tie.
        awards = [part * 10 for part in self.split(cleared // 10, 4)]
        awards[0] += cleared % 10
        for resource_id, award in enumerate(awards, start=40_001):
            self.add(
                "dasr_awards",
                customer_id=self.random.choice(self.accounts),
                mrkt_resrc_id=resource_id,
                ept_hour_ending=hour,
                cleared_dasr_mwh=_fixed(award, 3),
            )

    def tier2(self, hour: str) -> None:
        for registration_id, subzone in zip(self.registrations, SUBZONES, strict=True):
            self.add(
                "tier2_prices", subzone=subzone, ept_hour_ending=hour, srmcp=self.amount(0, 60, 2)
            )
            if self.chance(0.7):
                self.add(
                    "tier2_assignments",
                    registration_id=registration_id,
                    ept_hour_ending=hour,
                    dsr_tier2_pjm_scheduled=self.amount(0, 12, 3),
                    dsr_tier2_pjm_added_mwh=self.optional(0, 3, 3),
                    dsr_tier2_self_scheduled_mwh=self.optional(0, 3, 3),
                    dsr_tier2_shortfall=self.optional(0, 20, 2),
                    dsr_synch_res_offer_amount=self.optional(0, 200, 2),
                    dsr_synch_res_loc_cr_added=self.optional(0, 20, 2) if self.chance(0.3) else "",
                )

    def sync_reserve(self, hour: str) -> None:
        for resource_id, subzone in zip(self.resources, SUBZONES, strict=True):
            price = self.amount(0, 850, 6)
            self.add("da_sync_prices", subzone=subzone, ept_hour_ending=hour, da_srmcp=price)
            if self.chance(0.7):
                self.add(
                    "da_sync_schedules",
                    mrkt_resrc_id=resource_id,
                    ept_hour_ending=hour,
                    is_condenser=self.random.choice(("true", "false", "")),
                    has_secondary_reserve=self.random.choice(("true", "false", "")),
                    da_sync_self_mw=self.optional(0, 50, 3),
                    da_sync_pjm_mw=self.amount(0, 200, 3),
                    da_lmp=self.amount(-300, 2000, 6),
                    da_lmp_des_mw=self.optional(0, 1300, 3),
                    da_sched_energy_mw=self.optional(0, 1300, 3),
                    da_sync_offer_amt=self.optional(0, 500, 6),
                    da_energy_offer_amt=self.optional(-2000, 40_000, 6),
                    da_cond_energy_mw=self.optional(0, 5, 3),
                    da_cond_energy_cost=self.optional(-100, 900, 6),
                    da_cond_startup_cost=self.optional(0, 900, 6),
                )

    def operating_reserve(self, day: date) -> None:
        """On a day of ties each account has the same number of quarters of every hour's load."""
        quarters = self.split(4, len(self.load_servers)) if self.chance(0.6) else None
        for hour in reference.hours_of(day):
            quarter = self.random.randint(17_000_000, 37_000_000)
            for index, customer_id in enumerate(self.load_servers):
                load, exports = self.amount(1, 40_000, 3), self.optional(0, 900, 6)
                if quarters:
                    load, exports = _fixed(quarters[index] * quarter, 3), ""
                self.add(
                    "da_load",
                    customer_id=customer_id,
                    ept_hour_ending=hour,
                    da_load=load,
                    da_opres_exports=exports,
                )
        label = f"{day:%m/%d/%Y}"
        credit = 0 if self.chance(0.1) else self.random.randint(1, 90_000_000)
        self.add("opres_market", date=label, total_pjm_da_opres_credit=_fixed(credit, 2))
        charged = self.random.sample(self.accounts, len(self.accounts) - 1)
        if day < reference.LAYOUT_CHANGE:
            self.legacy_balancing(label, charged)
            return
        for customer_id in charged:
            charges = {
                f"{region}_{kind}_charge": self.optional(-500, 9000, 2)
                for kind in ("reliability", "deviations")
                for region in ("rto", "east", "west")
            }
            charges["bal_opres_local_constraint_charge"] = self.optional(0, 4000, 2)
            self.add("balancing_charges", customer_id=customer_id, date=label, **charges)

    def legacy_balancing(self, day: str, charged: list[int]) -> None:
        credit = self.random.randint(1, 90_000_000)
        deviations = {c: [self.random.randint(1, 9_000_000) for _ in range(3)] for c in charged}
        total = sum(map(sum, deviations.values()))
        for customer_id, parts in deviations.items():
            self.add(
                "legacy_balancing_charges",
                customer_id=customer_id,
                date=day,
                total_pjm_bal_opres_credit=_fixed(credit, 2),
                generator_deviation=_fixed(parts[0], 3),
                injection_deviation=_fixed(parts[1], 3),
                withdrawal_deviation=_fixed(parts[2], 3),
                total_pjm_deviations=_fixed(total, 3),
                bal_opres_charge=_fixed(credit * sum(parts) // total, 2),
                bal_opres_local_constraint_charge=self.optional(0, 4000, 2),
            )

    def negative_congestion(self, days: Sequence[date]) -> None:
        """The first month has no row and the second a pool of zero, if there are others."""
        months = sorted({day.replace(day=1) for day in days if day >= reference.LAYOUT_CHANGE})
        pools = {month: self.random.randint(1, 300_000_000) for month in months}
        if len(months) > 2:
            del pools[months[0]]
            pools[months[1]] = 0
        for month, pool in pools.items():
            self.add(
                "negative_congestion", month=f"{month:%m/%d/%Y}", tot_neg_ex_cong=_fixed(pool, 2)
            )


def write_market(folder: Path, seed: int, accounts: int = 6, days: Sequence[date] = DAYS) -> None:
    """Write a whole market with no published totals and its rows in no order.

    Customer IDs count up from 101. All but the last two accounts serve load, so there must be at
    least three.
    """
    market = _Market(seed, accounts)
    market.parties(days)
    for day in days:
        market.operating_reserve(day)
        for hour in reference.hours_of(day):
            if day >= RESERVE_REFORM:
                market.sync_reserve(hour)
            elif day >= reference.LAYOUT_CHANGE:
                market.dasr(hour)
                market.tier2(hour)
    market.negative_congestion(days)
    for records in market.tables.values():
        market.random.shuffle(records)
    _write(folder, market.tables)


def write_member(market_folder: Path, folder: Path, customer_ids: Iterable[int]) -> None:
    """Write what these accounts know of a whole market: their own rows, prices and PJM's totals."""
    ours = {str(customer_id) for customer_id in customer_ids}
    tables = {
        path.stem: reference.read(market_folder, path.stem) for path in market_folder.glob("*.csv")
    }
    for name, records in tables.items():
        if records and "customer_id" in records[0]:
            tables[name] = [r for r in records if r["customer_id"] in ours]

    owners = tables.get("resource_owners", [])
    owned = {r["mrkt_resrc_id"] for r in owners}
    registered = {r["registration_id"] for r in tables.get("registrations", [])}
    tables["resources"] = [r for r in tables.get("resources", []) if r["mrkt_resrc_id"] in owned]
    tables["da_sync_schedules"] = [
        r
        for r in tables.get("da_sync_schedules", [])
        if reference.owners_on(owners, r["mrkt_resrc_id"], reference.day_of(r["ept_hour_ending"]))
    ]
    tables["tier2_assignments"] = [
        r for r in tables.get("tier2_assignments", []) if r["registration_id"] in registered
    ]

    sides = ("seller_customer_id", "buyer_customer_id")
    tables["dasr_bilaterals"] = [
        r for r in tables.get("dasr_bilaterals", []) if any(r[side] in ours for side in sides)
    ]
    # A member may name its counterparty or leave it blank.
    for r in tables["dasr_bilaterals"]:
        if int(r["transaction_id"]) % 2 == 0:
            r.update({side: "" for side in sides if r[side] not in ours})

    settlement = reference.Settlement(market_folder, whole_market=True)
    settlement.unfiltered()
    periods = {
        "dasr_market": "ept_hour_ending",
        "opres_market": "date",
        "negative_congestion": "month",
    }
    for name, period in periods.items():
        for r in tables.get(name, []):
            for column, total in settlement.totals[name][r[period]].items():
                r[column] = f"{reference.to_decimal(total):f}"
    _write(folder, tables)
