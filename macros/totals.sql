{#- PJM's total as published, or else the window sum over our own accounts. A download's row is never summed. -#}
{% macro pjm_total(published, figure, period, data_type) -%}
    coalesce({{ published }}, case
        when origin = 'inputs'
            then try_cast(sum(case when origin = 'inputs' then {{ figure }} end) over (partition by {{ period }}) as {{ data_type }})
    end)
{%- endmacro %}


{% macro all_given(columns) -%}
    ({{ columns | join(' is not null and ') }} is not null)
{%- endmacro %}


{#- An aggregate: a month's exact amounts as a billed amount, rounded to the cent once. -#}
{% macro billed_sum(amount) -%}
    cast(round(sum({{ amount }}), 2) as decimal(22, 2))
{%- endmacro %}
