{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with days as (

    select
        *,
        {{ month_start('date') }} as month,
        {{ in_members_favour('net_amount', 'line_item') }} as amount
    from {{ ref('pjm_msrs', 'fct_daily_costs') }}

),

accruals as (

    select * from {{ ref('pjm_msrs', 'fct_accruals') }}

),

monthly as (

    select * from {{ ref('pjm_msrs', 'chk_published_days') }}
    where is_monthly

),

-- A line's days and its monthly amount add up to what its accrual has as published, and its later days to the estimate.
sides as (

    select
        {{ line }},
        days.source in ('report', 'bill') as is_published,
        days.amount,
        false as is_monthly
    from days
    semi join accruals using ({{ line }})

    union all by name
    select
        {{ line }},
        true as is_published,
        monthly.amount,
        monthly.is_monthly
    from monthly
    semi join accruals using ({{ line }})

    union all by name
    select
        {{ line }},
        unnest([true, false]) as is_published,
        unnest([-published, -estimated]) as amount
    from accruals

),

-- An estimate may have a part that is on no day: the last statement's amount, or a monthly one from the inputs.
partly_monthly as (

    select {{ line }} from {{ ref('pjm_msrs', 'chk_input_days') }}
    where is_monthly and amount <> 0
    union distinct
    select {{ line }} from {{ ref('pjm_msrs', 'chk_estimates') }}
    where by_the_day is null and method in ('last_month', 'partly_inputs')

),

printed as (

    select
        customer_id,
        line_item,
        operating_date as date,
        amount,
        false as is_repeated
    from {{ ref('pjm_msrs', 'chk_printed_days') }}
    where download_rank = 1 and not is_monthly and not is_other

    union all
    select
        customer_id,
        line_item,
        operating_date as date,
        amount,
        {{ is_column_of_the_five('column_number') }} as is_repeated
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 1 and not is_monthly and counts

)

select
    {{ line }},
    sum(amount) as difference
from sides
where is_published or ({{ line }}) not in (select ({{ line }}) from partly_monthly)
group by {{ line }}, is_published
having abs(sum(amount)) > if(bool_or(is_monthly), 0.01, 0)

-- A day that is from a report has that report's amount, to within the cent that rounding may move.
union all
select
    {{ line }},
    days.amount - sum(printed.amount) as difference
from days
inner join printed using (customer_id, line_item, date)
where days.source = 'report'
group by {{ line }}, date, days.amount
having abs(difference) > 0.01 and not bool_or(printed.is_repeated)
