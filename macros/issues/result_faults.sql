{#-
    A subject's result issues give each row its first fault, as a struct. These are the branches of that CASE.
    A computed figure is null when its total is zero, or when it does not fit its column.
-#}

{% macro when_zero_total(total, condition) -%}
    when {{ condition }} then {{ result_fault('zero_total', total, "'0'") }}
{%- endmacro %}


{% macro when_too_long(columns) -%}
    {%- for column in columns %}
    when {{ column }} is null then {{ result_fault('result_too_long', column) }}
    {%- endfor %}
{%- endmacro %}


{#- `name` is what the message calls a figure that is no column. -#}
{% macro when_above(figure, total, name=none) -%}
    when {{ total }}_is_published and {{ figure }} > {{ total }} and {{ figure }} > 0
        then {{ result_fault(
            'above_published_total', total, plain_number(total), "'%s, ' || %s" % (name or figure, plain_number(figure))
        ) }}
{%- endmacro %}


{% macro result_fault(kind, column, value='cast(null as string)', figure='cast(null as string)') -%}
    {{ struct_of({'kind': "'%s'" % kind, 'column_name': "'%s'" % column, 'value': value, 'figure': figure}) }}
{%- endmacro %}


{#-
    An error for each row of the CTE `faults`, which has source_file, source_line, customer_id, period and fault.
    A subject with PJM totals also gives its `settings`.
-#}
{% macro result_errors(input_name, settings=none) -%}
    {%- set whose = "'account ' || cast(faults.customer_id as string) || ' at ' || faults.period" -%}
    select
        'error' as severity,
        faults.fault.kind,
        '{{ input_name }}' as input_name,
        faults.source_file as file,
        faults.source_line as line,
        faults.fault.column_name,
        faults.fault.value,
        case faults.fault.kind
            when 'zero_total'
                then
                    'There is an amount to allocate to ' || {{ whose }} || ', but this total is zero. '
                    || 'Correct the total, or add the rows that make it up.'
            when 'result_too_long'
                then
                    'This figure for ' || {{ whose }}
                    || ' is too long for its column. Check the inputs and their units.'
            else
                'This published total is below the ' || faults.fault.figure || ', of ' || {{ whose }}
                || '. Check both, and their units.'
        end as message
    from faults
    where faults.fault is not null
    {%- if checking() and settings and is_checked_input(input_name) %}
        -- A check shows a wrong published total as a variance.
        and (
            not {{ has_downloads() }}
            or faults.fault.kind = 'result_too_long'
            or (faults.fault.kind = 'zero_total' and (select whole_market from {{ settings }}))
        )
    {%- endif %}
{%- endmacro %}
