{{ config(enabled=checking()) }}

{% for layout in checked_layouts() -%}
    {{ layout_cells(layout) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
