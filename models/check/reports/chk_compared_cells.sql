{#- Spark's metastore holds no view as long as this one. -#}
{{ config(enabled=checking(), materialized='table' if target.type == 'spark' else 'view') }}

{% for layout in checked_layouts() -%}
    {{ layout_cells(layout) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
