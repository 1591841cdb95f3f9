{#-
    A table's rows as text, with source_file and source_line: the rows that `msrs` landed, or else the
    relation in the var input_NAME, or else the seed. An absent column is null. A relation of PJM's rows
    may say in a column `file` which download or bill each came from.

    source_row tells the rows apart, which a line cannot: XML may have many rows on one.
-#}
{% macro raw_rows(table_name) %}
    {#- While it parses, dbt also checks that the source is declared. #}
    {%- set landed = source('msrs_files', table_name) if is_landed() or not execute -%}
    {%- if is_landed() -%}
        select * from {{ landed }}
    {%- else -%}
        {%- set table = described(table_name) -%}
        {%- set relation, file = given_relation(table_name) -%}
        {%- set present = columns_present(table_name, relation) -%}
        {%- do refuse_missing_columns(table, present, file) -%}
        select
            *,
            source_line as source_row
        from (
            select
                {%- for name in raw_names(table) %}
                cast({{ name if name in present else 'null' }} as string) as {{ name }},
                {%- endfor %}
                {%- if 'file' in present and table_name not in settled_inputs() %}
                coalesce(cast(file as string), '{{ file }}') as source_file,
                {%- else %}
                '{{ file }}' as source_file,
                {%- endif %}
                cast({{ stored_line() if relation else 'null' }} as bigint) as source_line
            {{ 'from ' ~ relation if relation else 'where false' }}
        ) as numbered
    {%- endif -%}
{% endmacro %}


{% macro raw_names(table) %}
    {% set hour_columns = ['ept_hour_ending', 'gmt_hour_ending', 'datetime_beginning_utc'] %}
    {% set names = staged_columns(table) | map(attribute='name') | list %}
    {{ return(names + hour_columns if table.meta.get('period') == 'hour' else names) }}
{% endmacro %}


{#- The relation of an input outside `msrs`, or none, and what messages call it. -#}
{% macro given_relation(table_name) %}
    {% set named = user_var('input_' ~ table_name) %}
    {% if named %}
        {{ return((named, 'input_' ~ table_name)) }}
    {% elif not is_landed() and uses_seeds() and table_name in staged_inputs() %}
        {{ return((ref('pjm_msrs', table_name), 'seeds/' ~ table_name ~ '.csv')) }}
    {% endif %}
    {{ return((none, table_name)) }}
{% endmacro %}


{#- The lower-case column names of an input's relation. One that is not built yet has none. -#}
{% macro columns_present(table_name, relation) %}
    {% if not execute or not relation or (relation is not string and load_relation(relation) is none) %}
        {{ return([]) }}
    {% elif relation is string and flags.WHICH not in ('build', 'run', 'retry') %}
        {{ return(raw_names(described(table_name))) }}
    {% endif %}
    {% set columns = adapter.get_column_schema_from_query('select * from ' ~ relation ~ ' limit 0') %}
    {{ return(columns | map(attribute='name') | map('lower') | list) }}
{% endmacro %}


{#- The loader checks a file's header. This checks a seed's, or that of a relation named in a var. -#}
{% macro refuse_missing_columns(table, present, file) %}
    {% for column in staged_columns(table) if present and flags.WHICH in ('build', 'run', 'retry') %}
        {% if column.name not in present
            and not (column.optional or column.published or column.name == 'version') %}
            {% do exceptions.raise_compiler_error('%s, line 1: the column %s is missing. Add it.'
                % (file, column.name)) %}
        {% endif %}
    {% endfor %}
{% endmacro %}
