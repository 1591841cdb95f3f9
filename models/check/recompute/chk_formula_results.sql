{{ config(enabled=checking()) }}

{%- set rows, loads = ref('pjm_msrs', 'chk_other_rows'), ref('pjm_msrs', 'chk_own_loads') %}

-- `msrs` turns the user's formulas into this function. It gives each column that has a formula, on the rows
-- where one differs from what PJM printed or has no result.
{% if is_landed() -%}
    select * from {{ source('msrs_run', 'recomputed') }}('{{ rows }}', '{{ loads }}')
{%- else -%}
    {{ run_table('recomputed') }}
{%- endif %}
