{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with days as (

    select
        *,
        operating_date as date
    from {{ ref('pjm_msrs', 'chk_month_to_date_days') }}
    where is_newest

)

select {{ public_columns() }} from days
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
