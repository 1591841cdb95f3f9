{#-
    A subject's report rows three ways, under one set of column names: computed from the inputs (origin
    'inputs'), recomputed from a download ('download'), and as PJM printed them ('pjm').
-#}
{% macro each_origin(subject, columns) -%}
    {%- set layouts = subjects()[subject].layouts -%}
    select origin, {{ columns | join(', ') }}
    from {{ computed_in(layouts[0]) }}
    where origin = 'download' or (has_totals and is_reported)
    {%- for layout in layouts %}
    union all
    select 'pjm' as origin, {{ columns | join(', ') }}
    from ({{ usable(layout) }}) as printed
    {%- endfor %}
{%- endmacro %}


{#- Whose amounts stand against PJM's: those from the inputs if there are any, or else the recomputed ones. -#}
{% macro our_origin(settings) -%}
    case when {{ settings }}.has_inputs then 'inputs' else 'download' end
{%- endmacro %}


{#- An aggregate: a month's exact amounts as a billed amount, rounded to the cent once. -#}
{% macro billed_sum(amount) -%}
    cast(round(sum({{ amount }}), 2) as decimal(22, 2))
{%- endmacro %}
