{{ config(enabled=checking()) }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

loads as (

    {% for name in ['da_load', 'rt_load'] -%}
        select
            '{{ name }}' as input_name,
            metered.customer_id,
            metered.hour_id,
            metered.{{ name }} as mwh
        from ({{ zones_added_up(ref('pjm_msrs', 'stg_' ~ name), name) }}) as metered
        where '{{ name }}' in (select formulas.input_name from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas)
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

spans as (

    select * from {{ ref('pjm_msrs', 'chk_load_spans') }}
    where input_name in (select formulas.input_name from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas)

),

-- An account is compared from the first to the last day of its load. In between, an hour with no row counts as zero.
compared as (

    select
        spans.input_name,
        spans.customer_id,
        hours.ept_hour_ending,
        hours.operating_date,
        hours.month,
        hours.month >= spans.first_date and last_day(hours.month) <= spans.last_date as is_whole_month,
        coalesce(loads.mwh, 0) as mwh
    from spans
    inner join hours on hours.operating_date between spans.first_date and spans.last_date
    left join loads on {{ same(['input_name', 'customer_id'], 'spans', 'loads') }} and hours.hour_id = loads.hour_id

)

{% for kind, period in [
    ('hour', 'ept_hour_ending'), ('date', date_label('operating_date')), ('month', date_label('month'))
] -%}
    select
        input_name,
        customer_id,
        '{{ kind }}' as period_kind,
        {{ period }} as period,
        sum(mwh) as mwh
    from compared
    {{ 'where is_whole_month' if kind == 'month' }}
    group by input_name, customer_id, {{ period }}
    {{ 'union all' if not loop.last }}
{% endfor %}
