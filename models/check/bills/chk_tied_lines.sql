{{ config(enabled=checking(), materialized='table') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

-- A billed day that no data covers is set aside, and so is a stand-in for days that the bill has apart.
parts as (

    select
        bill_parts.*,
        line_days.is_covered,
        line_days.is_summed,
        case when bill_parts.day_status = 'not_checked' then 0 else line_days.added end as added,
        line_days.has_addition,
        line_days.has_data and not (line_days.is_stand_in and bill_parts.billed is not null) as has_data,
        case
            when bill_parts.day_status = 'not_checked' then 0
            when line_days.is_stand_in and bill_parts.billed is not null then 0
            else coalesce(line_days.amount, 0)
        end as amount
    from {{ ref('pjm_msrs', 'chk_bill_parts') }} as bill_parts
    left join {{ ref('pjm_msrs', 'chk_line_days') }} as line_days
        on
            bill_parts.customer_id = line_days.customer_id
            and bill_parts.line_item = line_days.line_item
            and bill_parts.operating_date = line_days.operating_date
            and bill_parts.is_monthly = line_days.is_monthly

),

sums as (

    select
        customer_id,
        month,
        line_item,
        min(case when not is_monthly then operating_date end) as first_date,
        max(case when not is_monthly then operating_date end) as last_date,
        count(case when not is_monthly then 1 end) as days_billed,
        count(case when not is_monthly and is_covered then 1 end) as days_covered,
        bool_or(has_data) as has_data,
        bool_or(has_data and not is_monthly) as has_daily_data,
        bool_or(is_summed) as is_summed,
        bool_or(has_addition) as has_addition,
        {{ billed_sum('amount') }} as rounded_by_month,
        sum({{ cents('amount') }}) as rounded_by_day,
        sum(added) as added,
        sum(billed) as billed_in_parts,
        sum(case when is_monthly then billed end) as billed_monthly,
        sum(case when day_status = 'not_checked' then billed end) as billed_not_covered,
        sum(restated) as restated_by_day
    from parts
    group by customer_id, month, line_item

),

summed_months as (

    select distinct
        customer_id,
        {{ month_start('operating_date') }} as month,
        line_item
    from {{ ref('pjm_msrs', 'chk_line_days') }}
    where is_summed

),

originals as (

    select
        customer_id,
        month,
        line_item,
        min(line_item_name) as line_item_name,
        min(file) as file,
        count(billed) > 0 as is_listed,
        sum(case when not has_days then billed end) as billed_whole,
        sum(own_adjustments) as own_adjustments,
        bool_or(is_cut and not has_days) as is_cut
    from {{ ref('pjm_msrs', 'chk_bill_periods') }}
    group by customer_id, month, line_item

),

-- An adjustment concerns its whole source month, so it is left out of a check of some of its days.
adjustments as (

    select
        bill_lines.customer_id,
        bill_lines.month,
        bill_lines.line_item,
        min(bill_lines.line_item_name) as line_item_name,
        min(bill_lines.file) as file,
        sum(bill_lines.amount) as amount,
        count(case when bill_lines.amount <> 0 then 1 end) as adjustment_count
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    cross join settings
    where
        not bill_lines.is_repeat
        and bill_lines.month <> {{ month_start('bill_lines.first_date') }}
        and bill_lines.month >= settings.first_date
        and last_day(bill_lines.month) <= settings.last_date
    group by bill_lines.customer_id, bill_lines.month, bill_lines.line_item

),

lines as (

    select
        coalesce(originals.customer_id, adjustments.customer_id) as customer_id,
        coalesce(originals.month, adjustments.month) as month,
        coalesce(originals.line_item, adjustments.line_item) as line_item,
        coalesce(originals.line_item_name, adjustments.line_item_name) as billed_name,
        coalesce(originals.file, adjustments.file) as file,
        coalesce(originals.is_listed, false) as is_listed,
        coalesce(originals.is_cut, false) as is_cut,
        originals.billed_whole,
        coalesce(originals.own_adjustments, 0) as own_adjustments,
        adjustments.amount as adjustments,
        coalesce(adjustments.adjustment_count, 0) as adjustment_count
    from originals
    full join adjustments
        on
            originals.customer_id = adjustments.customer_id
            and originals.month = adjustments.month
            and originals.line_item = adjustments.line_item

)

select
    lines.customer_id,
    lines.month,
    lines.line_item,
    lines.billed_name,
    lines.file,
    lines.is_cut,
    case
        when lines.is_listed or lines.adjustments is not null
            then coalesce(lines.billed_whole, 0) + coalesce(sums.billed_in_parts, 0) + coalesce(lines.adjustments, 0)
    end as billed,
    lines.adjustments,
    lines.own_adjustments,
    lines.adjustment_count,
    lines.billed_whole is not null as has_statement,
    sums.line_item is not null as is_reached,
    sums.first_date,
    sums.last_date,
    coalesce(sums.days_billed, 0) as days_billed,
    coalesce(sums.days_covered, 0) as days_covered,
    lines.adjustment_count > 0 and coalesce(sums.days_billed, 0) < day(last_day(lines.month)) as needs_steps,
    coalesce(sums.has_data, false) as has_data,
    coalesce(sums.has_daily_data, false) as has_daily_data,
    coalesce(sums.is_summed, summed_months.line_item is not null) as is_summed,
    coalesce(sums.has_addition, false) as has_addition,
    coalesce(sums.rounded_by_month, 0) as rounded_by_month,
    coalesce(sums.rounded_by_day, 0) as rounded_by_day,
    coalesce(sums.billed_not_covered, 0) as billed_not_covered,
    coalesce(sums.billed_monthly, 0) as billed_monthly,
    coalesce(sums.added, 0) as added,
    sums.restated_by_day
from lines
left join sums on lines.customer_id = sums.customer_id and lines.month = sums.month and lines.line_item = sums.line_item
left join summed_months on {{ same(['customer_id', 'month', 'line_item'], 'lines', 'summed_months') }}
