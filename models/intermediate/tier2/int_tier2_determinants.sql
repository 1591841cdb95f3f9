-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

with assignments as (

    select * from {{ ref('pjm_msrs', 'stg_tier2_assignments') }}
    where {{ is_usable('tier2_assignments') }}

),

registrations as (

    select * from {{ ref('pjm_msrs', 'stg_registrations') }}
    where {{ is_usable('registrations') }}

),

prices as (

    select * from {{ ref('pjm_msrs', 'stg_tier2_prices') }}
    where {{ is_usable('tier2_prices') }}

)

select
    'inputs' as scenario,
    registrations.customer_id,
    assignments.hour_id,
    assignments.registration_id,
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
left join prices on assignments.hour_id = prices.hour_id and upper(registrations.subzone) = upper(prices.subzone)
