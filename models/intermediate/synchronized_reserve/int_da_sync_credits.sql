{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_da_sync_determinants') }}

),

amounts as (

    select
        *,
        -- 2366.13
        try_cast(
            {{ multiply('da_srmcp', 'da_sync_self_mw + da_sync_pjm_mw', places=(6, 3), scale=9) }} as decimal(22, 9)
        ) as da_srmcp_cr,
        -- 2366.15, for a synchronous condenser
        try_cast(da_cond_energy_cost + da_cond_startup_cost as decimal(30, 9)) as as_condenser,
        -- 2366.15, with a secondary reserve assignment
        try_cast({{ multiply('da_lmp', 'da_sync_pjm_mw', places=(6, 3), scale=9) }} as decimal(29, 9))
        - da_energy_offer_amt as with_secondary,
        -- 2366.15, with none
        try_cast(
            {{ multiply('da_lmp', 'da_lmp_des_mw - da_sched_energy_mw', places=(6, 3), scale=9) }} as decimal(29, 9)
        ) - da_energy_offer_amt as without_secondary
    from determinants

),

misses as (

    select
        *,
        abs(as_condenser - pjm_da_sync_res_opp_cost) as condenser_miss,
        abs(with_secondary - pjm_da_sync_res_opp_cost) as secondary_miss,
        abs(without_secondary - pjm_da_sync_res_opp_cost) as energy_miss
    from amounts

),

-- The condenser flag wins. A download has no flags, so it gets the branch nearest to PJM's figure.
branches as (

    select
        *,
        case
            when is_condenser then 'condenser'
            when has_secondary_reserve then 'secondary_reserve'
            when energy_miss = least(condenser_miss, secondary_miss, energy_miss) then 'no_secondary_reserve'
            when secondary_miss = least(condenser_miss, secondary_miss) then 'secondary_reserve'
            when condenser_miss is not null then 'condenser'
            else 'no_secondary_reserve'
        end as opportunity_cost_branch
    from misses

)

select
    origin,
    customer_id,
    hour_id,
    mrkt_resrc_id,
    true as has_totals,
    mrkt_resrc_name,
    mrkt_resrc_type,
    resrc_own_share,
    subzone,
    da_srmcp,
    da_sync_self_mw,
    da_sync_pjm_mw,
    da_srmcp_cr,
    da_lmp,
    da_lmp_des_mw,
    da_sched_energy_mw,
    da_sync_offer_amt,
    da_energy_offer_amt,
    da_cond_energy_mw,
    da_cond_energy_cost,
    da_cond_startup_cost,
    opportunity_cost_branch,
    try_cast(case opportunity_cost_branch
        when 'condenser' then as_condenser
        when 'secondary_reserve' then with_secondary
        else without_secondary
    end as decimal(22, 9)) as da_sync_res_opp_cost,
    -- The report's row filter.
    da_srmcp_cr <> 0 as is_reported
from branches
