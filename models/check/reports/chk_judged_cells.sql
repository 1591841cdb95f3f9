{{ config(enabled=checking(), materialized='table') }}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_cell_differences') }}

),

cut_files as (

    select file from {{ ref('pjm_msrs', 'input_issues') }}
    where kind = 'cut_digits'

),

allowances as (

    {% for layout in checked_layouts() -%}
        {{ rounding_allowances(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- Rounding stays short of its bound, and the factor keeps a double's own error from deciding that.
-- A tolerance of 0 allows for nothing.
allowed as (

    select
        cells.*,
        case when cells.tolerance > 0 then coalesce(allowances.allowance * 0.999999, 0) else 0 end as allowance
    from cells
    left join allowances
        on
            cells.layout = allowances.layout
            and cells.customer_id = allowances.customer_id
            and cells.period_id = allowances.period_id
            and cells.item_id = allowances.item_id
            and cells.column_name = allowances.column_name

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
    ours_is_moved,
    differs_from_ours,
    differs_from_recomputed and coalesce(
        abs(pjm_number - recomputed_number) > tolerance and abs(pjm_number - recomputed_number) > allowance, true
    ) as breaks_formula,
    differs_from_ours and coalesce(
        abs(pjm_number - ours_number) > tolerance and abs(pjm_number - ours_number) > allowance, true
    ) as is_off_ours,
    above_total is not null and coalesce(above_total > tolerance and above_total > allowance, true) as is_above_total
from allowed
