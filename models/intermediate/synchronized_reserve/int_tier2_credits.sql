{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_tier2_determinants') }}

),

delivered as (

    select
        *,
        dsr_tier2_pjm_scheduled + dsr_tier2_pjm_added_mwh + dsr_tier2_self_scheduled_mwh - dsr_tier2_shortfall
            as delivered_mwh
    from determinants

),

price_credits as (

    select
        *,
        -- 2360.44
        try_cast({{ multiply('srmcp', 'delivered_mwh', places=(2, 3), scale=2) }} as decimal(22, 2)) as dsr_srmcp_cr
    from delivered

),

opportunity_credits as (

    select
        *,
        -- 2360.46
        try_cast(
            {{ at_least_zero('dsr_synch_res_offer_amount - coalesce(pjm_dsr_srmcp_cr, dsr_srmcp_cr)') }}
            as decimal(22, 2)
        ) as dsr_synch_res_loc_cr_cleared
    from price_credits

)

select
    origin,
    customer_id,
    hour_id,
    registration_id,
    true as has_totals,
    edc_account_number,
    end_use_customer,
    subzone,
    srmcp,
    dsr_tier2_pjm_scheduled,
    dsr_tier2_pjm_added_mwh,
    dsr_tier2_self_scheduled_mwh,
    dsr_tier2_shortfall,
    dsr_srmcp_cr,
    dsr_synch_res_offer_amount,
    dsr_synch_res_loc_cr_cleared,
    dsr_synch_res_loc_cr_added,
    -- The report's row filter.
    dsr_srmcp_cr > 0 or dsr_synch_res_loc_cr_cleared > 0 or dsr_synch_res_loc_cr_added > 0 as is_reported
from opportunity_credits
