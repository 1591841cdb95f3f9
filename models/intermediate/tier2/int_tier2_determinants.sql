-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

with assignments as ({{ usable('tier2_assignments') }}),

registrations as ({{ usable('registrations') }}),

prices as ({{ usable('tier2_prices') }}),

downloads as ({{ usable('pjm_load_response_tier2_credits') }}),

downloaded_prices as (

    select
        downloads.hour_id,
        upper(registrations.subzone) as subzone,
        max(downloads.srmcp) as srmcp
    from downloads
    inner join registrations on downloads.registration_id = registrations.registration_id
    group by downloads.hour_id, upper(registrations.subzone)

),

-- A price that the inputs lack comes from the registration's own download, or else from any of its subzone.
priced as (

    select
        assignments.*,
        registrations.customer_id,
        registrations.edc_account_number,
        registrations.end_use_customer,
        registrations.subzone,
        coalesce(prices.srmcp, downloads.srmcp, downloaded_prices.srmcp) as srmcp,
        prices.srmcp is null as is_price_borrowed
    from assignments
    inner join registrations on assignments.registration_id = registrations.registration_id
    left join prices on assignments.hour_id = prices.hour_id and upper(registrations.subzone) = upper(prices.subzone)
    left join downloads
        on
            registrations.customer_id = downloads.customer_id
            and assignments.hour_id = downloads.hour_id
            and assignments.registration_id = downloads.registration_id
    left join downloaded_prices
        on assignments.hour_id = downloaded_prices.hour_id and upper(registrations.subzone) = downloaded_prices.subzone

)

select
    'inputs' as origin,
    customer_id,
    hour_id,
    registration_id,
    srmcp is not null as has_totals,
    is_price_borrowed,
    edc_account_number,
    end_use_customer,
    subzone,
    srmcp,
    dsr_tier2_pjm_scheduled,
    dsr_tier2_pjm_added_mwh,
    dsr_tier2_self_scheduled_mwh,
    dsr_tier2_shortfall,
    dsr_synch_res_offer_amount,
    dsr_synch_res_loc_cr_added
from priced

union all
select
    'download' as origin,
    customer_id,
    hour_id,
    registration_id,
    true as has_totals,
    false as is_price_borrowed,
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
