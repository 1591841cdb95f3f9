{{ config(materialized='table', database=scratch_database()) }}

with market as (

    select * from {{ ref('pjm_msrs', 'int_dasr_market') }}

),

ours_less_pjms as (

    select
        hour_id,
        sum(side * rt_load) as rt_load,
        sum(side * dasr_demand_difference) as dasr_demand_difference
    from {{ ref('pjm_msrs', 'int_dasr_demand_differences') }}
    where side <> 0
    group by hour_id

)

-- PJM's totals include our accounts, so one that is as PJM printed it moves by our differences.
select
    market.*,
    -- 1365.13 moves by our 1365.12 less PJM's
    {{ moved('market.total_pjm_rt_load', 'ours_less_pjms.rt_load') }} as published_rt_load,
    -- 1365.24 moves by our 1365.23 less PJM's
    {{ moved('market.total_pjm_dasr_demand_difference', 'ours_less_pjms.dasr_demand_difference') }}
        as published_demand_difference
from market
left join ours_less_pjms on market.hour_id = ours_less_pjms.hour_id
