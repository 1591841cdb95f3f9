{{ config(materialized='table') }}

with checked_rows as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'fct_checked_rows') }}

),

report_columns as (

    select * from {{ ref('pjm_msrs', 'dim_report_columns') }}

),

cells as (

    select
        differences.*,
        checked_rows.report,
        checked_rows.month
    from {{ ref('pjm_msrs', 'int_cell_differences') }} as differences
    inner join checked_rows
        on
            differences.layout = checked_rows.layout
            and differences.customer_id = checked_rows.customer_id
            and differences.period_id = checked_rows.period_id
            and differences.item_id = checked_rows.item_id

),

-- Every figure that is not the same on both sides, however slightly. A lone row moves all of its columns.
moved as (

    select
        report,
        customer_id,
        period_id,
        item_id,
        month,
        column_name,
        is_off_ours
    from cells
    where differs_from_ours

    union all
    select
        checked_rows.report,
        checked_rows.customer_id,
        checked_rows.period_id,
        checked_rows.item_id,
        checked_rows.month,
        report_columns.column_name,
        true as is_off_ours
    from checked_rows
    inner join report_columns on checked_rows.layout = report_columns.layout
    where checked_rows.status in ('missing_from_pjm', 'missing_from_ours')

),

operands as (

    select
        layout,
        report,
        customer_id,
        period_id,
        item_id,
        month,
        column_name,
        computed_over,
        {{ each_item("split(operands, ',')") }} as operand
    from cells
    where is_off_ours and operands is not null and not ours_is_published

),

-- An operand is on the same row, on any account's row for a PJM total, or on ORCh for a month's sum.
carried as (

    {% for over, same in [
        ('row', ['report', 'customer_id', 'period_id', 'item_id']),
        ('accounts', ['report', 'period_id']),
        ('days', ['customer_id', 'month'])
    ] -%}
        select distinct
            operands.layout,
            operands.customer_id,
            operands.period_id,
            operands.item_id,
            operands.column_name
        from operands
        where
            operands.computed_over = '{{ over }}' and exists (
                select 1 from moved
                where
                    moved.column_name = operands.operand
                    {% if over == 'days' -%}
                        and moved.report = 'ORCh'
                    {% elif over == 'accounts' -%}
                        and moved.is_off_ours
                    {% endif -%}
                    {% for name in same -%}
                        and moved.{{ name }} = operands.{{ name }}
                    {% endfor %}
            )
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

causes as (

    select
        cells.layout,
        cells.customer_id,
        cells.period_id,
        cells.item_id,
        cells.column_name,
        cells.pjm_number,
        cells.our_number,
        cells.pjm_text,
        cells.ours_text,
        cells.pjm_number - cells.our_number as difference,
        case
            when cells.breaks_formula then 'formula'
            when cells.is_off_ours and carried.layout is not null then 'carried'
            when cells.is_off_ours then 'input'
            when cells.is_above_total then 'formula'
            else 'within_tolerance'
        end as cause
    from cells
    left join carried
        on
            cells.layout = carried.layout
            and cells.customer_id = carried.customer_id
            and cells.period_id = carried.period_id
            and cells.item_id = carried.item_id
            and cells.column_name = carried.column_name

    -- A row on one side only is one variance, shown at its largest billed column.
    union all
    select
        layout,
        customer_id,
        period_id,
        item_id,
        amount_column as column_name,
        case when status = 'missing_from_ours' then largest_amount end as pjm_number,
        case when status = 'missing_from_pjm' then largest_amount end as our_number,
        null as pjm_text,
        null as ours_text,
        case when status = 'missing_from_ours' then largest_amount else -largest_amount end as difference,
        status as cause
    from checked_rows
    where status in ('missing_from_pjm', 'missing_from_ours')

)

select
    checked_rows.report,
    checked_rows.layout,
    checked_rows.customer_id,
    checked_rows.customer_code,
    checked_rows.period,
    checked_rows.period_id,
    checked_rows.operating_date,
    report_columns.column_position,
    report_columns.column_number,
    causes.column_name,
    report_columns.unit,
    causes.cause,
    checked_rows.dollars_at_stake,
    checked_rows.file,
    checked_rows.line,
    nullif(checked_rows.item_id, 0) as item_id,
    coalesce(causes.pjm_text, {{ at_scale('causes.pjm_number', 'report_columns.data_type') }}) as pjm_value,
    coalesce(causes.ours_text, {{ at_scale('causes.our_number', 'report_columns.data_type') }}) as our_value,
    cast(causes.difference as decimal(32, 9)) as difference
from causes
inner join checked_rows
    on
        causes.layout = checked_rows.layout
        and causes.customer_id = checked_rows.customer_id
        and causes.period_id = checked_rows.period_id
        and causes.item_id = checked_rows.item_id
left join report_columns on causes.layout = report_columns.layout and causes.column_name = report_columns.column_name
