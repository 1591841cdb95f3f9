{{ config(materialized='table', post_hook=refuse_errors()) }}

with congestion as ({{ usable('negative_congestion') }}),

settled_days as (

    select hours.operating_date as date
    from ({{ usable('da_load') }}) as da_load
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on da_load.hour_id = hours.hour_id
    union distinct
    select date
    from ({{ usable_rows_of(['balancing_charges', 'legacy_balancing_charges'], 'date') }}) as balancing

),

-- A month's total that is not given needs that of each day. Operating reserve asks for the days that it settles.
other_days as (

    select market.*
    from ({{ usable('opres_market') }}) as market
    inner join congestion on {{ month_start('market.date') }} = congestion.month
    left join settled_days on market.date = settled_days.date
    where congestion.mth_total_pjm_load_plus_exports is null and settled_days.date is null

)

{{ row_issues(inputs_of('negative_congestion')) }}

union all
{{ missing_published_totals(
    'opres_market', 'other_days', ['total_pjm_da_load_plus_exports'], ref('pjm_msrs', 'int_opres_settings')
) }}

union all
select
    'error' as severity,
    'negative_magnitude' as kind,
    'negative_congestion' as input_name,
    source_file as file,
    source_line as line,
    'tot_neg_ex_cong' as column_name,
    cast(tot_neg_ex_cong as string) as value,
    'Give negative congestion as a positive amount: a negative one would empty the report.' as message
from congestion
where tot_neg_ex_cong < 0
