{{ config(enabled=checking()) }}

with spans as (

    {% for name in ['da_load', 'rt_load'] -%}
        select
            '{{ name }}' as input_name,
            customer_id,
            min(hour_id) as first_hour_id,
            max(hour_id) as last_hour_id
        from {{ ref('pjm_msrs', 'stg_' ~ name) }}
        group by customer_id
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select
    spans.input_name,
    spans.customer_id,
    first_hours.operating_date as first_date,
    last_hours.operating_date as last_date
from spans
inner join {{ ref('pjm_msrs', 'int_hours') }} as first_hours on spans.first_hour_id = first_hours.hour_id
inner join {{ ref('pjm_msrs', 'int_hours') }} as last_hours on spans.last_hour_id = last_hours.hour_id
