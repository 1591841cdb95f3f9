{{ config(materialized='table', database=scratch_database()) }}

with market as (

    select
        *,
        -- The additional reserve is in the base pool only while 1365.24 is 0.
        case
            when total_pjm_dasr_demand_difference <> 0 and published_demand_difference = 0
                then tot_pjm_clrd_additional_dasr_mwh
            when total_pjm_dasr_demand_difference = 0 and published_demand_difference <> 0
                then -tot_pjm_clrd_additional_dasr_mwh
            else 0
        end as into_base_pool
    from {{ ref('pjm_msrs', 'int_dasr_moved_loads') }}

),

ours_less_pjms as (

    select
        hour_id,
        -- Left at a sum's 38 digits, it would make Spark drop places from what it is added to.
        cast(sum(side * (
            adjusted_base_dasr_oblig - (base_dasr_obligation + bilateral_dasr_sales - bilateral_dasr_purchases)
        )) as decimal(28, 9)) as added_by_floor,
        sum(side * dasr_credit) as dasr_credit
    from {{ ref('pjm_msrs', 'int_dasr_obligations') }}
    where side <> 0
    group by hour_id

),

moved as (

    select
        market.*,
        -- 1365.18 moves with the base pool, and with what the floor of 1365.17 adds to our accounts
        {{ moved(
            'market.tot_pjm_base_adj_dasr_oblig', 'market.into_base_pool + coalesce(ours_less_pjms.added_by_floor, 0)'
        ) }} as published_base_oblig,
        -- 1365.26 is 0 if 1365.24 reaches zero, and 1365.21 if it leaves zero
        {{ moved('market.tot_pjm_additional_dasr_oblig', 'case
            when market.into_base_pool > 0 then -market.tot_pjm_additional_dasr_oblig
            when market.into_base_pool < 0
                then market.tot_pjm_clrd_additional_dasr_mwh - market.tot_pjm_additional_dasr_oblig
        end') }} as published_additional_oblig,
        -- 1365.19 moves by our 2365.20 less PJM's
        {{ moved('market.total_pjm_dasr_credits', 'ours_less_pjms.dasr_credit') }} as published_credits
    from market
    left join ours_less_pjms on market.hour_id = ours_less_pjms.hour_id

)

select
    origin,
    hour_id,
    market_id,
    whole_market,
    has_totals,
    dasrmcp,
    tot_pjm_clrd_base_dasr_mwh,
    tot_pjm_clrd_additional_dasr_mwh,
    published_rt_load,
    published_base_oblig,
    published_demand_difference,
    published_additional_oblig,
    published_credits,
    published_rt_load <> total_pjm_rt_load as total_pjm_rt_load_is_moved,
    published_base_oblig <> tot_pjm_base_adj_dasr_oblig as tot_pjm_base_adj_dasr_oblig_is_moved,
    published_demand_difference <> total_pjm_dasr_demand_difference as total_pjm_dasr_demand_difference_is_moved,
    published_additional_oblig <> tot_pjm_additional_dasr_oblig as tot_pjm_additional_dasr_oblig_is_moved,
    published_credits <> total_pjm_dasr_credits as total_pjm_dasr_credits_is_moved
from moved
