{{ config(enabled=checking()) }}

with bills as (

    select
        bills.*,
        bills.first_date < settings.first_date or bills.last_date > settings.last_date as is_cut
    from {{ ref('pjm_msrs', 'chk_bills') }} as bills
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
        is_adjustment,
        amount
    from {{ ref('pjm_msrs', 'chk_bill_lines') }}
    where not is_repeat and month = {{ month_start('first_date') }}

    -- An amount that we compute and the bill leaves out is a line too.
    union all by name
    select distinct
        bills.customer_id,
        bills.first_date,
        our_days.line_item
    from bills
    inner join {{ ref('pjm_msrs', 'chk_our_days') }} as our_days
        on
            bills.customer_id = our_days.customer_id
            and our_days.operating_date between bills.first_date and bills.last_date
    where our_days.amount <> 0 and (bills.is_whole or not {{ is_credit('our_days.line_item') }})

),

lines as (

    select
        customer_id,
        first_date,
        line_item,
        min(line_item_name) as line_item_name,
        sum(amount) as billed,
        sum(case when is_adjustment then amount else 0 end) as own_adjustments
    from listed
    group by customer_id, first_date, line_item

),

summed_lines as (

    select
        customer_id,
        {{ month_start('operating_date') }} as month,
        line_item,
        bool_and(is_monthly) as is_monthly
    from {{ ref('pjm_msrs', 'chk_our_days') }}
    where is_summed
    group by all

),

dated_lines as (

    select distinct
        file,
        line_item
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where date is not null

)

select
    bills.customer_id,
    bills.month,
    bills.first_date,
    bills.last_date,
    -- A summed line that the bill has by the day and the report by the month, or the reverse, is tied as a whole.
    bills.has_days
    and not coalesce(lines.billed <> 0 and summed_lines.is_monthly = (dated_lines.file is not null), false) as has_days,
    bills.is_cut,
    coalesce(bills.kind = 'month_to_date' and last_day(bills.month) <= bills.calculated_through, false)
        as is_month_calculated,
    bills.file,
    bills.created_at,
    lines.line_item,
    lines.line_item_name,
    lines.billed,
    lines.own_adjustments
from bills
inner join lines using (customer_id, first_date)
left join dated_lines using (file, line_item)
left join summed_lines using (customer_id, month, line_item)
