{#- The rows of a staged table that count: with a whole key, the first of any repeats, and not superseded. -#}
{% macro usable(table_name) -%}
    select staged.*
    from {{ ref('pjm_msrs', 'stg_' ~ table_name) }} as staged
    where not exists (
        select 1 from {{ ref('pjm_msrs', 'int_%s_skipped_rows' % subject_of(table_name)) }} as skipped
        where skipped.input_name = '{{ table_name }}' and skipped.source_row = staged.source_row
    )
{%- endmacro %}


{#- The source_row of each row of a table that was skipped for one reason. -#}
{% macro skipped_as(table_name, kind) -%}
    select skipped.source_row from {{ ref('pjm_msrs', 'int_%s_skipped_rows' % subject_of(table_name)) }} as skipped
    where skipped.input_name = '{{ table_name }}' and skipped.kind = '{{ kind }}'
{%- endmacro %}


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


{#- Whether an input has no file, or no rows in it. -#}
{% macro is_absent(table_name) -%}
    not exists (select 1 from {{ ref('pjm_msrs', 'stg_' ~ table_name) }})
{%- endmacro %}


{#-
    The usable rows of an input that may have zones, with one row for each account and hour. It cites the first
    of them. No hour has rows both with and without a zone, so those without need no grouping.
-#}
{% macro whole_accounts(table_name) -%}
    {%- set figures = described(table_name).columns | rejectattr('key') | list -%}
    select
        customer_id,
        hour_id,
        {%- for column in figures %}
        {{ column.name }},
        {%- endfor %}
        source_file,
        source_line
    from ({{ usable(table_name) }}) as parts
    where zone is null

    union all
    select
        customer_id,
        hour_id,
        {%- for column in figures %}
        cast(sum({{ column.name }}) as {{ column.data_type }}) as {{ column.name }},
        {%- endfor %}
        min_by(source_file, source_row) as source_file,
        min_by(source_line, source_row) as source_line
    from ({{ usable(table_name) }}) as parts
    where zone is not null
    group by customer_id, hour_id
{%- endmacro %}
