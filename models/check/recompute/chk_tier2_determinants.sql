{{ config(enabled=checking(), materialized='view') }}

{%- set determinants = 'customer_id, hour_id, registration_id, edc_account_number, end_use_customer, subzone, srmcp,
    dsr_tier2_pjm_scheduled, dsr_tier2_pjm_added_mwh, dsr_tier2_self_scheduled_mwh, dsr_tier2_shortfall,
    dsr_synch_res_offer_amount, dsr_synch_res_loc_cr_added' %}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

with registrations as ({{ usable('registrations') }}),

-- The report prints no subzone, so a price is known to be a subzone's only through our registrations.
printed as (

    select
        downloads.*,
        registrations.subzone
    from ({{ usable('pjm_load_response_tier2_credits') }}) as downloads
    left join registrations on downloads.registration_id = registrations.registration_id

),

ours as ({{ borrowed('tier2', ref('pjm_msrs', 'int_tier2_determinants'), 'printed', ['srmcp'], by_subzone=true) }})

select
    scenario,
    {{ determinants }},
    is_borrowed,
    case
        when scenario = 'unpriced' then dsr_tier2_pjm_scheduled + dsr_tier2_pjm_added_mwh + dsr_tier2_self_scheduled_mwh
    end as unpriced_mwh
from ours

union all
select
    'download' as scenario,
    {{ determinants }},
    false as is_borrowed,
    null as unpriced_mwh
from printed
