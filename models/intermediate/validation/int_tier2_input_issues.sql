{{ config(materialized='table', post_hook=refuse_errors()) }}

with assignments as ({{ usable('tier2_assignments') }}),

registrations as ({{ usable('registrations') }}),

prices as ({{ usable('tier2_prices') }}),

rows_without_price as (

    select
        'tier2_assignments' as input_name,
        assignments.source_file,
        assignments.source_line,
        'ept_hour_ending' as column_name,
        hours.ept_hour_ending as value,
        'the price of ' || registrations.subzone || ' at ' || hours.ept_hour_ending as needed
    from assignments
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on assignments.hour_id = hours.hour_id
    inner join registrations on assignments.registration_id = registrations.registration_id
    left join prices on assignments.hour_id = prices.hour_id and upper(registrations.subzone) = upper(prices.subzone)
    where prices.hour_id is null and registrations.subzone is not null

)

{{ row_issues(inputs_of('tier2')) }}

union all
{{ unknown_accounts(['registrations']) }}

union all
{{ unknown_ids(['tier2_assignments'], 'registration_id', 'registrations', 'registration') }}

union all
{{ missing_pjm_figures('missing_price', 'tier2_prices', 'rows_without_price') }}

union all
{{ unknown_subzones(['registrations', 'tier2_prices']) }}

union all
{{ outside_product_period(['tier2_assignments'], ended='2022-10-01') }}
