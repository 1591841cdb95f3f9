{{ config(enabled=checking()) }}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_five_differences') }}

),

cut_files as (

    select file from {{ ref('pjm_msrs', 'chk_download_issues') }}
    where kind = 'cut_digits'

),

allowances as (

    {% for layout in checked_layouts() -%}
        {{ rounding_allowances(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select
    report,
    customer_id,
    period_id,
    item_id,
    '' as item_key,
    column_name as column_id,
    column_position,
    column_number,
    column_name,
    unit,
    {{ scale_of('data_type') }} as places,
    computed_over,
    operands,
    pjm_number,
    recomputed_number,
    our_number,
    ceiling,
    pjm_text,
    our_text,
    differs_from_ours,
    differs_from_recomputed and {{ is_beyond('abs(pjm_number - recomputed_number)') }} as breaks_formula,
    differs_from_ours and {{ is_beyond('abs(pjm_number - our_number)') }} as is_off_ours,
    above_total is not null and {{ is_beyond('above_total') }} as is_above_total,
    false as has_own_input,
    ours_is_moved or not ours_is_published as is_ours_computed,
    -- Our accounts' differences moved this total. If too small a one to be a variance took it to or from zero, and
    -- so to another branch of a formula, the total is the root cause.
    ours_is_moved and pjm_number <> 0 and our_number <> 0 as follows_others,
    layout
from cells
inner join {{ ref('pjm_msrs', 'int_report_columns') }} using (layout, column_name)
left join allowances using (layout, customer_id, period_id, item_id, column_name)
