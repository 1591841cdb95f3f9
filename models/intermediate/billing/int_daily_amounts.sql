{{ config(materialized='table') }}

select
    scenario,
    report,
    customer_id,
    operating_date,
    line_item,
    sum(amount) as amount
from {{ ref('pjm_msrs', 'int_billed_amounts') }}
group by scenario, report, customer_id, operating_date, line_item
