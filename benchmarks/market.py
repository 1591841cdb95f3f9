"""Write the DASR inputs of a made-up whole market for every hour of 2021.

    python -m benchmarks.market FOLDER --accounts 1000

Every value is integer arithmetic on the hour and the account, so each run writes the same bytes.
"""

import argparse
from pathlib import Path

import duckdb

AWARDS_PER_HOUR = 20
BILATERALS_PER_HOUR = 5

SETUP = f"""
-- A number from 0 to n - 1. Squaring modulo a prime scrambles well enough, and unlike hash() it
-- cannot change with DuckDB's version.
create macro scramble(x) as (x * x + 1013904223) % 2147483647;
create macro draw(hour, item, salt, n) as
    scramble(scramble(
        (hour::bigint * 1000003 + item::bigint * 7919 + salt * 104729 + 65537) % 2147483647
    )) % n;
create macro tenths(n) as n::decimal(17, 0) * 0.1;
create macro hundredths(n) as n::decimal(16, 0) * 0.01;
create macro thousandths(n) as n::decimal(15, 0) * 0.001;
create macro millionths(n) as n::decimal(12, 0) * 0.000001;

-- Daylight time runs from hour 1730 of the year (03/14) until hour 7441, the repeated one (11/07).
create table hours as
with clock as (
    select
        range as h,
        timestamp '2021-01-01' + to_hours(range + (range >= 1730 and range < 7441)::int) as start
    from range(8760)
),
loads as (
    select
        h,
        strftime(start, '%m/%d/%Y ') || lpad((hour(start) + 1)::varchar, 2, '0')
            || if(h = 7441, '*', '') as ept_hour_ending,
        98000 - 1700 * abs(hour(start) - 16) + 4000 * abs((month(start) - 1) % 6 - 3)
            + draw(h // 24, 0, 1, 9000) as rto_mw
    from clock
)
select
    *,
    23000 + rto_mw * 2 // 5 + draw(h, 0, 2, 1000) as base_tenths,
    if(draw(h, 0, 3, 10) = 0, 3000 + draw(h, 0, 4, 12000), 0) as additional_tenths
from loads
order by h;

-- A few large load servers and many small ones.
create table accounts as
select
    range as a,
    10001 + range as customer_id,
    1000000 // (range + 10) as weight,
    (sum(weight) over ())::bigint as total_weight
from range(getvariable('accounts'))
order by a;

-- In millionths of a MWh. One row per hour and account, in that order.
create view loads as
select
    h,
    a,
    ept_hour_ending,
    customer_id,
    rto_mw * weight * (950000 + draw(h, a, 5, 100000)) // total_weight as load
from hours cross join accounts;

create view awards as
with weighted as (
    select hours.*, range as r, 100 + draw(h, range, 6, 900) as weight
    from hours cross join range({AWARDS_PER_HOUR})
),
running as (
    -- Differences of a running total add up to the cleared MWh exactly.
    select
        *,
        (base_tenths + additional_tenths) * sum(weight) over (partition by h order by r)
            // sum(weight) over (partition by h) as so_far
    from weighted
)
select *, so_far - lag(so_far, 1, 0) over (partition by h order by r) as award from running;
"""

FILES = {
    "customers": "select customer_id, 'B' || customer_id as customer_code from accounts order by a",
    "dasr_market": """
        select
            ept_hour_ending,
            hundredths(if(draw(h, 0, 7, 10) = 0, 0, 5 + draw(h, 0, 8, 900))) as dasrmcp,
            tenths(base_tenths) as tot_pjm_clrd_base_dasr_mwh,
            tenths(additional_tenths) as tot_pjm_clrd_additional_dasr_mwh
        from hours
        order by h
    """,
    "rt_load": """
        select
            customer_id,
            ept_hour_ending,
            millionths(load) as rt_load,
            millionths(if(draw(h, a, 9, 5) = 0, load * (draw(h, a, 10, 201) - 100) // 20000, 0))
                as dasr_load_reconciliation_energy
        from loads
        order by h, a
    """,
    "da_bids": """
        select
            customer_id,
            ept_hour_ending,
            thousandths(load * (950 + draw(h, a, 11, 100)) // 1000000) as demand_bids,
            tenths(if(draw(h, a, 12, 4) = 0, load * draw(h, a, 13, 50) // 100000000, 0))
                as decrement_bids,
            tenths(if(draw(h, a, 14, 4) = 0, load * draw(h, a, 15, 50) // 100000000, 0))
                as increment_offers
        from loads
        order by h, a
    """,
    "dasr_awards": """
        select
            10001 + draw(0, r, 16, getvariable('accounts')) as customer_id,
            50001 + r as mrkt_resrc_id,
            ept_hour_ending,
            tenths(award) as cleared_dasr_mwh
        from awards
        order by h, r
    """,
    "dasr_bilaterals": f"""
        with deals as (
            select h, ept_hour_ending, range as t, getvariable('accounts') as n,
                draw(h // 24, t, 17, n) as seller
            from hours cross join range({BILATERALS_PER_HOUR})
        )
        select
            1 + h // 24 * {BILATERALS_PER_HOUR} + t as transaction_id,
            ept_hour_ending,
            10001 + seller as seller_customer_id,
            10001 + (seller + 1 + draw(h // 24, t, 18, (n - 1))) % n as buyer_customer_id,
            thousandths(1000 + draw(h, t, 19, 150000)) as mwh
        from deals
        order by h, t
    """,
}


def write_market(folder: Path, accounts: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with duckdb.connect() as connection:
        connection.execute(f"set variable accounts = {accounts:d}")
        connection.execute(SETUP)
        for name, query in FILES.items():
            connection.sql(query).write_csv(str(folder / f"{name}.csv"), header=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Write a year of DASR inputs for a whole market.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--accounts", type=int, default=1000, help="default: %(default)s")
    arguments = parser.parse_args()
    if not 2 <= arguments.accounts <= 80_000:
        parser.error("--accounts must be from 2 to 80000")
    write_market(arguments.folder, arguments.accounts)


if __name__ == "__main__":
    main()
