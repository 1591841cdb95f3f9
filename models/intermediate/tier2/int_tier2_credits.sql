{{ config(materialized='table') }}

with determinants as ({{ determinants_of('tier2') }}),

srmcp_credits as (

    select
        *,
        -- DSR SRMCP Credit (2360.44) = 3000.61 * (2360.40 + 2360.41 + 2360.42 - 2360.43)
        {{ multiply(
            'srmcp',
            'dsr_tier2_pjm_scheduled + dsr_tier2_pjm_added_mwh + dsr_tier2_self_scheduled_mwh - dsr_tier2_shortfall',
            places=(2, 3), scale=2, digits=22
        ) }} as dsr_srmcp_cr
    from determinants

),

opportunity_credits as (

    select
        *,
        -- DSR Synch Reserve Lost Opportunity Cost Credit Cleared (2360.46) = MAX(2360.45 - 2360.44, 0)
        try_cast({{ at_least_zero('dsr_synch_res_offer_amount - dsr_srmcp_cr') }} as decimal(22, 2))
            as dsr_synch_res_loc_cr_cleared
    from srmcp_credits

)

select
    *,
    -- The report has a row where any of the three credits is greater than 0.
    dsr_srmcp_cr > 0 or dsr_synch_res_loc_cr_cleared > 0 or dsr_synch_res_loc_cr_added > 0 as is_reported
from opportunity_credits
