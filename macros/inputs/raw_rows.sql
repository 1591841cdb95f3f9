{#- Where raw rows come from: the tables that `msrs` landed, the relation in a var, or a seed. -#}

{% macro is_landed() %}
    {{ return(var('msrs_landed', false)) }}
{% endmacro %}


{#- The relation and the file name of an input outside `msrs`; the relation is none if it is absent. -#}
{% macro input_relation(name) %}
    {% set given = var('input_' ~ name, none) %}
    {% if given %}
        {{ return((given, 'input_' ~ name)) }}
    {% elif project_name == 'pjm_msrs' %}
        {{ return((ref('pjm_msrs', name), 'seeds/' ~ name ~ '.csv')) }}
    {% endif %}
    {{ return((none, name)) }}
{% endmacro %}


{#- A select of the named columns as text, with source_file and source_line. An absent column is null.
    source_row tells the rows apart, which a line cannot: XML may have many rows on one. -#}
{% macro raw_rows(source_name, table_name, names) %}
    {%- if is_landed() -%}
        select source_file, source_line, source_row{% for name in names %}, {{ name }}{% endfor %}
        from {{ source(source_name, table_name) }}
    {%- else -%}
        {%- set relation, file = input_relation(table_name) if source_name == 'msrs_inputs' else (none, table_name) -%}
        {%- set present = columns_present(relation, table_name) -%}
        select
            '{{ file }}' as source_file,
            cast({{ stored_line() if relation else 'null' }} as bigint) as source_line,
            cast({{ stored_line() if relation else 'null' }} as bigint) as source_row
            {%- for name in names %},
            cast({{ name if name in present else 'null' }} as string) as {{ name }}
            {%- endfor %}
        {{ 'from ' ~ relation if relation else 'where false' }}
    {%- endif -%}
{% endmacro %}


{#- The lower-case column names of a relation. A relation that is not built yet has none. -#}
{% macro columns_present(relation, table_name) %}
    {% if not execute or not relation or (relation is not string and load_relation(relation) is none) %}
        {{ return([]) }}
    {% elif relation is string and flags.WHICH not in ('build', 'run', 'retry') %}
        {{ return(described('msrs_inputs', table_name).columns | map(attribute='name') | list) }}
    {% endif %}
    {% set columns = adapter.get_column_schema_from_query('select * from ' ~ relation ~ ' limit 0') %}
    {{ return(columns | map(attribute='name') | map('lower') | list) }}
{% endmacro %}


{#- A table of the source msrs_run. Outside `msrs` it has its columns and no rows. -#}
{% macro run_table(table_name) %}
    {%- if is_landed() -%}
        select * from {{ source('msrs_run', table_name) }}
    {%- else -%}
        select
            {%- for column in described('msrs_run', table_name).columns %}
            cast(null as {{ column.data_type }}) as {{ column.name }}{{ ',' if not loop.last }}
            {%- endfor %}
        where false
    {%- endif -%}
{% endmacro %}


{#- The distinct hour labels of every hourly input and download, as `label`. -#}
{% macro hour_labels() %}
    {%- set names = ['ept_hour_ending', 'gmt_hour_ending', 'datetime_beginning_utc'] -%}
    select cast(null as string) as label
    {%- for source_name, table_name in staged_tables()
        if not execute or described(source_name, table_name).meta.get('period') == 'hour' %}
    union all
    select {{ each_item(array_of(names)) }}
    from (select distinct {{ names | join(', ') }}
        from ({{ raw_rows(source_name, table_name, names) }}) as raw) as labels
    {%- endfor %}
{% endmacro %}
