"""The five reports in exact fractions, as an oracle for the SQL.

It follows PJM's format documents and shares no code with the product. It reads only clean input:
one `NAME.csv` per input, hours in `ept_hour_ending`, dates as MM/DD/YYYY.
"""

import csv
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

Record = dict[str, str]  # a line of an input file
Row = dict[str, Any]  # a line of a report

ZERO = Fraction(0)
EASTERN = ZoneInfo("America/New_York")
LAYOUT_CHANGE = date(2008, 12, 1)

DASR = "rpt_dasr_summary"
SYNC = "rpt_da_sync_reserve_credits"
OPRES = "rpt_operating_reserve_charge_summary"
OPRES_LEGACY = "rpt_operating_reserve_charge_summary_legacy"
CONGESTION = "rpt_da_negative_congestion_summary"
TIER2 = "rpt_load_response_tier2_credits"
BILLING = "fct_billing_line_items"


def rounded(value: Fraction, places: int) -> Fraction:
    """Round half away from zero."""
    units = math.floor(abs(value) * 10**places + Fraction(1, 2))
    return Fraction(units if value >= 0 else -units, 10**places)


def allocate(pool: Fraction, part: Fraction, whole: Fraction, places: int) -> Fraction:
    if whole == 0:
        if pool != 0:
            raise ValueError(f"cannot allocate {to_decimal(pool)} over a total of zero")
        return ZERO
    return rounded(pool * part / whole, places)


def to_decimal(value: Fraction) -> Decimal:
    """Convert without the decimal context, which would round long values."""
    for places in range(10):
        if 10**places % value.denominator == 0:
            return Decimal(f"{value * 10**places}e-{places}")
    raise ValueError(f"{value} has more than nine places")


def read(folder: Path, name: str) -> list[Record]:
    path = folder / f"{name}.csv"
    if not path.exists():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def number(record: Record, column: str, places: int) -> Fraction:
    return rounded(Fraction(record.get(column) or 0), places)


def day_of(text: str) -> date:
    """The date that a date, month or EPT label starts with."""
    return date(int(text[6:10]), int(text[:2]), int(text[3:5]))


@cache
def hours_of(day: date) -> dict[str, str]:
    """Map each EPT label of an operating day to its GMT label, in time order."""
    labels = {}
    start = datetime.combine(day, time(), EASTERN).astimezone(UTC)
    while (local := start.astimezone(EASTERN)).date() == day:
        end = start + timedelta(hours=1)
        ept = f"{local:%m/%d/%Y} {local.hour + 1:02}{'*' if local.fold else ''}"
        labels[ept] = f"{end:%m/%d/%Y %H}"
        start = end
    return labels


def owners_on(owners: list[Record], resource_id: str, day: date) -> list[Record]:
    return [
        owner
        for owner in owners
        if owner["mrkt_resrc_id"] == resource_id
        and (not owner.get("start_date") or day_of(owner["start_date"]) <= day)
        and (not owner.get("end_date") or day <= day_of(owner["end_date"]))
    ]


def _sums() -> defaultdict[str, Fraction]:
    return defaultdict(Fraction)


class Settlement:
    """One input folder. Each report method yields every row, before the report's filter."""

    def __init__(self, folder: Path, whole_market: bool) -> None:
        self.folder = folder
        self.whole_market = whole_market
        self.codes = {r["customer_id"]: r["customer_code"] for r in read(folder, "customers")}
        # PJM's totals as used, by input, then by its hour, date or month, then by column.
        self.totals: dict[str, dict[str, dict[str, Fraction]]] = defaultdict(
            lambda: defaultdict(dict)
        )

    def _read(self, name: str) -> list[Record]:
        return read(self.folder, name)

    def _account(self, customer_id: str) -> Row:
        return {"customer_id": int(customer_id), "customer_code": self.codes[customer_id]}

    def _account_hour(self, customer_id: str, hour: str) -> Row:
        gmt = hours_of(day_of(hour))[hour]
        return {**self._account(customer_id), "ept_hour_ending": hour, "gmt_hour_ending": gmt}

    def _total(
        self, market: Record, column: str, places: int, parts: Iterable[Fraction]
    ) -> Fraction:
        if market.get(column):
            return number(market, column, places)
        if not self.whole_market:
            raise ValueError(f"{column} is not published and the data is not the whole market")
        return sum(parts, ZERO)

    def dasr(self) -> Iterator[Row]:
        hours: dict[str, dict[str, dict[str, Fraction]]] = defaultdict(lambda: defaultdict(_sums))
        for r in self._read("rt_load"):
            account = hours[r["ept_hour_ending"]][r["customer_id"]]
            account["load"] = number(r, "rt_load", 6)
            account["reconciliation"] = number(r, "dasr_load_reconciliation_energy", 6)
        for r in self._read("da_bids"):
            hours[r["ept_hour_ending"]][r["customer_id"]]["demand"] = (
                number(r, "demand_bids", 3)
                + number(r, "decrement_bids", 3)
                - number(r, "increment_offers", 3)
            )
        for r in self._read("dasr_awards"):
            account = hours[r["ept_hour_ending"]][r["customer_id"]]
            account["cleared"] += number(r, "cleared_dasr_mwh", 3)
        for r in self._read("dasr_bilaterals"):
            for side, column in (("seller_customer_id", "sales"), ("buyer_customer_id", "buys")):
                if r[side] in self.codes:
                    hours[r["ept_hour_ending"]][r[side]][column] += number(r, "mwh", 3)
        markets = {r["ept_hour_ending"]: r for r in self._read("dasr_market")}
        for hour, accounts in hours.items():
            yield from self._dasr_hour(markets[hour], accounts)

    def _dasr_hour(self, market: Record, accounts: dict[str, dict[str, Fraction]]) -> Iterator[Row]:
        hour = market["ept_hour_ending"]
        price = number(market, "dasrmcp", 3)
        base_mwh = number(market, "tot_pjm_clrd_base_dasr_mwh", 3)
        additional_mwh = number(market, "tot_pjm_clrd_additional_dasr_mwh", 3)

        def total(column: str, places: int, part: str) -> Fraction:
            value = self._total(market, column, places, (a[part] for a in accounts.values()))
            self.totals["dasr_market"][hour][column] = value
            return value

        for a in accounts.values():
            a["difference"] = max(a["load"] + a["reconciliation"] - a["demand"], ZERO)
            a["credit"] = rounded(price * a["cleared"], 2)
        total_load = total("total_pjm_rt_load", 6, "load")
        total_difference = total("total_pjm_dasr_demand_difference", 6, "difference")
        credits = total("total_pjm_dasr_credits", 2, "credit")

        for a in accounts.values():
            if total_difference == 0:
                a["base"] = allocate(base_mwh + additional_mwh, a["load"], total_load, 9)
            else:
                a["base"] = allocate(base_mwh, a["load"], total_load, 9)
                a["additional"] = allocate(additional_mwh, a["difference"], total_difference, 6)
            a["adjusted"] = max(a["base"] + a["sales"] - a["buys"], ZERO)
        total_adjusted = total("tot_pjm_base_adj_dasr_oblig", 9, "adjusted")
        total_additional = total("tot_pjm_additional_dasr_oblig", 6, "additional")
        obligations = total_adjusted + total_additional

        for customer_id, a in accounts.items():
            yield {
                **self._account_hour(customer_id, hour),
                "tot_pjm_clrd_base_dasr_mwh": base_mwh,
                "rt_load": a["load"],
                "total_pjm_rt_load": total_load,
                "base_dasr_obligation": a["base"],
                "bilateral_dasr_sales": a["sales"],
                "bilateral_dasr_purchases": a["buys"],
                "adjusted_base_dasr_oblig": a["adjusted"],
                "tot_pjm_base_adj_dasr_oblig": total_adjusted,
                "tot_pjm_clrd_additional_dasr_mwh": additional_mwh,
                "dasr_demand": a["demand"],
                "dasr_load_reconciliation_energy": a["reconciliation"],
                "dasr_demand_difference": a["difference"],
                "total_pjm_dasr_demand_difference": total_difference,
                "additional_dasr_obligation": a["additional"],
                "tot_pjm_additional_dasr_oblig": total_additional,
                "total_pjm_dasr_credits": credits,
                "base_dasr_charge": allocate(credits, a["adjusted"], obligations, 2),
                "additional_dasr_charge": allocate(credits, a["additional"], obligations, 2),
                "dasrmcp": price,
                "cleared_dasr_mwh": a["cleared"],
                "dasr_credit": a["credit"],
            }

    def sync_reserve(self) -> Iterator[Row]:
        resources = {r["mrkt_resrc_id"]: r for r in self._read("resources")}
        owners = self._read("resource_owners")
        prices = {(r["subzone"], r["ept_hour_ending"]): r for r in self._read("da_sync_prices")}
        for r in self._read("da_sync_schedules"):
            hour, resource = r["ept_hour_ending"], resources[r["mrkt_resrc_id"]]
            price = number(prices[resource["subzone"], hour], "da_srmcp", 6)
            self_mw, pjm_mw = number(r, "da_sync_self_mw", 3), number(r, "da_sync_pjm_mw", 3)
            lmp, energy_offer = number(r, "da_lmp", 6), number(r, "da_energy_offer_amt", 6)
            desired, scheduled = number(r, "da_lmp_des_mw", 3), number(r, "da_sched_energy_mw", 3)
            energy_cost = number(r, "da_cond_energy_cost", 6)
            startup_cost = number(r, "da_cond_startup_cost", 6)
            if r.get("is_condenser") == "true":
                opportunity_cost = energy_cost + startup_cost
            elif r.get("has_secondary_reserve") == "true":
                opportunity_cost = lmp * pjm_mw - energy_offer
            else:
                opportunity_cost = lmp * (desired - scheduled) - energy_offer
            current_owners = owners_on(owners, r["mrkt_resrc_id"], day_of(hour))
            if not current_owners:
                raise ValueError(f"resource {r['mrkt_resrc_id']} has no owner at {hour}")
            for owner in current_owners:
                yield {
                    **self._account_hour(owner["customer_id"], hour),
                    "mrkt_resrc_id": int(r["mrkt_resrc_id"]),
                    "mrkt_resrc_name": resource["mrkt_resrc_name"],
                    "mrkt_resrc_type": resource["mrkt_resrc_type"],
                    "resrc_own_share": number(owner, "resrc_own_share", 6),
                    "subzone": resource["subzone"],
                    "da_srmcp": price,
                    "da_sync_self_mw": self_mw,
                    "da_sync_pjm_mw": pjm_mw,
                    "da_srmcp_cr": price * (self_mw + pjm_mw),
                    "da_lmp": lmp,
                    "da_lmp_des_mw": desired,
                    "da_sched_energy_mw": scheduled,
                    "da_sync_offer_amt": number(r, "da_sync_offer_amt", 6),
                    "da_energy_offer_amt": energy_offer,
                    "da_cond_energy_mw": number(r, "da_cond_energy_mw", 3),
                    "da_cond_energy_cost": energy_cost,
                    "da_cond_startup_cost": startup_cost,
                    "da_sync_res_opp_cost": opportunity_cost,
                }

    def operating_reserve(self) -> Iterator[Row]:
        """Rows of both layouts."""
        days: dict[str, dict[str, dict[str, Fraction]]] = defaultdict(lambda: defaultdict(_sums))
        for r in self._read("da_load"):
            account = days[r["ept_hour_ending"][:10]][r["customer_id"]]
            account["load"] += number(r, "da_load", 3)
            account["exports"] += number(r, "da_opres_exports", 6)
        balancing = {}
        for r in self._read("balancing_charges") + self._read("legacy_balancing_charges"):
            balancing[r["date"], r["customer_id"]] = r
            days[r["date"]].setdefault(r["customer_id"], _sums())
        markets = {r["date"]: r for r in self._read("opres_market")}
        for day in sorted(markets.keys() | days.keys(), key=day_of):
            credit = number(markets[day], "total_pjm_da_opres_credit", 2)
            mwh = {customer_id: a["load"] + a["exports"] for customer_id, a in days[day].items()}
            total = self._total(markets[day], "total_pjm_da_load_plus_exports", 6, mwh.values())
            self.totals["opres_market"][day]["total_pjm_da_load_plus_exports"] = total
            layout = _legacy_balancing if day_of(day) < LAYOUT_CHANGE else _balancing
            for customer_id, a in days[day].items():
                yield {
                    **self._account(customer_id),
                    "date": day_of(day),
                    "total_pjm_da_opres_credit": credit,
                    "da_load": a["load"],
                    "da_opres_exports": a["exports"],
                    "total_pjm_da_load_plus_exports": total,
                    "da_opres_charge": allocate(credit, mwh[customer_id], total, 2),
                    **layout(balancing.get((day, customer_id), {})),
                }

    def negative_congestion(self, daily_rows: list[Row]) -> Iterator[Row]:
        """`daily_rows` is all that `operating_reserve` yielded."""
        column = "mth_total_pjm_load_plus_exports"
        for r in self._read("negative_congestion"):
            month, pool = day_of(r["month"]), number(r, "tot_neg_ex_cong", 2)
            daily_totals = (
                totals["total_pjm_da_load_plus_exports"]
                for day, totals in self.totals["opres_market"].items()
                if day_of(day).replace(day=1) == month
            )
            total = number(r, column, 3) if r.get(column) else rounded(sum(daily_totals, ZERO), 3)
            self.totals["negative_congestion"][r["month"]][column] = total
            accounts: dict[int, dict[str, Fraction]] = defaultdict(_sums)
            for row in daily_rows:
                if row["date"].replace(day=1) == month:
                    accounts[row["customer_id"]]["mwh"] += row["da_load"] + row["da_opres_exports"]
                    accounts[row["customer_id"]]["charge"] += row["da_opres_charge"]
            for customer_id, a in accounts.items():
                mwh = rounded(a["mwh"], 3)
                yield {
                    **self._account(str(customer_id)),
                    "month": month,
                    "tot_neg_ex_cong": pool,
                    "mth_load_plus_exports": mwh,
                    column: total,
                    "da_opres_charge": a["charge"],
                    "neg_cong_da_opres_ch": allocate(pool, mwh, total, 2),
                }

    def tier2(self) -> Iterator[Row]:
        registrations = {r["registration_id"]: r for r in self._read("registrations")}
        prices = {(r["subzone"], r["ept_hour_ending"]): r for r in self._read("tier2_prices")}
        for r in self._read("tier2_assignments"):
            hour, registration = r["ept_hour_ending"], registrations[r["registration_id"]]
            price = number(prices[registration["subzone"], hour], "srmcp", 2)
            scheduled = number(r, "dsr_tier2_pjm_scheduled", 3)
            added = number(r, "dsr_tier2_pjm_added_mwh", 3)
            self_scheduled = number(r, "dsr_tier2_self_scheduled_mwh", 3)
            shortfall = number(r, "dsr_tier2_shortfall", 2)
            offer = number(r, "dsr_synch_res_offer_amount", 2)
            credit = rounded(price * (scheduled + added + self_scheduled - shortfall), 2)
            yield {
                **self._account_hour(registration["customer_id"], hour),
                "registration_id": int(r["registration_id"]),
                "edc_account_number": registration["edc_account_number"],
                "end_use_customer": registration["end_use_customer"],
                "srmcp": price,
                "dsr_tier2_pjm_scheduled": scheduled,
                "dsr_tier2_pjm_added_mwh": added,
                "dsr_tier2_self_scheduled_mwh": self_scheduled,
                "dsr_tier2_shortfall": shortfall,
                "dsr_srmcp_cr": credit,
                "dsr_synch_res_offer_amount": offer,
                "dsr_synch_res_loc_cr_cleared": max(offer - credit, ZERO),
                "dsr_synch_res_loc_cr_added": number(r, "dsr_synch_res_loc_cr_added", 2),
            }

    def unfiltered(self) -> dict[str, list[Row]]:
        """Every report's rows in fractions, with those that its filter drops. Fills `totals`."""
        daily = list(self.operating_reserve())
        return {
            DASR: list(self.dasr()),
            SYNC: list(self.sync_reserve()),
            OPRES: [row for row in daily if row["date"] >= LAYOUT_CHANGE],
            OPRES_LEGACY: [row for row in daily if row["date"] < LAYOUT_CHANGE],
            CONGESTION: list(self.negative_congestion(daily)),
            TIER2: list(self.tier2()),
        }


def _balancing(r: Record) -> Row:
    reliability, deviations = (
        sum(number(r, f"{region}_{kind}_charge", 2) for region in ("rto", "east", "west"))
        for kind in ("reliability", "deviations")
    )
    return {
        "bal_opres_for_rel_charge": reliability,
        "bal_opres_for_dev_charge": deviations,
        "bal_opres_charge": reliability + deviations,
        "bal_opres_local_constraint_charge": number(r, "bal_opres_local_constraint_charge", 2),
    }


def _legacy_balancing(r: Record) -> Row:
    places = {
        "total_pjm_bal_opres_credit": 2,
        "generator_deviation": 3,
        "injection_deviation": 3,
        "withdrawal_deviation": 3,
        "total_pjm_deviations": 3,
        "bal_opres_charge": 2,
        "bal_opres_local_constraint_charge": 2,
    }
    return {column: number(r, column, scale) for column, scale in places.items()}


DASR_AMOUNTS = ("base_dasr_charge", "additional_dasr_charge", "dasr_credit")
TIER2_AMOUNTS = ("dsr_srmcp_cr", "dsr_synch_res_loc_cr_cleared", "dsr_synch_res_loc_cr_added")


def is_printed(table: str, row: Row) -> bool:
    """The report's row filter."""
    if table == DASR:
        return any(row[column] for column in (*DASR_AMOUNTS, "dasr_load_reconciliation_energy"))
    if table == SYNC:
        return bool(row["da_srmcp_cr"] != 0)
    if table == CONGESTION:
        return bool(row["neg_cong_da_opres_ch"] > 0)
    if table == TIER2:
        return any(row[column] > 0 for column in TIER2_AMOUNTS)
    return True


def _billing(reports: dict[str, list[Row]]) -> list[Row]:
    amounts: dict[tuple[int, date, int], Fraction] = defaultdict(Fraction)

    def add(row: Row, line_item: int, amount: Fraction) -> None:
        day = row.get("date") or row.get("month") or day_of(row["ept_hour_ending"])
        amounts[row["customer_id"], day.replace(day=1), line_item] += amount

    for row in reports[DASR]:
        add(row, 1365, row["base_dasr_charge"] + row["additional_dasr_charge"])
        add(row, 2365, row["dasr_credit"])
    for row in reports[OPRES] + reports[OPRES_LEGACY]:
        add(row, 1370, row["da_opres_charge"])
        add(row, 1375, row["bal_opres_charge"] + row["bal_opres_local_constraint_charge"])
    for row in reports[CONGESTION]:
        add(row, 1370, row["neg_cong_da_opres_ch"])
    for row in reports[SYNC]:
        add(row, 2366, row["da_srmcp_cr"] * row["resrc_own_share"])
    for row in reports[TIER2]:
        add(row, 2360, sum(row[column] for column in TIER2_AMOUNTS))
    return [
        {"customer_id": customer_id, "month": month, "line_item": item, "amount": rounded(sum_, 2)}
        for (customer_id, month, item), sum_ in sorted(amounts.items())
    ]


def settle(folder: Path, whole_market: bool, label: str = "current") -> dict[str, list[Row]]:
    """Return the rows of the six report tables and the billing line items, by table name."""
    tables = {
        table: [{**row, "version": label} for row in rows if is_printed(table, row)]
        for table, rows in Settlement(folder, whole_market).unfiltered().items()
    }
    tables[BILLING] = _billing(tables)
    return {
        table: [
            {name: to_decimal(v) if isinstance(v, Fraction) else v for name, v in row.items()}
            for row in rows
        ]
        for table, rows in tables.items()
    }
