{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with originals as (

    select * from {{ ref('pjm_msrs', 'chk_original_lines') }}

),

statement_days as (

    select
        {{ line }},
        last_date,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from originals
    where not has_days and not is_cut

),

reached_days as (

    select * from {{ ref('pjm_msrs', 'chk_month_to_date_days') }}
    where is_reached

),

standing_days as (

    select days.* replace (originals.month as month)
    from reached_days as days
    inner join originals using (file, line_item)
    where originals.has_days

),

-- A day that no bill which stands has reached is taken from the newest bill that has.
bill_days as (

    select * from standing_days
    union all
    select * from reached_days
    anti join standing_days using (customer_id, line_item, operating_date)
    anti join statement_days using (customer_id, line_item, operating_date)
    where not (stands or is_on_statement)

),

day_sums as (

    select
        file,
        line_item,
        sum(billed) as in_days
    from standing_days
    group by all

),

listed as (

    select
        {{ line }},
        operating_date,
        false as is_monthly
    from statement_days

    -- A statement has the monthly amounts of each month that it holds whole.
    union all by name
    select
        {{ line }},
        operating_date,
        true as is_monthly
    from statement_days
    where day(operating_date) = 1 and last_day(operating_date) <= last_date

    union all by name
    select
        {{ line }},
        operating_date,
        false as is_monthly,
        billed,
        case when not stands then file end as displaced_file,
        status = 'not_checked' as is_set_aside,
        case when status <> 'not_checked' then restated end as restated
    from bill_days

    -- A bill with days has them once a line's total is not the sum of its days, or the month is long past.
    union all by name
    select
        {{ line }},
        month as operating_date,
        true as is_monthly,
        coalesce(originals.billed, 0) - coalesce(in_days, 0) as billed
    from originals
    left join day_sums using (file, line_item)
    where has_days and not is_cut and (originals.billed <> coalesce(in_days, 0) or is_month_calculated)

)

select * replace (coalesce(is_set_aside, false) as is_set_aside) from listed
