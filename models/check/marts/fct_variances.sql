{% if checking() -%}

select
    report,
    layout,
    customer_id,
    customer_code,
    period,
    period_id,
    operating_date,
    column_position,
    column_number,
    column_name,
    unit,
    cause,
    dollars_at_stake,
    file,
    line,
    item_id,
    pjm_value,
    our_value,
    difference,
    item_key
from {{ ref('pjm_msrs', 'fct_differences') }}
where cause <> 'within_tolerance'

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
