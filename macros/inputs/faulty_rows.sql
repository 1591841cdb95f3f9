{#- Every staged row that has a cell fault or a repeated key, with its key in words. -#}
{% macro faulty_rows() %}
    {%- for source_name, table_name in staged_tables() %}
    {%- set table = described(source_name, table_name) %}
    select
        '{{ table_name }}' as input_name,
        source_file,
        source_line,
        {{ 'hour_id' if table.meta.get('period') == 'hour' else 'cast(null as integer)' }} as hour_id,
        concat_ws(', ', cast(null as string)
            {%- for column in table.columns if column.key and not column.internal -%}
            , '{{ column.name }} ' ||
                {{ date_label(column.name) if column.base_type == 'date' else 'cast(%s as string)' % column.name }}
            {%- endfor -%}
        ) as row_key,
        {{ "coalesce(version, 'not given')" if 'abbreviation' in table.meta else 'cast(null as string)' }}
            as row_version,
        cell_faults,
        repeat_fault
    from {{ ref('pjm_msrs', 'stg_' ~ table_name) }}
    where cell_faults is not null or repeat_fault is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}
