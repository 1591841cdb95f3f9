-- depends_on: {{ ref('pjm_msrs', 'int_tier2_result_issues') }}

with settled as ({{ our_rows('tier2') }})

select
    settled.customer_id,
    settled.customer_code,
    hours.hour_id,
    hours.utc_start,
    hours.utc_end,
    hours.operating_date,
    hours.hour_ending,
    hours.month,
    hours.ept_hour_ending,
    hours.gmt_hour_ending,
    settled.registration_id,
    settled.edc_account_number,
    settled.end_use_customer,
    settled.srmcp,
    settled.dsr_tier2_pjm_scheduled,
    settled.dsr_tier2_pjm_added_mwh,
    settled.dsr_tier2_self_scheduled_mwh,
    settled.dsr_tier2_shortfall,
    settled.dsr_srmcp_cr,
    settled.dsr_synch_res_offer_amount,
    settled.dsr_synch_res_loc_cr_cleared,
    settled.dsr_synch_res_loc_cr_added,
    settled.subzone,
    settled.is_on_report as is_reported,
    settled.version
from settled
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on settled.hour_id = hours.hour_id
