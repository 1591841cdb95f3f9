with settings as (

    select * from {{ ref('pjm_msrs', 'int_dasr_settings') }}

),

rt_load as {{ streamed() }} ({{ zones_added_up(ref('pjm_msrs', 'stg_rt_load'), 'rt_load') }}),

awards as ({{ usable('dasr_awards') }}),

needed_hours as (

    select distinct hour_id
    from ({{ usable_rows_of(['rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals'], 'hour_id') }}) as hourly_rows

),

market as (

    select given.*
    from ({{ usable('dasr_market') }}) as given
    inner join needed_hours on given.hour_id = needed_hours.hour_id

),

awarded as (

    select
        hour_id,
        sum(cleared_dasr_mwh) as awarded_mwh
    from awards
    group by hour_id

),

-- The hours whose credits are summed.
summed_hours as (

    select
        source_file,
        source_line,
        hour_id,
        tot_pjm_clrd_base_dasr_mwh + tot_pjm_clrd_additional_dasr_mwh as cleared_mwh
    from market
    where total_pjm_dasr_credits is null
    {%- if checking() %}
        -- A check takes the hours that dasr_market lacks from the downloads.
        union all
        {{ printed_cleared_mwh('select hour_id from needed_hours except select hour_id from market') }}
    {%- endif %}

),

cleared as (

    select
        summed_hours.source_file,
        summed_hours.source_line,
        hours.ept_hour_ending,
        coalesce(awarded.awarded_mwh, 0) as awarded_mwh,
        summed_hours.cleared_mwh
    from summed_hours
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on summed_hours.hour_id = hours.hour_id
    left join awarded on summed_hours.hour_id = awarded.hour_id

),

held_load as (

    select
        hour_id,
        sum(rt_load) as held_load,
        max(rt_load) as largest_load,
        count(*) as account_count
    from rt_load
    group by hour_id

)

{{ missing_published_totals('dasr_market', 'market', [
    'total_pjm_rt_load', 'tot_pjm_base_adj_dasr_oblig', 'total_pjm_dasr_demand_difference',
    'tot_pjm_additional_dasr_oblig', 'total_pjm_dasr_credits'
], ref('pjm_msrs', 'int_dasr_settings')) }}

union all
select
    'error' as severity,
    'not_a_whole_market' as kind,
    'dasr_market' as input_name,
    cleared.source_file as file,
    cleared.source_line as line,
    'tot_pjm_clrd_base_dasr_mwh' as column_name,
    cast(cleared.cleared_mwh as string) as value,
    'The awards at ' || cleared.ept_hour_ending || ' add up to ' || cast(cleared.awarded_mwh as string)
    || ' MWh, over 1% off the base and additional MWh that cleared, so this is not the whole market. '
    || 'Add the missing rows to dasr_awards, or give the published totals.' as message
from cleared
cross join settings
where settings.whole_market and 100 * abs(cleared.awarded_mwh - cleared.cleared_mwh) > abs(cleared.cleared_mwh)

union all
select
    'error' as severity,
    'above_published_total' as kind,
    'rt_load' as input_name,
    rt_load.source_file as file,
    rt_load.source_line as line,
    'rt_load' as column_name,
    {{ plain_number('rt_load.rt_load') }} as value,
    'This load is above the published total_pjm_rt_load of ' || {{ plain_number('market.total_pjm_rt_load') }}
    || ' at ' || market.source_file || ', line ' || cast(market.source_line as string)
    || '. Check both, and their units.' as message
from rt_load
inner join market on rt_load.hour_id = market.hour_id
where
    rt_load.rt_load > market.total_pjm_rt_load
    {%- if checking() %}
        -- A check shows a wrong total as a variance.
        and not {{ has_downloads() }}
    {%- endif %}

union all
select
    'warning' as severity,
    'together_above_published_total' as kind,
    'dasr_market' as input_name,
    market.source_file as file,
    market.source_line as line,
    'total_pjm_rt_load' as column_name,
    {{ plain_number('market.total_pjm_rt_load') }} as value,
    'Your accounts together have more load than this total: ' || {{ plain_number('held_load.held_load') }}
    || ' MWh.' as message
from market
inner join held_load on market.hour_id = held_load.hour_id
where
    held_load.largest_load <= market.total_pjm_rt_load
    and held_load.held_load - market.total_pjm_rt_load > held_load.account_count * 0.000001

union all
select
    'error' as severity,
    'totals_contradict' as kind,
    'dasr_market' as input_name,
    source_file as file,
    source_line as line,
    'tot_pjm_additional_dasr_oblig' as column_name,
    {{ plain_number('tot_pjm_additional_dasr_oblig') }} as value,
    'This total is 0 whenever total_pjm_dasr_demand_difference is 0. Correct one of them.' as message
from market
where total_pjm_dasr_demand_difference = 0 and tot_pjm_additional_dasr_oblig <> 0
