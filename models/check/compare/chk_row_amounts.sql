{{ config(enabled=checking()) }}

with amounts as (

    select
        billed.*,
        {{ is_compared('billed.report', 'billed.customer_id', 'billed.operating_date') }} as is_compared
    from {{ ref('pjm_msrs', 'int_billed_amounts') }} as billed
    where
        billed.scenario in ('pjm', 'download', 'inputs')
        and billed.customer_id in (select days.customer_id from {{ ref('pjm_msrs', 'chk_five_downloads') }} as days)

)

select
    report,
    customer_id,
    period_id,
    item_id,
    '' as item_key,
    line_item,
    true as is_stated,
    sum(case when scenario = 'pjm' then amount else 0 end) as pjm_amount,
    sum(case when scenario = 'download' then amount else 0 end) as recomputed_amount,
    sum(case when scenario = case when is_compared then 'inputs' else 'download' end then amount else 0 end)
        as our_amount
from amounts
group by all

union all by name
select * exclude (not_recomputed, operating_date, is_monthly, file, line)
from {{ ref('pjm_msrs', 'chk_formula_amounts') }}
