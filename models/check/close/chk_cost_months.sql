{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with loads as (

    select * from {{ ref('pjm_msrs', 'chk_daily_loads') }}

),

volumes as (

    select * from {{ ref('pjm_msrs', 'chk_volumes') }}

),

whole_volumes as (

    select
        {{ line }},
        sum(volume) as volume
    from volumes
    group by all
    having bool_and(is_monthly) or count(*) filter (not is_monthly) = day(last_day(month))

),

whole_months as (

    select
        customer_id,
        month,
        sum(mwh) as mwh
    from loads
    group by customer_id, month
    having count(*) = day(last_day(month))

),

published as (

    select
        {{ line }},
        {{ billed_sum('days.amount') }} as amount,
        count(case when not days.is_monthly then 1 end) as days,
        count(case when not days.is_monthly then loads.mwh end) as days_with_load,
        sum(case when not days.is_monthly then loads.mwh end) as mwh,
        count(volumes.volume) filter (not is_monthly) as days_with_volume,
        sum(volumes.volume) filter (not is_monthly) as volume,
        bool_and(days.is_final) as is_final,
        bool_and(days.is_from_bill) as is_from_bill
    from {{ ref('pjm_msrs', 'chk_published_days') }} as days
    left join loads using (customer_id, month, operating_date)
    left join volumes using ({{ line }}, operating_date, is_monthly)
    group by {{ line }}

),

billed as (

    select
        {{ line }},
        sum(amount) as amount,
        sum(case when is_adjustment then amount else 0 end) as adjustments
    from {{ ref('pjm_msrs', 'chk_bill_lines') }}
    where not is_repeat
    group by {{ line }}

),

statements as (

    select
        customer_id,
        month,
        true as has_come
    from {{ ref('pjm_msrs', 'chk_closed_months') }}

),

-- A line that is new on a statement rose from zero, and one that it no longer has fell to zero.
neighbours as (

    select distinct
        customer_id,
        case when steps.step = 1 then last_day(month) + 1 else {{ month_start('month - 1') }} end as month,
        line_item
    from billed
    full join published using ({{ line }})
    cross join (values (-1), (1)) as steps (step)

),

sourced as (

    select
        {{ line }},
        case
            when statements.has_come then 'statement'
            when published.amount is not null then 'published'
            when billed.amount is not null then 'adjustments'
        end as source,
        coalesce(billed.amount, 0) as billed,
        -- A report that stands has PJM's later changes in it, and a bill does not.
        published.amount + case when published.is_from_bill then coalesce(billed.adjustments, 0) else 0 end
            as published,
        published.days,
        published.is_final,
        case when published.days = published.days_with_load then published.mwh end as mwh_of_days,
        whole_months.mwh as mwh_of_month,
        case when published.days = published.days_with_volume then published.volume end as volume_of_days,
        -- Until a restatement is adjusted, the bill is for another volume than the report's.
        case when (statements.has_come and outcomes.restated <> 0) is not true then whole_volumes.volume end
            as volume_of_month
    from billed
    full join published using ({{ line }})
    full join neighbours using ({{ line }})
    left join statements using (customer_id, month)
    left join whole_months using (customer_id, month)
    left join whole_volumes using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_outcomes') }} as outcomes using ({{ line }})

),

spanned as (

    select
        *,
        case
            when source = 'published' and days between 1 and day(last_day(month)) - 1 then 'days'
            when source = 'statement' or is_final or (source = 'published' and days > 0) then 'month'
        end as span
    from sourced

)

select
    {{ line }},
    source,
    cast(case when source = 'published' then published else billed end as decimal(22, 2)) as amount,
    cast(case span when 'days' then days when 'month' then day(last_day(month)) end as integer) as days,
    cast(case span when 'days' then mwh_of_days when 'month' then mwh_of_month end as decimal(22, 6)) as mwh,
    try_cast(case span when 'days' then volume_of_days when 'month' then volume_of_month end as decimal(22, 6))
        as volume
from spanned
where source is not null
