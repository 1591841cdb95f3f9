{{ config(enabled=checking(), materialized='table') }}

with checked_rows as (

    select * from {{ ref('pjm_msrs', 'fct_checked_rows') }}

),

customers as ({{ usable('customers') }}),

line_columns as (

    select
        *,
        min(line_item) over (partition by layout) as first_line_item
    from {{ ref('pjm_msrs', 'chk_line_columns') }}

),

-- A cell that bears on no line is filed under its report's first line. A row that only one side has counts as a
-- difference in every billed column.
on_own_row as (

    select
        cells.layout,
        cells.customer_id,
        cells.period_id,
        cells.item_id,
        {{ month_start('checked_rows.operating_date') }} as month,
        cells.cause,
        cells.column_name,
        line_columns.line_item,
        line_columns.bearing
    from {{ ref('pjm_msrs', 'chk_cell_causes') }} as cells
    inner join checked_rows
        on
            cells.layout = checked_rows.layout
            and cells.customer_id = checked_rows.customer_id
            and cells.period_id = checked_rows.period_id
            and cells.item_id = checked_rows.item_id
    inner join line_columns on cells.layout = line_columns.layout and cells.column_name = line_columns.column_name
    where
        cells.cause in ('formula', 'input')
        and (line_columns.bearing <> 'none' or line_columns.line_item = line_columns.first_line_item)

    union all
    select
        checked_rows.layout,
        checked_rows.customer_id,
        checked_rows.period_id,
        checked_rows.item_id,
        {{ month_start('checked_rows.operating_date') }} as month,
        checked_rows.status as cause,
        line_columns.column_name,
        line_columns.line_item,
        'row' as bearing
    from checked_rows
    inner join line_columns on checked_rows.layout = line_columns.layout
    where line_columns.is_billed and checked_rows.status in ('missing_from_pjm', 'missing_from_ours')

),

labelled as (

    select
        on_own_row.*,
        report_columns.report,
        coalesce(report_columns.column_number, on_own_row.column_name) as column_label,
        on_own_row.cause <> 'formula' and on_own_row.bearing <> 'none'
        and (customers.customer_id is not null or settings.whole_market) as reaches_others
    from on_own_row
    cross join {{ ref('pjm_msrs', 'build_info') }} as settings
    left join customers on on_own_row.customer_id = customers.customer_id
    inner join {{ ref('pjm_msrs', 'dim_report_columns') }} as report_columns
        on on_own_row.layout = report_columns.layout and on_own_row.column_name = report_columns.column_name

)

select
    layout,
    customer_id,
    period_id,
    item_id,
    line_item,
    cause,
    column_label,
    bearing,
    reaches_others
from labelled

-- A day's root cause is also one of the monthly row that sums that day.
union all
select distinct
    monthly.layout,
    labelled.customer_id,
    {{ day_number('labelled.month') }} as period_id,
    labelled.item_id,
    labelled.line_item,
    labelled.cause,
    labelled.column_label,
    'days' as bearing,
    labelled.reaches_others
from labelled
inner join {{ ref('pjm_msrs', 'int_layouts') }} as monthly on labelled.report = monthly.sums_days_of
where labelled.bearing <> 'none'
