{{ config(enabled=checking()) }}

{%- set line = ['customer_id', 'month', 'line_item'] %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with of_the_five as (

    select
        report,
        {{ day }},
        {{ month_start('operating_date') }} as month,
        created_at,
        amount
    from {{ ref('pjm_msrs', 'chk_printed_days') }}
    where download_rank = 1 and not is_other

),

-- A figure that a report only repeats from one of the five counts in a month for which that one was not downloaded.
printed as (

    select * from of_the_five

    union all
    select elsewhere.* exclude (is_repeated)
    from (
        select
            report,
            {{ day }},
            {{ month_start('operating_date') }} as month,
            created_at,
            cast(amount as decimal(38, 12)) as amount,
            {{ is_column_of_the_five('column_number') }} as is_repeated
        from {{ ref('pjm_msrs', 'chk_other_amounts') }}
        where download_rank = 1 and counts

        union all
        select
            report,
            customer_id,
            line_item,
            {{ month_start('operating_date') }} as operating_date,
            true as is_monthly,
            {{ month_start('operating_date') }} as month,
            null as created_at,
            amount,
            true as is_repeated
        from {{ ref('pjm_msrs', 'chk_stand_in_amounts') }}
    ) as elsewhere
    where
        not elsewhere.is_repeated
        or not exists (
            select 1 from of_the_five
            where {{ same(line, 'of_the_five', 'elsewhere') }} and not of_the_five.is_monthly
        )

),

-- A month with no amount is not published yet. Nor is a day after a report's last amount, in a download that was made
-- within three days of it.
by_report as (

    select
        *,
        case when not is_monthly and max(abs(amount)) over whole_month > 0 then max(operating_date) over whole_month end
            as reaches
    from (
        select
            *,
            max(case when amount <> 0 then operating_date end) over (partition by report, customer_id)
                as last_with_amount
        from printed
    ) as reached
    where
        case
            when is_monthly then amount <> 0
            else
                coalesce(operating_date <= last_with_amount, false)
                or coalesce(operating_date < cast(created_at as date) - 3, true)
        end
    window whole_month as (partition by report, {{ line | join(', ') }}, is_monthly)

),

-- A line that draws on several reports is published only as far as all of them reach.
reported as (

    select
        {{ day }},
        month,
        sum(amount) as amount,
        bool_and(not is_monthly or coalesce(cast(created_at as date) > last_day(month), true)) as is_final
    from (
        select
            *,
            min(reaches) over (partition by {{ line | join(', ') }}) as all_reach
        from by_report
    ) as reached
    where is_monthly or coalesce(operating_date <= all_reach, true)
    group by {{ day }}, month

),

reported_lines as (

    select
        {{ line | join(', ') }},
        bool_or(not is_monthly) as has_days
    from reported
    group by {{ line | join(', ') }}

),

-- What a line of a bill has beyond its days is its monthly amount.
bill_lines as (

    select
        file,
        line_item,
        count(date) > 0 as has_days,
        sum(case when date is null then amount else -amount end) as monthly_amount
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where not is_adjustment
    group by file, line_item

),

billed as (

    select
        days.customer_id,
        days.line_item,
        days.operating_date,
        false as is_monthly,
        {{ month_start('days.operating_date') }} as month,
        days.billed as amount,
        true as is_final,
        true as has_days
    from {{ ref('pjm_msrs', 'chk_month_to_date_days') }} as days
    inner join bill_lines on {{ same(['file', 'line_item'], 'days', 'bill_lines') }}
    where days.is_newest and days.is_reached and bill_lines.has_days

    union all
    select
        invoices.customer_id,
        bill_lines.line_item,
        invoices.month as operating_date,
        true as is_monthly,
        invoices.month,
        bill_lines.monthly_amount as amount,
        coalesce(last_day(invoices.month) <= invoices.calculated_through, false) as is_final,
        bill_lines.has_days
    from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
    inner join bill_lines on invoices.file = bill_lines.file
    where invoices.kind = 'month_to_date' and invoices.is_in_range

)

select
    {{ day }},
    month,
    cast(amount as decimal(38, 12)) as amount,
    is_final,
    false as is_from_bill
from reported

-- The bill fills in what the reports lack, unless it has by the day what they have by the month, or the reverse.
union all
select
    billed.customer_id,
    billed.line_item,
    billed.operating_date,
    billed.is_monthly,
    billed.month,
    cast(billed.amount as decimal(38, 12)) as amount,
    billed.is_final,
    true as is_from_bill
from billed
left join reported_lines on {{ same(line, 'billed', 'reported_lines') }}
left join reported on {{ same(day.split(', '), 'billed', 'reported') }}
where
    reported.amount is null
    and (reported_lines.line_item is null or (billed.has_days and reported_lines.has_days))
