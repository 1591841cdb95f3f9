{#-
    A report's rows three ways, under one set of column names: computed from the inputs (origin
    'inputs'), recomputed from a download ('download'), and as PJM printed them ('pjm').
-#}
{% macro each_origin(layouts, columns) -%}
    select origin, {{ columns }}
    from {{ ref('pjm_msrs', report_layouts()[layouts[0]]) }}
    where origin = 'download' or (has_totals and is_reported)
    {%- for layout in layouts %}
    union all
    select 'pjm' as origin, {{ columns }}
    from {{ ref('pjm_msrs', 'stg_' ~ layout) }}
    where is_usable
    {%- endfor %}
{%- endmacro %}


{#- Whose amounts stand against PJM's: those from the inputs if there are any, or else the recomputed ones. -#}
{% macro our_origin(settings) -%}
    case when {{ settings }}.has_inputs then 'inputs' else 'download' end
{%- endmacro %}
