{#- Whether a staged row counts: it has a whole key, and is the first of any repeats. -#}
{% macro is_usable(table_name) -%}
    source_row not in (
        select skipped.source_row from {{ skipped_rows_of(table_name) }} as skipped
        where skipped.input_name = '{{ table_name }}'
    )
{%- endmacro %}


{% macro usable(table_name) -%}
    select * from {{ ref('pjm_msrs', 'stg_' ~ table_name) }} where {{ is_usable(table_name) }}
{%- endmacro %}


{% macro skipped_rows_of(table_name) %}
    {#- Only a model of the check asks for a table that is no input. It keeps one list for all of those. #}
    {% if table_name not in staged_inputs() %}{{ return(ref('pjm_msrs', 'chk_skipped_rows')) }}{% endif %}
    {{ return(ref('pjm_msrs', 'int_%s_skipped_rows' % subject_of(table_name))) }}
{% endmacro %}


{#- Where each usable row of several tables is, with some columns that they share. -#}
{% macro usable_rows_of(table_names, columns) -%}
    {%- for name in table_names %}
    select '{{ name }}' as input_name, source_file, source_line, {{ columns }}
    from ({{ usable(name) }}) as usable_rows
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- Whether a day lies in the period of a row with a start_date and an end_date. A blank end is open. -#}
{% macro in_period(row, day) -%}
    ({{ day }} between coalesce({{ row }}.start_date, {{ day }}) and coalesce({{ row }}.end_date, {{ day }}))
{%- endmacro %}


{#-
    The usable rows of an input that may have zones, with one row for each account and hour. It cites the first
    of them. No hour has rows both with and without a zone, so those without need no grouping.
-#}
{% macro zones_added_up(staged, table_name) -%}
    {%- set figures = described(table_name).columns | rejectattr('key') | list -%}
    select
        customer_id,
        hour_id,
        {%- for column in figures %}
        {{ column.name }},
        {%- endfor %}
        source_file,
        source_line
    from {{ staged }}
    where zone is null and {{ is_usable(table_name) }}

    union all
    select
        customer_id,
        hour_id,
        {%- for column in figures %}
        cast(sum({{ column.name }}) as {{ column.data_type }}) as {{ column.name }},
        {%- endfor %}
        min_by(source_file, source_row) as source_file,
        min_by(source_line, source_row) as source_line
    from {{ staged }}
    where zone is not null and {{ is_usable(table_name) }}
    group by customer_id, hour_id
{%- endmacro %}
