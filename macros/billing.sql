{#-
    The rows of a formula model that were settled from the inputs, with the account's code and the label. A fact
    takes its is_reported from is_on_report, which is the same here, and which a check sets for PJM's own rows.
-#}
{% macro our_rows(formula_model) -%}
    select settled.*, customers.customer_code, settings.label as version, settled.is_reported as is_on_report
    from {{ formula_model }} as settled
    inner join ({{ usable('customers') }}) as customers on settled.customer_id = customers.customer_id
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settled.scenario = 'inputs'
{%- endmacro %}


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
