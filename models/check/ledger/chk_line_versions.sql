{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with printed_days as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_printed_days') }}

),

versions as (

    select
        {{ line }},
        version_number,
        min(created_at) as first_downloaded_at,
        max(created_at) as last_downloaded_at
    from printed_days
    where
        version_number is not null
        and customer_id in (select bills.customer_id from {{ ref('pjm_msrs', 'chk_bills') }} as bills)
    group by all

),

-- Each day as it stood at a Version: from the best download that is no newer, or else from the earliest. A report
-- that was never seen with a Version counts at all of them.
days as (

    select
        {{ line }},
        versions.version_number,
        printed_days.report,
        printed_days.operating_date,
        printed_days.is_monthly,
        bool_and(printed_days.is_other) as is_other,
        coalesce(min_by(printed_days.amount, case
            when coalesce(printed_days.version_number <= versions.version_number, true) then printed_days.download_rank
        end), max_by(printed_days.amount, printed_days.download_rank)) as amount,
        bool_or(coalesce(printed_days.version_number = versions.version_number, true)) as was_downloaded
    from versions
    inner join printed_days using ({{ line }})
    group by all

),

roundings as (

    select
        days.*,
        listed.is_rounded_by_day,
        case when listed.is_rounded_by_day then round(days.amount, 2) else days.amount end as rounded_amount,
        billed_days.line_item is not null as is_on_original
    from days
    cross join (values (false), (true)) as listed (is_rounded_by_day)
    left join {{ ref('pjm_msrs', 'chk_billed_days') }} as billed_days using ({{ line }}, operating_date, is_monthly)

),

months as (

    select
        {{ line }},
        is_rounded_by_day,
        version_number,
        {{ billed_sum('rounded_amount') }} as amount,
        {{ billed_sum('case when is_on_original then rounded_amount else 0 end') }} as on_original,
        bool_and(was_downloaded) as has_each_day,
        -- Each daily report must have every day. Of the five, a monthly report alone is only a part of its line.
        has_each_day and bool_or(is_other or not is_monthly)
        and count(case when not is_monthly then 1 end)
        >= day(last_day(month)) * count(distinct case when not is_monthly then report end) as is_whole
    from roundings
    group by {{ line }}, is_rounded_by_day, version_number

),

{%- set newest_first = 'partition by %s, is_rounded_by_day order by version_number desc' % line %}

steps as (

    select
        *,
        row_number() over ({{ newest_first }}) - 1 as age,
        case when amount <> lag(amount) over ({{ newest_first }}) then 1 else 0 end as has_moved
    from months

)

select
    {{ line }},
    is_rounded_by_day,
    version_number,
    age,
    sum(has_moved) over ({{ newest_first }}) as later_moves,
    on_original,
    amount - on_original as off_original,
    has_each_day,
    is_whole,
    first_downloaded_at,
    last_downloaded_at
from steps
inner join versions using ({{ line }}, version_number)
