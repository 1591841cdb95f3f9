-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

with assignments as ({{ usable('tier2_assignments') }}),

registrations as ({{ usable('registrations') }}),

prices as ({{ usable('tier2_prices') }}),

downloads as ({{ usable('pjm_load_response_tier2_credits') }})

select
    'inputs' as origin,
    registrations.customer_id,
    assignments.hour_id,
    assignments.registration_id,
    true as has_totals,
    registrations.edc_account_number,
    registrations.end_use_customer,
    registrations.subzone,
    prices.srmcp,
    assignments.dsr_tier2_pjm_scheduled,
    assignments.dsr_tier2_pjm_added_mwh,
    assignments.dsr_tier2_self_scheduled_mwh,
    assignments.dsr_tier2_shortfall,
    assignments.dsr_synch_res_offer_amount,
    assignments.dsr_synch_res_loc_cr_added
from assignments
inner join registrations on assignments.registration_id = registrations.registration_id
inner join prices on assignments.hour_id = prices.hour_id and upper(registrations.subzone) = upper(prices.subzone)

union all
select
    'download' as origin,
    customer_id,
    hour_id,
    registration_id,
    true as has_totals,
    edc_account_number,
    end_use_customer,
    null as subzone,
    srmcp,
    dsr_tier2_pjm_scheduled,
    dsr_tier2_pjm_added_mwh,
    dsr_tier2_self_scheduled_mwh,
    dsr_tier2_shortfall,
    dsr_synch_res_offer_amount,
    dsr_synch_res_loc_cr_added
from downloads
