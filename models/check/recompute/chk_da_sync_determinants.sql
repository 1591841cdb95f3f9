{{ config(enabled=checking(), materialized='view') }}

{%- set determinants = 'customer_id, hour_id, mrkt_resrc_id, mrkt_resrc_name, mrkt_resrc_type, resrc_own_share, subzone,
    da_srmcp, da_sync_self_mw, da_sync_pjm_mw, da_lmp, da_lmp_des_mw, da_sched_energy_mw, da_sync_offer_amt,
    da_energy_offer_amt, da_cond_energy_mw, da_cond_energy_cost, da_cond_startup_cost, is_condenser,
    has_secondary_reserve' %}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

with printed as ({{ usable('pjm_da_sync_reserve_credits') }}),

ours as (

    {{ borrowed('da_sync', ref('pjm_msrs', 'int_da_sync_determinants'), 'printed', ['da_srmcp'], by_subzone=true) }}

)

select
    scenario,
    {{ determinants }},
    is_borrowed,
    case when scenario = 'unpriced' then da_sync_self_mw + da_sync_pjm_mw end as unpriced_mwh,
    null as printed_opportunity_cost
from ours

-- Neither flag is a column of the report, so a download's row enters once for each branch of 2366.15.
union all
select
    'download' as scenario,
    {{ determinants }},
    false as is_borrowed,
    null as unpriced_mwh,
    printed.da_sync_res_opp_cost as printed_opportunity_cost
from printed
cross join (
    values (true, false), (false, true), (false, false)
) as branches (is_condenser, has_secondary_reserve)  -- noqa: AL05
