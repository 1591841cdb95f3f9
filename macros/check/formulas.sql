{#- Whether a row counts towards a billed column. It does unless the line's formula has a condition that fails. -#}
{% macro is_billed_on(source_row, condition_line) -%}
    ({{ condition_line }} is null or exists (
        select 1 from {{ ref('pjm_msrs', 'chk_row_conditions') }} as held
        where held.source_row = {{ source_row }} and held.formula_line = {{ condition_line }}
    ))
{%- endmacro %}


{#- One of the functions that `msrs` makes of the user's formulas, over some models. Outside `msrs` it has no rows. -#}
{% macro formula_function(name, models) -%}
    {%- set relations = [] -%}
    {%- for each in models %}{% do relations.append(ref('pjm_msrs', each)) %}{% endfor -%}
    {%- if is_landed() -%}
        select * from {{ source('msrs_run', name) }}('{{ relations | join("', '") }}')
    {%- else -%}
        {{ run_table(name) }}
    {%- endif -%}
{%- endmacro %}


{#- An equation's fault in words. -#}
{% macro why_not_recomputed(fault) -%}
    case {{ fault }}
        when 'blank_operand' then 'an operand is blank or not a number'
        when 'zero_divisor' then 'a divisor is zero'
        when 'no_day' then 'the report that it sums was not downloaded for those days'
        when 'shared' then 'several rows would each be given the same sum'
        else 'the result has over 23 digits'
    end
{%- endmacro %}
