{{ config(enabled=checking()) }}

{%- set rows = [] -%}
{%- for layout in checked_layouts() -%}
    {%- set table = described(layout) -%}
    {%- set feeding = {} -%}
    {%- for line in table.meta.get('line_items', []) -%}
        {%- do feeding.update({line.line_item: columns_feeding(table, line.line_item)}) -%}
    {%- endfor -%}
    {%- set fed = feeding.values() | sum(start=[]) -%}
    {%- for line, names in feeding.items() -%}
        {%- set reached = columns_feeding(table, line, through_totals=true) -%}
        {%- for column in table.columns if column.name in reached or column.name not in fed -%}
            {%- set bearing = 'direct' if column.name in names else 'total' if column.name in reached else 'none' -%}
            {%- set is_billed = column.line_item == line and column.unit == 'dollars' -%}
            {%- do rows.append(text_row([layout, line, column.name, bearing, is_billed])) -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endfor -%}

-- A column that bears on no line is listed under each line of its report.
select
    listed.layout,
    cast(listed.line_item as integer) as line_item,
    listed.column_name,
    listed.bearing,
    cast(listed.is_billed as boolean) as is_billed
from (values {{ rows | join(',\n') }}) as listed (layout, line_item, column_name, bearing, is_billed)
