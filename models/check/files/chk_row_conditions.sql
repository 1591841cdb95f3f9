{{ config(enabled=checking()) }}

{% for name in ['chk_other_rows', 'chk_absent_rows'] -%}
    {{ formula_function('holding', [name]) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
