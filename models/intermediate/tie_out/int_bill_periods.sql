{{ config(materialized='table') }}

with bills as (

    select
        bills.*,
        bills.first_date < settings.first_date or bills.last_date > settings.last_date as is_cut
    from {{ ref('pjm_msrs', 'int_bills') }} as bills
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where
        bills.stands
        and not bills.is_rival
        and bills.last_date >= settings.first_date
        and bills.first_date <= settings.last_date

),

-- An adjustment of the bill's own month is part of that month's amount.
listed as (

    select
        customer_id,
        first_date,
        line_item,
        line_item_name,
        amount
    from {{ ref('pjm_msrs', 'int_bill_lines') }}
    where not is_repeat and month = {{ month_start('first_date') }}

    -- An amount that we compute and the bill leaves out is a line too.
    union all
    select distinct
        bills.customer_id,
        bills.first_date,
        line_days.line_item,
        cast(null as string) as line_item_name,
        cast(null as decimal(22, 2)) as amount
    from bills
    inner join {{ ref('pjm_msrs', 'int_line_days') }} as line_days
        on
            bills.customer_id = line_days.customer_id
            and line_days.operating_date between bills.first_date and bills.last_date
    where line_days.amount <> 0

),

lines as (

    select
        customer_id,
        first_date,
        line_item,
        min(line_item_name) as line_item_name,
        sum(amount) as billed
    from listed
    group by customer_id, first_date, line_item

)

select
    bills.customer_id,
    bills.month,
    bills.first_date,
    bills.last_date,
    bills.has_days,
    bills.is_cut,
    bills.file,
    lines.line_item,
    lines.line_item_name,
    lines.billed
from bills
inner join lines on bills.customer_id = lines.customer_id and bills.first_date = lines.first_date
