{{ config(enabled=checking(), materialized='table') }}

with amounts as (

    select
        amounts.*,
        bills.customer_id,
        {{ month_start('bills.first_date') }} as month,
        bills.created_at
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts
    inner join {{ ref('pjm_msrs', 'chk_download_titles') }} as bills on amounts.file = bills.file
    where bills.layout in ('month_to_date', 'weekly') and not amounts.is_adjustment

),

-- What a line has beyond its days is its monthly amount.
billed as (

    select
        customer_id,
        line_item,
        date as operating_date,
        false as is_monthly,
        max(created_at) as billed_at
    from amounts
    where amount <> 0 and date is not null
    group by customer_id, line_item, date

    union all
    select
        customer_id,
        line_item,
        month as operating_date,
        true as is_monthly,
        created_at as billed_at
    from amounts
    group by file, customer_id, line_item, month, created_at
    having sum(case when date is null then amount else -amount end) <> 0

),

-- A line may come from several reports, and is explained if any of them has rows.
standing as (

    select
        downloads.report,
        downloads.customer_id,
        downloads.operating_date,
        downloads.created_at < billed.billed_at as is_earlier,
        bool_or(downloads.has_rows) over (
            partition by billed.customer_id, billed.line_item, billed.operating_date, billed.is_monthly
        ) as line_has_rows
    from {{ ref('pjm_msrs', 'chk_download_days') }} as downloads
    inner join {{ ref('pjm_msrs', 'chk_billing_reports') }} as reports on downloads.report = reports.report
    inner join billed
        on
            reports.line_item = billed.line_item
            and {{ same(['customer_id', 'operating_date', 'is_monthly'], 'downloads', 'billed') }}
    where downloads.download_rank = 1

)

select distinct
    report,
    customer_id,
    operating_date
from standing
where is_earlier and not line_has_rows
