{{ config(enabled=checking(), materialized='table') }}

with periods as (

    select * from {{ ref('pjm_msrs', 'chk_bill_periods') }}

),

statement_days as (

    select
        *,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from periods
    where not has_days and not is_cut

),

bill_days as (

    select
        periods.*,
        tied_days.operating_date,
        tied_days.billed as day_billed,
        tied_days.status,
        tied_days.restated
    from periods
    inner join {{ ref('pjm_msrs', 'chk_tied_days') }} as tied_days
        on periods.file = tied_days.file and periods.line_item = tied_days.line_item
    where periods.has_days and tied_days.is_reached

),

day_sums as (

    select
        file,
        line_item,
        sum(day_billed) as billed
    from bill_days
    group by file, line_item

)

select
    customer_id,
    month,
    line_item,
    operating_date,
    false as is_monthly,
    cast(null as decimal(38, 2)) as billed,
    cast(null as string) as day_status,
    cast(null as decimal(38, 2)) as restated
from statement_days

-- A statement has the monthly amounts of each month that it holds whole.
union all
select
    customer_id,
    month,
    line_item,
    operating_date,
    true as is_monthly,
    null as billed,
    null as day_status,
    null as restated
from statement_days
where day(operating_date) = 1 and last_day(operating_date) <= last_date

union all
select
    customer_id,
    month,
    line_item,
    operating_date,
    false as is_monthly,
    day_billed as billed,
    status as day_status,
    case when status <> 'not_checked' then restated end as restated
from bill_days

-- A bill with days has them once a line's total is not the sum of its days, or the month is long past.
union all
select
    periods.customer_id,
    periods.month,
    periods.line_item,
    periods.month as operating_date,
    true as is_monthly,
    coalesce(periods.billed, 0) - coalesce(day_sums.billed, 0) as billed,
    null as day_status,
    null as restated
from periods
left join day_sums on periods.file = day_sums.file and periods.line_item = day_sums.line_item
where
    periods.has_days
    and not periods.is_cut
    and (periods.billed <> coalesce(day_sums.billed, 0) or periods.is_month_calculated)
