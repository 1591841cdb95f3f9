{#- Spark's metastore holds no view as long as this one. -#}
{{ config(materialized='table' if target.type == 'spark' else 'view') }}

{% for layout in report_layouts() -%}
    {{ layout_cells(layout) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
