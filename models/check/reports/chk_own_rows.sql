{{ config(enabled=checking()) }}

{% for layout in checked_layouts() -%}
    {{ layout_rows(layout, 'inputs') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
