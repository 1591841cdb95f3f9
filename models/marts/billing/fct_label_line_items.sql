{{ config(materialized='table') }}

select
    build_info.label,
    line_items.customer_id,
    line_items.month,
    line_items.line_item,
    line_items.amount
from {{ ref('pjm_msrs', 'fct_billing_line_items') }} as line_items
cross join {{ ref('pjm_msrs', 'build_info') }} as build_info

union all
{{ run_table('kept_line_items') }}
