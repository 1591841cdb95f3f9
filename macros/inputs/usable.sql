{#- The rows of a staged table that count: those with a whole key, and the first of any repeats. -#}
{% macro usable(table_name) -%}
    select * from {{ ref('pjm_msrs', 'stg_' ~ table_name) }} where is_usable
{%- endmacro %}


{#- Where each usable row of several inputs is, with some columns that they share. -#}
{% macro usable_rows_of(table_names, columns) -%}
    {%- for name in table_names %}
    select '{{ name }}' as input_name, source_file, source_line, {{ columns }}
    from {{ ref('pjm_msrs', 'stg_' ~ name) }}
    where is_usable
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- Whether a day lies in the period of a row of resource_owners. A blank end is open. -#}
{% macro owns_on(owner, day) -%}
    ({{ day }} between coalesce({{ owner }}.start_date, {{ day }}) and coalesce({{ owner }}.end_date, {{ day }}))
{%- endmacro %}
