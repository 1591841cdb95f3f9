{{ config(materialized='table') }}

with our_scenario as (

    select {{ our_scenario('settings') }} as scenario from {{ ref('pjm_msrs', 'build_info') }} as settings

),

months as (

    {% for subject in subjects_with('computed_in') -%}
        {%- set layout = subjects()[subject].layouts[0] %}
        {%- set period = described(layout).meta.get('period') %}
        select distinct {{ 'hours.month' if period == 'hour' else month_start('settled.%s' % period) }} as month
        from {{ computed_in(layout) }} as settled
        {{ 'inner join %s as hours on settled.hour_id = hours.hour_id' % ref('pjm_msrs', 'int_hours')
            if period == 'hour' or not execute }}
        where settled.scenario = (select our_scenario.scenario from our_scenario)
        {{ 'union distinct' if not loop.last }}
    {% endfor %}

)

select
    build_info.label,
    months.month
from months
cross join {{ ref('pjm_msrs', 'build_info') }} as build_info

union all
{{ run_table('kept_months') }}
