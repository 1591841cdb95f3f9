with checked_rows as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'fct_checked_rows') }}
    where status <> 'not_checked'

),

settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

sides as (

    select
        amounts.customer_id,
        checked_rows.month,
        amounts.line_item,
        coalesce({{ billed_sum("case when amounts.origin = 'pjm' then amounts.amount end") }}, 0) as pjm_amount,
        coalesce({{ billed_sum("case when amounts.origin <> 'pjm' then amounts.amount end") }}, 0) as our_amount
    from {{ ref('pjm_msrs', 'int_billed_amounts') }} as amounts
    inner join checked_rows
        on
            amounts.report = checked_rows.report
            and amounts.customer_id = checked_rows.customer_id
            and amounts.period_id = checked_rows.period_id
            and amounts.item_id = checked_rows.item_id
    cross join settings
    where amounts.origin in ('pjm', {{ our_origin('settings') }})
    group by amounts.customer_id, checked_rows.month, amounts.line_item

)

select
    *,
    pjm_amount - our_amount as difference
from sides
