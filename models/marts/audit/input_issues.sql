{{ config(materialized='table') }}

{% for name in ['int_input_issues', 'int_result_issues'] -%}
    select
        severity,
        kind,
        input_name,
        file,
        line,
        column_name,
        value,
        message
    from {{ ref('pjm_msrs', name) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
