{#-
    prorate: a × b / c, exactly, rounded half away from zero to `scale` places.

    `places` gives the decimal places of a, b and c. The result is a DECIMAL(38, scale). With
    `digits` it is a DECIMAL(digits, scale) instead, and null if it is too long for that.

    Over a zero c, the result is 0 when a, the amount to share, is 0, and otherwise null: the caller
    reports that. A null operand gives null.

    Range. Each operand is below 10^20. Written as whole numbers of their last places, and with
    the power of ten that moves the result to `scale`, the numerator and the denominator are each
    below 10^37, and the result is below 10^30. For a charge, that is a pool of $1,000,000,000,000
    over 10^13 MWh. Past the range, or with more places than stated, the query fails with a message
    that starts with "prorate:".
-#}
{% macro prorate(a, b, c, places, scale, digits=none) -%}
    {%- set shift = scale + places[2] - places[0] - places[1] -%}
    {%- set ratio = {
        'a': '(' ~ a ~ ')', 'b': '(' ~ b ~ ')', 'c': '(' ~ c ~ ')', 'places': places, 'scale': scale,
        'up': [shift, 0] | max, 'down': [-shift, 0] | max
    } -%}
    {%- set result = adapter.dispatch('prorate', 'pjm_msrs')(ratio) -%}
    {{- 'try_cast(%s as decimal(%d, %d))' % (result, digits, scale) if digits else result -}}
{%- endmacro %}


{#- a × b, exactly, rounded as prorate rounds. Spark cuts a plain wide product to six places. -#}
{% macro multiply(a, b, places, scale, digits=none) -%}
    {{- prorate(a, b, 1, (places[0], places[1], 0), scale, digits) -}}
{%- endmacro %}


{% macro default__prorate(ratio) -%}
    {{- prorate_in_integers(ratio) -}}
{%- endmacro %}


{#-
    128-bit division costs about twenty times a double's, so DuckDB first brackets the result. Most
    accounts have no part in most pools, and their zero needs no arithmetic at all.

    Error bound. With u = 2^-53, each of the three decimals becomes a double within 6u, and each of
    the four multiplications and divisions, and the constant, adds at most u: under 24u, or 2.7e-15,
    in all. The true value therefore lies strictly between estimate × (1 - 1e-14) and
    estimate × (1 + 1e-14). If both ends round to one integer, no tie lies between them and that
    integer is the exact answer. Every other row, every tie included, goes to the integers.

    The ends can only agree below 5e13 units, so the limit on c keeps the numerator, the
    denominator and the result within the range. Operands that are too large, or that have more places
    than stated, go to the integers and fail there.
-#}
{% macro duckdb__prorate(ratio) -%}
    {%- set estimate = 'cast(%s as double) * cast(%s as double) / cast(%s as double)' % (ratio.a, ratio.b, ratio.c) -%}
    {%- set low = 'try_cast(%s * 0.99999999999999e%d as bigint)' % (estimate, ratio.scale) -%}
    {%- set high = 'try_cast(%s * 1.00000000000001e%d as bigint)' % (estimate, ratio.scale) -%}
    {%- set limit = 10 ** ([23 - ratio.places[2] - ratio.down, 18] | min) -%}
    {%- set is_small -%}
        {{ ratio.c }} between -{{ limit }} and {{ limit }}
        and abs({{ ratio.a }}) < {{ 10 ** 18 }} and abs({{ ratio.b }}) < {{ 10 ** 18 }}
        and {{ has_stated_places(ratio) }}
    {%- endset -%}
    case
        when {{ ratio.b }} = 0 and {{ ratio.c }} <> 0 and {{ is_small }} then cast(0 as decimal(38, {{ ratio.scale }}))
        when {{ low }} = {{ high }} and {{ is_small }}
            then cast(cast({{ low }} as decimal(18, 0)) * {{ unit(ratio.scale) }} as decimal(38, {{ ratio.scale }}))
        else {{ prorate_in_integers(ratio) }}
    end
{%- endmacro %}


{#- With n and d the whole numerator and denominator, (2n + d) div 2d rounds n / d half up. -#}
{% macro prorate_in_integers(ratio) -%}
    {%- set a, b, c, places, scale = ratio.a, ratio.b, ratio.c, ratio.places, ratio.scale -%}
    {%- set n = 'abs(%s * %s * %s)' % (in_units(a, places[0]), in_units(b, places[1]), 10 ** ratio.up) -%}
    {%- set d = 'abs(%s * %s)' % (in_units(c, places[2]), 10 ** ratio.down) -%}
    {%- set operands = "cast(%s as string) || ' x ' || cast(%s as string) || ' / ' || cast(%s as string)"
        % (a, b, c) -%}
    case
        when {{ a }} is null or {{ b }} is null or {{ c }} is null then null
        when {{ c }} = 0 then case when {{ a }} = 0 then cast(0 as decimal(38, {{ scale }})) end
        when
            greatest(abs(cast({{ a }} as double)), abs(cast({{ b }} as double)), abs(cast({{ c }} as double))) >= 1e20
            or abs(cast({{ a }} as double) * cast({{ b }} as double)) >= 1e{{ 37 - places[0] - places[1] - ratio.up }}
            or abs(cast({{ c }} as double)) >= 1e{{ 37 - places[2] - ratio.down }}
            or abs(cast({{ a }} as double) * cast({{ b }} as double) / cast({{ c }} as double)) >= 1e{{ 30 - scale }}
            or not {{ has_stated_places(ratio) }}
            then {{ fail("'prorate: ' || " ~ operands ~ " || ' is past the range of exact arithmetic'") }}
        else {{ from_units(
            whole_quotient('2 * ' ~ n ~ ' + ' ~ d, '2 * ' ~ d)
            ~ ' * cast(sign(%s) * sign(%s) * sign(%s) as integer)' % (a, b, c),
            scale
        ) }}
    end
{%- endmacro %}


{% macro has_stated_places(ratio) -%}
    (
        round({{ ratio.a }}, {{ ratio.places[0] }}) = {{ ratio.a }}
        and round({{ ratio.b }}, {{ ratio.places[1] }}) = {{ ratio.b }}
        and round({{ ratio.c }}, {{ ratio.places[2] }}) = {{ ratio.c }}
    )
{%- endmacro %}
