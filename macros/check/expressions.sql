{#- An aggregate: the distinct texts in order, with a space between them. It is null if there are none. -#}
{% macro sorted_words(text) -%}
    nullif(array_to_string(list_sort(list_distinct(list({{ text }}))), ' '), '')
{%- endmacro %}


{#- In a select list: one row for each date from first to last. -#}
{% macro each_day(first, last) -%}
    cast(unnest(generate_series({{ first }}, {{ last }}, to_days(1))) as date)
{%- endmacro %}


{#- The decimal places of a described type such as decimal(22,3). -#}
{% macro scale_of(data_type) -%}
    try_cast(regexp_extract({{ data_type }}, ',([0-9]+)', 1) as integer)
{%- endmacro %}
