{#- One unit in the last of `scale` places, as a decimal literal. -#}
{% macro unit(scale) -%}
    {{- '0.' ~ '0' * (scale - 1) ~ '1' if scale else '1' -}}
{%- endmacro %}


{#- max(x, 0) that keeps a null, which greatest() would turn into 0. -#}
{% macro at_least_zero(x) -%}
    case when {{ x }} < 0 then 0 else {{ x }} end
{%- endmacro %}


{#- A decimal as a wide whole number of its last place: 1.25 with two places is 125. -#}
{% macro in_units(x, places) -%}
    {{- adapter.dispatch('in_units', 'pjm_msrs')(x, places) -}}
{%- endmacro %}

{% macro default__in_units(x, places) -%}
    cast(cast({{ x }} as decimal(38, {{ places }})) * {{ 10 ** places }} as hugeint)
{%- endmacro %}

{% macro spark__in_units(x, places) -%}
    cast(cast({{ x }} as decimal({{ 20 + places }}, {{ places }})) * {{ 10 ** places }} as decimal(38, 0))
{%- endmacro %}


{#- The reverse of in_units, as a DECIMAL(38, scale). -#}
{% macro from_units(x, scale) -%}
    {{- adapter.dispatch('from_units', 'pjm_msrs')(x, scale) -}}
{%- endmacro %}

{% macro default__from_units(x, scale) -%}
    cast(cast({{ x }} as decimal(38, 0)) * {{ unit(scale) }} as decimal(38, {{ scale }}))
{%- endmacro %}

{#- Spark would cut a 38-digit product to six places, so the point is moved in text. -#}
{% macro spark__from_units(x, scale) -%}
    cast(concat(cast(cast({{ x }} as decimal(38, 0)) as string), 'E-{{ scale }}') as decimal(38, {{ scale }}))
{%- endmacro %}


{#- The whole part of m / k, for whole numbers that are not negative. -#}
{% macro whole_quotient(m, k) -%}
    {{- adapter.dispatch('whole_quotient', 'pjm_msrs')(m, k) -}}
{%- endmacro %}

{% macro default__whole_quotient(m, k) -%}
    (({{ m }}) // ({{ k }}))
{%- endmacro %}

{#- Spark's `div` wraps past 2^63. Without its remainder, m divides exactly. -#}
{% macro spark__whole_quotient(m, k) -%}
    cast((({{ m }}) - ({{ m }}) % ({{ k }})) / ({{ k }}) as decimal(38, 0))
{%- endmacro %}


{#- A decimal that has places, as text without trailing zeros. -#}
{% macro plain_number(x) -%}
    regexp_replace(cast({{ x }} as string), '[.]?0*$', '')
{%- endmacro %}
