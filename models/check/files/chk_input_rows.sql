{{ config(enabled=checking(), materialized='view') }}

{% for name in settled_inputs() -%}
    {{ days_of_rows(name) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
