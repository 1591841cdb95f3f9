{%- set rows = [] -%}
{%- for layout in report_layouts() -%}
    {%- set table = described(layout) -%}
    {%- set feeding = {} -%}
    {%- for line in table.meta.get('line_items', []) -%}
        {%- do feeding.update({line.line_item: columns_feeding(table, line.line_item)}) -%}
    {%- endfor -%}
    {%- set fed = feeding.values() | sum(start=[]) -%}
    {%- for line, names in feeding.items() -%}
        {%- for column in table.columns if column.name in names or column.name not in fed -%}
            {%- do rows.append(text_row([layout, line, column.name])) -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endfor -%}

-- A column that feeds no line is listed under each line of its report.
select
    listed.layout,
    cast(listed.line_item as integer) as line_item,
    listed.column_name
from (values {{ rows | join(',\n') }}) as listed (layout, line_item, column_name)
