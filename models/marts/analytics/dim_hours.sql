{{ config(materialized='table') }}

-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

{%- set tables = staged_inputs() + (check_tables() | reject('==', 'other_rows') | list if checking() else []) %}

-- A table names its years by the hour or by its dates. The GMT label of a year's last hours names the next one.
named_years as (

    {% for name in tables -%}
        {%- set table = described(name) -%}
        {%- set dates = table.columns | map(attribute='name') | select('in', ['date', 'month', 'last_date']) | list -%}
        {% if table.meta.get('period') == 'hour' -%}
            select {{ each_item(array_of(['year(operating_date)', 'year(utc_end)'])) }} as named_year
            from hours
            where hour_id in (select staged.hour_id from {{ ref('pjm_msrs', 'stg_' ~ name) }} as staged)
        {%- else -%}
            select distinct year({{ dates | first or 'cast(null as date)' }}) as named_year
            from {{ ref('pjm_msrs', 'stg_' ~ name) }}
        {%- endif %}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
    {%- if checking() %}
        union distinct
        select distinct year(operating_date) as named_year from {{ ref('pjm_msrs', 'chk_row_days') }}
    {%- endif %}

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
