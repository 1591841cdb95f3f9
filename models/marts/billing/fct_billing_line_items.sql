{{ config(materialized='table') }}

select
    customer_id,
    {{ month_start('operating_date') }} as month,
    line_item,
    {{ billed_sum('amount') }} as amount
from {{ ref('pjm_msrs', 'fct_daily_line_items') }}
group by customer_id, {{ month_start('operating_date') }}, line_item
