{% if checking() -%}

select
    report,
    customer_id,
    customer_code,
    period,
    nullif(item_id, 0) as item_id,
    unpriced_mwh,
    file,
    period_id,
    operating_date
from {{ ref('pjm_msrs', 'fct_checked_rows') }}
where unpriced_mwh is not null

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
