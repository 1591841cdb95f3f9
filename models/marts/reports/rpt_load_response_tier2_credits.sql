select
    customer_id,
    customer_code,
    ept_hour_ending,
    gmt_hour_ending,
    registration_id,
    edc_account_number,
    end_use_customer,
    srmcp,
    dsr_tier2_pjm_scheduled,
    dsr_tier2_pjm_added_mwh,
    dsr_tier2_self_scheduled_mwh,
    dsr_tier2_shortfall,
    dsr_srmcp_cr,
    dsr_synch_res_offer_amount,
    dsr_synch_res_loc_cr_cleared,
    dsr_synch_res_loc_cr_added,
    version
from {{ ref('pjm_msrs', 'fct_tier2_hours') }}
where is_reported
