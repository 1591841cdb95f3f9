with amounts as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'int_daily_amounts') }}

),

covered_days as (

    select * from {{ ref('pjm_msrs', 'int_covered_days') }}

),

settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

sides as (

    select
        amounts.customer_id,
        amounts.month,
        amounts.line_item,
        coalesce({{ billed_sum("case when amounts.origin = 'pjm' then amounts.amount end") }}, 0) as pjm_amount,
        coalesce({{ billed_sum("case when amounts.origin <> 'pjm' then amounts.amount end") }}, 0) as our_amount
    from amounts
    inner join covered_days
        on
            amounts.report = covered_days.report
            and amounts.customer_id = covered_days.customer_id
            and case when amounts.report = 'DaORCong' then amounts.month else amounts.operating_date end
            = covered_days.operating_date
    cross join settings
    where amounts.origin in ('pjm', {{ our_origin('settings') }})
    group by amounts.customer_id, amounts.month, amounts.line_item

)

select
    *,
    pjm_amount - our_amount as difference
from sides
