{#- The scenario whose amounts are ours. In a check with no inputs, they are the downloads recomputed. -#}
{% macro our_scenario(settings) -%}
    {% if checking() -%}
        case when {{ settings }}.has_inputs then 'inputs' else 'download' end
    {%- else -%}
        'inputs'
    {%- endif %}
{%- endmacro %}


{#- SQL for the key of a report's row, the same for every layout. `row` is a table alias. -#}
{% macro row_key(table, row) %}
    {% set period = table.meta.get('period') %}
    {% set item = table.meta.get('item') %}
    {{ return({
        'period_id': row ~ '.hour_id' if period == 'hour' else day_number(row ~ '.' ~ period),
        'item_id': 'cast(%s.%s as bigint)' % (row, item) if item else 'cast(0 as bigint)'
    }) }}
{% endmacro %}


{#- An aggregate: a month's exact amounts as a billed amount, rounded to the cent once. -#}
{% macro billed_sum(amount) -%}
    cast(round(sum({{ amount }}), 2) as decimal(22, 2))
{%- endmacro %}


{% macro cents(amount) -%}
    cast(round({{ amount }}, 2) as decimal(22, 2))
{%- endmacro %}
