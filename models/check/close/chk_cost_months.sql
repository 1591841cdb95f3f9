{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

-- A day's load is the one that PJM printed, or else ours. A download with no row for the day has none.
with loads as (

    select
        customer_id,
        operating_date,
        {{ month_start('operating_date') }} as month,
        min_by(mwh, preference) as mwh
    from (
        select
            customer_id,
            date as operating_date,
            da_load as mwh,
            case when scenario = 'download' then 1 else 2 end as preference
        from {{ ref('pjm_msrs', 'int_opres_charges') }}
        where da_load is not null

        union all
        select
            customer_id,
            operating_date,
            0 as mwh,
            3 as preference
        from {{ ref('pjm_msrs', 'chk_five_downloads') }}
        where report = 'ORCh'
    ) as known
    group by customer_id, operating_date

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
        bool_and(days.is_final) as is_final,
        bool_and(days.is_from_bill) as is_from_bill
    from {{ ref('pjm_msrs', 'chk_published_days') }} as days
    left join loads using (customer_id, month, operating_date)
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
        whole_months.mwh as mwh_of_month
    from billed
    full join published using ({{ line }})
    full join neighbours using ({{ line }})
    left join statements using (customer_id, month)
    left join whole_months using (customer_id, month)

)

select
    {{ line }},
    source,
    cast(case when source = 'published' then published else billed end as decimal(22, 2)) as amount,
    cast(case
        when source = 'published' and days > 0 then days
        when source = 'statement' or is_final then day(last_day(month))
    end as integer) as days,
    cast(case
        when source = 'published' and days > 0 then mwh_of_days
        when source = 'statement' or is_final then mwh_of_month
    end as decimal(22, 6)) as mwh
from sourced
where source is not null
