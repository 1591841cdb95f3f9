{#- A total of PJM's: as published, or else the sum over our own accounts. A download's row takes no sum. -#}
{% macro published_or_summed(published, summed) -%}
    coalesce({{ published }}, case when origin = 'inputs' then {{ summed }} end)
{%- endmacro %}


{% macro all_given(columns) -%}
    ({{ columns | join(' is not null and ') }} is not null)
{%- endmacro %}


{#- An aggregate: a month's exact amounts as a billed amount, rounded to the cent once. -#}
{% macro billed_sum(amount) -%}
    cast(round(sum({{ amount }}), 2) as decimal(22, 2))
{%- endmacro %}
