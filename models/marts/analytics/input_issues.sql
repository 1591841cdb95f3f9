{{ config(materialized='table') }}

{%- set names = [] %}
{%- for subject in subjects() %}{% do names.append('int_%s_input_issues' % subject) %}{% endfor %}
{%- for subject in subjects_with('computed_in') %}{% do names.append('int_%s_result_issues' % subject) %}{% endfor %}
{%- if checking() %}{% do names.extend(check_issues()) %}{% endif %}

{% for name in names -%}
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
    {%- set subject = name[4:].replace('_input_issues', '').replace('_result_issues', '') %}
    {%- if checking() and is_checking(subject) %}
        where {{ bears_on_the_folder(subject) if 'input' in name else bears_on_the_folder(subject, 'true') }}
    {%- endif %}
    {{ 'union all' if not loop.last }}
{% endfor %}
