{{ config(enabled=checking(), materialized='table') }}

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
    from {{ ref('pjm_msrs', 'chk_judged_cells') }} as differences
    inner join checked_rows
        on
            differences.layout = checked_rows.layout
            and differences.customer_id = checked_rows.customer_id
            and differences.period_id = checked_rows.period_id
            and differences.item_id = checked_rows.item_id

),

-- Every figure that is a variance. When a row is on one side only, each of its figures counts as one.
variances as (

    select
        report,
        customer_id,
        period_id,
        item_id,
        month,
        column_name,
        breaks_formula,
        is_off_ours
    from cells
    where breaks_formula or is_off_ours

    union all
    select
        checked_rows.report,
        checked_rows.customer_id,
        checked_rows.period_id,
        checked_rows.item_id,
        checked_rows.month,
        report_columns.column_name,
        false as breaks_formula,
        true as is_off_ours
    from checked_rows
    inner join report_columns on checked_rows.layout = report_columns.layout
    where checked_rows.status in ('missing_from_pjm', 'missing_from_ours')

),

operands as (

    select
        cells.*,
        layouts.sums_days_of,
        unnest(split(cells.operands, ',')) as operand
    from cells
    inner join {{ ref('pjm_msrs', 'int_layouts') }} as layouts on cells.layout = layouts.layout
    where
        cells.operands is not null
        and (cells.breaks_formula or (cells.is_off_ours and (cells.ours_is_moved or not cells.ours_is_published)))

),

-- A formula's operands are on its own row. A figure that does not follow from PJM's own determinants is carried
-- only by an operand that does not either: a determinant that differs from ours is another matter.
carried_on_row as (

    select operands.*
    from operands
    inner join variances
        on
            operands.report = variances.report
            and operands.customer_id = variances.customer_id
            and operands.period_id = variances.period_id
            and operands.item_id = variances.item_id
            and operands.operand = variances.column_name
    where operands.computed_over = 'row' and (variances.breaks_formula or not operands.breaks_formula)

),

-- The operands of a PJM total are on any account's row.
carried_by_accounts as (

    select operands.*
    from operands
    where
        operands.computed_over = 'accounts' and not operands.breaks_formula and exists (
            select 1 from variances
            where
                variances.is_off_ours
                and variances.report = operands.report
                and variances.period_id = operands.period_id
                and variances.column_name = operands.operand
        )

),

-- The operands of a month's sum are on the daily report that it sums.
carried_by_days as (

    select operands.*
    from operands
    where
        operands.computed_over = 'days' and not operands.breaks_formula and exists (
            select 1 from variances
            where
                variances.is_off_ours
                and variances.report = operands.sums_days_of
                and variances.customer_id = operands.customer_id
                and variances.month = operands.month
                and variances.column_name = operands.operand
        )

),

carried as (

    {% for name in ['carried_on_row', 'carried_by_accounts', 'carried_by_days'] -%}
        select
            layout,
            customer_id,
            period_id,
            item_id,
            column_name
        from {{ name }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}

)

select
    cells.*,
    case
        when carried.layout is not null then 'carried'
        when cells.breaks_formula then 'formula'
        -- Our accounts' differences moved this total. If too small a one to be a variance took it to or from zero,
        -- and so to another branch of a formula, the total is the root cause.
        when cells.ours_is_moved and cells.is_off_ours and cells.pjm_number <> 0 and cells.ours_number <> 0
            then 'carried'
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
