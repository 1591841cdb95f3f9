{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with first_lines as (

    select
        file,
        customer_id,
        operating_date,
        min(line_item) as line_item
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    group by all

)

-- A cell that bears on no line is filed under its report's first line.
select
    {{ row }},
    column_id,
    line_item,
    bearing,
    is_billed
from {{ ref('pjm_msrs', 'chk_five_cells') }}
inner join {{ ref('pjm_msrs', 'chk_line_columns') }} using (layout, column_name)
qualify bearing <> 'none' or line_item = min(line_item) over (partition by {{ row }}, column_id)

-- If another report has no billed column at all, that is the line of the cell's own number.
union all
select distinct
    cells.{{ row | replace(', ', ', cells.') }},
    cells.column_id,
    coalesce(fed.line_item, first_lines.line_item, cast(substr(cells.column_number, 1, 4) as integer)) as line_item,
    'direct' as bearing,
    false as is_billed
from {{ ref('pjm_msrs', 'chk_formula_cells') }} as cells
left join first_lines using (file, customer_id, operating_date)
left join {{ ref('pjm_msrs', 'chk_other_amounts') }} as fed
    on
        {{ same(['file', 'customer_id', 'operating_date'], 'cells', 'fed') }}
        and contains(cells.feeds, fed.column_number)
where cells.breaks_formula or cells.is_off_ours
