{#- Whether `msrs` is running the project, on the tables that it landed. -#}
{% macro is_landed() %}
    {{ return(var('msrs_landed', false)) }}
{% endmacro %}


{#- A var that a dbt user may set. `msrs` takes its settings from its command line, and sees no var. -#}
{% macro user_var(name, default=none) %}
    {{ return(default if is_landed() else var(name, default)) }}
{% endmacro %}


{#- Whether an input that no var names is read from its seed. -#}
{% macro uses_seeds() %}
    {{ return(project_name == 'pjm_msrs' and user_var('use_seeds', true) | string | lower != 'false') }}
{% endmacro %}


{#- Whether a var names a relation for any of these tables. -#}
{% macro any_given(table_names) %}
    {% for name in table_names if user_var('input_' ~ name) %}{{ return(true) }}{% endfor %}
    {{ return(false) }}
{% endmacro %}


{#- The var whole_market as SQL: true, false, or null when it is unset. The text "false" is false. -#}
{% macro declared_whole_market() -%}
    {%- set given = user_var('whole_market') -%}
    {%- if given is none -%}
        cast(null as boolean)
    {%- elif given | string | lower in ('true', 'false') -%}
        {{ given | string | lower }}
    {%- else -%}
        {%- do exceptions.raise_compiler_error('The var whole_market must be true or false, not ' ~ given ~ '.') -%}
    {%- endif -%}
{%- endmacro %}


{#- A table of the source msrs_run. Outside `msrs` it has its columns and no rows. -#}
{% macro run_table(table_name) %}
    {%- if is_landed() or not execute -%}
        select * from {{ source('msrs_run', table_name) }}
    {%- else -%}
        {{ no_rows_of(graph.sources['source.pjm_msrs.msrs_run.' ~ table_name].columns) }}
    {%- endif -%}
{% endmacro %}


{#- A select of no rows, with the columns that a YAML file describes. -#}
{% macro no_rows_of(columns) -%}
    select
        {%- for column in columns.values() %}
        cast(null as {{ column.data_type }}) as {{ adapter.quote(column.name) }}{{ ',' if not loop.last }}
        {%- endfor %}
    where false
{%- endmacro %}


{#-
    Where to store a large table that only the next formula reads. `msrs` does not publish that database.

    Such a table is stored because DuckDB sums a window directly over a stored table without sorting its rows.
    Over a join it sorts them, which takes more time and memory.
-#}
{% macro scratch_database() %}
    {{ return('scratch' if is_landed() and target.type == 'duckdb' else none) }}
{% endmacro %}


{#- The first and last year that an hour or an operating day may have. -#}
{% macro settlement_years() %}
    {{ return((1997, 2060)) }}
{% endmacro %}
