{{ config(materialized='table') }}

with credits as (

    select * from {{ ref('pjm_msrs', 'int_da_sync_credits') }}

),

downloads as ({{ usable('pjm_da_sync_reserve_credits') }}),

-- A download's row was recomputed on each branch of 2366.15, and keeps the one nearest to PJM's figure.
ranked as (

    select
        credits.*,
        row_number() over (
            partition by credits.origin, credits.customer_id, credits.hour_id, credits.mrkt_resrc_id
            order by
                abs(credits.da_sync_res_opp_cost - downloads.da_sync_res_opp_cost) nulls last,
                credits.is_condenser,
                credits.has_secondary_reserve
        ) as nearness
    from credits
    left join downloads
        on
            credits.customer_id = downloads.customer_id
            and credits.hour_id = downloads.hour_id
            and credits.mrkt_resrc_id = downloads.mrkt_resrc_id

)

select
    origin,
    customer_id,
    hour_id,
    mrkt_resrc_id,
    has_totals,
    is_price_borrowed,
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
    da_sync_res_opp_cost,
    case when not has_totals then da_sync_self_mw + da_sync_pjm_mw end as unpriced_mwh,
    is_reported
from ranked
where origin = 'inputs' or nearness = 1
