{{ config(enabled=checking()) }}

-- A download that contradicts its own title covers nothing.
with contradicted as (

    select file from {{ ref('pjm_msrs', 'chk_row_days') }}
    where is_outside_title

),

titles as (

    select * from {{ ref('pjm_msrs', 'chk_file_titles') }}
    anti join contradicted using (file)

),

-- A report that we compute goes by its abbreviation, and any other by its title.
titled as (

    select
        titles.*,
        coalesce(layouts.report, titles.title) as report,
        layouts.report is null as is_other,
        coalesce(layouts.period_kind = 'month', titles.layout = 'other_monthly') as is_monthly
    from titles
    left join {{ ref('pjm_msrs', 'int_layouts') }} as layouts on titles.layout = layouts.layout
    where layouts.layout is not null or titles.layout in ('other_daily', 'other_monthly')

),

versioned_days as (

    select
        *,
        {{ version_number('version') }} as version_number
    from {{ ref('pjm_msrs', 'chk_row_days') }}
    anti join contradicted using (file)
    where customer_id is not null and operating_date is not null

),

file_months as (

    select
        report,
        file,
        customer_id,
        {{ month_start('operating_date') }} as month,
        max(version_number) as version_number,
        coalesce(max_by(version, version_number), max(version)) as version
    from versioned_days
    group by all

),

-- A row's own ID decides its account. The name in the title matters only in a file with no rows.
file_accounts as (

    select
        report,
        is_other,
        is_monthly,
        file,
        customer_id,
        min(operating_date) as first_row_date,
        max(operating_date) as last_row_date
    from versioned_days
    group by report, is_other, is_monthly, file, customer_id

    union all
    select
        titled.report,
        titled.is_other,
        titled.is_monthly,
        titled.file,
        titled.customer_id,
        null as first_row_date,
        null as last_row_date
    from titled
    anti join file_months using (report, file)
    where titled.customer_id is not null

),

-- Where a title has no dates, the days from the first row to the last are only presumed.
spans as (

    select
        file_accounts.*,
        titles.created_at,
        titles.is_export,
        titles.first_date is not null as is_stated,
        coalesce(titles.first_date, file_accounts.first_row_date) as first_date,
        coalesce(titles.last_date, file_accounts.last_row_date) as last_date
    from file_accounts
    left join titles using (file)

),

span_days as (

    select
        *,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from spans
    where first_date <= last_date

),

-- A download says nothing of a period that had not ended when it was made, unless it has rows there. Nor does it after
-- its last row, if that period may have ended within three days, since PJM may not have published it.
claims as (

    select
        report,
        is_other,
        is_monthly,
        file,
        customer_id,
        case when is_monthly then {{ month_start('operating_date') }} else operating_date end as operating_date,
        is_stated,
        false as has_rows
    from span_days
    where
        coalesce(
            {{ period_end('operating_date', 'is_monthly') }}
            < cast(created_at as date) - case when operating_date <= last_row_date then 0 else 3 end,
            is_export or operating_date <= last_row_date
        )

    union all
    select
        report,
        is_other,
        is_monthly,
        file,
        customer_id,
        operating_date,
        true as is_stated,
        true as has_rows
    from versioned_days

),

covered as (

    select
        report,
        is_other,
        is_monthly,
        file,
        customer_id,
        operating_date,
        {{ month_start('operating_date') }} as month,
        bool_or(is_stated) as is_stated,
        bool_or(has_rows) as has_rows
    from claims
    group by all

)

-- A download with no Version counts as the lowest one seen for that month.
select
    covered.*,
    titles.created_at,
    file_months.version,
    coalesce(
        file_months.version_number,
        min(file_months.version_number) over (partition by report, is_other, covered.customer_id, month)
    ) as version_number
from covered
left join file_months using (report, file, customer_id, month)
left join titles using (file)
-- What msrs exported counts only in a month for which no download of PJM's own is here.
qualify is_export is not true or bool_and(is_export) over (partition by report, covered.customer_id, month)
