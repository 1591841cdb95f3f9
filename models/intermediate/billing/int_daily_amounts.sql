{{ config(materialized='table') }}

select
    origin,
    source_file,
    report,
    customer_id,
    operating_date,
    line_item,
    sum(amount) as amount
from {{ ref('pjm_msrs', 'int_billed_amounts') }}
group by origin, source_file, report, customer_id, operating_date, line_item
