{{ config(materialized='table', post_hook=refuse_errors()) }}

{%- set hourly_inputs = ['rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals'] %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_dasr_settings') }}

),

customers as ({{ usable('customers') }}),

bilaterals as ({{ usable('dasr_bilaterals') }}),

market as ({{ usable('dasr_market') }}),

hourly_rows as {{ streamed() }} (

    {{ usable_rows_of(hourly_inputs, 'hour_id') }}

),

rows_without_market as (

    select
        hourly_rows.*,
        'ept_hour_ending' as column_name,
        hours.ept_hour_ending as value,
        hours.ept_hour_ending as needed
    from hourly_rows
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on hourly_rows.hour_id = hours.hour_id
    where hours.hour_id not in (select market.hour_id from market)

),

bilateral_sides as (

    {% for side, other in [('seller', 'buyer'), ('buyer', 'seller')] -%}
        select
            source_file,
            source_line,
            '{{ side }}_customer_id' as column_name,
            {{ side }}_customer_id as customer_id,
            {{ other }}_customer_id as other_customer_id
        from bilaterals
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- A member holds one side of a bilateral or both. A whole market holds both.
sides_without_account as (

    select
        bilateral_sides.*,
        'dasr_bilaterals' as input_name,
        coalesce(cast(bilateral_sides.customer_id as string), '') as value,
        case
            when settings.whole_market then 'this side of the bilateral, and a whole market holds both sides'
            else 'either side of this bilateral'
        end as needed
    from bilateral_sides
    cross join settings
    left join customers as this_side on bilateral_sides.customer_id = this_side.customer_id
    left join customers as other_side on bilateral_sides.other_customer_id = other_side.customer_id
    where this_side.customer_id is null and (settings.whole_market or other_side.customer_id is null)

)

{{ row_issues(inputs_of('dasr')) }}

union all
{{ unknown_accounts(['rt_load', 'da_bids', 'dasr_awards']) }}

union all
{{ missing_rows('missing_customer', 'customers', 'sides_without_account') }}

union all
{{ missing_pjm_figures('missing_market_row', 'dasr_market', 'rows_without_market') }}

union all
select * from {{ ref('pjm_msrs', 'int_dasr_total_faults') }}

union all
{{ wholes_beside_zones('rt_load') }}

union all
{{ wholes_beside_zones('da_bids') }}

union all
{{ gaps_in_hours('rt_load') }}

-- An account with no load, such as a virtual trader, bids in some hours only.
union all
{{ gaps_in_hours('da_bids', accounts='select customer_id from ' ~ ref('pjm_msrs', 'stg_rt_load')) }}

union all
{{ outside_product_period(hourly_inputs, ended='2022-10-01') }}

union all
select
    'warning' as severity,
    'load_without_bids' as kind,
    'da_bids' as input_name,
    cast(null as string) as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'The inputs have rt_load but no da_bids, so all of the load counts as a demand difference.' as message
from settings
where
    exists (select 1 from {{ ref('pjm_msrs', 'stg_rt_load') }})
    and not exists (select 1 from {{ ref('pjm_msrs', 'stg_da_bids') }})
