{{ config(materialized='table') }}

-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

named_hours as (

    {% for name in staged_tables() if not execute or described(name).meta.get('period') == 'hour' -%}
        select distinct hour_id from {{ ref('pjm_msrs', 'stg_' ~ name) }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}

),

-- The GMT label of the last hours of a year names the next one.
named_years as (

    select distinct {{ each_item(array_of(['year(hours.operating_date)', 'year(hours.utc_end)'])) }} as named_year
    from hours
    inner join named_hours on hours.hour_id = named_hours.hour_id

)

select
    hour_id,
    utc_start,
    utc_end,
    operating_date,
    hour_ending,
    month,
    hours_in_day,
    is_repeated_hour,
    ept_hour_ending,
    gmt_hour_ending
from hours
where
    year(operating_date) in (select named_years.named_year from named_years)
    or year(operating_date + 1) in (select named_years.named_year from named_years)
order by hour_id
