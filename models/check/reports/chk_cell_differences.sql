{{ config(enabled=checking(), materialized='table') }}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_compared_cells') }}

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
        case when cells.pjm_number > 0 then least(cells.pjm_number, cells.recomputed_number) - cells.ceiling end
            as above_total,
        case
            when report_columns.unit = 'dollars' or settings.tolerance = 0 then settings.tolerance
            else try_cast('0.' || lpad('1', {{ scale_of('report_columns.data_type') }}, '0') as decimal(22, 9))
        end as tolerance
    from cells
    inner join report_columns on cells.layout = report_columns.layout and cells.column_name = report_columns.column_name
    cross join settings

)

select * from compared
where differs_from_recomputed or differs_from_ours or above_total > tolerance
