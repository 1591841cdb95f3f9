{{ config(enabled=checking()) }}

-- The parts of each line add up to what the bills that stand have for it, with the days that only another bill has.
-- Of a month that --start or --end cuts, they add up to what the tie-out has, since the rest lies outside the check.
with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

sides as (

    select
        bill_lines.customer_id,
        bill_lines.month,
        bill_lines.line_item,
        bill_lines.amount as billed,
        0 as in_parts
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    inner join settings on bill_lines.month >= settings.first_date and last_day(bill_lines.month) <= settings.last_date
    where not bill_lines.is_repeat

    union all
    select
        days.customer_id,
        days.month,
        days.line_item,
        days.billed,
        0 as in_parts
    from {{ ref('pjm_msrs', 'chk_billed_days') }} as days
    inner join settings on days.month >= settings.first_date and last_day(days.month) <= settings.last_date
    where days.displaced_file is not null

    union all
    select
        tie_out.customer_id,
        tie_out.month,
        tie_out.line_item,
        coalesce(tie_out.billed, 0) as billed,
        0 as in_parts
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out
    inner join settings on tie_out.month < settings.first_date or last_day(tie_out.month) > settings.last_date

    union all
    select
        customer_id,
        month,
        line_item,
        0 as billed,
        amount as in_parts
    from {{ ref('pjm_msrs', 'fct_bill_dollars') }}

)

select
    customer_id,
    month,
    line_item,
    sum(billed) as billed,
    sum(in_parts) as in_parts
from sides
group by customer_id, month, line_item
having sum(billed) <> sum(in_parts)
