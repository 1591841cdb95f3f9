{#- Branches of a CASE that name a row's fault, for int_result_issues. -#}

{% macro when_null(columns) -%}
    {%- for column in columns %}
    when {{ column }} is null then 'result_too_long|{{ column.split('.') | last }}'
    {%- endfor %}
{%- endmacro %}


{% macro when_above(figure, total) -%}
    when {{ total }}_is_published and {{ figure }} > {{ total }} and {{ figure }} > 0
        then 'above_published_total|{{ total }}|' || {{ plain_number(total) }}
            || '|{{ figure }}, ' || {{ plain_number(figure) }} || ','
{%- endmacro %}
