{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

{%- set line = 'customer_id, month, line_item' %}
{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with amounts as (

    select
        {{ line }},
        pjm_amount,
        our_amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }}
    inner join {{ ref('pjm_msrs', 'chk_report_rows') }} using ({{ row }})
    where status <> 'not_checked' and not is_other

    union all
    select
        {{ line }},
        pjm_amount,
        our_amount
    from {{ ref('pjm_msrs', 'chk_summed_months') }}
    where has_formula

)

select
    {{ line }},
    {{ billed_sum('pjm_amount') }} as pjm_amount,
    {{ billed_sum('our_amount') }} as our_amount,
    {{ billed_sum('pjm_amount') }} - {{ billed_sum('our_amount') }} as difference
from amounts
group by all
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
