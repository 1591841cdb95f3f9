{{ config(materialized='table', post_hook=refuse_errors()) }}

with market as ({{ usable('opres_market') }}),

daily_rows as {{ streamed() }} (

    {{ usable_rows_of(['balancing_charges', 'legacy_balancing_charges'], "'date' as column_name, date") }}
    union all
    select
        'da_load' as input_name,
        da_load.source_file,
        da_load.source_line,
        'ept_hour_ending' as column_name,
        hours.operating_date as date
    from ({{ usable('da_load') }}) as da_load
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on da_load.hour_id = hours.hour_id

),

rows_without_market as (

    select
        daily_rows.*,
        {{ date_label('daily_rows.date') }} as value,
        {{ date_label('daily_rows.date') }} as needed
    from daily_rows
    where daily_rows.date not in (select market.date from market)

),

needed_market as (

    select market.* from market
    where market.date in (select daily_rows.date from daily_rows)

)

{{ row_issues(inputs_of('opres')) }}

union all
{{ unknown_accounts(['da_load', 'balancing_charges', 'legacy_balancing_charges']) }}

union all
{{ missing_pjm_figures('missing_market_row', 'opres_market', 'rows_without_market') }}

union all
{{ missing_published_totals(
    'opres_market', 'needed_market', ['total_pjm_da_load_plus_exports'], ref('pjm_msrs', 'int_opres_settings')
) }}

union all
{{ wholes_beside_zones('da_load') }}

union all
{{ gaps_in_hours('da_load') }}

union all
{{ outside_layout('balancing_charges', 'pjm_operating_reserve_charge_summary',
    'These columns apply from 12/01/2008. An earlier day belongs in legacy_balancing_charges.') }}

union all
{{ outside_layout('legacy_balancing_charges', 'pjm_operating_reserve_charge_summary_legacy',
    'These columns apply before 12/01/2008. A later day belongs in balancing_charges.') }}
