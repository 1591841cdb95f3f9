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
