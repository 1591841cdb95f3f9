{#- An array of SQL expressions. -#}
{% macro array_of(items) -%}
    {{- adapter.dispatch('array_of', 'pjm_msrs')(items) -}}
{%- endmacro %}

{% macro default__array_of(items) -%}
    list_value({{ items | join(', ') }})
{%- endmacro %}

{% macro spark__array_of(items) -%}
    array({{ items | join(', ') }})
{%- endmacro %}


{#- A struct, from its field names and their SQL expressions. -#}
{% macro struct_of(fields) -%}
    {{- adapter.dispatch('struct_of', 'pjm_msrs')(fields) -}}
{%- endmacro %}

{% macro default__struct_of(fields) -%}
    struct_pack({% for name, x in fields.items() %}{{ name }} := {{ x }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro spark__struct_of(fields) -%}
    named_struct({% for name, x in fields.items() %}'{{ name }}', {{ x }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}


{#- In a select list: every column but these. -#}
{% macro all_but(columns) -%}
    * {{ adapter.dispatch('leaving_out', 'pjm_msrs')() }} ({{ columns | join(', ') }})
{%- endmacro %}

{% macro default__leaving_out() %}exclude{% endmacro %}

{% macro spark__leaving_out() %}except{% endmacro %}


{#- In a select list: one row for each item of an array. -#}
{% macro each_item(array) -%}
    {{- adapter.dispatch('each_item', 'pjm_msrs')(array) -}}
{%- endmacro %}

{% macro default__each_item(array) -%}
    unnest({{ array }})
{%- endmacro %}

{% macro spark__each_item(array) -%}
    explode({{ array }})
{%- endmacro %}


{#- In a select list: one row for each whole number from first to last. -#}
{% macro each_number(first, last) -%}
    {{- adapter.dispatch('each_number', 'pjm_msrs')(first, last) -}}
{%- endmacro %}

{% macro default__each_number(first, last) -%}
    unnest(generate_series({{ first }}, {{ last }}))
{%- endmacro %}

{% macro spark__each_number(first, last) -%}
    explode(sequence({{ first }}, {{ last }}))
{%- endmacro %}


{#- A row's place in a table that has no line numbers, counting a header as line 1. -#}
{% macro stored_line() -%}
    {{- adapter.dispatch('stored_line', 'pjm_msrs')() -}}
{%- endmacro %}

{% macro default__stored_line() -%}
    row_number() over () + 1
{%- endmacro %}

{% macro spark__stored_line() -%}
    row_number() over (order by monotonically_increasing_id()) + 1
{%- endmacro %}


{#- After `name as`: asks the engine to compute a CTE again for each reader, and not to store it. -#}
{% macro streamed() -%}
    {{- adapter.dispatch('streamed', 'pjm_msrs')() -}}
{%- endmacro %}

{% macro default__streamed() -%}
    not materialized
{%- endmacro %}

{% macro spark__streamed() -%}
{%- endmacro %}


{#-
    An aggregate over rows grouped by a key and hour_block(): whether some hour is there twice.
    One bit an hour makes a thirty-second of the groups that grouping by the hour would.
-#}
{% macro has_repeated_hour() -%}
    count(*) > bit_count(bit_or({{ adapter.dispatch('nth_bit', 'pjm_msrs')('hour_id & 31') }}))
{%- endmacro %}

{% macro default__nth_bit(n) -%}
    cast(1 as bigint) << ({{ n }})
{%- endmacro %}

{% macro spark__nth_bit(n) -%}
    shiftleft(cast(1 as bigint), {{ n }})
{%- endmacro %}

{% macro hour_block() -%}
    (hour_id & -32)
{%- endmacro %}


{#- Whether two values differ, where a null equals only a null. sqlfluff cannot parse IS DISTINCT FROM here. -#}
{% macro differ(one, other) -%}
    coalesce({{ one }} <> {{ other }}, coalesce({{ one }}, {{ other }}) is not null)
{%- endmacro %}


{% macro all_given(columns) -%}
    ({{ columns | join(' is not null and ') }} is not null)
{%- endmacro %}
