{% for layout in report_layouts() -%}
    {{ layout_cells(layout) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
