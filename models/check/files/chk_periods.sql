{{ config(enabled=checking()) }}

with links as (

    select * from {{ ref('pjm_msrs', 'chk_links') }}

),

hours as (

    select
        *,
        cast(operating_date as timestamp) as date_slot,
        cast(month as timestamp) as month_slot
    from {{ ref('pjm_msrs', 'int_hours') }}
    where exists (select 1 from links)

),

minutes as (

    select
        *,
        unnest(range(0, 60, 5)) as minute_of_hour
    from hours
    where
        exists (
            select 1 from links
            where 'interval' in (links.time_kind, links.source_kind)
        )

),

-- The interval that ends as the clocks change may go by the new time.
periods as (

    select
        'interval' as period_kind,
        list_concat(
            [printf(
                '%s %02d:%02d%s', {{ date_label('operating_date') }}, hour_ending - if(minute_of_hour < 55, 1, 0),
                (minute_of_hour + 5) % 60, if(is_repeated_hour, '*', '')
            )],
            case
                when minute_of_hour < 55 or hour_ending <> 2 then []
                when is_first_02 then [{{ date_label('operating_date') }} || ' 01:00*']
                when hours_in_day = 23 then [{{ date_label('operating_date') }} || ' 03:00']
            end
        ) as labels,
        hours_in_day * 12 as periods_in_day,
        utc_start + to_minutes(minute_of_hour) as interval_slot,
        utc_start as hour_slot,
        date_slot,
        month_slot
    from minutes

    union all by name
    select
        'hour' as period_kind,
        [ept_hour_ending] as labels,
        hours_in_day as periods_in_day,
        utc_start as hour_slot,
        date_slot,
        month_slot
    from hours
    {% for kind in ['date', 'month'] %}
        union all by name
        select distinct
            '{{ kind }}' as period_kind,
            [{{ date_label(kind ~ '_slot') }}] as labels,
            1 as periods_in_day,
            {{ kind }}_slot as date_slot,
            month_slot
        from hours
    {% endfor %}

)

select
    *,
    unnest(labels) as period,
    cast(date_slot as date) as first_date,
    {{ period_end('first_date', "period_kind = 'month'") }} as last_date
from periods
