{{ config(materialized='table') }}

{{ run_table('loader_issues') }}

{% for name in [
    'int_row_issues', 'int_value_issues', 'int_missing_row_issues', 'int_total_issues', 'int_input_warnings'
] %}
    union all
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
{% endfor %}
