{{ config(materialized='table') }}

{%- set first_year, last_year = settlement_years() %}

with all_years as (

    select {{ each_number(first_year, last_year) }} as label_year

),

-- The calendar reads no subject's inputs. `msrs` lands the hours and dates that it met, to keep it short.
years as (

    select label_year
    from all_years
    where
        {{ not is_landed() }}
        or label_year in (select {{ year_in('labels.label') }} from ({{ run_table('period_labels') }}) as labels)

),

-- A day to spare at each end, since a GMT label can name another year than its operating day.
spans as (

    select
        24 * ({{ day_number('make_date(label_year, 1, 1)') }} - 1) as first_hour,
        24 * ({{ day_number('make_date(label_year, 12, 31)') }} + 2) as last_hour
    from years

),

numbered as (

    select {{ each_number('first_hour', 'last_hour') }} as hour_number
    from spans

),

hours as (

    select distinct cast(hour_number as integer) as hour_id
    from numbered

),

clocks as (

    select
        hour_id,
        {{ hour_start('hour_id') }} as utc_start,
        {{ hour_start('hour_id + 1') }} as utc_end,
        {{ utc_to_eastern(hour_start('hour_id')) }} as ept_start,
        {{ utc_to_eastern(hour_start('hour_id - 1')) }} as previous_ept_start,
        {{ utc_to_eastern(hour_start('hour_id + 1')) }} as next_ept_start
    from hours

),

-- PJM labels an hour by its Eastern start plus one. Converting its end would mislabel both clock changes.
labelled as (

    select
        hour_id,
        utc_start,
        utc_end,
        cast(ept_start as date) as operating_date,
        cast(hour(ept_start) + 1 as integer) as hour_ending,
        ept_start = next_ept_start as is_first_02,
        ept_start = previous_ept_start as is_repeated_hour
    from clocks

),

counted as (

    select
        *,
        min(hour_id) over (partition by operating_date) as first_hour_of_day,
        cast(count(*) over (partition by operating_date) as integer) as hours_in_day
    from labelled

)

select
    hour_id,
    utc_start,
    utc_end,
    operating_date,
    hour_ending,
    hours_in_day,
    first_hour_of_day,
    is_first_02,
    is_repeated_hour,
    {{ month_start('operating_date') }} as month,
    {{ date_label('operating_date') }} || ' ' || lpad(cast(hour_ending as string), 2, '0')
    || case when is_repeated_hour then '*' else '' end as ept_hour_ending,
    {{ date_label('utc_end') }} || ' ' || lpad(cast(hour(utc_end) as string), 2, '0') as gmt_hour_ending
from counted
-- The ends of a span are stubs of a day.
where hours_in_day >= 23
order by hour_id
