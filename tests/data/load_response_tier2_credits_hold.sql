-- Each formula, restated from the row's own printed columns.
with checked as (

    select
        case
            {{ expect_every_cell('pjm_load_response_tier2_credits') }}
            {{ expect_rounded('dsr_srmcp_cr = srmcp * (
                dsr_tier2_pjm_scheduled + dsr_tier2_pjm_added_mwh + dsr_tier2_self_scheduled_mwh - dsr_tier2_shortfall
            )') }}
            {{ expect('dsr_synch_res_loc_cr_cleared = greatest(dsr_synch_res_offer_amount - dsr_srmcp_cr, 0)') }}
        end as failing_column
    from {{ ref('pjm_msrs', 'rpt_load_response_tier2_credits') }}

)

{{ failures(
    'pjm_load_response_tier2_credits',
    row_filter='greatest(dsr_srmcp_cr, dsr_synch_res_loc_cr_cleared, dsr_synch_res_loc_cr_added) > 0'
) }}
