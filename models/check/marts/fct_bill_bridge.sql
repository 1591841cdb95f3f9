{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with lines as (

    select
        *,
        remaining_difference as difference
    from {{ ref('pjm_msrs', 'chk_line_outcomes') }}
    where has_bridge

)

select {{ public_columns() }} from lines
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
