{{ config(materialized='table') }}

with titles as (

    {{ run_table('download_titles') }}

),

-- A download with no rows names its account only by a code, which the inputs or another download may know.
customers as (

    select distinct
        customer_id,
        customer_code
    from ({{ usable_rows_of(['customers'] + report_layouts(), 'customer_id, customer_code') }}) as named

),

hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

layouts as (

    select * from {{ ref('pjm_msrs', 'int_layouts') }}

),

-- A row that another file also has still shows what its own file covers.
row_days as (

    {% for layout in report_layouts() -%}
        {%- set period = described(layout).meta.get('period') %}
        select distinct
            '{{ layout }}' as layout,
            download.source_file as file,
            download.customer_id,
            {{ 'hours.operating_date' if period == 'hour' else 'download.' ~ period }} as operating_date
        from {{ ref('pjm_msrs', 'stg_' ~ layout) }} as download
        {{ 'inner join hours on download.hour_id = hours.hour_id' if period == 'hour' }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- A file covers the dates that its title states, and at least those from its first row to its last.
file_ranges as (

    select
        titles.layout,
        titles.file,
        least(min(titles.first_date), min(row_days.operating_date)) as first_date,
        greatest(max(titles.last_date), max(row_days.operating_date)) as last_date
    from titles
    left join row_days on titles.layout = row_days.layout and titles.file = row_days.file
    group by titles.layout, titles.file

),

file_accounts as (

    select
        layout,
        file,
        customer_id
    from row_days
    union distinct
    select
        titles.layout,
        titles.file,
        customers.customer_id
    from titles
    inner join customers on upper(titles.customer_code) = upper(customers.customer_code)
    left join row_days on titles.layout = row_days.layout and titles.file = row_days.file
    where row_days.file is null

),

numbered as (

    select
        layouts.report,
        layouts.period_kind,
        file_accounts.customer_id,
        file_ranges.file,
        {{ each_number(day_number('file_ranges.first_date'), day_number('file_ranges.last_date')) }} as day_id
    from file_ranges
    inner join file_accounts on file_ranges.layout = file_accounts.layout and file_ranges.file = file_accounts.file
    inner join layouts on file_ranges.layout = layouts.layout
    where file_ranges.first_date <= file_ranges.last_date

),

days as (

    select
        *,
        cast({{ hour_start('24 * day_id') }} as date) as operating_date
    from numbered

),

-- A monthly row is covered by any day of its month, and is filed under the first.
periods as (

    select
        report,
        customer_id,
        file,
        case when period_kind = 'month' then {{ month_start('operating_date') }} else operating_date end
            as operating_date
    from days

)

select
    report,
    customer_id,
    operating_date,
    min(file) as file
from periods
group by report, customer_id, operating_date
