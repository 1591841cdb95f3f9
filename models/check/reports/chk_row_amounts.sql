{{ config(enabled=checking(), materialized='table') }}

with amounts as (

    select
        billed.*,
        billed.scenario = {{ our_scenario('settings') }} as is_ours
    from {{ ref('pjm_msrs', 'int_billed_amounts') }} as billed
    cross join {{ ref('pjm_msrs', 'build_info') }} as settings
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
    sum(case when is_ours then amount else 0 end) as our_amount
from amounts
group by report, customer_id, period_id, item_id, line_item
