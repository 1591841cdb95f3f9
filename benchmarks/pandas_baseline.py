"""The DASR Summary of a whole market in plain float64 pandas, with no checks.

    python -m benchmarks.pandas_baseline FOLDER OUT.parquet

This is the script that an analyst would otherwise write: the yardstick for speed, and for how many
cents floating point gets wrong.
"""

import argparse
from pathlib import Path

import pandas as pd

HOUR = "ept_hour_ending"
KEY = ["customer_id", HOUR]
COLUMNS = [
    "customer_id",
    "customer_code",
    "ept_hour_ending",
    "gmt_hour_ending",
    "tot_pjm_clrd_base_dasr_mwh",
    "rt_load",
    "total_pjm_rt_load",
    "base_dasr_obligation",
    "bilateral_dasr_sales",
    "bilateral_dasr_purchases",
    "adjusted_base_dasr_oblig",
    "tot_pjm_base_adj_dasr_oblig",
    "tot_pjm_clrd_additional_dasr_mwh",
    "dasr_demand",
    "dasr_load_reconciliation_energy",
    "dasr_demand_difference",
    "total_pjm_dasr_demand_difference",
    "additional_dasr_obligation",
    "tot_pjm_additional_dasr_oblig",
    "total_pjm_dasr_credits",
    "base_dasr_charge",
    "additional_dasr_charge",
    "dasrmcp",
    "cleared_dasr_mwh",
    "dasr_credit",
    "version",
]


def gmt_labels(ept: pd.Series) -> pd.Series:
    start = pd.to_datetime(ept.str[:10], format="%m/%d/%Y") + pd.to_timedelta(
        ept.str[11:13].astype(int) - 1, unit="h"
    )
    eastern = start.dt.tz_localize("America/New_York", ambiguous=~ept.str.endswith("*").to_numpy())
    return (eastern.dt.tz_convert("UTC") + pd.Timedelta(hours=1)).dt.strftime("%m/%d/%Y %H")


def determinants(folder: Path) -> pd.DataFrame:
    """One row per account and hour, with the hour's market figures."""

    def read(name: str) -> pd.DataFrame:
        return pd.read_csv(folder / f"{name}.csv")

    bids = read("da_bids")
    bids["dasr_demand"] = (bids.demand_bids + bids.decrement_bids - bids.increment_offers).round(3)
    awards = read("dasr_awards").groupby(KEY, as_index=False)[["cleared_dasr_mwh"]].sum()
    bilaterals = read("dasr_bilaterals")
    sales, purchases = (
        bilaterals.rename(columns={side: "customer_id", "mwh": column})
        .groupby(KEY, as_index=False)[[column]]
        .sum()
        for side, column in (
            ("seller_customer_id", "bilateral_dasr_sales"),
            ("buyer_customer_id", "bilateral_dasr_purchases"),
        )
    )
    trades = awards.merge(sales, on=KEY, how="outer").merge(purchases, on=KEY, how="outer").round(3)
    market = read("dasr_market")
    market["gmt_hour_ending"] = gmt_labels(market[HOUR])
    return (
        read("rt_load")
        .merge(bids[[*KEY, "dasr_demand"]], on=KEY, how="outer")
        .merge(trades, on=KEY, how="outer")
        .fillna(0)
        .merge(market, on=HOUR)
        .merge(read("customers"), on="customer_id")
    )


def dasr_summary(folder: Path) -> pd.DataFrame:
    df = determinants(folder)
    hours = df[HOUR].astype("category")

    def total(column: str, places: int) -> pd.Series:
        return df[column].groupby(hours, observed=True).transform("sum").round(places)

    df["dasr_credit"] = (df.dasrmcp * df.cleared_dasr_mwh).round(2)
    df["dasr_demand_difference"] = (
        (df.rt_load + df.dasr_load_reconciliation_energy - df.dasr_demand).clip(lower=0).round(6)
    )
    df["total_pjm_rt_load"] = total("rt_load", 6)
    df["total_pjm_dasr_demand_difference"] = total("dasr_demand_difference", 6)
    df["total_pjm_dasr_credits"] = total("dasr_credit", 2)

    additional = df.tot_pjm_clrd_additional_dasr_mwh
    base = df.tot_pjm_clrd_base_dasr_mwh + additional * (df.total_pjm_dasr_demand_difference == 0)
    df["base_dasr_obligation"] = (base * df.rt_load / df.total_pjm_rt_load).fillna(0).round(9)
    df["adjusted_base_dasr_oblig"] = (
        (df.base_dasr_obligation + df.bilateral_dasr_sales - df.bilateral_dasr_purchases)
        .clip(lower=0)
        .round(9)
    )
    df["additional_dasr_obligation"] = (
        (additional * df.dasr_demand_difference / df.total_pjm_dasr_demand_difference)
        .fillna(0)
        .round(6)
    )
    df["tot_pjm_base_adj_dasr_oblig"] = total("adjusted_base_dasr_oblig", 9)
    df["tot_pjm_additional_dasr_oblig"] = total("additional_dasr_obligation", 6)

    obligations = df.tot_pjm_base_adj_dasr_oblig + df.tot_pjm_additional_dasr_oblig
    for charge, obligation in (
        ("base_dasr_charge", "adjusted_base_dasr_oblig"),
        ("additional_dasr_charge", "additional_dasr_obligation"),
    ):
        df[charge] = (df.total_pjm_dasr_credits * df[obligation] / obligations).fillna(0).round(2)
    df["version"] = "current"

    amounts = [
        "base_dasr_charge",
        "additional_dasr_charge",
        "dasr_credit",
        "dasr_load_reconciliation_energy",
    ]
    return df.loc[df[amounts].ne(0).any(axis=1), COLUMNS]


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the DASR Summary with float64 pandas.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("out", type=Path, help="the Parquet file to write")
    arguments = parser.parse_args()
    dasr_summary(arguments.folder).to_parquet(arguments.out, index=False)


if __name__ == "__main__":
    main()
