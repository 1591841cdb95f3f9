{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

select
    customer_id,
    month,
    line_item,
    part,
    reason,
    cast(sum(amount) as decimal(22, 2)) as amount
from {{ ref('pjm_msrs', 'chk_line_parts') }}
group by all
having sum(amount) <> 0
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
