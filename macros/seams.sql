{#- The three seams that every subject has. In a plain build, each is an ordinary select. -#}


{#- What a subject's formulas start from. A check adds PJM's printed determinants, and what the inputs lack. -#}
{% macro determinants_of(subject) -%}
    select * from {{ ref('pjm_msrs', '%s_%s_determinants' % ('chk' if is_checking(subject) else 'int', subject)) }}
{%- endmacro %}


{#- The rows that a subject's line items price. A check adds the downloads' rows, as printed and as recomputed. -#}
{% macro rows_to_bill(subject) -%}
    {% if is_checking(subject) -%}
        {{ checked_rows_to_bill(subject) }}
    {%- else -%}
        select * from {{ computed_in(subjects()[subject].layouts[0]) }}
        where is_reported
    {%- endif %}
{%- endmacro %}


{#- The rows of a subject's fact, with the account's code and the label. The fact takes its is_reported from
    is_on_report. A check with no inputs has the downloads' rows instead, recomputed. -#}
{% macro our_rows(subject) -%}
    select
        settled.*,
        customers.customer_code,
        settings.label as version,
        settled.is_reported as is_on_report
    from {{ computed_in(subjects()[subject].layouts[0]) }} as settled
    inner join ({{ usable('customers') }}) as customers on settled.customer_id = customers.customer_id
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settled.scenario = 'inputs'
    {%- if is_checking(subject) %}
        union all
        {{ recomputed_rows(subject) }}
    {%- endif %}
{%- endmacro %}
