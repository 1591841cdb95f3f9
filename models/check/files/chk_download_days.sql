{{ config(enabled=checking()) }}

with titles as (

    select * from {{ ref('pjm_msrs', 'chk_file_titles') }}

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

row_days as (

    select
        report,
        true as is_other,
        is_monthly,
        source_file as file,
        customer_id,
        operating_date,
        version
    from {{ ref('pjm_msrs', 'chk_other_days') }}
    {% for layout in checked_layouts() %}
        union all
        select
            '{{ described(layout).meta.get('abbreviation') }}' as report,
            false as is_other,
            {{ (described(layout).meta.get('period') == 'month') | lower }} as is_monthly,
            source_file as file,
            customer_id,
            operating_date,
            version
        from ({{ dated_rows(layout) }}) as dated
    {% endfor %}

),

versioned_days as (

    select distinct
        *,
        {{ version_number('version') }} as version_number
    from row_days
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

-- A download says nothing of a period that had not ended when it was made, unless it has rows there.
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
    where coalesce({{ period_end('operating_date', 'is_monthly') }} < cast(created_at as date), true)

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
