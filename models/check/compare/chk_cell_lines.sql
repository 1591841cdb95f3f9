{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_formula_cells') }}
    where breaks_formula or is_off_ours or is_missing

),

billed as (

    select
        source_row,
        column_id,
        line_item,
        contains(cells.feeds, amounts.column_number) as is_fed
    from cells
    inner join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts using (file, customer_id, operating_date)
    where {{ is_billed_on('cells.source_row', 'amounts.condition_line') }}
    qualify is_fed or (
        not bool_or(is_fed) over (partition by source_row, column_id)
        and line_item = min(line_item) over (partition by source_row)
    )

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
    coalesce(billed.line_item, cast(substr(cells.column_number, 1, 4) as integer)) as line_item,
    'direct' as bearing,
    false as is_billed
from cells
left join billed using (source_row, column_id)
