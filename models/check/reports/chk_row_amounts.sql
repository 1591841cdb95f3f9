{{ config(enabled=checking(), materialized='table') }}

-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with amounts as (

    select
        billed.*,
        {{ is_compared('billed.report', 'billed.customer_id', 'billed.operating_date') }} as is_compared
    from {{ ref('pjm_msrs', 'int_billed_amounts') }} as billed
    where
        billed.scenario in ('pjm', 'download', 'inputs')
        and billed.customer_id in (select covered.customer_id from {{ ref('pjm_msrs', 'chk_downloads') }} as covered)

)

select
    report,
    customer_id,
    period_id,
    item_id,
    line_item,
    sum(case when scenario = 'pjm' then amount else 0 end) as pjm_amount,
    sum(case when scenario = 'download' then amount else 0 end) as recomputed_amount,
    sum(case when scenario = case when is_compared then 'inputs' else 'download' end then amount else 0 end)
        as our_amount
from amounts
group by report, customer_id, period_id, item_id, line_item
