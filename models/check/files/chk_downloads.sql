{{ config(enabled=checking()) }}

{%- set same_day = 'partition by report, is_other, customer_id, operating_date' %}
{%- set best_first = 'order by is_stated desc, version_number desc, created_at desc nulls last, file' %}

-- The highest Version stands, and then the latest creation time. Downloads that tie on both share the top rank.
with compared as (

    select
        *,
        row_number() over ({{ same_day }} {{ best_first }}) = 1 or (
            is_stated
            and coalesce(version_number = first_value(version_number) over ({{ same_day }} {{ best_first }}), true)
            and coalesce(created_at = first_value(created_at) over ({{ same_day }} {{ best_first }}), true)
        ) as is_top
    from {{ ref('pjm_msrs', 'chk_download_days') }}

),

ranked as (

    select
        * exclude (month, is_stated, is_top),
        case
            when is_top then 1
            else 1 + cast(row_number() over ({{ same_day }}, is_top {{ best_first }}) as integer)
        end as download_rank,
        is_top and file > min(file) over ({{ same_day }}, is_top) as is_rival
    from compared
    where is_stated or is_top

),

bill_amounts as (

    select
        amounts.*,
        bills.customer_id,
        {{ month_start('bills.first_date') }} as month,
        bills.created_at
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts
    inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as bills using (file)
    where not amounts.is_adjustment

),

-- What a line has beyond its days is its monthly amount. On a statement, that may be all of it.
billed as (

    select
        customer_id,
        line_item,
        date as operating_date,
        false as is_monthly,
        max(created_at) as billed_at
    from bill_amounts
    where amount <> 0 and date is not null
    group by all

    union all
    select
        customer_id,
        line_item,
        month as operating_date,
        true as is_monthly,
        created_at as billed_at
    from bill_amounts
    group by file, customer_id, line_item, month, created_at
    having sum(case when date is null then amount else -amount end) <> 0

),

-- A download was fetched too early if a later bill has an amount for the day, and no report of that line has a row.
fetched_early as (

    select
        report,
        customer_id,
        operating_date
    from ranked
    inner join {{ ref('pjm_msrs', 'chk_line_reports') }} as line_reports using (report)
    inner join billed using (customer_id, line_item, operating_date)
    where ranked.download_rank = 1 and ranked.is_monthly = billed.is_monthly and line_reports.is_downloaded
    qualify
        ranked.created_at < billed.billed_at
        and not bool_or(ranked.has_rows) over (partition by customer_id, line_item, operating_date, billed.is_monthly)

)

select ranked.* exclude (has_rows)
from ranked
anti join fetched_early using (report, customer_id, operating_date)
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where {{ period_end('operating_date', 'is_monthly') }} >= settings.first_date and operating_date <= settings.last_date
