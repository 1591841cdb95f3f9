{#- The column catalogue as the rows of a VALUES list, for dim_report_columns. -#}
{% macro catalogue_rows() -%}
    {%- set rows = [] -%}
    {%- for layout in report_layouts() if execute -%}
        {%- set table = graph.sources['source.pjm_msrs.msrs_reports.' ~ layout] -%}
        {%- for column in table.columns.values() -%}
            {%- set meta = column.meta -%}
            {%- set formulas = meta.get('formulas', []) -%}
            {%- set operands = meta.get('total_of') or meta.get('month_of')
                or formulas | sum(attribute='operands', start=[]) -%}
            {%- set texts = [
                layout, table.meta.abbreviation, table.meta.table, column.name, meta.csv_name, meta.get('number', ''),
                column.data_type, meta.get('unit', ''),
                'row' if formulas else 'accounts' if 'total_of' in meta else 'days' if 'month_of' in meta else '',
                operands | unique | join(',')
            ] -%}
            {%- do rows.append("(%d, '%s')" % (loop.index, texts | join("', '"))) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ rows | join(',\n') }}
{%- endmacro %}


{#- A DECIMAL(32, 9) as text, with the places of a catalogue type such as decimal(22,3). -#}
{% macro at_scale(x, data_type) -%}
    substr(
        cast(cast({{ x }} as decimal(32, 9)) as string), 1,
        length(cast(cast({{ x }} as decimal(32, 9)) as string)) - 9 + {{ scale_of(data_type) }}
    )
{%- endmacro %}


{% macro scale_of(data_type) -%}
    try_cast(regexp_extract({{ data_type }}, ',([0-9]+)', 1) as integer)
{%- endmacro %}
