{{ config(enabled=checking()) }}

with trusted as (

    select input_name from {{ ref('pjm_msrs', 'chk_recompute_issues') }}
    where kind = 'market_rows_from_downloads'

)

{% for subject in checked_subjects() -%}
    {% for name in inputs_of(subject) -%}
        select
            '{{ report_of(subject).meta.get('abbreviation') }}' as report,
            '{{ name }}' as input_name,
            not {{ is_absent(name) }} as is_given,
            '{{ name }}' in (select trusted.input_name from trusted) as is_trusted
        {{ 'union all' if not loop.last }}
    {% endfor -%}
    {{ 'union all' if not loop.last }}
{% endfor %}
