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
        when
            abs({{ printed }} - cast({{ a }} as double) * cast({{ b }} as double) / cast({{ c }} as double))
            < 0.4999e-{{ scale }} - 1e-14 * abs({{ printed }})
            then true
        else
            {{ overshoot }} > -abs({{ divisor }}) and {{ overshoot }} <= abs({{ divisor }})
            and sign({{ column }}) * sign({{ a }}) * sign({{ b }}) * sign({{ c }}) >= 0
    end, false) then '{{ column }}'
{%- endmacro %}


{#- No column of a report is null, and no text is longer than the catalogue allows. -#}
{% macro expect_catalogue(layout) -%}
    {%- for column in (graph.sources['source.pjm_msrs.msrs_reports.' ~ layout].columns.values() if execute else []) %}
    {%- if column.data_type.startswith('varchar') %}
    {{ expect(column.name, 'length(%s) between 1 and %s' % (column.name, column.data_type[8:-1])) }}
    {%- else %}
    when {{ column.name }} is null then '{{ column.name }}'
    {%- endif %}
    {%- endfor %}
{%- endmacro %}


{#- The CTE `repeated_keys`: a row for each key that stands twice. -#}
{% macro repeated_keys_of(relation, key) -%}
    repeated_keys as (
        select count(*) as failing_rows from {{ relation }} group by {{ key }} having count(*) > 1
    )
{%- endmacro %}


{#- A report test's result: each failing column of the CTE `checked`, and each of `repeated_keys`. -#}
{% macro failures() -%}
    select failing_column, count(*) as failing_rows
    from checked
    where failing_column is not null
    group by failing_column
    union all
    select 'the key' as failing_column, failing_rows
    from repeated_keys
{%- endmacro %}
