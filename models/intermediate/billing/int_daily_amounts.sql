{{ config(materialized='table') }}

select
    origin,
    report,
    customer_id,
    operating_date,
    line_item,
    sum(amount) as amount
from {{ ref('pjm_msrs', 'int_billed_amounts') }}
group by origin, report, customer_id, operating_date, line_item
