{% for layout in report_layouts() -%}
    {{ layout_rows(layout, 'inputs') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
