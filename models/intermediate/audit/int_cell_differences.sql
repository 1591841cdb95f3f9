{{ config(materialized='table') }}

with cells as (

    select * from {{ ref('pjm_msrs', 'int_compared_cells') }}

),

report_columns as (

    select * from {{ ref('pjm_msrs', 'dim_report_columns') }}

),

settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

-- A null equals no number. A blank in a column that has a formula is a difference in itself.
compared as (

    select
        cells.*,
        report_columns.computed_over,
        report_columns.operands,
        {{ differ('cells.pjm_number', 'cells.recomputed_number') }}
        or coalesce(cells.pjm_number is null and report_columns.computed_over = 'row', false)
            as differs_from_recomputed,
        cells.has_ours and (
            {{ differ('cells.pjm_number', 'cells.ours_number') }}
            or {{ differ('cells.pjm_text', 'cells.ours_text') }}
        ) as differs_from_ours,
        case
            when report_columns.unit = 'dollars' or settings.tolerance = 0 then settings.tolerance
            else try_cast('0.' || lpad('1', {{ scale_of('report_columns.data_type') }}, '0') as decimal(22, 9))
        end as tolerance
    from cells
    inner join report_columns on cells.layout = report_columns.layout and cells.column_name = report_columns.column_name
    cross join settings

),

judged as (

    select
        *,
        differs_from_recomputed and coalesce(abs(pjm_number - recomputed_number) > tolerance, true) as breaks_formula,
        differs_from_ours and coalesce(abs(pjm_number - ours_number) > tolerance, true) as is_off_ours,
        coalesce(pjm_number > 0 and least(pjm_number, recomputed_number) - ceiling > tolerance, false) as is_above_total
    from compared

)

select
    layout,
    customer_id,
    period_id,
    item_id,
    column_name,
    computed_over,
    operands,
    pjm_number,
    recomputed_number,
    ours_number,
    ceiling,
    pjm_text,
    ours_text,
    ours_is_published,
    differs_from_ours,
    breaks_formula,
    is_off_ours,
    is_above_total
from judged
where differs_from_recomputed or differs_from_ours or is_above_total
