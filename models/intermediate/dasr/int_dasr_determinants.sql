-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_dasr_input_issues') }}

with rt_load as ({{ zones_added_up(ref('pjm_msrs', 'stg_rt_load'), 'rt_load') }}),

bids as ({{ zones_added_up(ref('pjm_msrs', 'stg_da_bids'), 'da_bids') }}),

awards as (

    select * from {{ ref('pjm_msrs', 'stg_dasr_awards') }}
    where {{ is_usable('dasr_awards') }}

),

bilaterals as (

    select * from {{ ref('pjm_msrs', 'stg_dasr_bilaterals') }}
    where {{ is_usable('dasr_bilaterals') }}

),

customers as (

    select * from {{ ref('pjm_msrs', 'stg_customers') }}
    where {{ is_usable('customers') }}

),

trades as (

    select
        customer_id,
        hour_id,
        cleared_dasr_mwh as cleared,
        0 as sold,
        0 as bought
    from awards

    union all
    select
        seller_customer_id as customer_id,
        hour_id,
        0 as cleared,
        mwh as sold,
        0 as bought
    from bilaterals

    union all
    select
        buyer_customer_id as customer_id,
        hour_id,
        0 as cleared,
        0 as sold,
        mwh as bought
    from bilaterals

),

-- The other side of a member's bilateral is no account of ours.
traded as (

    select
        trades.customer_id,
        trades.hour_id,
        sum(trades.cleared) as cleared,
        sum(trades.sold) as sold,
        sum(trades.bought) as bought
    from trades
    inner join customers on trades.customer_id = customers.customer_id
    group by trades.customer_id, trades.hour_id

),

demanded as (

    select
        coalesce(rt_load.customer_id, bids.customer_id) as customer_id,
        coalesce(rt_load.hour_id, bids.hour_id) as hour_id,
        rt_load.rt_load,
        rt_load.dasr_load_reconciliation_energy,
        -- DASR Demand (1365.22) = demand bids + decrement bids - increment offers
        bids.demand_bids + bids.decrement_bids - bids.increment_offers as dasr_demand
    from rt_load
    full join bids on rt_load.customer_id = bids.customer_id and rt_load.hour_id = bids.hour_id

)

select
    'inputs' as scenario,
    coalesce(demanded.customer_id, traded.customer_id) as customer_id,
    coalesce(demanded.hour_id, traded.hour_id) as hour_id,
    coalesce(demanded.rt_load, 0) as rt_load,
    coalesce(demanded.dasr_load_reconciliation_energy, 0) as dasr_load_reconciliation_energy,
    try_cast(coalesce(demanded.dasr_demand, 0) as decimal(22, 3)) as dasr_demand,
    try_cast(coalesce(traded.sold, 0) as decimal(11, 3)) as bilateral_dasr_sales,
    try_cast(coalesce(traded.bought, 0) as decimal(11, 3)) as bilateral_dasr_purchases,
    try_cast(coalesce(traded.cleared, 0) as decimal(22, 3)) as cleared_dasr_mwh
from demanded
full join traded on demanded.customer_id = traded.customer_id and demanded.hour_id = traded.hour_id
