{{ config(enabled=checking()) }}

with cells as (

    {% for layout in checked_layouts() -%}
        {{ layout_cells(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

-- A null equals no number. A blank in a column that has a formula is a difference in itself.
select
    cells.*,
    {{ differ('pjm_number', 'recomputed_number') }}
    or coalesce(pjm_number is null and report_columns.computed_over = 'row', false) as differs_from_recomputed,
    has_ours and ({{ differ('pjm_number', 'our_number') }} or {{ differ('pjm_text', 'our_text') }})
        as differs_from_ours,
    case when pjm_number > 0 then least(pjm_number, recomputed_number) - ceiling end as above_total,
    case
        when report_columns.unit = 'dollars' or settings.tolerance = 0 then settings.tolerance
        else try_cast('0.' || lpad('1', {{ scale_of('report_columns.data_type') }}, '0') as decimal(22, 9))
    end as cell_tolerance
from cells
inner join {{ ref('pjm_msrs', 'int_report_columns') }} as report_columns using (layout, column_name)
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where differs_from_recomputed or differs_from_ours or above_total > cell_tolerance
