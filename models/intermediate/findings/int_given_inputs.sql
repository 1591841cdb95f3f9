{% for subject in subjects().values() if 'computed_in' in subject -%}
    {% for name in subject.inputs -%}
        select
            '{{ described(subject.layouts[0]).meta.get('abbreviation') }}' as report,
            '{{ name }}' as input_name,
            not {{ is_absent(name) }} as is_given
        {{ 'union all' if not loop.last }}
    {% endfor -%}
    {{ 'union all' if not loop.last }}
{% endfor %}
