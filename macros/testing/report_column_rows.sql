{#- Three rows for each report column: as the catalogue, the contract and the database have it. -#}
{% macro report_column_rows() -%}
    {%- set spellings = {'varchar': 'string', 'character varying': 'string', 'int': 'integer'} -%}
    {%- set rows = [] -%}
    {%- for layout in report_layouts() -%}
        {%- set table_name = 'rpt_' ~ layout[4:] -%}
        {%- set relation = ref('pjm_msrs', table_name) -%}
        {%- if execute -%}
            {%- set listed = graph.sources['source.pjm_msrs.msrs_reports.' ~ layout].columns.values() | list -%}
            {%- set promised = graph.nodes['model.pjm_msrs.' ~ table_name].columns.values() | list -%}
            {%- set built = adapter.get_columns_in_relation(relation) if load_relation(relation) else [] -%}
            {%- for columns in [listed, promised, built] -%}
                {%- for column in columns -%}
                    {%- set data_type = (column.dtype or column.data_type) | lower -%}
                    {%- do rows.append("('%s', %d, '%s %s')" % (
                        table_name, loop.index, column.name, spellings.get(data_type.partition('(')[0], data_type)
                    )) -%}
                {%- endfor -%}
            {%- endfor -%}
        {%- endif -%}
    {%- endfor -%}
    select * from (values {{ rows | join(',\n') }}) as listed (table_name, column_position, name_and_type)
{%- endmacro %}
