{#-
    A report's rows three ways, under one set of column names: computed from the inputs (origin
    'inputs'), recomputed from a download ('download'), and as PJM printed them ('pjm').
-#}
{% macro each_origin(layouts, columns) -%}
    select origin, {{ blank_as_zero(layouts[0], columns) }}
    from {{ ref('pjm_msrs', report_layouts()[layouts[0]]) }}
    where origin = 'download' or (has_totals and is_reported)
    {%- for layout in layouts %}
    union all
    select 'pjm' as origin, {{ blank_as_zero(layout, columns) }}
    from {{ ref('pjm_msrs', 'stg_' ~ layout) }}
    where is_usable
    {%- endfor %}
{%- endmacro %}


{#- A blank amount in a download is a variance of its own, and must not take the rest of its row out of a sum. -#}
{% macro blank_as_zero(layout, columns) -%}
    {%- set billed = described('msrs_reports', layout).columns | selectattr('billed') | map(attribute='name') | list -%}
    {%- for name in columns.split(',') | map('trim') -%}
        {{ 'coalesce(%s, 0) as %s' % (name, name) if name in billed else name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#- Whose amounts stand against PJM's: those from the inputs if there are any, or else the recomputed ones. -#}
{% macro our_origin(settings) -%}
    case when {{ settings }}.has_inputs then 'inputs' else 'download' end
{%- endmacro %}
