{#-
    Pieces of the data tests. Each is a branch of a CASE that fails a row unless an assertion holds, and a null fails.
    The branch gives the assertion's first word, which is the column under test.
-#}

{% macro expect(assertion, where='true') -%}
    when {{ where }} and not coalesce({{ assertion }}, false) then '{{ assertion.split() | first }}'
{%- endmacro %}


{#-
    The same for an equation `x = a * b` or `x = a * b / c`, which holds if x is the exact right side, rounded half
    away from zero. Each of the four may be a sum in brackets, and has the places of its columns in the reports.

    This multiplies back instead of dividing, so it shares no step with prorate: twice the miss, x × c - a × b, is
    within one unit × c. Doubles, good to 3e-15, pass the rows that are clearly inside that bound.
-#}
{% macro expect_rounded(equation, where='true') -%}
    {%- set x, a, b, c = (modules.re.split(' [=*/] ', equation.split() | join(' ')) + ['1'])[:4] -%}
    {%- set shift = places_in(x) + places_in(c) - places_in(a) - places_in(b) -%}
    {%- set divisor = '(%s * %s)' % (in_units(c, places_in(c)), 10 ** ([-shift, 0] | max)) -%}
    {%- set dividend = '(%s * %s * %s)'
        % (in_units(a, places_in(a)), in_units(b, places_in(b)), 10 ** ([shift, 0] | max)) -%}
    {%- set overshoot = '2 * (abs(%s * %s) - abs(%s))' % (in_units(x, places_in(x)), divisor, dividend) -%}
    {%- set printed = 'cast(%s as double)' % x -%}
    when {{ where }} and not coalesce(case
        when {{ c }} = 0 then {{ a }} = 0 and {{ x }} = 0
        when {{ b }} = 0 then {{ x }} = 0
        when
            abs({{ printed }} - cast({{ a }} as double) * cast({{ b }} as double) / cast({{ c }} as double))
            < 0.4999e-{{ places_in(x) }} - 1e-14 * abs({{ printed }})
            then true
        else
            {{ overshoot }} > -abs({{ divisor }}) and {{ overshoot }} <= abs({{ divisor }})
            and sign({{ x }}) * sign({{ a }}) * sign({{ b }}) * sign({{ c }}) >= 0
    end, false) then '{{ x.split() | first }}'
{%- endmacro %}


{#- The most places that a report gives to any column in an expression. -#}
{% macro places_in(expression) %}
    {% set names, places = modules.re.findall('[a-z][a-z0-9_]*', expression), [0] %}
    {% for layout in report_layouts() if execute %}
        {% set report = graph.nodes['model.pjm_msrs.' ~ report_table(layout)] %}
        {% for column in report.columns.values() if column.name in names %}
            {% do places.append(places_of(column)) %}
        {% endfor %}
    {% endfor %}
    {{ return(places | max) }}
{% endmacro %}


{#- No column of a report is null, and no text is longer than its type allows. -#}
{% macro expect_every_cell(layout) -%}
    {%- for column in described(layout).columns %}
    {%- if column.data_type.startswith('varchar') %}
    when coalesce(length({{ column.name }}), 0) not between 1 and {{ column.data_type[8:-1] }} then '{{ column.name }}'
    {%- else %}
    when {{ column.name }} is null then '{{ column.name }}'
    {%- endif %}
    {%- endfor %}
{%- endmacro %}


{#-
    A report test's result: each failing column of the CTE `checked`, and the row filter if it kept a row that
    fails `row_filter`, or has not as many rows as the computed ones that pass it. Rows that were recomputed
    from downloads are not tested, since PJM may print a blank, or a row that its own filter would drop.
-#}
{% macro failures(layout, row_filter) -%}
    select failing_column, count(*) as failing_rows
    from checked
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where failing_column is not null and settings.has_inputs
    group by failing_column

    union all
    select
        'the row filter' as failing_column,
        abs(computed.passing - kept.passing) + kept.row_count - kept.passing as failing_rows
    from (
        select count(*) as passing from {{ computed_in(layout) }}
        where scenario = 'inputs' and ({{ row_filter }})
    ) as computed
    cross join (
        select count(*) as row_count, count(case when {{ row_filter }} then 1 end) as passing
        from {{ ref('pjm_msrs', report_table(layout)) }}
    ) as kept
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settings.has_inputs and (computed.passing <> kept.passing or kept.row_count <> kept.passing)
{%- endmacro %}
