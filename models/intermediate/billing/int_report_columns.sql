{{ config(materialized='table') }}

{%- set rows = [] -%}
{%- for layout in report_layouts() -%}
    {%- set table = described(layout) -%}
    {%- for column in table.columns -%}
        {%- do rows.append(text_row([
            layout, table.meta.abbreviation, report_table(layout), loop.index, column.name, column.csv_name,
            column.data_type, column.get('number'), column.get('unit'),
            'row' if column.formulas else 'accounts' if column.total_of else 'days' if column.month_of else none,
            operands_of(table, column) | join(',') or none, column.get('from', {}).get('input')
        ])) -%}
    {%- endfor -%}
{%- endfor -%}

select
    listed.layout,
    listed.report,
    listed.table_name,
    cast(listed.column_position as integer) as column_position,
    listed.column_name,
    listed.csv_name,
    listed.data_type,
    listed.column_number,
    listed.unit,
    listed.computed_over,
    listed.operands,
    listed.input_name
from (values {{ rows | join(',\n') }}) as listed (
    layout, report, table_name, column_position, column_name, csv_name, data_type, column_number, unit,
    computed_over, operands, input_name
)
