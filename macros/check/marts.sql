{#- In a mart's select list: the columns that its YAML describes, with their types. -#}
{% macro public_columns() -%}
    {%- for column in model.columns.values() %}
        cast({{ adapter.quote(column.name) }} as {{ column.data_type }}) as {{ adapter.quote(column.name) }}
        {{- ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- A whole mart, which shows the rows of one model that meet a condition. Without the check it has no rows. -#}
{% macro mart_of(name, condition='true') -%}
    {%- if checking() -%}
        -- depends_on: {{ ref('pjm_msrs', 'build_info') }}
        select {{ public_columns() }} from {{ ref('pjm_msrs', name) }} where {{ condition }}
    {%- else -%}
        {{ no_rows_of(model.columns) }}
    {%- endif -%}
{%- endmacro %}
