{#- Pieces of the data tests. Each is a branch of a CASE that names the failing column, and a null fails. -#}

{% macro expect(column, condition) -%}
    when not coalesce({{ condition }}, false) then '{{ column }}'
{%- endmacro %}


{#-
    `column` is a × b / c rounded half away from zero. This multiplies back instead of dividing, so
    it shares no step with prorate: twice the miss, column × c - a × b, is within one unit × c.
    Doubles, good to 3e-15, pass the rows that are clearly inside that bound.
-#}
{% macro expect_ratio(column, a, b, c, places, scale) -%}
    {%- set a, b, c = '(' ~ a ~ ')', '(' ~ b ~ ')', '(' ~ c ~ ')' -%}
    {%- set shift = scale + places[2] - places[0] - places[1] -%}
    {%- set divisor = '(%s * %s)' % (in_units(c, places[2]), 10 ** ([-shift, 0] | max)) -%}
    {%- set dividend = '(%s * %s * %s)' % (in_units(a, places[0]), in_units(b, places[1]), 10 ** ([shift, 0] | max)) -%}
    {%- set overshoot = '2 * (abs(%s * %s) - abs(%s))' % (in_units(column, scale), divisor, dividend) -%}
    {%- set printed = 'cast(%s as double)' % column -%}
    when not coalesce(case
        when {{ c }} = 0 then {{ a }} = 0 and {{ column }} = 0
        when {{ b }} = 0 then {{ column }} = 0
        when
            abs({{ printed }} - cast({{ a }} as double) * cast({{ b }} as double) / cast({{ c }} as double))
            < 0.4999e-{{ scale }} - 1e-14 * abs({{ printed }})
            then true
        else
            {{ overshoot }} > -abs({{ divisor }}) and {{ overshoot }} <= abs({{ divisor }})
            and sign({{ column }}) * sign({{ a }}) * sign({{ b }}) * sign({{ c }}) >= 0
    end, false) then '{{ column }}'
{%- endmacro %}


{#- No column of a report is null, and no text is longer than its type allows. -#}
{% macro expect_every_cell(layout) -%}
    {%- for column in described(layout).columns %}
    {%- if column.data_type.startswith('varchar') %}
    {{ expect(column.name, 'length(%s) between 1 and %s' % (column.name, column.data_type[8:-1])) }}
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
        where origin = 'inputs' and has_totals and ({{ row_filter }})
    ) as computed
    cross join (
        select count(*) as row_count, count(case when {{ row_filter }} then 1 end) as passing
        from {{ ref('pjm_msrs', report_table(layout)) }}
    ) as kept
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settings.has_inputs and (computed.passing <> kept.passing or kept.row_count <> kept.passing)
{%- endmacro %}
